//! The homomorphism onto a quotient.

use super::answers::{read_diagonal, relations};
use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, combine};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::algebra::smith::Decomposition;
use crate::error::Result;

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
        combine(
            x,
            &self.images,
            &self.invariant_factors.iter().cloned().collect::<Vec<_>>(),
        )
    }
}

pub fn quotient_map(group: &Group, generators: &[Element], budget: &Budget) -> Result<QuotientMap> {
    let relations = relations(group, generators, budget)?;
    let Decomposition {
        orders,
        images,
        lifts,
    } = Decomposition::new(relations, budget)?;
    let rank = orders.len();
    Ok(QuotientMap {
        invariant_factors: read_diagonal(orders, rank),
        images,
        generators: lifts.iter().map(|lift| group.element_at(lift)).collect(),
    })
}
