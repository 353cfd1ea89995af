//! The isomorphism type of a group: its invariant factors.

use std::collections::BTreeMap;
use std::fmt;

use crate::algebra::arith::{Integer, log10, product};
use crate::algebra::erasing::Exponent;
use crate::error::Result;
use crate::limits;

/// The invariant factors d₁ | d₂ | …, ascending, without 1s, and with a 0 for each ℤ last.
///
/// Two groups are isomorphic exactly when these are equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct InvariantFactors {
    /// Each distinct factor with how often it occurs, which is never 0 times.
    runs: Vec<(Integer, usize)>,
}

/// The powers of one base in a direct sum: how often each exponent occurs.
#[derive(Clone, Debug)]
pub struct Primary<'a> {
    pub base: &'a Integer,
    pub counts: BTreeMap<u32, usize>,
}

impl<'a> Primary<'a> {
    /// Counts the exponents that give a finite, non-trivial factor.
    pub fn new(base: &'a Integer, exponents: impl IntoIterator<Item = (Exponent, usize)>) -> Self {
        let mut counts = BTreeMap::new();
        for (exponent, count) in exponents {
            if let Some(exponent) = exponent
                .finite()
                .filter(|&exponent| exponent > 0 && count > 0)
            {
                *counts.entry(exponent).or_default() += count;
            }
        }
        Self { base, counts }
    }
}

impl InvariantFactors {
    /// From factors, with their multiplicities, each of which divides the next.
    pub(crate) fn from_chain(chain: impl IntoIterator<Item = (Integer, usize)>) -> Self {
        let mut runs: Vec<(Integer, usize)> = Vec::new();
        for (factor, count) in chain {
            match runs.last_mut() {
                _ if count == 0 || factor.is_one() => {}
                Some(last) if last.0 == factor => last.1 += count,
                _ => runs.push((factor, count)),
            }
        }
        Self { runs }
    }

    /// Recombines the powers of coprime bases: the largest of each multiply to the last factor.
    pub(crate) fn from_primary(parts: &[Primary], free_rank: usize) -> Result<Self> {
        // What the last k factors have beyond the one before them, for each k where that is not 1.
        let mut rises: BTreeMap<usize, Vec<Integer>> = BTreeMap::new();
        for part in parts {
            let (mut tail, mut below): (usize, u32) = (part.counts.values().sum(), 0);
            for (&exponent, count) in &part.counts {
                rises
                    .entry(tail)
                    .or_default()
                    .push(part.base.pow((exponent - below) as usize));
                (tail, below) = (tail - count, exponent);
            }
        }
        let digits = rises
            .values()
            .zip(1..)
            .map(|(rise, runs)| rise.iter().map(log10).sum::<f64>() * f64::from(runs));
        limits::RESULT_DIGITS.check_estimate(digits.sum())?;
        let (mut runs, mut factor) = (Vec::new(), Integer::ONE);
        while let Some((tail, rise)) = rises.pop_last() {
            factor *= product(rise);
            runs.push((
                factor.clone(),
                tail - rises.last_key_value().map_or(0, |(next, _)| *next),
            ));
        }
        runs.push((Integer::ZERO, free_rank));
        Ok(Self::from_chain(runs))
    }

    /// Each distinct factor, with how often it occurs.
    pub fn runs(&self) -> &[(Integer, usize)] {
        &self.runs
    }

    /// The factors, one by one.
    pub fn iter(&self) -> impl Iterator<Item = &Integer> {
        self.runs
            .iter()
            .flat_map(|(factor, count)| std::iter::repeat_n(factor, *count))
    }

    /// How many factors there are: the least number of generators.
    pub fn rank(&self) -> usize {
        self.runs.iter().map(|(_, count)| count).sum()
    }

    /// Whether one element generates the group.
    pub fn is_cyclic(&self) -> bool {
        self.rank() <= 1
    }

    /// The largest order of an element, or `None` for an infinite group.
    pub fn exponent(&self) -> Option<Integer> {
        match self.runs.last() {
            None => Some(Integer::ONE),
            Some((last, _)) if last.is_zero() => None,
            Some((last, _)) => Some(last.clone()),
        }
    }

    /// The number of elements, or `None` for an infinite group.
    pub fn order(&self) -> Result<Option<Integer>> {
        if self.free_rank() > 0 {
            return Ok(None);
        }
        self.torsion_order().map(Some)
    }

    /// The order of the finite part.
    pub(crate) fn torsion_order(&self) -> Result<Integer> {
        limits::RESULT_DIGITS.check_estimate(self.log10_order())?;
        let finite = self.runs.iter().filter(|(factor, _)| !factor.is_zero());
        Ok(product(finite.map(|(factor, count)| factor.pow(*count))))
    }

    pub(crate) fn free_rank(&self) -> usize {
        self.runs
            .last()
            .filter(|(last, _)| last.is_zero())
            .map_or(0, |(_, count)| *count)
    }

    /// log₁₀ of the order of the finite part.
    pub(crate) fn log10_order(&self) -> f64 {
        self.runs
            .iter()
            .map(|(factor, count)| log10(factor) * *count as f64)
            .sum()
    }
}

impl fmt::Display for InvariantFactors {
    /// Text that parses as this group, such as `C2 x C8^2 x Z`.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.runs.is_empty() {
            return out.write_str("C1");
        }
        for (index, (factor, count)) in self.runs.iter().enumerate() {
            out.write_str(if index == 0 { "" } else { " x " })?;
            if factor.is_zero() {
                out.write_str("Z")?;
            } else {
                write!(out, "C{factor}")?;
            }
            if *count > 1 {
                write!(out, "^{count}")?;
            }
        }
        Ok(())
    }
}
