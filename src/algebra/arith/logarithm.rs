//! Orders and discrete logarithms in a cyclic group of residues.

use rustc_hash::FxHashMap;

use super::budget::Effort;
use super::factor::Factor;
use super::integer::{Integer, bits, idempotent, inverse, power_mod, reduce};
use crate::error::{Error, Result};

/// A cyclic group of residues, whose order is factored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cycle {
    pub modulus: Integer,
    pub generator: Integer,
    pub order: Integer,
    pub primes: Vec<Factor>,
}

impl Cycle {
    /// A power, paid for from the effort.
    pub fn power(
        &self,
        base: &Integer,
        exponent: &Integer,
        effort: &mut Effort,
    ) -> Result<Integer> {
        self.pay(bits(exponent), effort)?;
        Ok(power_mod(base, exponent, &self.modulus))
    }

    fn pay(&self, multiplications: usize, effort: &mut Effort) -> Result<()> {
        let message = "This needs a discrete logarithm in U(n) that is past the limit on effort.";
        effort
            .afford(multiplications, &self.modulus)
            .then_some(())
            .ok_or_else(|| Error::limit(message))
    }

    /// The index of ⟨residue⟩, which is its logarithm up to a unit.
    pub fn index(&self, residue: &Integer, effort: &mut Effort) -> Result<Integer> {
        let mut index = Integer::ONE;
        for Factor { base, exponent, .. } in &self.primes {
            let mut part = self.power(
                residue,
                &(&self.order / base.pow(*exponent as usize)),
                effort,
            )?;
            let mut spare = *exponent as usize;
            while spare > 0 && !part.is_one() {
                part = self.power(&part, base, effort)?;
                spare -= 1;
            }
            index *= base.pow(spare);
        }
        Ok(index)
    }

    /// The k with generatorᵏ = residue, by Pohlig and Hellman's reduction to prime orders.
    pub fn logarithm(&self, residue: &Integer, effort: &mut Effort) -> Result<Integer> {
        let backwards = inverse(&self.generator, &self.modulus);
        let mut logarithm = Integer::ZERO;
        for Factor {
            base: prime,
            exponent,
            ..
        } in &self.primes
        {
            let root = self.power(&self.generator, &(&self.order / prime), effort)?;
            let (mut known, mut place) = (Integer::ZERO, Integer::ONE);
            for _ in 0..*exponent {
                let unknown = residue * self.power(&backwards, &known, effort)?;
                let target = self.power(&unknown, &(&self.order / &place / prime), effort)?;
                known += self.digit(&root, &target, prime, effort)? * &place;
                place *= prime;
            }
            logarithm += known * idempotent(&place, &self.order);
        }
        Ok(reduce(&logarithm, &self.order))
    }

    /// The k < prime with rootᵏ = target, by baby steps and giant steps.
    fn digit(
        &self,
        root: &Integer,
        target: &Integer,
        prime: &Integer,
        effort: &mut Effort,
    ) -> Result<Integer> {
        if target.is_one() {
            return Ok(Integer::ZERO);
        }
        let stride = usize::try_from(prime.nth_root(2) + 1u8).unwrap_or(usize::MAX);
        // A step costs a table entry as well as a product.
        self.pay(stride.saturating_mul(16), effort)?;
        let walk = |start: Integer, step: Integer| {
            std::iter::successors(Some(start), move |x| Some(x * &step % &self.modulus))
                .take(stride)
        };
        let babies: FxHashMap<Integer, usize> = walk(Integer::ONE, root.clone()).zip(0..).collect();
        let giant = inverse(
            &power_mod(root, &stride.into(), &self.modulus),
            &self.modulus,
        );
        walk(target.clone(), giant)
            .zip(0usize..)
            .find_map(|(x, giants)| Some(Integer::from(giants) * stride + *babies.get(&x)?))
            .ok_or_else(|| Error::mismatch("This residue is not a unit."))
    }
}
