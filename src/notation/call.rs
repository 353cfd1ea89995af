//! The arguments of GAP's and Sage's functions.

use super::lexer::Kind;
use super::parser::Parser;
use super::sum::Sum;
use super::table::{Cell, Row};
use crate::algebra::arith::Integer;
use crate::error::{Error, Result};

impl Parser<'_> {
    /// The brackets of `AbelianGroup([2, 4])` or `matrix(ZZ, 2, 2, [2, 0, 0, 4])`.
    pub fn call(&mut self, is_matrix: bool) -> Result<Sum> {
        let start = self.at - 1;
        let first = (1..)
            .find(|&count| self.sees(count, "[)") || self.ahead(count) == Kind::End)
            .unwrap_or(0);
        if !self.sees(0, "(") || !self.sees(first, "[") {
            let sum = self.table()?;
            return match &sum.summands[..] {
                [only] if !is_matrix && !only.modulus().is_zero() => {
                    let readings = vec![
                        format!("Z{}", only.modulus()),
                        format!("Z^{}", only.modulus()),
                    ];
                    Err(crate::notation::number::ambiguous(
                        "This number could be an order or a rank.",
                        readings,
                    )
                    .at(self.since(start)))
                }
                _ => Ok(sum),
            };
        }
        self.bracketed(|parser| {
            let mut sizes = Vec::new();
            while !parser.sees(0, "[") {
                if parser.peek() == Kind::Number {
                    sizes.push(parser.digit_run()?);
                } else if !parser.pass_if(parser.letter(0).is_some() || parser.sees(0, ",")) {
                    return Err(parser.expected("a list in square brackets"));
                }
            }
            let mut rows = parser.bracketed(|parser| parser.rows(true))?;
            // What follows, such as Sage's `names="ab"`, does not change the group.
            while parser.pass_if(parser.letter(0).is_some() || parser.sees(0, ",=")) {}
            let count: usize = rows.iter().map(|row| row.cells.len()).sum();
            let height = sizes
                .first()
                .map_or(Some(rows.len()), |size| usize::try_from(size).ok());
            let height = height.filter(|&height| {
                if is_matrix {
                    count.is_multiple_of(height)
                } else {
                    sizes.is_empty() || height == count
                }
            });
            let height = height
                .filter(|_| sizes.len() < 2 || sizes.iter().product::<Integer>() == count.into());
            let height = height.ok_or_else(|| {
                Error::syntax("The size given does not fit the list.").at(parser.since(start))
            })?;
            if is_matrix && rows.len() == 1 && height > 1 {
                let mut cells = rows.remove(0).cells.into_iter();
                let mut row = || {
                    cells
                        .by_ref()
                        .take(count / height)
                        .zip(0..)
                        .map(|(cell, column)| Cell { column, ..cell })
                        .collect()
                };
                rows = (0..height)
                    .map(|_| Row {
                        cells: row(),
                        runs_on: false,
                    })
                    .collect();
            }
            parser.interpret(rows)
        })
    }
}
