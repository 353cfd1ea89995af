//! Bare numbers that have two readings.

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::table::{Cell, Row, SEPARATORS};
use crate::algebra::arith::{Integer, is_negative};
use crate::error::{Error, Result};

impl Parser<'_> {
    /// The doubt whether some rows are a matrix or one list.
    pub fn matrix_or(
        &self,
        rows: &[Row],
        doubt: &str,
        list: impl Iterator<Item = String>,
    ) -> Error {
        let readings = vec![list.collect::<Vec<_>>().join(", "), Row::as_matrix(rows, 0)];
        self.at_rows(rows, crate::notation::number::ambiguous(doubt, readings))
    }

    fn at_rows(&self, rows: &[Row], error: Error) -> Error {
        let mut cells = rows.iter().flat_map(|row| &row.cells);
        cells
            .next()
            .zip(cells.next_back())
            .into_iter()
            .fold(error, |error, (first, last)| {
                error.at(self.span_of(first, last))
            })
    }

    /// `2,0;4,0` is a matrix, or 2 and 4 with decimal commas. `2,187⇥9` has a thousands mark.
    pub fn refuse_decimal_commas(&self, rows: &[Row]) -> Result<()> {
        let follows_comma = |cell: &Cell| {
            let before = self.token((cell.start as usize).saturating_sub(1));
            before.kind == Kind::Symbol(',')
                && before.gap == Gap::None
                && self.token(cell.start as usize).gap == Gap::None
        };
        let is_decimal = |row: &Row| matches!(&row.cells[..], [_, zero] if zero.value.is_zero() && follows_comma(zero));
        if rows.len() > 1 && rows.iter().all(is_decimal) {
            let list = rows.iter().map(|row| row.cells[0].value.to_string());
            return Err(self.matrix_or(
                rows,
                "These commas could be decimal commas, or part the columns of a matrix.",
                list,
            ));
        }
        let follows_tab = |cell: &Cell| {
            let before = self.token((cell.start as usize).saturating_sub(1));
            self.token(cell.start as usize).gap == Gap::Tab && before.kind == Kind::Number
        };
        let tabbed = rows.iter().filter(|row| row.cells.iter().any(follows_tab));
        let Some([whole, part]) = tabbed
            .flat_map(|row| row.cells.array_windows())
            .find(|[_, part]| follows_comma(part))
        else {
            return Ok(());
        };
        let one = if part.value.is_zero() {
            whole.value.to_string()
        } else {
            format!("{}{}", whole.value, part.value)
        };
        let readings = vec![one, format!("{}, {}", whole.value, part.value)];
        Err(
            crate::notation::number::ambiguous("This cell could hold one number or two.", readings)
                .at(self.span_of(whole, part)),
        )
    }

    /// In a matrix that is copied from a page, `2 − 4` is two entries. That reading is taken where
    /// it alone makes the rows equally long.
    pub fn with_loose_signs(&mut self, rows: Vec<Row>) -> Result<Vec<Row>> {
        if rows.len() < 2
            || !rows
                .iter()
                .flat_map(|row| &row.cells)
                .any(|cell| self.is_loose_difference(cell))
        {
            return Ok(rows);
        }
        let (end, mut parted) = (self.at, Vec::new());
        for row in &rows {
            let mut cells = Vec::new();
            for cell in &row.cells {
                let is_loose = self.is_loose_difference(cell);
                self.at = cell.start as usize;
                while self.at < cell.end as usize {
                    let start = self.at as u32;
                    let value = if is_loose {
                        self.signed()
                    } else {
                        self.number()
                    }?;
                    cells.push(Cell {
                        value,
                        column: cells.len() as u32,
                        start,
                        end: self.at as u32,
                    });
                }
            }
            parted.push(Row {
                cells,
                runs_on: row.runs_on,
            });
        }
        self.at = end;
        let is_rectangle = |rows: &[Row]| {
            rows.iter()
                .all(|row| row.cells.len() == rows[0].cells.len())
        };
        let has_negative_order = rows
            .iter()
            .any(|row| matches!(&row.cells[..], [order] if is_negative(&order.value)));
        match (
            is_rectangle(&parted),
            is_rectangle(&rows) && !has_negative_order,
        ) {
            (false, _) => Ok(rows),
            (true, false) => Ok(parted),
            (true, true) => {
                let readings = vec![Row::as_matrix(&parted, 0), Row::as_matrix(&rows, 0)];
                let doubt = "These minus signs could belong to entries of their own, or subtract.";
                Err(self.at_rows(&rows, crate::notation::number::ambiguous(doubt, readings)))
            }
        }
    }

    /// Whether a cell is plain numbers with minus signs between, and only spaces part it from the next.
    fn is_loose_difference(&self, cell: &Cell) -> bool {
        let (start, end) = (cell.start as usize, cell.end as usize);
        let is_minus = |index: usize| self.token(index).kind == Kind::Symbol('-');
        let is_parted = |index: usize| matches!(self.token(index).kind, Kind::Symbol(sign) if sign != '|' && SEPARATORS.contains(sign));
        end - start > 2
            && (start..end).all(|index| is_minus(index) || self.token(index).kind == Kind::Number)
            && !(is_parted(start.saturating_sub(1)) || is_parted(end))
            && [start, end]
                .iter()
                .all(|&index| self.token(index).gap != Gap::Tab)
    }

    /// `2 + 4` is 6, or a direct sum.
    pub fn refuse_plain_sum(&self, first: usize, value: &Integer) -> Result<()> {
        let fits = |index: usize| {
            self.token(index).kind
                == if (index - first).is_multiple_of(2) {
                    Kind::Number
                } else {
                    Kind::Symbol('+')
                }
        };
        if self.at - first < 3 || !(first..self.at).all(fits) {
            return Ok(());
        }
        let terms: Vec<_> = (first..self.at)
            .step_by(2)
            .map(|index| self.digits_of(index))
            .collect();
        let readings = vec![terms.join(", "), value.to_string()];
        Err(crate::notation::number::ambiguous(
            "This could be a direct sum, or a sum of numbers.",
            readings,
        )
        .at(self.since(first)))
    }

    /// In a spreadsheet's accounts, `(4)` is −4.
    pub fn refuse_bracketed_cell(&self, rows: &[Row]) -> Result<()> {
        let is_bracketed = |cell: &&Cell| {
            cell.end - cell.start == 3 && self.token(cell.start as usize).kind == Kind::Symbol('(')
        };
        rows.iter()
            .flat_map(|row| &row.cells)
            .find(is_bracketed)
            .map_or(Ok(()), |cell| {
                let readings = vec![format!("-{}", cell.value), cell.value.to_string()];
                Err(crate::notation::number::ambiguous(
                    "These brackets could mark a negative number.",
                    readings,
                )
                .at(self.span_of(cell, cell)))
            })
    }
}
