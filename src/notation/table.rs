//! Bare numbers. One row or one column is a list of orders; more is a matrix of relations.

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::sum::Sum;
use crate::algebra::arith::{Integer, gcd, is_negative};
use crate::algebra::group::{Summand, negative_order};
use crate::algebra::smith::matrix::ragged;
use crate::error::{Error, Result};

/// A number, with its column in a spreadsheet and its tokens.
pub struct Cell {
    pub value: Integer,
    pub column: u32,
    pub start: u32,
    pub end: u32,
}

#[derive(Default)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// Whether it ends in a comma, as the lines of one long list do.
    pub runs_on: bool,
}

impl Row {
    /// Some rows in a spelling that has one reading, without so many of their first cells.
    pub fn as_matrix(rows: &[Self], skipped: usize) -> String {
        let written = |row: &Self| {
            row.cells
                .iter()
                .skip(skipped)
                .map(|cell| cell.value.to_string())
                .collect::<Vec<_>>()
                .join(", ")
        };
        format!(
            "[[{}]]",
            rows.iter().map(written).collect::<Vec<_>>().join("], [")
        )
    }
}

pub const SEPARATORS: &str = ",;|&×⊕";

impl Parser<'_> {
    /// Whether bare numbers start here, perhaps in brackets.
    pub fn sees_table(&self) -> bool {
        let first = (0..)
            .find(|&count| !self.sees(count, "([{+-,;:|&"))
            .unwrap_or(0);
        self.ahead(first) == Kind::Number || (first == 1 && self.sees(1, ")]"))
    }

    /// The group that bare numbers stand for.
    pub fn table(&mut self) -> Result<Sum> {
        let start = self.at;
        if self.sees(0, "{") && self.text[self.token(start + 1).span()] == *"0" && self.sees(2, "}")
        {
            self.at += 3;
            let doubt =
                "This could be the trivial group, or a list with the order 0, which stands for ℤ.";
            return Err(
                crate::notation::number::ambiguous(doubt, vec!["Z1".into(), "Z".into()])
                    .at(self.since(start)),
            );
        }
        let rows = self
            .rows(false)
            .and_then(|rows| self.with_loose_signs(rows))?;
        self.refuse_row_numbers(&rows)?;
        let starts_cell = self.gap() == Gap::Tab || self.behind().is_comma();
        match rows.last().and_then(|row| row.cells.last()) {
            Some(step) if self.letter(0) == Some('Z') && self.touches(0) => {
                self.refuse_multiples(step)
            }
            _ if self.letter(0).is_some() && self.touches(0) && self.text.contains('=') => {
                let message =
                    "Relations need their generators, as in <a, b | 2a + 4b = 0, 6b = 0>.";
                Err(Error::syntax(message).at(self.since(start)))
            }
            _ if self.sees(0, "/") && self.ahead(1) == Kind::Number && self.letter(2).is_none() => {
                let message = "A fraction is not read as an order. For a subgroup, write its generator in < >.";
                Err(Error::syntax(message).at(self.token(self.at).span()))
            }
            _ if starts_cell && self.letter(0).is_some() && !self.sees_naming() => {
                Err(self.expected("a number in each cell"))
            }
            _ => self.interpret(rows),
        }
    }

    /// `3Z/12Z` has no coordinate of its own here: its element 6 would be misread as 6 in Z4.
    fn refuse_multiples(
        &mut self,
        Cell {
            value: step, start, ..
        }: &Cell,
    ) -> Result<Sum> {
        let ring = self.factor()?;
        let advice = ring.cyclic_order().filter(|_| !step.is_zero()).map_or(
            String::new(),
            |order| {
                let name = if order.is_zero() {
                    "Z".into()
                } else {
                    format!("Z{}", order / gcd(order, step))
                };
                format!(
                    " This one is isomorphic to {name}. Write that, and k for its element {step}k."
                )
            },
        );
        let message = format!("A group of multiples is read only after a slash.{advice}");
        Err(Error::unsupported(message).at(self.since(*start as usize)))
    }

    /// The rows up to a closing bracket, or to whatever is not part of a table.
    pub fn rows(&mut self, enclosed: bool) -> Result<Vec<Row>> {
        let start = self.at;
        let (mut rows, mut inner, mut column) = (vec![Row::default()], Vec::new(), 0u32);
        // Where something else parts cells, a semicolon ends a row.
        let (mut semicolons, mut other_parting) = (Vec::new(), false);
        let (mut after_cell, mut after_comma) = (false, false);
        loop {
            let is_separator =
                self.sees(0, SEPARATORS) || (self.letter(0) == Some('X') && !self.sees_naming());
            let is_rule = self.sees(0, "-:") && self.sees(1, "-|:");
            if !(is_separator || is_rule || self.peek() == Kind::Number || self.sees(0, "+-([{")) {
                break;
            }
            match self.gap() {
                Gap::Line => {
                    rows.last_mut()
                        .into_iter()
                        .for_each(|row| row.runs_on = after_comma);
                    rows.push(Row::default());
                    (column, after_cell) = (self.token(self.at).tabs.into(), false);
                }
                Gap::Tab if after_cell && !is_separator => {
                    (column, after_cell) = (column + u32::from(self.token(self.at).tabs), false)
                }
                _ => {}
            }
            after_comma = self.sees(0, ",×⊕") || self.letter(0).is_some();
            if is_separator || is_rule {
                if self.sees(0, ";") {
                    semicolons.push(self.at as u32);
                }
                other_parting |= self.sees(0, ",&");
                self.at += 1;
                (column, after_cell) = (column + 1, false);
                continue;
            }
            let first = self.at;
            let value = if self.sees(0, "(") {
                self.attempt(Self::number)?
            } else {
                None
            };
            if value.is_none() && self.sees(0, "([{") {
                inner.extend(self.bracketed(|parser| parser.rows(true))?);
                continue;
            }
            let value = value.map_or_else(|| self.number(), Ok)?;
            self.refuse_plain_sum(first, &value)?;
            other_parting |= after_cell || self.token(first).gap == Gap::Tab;
            column += u32::from(std::mem::replace(&mut after_cell, true));
            rows.last_mut().into_iter().for_each(|row| {
                row.cells.push(Cell {
                    value: value.clone(),
                    column,
                    start: first as u32,
                    end: self.at as u32,
                });
            });
        }
        rows.last_mut()
            .into_iter()
            .for_each(|row| row.runs_on = after_comma);
        if self.behind() != Kind::Symbol(',') && after_comma {
            return Err(self.expected("a number"));
        }
        if other_parting && !semicolons.is_empty() {
            rows = split_at(rows, &semicolons);
        }
        rows.retain(|row| !row.cells.is_empty());
        if !inner.is_empty() && !rows.is_empty() {
            return Err(Error::syntax(
                "Some of these numbers are in rows of their own, and some are not.",
            )
            .at(self.since(start)));
        }
        if !enclosed {
            self.refuse_decimal_commas(&rows)?;
        }
        if inner.is_empty() {
            self.join_wrapped(rows, enclosed)
        } else {
            Ok(inner)
        }
    }

    pub fn span_of(&self, first: &Cell, last: &Cell) -> std::ops::Range<usize> {
        self.token(first.start as usize).span().start..self.token(last.end as usize - 1).span().end
    }

    /// Lines that all end in a comma, except the last, are one list.
    fn join_wrapped(&self, rows: Vec<Row>, enclosed: bool) -> Result<Vec<Row>> {
        let Some((last, others)) = rows.split_last().filter(|(_, others)| !others.is_empty())
        else {
            return Ok(rows);
        };
        let is_rectangle = others.iter().all(|row| row.cells.len() == last.cells.len());
        if !others.iter().all(|row| row.runs_on) || (last.runs_on && !enclosed) {
            return Ok(rows);
        }
        if is_rectangle && last.cells.len() > 1 && !enclosed {
            let list = rows
                .iter()
                .flat_map(|row| &row.cells)
                .map(|cell| cell.value.to_string());
            return Err(self.matrix_or(
                &rows,
                "This could be one list over several lines, or a matrix.",
                list,
            ));
        }
        // In a spreadsheet, a comma at the end of a short row is an empty cell.
        let is_spaced = |cell: &Cell| self.token(cell.start as usize).gap != Gap::None;
        if !enclosed
            && last.cells.len() > 1
            && !rows.iter().flat_map(|row| &row.cells).all(is_spaced)
        {
            return Ok(rows);
        }
        let cells = rows
            .into_iter()
            .flat_map(|row| row.cells)
            .zip(0..)
            .map(|(cell, column)| Cell { column, ..cell });
        Ok(vec![Row {
            cells: cells.collect(),
            runs_on: false,
        }])
    }

    pub fn interpret(&self, rows: Vec<Row>) -> Result<Sum> {
        let Some(first) = rows.first() else {
            return Ok(Sum::default());
        };
        let aligned = |row: &Row| {
            row.cells
                .iter()
                .map(|cell| cell.column)
                .eq(first.cells.iter().map(|cell| cell.column))
        };
        let span = |row: &Row| self.span_of(&row.cells[0], &row.cells[row.cells.len() - 1]);
        if let Some((index, row)) = rows.iter().enumerate().find(|(_, row)| !aligned(row)) {
            let error = if row.cells.len() == first.cells.len() {
                Error::syntax(
                    "This row has empty cells where the first has numbers. In a matrix, write each 0.",
                )
            } else {
                ragged(index, row.cells.len(), first.cells.len())
            };
            return Err(error.at(span(row)));
        }
        if rows.len() > 1 && first.cells.len() > 1 {
            self.refuse_bracketed_cell(&rows)?;
            let width = first.cells.len();
            let relations = rows
                .into_iter()
                .map(|row| row.cells.into_iter().map(|cell| cell.value).collect());
            return Sum::free(width).divided_by(relations.collect());
        }
        let order = |cell: Cell| match is_negative(&cell.value) {
            true => Err(negative_order().at(self.span_of(&cell, &cell))),
            false => Ok(Summand::Cyclic(cell.value)),
        };
        Ok(Sum::of(
            rows.into_iter()
                .flat_map(|row| row.cells)
                .map(order)
                .collect::<Result<_>>()?,
        ))
    }
}

/// Starts a new row after each of these tokens.
fn split_at(rows: Vec<Row>, breaks: &[u32]) -> Vec<Row> {
    let mut split = Vec::new();
    for row in rows {
        let (mut section, mut origin) = (None, 0);
        for cell in row.cells {
            let own = Some(breaks.partition_point(|&at| at < cell.start));
            if std::mem::replace(&mut section, own) != own {
                origin = cell.column;
                split.push(Row::default());
            }
            if let Some(row) = split.last_mut() {
                row.cells.push(Cell {
                    column: cell.column - origin,
                    ..cell
                });
            }
        }
    }
    split
}
