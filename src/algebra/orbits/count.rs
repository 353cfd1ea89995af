//! Numbers that may be too long to multiply out, such as the size of an orbit or of Aut(G).

use std::ops::RangeInclusive;

use crate::algebra::arith::{Integer, log10, product};
use crate::error::Result;
use crate::limits;

/// A prime's share of a count: pᵃ · ∏ (1 − p⁻ᵏ), over every k of some ranges.
#[derive(Clone, Debug)]
pub struct Share {
    pub prime: Integer,
    pub exponent: u64,
    pub deficits: Vec<RangeInclusive<u64>>,
}

impl Share {
    /// Every k of the deficits.
    pub fn ks(&self) -> impl Iterator<Item = u64> {
        self.deficits.iter().cloned().flatten()
    }

    /// The a in the same number written as pᵃ · ∏ (pᵏ − 1).
    pub fn bare_exponent(&self) -> u64 {
        let sum =
            |ks: &RangeInclusive<u64>| (ks.start() + ks.end()) * (ks.end() + 1 - ks.start()) / 2;
        self.exponent - self.deficits.iter().map(sum).sum::<u64>()
    }
}

/// A count, as the product of its primes' shares.
#[derive(Clone, Debug, Default)]
pub struct Count(pub Vec<Share>);

impl Count {
    pub fn log10(&self) -> f64 {
        let share = |share: &Share| {
            let digits = log10(&share.prime);
            // Past k = 64, a deficit is too small for a float to notice.
            let ks = share
                .deficits
                .iter()
                .flat_map(|ks| *ks.start()..=(*ks.end()).min(64));
            share.exponent as f64 * digits
                + ks.map(|k| (1.0 - 10f64.powf(-digits * k as f64)).log10())
                    .sum::<f64>()
        };
        self.0.iter().map(share).sum()
    }

    /// The number itself.
    pub fn value(&self) -> Result<Integer> {
        limits::RESULT_DIGITS.check_estimate(self.log10())?;
        Ok(product(self.0.iter().flat_map(|share| {
            let deficits = share.ks().map(|k| share.prime.pow(k as usize) - 1u8);
            deficits.chain([share.prime.pow(share.bare_exponent() as usize)])
        })))
    }
}
