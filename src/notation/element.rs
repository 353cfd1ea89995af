//! Elements: `(2, 1, 2, 4)`, `2 1 2 4`, `(1, …, 1)`, `([3]_6, [2]_8)`, `2a + b`, `2(1, 0) + (0, 1)`.

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::tuple::Tuple;
use crate::algebra::arith::{Integer, log10};
use crate::algebra::group::Summand;
use crate::error::{Error, Result};
use crate::limits;

impl Parser<'_> {
    /// The rest of a text, as one element.
    pub fn element(&mut self, summands: &[Summand]) -> Result<Vec<Integer>> {
        let start = self.at;
        let mut tuples = if self.sees(0, "<") {
            self.bracketed(|parser| parser.tuples(summands))
        } else {
            self.tuples(summands)
        }?;
        self.finish("a comma or the end")?;
        let tuple = tuples.pop().filter(|_| tuples.is_empty());
        self.fit(
            tuple.ok_or_else(|| {
                Error::mismatch("One element is needed here.").at(self.since(start))
            })?,
            summands,
        )
    }

    /// Bare numbers as one tuple, or a list of elements.
    pub fn tuples(&mut self, summands: &[Summand]) -> Result<Vec<Tuple>> {
        let mut tuples = Vec::new();
        loop {
            let start = self.at;
            let mut tuple = Tuple::default();
            if self.sees_combination(summands.len()) {
                tuple.values = self.in_generators(summands)?;
            } else if self.sees_term() {
                tuple = self.sum_of_tuples(summands)?;
            } else if self.sees(0, "([{") && !self.sees_residue() && !self.sees_arithmetic()? {
                tuple = self.bracketed_tuple()?;
            } else {
                self.coordinates(&mut tuple)?;
                tuple.is_bare = true;
            }
            tuple.span = self.since(start);
            tuples.extend(self.by_lines(tuple, summands.len()));
            limits::GENERATOR_ENTRIES
                .check_estimate(tuples.len() as f64 * summands.len() as f64)?;
            // `3(7)` is a product, and no list.
            let is_parted = self.sees(0, ",;") || !self.touches(0);
            while self.eat(",;") {}
            if !is_parted
                || !(self.sees_coordinate() || (self.sees_generator(0) && !self.sees_naming()))
            {
                return Ok(tuples);
            }
        }
    }

    /// Whether a multiple of a generator is next. `2e1` is twenty, unless e1 is one of several generators.
    fn sees_combination(&self, rank: usize) -> bool {
        let sign = usize::from(self.sees(0, "-"));
        if self.ahead(sign) != Kind::Number {
            return self.sees_generator(sign);
        }
        let name = sign + 1 + usize::from(self.sees(sign + 1, "*"));
        let is_basis = || {
            let index =
                (self.ahead(name + 1) == Kind::Number).then(|| self.digits_of(self.at + name + 1));
            rank > 1
                && index.is_some_and(|index| {
                    index.parse().is_ok_and(|index| (1..=rank).contains(&index))
                })
        };
        self.sees_generator(name)
            && (!self.names.is_empty() || self.sees(name + 1, "_") || is_basis())
    }

    /// Whether a generator's name starts so far ahead.
    pub fn sees_generator(&self, count: usize) -> bool {
        matches!(self.ahead(count), Kind::Letter(letter)
            if letter == 'e' || self.names.iter().any(|name| name.starts_with(letter)))
    }

    /// `(1, 2)`, or `(1, 2)^T` for a column.
    fn bracketed_tuple(&mut self) -> Result<Tuple> {
        let mut tuple = Tuple::default();
        self.bracketed(|parser| parser.coordinates(&mut tuple))?;
        self.at += if self.sees(0, "^") && self.letter(1) == Some('T') {
            2
        } else {
            0
        };
        Ok(tuple)
    }

    /// Whether a multiple of a tuple is next, such as `(1, 2)`, `-(1, 2)` or `3(1, 2)`.
    pub fn sees_term(&self) -> bool {
        let mut open = usize::from(self.sees(0, "+-"));
        if self.ahead(open) == Kind::Number {
            open += 1 + usize::from(self.sees(open + 1, "*"));
        }
        self.sees(open, "(") && self.has_comma_inside(open)
    }

    /// `(1, 0) - 2(0, 1)`.
    pub fn sum_of_tuples(&mut self, summands: &[Summand]) -> Result<Tuple> {
        let start = self.at;
        let mut sum = self.multiple_of_tuple(summands)?;
        // A row of a table may start with a sign too.
        while self.sees(0, "+-") && self.sees_term() && (self.gap() < Gap::Line || !self.touches(1))
        {
            let mut term = self.multiple_of_tuple(summands)?;
            self.prepare_for_arithmetic(&mut sum, summands, start)?;
            self.prepare_for_arithmetic(&mut term, summands, start)?;
            if term.values.len() != sum.values.len() {
                return Err(Error::mismatch("These terms differ in length.").at(self.since(start)));
            }
            sum.values
                .iter_mut()
                .zip(term.values)
                .for_each(|(value, other)| *value += other);
            sum.moduli.append(&mut term.moduli);
        }
        Ok(sum)
    }

    fn multiple_of_tuple(&mut self, summands: &[Summand]) -> Result<Tuple> {
        let start = self.at;
        let mut factor = if self.sees(0, "-") {
            Integer::NEG_ONE
        } else {
            Integer::ONE
        };
        self.eat("+-");
        if self.peek() == Kind::Number {
            factor *= self.digit_run()?;
            self.eat("*");
        }
        let mut tuple = self.bracketed_tuple()?;
        if !factor.is_one() {
            self.prepare_for_arithmetic(&mut tuple, summands, start)?;
            for value in &mut tuple.values {
                *value *= &factor;
                self.charge(log10(value), start)?;
            }
        }
        Ok(tuple)
    }

    fn prepare_for_arithmetic(
        &mut self,
        tuple: &mut Tuple,
        summands: &[Summand],
        start: usize,
    ) -> Result<()> {
        tuple.span = self.since(start);
        self.expand(tuple, summands.len())?;
        if summands
            .iter()
            .take(tuple.values.len())
            .any(|summand| matches!(summand, Summand::Units(_)))
        {
            return Err(not_a_residue().at(self.since(start)));
        }
        Ok(())
    }

    fn in_generators(&mut self, summands: &[Summand]) -> Result<Vec<Integer>> {
        let (start, rank) = (self.at, summands.len());
        let coefficients = self.combination(rank)?.coordinates(rank);
        let coordinate = |(coefficient, summand): (Integer, &Summand)| match summand {
            Summand::Units(_) if coefficient.is_zero() => Ok(summand.identity()),
            Summand::Units(_) => Err(not_a_residue().at(self.since(start))),
            Summand::Cyclic(_) => Ok(coefficient),
        };
        coefficients
            .into_iter()
            .zip(summands)
            .map(coordinate)
            .collect()
    }

    fn sees_coordinate(&self) -> bool {
        self.peek() == Kind::Number
            || self.sees(0, "([{-…")
            || (self.sees(0, "+") && !self.sees(1, "<"))
    }

    /// Whether `[3]` is next, with a modulus or among other coordinates.
    fn sees_residue(&self) -> bool {
        let length = 2 + usize::from(self.sees(1, "-"));
        self.sees(0, "[") && self.sees(length, "]")
    }

    /// Whether the next bracket opens a number, as in `(2^3 - 1)*2`.
    fn sees_arithmetic(&mut self) -> Result<bool> {
        let start = self.at;
        let is_number = self.sees(0, "(")
            && self
                .attempt(|parser| parser.bracketed(Self::number))?
                .is_some()
            && self.sees(0, "*^-");
        self.at = start;
        Ok(is_number)
    }

    /// Adds the coordinates up to a closing bracket. Those in inner brackets join them.
    fn coordinates(&mut self, tuple: &mut Tuple) -> Result<()> {
        if self.sees(0, ")]") {
            return Ok(());
        }
        loop {
            let start = self.at;
            if self.eat("…") {
                if tuple.dots.replace((tuple.values.len(), start)).is_some() {
                    return Err(Error::syntax("An element can have dots in one place only.")
                        .at(self.since(start)));
                }
            } else if self.sees(0, "([{") && !self.sees_residue() && !self.sees_arithmetic()? {
                self.bracketed(|parser| parser.coordinates(tuple))?;
            } else {
                self.coordinate(tuple)?;
            }
            let is_parted = self.eat(",;&");
            if !self.sees_coordinate()
                || !(is_parted
                    || self.gap() > Gap::None
                    || self.sees(0, "…")
                    || self.token(start).kind == Kind::Symbol('…'))
            {
                return Ok(());
            }
        }
    }

    /// `3`, `[3]_6`, `3 mod 6`, `3 (mod 6)` or `3 + 6Z`.
    fn coordinate(&mut self, tuple: &mut Tuple) -> Result<()> {
        let start = self.at;
        let value = if self.sees(0, "[") {
            self.bracketed(Self::number)
        } else {
            self.number()
        }?;
        let is_mod = |count: usize| self.sees(count, "/") && self.is_spelled_out(self.at + count);
        let modulus_after_sign = |parser: &mut Self| {
            parser.at += 1;
            parser.signed().inspect(|_| _ = parser.ideal_mark())
        };
        let modulus = if self.sees(0, "_") {
            self.index()?
        } else if is_mod(0) || (self.sees(0, "+") && self.letter(2) == Some('Z')) {
            Some(modulus_after_sign(self)?)
        } else if self.sees(0, "(") && is_mod(1) {
            Some(self.bracketed(modulus_after_sign)?)
        } else {
            None
        };
        tuple
            .moduli
            .extend(modulus.map(|modulus| (tuple.values.len(), modulus)));
        tuple.values.push(value);
        tuple.tokens.push((start as u32, self.at as u32 - 1));
        limits::RANK.check(tuple.values.len())
    }
}

fn not_a_residue() -> Error {
    Error::mismatch("An element of U(n) is written as a residue.")
}
