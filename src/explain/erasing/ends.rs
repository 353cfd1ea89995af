//! The first and the last step of column erasing: the split into Sylow parts, and the recombination.

use super::boxes::{self, Stack};
use super::{Erasing, column_heading};
use crate::algebra::arith::{Integer, log10, reduce};
use crate::algebra::erasing::Exponent;
use crate::algebra::group::sylow::free_gcd;
use crate::algebra::quotient::ErasingTable;
use crate::explain::model::{Block, Cell, Layout, Mark, Step, Table, TableKind, Window};
use crate::explain::rich::Rich;
use crate::explain::writer::{element, list, number, ordinal, prime_power, tuple};
use crate::limits::grouped;
use crate::sorting;

/// The most primes that one table lists.
const MOST_PRIMES: usize = 8;

fn blank() -> Cell {
    Cell::math("·").mark(Mark::Faint)
}

impl Erasing {
    pub(super) fn split(&self, first: Option<usize>) -> Step {
        let (orders, writer) = (self.group.factors(), &self.writer);
        let window = Window::new(first, 0, orders.len());
        let heading = |position: usize| {
            let cell = match self.name {
                Some(_) => format!(
                    "${}$ in ${}$",
                    number(&self.x[position]),
                    writer.cyclic(&orders[position])
                )
                .into(),
                None => Cell::math(writer.cyclic(&orders[position])),
            };
            cell.gloss(format!("{} factor", ordinal(position)))
        };
        let mut grid = Table::new(
            TableKind::Erasing,
            "The Sylow parts",
            ["Part".into()]
                .into_iter()
                .chain(window.columns().map(heading)),
        );
        let mut powers = Vec::new();
        for table in self.tables.iter().take(MOST_PRIMES) {
            let mut row = vec![blank(); window.columns().len()];
            let mut columns: Vec<_> = table
                .columns
                .iter()
                .filter(|column| window.columns().contains(&column.position))
                .collect();
            sorting::sort_by_key(&mut columns, |column| column.position);
            for column in columns {
                let part = writer.primary(&table.base, column.e);
                row[column.position - window.first] = match (self.name, column.e.finite()) {
                    (None, _) => Cell::math(part),
                    (_, None) => Cell {
                        gloss: Rich::new(),
                        ..column_heading(self, column.position)
                    },
                    (_, Some(e)) => format!(
                        "${}$ in ${part}$",
                        number(&reduce(
                            &self.x[column.position],
                            &table.base.pow(e as usize)
                        ))
                    )
                    .into(),
                };
                powers.push((table, column.e));
            }
            grid.push(
                [super::row_headings(table)[0].clone()]
                    .into_iter()
                    .chain(row),
            );
        }

        let bases = list(&self.tables, ", ", |table| number(&table.base));
        let kind = if self.tables.iter().all(|table| table.is_prime) {
            "primes"
        } else {
            "coprime numbers"
        };
        let sentence = match self.tables.len() {
            0 => "No prime has a part to work on here.".into(),
            1 if self.group.is_finite() => {
                format!("Every order is a power of ${bases}$, so $G$ is all one Sylow part.")
            }
            1 => format!("Only the powers of ${bases}$ matter here, so there is one part."),
            _ => format!(
                "Split $G$ into a part for each of the {kind} ${bases}$, by the Chinese remainder theorem."
            ),
        };
        self.overview(grid, self.preliminaries(), &powers, sentence)
            .through(window)
    }

    /// What is done before the split, where the group has a U(n) or factors ℤ.
    fn preliminaries(&self) -> Vec<Rich> {
        let (orders, mut notes) = (self.group.factors(), Vec::new());
        if self.group.has_units() {
            let general = self.writer.general_element(&self.group, |position| {
                self.writer.variable(position, orders.len())
            });
            notes.push(format!(
                "$G ≅ {}$, by the exponents in ${general}$.",
                self.writer.factors(orders)
            ));
        }
        let Some(name) = self.name else { return notes };
        if self.group.has_units() && self.is_exact {
            let powers = self
                .writer
                .general_element(&self.group, |position| number(&self.x[position]));
            let x = element(&self.group.element_at(&self.x.clone()));
            notes.push(format!(
                "${name} = {x} = {powers}$ has the coordinates ${}$.",
                tuple(&self.x, number)
            ));
        } else if self.group.has_units() {
            notes.push(format!("The exponents of ${name}$ are too hard to find, so each is given up to a unit, which keeps the quotient."));
        }
        let free: Vec<_> = orders
            .iter()
            .zip(&self.x)
            .filter(|(order, _)| order.is_zero())
            .map(|pair| pair.1)
            .collect();
        match free_gcd(orders, &self.x) {
            c if c.is_zero() && !free.is_empty() => notes.push(format!("${name}$ is $0$ in every factor $ℤ$, so those pass into the quotient whole.")),
            c if free.len() > 1 => notes.push(format!(
                "Euclid’s steps bring the coordinates ${}$ in the factors $ℤ$ to their gcd ${}$ and zeros. The factors with a zero pass into the quotient whole.",
                list(&free, ", ", |n| number(n)),
                number(&c)
            )),
            _ => {}
        }
        notes
    }

    pub(super) fn recombination(&self, first: Option<usize>) -> Step {
        let finite = self.quotient.rank() - self.quotient.free_rank();
        let window = Window::new(first, 0, finite.max(1));
        let head = window
            .columns()
            .map(|k| Cell::math(format!("d_{{{}}}", k + 1)));
        let mut grid = Table::new(
            TableKind::Erasing,
            "The invariant factors",
            ["Part".into()].into_iter().chain(head),
        );
        let mut powers = Vec::new();
        for table in self.tables.iter().take(MOST_PRIMES) {
            let mut kept: Vec<_> = table
                .kept
                .iter()
                .copied()
                .filter(|kept| *kept > Exponent::ZERO)
                .collect();
            sorting::sort_by(&mut kept, Ord::cmp);
            let cell = |k: usize| match (k + kept.len())
                .checked_sub(finite)
                .and_then(|own| kept.get(own))
            {
                Some(&exponent) => {
                    powers.push((table, exponent));
                    Cell::math(prime_power(&table.base, exponent.0))
                }
                None => blank(),
            };
            grid.push(
                [super::row_headings(table)[0].clone()]
                    .into_iter()
                    .chain(window.columns().map(cell)),
            );
        }
        let factors = self
            .quotient
            .iter()
            .take(finite)
            .chain([const { &Integer::ONE }])
            .skip(window.first)
            .take(window.columns().len());
        grid.push(
            ["Product".into()]
                .into_iter()
                .chain(factors.map(|factor| Cell::math(number(factor)).active(true))),
        );

        let how = match self.tables.len() {
            _ if finite == 0 => "No finite factor is left",
            1 => "Put the powers in ascending order",
            _ => "Line up each prime’s powers with the largest last, and multiply down each column",
        };
        let free = match self.quotient.free_rank() {
            0 => String::new(),
            1 => ", and one factor $ℤ$ passes through".into(),
            rank => format!(", and {} factors $ℤ$ pass through", grouped(rank)),
        };
        let sentence = format!(
            "{how}{free}: ${} ≅ {}$.",
            self.goal,
            self.writer.invariants(&self.quotient)
        );
        self.overview(grid, Vec::new(), &powers, sentence)
            .through(window)
    }

    /// A step with a row for each prime, and a stack of boxes for each of these powers.
    fn overview(
        &self,
        grid: Table,
        mut notes: Vec<Rich>,
        powers: &[(&ErasingTable, Exponent)],
        sentence: Rich,
    ) -> Step {
        if let Some(more) = self
            .tables
            .len()
            .checked_sub(MOST_PRIMES)
            .filter(|&more| more > 0)
        {
            notes.push(format!(
                "The rows of {} more primes are left out.",
                grouped(more)
            ));
        }
        let stack = |&(table, height): &(&ErasingTable, Exponent)| Stack {
            height,
            label: format!("${}$", self.writer.primary(&table.base, height)),
            ..Stack::default()
        };
        let stacks: Vec<_> = powers
            .iter()
            .filter(|power| log10(&power.0.base) < 12.0)
            .take(Window::WIDTH)
            .map(stack)
            .collect();
        let caption = if stacks.len() < powers.len() {
            "The first few factors, with $e$ boxes for the order $p^{e}$."
        } else {
            "A factor of order $p^{e}$ is $e$ boxes high."
        };
        let figure = boxes::figure(&stacks, stacks.iter().map(|stack| stack.height), caption);
        let left = [Block::Table(grid)]
            .into_iter()
            .chain(notes.into_iter().map(Block::Note))
            .collect();
        Step::new(
            [Block::Group(Layout::Stack, left)]
                .into_iter()
                .chain((!stacks.is_empty()).then_some(Block::Figure(figure)))
                .collect(),
            sentence,
        )
    }
}
