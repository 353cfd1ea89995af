//! Subgroups, on the Hermite form.

use super::arith::budget::Budget;
use super::arith::{Integer, combine, product};
use super::group::{Element, Group, InvariantFactors};
use super::hermite::{Graph, HermiteForm};
use super::smith::{Decomposition, relation_matrix};
use crate::error::{Error, Result};

/// A subgroup of a [`Group`]. Two are equal when they have the same members.
///
/// ```
/// let group = abelia::Group::new([4, 8])?;
/// let h = group.subgroup(&[group.element([0, 2])?, group.element([0, 4])?])?;
/// assert_eq!(h, group.subgroup(&[group.element([0, 6])?])?);
/// assert_eq!(h.index(), Some(8.into()));
/// assert_eq!(h.invariant_factors()?.to_string(), "C4");
/// # Ok::<(), abelia::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subgroup {
    group: Group,
    /// In the group's cyclic factors.
    form: HermiteForm,
}

impl Subgroup {
    pub(crate) fn generated(
        group: &Group,
        generators: &[Element],
        budget: &Budget,
    ) -> Result<Self> {
        Self::spanned(group, group.additive_rows(generators, budget)?, budget)
    }

    /// The subgroup that some rows of coordinates in the cyclic factors generate.
    pub(crate) fn spanned(group: &Group, rows: Vec<Vec<Integer>>, budget: &Budget) -> Result<Self> {
        Ok(Self {
            form: HermiteForm::new(group.factors(), rows, budget)?,
            group: group.clone(),
        })
    }

    /// Generators that depend only on the subgroup, and not on how it was given.
    pub fn generators(&self) -> Vec<Element> {
        let rows = self.form.rows();
        rows.map(|row| self.group.element_at(&row)).collect()
    }

    /// The number of its cosets, or `None` if there are infinitely many.
    pub fn index(&self) -> Option<Integer> {
        Some(product(self.form.pivots().cloned())).filter(|index| !index.is_zero())
    }

    pub(crate) fn has_member(&self, x: &Element, budget: &Budget) -> Result<bool> {
        let x = self.group.additive(x, budget)?;
        Ok(self.form.contains(x.into_owned()))
    }

    /// Its invariant factors, and an element that generates each.
    pub(crate) fn structure(&self, budget: &Budget) -> Result<(InvariantFactors, Vec<Element>)> {
        let orders = self.group.factors();
        let rows: Vec<_> = self.form.rows().collect();
        // The relations among its generators are the kernel of ℤᵏ → G.
        let free = vec![Integer::ZERO; rows.len()];
        let relations = Graph::new(&free, orders, &rows, budget)?.kernel();
        let own = Decomposition::new(relation_matrix(&free, &relations)?, budget)?;
        let member = |lift: &Vec<Integer>| self.group.element_at(&combine(lift, &rows, orders));
        let basis = own.lifts.iter().map(member).collect();
        let chain = own.orders.into_iter().map(|order| (order, 1));
        Ok((InvariantFactors::from_chain(chain), basis))
    }

    pub(crate) fn join(&self, other: &Self, budget: &Budget) -> Result<Self> {
        self.require_same_group(other)?;
        let rows = self.form.rows().chain(other.form.rows());
        Self::spanned(&self.group, rows.collect(), budget)
    }

    /// The map (h, k) ↦ h + k on the generators of both has H ∩ K as the h of its kernel.
    pub(crate) fn meet(&self, other: &Self, budget: &Budget) -> Result<Self> {
        self.require_same_group(other)?;
        let orders = self.group.factors();
        let own: Vec<_> = self.form.rows().collect();
        let both: Vec<_> = own.iter().cloned().chain(other.form.rows()).collect();
        let free = vec![Integer::ZERO; both.len()];
        let kernel = Graph::new(&free, orders, &both, budget)?.kernel();
        let common = kernel.iter().map(|pair| combine(pair, &own, orders));
        Self::spanned(&self.group, common.collect(), budget)
    }

    fn require_same_group(&self, other: &Self) -> Result<()> {
        if self.group == other.group {
            Ok(())
        } else {
            Err(Error::mismatch("These are subgroups of different groups."))
        }
    }
}
