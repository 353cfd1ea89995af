//! The student's table as it is shown, and the task that comes next.

use super::{Board, Stage};
use crate::algebra::erasing::{Column, Exponent};
use crate::algebra::quotient::ErasingTable;
use crate::explain::erasing::{column_heading, row_headings};
use crate::explain::model::{Block, Cell, Mark, Table, TableKind};
use crate::explain::rich::Rich;
use crate::explain::writer::{list, number, ordinal};
use crate::practice::{Entry, Task};

impl Board<'_> {
    fn grid(&self) -> Table {
        let [corner, f, e] = row_headings(self.table());
        let (mut head, mut rows) = (vec![corner], vec![vec![f], vec![e]]);
        for (index, column) in self.columns.iter().enumerate() {
            let is_active =
                index == self.erased_tops.len() && matches!(self.stage, Stage::Add | Stage::Erase);
            head.push(column_heading(self.working, column.position).active(is_active));
            for (row, (name, value)) in rows.iter_mut().zip([('f', column.f), ('e', column.e)]) {
                row.push(match self.erased_tops.get(index) {
                    _ if self.stage == Stage::Fill => Cell::default()
                        .gloss(format!("{name} of the {} factor", ordinal(column.position))),
                    Some(&is_top) if is_top == (name == 'f') => Cell::math("·").mark(Mark::Faint),
                    _ => Cell::math(value).active(is_active),
                });
            }
        }
        Table {
            rows,
            ..Table::new(TableKind::Erasing, "Your table", head)
        }
    }

    pub fn blocks(&self) -> Vec<Block> {
        let kept = |(table, kept): (&ErasingTable, &Vec<Exponent>)| {
            Block::Note(format!(
                "For ${}$ you kept ${}$.",
                number(&table.base),
                list(kept, ", ", Exponent::to_string)
            ))
        };
        let grid = (self.stage != Stage::Fill).then(|| Block::Table(self.grid()));
        grid.into_iter()
            .chain(self.working.tables.iter().zip(&self.finished).map(kept))
            .collect()
    }

    /// The next task, until the last table is finished.
    pub fn task(&self) -> Option<Task> {
        let task = |prompt: Rich, verb: &str, entry, choices| {
            Some(Task {
                prompt,
                verb: verb.into(),
                entry,
                choices,
            })
        };
        match self.stage {
            Stage::Fill => {
                let prompt = format!(
                    "Fill in the table: how often does ${}$ divide each coordinate, and each order?",
                    number(&self.table().base)
                );
                task(prompt, "fill", Entry::Table(self.grid()), Vec::new())
            }
            Stage::Take => {
                let choice = |column: &Column| {
                    (
                        format!("{} factor", ordinal(column.position)),
                        format!("take:{}", column.position + 1),
                    )
                };
                let aside = self
                    .waiting()
                    .iter()
                    .any(|column| column.f >= column.e)
                    .then(|| ("Set aside those with $f ≥ e$".into(), "aside".into()));
                task(
                    "Which column goes next?".into(),
                    "take",
                    Entry::None,
                    self.waiting().iter().map(choice).chain(aside).collect(),
                )
            }
            Stage::Add => task(
                "What does the column in hand add to every later $f$?".into(),
                "add",
                Entry::Field("Amount to add".into()),
                Vec::new(),
            ),
            Stage::Erase => {
                let Column { f, e, .. } = self.waiting()[0];
                let choices = vec![
                    (format!("Erase $f = {f}$"), "erase:f".into()),
                    (format!("Erase $e = {e}$"), "erase:e".into()),
                ];
                task(
                    "Which number of the column in hand is erased?".into(),
                    "erase",
                    Entry::None,
                    choices,
                )
            }
            Stage::Finished => None,
        }
    }
}
