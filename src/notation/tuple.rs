//! Coordinates as they were typed, and how they become an element of the group.

use std::ops::Range;

use super::lexer::Gap;
use super::parser::Parser;
use crate::algebra::arith::{Integer, divides, is_negative, log10};
use crate::algebra::group::{Summand, wrong_length};
use crate::error::{Error, Result};
use crate::limits;

/// Coordinates as they were typed, before they are held against the group.
#[derive(Default)]
pub struct Tuple {
    pub values: Vec<Integer>,
    /// Where each value starts and ends, in tokens.
    pub tokens: Vec<(u32, u32)>,
    /// The places and moduli of coordinates written as `[3]_6`.
    pub moduli: Vec<(usize, Integer)>,
    /// The place of the dots, and their token.
    pub dots: Option<(usize, usize)>,
    pub span: Range<usize>,
    /// Whether it was bare numbers, with no brackets of its own.
    pub is_bare: bool,
}

impl Parser<'_> {
    /// Rows of a table, each as long as an element, are one element each.
    pub fn by_lines(&self, tuple: Tuple, length: usize) -> Vec<Tuple> {
        let starts_line = |&(first, _): &(u32, u32)| self.token(first as usize).gap == Gap::Line;
        let is_table = length > 1
            && tuple.dots.is_none()
            && tuple.values.len() > length
            && tuple.tokens.len() == tuple.values.len()
            && (tuple.tokens.iter().enumerate().skip(1))
                .all(|(place, tokens)| starts_line(tokens) == place.is_multiple_of(length));
        if is_table {
            tuple.split(length)
        } else {
            vec![tuple]
        }
    }

    /// Writes out the dots: a repeat up to this length, or a progression up to its last term.
    pub fn expand(&mut self, tuple: &mut Tuple, length: usize) -> Result<()> {
        let Some((place, token)) = tuple.dots.take() else {
            return Ok(());
        };
        let unclear = || {
            Error::syntax(
                "It is not clear what the dots stand for. Write (1, …, 1) or (1, 2, …, 9).",
            )
            .at(self.token(token).span())
        };
        let (before, after) = tuple.values.split_at(place);
        let last = before.last().ok_or_else(unclear)?.clone();
        let stride = before
            .len()
            .checked_sub(2)
            .map(|earlier| &last - &before[earlier]);
        let (step, count) = match after.first() {
            None if stride.as_ref().is_some_and(|stride| !stride.is_zero()) => {
                return Err(unclear());
            }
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
        tuple
            .values
            .splice(place..place, (1..=count).map(|k| &last + &step * k));
        tuple.tokens.splice(
            place..place,
            std::iter::repeat_n((token as u32, token as u32), count),
        );
        tuple
            .moduli
            .iter_mut()
            .filter(|pair| pair.0 >= place)
            .for_each(|pair| pair.0 += count);
        Ok(())
    }

    /// The reduced coordinates of a tuple that is an element of these summands.
    pub fn fit(&mut self, mut tuple: Tuple, summands: &[Summand]) -> Result<Vec<Integer>> {
        self.expand(&mut tuple, summands.len())?;
        let is_additive = summands
            .iter()
            .all(|summand| matches!(summand, Summand::Cyclic(_)));
        if tuple.is_bare
            && is_additive
            && tuple.moduli.is_empty()
            && tuple.values == [Integer::ZERO]
        {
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
        if let Some((place, typed)) = tuple
            .moduli
            .iter()
            .find(|(place, typed)| summands[*place].modulus() != typed)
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
    /// Each run of so many coordinates as a tuple of its own.
    pub fn split(self, length: usize) -> Vec<Self> {
        let mut moduli = self.moduli.into_iter().peekable();
        let part = |(index, (values, tokens)): (usize, (&[_], &[_]))| Self {
            values: values.to_vec(),
            tokens: tokens.to_vec(),
            moduli: std::iter::from_fn(|| moduli.next_if(|pair| pair.0 / length == index))
                .map(|(place, modulus)| (place % length, modulus))
                .collect(),
            span: self.span.clone(),
            ..Self::default()
        };
        self.values
            .chunks(length)
            .zip(self.tokens.chunks(length))
            .enumerate()
            .map(part)
            .collect()
    }
}
