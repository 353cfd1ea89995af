//! The titles that a spreadsheet has above its numbers.

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::table::Row;
use super::vocabulary::Word;
use crate::algebra::arith::Integer;
use crate::error::{Error, Result};

/// What programs write for a number that is missing. It is no title.
const MISSING: [&str; 5] = ["nan", "n/a", "na", "null", "none"];

impl Parser<'_> {
    /// Passes the lines of titles above bare numbers. Above anything else it passes nothing, and
    /// gives the error to show if those lines are no group either.
    pub fn pass_titles(&mut self) -> Option<Error> {
        while let Some(length) = self.title_length() {
            self.at += length;
        }
        if self.sees_table() {
            return None;
        }
        let stray = (self.at > 0 && self.peek() != Kind::End)
            .then(|| self.expected("numbers under the titles"));
        self.at = 0;
        stray
    }

    /// The tokens in the next line, if it has only words that cannot be taken for a group.
    fn title_length(&self) -> Option<usize> {
        let ends = |&count: &usize| {
            self.token(self.at + count).gap == Gap::Line || self.ahead(count) == Kind::End
        };
        let line = 0..(1..).find(ends).filter(|_| self.peek() != Kind::End)?;
        let in_word = |count: usize| {
            count > 0
                && self.touches(count)
                && (self.letter(count - 1).is_some() || self.sees(count - 1, "_"))
        };
        let has_prose = line.clone().any(|count| {
            self.letter(count)
                .is_some_and(|letter| !"XZG".contains(letter))
        });
        let fits = |count: usize| match (self.ahead(count), self.letter(count)) {
            (Kind::Number, _) => in_word(count),
            (Kind::Word(word), _) => {
                !matches!(word, Word::Klein | Word::Trivial) && !self.sees(count + 1, "(")
            }
            (_, Some(letter @ ('Z' | 'C' | 'U' | 'V'))) if !in_word(count) => {
                let has_order = line.contains(&(count + 1))
                    && (self.ahead(count + 1) == Kind::Number || self.sees(count + 1, "_(/^"));
                !has_order && (letter != 'Z' || has_prose)
            }
            _ => !self.sees(count, "[{<∞…"),
        };
        let typed = &self.text
            [self.token(self.at).span().start..self.token(self.at + line.end - 1).span().end];
        let is_missing = |cell: &str| {
            MISSING
                .iter()
                .any(|mark| cell.trim().eq_ignore_ascii_case(mark))
        };
        (line.clone().all(fits) && !typed.split([',', ';', '\t', '"']).any(is_missing))
            .then_some(line.end)
    }

    /// Pandas and R number the rows, in a first column that has no title.
    pub fn refuse_row_numbers(&self, rows: &[Row]) -> Result<()> {
        let (Some([first, _, ..]), Some(last)) = (
            rows.first().map(|row| &row.cells[..]),
            rows.last().and_then(|row| row.cells.last()),
        ) else {
            return Ok(());
        };
        let start = first.start as usize;
        let titles = (0..start)
            .rev()
            .map(|index| self.token(index))
            .find(|token| token.gap == Gap::Line);
        let is_untitled = titles.is_some_and(|token| token.tabs > 0 || token.kind.is_comma())
            && matches!(
                self.token(start.saturating_sub(1)).kind,
                Kind::Letter(_) | Kind::Word(_) | Kind::Number
            )
            && self.token(start).gap == Gap::Line
            && first.column == 0;
        let counts_from = |from: usize| {
            rows.iter()
                .zip(from..)
                .all(|(row, n)| row.cells[0].value == Integer::from(n))
        };
        if !(is_untitled && (counts_from(0) || counts_from(1))) {
            return Ok(());
        }
        let readings = vec![Row::as_matrix(rows, 1), Row::as_matrix(rows, 0)];
        Err(crate::notation::number::ambiguous(
            "The first column could number the rows, or belong to them.",
            readings,
        )
        .at(self.span_of(first, last)))
    }
}
