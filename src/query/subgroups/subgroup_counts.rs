//! Counts the subgroups of a finite group: in total, up to isomorphism, and up to automorphism.
//!
//! The type of a subgroup is its isomorphism class. An *enumeration* counts subgroups or types, and
//! can produce any one of them from its index. Each of its `count_tables` does the counting for one
//! Sylow subgroup.

use crate::algebra::arith::Integer;
use crate::algebra::arith::budget::Budget;
use crate::algebra::group::Group;
use crate::algebra::subgroup::Subgroup;
use crate::algebra::subgroup_enumeration::{
    EnumerationKind, SubgroupEnumeration, SubgroupFilter, WorkLimitAndCache,
};
use crate::algebra::subgroup_equivalence::automorphism_class_indices;
use crate::diagrams::lattice::MAX_DRAWABLE_PRIMES;
use crate::error::Result;

/// Individual subgroups are drawn and compared only if G has at most this many cyclic factors.
pub const MAX_RANK_TO_COMPARE: usize = 12;
/// Subgroups are counted up to automorphism only if each Sylow subgroup has at most this many
/// subgroups, or has cyclic factors that are all equal.
pub const MAX_CLASSIFIED_SUBGROUPS: usize = 130;

/// The enumerations of all the subgroups of a finite group, and of all their types.
pub struct SubgroupCounts {
    /// Has one entry for each subgroup. For ℤ₂ × ℤ₂, that makes five.
    pub enumeration: SubgroupEnumeration,
    /// Has one entry for each isomorphism type of subgroup. For ℤ₂ × ℤ₂, that makes three.
    pub types: SubgroupEnumeration,
}

impl SubgroupCounts {
    pub fn new(group: &Group, budget: &Budget) -> Result<Self> {
        let no_filter = SubgroupFilter::default();
        Self::from_subgroups(SubgroupEnumeration::new(
            group,
            &no_filter,
            EnumerationKind::Subgroups,
            budget,
        )?)
    }

    /// Counts the types too, given an unfiltered enumeration of the subgroups.
    pub fn from_subgroups(subgroups: SubgroupEnumeration) -> Result<Self> {
        // `WorkLimitAndCache` caches Gaussian binomial coefficients, and limits the work of this
        // one count. That limit is separate from the `Budget`, which covers factoring and matrices.
        let (no_filter, work_and_cache) =
            (SubgroupFilter::default(), &mut WorkLimitAndCache::default());
        // `filtered` builds another enumeration of the same group without factoring again. Here
        // nothing is filtered out, and only the kind changes, from subgroups to types.
        let types = subgroups.filtered(&no_filter, EnumerationKind::Types, work_and_cache)?;
        Ok(Self {
            enumeration: subgroups,
            types,
        })
    }

    /// Lists the subgroups of the Sylow subgroup at `prime_index`. The caller must first check that
    /// there are few enough to list.
    pub fn list_in_sylow(
        &self,
        group: &Group,
        prime_index: usize,
        budget: &Budget,
    ) -> Result<Vec<Subgroup>> {
        let enumeration = self.enumeration.restricted_to_prime(prime_index);
        // `page` takes an offset and a length, so this asks for the whole list. It gives each
        // subgroup as a basis, whose `rows` are the coordinates of independent generators.
        let bases = enumeration
            .page(&Integer::ZERO, &enumeration.count)?
            .into_iter();
        bases
            .map(|basis| Subgroup::from_rows(group, basis.rows, budget))
            .collect()
    }

    /// Returns the number of subgroups up to automorphism, or `None` if a limit is exceeded.
    pub fn count_up_to_automorphism(&self, group: &Group, budget: &Budget) -> Option<Integer> {
        let count_at_prime = |prime_index: usize| {
            let table = &self.enumeration.count_tables[prime_index];
            // `counting_problem` describes the Sylow p-subgroup whose subgroups the table counts.
            // Entry k of its `group_heights` is the number of cyclic factors of order greater than
            // pᵏ, so ℤ₂ × ℤ₈ has [2, 1, 1]. The first and last entries are equal exactly when all
            // the factors have the same order. In that case an automorphism takes any subgroup to
            // any isomorphic one, so it is enough to count the types.
            if table.counting_problem.group_heights.first()
                == table.counting_problem.group_heights.last()
            {
                return Some(self.types.count_tables[prime_index].count());
            }
            // Otherwise the subgroups must be listed. The limits on the number of primes and on the
            // rank are the same as for drawing them.
            if table.count() > MAX_CLASSIFIED_SUBGROUPS.into()
                || self.enumeration.count_tables.len() > MAX_DRAWABLE_PRIMES
                || group.factors().len() > MAX_RANK_TO_COMPARE
            {
                return None;
            }
            let subgroups = self.list_in_sylow(group, prime_index, budget).ok()?;
            // `automorphism_class_indices` gives each subgroup the number of its orbit, counting
            // from 0.
            let last_class = automorphism_class_indices(&subgroups, budget)
                .ok()?
                .into_iter()
                .max()?;
            Some(Integer::from(last_class + 1))
        };
        (0..self.enumeration.count_tables.len())
            .map(count_at_prime)
            .product()
    }
}
