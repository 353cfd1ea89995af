//! Elements: `(2, 1, 2, 4)`, `2 1 2 4`, `(1, …, 1)`, `([3]_6, [2]_8)`, `2a + b`.

use std::ops::Range;

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use crate::arith::{Integer, divides, is_negative, log10};
use crate::error::{Error, Result};
use crate::group::{Summand, wrong_length};
use crate::limits;

/// Coordinates as they were typed, before they are held against the group.
#[derive(Default)]
pub struct Tuple {
    pub values: Vec<Integer>,
    /// Where each value starts and ends, in tokens.
    tokens: Vec<(u32, u32)>,
    /// The places and moduli of coordinates written as `[3]_6`.
    moduli: Vec<(usize, Integer)>,
    /// The place of the dots, and their token.
    dots: Option<(usize, usize)>,
    span: Range<usize>,
    /// Whether it was bare numbers, with no brackets of its own.
    pub is_bare: bool,
}

impl Parser<'_> {
    /// A whole text that is one element.
    pub fn element(&mut self, summands: &[Summand]) -> Result<Vec<Integer>> {
        self.naming();
        let mut tuples = if self.sees(0, "<") {
            self.bracketed(|parser| parser.tuples(summands))
        } else {
            self.tuples(summands)
        }?;
        if self.sees_coset() {
            self.at += 1;
            if !self.pass_if(self.letter(0).is_some()) {
                self.subgroup(summands, false)?;
            }
        }
        self.finish("a comma or the end")?;
        let tuple = tuples.pop().filter(|_| tuples.is_empty());
        self.fit(
            tuple.ok_or_else(|| Error::mismatch("One element is needed here.").at(self.since(0)))?,
            summands,
        )
    }

    /// Whether `+ H` or `+ <…>` is next.
    pub fn sees_coset(&self) -> bool {
        let is_name =
            |letter: char| "HKN".contains(letter) && !self.names.iter().any(|name| name.starts_with(letter));
        self.sees(0, "+")
            && (self.sees(1, "<") || matches!(self.ahead(1), Kind::Letter(letter) if is_name(letter)))
    }

    /// Bare numbers as one tuple, or a list of elements.
    pub fn tuples(&mut self, summands: &[Summand]) -> Result<Vec<Tuple>> {
        let mut tuples = Vec::new();
        loop {
            let start = self.at;
            let mut tuple = Tuple::default();
            let named = usize::from(self.sees(0, "-"))
                + usize::from(self.ahead(usize::from(self.sees(0, "-"))) == Kind::Number);
            let named = named + usize::from(self.sees(named, "*"));
            let is_letter = |parser: &Self| match parser.ahead(named) {
                Kind::Letter('e') => named == 0 || parser.sees(named + 1, "_") || !parser.names.is_empty(),
                Kind::Letter(letter) => parser.names.iter().any(|name| name.starts_with(letter)),
                _ => false,
            };
            if is_letter(self) {
                tuple.values = self.in_generators(summands)?;
            } else if self.sees(0, "([{") && !self.sees_residue() && !self.sees_arithmetic()? {
                self.bracketed(|parser| parser.coordinates(&mut tuple))?;
            } else {
                self.coordinates(&mut tuple)?;
                tuple.is_bare = true;
            }
            tuple.span = self.since(start);
            tuples.push(tuple);
            limits::GENERATOR_ENTRIES.check_estimate(tuples.len() as f64 * summands.len() as f64)?;
            while self.eat(",;") {}
            if !self.sees_coordinate()
                && (self.letter(0).is_none() || self.sees_pdf_close() || self.sees_naming())
            {
                return Ok(tuples);
            }
        }
    }

    fn in_generators(&mut self, summands: &[Summand]) -> Result<Vec<Integer>> {
        let (start, rank) = (self.at, summands.len());
        let coefficients = self.combination(rank)?.coordinates(rank);
        let coordinate = |(coefficient, summand): (Integer, &Summand)| match summand {
            Summand::Units(_) if coefficient.is_zero() => Ok(summand.identity()),
            Summand::Units(_) => {
                Err(Error::mismatch("An element of U(n) is written as a residue.").at(self.since(start)))
            }
            Summand::Cyclic(_) => Ok(coefficient),
        };
        coefficients.into_iter().zip(summands).map(coordinate).collect()
    }

    fn sees_coordinate(&self) -> bool {
        (self.peek() == Kind::Number || self.sees(0, "([{-+…")) && !self.sees_coset()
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
            && self.attempt(|parser| parser.bracketed(Self::number))?.is_some()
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
                    return Err(
                        Error::syntax("An element can have dots in one place only.").at(self.since(start))
                    );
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

    /// `3`, `[3]_6`, `3 mod 6` or `3 + 6Z`.
    fn coordinate(&mut self, tuple: &mut Tuple) -> Result<()> {
        let start = self.at;
        let value = if self.sees(0, "[") { self.bracketed(Self::number) } else { self.number() }?;
        let is_mod =
            self.sees(0, "/") && self.text[self.token(self.at).span()].ends_with(char::is_alphabetic);
        let modulus = if self.sees(0, "_") {
            self.index()?
        } else if self.pass_if(is_mod || (self.sees(0, "+") && self.letter(2) == Some('Z'))) {
            Some(self.digit_run().inspect(|_| _ = self.ideal_mark())?)
        } else {
            None
        };
        tuple.moduli.extend(modulus.map(|modulus| (tuple.values.len(), modulus)));
        tuple.values.push(value);
        tuple.tokens.push((start as u32, self.at as u32 - 1));
        limits::RANK.check(tuple.values.len())
    }

    /// Writes out the dots: a repeat up to this length, or a progression up to its last term.
    pub fn expand(&mut self, tuple: &mut Tuple, length: usize) -> Result<()> {
        let Some((place, token)) = tuple.dots.take() else { return Ok(()) };
        let unclear = || {
            Error::syntax("It is not clear what the dots stand for. Write (1, …, 1) or (1, 2, …, 9).")
                .at(self.token(token).span())
        };
        let (before, after) = tuple.values.split_at(place);
        let last = before.last().ok_or_else(unclear)?.clone();
        let stride = before.len().checked_sub(2).map(|earlier| &last - &before[earlier]);
        let (step, count) = match after.first() {
            None if stride.as_ref().is_some_and(|stride| !stride.is_zero()) => return Err(unclear()),
            Some(next) if *next != last => {
                let gap = next - &last;
                let step = stride.unwrap_or_else(|| gap.signum());
                if !divides(&step, &gap) || is_negative(&(&gap * &step)) {
                    return Err(unclear());
                }
                let count = usize::try_from(gap / &step - 1u8).unwrap_or(usize::MAX);
                (step, count)
            }
            _ => (Integer::ZERO, length.saturating_sub(tuple.values.len())),
        };
        if step.is_zero() && !after.is_empty() && tuple.values.len() == length + 1 {
            // In (1, …, 1) of length one, the two ends are the same coordinate.
            tuple.values.remove(place);
            tuple.tokens.remove(place);
            tuple.moduli.retain(|pair| pair.0 < place);
        }
        self.digits += count as f64 * (log10(&last) + log10(&step)).max(1.0);
        limits::RANK
            .check(count)
            .and(limits::TOTAL_DIGITS.check_estimate(self.digits))
            .map_err(|error| error.at(tuple.span.clone()))?;
        tuple.values.splice(place..place, (1..=count).map(|k| &last + &step * k));
        tuple.tokens.splice(place..place, std::iter::repeat_n((token as u32, token as u32), count));
        tuple.moduli.iter_mut().filter(|pair| pair.0 >= place).for_each(|pair| pair.0 += count);
        Ok(())
    }

    /// The reduced coordinates of a tuple that is an element of these summands.
    pub fn fit(&mut self, mut tuple: Tuple, summands: &[Summand]) -> Result<Vec<Integer>> {
        self.expand(&mut tuple, summands.len())?;
        let is_additive = summands.iter().all(|summand| matches!(summand, Summand::Cyclic(_)));
        if tuple.is_bare && is_additive && tuple.moduli.is_empty() && tuple.values == [Integer::ZERO] {
            return Ok(vec![Integer::ZERO; summands.len()]);
        }
        if tuple.values.len() != summands.len() {
            return Err(wrong_length(tuple.values.len(), summands.len()).at(tuple.span));
        }
        let span_of = |place: usize| match tuple.tokens.get(place) {
            Some(&(first, last)) => {
                self.token(first as usize).span().start..self.token(last as usize).span().end
            }
            None => tuple.span.clone(),
        };
        if let Some((place, typed)) =
            tuple.moduli.iter().find(|(place, typed)| summands[*place].modulus() != typed)
        {
            let message = format!(
                "This is a residue modulo {typed}, but its factor has the modulus {}.",
                summands[*place].modulus()
            );
            return Err(Error::mismatch(message).at(span_of(*place)));
        }
        let reduce = |(place, value)| {
            Summand::reduce(&summands[place], value).map_err(|error| error.at(span_of(place)))
        };
        tuple.values.iter().enumerate().map(reduce).collect()
    }
}

impl Tuple {
    /// Each coordinate as a tuple of its own.
    pub fn split(self) -> Vec<Self> {
        let mut moduli = self.moduli.into_iter().peekable();
        let single = |(place, (value, tokens))| Self {
            values: vec![value],
            tokens: vec![tokens],
            moduli: moduli.next_if(|pair| pair.0 == place).map(|pair| (0, pair.1)).into_iter().collect(),
            span: self.span.clone(),
            ..Self::default()
        };
        self.values.into_iter().zip(self.tokens).enumerate().map(single).collect()
    }
}
