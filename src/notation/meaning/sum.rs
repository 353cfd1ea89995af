//! A group while it is being evaluated: summands, and the generators of what it is divided by.

use crate::algebra::arith::{Integer, log10};
use crate::algebra::group::Summand;
use crate::error::Result;
use crate::limits;

#[derive(Clone)]
pub struct Generator {
    /// The place of its first coordinate. It is the identity outside its own.
    pub first: usize,
    pub coordinates: Vec<Integer>,
    /// Whether it stood before the last slash.
    pub is_inherited: bool,
}

#[derive(Clone, Default)]
pub struct Sum {
    pub summands: Vec<Summand>,
    pub generators: Vec<Generator>,
    /// Whether it was written as a quotient, even by nothing.
    pub is_quotient: bool,
    /// The places of the summands whose generators have names, with those names.
    pub names: Vec<(usize, String)>,
    /// Whether it has relations that were written as products.
    pub is_multiplicative: bool,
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
            .extend(generators.into_iter().map(|coordinates| Generator {
                first: 0,
                coordinates,
                is_inherited: false,
            }));
        self.is_quotient = true;
        self.check(1.0).map(|()| self)
    }

    pub fn append(&mut self, mut other: Self) -> Result<()> {
        let offset = self.summands.len();
        other
            .generators
            .iter_mut()
            .for_each(|own| own.first += offset);
        other
            .names
            .iter_mut()
            .for_each(|(place, _)| *place += offset);
        self.summands.append(&mut other.summands);
        self.generators.append(&mut other.generators);
        self.names.append(&mut other.names);
        self.is_quotient |= other.is_quotient;
        self.is_multiplicative |= other.is_multiplicative;
        self.check(1.0)
    }

    /// The digits of all its numbers, with one at least for each.
    pub fn digits(&self) -> f64 {
        let moduli = self.summands.iter().map(Summand::modulus);
        let coordinates = self.generators.iter().flat_map(|own| &own.coordinates);
        let names = self.names.iter().map(|(_, name)| name.len() as f64);
        moduli
            .chain(coordinates)
            .map(|number| log10(number).max(1.0))
            .chain(names)
            .sum()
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

    /// Takes out the generators, each with all its coordinates.
    pub fn full_generators(&mut self) -> Vec<Vec<Integer>> {
        let full = |own: Generator| {
            if own.coordinates.len() == self.summands.len() {
                return own.coordinates;
            }
            let mut all: Vec<_> = self.summands.iter().map(Summand::identity).collect();
            all.splice(
                own.first..own.first + own.coordinates.len(),
                own.coordinates,
            );
            all
        };
        std::mem::take(&mut self.generators)
            .into_iter()
            .map(full)
            .collect()
    }
}
