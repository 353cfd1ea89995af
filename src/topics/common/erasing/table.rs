//! The steps on one prime's table.

use super::aside;
use super::boxes::{self, Stack};
use super::headings::{column_heading, letter, row_headings};
use super::schedule::{Erasing, Stage};
use crate::algebra::arith::Integer;
use crate::algebra::erasing::{self, Column, Exponent, Turn};
use crate::algebra::quotient::ErasingTable;
use crate::document::figure::Figure;
use crate::document::{
    Block, Cell, Columns, Mark, Step, Table, TableKind, Text, Window, formula, text,
};
use crate::sorting;
use crate::topics::common::facts::primary_product;
use crate::topics::common::numbers::{list, number, ordinal, plainly, raised};

pub fn table_step(working: &Erasing, table: &ErasingTable, stage: Stage, wanted: Columns) -> Step {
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
    let window = Window::new(wanted, if is_at_work { done } else { 0 }, columns.len());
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
                origin: text!("${before} + {added} =$", before, added),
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
            erased.mark = Some(Mark::Struck);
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
                Text::from(working.writer.primary(&table.base, turn.kept()))
            } else {
                text!("$f = {f}$", f)
            },
        });
        head.push(column_heading(working, turn.column.position).active(is_active));
        tops.push(top.active(is_active));
        bottoms.push(bottom.active(is_active));
    }

    let label = format!("Column erasing for {}", number(&table.base).plain());
    let mut left = vec![Block::Table(Table {
        rows: vec![tops, bottoms],
        ..Table::new(TableKind::Erasing, &label, head)
    })];
    left.extend(note(table, &columns[window.columns()]).map(Block::Note));
    let mut blocks = vec![Block::stack(left)];
    blocks.extend(pictures(&stacks, &columns, window, done).map(Block::Figure));
    let mut step =
        Step::new(blocks, sentence(working, table, stage, &columns, current)).through(window);
    let aside = Some(aside::blocks(table, stage)).filter(|blocks| !blocks.is_empty());
    step.panels[0].aside = aside.map(|blocks| ("The matrix behind this table".into(), blocks));
    step
}

/// The boxes of the columns in a window, or of those near the one at work if they are many.
fn pictures(
    stacks: &[Stack],
    columns: &[Column],
    window: Window,
    at_work: usize,
) -> impl Iterator<Item = Figure> {
    let drawn = if stacks.len() <= boxes::MOST_STACKS {
        window
    } else {
        Window::new(Columns::default(), at_work, window.total)
    };
    let heights: Vec<_> = columns[drawn.columns()].iter().map(|own| own.e).collect();
    let stacks = &stacks[drawn.first - window.first..][..heights.len()];
    let caption = text!("Each factor is $e$ boxes high. Those below the line stay.");
    let mut figures = boxes::figures(stacks, &heights, caption);
    if let Some(last) = figures.last_mut().filter(|_| heights.len() < window.total) {
        last.scope = text!("{}.", drawn.describe());
    }
    figures.into_iter()
}

fn sentence(
    working: &Erasing,
    table: &ErasingTable,
    stage: Stage,
    columns: &[Column],
    current: Option<Turn>,
) -> Text {
    let base = number(&table.base);
    match (stage, current) {
        (Stage::Add(index), Some(turn)) => {
            let (e, f, excess) = (turn.column.e, turn.top(), turn.excess());
            text!(
                "The {} column has $e − f = {e} − {f} = {excess}$, so add ${excess}$ to every \
                 later $f$.",
                nth(index),
                e,
                f,
                excess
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
                std::cmp::Ordering::Less => text!(
                    "Erase the larger number of the {place} column, $e = {e}$, and keep ${kept}$.",
                    place,
                    e,
                    kept
                ),
                std::cmp::Ordering::Equal => text!(
                    "The {place} column{adds_nothing} has $f = e = {e}$: erase either one, and \
                     keep ${kept}$.",
                    place,
                    adds_nothing,
                    e,
                    kept
                ),
                std::cmp::Ordering::Greater => text!(
                    "The {place} column{adds_nothing} has $f = {f} > e = {e}$: erase the ${f}$, \
                     and keep ${kept}$.",
                    place,
                    adds_nothing,
                    f,
                    e,
                    kept
                ),
            }
        }
        (Stage::Valuations, _) => {
            let finite = columns
                .iter()
                .filter(|column| column.f < column.e && column.e != Exponent::INFINITE);
            let example = finite.max_by_key(|column| column.f).map(|column| {
                let split = |n: &Integer, k: Exponent| match n / table.base.pow(k.0 as usize) {
                    rest if rest.is_one() => formula!("{} = {}", number(n), raised(&base, k)),
                    rest => formula!("{} = {} · {}", number(n), raised(&base, k), number(&rest)),
                };
                let (x, m) = (
                    &working.x[column.position],
                    &working.group.factors()[column.position],
                );
                let (x, m, place) = (
                    split(x, column.f),
                    split(m, column.e),
                    ordinal(column.position),
                );
                text!(
                    ": in the {place} factor, ${x}$ gives $f = {}$ and ${m}$ gives $e = {}$",
                    place,
                    x,
                    column.f,
                    m,
                    column.e
                )
            });
            text!(
                "Count how often ${base}$ divides each coordinate and each order{}.",
                base,
                example.unwrap_or_default()
            )
        }
        (Stage::Sort, _) => {
            let tops = list(columns, " ≤ ", |column| plainly(column.f));
            match columns.is_sorted_by_key(|column| column.position) {
                true if columns.len() == 1 => {
                    text!(
                        "There is one column, with $f = {tops}$, and so nothing to sort.",
                        tops
                    )
                }
                true => text!("The columns are in order of $f$ already: ${tops}$.", tops),
                false => text!("Sort the columns by $f$, so that ${tops}$.", tops),
            }
        }
        _ => {
            let (kept, part) = (
                list(&table.kept, ", ", |&kept| plainly(kept)),
                primary_product(&working.writer, [table.primary()], 0),
            );
            text!(
                "What is left, ${kept}$, gives the powers of ${base}$ in the quotient: ${part}$.",
                kept,
                base,
                part
            )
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

fn note(table: &ErasingTable, columns: &[Column]) -> Option<Text> {
    let remarks = [
        (
            !table.is_prime,
            text!("$b$ could not be factored. The method holds for it as for a prime."),
        ),
        (
            columns.iter().any(|column| column.e == Exponent::INFINITE),
            text!("A factor $ℤ$ has $e = ∞$."),
        ),
        (
            columns.iter().any(|column| column.f == column.e),
            text!(
                "A coordinate that is $0$ modulo ${}^[e]$ starts with $f = e$.",
                letter(table)
            ),
        ),
    ];
    let remarks: Vec<Text> = remarks
        .into_iter()
        .filter(|remark| remark.0)
        .map(|remark| remark.1)
        .collect();
    (!remarks.is_empty()).then(|| Text::joined(remarks, " "))
}
