//! A group as it was typed, its elements and its normal forms.

mod element;
pub mod invariants;
pub mod sylow;
pub mod units;

use std::sync::Arc;

pub use element::{Element, wrong_length};
pub use invariants::InvariantFactors;
use units::Units;

use crate::algebra::arith::{Integer, is_negative};
use crate::error::{Error, Result};
use crate::limits;

/// What one coordinate ranges over.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Summand {
    /// The integers modulo this number; 0 gives ℤ.
    Cyclic(Integer),
    /// U(n), written multiplicatively.
    Units(Arc<Units>),
}

impl Summand {
    /// The number that its coordinate is reduced by.
    pub fn modulus(&self) -> &Integer {
        match self {
            Self::Cyclic(order) => order,
            Self::Units(units) => &units.modulus,
        }
    }

    /// How many cyclic factors it has.
    pub fn rank(&self) -> usize {
        match self {
            Self::Cyclic(_) => 1,
            Self::Units(units) => units.orders().count(),
        }
    }
}

/// A finitely generated abelian group, as a direct sum in the order in which it was given.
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
    summands: Vec<Summand>,
    /// The summands' cyclic orders. They differ from the moduli only where there is a U(n).
    factors: Vec<Integer>,
    has_units: bool,
}

impl Group {
    /// The direct sum of cyclic groups of these orders, in any order, with 0 for ℤ.
    pub fn new<N: Into<Integer>>(orders: impl IntoIterator<Item = N>) -> Result<Self> {
        let within_reach = orders.into_iter().take(limits::RANK.most as usize + 1);
        Self::from_summands(
            within_reach
                .map(|order| Summand::Cyclic(order.into()))
                .collect(),
        )
    }

    pub(crate) fn from_summands(summands: Vec<Summand>) -> Result<Self> {
        limits::RANK.check_estimate(summands.iter().map(|summand| summand.rank() as f64).sum())?;
        crate::algebra::arith::check_numbers(summands.iter().map(Summand::modulus))?;
        let mut factors = Vec::with_capacity(summands.len());
        for summand in &summands {
            match summand {
                Summand::Cyclic(order) if is_negative(order) => return Err(negative_order()),
                Summand::Cyclic(order) => factors.push(order.clone()),
                Summand::Units(units) => factors.extend(units.orders().cloned()),
            }
        }
        let has_units = summands
            .iter()
            .any(|summand| matches!(summand, Summand::Units(_)));
        Ok(Self {
            summands,
            factors,
            has_units,
        })
    }

    /// The orders of the cyclic factors as given, with 0 for ℤ. U(n) stands as its cyclic summands.
    pub fn factors(&self) -> &[Integer] {
        &self.factors
    }

    /// Whether there is no factor ℤ.
    pub fn is_finite(&self) -> bool {
        !self.factors.iter().any(Integer::is_zero)
    }

    /// The element that generates each of the [`factors`](Self::factors).
    pub fn basis(&self) -> Result<Vec<Element>> {
        let rank = self.factors.len();
        limits::RESULT_ENTRIES.check(rank.saturating_mul(self.summands.len()))?;
        let unit = |j| (0..rank).map(|i| u8::from(i == j).into()).collect();
        Ok((0..rank).map(|j| self.element_at(unit(j))).collect())
    }

    pub(crate) fn summands(&self) -> &[Summand] {
        &self.summands
    }

    pub(crate) fn has_units(&self) -> bool {
        self.has_units
    }
}

pub fn negative_order() -> Error {
    Error::syntax("The order of a cyclic group cannot be negative.")
}
