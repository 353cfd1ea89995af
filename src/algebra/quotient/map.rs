//! The homomorphism onto a quotient, read off the column operations of the Smith reduction.

use super::read_diagonal;
use crate::algebra::arith::{Integer, gcd, inverse, is_negative, reduce};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::algebra::smith::matrix::{Axis, Operation};
use crate::algebra::smith::reduction::{Observer, Step};
use crate::algebra::smith::{self, Matrix};
use crate::error::Result;

/// Up to this order, every unit is tried in search of the smallest coefficients.
const TIDIED: u32 = 1000;

/// A homomorphism from a group onto the sum of a quotient's invariant factors.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct QuotientMap {
    /// The quotient.
    pub invariant_factors: InvariantFactors,
    /// The image of each factor's generator, with a coordinate for each invariant factor.
    pub images: Vec<Vec<Integer>>,
    /// For each invariant factor, an element that maps to its generator.
    pub generators: Vec<Element>,
}

impl QuotientMap {
    /// The image of the element with these coordinates in the cyclic factors.
    pub(crate) fn apply(&self, x: &[Integer]) -> Vec<Integer> {
        let coordinate = |(k, order)| {
            reduce(
                &x.iter()
                    .zip(&self.images)
                    .map(|(a, image)| a * &image[k])
                    .sum(),
                order,
            )
        };
        self.invariant_factors
            .iter()
            .enumerate()
            .map(coordinate)
            .collect()
    }
}

/// V and V⁻¹, as the column operations build them.
struct ChangeOfBasis {
    forward: Matrix,
    backward: Matrix,
}

impl Observer for ChangeOfBasis {
    fn observe(&mut self, step: &Step) -> Result<u64> {
        if step.axis == Axis::Row {
            return Ok(0);
        }
        let undone = match &step.operation {
            Operation::Add {
                target,
                source,
                factor,
            } => Operation::Add {
                target: *source,
                source: *target,
                factor: -factor,
            },
            involution => involution.clone(),
        };
        Ok(self.forward.apply(Axis::Column, &step.operation)
            + self.backward.apply(Axis::Row, &undone))
    }
}

impl Group {
    /// The map onto the quotient by the subgroup that some elements generate.
    pub fn quotient_map(&self, generators: &[Element]) -> Result<QuotientMap> {
        let rank = self.factors().len();
        let relations = self.relations(generators)?;
        let mut basis = ChangeOfBasis {
            forward: Matrix::identity(rank)?,
            backward: Matrix::identity(rank)?,
        };
        let invariant_factors = read_diagonal(smith::reduce(relations, &mut basis)?, rank);
        let (mut images, mut generators) = (vec![Vec::new(); rank], Vec::new());
        let trivial = rank - invariant_factors.rank();
        for ((k, coset), order) in basis
            .backward
            .rows()
            .enumerate()
            .skip(trivial)
            .zip(invariant_factors.iter())
        {
            let coefficients: Vec<_> = basis
                .forward
                .rows()
                .map(|row| reduce(&row[k], order))
                .collect();
            let unit = tidiest_unit(&coefficients, order);
            images
                .iter_mut()
                .zip(coefficients)
                .for_each(|(image, c)| image.push(reduce(&(c * &unit), order)));
            let undo = if order.is_zero() {
                unit
            } else {
                inverse(&unit, order)
            };
            generators.push(self.element_at(coset.iter().map(|c| c * &undo).collect()));
        }
        Ok(QuotientMap {
            invariant_factors,
            images,
            generators,
        })
    }
}

/// The unit that scales a coordinate's formula to the one a person would write.
fn tidiest_unit(coefficients: &[Integer], order: &Integer) -> Integer {
    if order.is_zero() {
        let leads_with_minus = coefficients
            .iter()
            .find(|c| !c.is_zero())
            .is_some_and(is_negative);
        return if leads_with_minus {
            Integer::NEG_ONE
        } else {
            Integer::ONE
        };
    }
    let candidates = u32::try_from(order)
        .ok()
        .filter(|&order| order <= TIDIED && coefficients.len() <= 16)
        .unwrap_or(0);
    let units = (1..candidates)
        .map(Integer::from)
        .filter(|unit| gcd(unit, order).is_one());
    units
        .min_by_key(|unit| {
            coefficients
                .iter()
                .map(|c| c * unit % order)
                .sum::<Integer>()
        })
        .unwrap_or(Integer::ONE)
}
