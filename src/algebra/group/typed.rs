//! The group that every question is asked about.

use std::borrow::Cow;

use super::direct_sum::{DirectSum, Precision};
use super::element::Element;
use super::summand::Summand;
use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, unit_vector};
use crate::error::Result;
use crate::{limits, sorting};

/// A finitely generated abelian group, in the coordinates in which it was given.
///
/// ```
/// use abelia::Group;
///
/// let typed: Group = "ℤ/4ℤ × ℤ/6ℤ".parse()?;
/// assert_eq!(typed, Group::new([4, 6])?);
/// assert_eq!(typed.invariant_factors()?.to_string(), "C2 x C12");
/// # Ok::<(), abelia::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    sum: DirectSum,
}

impl From<DirectSum> for Group {
    fn from(sum: DirectSum) -> Self {
        Self { sum }
    }
}

impl Group {
    /// The direct sum of cyclic groups of these orders, in any order, with 0 for ℤ.
    pub fn new<N: Into<Integer>>(orders: impl IntoIterator<Item = N>) -> Result<Self> {
        let summands = within_reach(orders).map(Summand::Cyclic).collect();
        Ok(DirectSum::new(summands)?.into())
    }

    /// The orders of the cyclic factors as given, with 0 for ℤ. U(n) stands as its cyclic summands.
    pub fn factors(&self) -> &[Integer] {
        self.sum.factors()
    }

    /// Whether there is no factor ℤ.
    pub fn is_finite(&self) -> bool {
        !self.factors().iter().any(Integer::is_zero)
    }

    /// The element that generates each of the [`factors`](Self::factors).
    pub fn basis(&self) -> Result<Vec<Element>> {
        let rank = self.factors().len();
        limits::RESULT_ENTRIES.check(rank.saturating_mul(self.summands().len()))?;
        let generator = |place| self.element_at(&unit_vector(place, rank));
        Ok((0..rank).map(generator).collect())
    }

    /// The element with these coordinates, which may be negative or unreduced.
    pub fn element<N: Into<Integer>>(
        &self,
        coordinates: impl IntoIterator<Item = N>,
    ) -> Result<Element> {
        self.sum.element(within_reach(coordinates).collect())
    }

    /// The direct sum in whose coordinates the elements are typed.
    pub(crate) fn sum(&self) -> &DirectSum {
        &self.sum
    }

    pub(crate) fn summands(&self) -> &[Summand] {
        self.sum.summands()
    }

    pub(crate) fn has_units(&self) -> bool {
        self.sum.has_units()
    }

    /// The element with these coordinates in the cyclic factors.
    pub(crate) fn element_at(&self, additive: &[Integer]) -> Element {
        self.sum.element_at(additive)
    }

    /// An element's coordinates in the cyclic factors.
    pub(crate) fn additive<'a>(
        &self,
        x: &'a Element,
        budget: &Budget,
    ) -> Result<Cow<'a, [Integer]>> {
        self.sum.additive(x, Precision::Exact, budget)
    }

    /// [`additive`](Self::additive), each perhaps only up to a unit.
    pub(crate) fn additive_up_to_units<'a>(
        &self,
        x: &'a Element,
        budget: &Budget,
    ) -> Result<Cow<'a, [Integer]>> {
        self.sum.additive(x, Precision::UpToUnits, budget)
    }

    /// Every element of a finite group, in ascending order, unless there are more than `most`.
    pub(crate) fn elements(&self, most: usize) -> Option<Vec<Element>> {
        let mut count = 1usize;
        let mut radices = Vec::new();
        for order in self.factors() {
            let order = usize::try_from(order).ok().filter(|&order| order > 0)?;
            count = count.checked_mul(order).filter(|&count| count <= most)?;
            radices.push(order);
        }
        limits::RESULT_ENTRIES
            .check(count.saturating_mul(radices.len()))
            .ok()?;
        let element = |mut code: usize| {
            let digit = |&radix: &usize| {
                let digit = code % radix;
                code /= radix;
                Integer::from(digit)
            };
            self.element_at(&radices.iter().map(digit).collect::<Vec<_>>())
        };
        let mut elements: Vec<_> = (0..count).map(element).collect();
        sorting::sort_by(&mut elements, Ord::cmp);
        Some(elements)
    }
}

/// One number more than a group can have factors, so that an endless list meets the limit.
fn within_reach<N: Into<Integer>>(
    numbers: impl IntoIterator<Item = N>,
) -> impl Iterator<Item = Integer> {
    let most = limits::RANK.most as usize;
    numbers.into_iter().take(most + 1).map(N::into)
}
