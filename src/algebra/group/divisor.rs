//! The subgroup that a direct sum is divided by, with the cyclic factors of the quotient.

use super::direct_sum::{DirectSum, Precision};
use super::element::Element;
use super::naming::Naming;
use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, combine};
use crate::algebra::hermite::HermiteForm;
use crate::algebra::smith::{Decomposition, relation_matrix};
use crate::error::Result;

/// Among units, the least member of a coset is found by trying each, if there are no more than
/// this.
const MOST_MEMBERS: usize = 256;

#[derive(Debug)]
pub struct Divisor {
    pub generators: Vec<Element>,
    pub naming: Naming,
    pub form: HermiteForm,
    pub quotient: Decomposition,
    members: Option<Vec<Element>>,
}

impl PartialEq for Divisor {
    fn eq(&self, other: &Self) -> bool {
        self.form == other.form
    }
}

impl Eq for Divisor {}

impl Divisor {
    pub fn new(
        sum: &DirectSum,
        generators: Vec<Element>,
        naming: Naming,
        budget: &Budget,
    ) -> Result<Self> {
        let row = |x| Ok(sum.additive(x, Precision::Exact, budget)?.into_owned());
        let rows = generators.iter().map(row).collect::<Result<Vec<_>>>()?;
        let quotient = Decomposition::new(relation_matrix(sum.factors(), &rows)?, budget)?;
        let members = sum.has_units().then(|| sum.span(&generators, MOST_MEMBERS));
        Ok(Self {
            form: HermiteForm::new(sum.factors(), rows, budget)?,
            members: members.flatten(),
            generators,
            naming,
            quotient,
        })
    }

    /// The coset of an element of the sum, in the quotient's cyclic factors.
    pub fn project(&self, additive: &[Integer]) -> Vec<Integer> {
        combine(additive, &self.quotient.images, &self.quotient.orders)
    }

    /// The standard member of the coset with these coordinates in the quotient's cyclic factors.
    pub fn lift(&self, sum: &DirectSum, coset: &[Integer]) -> Element {
        let mut additive = combine(coset, &self.quotient.lifts, sum.factors());
        self.form.reduce(&mut additive);
        let x = sum.element_at(&additive);
        let others = self.members.iter().flatten();
        others.map(|member| sum.add(&x, member)).min().unwrap_or(x)
    }
}
