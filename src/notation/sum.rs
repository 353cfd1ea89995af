//! A group while it is being read: summands, and the generators of what it is divided by.

use crate::algebra::arith::{Integer, log10};
use crate::algebra::group::Summand;
use crate::error::Result;
use crate::limits;

#[derive(Clone, Default)]
pub struct Sum {
    pub summands: Vec<Summand>,
    /// Each generator's first coordinate's place, and its coordinates from there on.
    pub generators: Vec<(usize, Vec<Integer>)>,
    /// Whether it was written as a quotient, even by nothing.
    pub is_quotient: bool,
}

impl Sum {
    pub fn of(summands: Vec<Summand>) -> Self {
        Self {
            summands,
            ..Self::default()
        }
    }

    pub fn cyclic(order: Integer) -> Self {
        Self::of(vec![Summand::Cyclic(order)])
    }

    pub fn free(rank: usize) -> Self {
        Self::of(vec![Summand::Cyclic(Integer::ZERO); rank])
    }

    /// The order, where this is one cyclic factor and no more.
    pub fn cyclic_order(&self) -> Option<&Integer> {
        match &self.summands[..] {
            [Summand::Cyclic(order)] if !self.is_quotient => Some(order),
            _ => None,
        }
    }

    pub fn divided_by(mut self, generators: Vec<Vec<Integer>>) -> Result<Self> {
        self.generators
            .extend(generators.into_iter().map(|generator| (0, generator)));
        self.is_quotient = true;
        self.check(1.0).map(|()| self)
    }

    pub fn append(&mut self, other: Self) -> Result<()> {
        let offset = self.summands.len();
        self.summands.extend(other.summands);
        self.generators.extend(
            other
                .generators
                .into_iter()
                .map(|(first, rest)| (first + offset, rest)),
        );
        self.is_quotient |= other.is_quotient;
        self.check(1.0)
    }

    /// The digits of all its numbers, with one at least for each.
    pub fn digits(&self) -> f64 {
        let numbers = self
            .summands
            .iter()
            .map(Summand::modulus)
            .chain(self.generators.iter().flat_map(|pair| &pair.1));
        numbers.map(|number| log10(number).max(1.0)).sum()
    }

    pub fn repeated(self, times: usize) -> Result<Self> {
        self.check(times as f64)?;
        let mut power = Self::default();
        for _ in 0..if self.summands.is_empty() { 0 } else { times } {
            power.append(self.clone())?;
        }
        Ok(power)
    }

    fn check(&self, times: f64) -> Result<()> {
        let rank = self.summands.len() as f64 * times;
        limits::RANK.check_estimate(rank)?;
        limits::GENERATOR_ENTRIES.check_estimate(rank * self.generators.len() as f64 * times)
    }

    /// Each generator with all its coordinates.
    pub fn full_generators(&mut self) -> Vec<Vec<Integer>> {
        let full = |(first, own): (usize, Vec<Integer>)| {
            let (before, after) = (&self.summands[..first], &self.summands[first + own.len()..]);
            before
                .iter()
                .map(Summand::identity)
                .chain(own)
                .chain(after.iter().map(Summand::identity))
                .collect()
        };
        std::mem::take(&mut self.generators)
            .into_iter()
            .map(full)
            .collect()
    }
}
