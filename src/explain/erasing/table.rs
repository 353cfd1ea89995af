//! The steps on one prime's table.

use super::boxes::{self, Stack};
use super::{Erasing, Stage, aside};
use crate::algebra::arith::Integer;
use crate::algebra::erasing::{self, Column, Exponent, Turn};
use crate::algebra::group::sylow::free_gcd;
use crate::algebra::quotient::ErasingTable;
use crate::explain::facts::primary_product;
use crate::explain::model::{Block, Cell, Layout, Mark, Step, Table, TableKind, Window};
use crate::explain::rich::Rich;
use crate::explain::writer::{list, number, ordinal, raised};
use crate::sorting;

/// The factor that a column comes from, and the coordinate in it.
pub fn column_heading(working: &Erasing, position: usize) -> Cell {
    let orders = working.group.factors();
    let heading = |coordinate: &Integer| {
        Cell::from(format!(
            "${}$ in ${}$",
            number(coordinate),
            working.writer.cyclic(&orders[position])
        ))
    };
    if orders[position].is_zero() && orders.iter().filter(|order| order.is_zero()).count() > 1 {
        return heading(&free_gcd(orders, &working.x)).gloss("gcd in the $ℤ$s");
    }
    heading(&working.x[position]).gloss(format!("{} factor", ordinal(position)))
}

/// The corner of a table, and the headings of its two rows.
pub fn row_headings(table: &ErasingTable) -> [Cell; 3] {
    let base = number(&table.base);
    let counted = if base.len() <= 4 {
        format!("${base}$s")
    } else {
        format!("${}$s", letter(table))
    };
    [
        Cell::math(format!("{} = {base}", letter(table))).gloss(if table.is_prime {
            ""
        } else {
            "not known to be prime"
        }),
        Cell::math("f").gloss(format!("{counted} in the coordinate")),
        Cell::math("e").gloss(format!("{counted} in the order")),
    ]
}

fn letter(table: &ErasingTable) -> char {
    if table.is_prime { 'p' } else { 'b' }
}

impl Erasing {
    pub(super) fn table_step(
        &self,
        table: &ErasingTable,
        stage: Stage,
        first: Option<usize>,
    ) -> Step {
        let mut columns = table.columns.clone();
        if stage == Stage::Valuations {
            sorting::sort_by_key(&mut columns, |column| column.position);
        }
        // The columns before `done` have had their turn.
        let (done, is_at_work) = match stage {
            Stage::Valuations | Stage::Sort => (0, false),
            Stage::Add(column) | Stage::Erase(column) => (column, true),
            Stage::ReadOff => (columns.len(), false),
        };
        let window = Window::new(first, if is_at_work { done } else { 0 }, columns.len());
        let current = erasing::turns(&columns).nth(done).filter(|_| is_at_work);
        let (received, added) =
            current.map_or_else(Default::default, |turn| (turn.received, turn.excess()));

        let [corner, f, e] = row_headings(table);
        let (mut head, mut tops, mut bottoms, mut stacks) =
            (vec![corner], vec![f], vec![e], Vec::new());
        for (index, turn) in erasing::turns(&columns)
            .enumerate()
            .take(window.columns().end)
            .skip(window.first)
        {
            let is_active = is_at_work && index == done;
            let before = turn.column.f + received;
            let f = if index > done || !is_at_work && stage != Stage::ReadOff {
                before + added
            } else {
                turn.top()
            };
            let (mut top, mut bottom) = (Cell::math(f), Cell::math(turn.column.e));
            let is_raised = index > done && stage == Stage::Add(done);
            if is_raised {
                top = Cell {
                    origin: format!("${before} + {added} =$"),
                    ..top.mark(Mark::Changed)
                };
            }
            let erased = if turn.erases_top() {
                &mut top
            } else {
                &mut bottom
            };
            if index < done {
                *erased = Cell::math("·").mark(Mark::Faint);
            } else if stage == Stage::Erase(index) {
                erased.mark = Mark::Struck;
            }
            let is_erased = index < done || stage == Stage::Erase(index);
            stacks.push(Stack {
                height: if is_erased {
                    turn.kept()
                } else {
                    turn.column.e
                },
                line: (!is_erased).then_some(f),
                raised_from: is_raised.then_some(before),
                is_active,
                label: if is_erased {
                    format!("${}$", self.writer.primary(&table.base, turn.kept()))
                } else {
                    format!("$f = {f}$")
                },
            });
            head.push(column_heading(self, turn.column.position).active(is_active));
            tops.push(top.active(is_active));
            bottoms.push(bottom.active(is_active));
        }

        let label = format!(
            "Column erasing for {}",
            crate::explain::rich::plain(&number(&table.base))
        );
        let mut left = vec![Block::Table(Table {
            rows: vec![tops, bottoms],
            ..Table::new(TableKind::Erasing, &label, head)
        })];
        left.extend(note(table, &columns[window.columns()]).map(Block::Note));
        let tallest = columns[window.columns()].iter().map(|column| column.e);
        let caption = "Each factor is $e$ boxes high. Those below the line stay.";
        let blocks = vec![
            Block::Group(Layout::Stack, left),
            Block::Figure(boxes::figure(&stacks, tallest, caption)),
        ];
        let mut step =
            Step::new(blocks, self.sentence(table, stage, &columns, current)).through(window);
        step.panels[0].aside = aside::blocks(table, stage);
        step
    }

    fn sentence(
        &self,
        table: &ErasingTable,
        stage: Stage,
        columns: &[Column],
        current: Option<Turn>,
    ) -> Rich {
        let base = number(&table.base);
        match (stage, current) {
            (Stage::Add(index), Some(turn)) => {
                let (e, f, excess) = (turn.column.e, turn.top(), turn.excess());
                format!(
                    "The {} column has $e − f = {e} − {f} = {excess}$, so add ${excess}$ to every later $f$.",
                    nth(index)
                )
            }
            (Stage::Erase(index), Some(turn)) => {
                let (e, f, kept, place) = (turn.column.e, turn.top(), turn.kept(), nth(index));
                let adds_nothing = if index + 1 < columns.len() {
                    " adds nothing, as it"
                } else {
                    ""
                };
                match f.cmp(&e) {
                    std::cmp::Ordering::Less => format!(
                        "Erase the larger number of the {place} column, $e = {e}$, and keep ${kept}$."
                    ),
                    std::cmp::Ordering::Equal => format!(
                        "The {place} column{adds_nothing} has $f = e = {e}$: erase either one, and keep ${kept}$."
                    ),
                    std::cmp::Ordering::Greater => format!(
                        "The {place} column{adds_nothing} has $f = {f} > e = {e}$: erase the ${f}$, and keep ${kept}$."
                    ),
                }
            }
            (Stage::Valuations, _) => {
                let finite = columns
                    .iter()
                    .filter(|column| column.f < column.e && column.e != Exponent::INFINITE);
                let example = finite.max_by_key(|column| column.f).map(|column| {
                    let split = |n: &Integer, k: Exponent| match n / table.base.pow(k.0 as usize) {
                        rest if rest.is_one() => format!("{} = {}", number(n), raised(&base, k)),
                        rest => format!("{} = {} · {}", number(n), raised(&base, k), number(&rest)),
                    };
                    let (x, m) = (
                        &self.x[column.position],
                        &self.group.factors()[column.position],
                    );
                    let (x, m, place) = (
                        split(x, column.f),
                        split(m, column.e),
                        ordinal(column.position),
                    );
                    format!(
                        ": in the {place} factor, ${x}$ gives $f = {}$ and ${m}$ gives $e = {}$",
                        column.f, column.e
                    )
                });
                format!(
                    "Count how often ${base}$ divides each coordinate and each order{}.",
                    example.unwrap_or_default()
                )
            }
            (Stage::Sort, _) => {
                let tops = list(columns, " ≤ ", |column| column.f.to_string());
                match columns.is_sorted_by_key(|column| column.position) {
                    true if columns.len() == 1 => {
                        format!("There is one column, with $f = {tops}$, and so nothing to sort.")
                    }
                    true => format!("The columns are in order of $f$ already: ${tops}$."),
                    false => format!("Sort the columns by $f$, so that ${tops}$."),
                }
            }
            _ => {
                let (kept, part) = (
                    list(&table.kept, ", ", Exponent::to_string),
                    primary_product(&self.writer, [table.primary()], 0),
                );
                format!(
                    "What is left, ${kept}$, gives the powers of ${base}$ in the quotient: ${part}$."
                )
            }
        }
    }
}

fn nth(index: usize) -> String {
    let words = [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth",
    ];
    words
        .get(index)
        .map_or_else(|| ordinal(index), |word| (*word).into())
}

fn note(table: &ErasingTable, columns: &[Column]) -> Option<Rich> {
    let remarks = [
        (
            !table.is_prime,
            "$b$ could not be factored. The method holds for it as for a prime.".into(),
        ),
        (
            columns.iter().any(|column| column.e == Exponent::INFINITE),
            "A factor $ℤ$ has $e = ∞$.".into(),
        ),
        (
            columns.iter().any(|column| column.f == column.e),
            format!(
                "A coordinate that is $0$ modulo ${}^{{e}}$ starts with $f = e$.",
                letter(table)
            ),
        ),
    ];
    let remarks: Vec<Rich> = remarks
        .into_iter()
        .filter(|remark| remark.0)
        .map(|remark| remark.1)
        .collect();
    (!remarks.is_empty()).then(|| remarks.join(" "))
}
