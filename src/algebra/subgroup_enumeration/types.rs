//! The type (isomorphism class) of a subgroup, stored as a Young diagram for each prime.
//!
//! The diagram at p has a row of e *boxes* for each cyclic factor of order pᵉ, and is stored as the
//! heights of its *columns*. So column i, counted from 1, has the number of factors of order at
//! least pⁱ as its height. For example, ℤ₈ × ℤ₂ has rows of 3 and 1 boxes, and the heights 2, 1, 1.
//!
//! A `tables` argument has one `CountTable` for each prime, with the whole group's column heights.

use std::collections::BTreeMap;

use super::count_table::CountTable;
use super::gaussian::{BirkhoffTerm, WorkLimitAndCache};
use crate::algebra::arith::{Integer, divide_out, product};
use crate::algebra::group::InvariantFactors;
use crate::algebra::group::invariants::PrimaryComponent;
use crate::error::Result;

/// A subgroup's column heights, as one list for each prime. Each list is padded with zeros to the
/// number of columns that the whole group has at that prime.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SubgroupType(pub Vec<Vec<usize>>);

/// Returns the heights of the first `count` columns of a finite group at the prime p.
pub fn column_heights_for_prime(
    p: &Integer,
    factors: &InvariantFactors,
    count: usize,
) -> Vec<usize> {
    let mut columns = vec![0; count];
    for (factor, copies) in factors.runs().iter().filter(|run| !run.0.is_zero()) {
        let exponent = divide_out(&mut factor.clone(), p) as usize;
        columns
            .iter_mut()
            .take(exponent)
            .for_each(|height| *height += copies);
    }
    columns
}

impl SubgroupType {
    /// Returns the type of the group with these invariant factors. Any primes and columns that
    /// `tables` does not have are dropped.
    pub fn of(factors: &InvariantFactors, tables: &[CountTable]) -> Self {
        let columns = |table: &CountTable| {
            column_heights_for_prime(
                &table.prime,
                factors,
                table.counting_problem.group_heights.len(),
            )
        };
        Self(tables.iter().map(columns).collect())
    }

    pub fn invariant_factors<'a>(
        &self,
        primes: impl IntoIterator<Item = &'a Integer>,
    ) -> Result<InvariantFactors> {
        let primary_component = |(columns, p): (&Vec<usize>, &'a Integer)| {
            let mut counts = BTreeMap::new();
            for (i, height) in columns.iter().enumerate() {
                let multiplicity = height - columns.get(i + 1).unwrap_or(&0);
                counts.extend((multiplicity > 0).then_some((i as u32 + 1, multiplicity)));
            }
            PrimaryComponent { base: p, counts }
        };
        InvariantFactors::from_primary(
            &self
                .0
                .iter()
                .zip(primes)
                .map(primary_component)
                .collect::<Vec<_>>(),
            0,
        )
    }

    /// Returns the number of prime factors of the subgroup's order, counted with multiplicity.
    pub fn prime_factor_count(&self) -> usize {
        self.0.iter().flatten().sum()
    }

    pub fn order<'a>(&self, primes: impl IntoIterator<Item = &'a Integer>) -> Integer {
        product(
            self.0
                .iter()
                .zip(primes)
                .map(|(columns, p)| p.pow(columns.iter().sum())),
        )
    }

    /// Returns whether a group of this type has a subgroup of the type `other`.
    pub fn includes(&self, other: &Self) -> bool {
        self.0
            .iter()
            .flatten()
            .zip(other.0.iter().flatten())
            .all(|(height, other_height)| height >= other_height)
    }

    /// The number of subgroups of this type is a product with one factor for each column
    /// (Birkhoff's formula). Yields those factors, each with its prime.
    pub fn birkhoff_factors<'a>(
        &'a self,
        tables: &'a [CountTable],
    ) -> impl Iterator<Item = (&'a Integer, BirkhoffTerm)> {
        self.0.iter().zip(tables).flat_map(|(columns, table)| {
            let group_heights = &table.counting_problem.group_heights;
            let next_height = |i: usize| columns.get(i + 1).copied().unwrap_or(0);
            (0..columns.len()).map(move |i| {
                (
                    &table.prime,
                    BirkhoffTerm::new(group_heights[i], columns[i], next_height(i)),
                )
            })
        })
    }

    /// Returns how many subgroups have this type.
    pub fn count(
        &self,
        tables: &[CountTable],
        counting: &mut WorkLimitAndCache,
    ) -> Result<Integer> {
        self.birkhoff_factors(tables)
            .try_fold(Integer::ONE, |count, (p, factor)| {
                let factor = counting.evaluate_column_factor(p, factor)?;
                counting.multiply(&count, &factor)
            })
    }

    /// Yields the types of subgroups that have one more box if `is_larger`, or else one fewer.
    pub fn neighbours<'a>(
        &'a self,
        tables: &'a [CountTable],
        is_larger: bool,
    ) -> impl Iterator<Item = Self> {
        self.changes_by_one_box(tables, is_larger)
            .map(|(prime_index, i, height)| {
                let mut neighbour = self.clone();
                neighbour.0[prime_index][i] = height;
                neighbour
            })
    }

    /// Returns the number of types that have one more box or one fewer.
    pub fn neighbour_count(&self, tables: &[CountTable]) -> usize {
        self.changes_by_one_box(tables, true).count()
            + self.changes_by_one_box(tables, false).count()
    }

    /// Yields the index of the prime, the index of the column and its new height, for each way to
    /// add a box if `is_larger`, or else to remove one.
    fn changes_by_one_box<'a>(
        &'a self,
        tables: &'a [CountTable],
        is_larger: bool,
    ) -> impl Iterator<Item = (usize, usize, usize)> {
        let column_indices = self
            .0
            .iter()
            .enumerate()
            .flat_map(|(prime_index, columns)| (0..columns.len()).map(move |i| (prime_index, i)));
        column_indices.filter_map(move |(prime_index, i)| {
            let columns = &self.0[prime_index];
            let height = columns[i].checked_add_signed(if is_larger { 1 } else { -1 })?;
            let max_height = i
                .checked_sub(1)
                .map_or(usize::MAX, |before| columns[before]);
            let min_height = columns.get(i + 1).copied().unwrap_or(0);
            (min_height..=max_height.min(tables[prime_index].counting_problem.group_heights[i]))
                .contains(&height)
                .then_some((prime_index, i, height))
        })
    }
}
