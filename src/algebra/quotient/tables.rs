//! The paper's method as it stands: a table for each prime, with a column for each coordinate.

use crate::algebra::arith::Integer;
use crate::algebra::arith::budget::Budget;
use crate::algebra::erasing::{self, Column, Exponent};
use crate::algebra::group::invariants::Primary;
use crate::algebra::group::sylow::{SylowPart, free_gcd, sylow_parts};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::error::Result;

/// Column erasing for one base.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ErasingTable {
    /// A prime, or a number that resisted factoring.
    pub base: Integer,
    /// Whether the base is known to be prime.
    pub is_prime: bool,
    /// The columns as they start, sorted by f.
    pub columns: Vec<Column>,
    /// The number that is left in each column.
    pub kept: Vec<Exponent>,
}

impl ErasingTable {
    pub(crate) fn new(part: &SylowPart, element: usize) -> Self {
        let mut columns = part.columns(element);
        erasing::sort(&mut columns);
        let kept = erasing::turns(&columns).map(|turn| turn.kept()).collect();
        Self {
            base: part.base.clone(),
            is_prime: part.is_prime,
            columns,
            kept,
        }
    }

    /// The powers of the base in the quotient.
    pub(crate) fn primary(&self) -> Primary<'_> {
        Primary::new(&self.base, self.kept.iter().map(|&kept| (kept, 1)))
    }
}

/// The tables of G/⟨x⟩, by ascending base.
pub fn of(group: &Group, x: &Element, budget: &Budget) -> Result<Vec<ErasingTable>> {
    all(
        group.factors(),
        &group.additive_up_to_units(x, budget)?,
        budget,
    )
}

/// The same, for coordinates in the cyclic factors.
pub fn all(orders: &[Integer], x: &[Integer], budget: &Budget) -> Result<Vec<ErasingTable>> {
    let parts = sylow_parts(orders, &[x], budget)?.into_iter();
    Ok(parts.map(|part| ErasingTable::new(&part, 0)).collect())
}

/// The quotient by x, from its tables.
pub fn recombine(
    orders: &[Integer],
    x: &[Integer],
    tables: &[ErasingTable],
) -> Result<InvariantFactors> {
    let free_rank = orders.iter().filter(|order| order.is_zero()).count();
    let primary: Vec<_> = tables.iter().map(ErasingTable::primary).collect();
    InvariantFactors::from_primary(
        &primary,
        free_rank - usize::from(!free_gcd(orders, x).is_zero()),
    )
}
