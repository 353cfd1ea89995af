//! Bare numbers that have two readings.

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::table::{Cell, Row};
use crate::arith::Integer;
use crate::error::{Error, Result};

impl Parser<'_> {
    /// The doubt whether some rows are a matrix or one list.
    pub fn matrix_or(&self, rows: &[Row], doubt: &str, list: impl Iterator<Item = String>) -> Error {
        let error =
            Error::ambiguous(doubt, vec![list.collect::<Vec<_>>().join(", "), Row::as_matrix(rows, 0)]);
        let mut cells = rows.iter().flat_map(|row| &row.cells);
        cells
            .next()
            .zip(cells.next_back())
            .into_iter()
            .fold(error, |error, (first, last)| error.at(self.span_of(first, last)))
    }

    /// `2,0;4,0` is a matrix, or 2 and 4 with decimal commas. `2,187⇥9` has a thousands mark.
    pub fn refuse_decimal_commas(&self, rows: &[Row]) -> Result<()> {
        let follows_comma = |cell: &Cell| {
            let before = self.token((cell.start as usize).saturating_sub(1));
            before.kind == Kind::Symbol(',')
                && before.gap == Gap::None
                && self.token(cell.start as usize).gap == Gap::None
        };
        let is_decimal =
            |row: &Row| matches!(&row.cells[..], [_, zero] if zero.value.is_zero() && follows_comma(zero));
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
        let Some([whole, part]) =
            tabbed.flat_map(|row| row.cells.array_windows()).find(|[_, part]| follows_comma(part))
        else {
            return Ok(());
        };
        let one = if part.value.is_zero() {
            whole.value.to_string()
        } else {
            format!("{}{}", whole.value, part.value)
        };
        let readings = vec![one, format!("{}, {}", whole.value, part.value)];
        Err(Error::ambiguous("This cell could hold one number or two.", readings)
            .at(self.span_of(whole, part)))
    }

    /// `2 + 4` is 6, or a direct sum.
    pub fn refuse_plain_sum(&self, first: usize, value: &Integer) -> Result<()> {
        let fits = |index: usize| {
            self.token(index).kind
                == if (index - first).is_multiple_of(2) { Kind::Number } else { Kind::Symbol('+') }
        };
        if self.at - first < 3 || !(first..self.at).all(fits) {
            return Ok(());
        }
        let terms: Vec<_> = (first..self.at).step_by(2).map(|index| self.digits_of(index)).collect();
        let readings = vec![terms.join(", "), value.to_string()];
        Err(Error::ambiguous("This could be a direct sum, or a sum of numbers.", readings)
            .at(self.since(first)))
    }

    /// In a spreadsheet's accounts, `(4)` is −4.
    pub fn refuse_bracketed_cell(&self, rows: &[Row]) -> Result<()> {
        let is_bracketed = |cell: &&Cell| {
            cell.end - cell.start == 3 && self.token(cell.start as usize).kind == Kind::Symbol('(')
        };
        rows.iter().flat_map(|row| &row.cells).find(is_bracketed).map_or(Ok(()), |cell| {
            let readings = vec![format!("-{}", cell.value), cell.value.to_string()];
            Err(Error::ambiguous("These brackets could mark a negative number.", readings)
                .at(self.span_of(cell, cell)))
        })
    }
}
