//! The first and the last step of column erasing: the split into Sylow parts, and the
//! recombination.

use super::boxes::{self, Stack};
use super::headings::{column_heading, row_headings};
use super::schedule::Erasing;
use crate::algebra::arith::{Integer, log10, reduce};
use crate::algebra::erasing::Exponent;
use crate::algebra::group::sylow::free_gcd;
use crate::algebra::quotient::ErasingTable;
use crate::document::{
    Block, Cell, Columns, Mark, Step, Table, TableKind, Text, Window, formula, text,
};
use crate::limits::grouped;
use crate::sorting;
use crate::topics::common::numbers::{element, list, number, ordinal, prime_power, tuple};

/// The most primes that one table lists.
const MOST_PRIMES: usize = 8;

fn blank() -> Cell {
    Cell::math("·").mark(Mark::Faint)
}

pub fn split(working: &Erasing, wanted: Columns) -> Step {
    let (orders, writer) = (working.group.factors(), &working.writer);
    let window = Window::new(wanted, 0, orders.len());
    let heading = |position: usize| {
        let cell = match working.name {
            Some(_) => text!(
                "${}$ in ${}$",
                number(&working.x[position]),
                writer.cyclic(&orders[position])
            )
            .into(),
            None => Cell::math(writer.cyclic(&orders[position])),
        };
        cell.gloss(text!("{} factor", ordinal(position)))
    };
    let mut grid = Table::new(
        TableKind::Erasing,
        "The Sylow parts",
        ["Part".into()]
            .into_iter()
            .chain(window.columns().map(heading)),
    );
    let mut powers = Vec::new();
    for table in working.tables.iter().take(MOST_PRIMES) {
        let mut row = vec![blank(); window.columns().len()];
        let mut columns: Vec<_> = table
            .columns
            .iter()
            .filter(|column| window.columns().contains(&column.position))
            .collect();
        sorting::sort_by_key(&mut columns, |column| column.position);
        for column in columns {
            let part = writer.primary(&table.base, column.e);
            row[column.position - window.first] = match (working.name, column.e.finite()) {
                (None, _) => Cell::math(part),
                (_, None) => Cell {
                    gloss: Text::default(),
                    ..column_heading(working, column.position)
                },
                (_, Some(e)) => text!(
                    "${}$ in ${part}$",
                    number(&reduce(
                        &working.x[column.position],
                        &table.base.pow(e as usize)
                    )),
                    part
                )
                .into(),
            };
            powers.push((table, column.e));
        }
        grid.push([row_headings(table)[0].clone()].into_iter().chain(row));
    }

    let bases = list(&working.tables, ", ", |table| number(&table.base));
    let kind = if working.tables.iter().all(|table| table.is_prime) {
        "primes"
    } else {
        "coprime numbers"
    };
    let sentence = match working.tables.len() {
        0 => "No prime has a part to work on here.".into(),
        1 if working.group.is_finite() => {
            text!(
                "Every order is a power of ${bases}$, so $G$ is all one Sylow part.",
                bases
            )
        }
        1 => text!(
            "Only the powers of ${bases}$ matter here, so there is one part.",
            bases
        ),
        _ => text!(
            "Split $G$ into a part for each of the {kind} ${bases}$, by the Chinese remainder \
             theorem.",
            kind,
            bases
        ),
    };
    overview(working, grid, preliminaries(working), &powers, sentence).through(window)
}

/// What is done before the split, where the group has a U(n) or factors ℤ.
fn preliminaries(working: &Erasing) -> Vec<Text> {
    let (orders, mut notes) = (working.group.factors(), Vec::new());
    if working.group.has_units() {
        let general = working.writer.variable_element(&working.group);
        notes.push(text!(
            "$G ≅ {}$, by the exponents in ${general}$.",
            working.writer.factors(orders),
            general
        ));
    }
    let Some(name) = working.name else {
        return notes;
    };
    if working.writer.has_names() {
        let (writer, rank) = (&working.writer, orders.len());
        notes.push(text!(
            "The relation ${} = 0$ is the element ${} = {}$ of ${}$, whose coordinates count ${}$.",
            writer.linear(working.x.iter().enumerate(), rank),
            name,
            tuple(&working.x, number),
            writer.factors(orders),
            writer.variables(rank)
        ));
    }
    if working.group.has_units() && working.is_exact {
        let powers = working
            .writer
            .general_element(&working.group, &|position| number(&working.x[position]));
        let x = element(&working.group.element_at(&working.x));
        notes.push(text!(
            "${name} = {x} = {powers}$ has the coordinates ${}$.",
            name,
            x,
            powers,
            tuple(&working.x, number)
        ));
    } else if working.group.has_units() {
        notes.push(text!(
            "The exponents of ${name}$ are too hard to find, so each is given up to a unit, \
             which keeps the quotient.",
            name
        ));
    }
    let free: Vec<_> = orders
        .iter()
        .zip(&working.x)
        .filter(|(order, _)| order.is_zero())
        .map(|pair| pair.1)
        .collect();
    let gcd = free_gcd(orders, &working.x);
    if gcd.is_zero() && !free.is_empty() {
        notes.push(text!(
            "${name}$ is $0$ in every factor $ℤ$, so those pass into the quotient whole.",
            name
        ));
    } else if free.len() > 1 {
        notes.push(text!(
            "Euclid’s steps bring the coordinates ${}$ in the factors $ℤ$ to their gcd ${}$ and \
             zeros. The factors with a zero pass into the quotient whole.",
            list(&free, ", ", |n| number(n)),
            number(&gcd)
        ));
    }
    notes
}

pub fn recombination(working: &Erasing, wanted: Columns) -> Step {
    let finite = working.quotient.rank() - working.quotient.free_rank();
    let window = Window::new(wanted, 0, finite.max(1));
    let head = window
        .columns()
        .map(|k| Cell::math(formula!("d_[{}]", k + 1)));
    let mut grid = Table::new(
        TableKind::Erasing,
        "The invariant factors",
        ["Part".into()].into_iter().chain(head),
    );
    let mut powers = Vec::new();
    for table in working.tables.iter().take(MOST_PRIMES) {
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
            [row_headings(table)[0].clone()]
                .into_iter()
                .chain(window.columns().map(cell)),
        );
    }
    let factors = working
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

    let how = match working.tables.len() {
        _ if finite == 0 => "No finite factor is left",
        1 => "Put the powers in ascending order",
        _ => "Line up each prime’s powers with the largest last, and multiply down each column",
    };
    let free = match working.quotient.free_rank() {
        0 => Text::default(),
        1 => text!(", and one factor $ℤ$ passes through"),
        rank => text!(", and {} factors $ℤ$ pass through", grouped(rank)),
    };
    let sentence = text!(
        "{how}{free}: ${} ≅ {}$.",
        how,
        free,
        working.goal,
        working.writer.invariants(&working.quotient)
    );
    overview(working, grid, Vec::new(), &powers, sentence).through(window)
}

/// A step with a row for each prime, and a stack of boxes for each of these powers.
fn overview(
    working: &Erasing,
    grid: Table,
    mut notes: Vec<Text>,
    powers: &[(&ErasingTable, Exponent)],
    sentence: Text,
) -> Step {
    if let Some(more) = working
        .tables
        .len()
        .checked_sub(MOST_PRIMES)
        .filter(|&more| more > 0)
    {
        notes.push(text!(
            "The rows of {} more primes are left out.",
            grouped(more)
        ));
    }
    let stack = |&(table, height): &(&ErasingTable, Exponent)| Stack {
        height,
        label: Text::from(working.writer.primary(&table.base, height)),
        ..Stack::default()
    };
    let stacks: Vec<_> = powers
        .iter()
        .filter(|power| log10(&power.0.base) < 12.0)
        .take(boxes::MOST_STACKS)
        .map(stack)
        .collect();
    let caption = text!("A factor of order $p^[e]$ is $e$ boxes high.");
    let heights: Vec<_> = stacks.iter().map(|stack| stack.height).collect();
    let mut figures = boxes::figures(&stacks, &heights, caption);
    if let Some(last) = figures.last_mut().filter(|_| stacks.len() < powers.len()) {
        last.scope = text!(
            "The picture has {} of the table’s {} factors.",
            stacks.len(),
            powers.len()
        );
    }
    let left = [Block::Table(grid)]
        .into_iter()
        .chain(notes.into_iter().map(Block::Note))
        .collect();
    Step::new(
        [Block::stack(left)]
            .into_iter()
            .chain(figures.into_iter().map(Block::Figure))
            .collect(),
        sentence,
    )
}
