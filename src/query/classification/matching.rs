//! The abelian groups, up to isomorphism, that meet some conditions.

use super::groups_of_order::{GroupsOfOrder, default_formatter};
use crate::algebra::arith::Integer;
use crate::algebra::arith::budget::Budget;
use crate::algebra::classification::AbelianGroups;
use crate::algebra::group::InvariantFactors;
use crate::document::text;
use crate::error::{Error, Result};
use crate::limits;
use crate::query::collection::{Collection, CountAndList, MAX_SEARCHED_ITEMS};
use crate::query::conditions::{Condition, TypeProperty};
use crate::query::type_filter::{Candidates, TypeFilter};
use crate::query::view_link::ViewLink;
use crate::url::{Param, View};

/// The groups that meet these conditions on their isomorphism type. One of the conditions must fix
/// or bound the order.
pub struct MatchingGroups(pub Vec<Condition<TypeProperty>>);

impl MatchingGroups {
    /// Returns the groups that meet the conditions, and the number of groups that were tested.
    pub fn search(&self, budget: &Budget) -> Result<(Vec<InvariantFactors>, usize)> {
        let filter = TypeFilter::new(&self.0, Candidates::Groups, None, budget)?;
        let orders = match (filter.fixed_order(), filter.order_bound()) {
            (Some(order), _) => vec![order],
            (None, Some(bound)) => {
                // Each order has at least one group, so `MAX_CANDIDATES + 1` orders already exceed
                // the same limit in the loop below. The cap never hides a group from a result.
                let bound = usize::try_from(bound)
                    .unwrap_or(usize::MAX)
                    .min(MAX_SEARCHED_ITEMS + 1);
                (1..=bound).map(Integer::from).collect()
            }
            (None, None) => {
                return Err(Error::unsupported(
                    "Give the order of the groups, or an upper bound on it.",
                ));
            }
        };
        let (mut matches, mut candidate_count) = (Vec::new(), 0usize);
        for order in orders {
            let groups = AbelianGroups::of_order(order)?;
            candidate_count =
                candidate_count.saturating_add(groups.count().try_into().unwrap_or(usize::MAX));
            limits::MAX_EXERCISE_CANDIDATES.check(candidate_count)?;
            let all_groups = groups.page(0, groups.count())?;
            for factors in all_groups {
                if filter.accepts(&factors)? {
                    matches.push(factors);
                }
            }
        }
        Ok((matches, candidate_count))
    }
}

impl Collection for MatchingGroups {
    fn count_and_list(&self, max_members: usize, budget: &Budget) -> Result<CountAndList> {
        let formatter = default_formatter()?;
        let (groups, candidate_count) = self.search(budget)?;
        let reason = text!(
            "The fundamental theorem of finite abelian groups gives {} to check, up to \
             isomorphism.",
            formatter.count_with_noun(&candidate_count.into(), "group")
        );
        let listed_groups = groups.iter().take(max_members);
        Ok(CountAndList {
            listed_members: listed_groups
                .map(|factors| formatter.invariant_factors(factors))
                .collect(),
            ..CountAndList::new(&formatter, Some(groups.len().into()), reason)
        })
    }
}

/// All the groups of one order. They are counted by a formula, so there can be very many.
pub struct AllGroupsOfOrder {
    pub groups: GroupsOfOrder,
    /// The order as the user wrote it, for the link that opens it in the Group view.
    pub order_text: String,
}

impl Collection for AllGroupsOfOrder {
    fn count_and_list(&self, max_members: usize, _: &Budget) -> Result<CountAndList> {
        let of_order = &self.groups;
        let (count, mut reason) = (of_order.isomorphism_types.count(), of_order.explain_count());
        // The order may be written with symbolic primes, as in p²q.
        if of_order.has_symbolic_primes() {
            reason += " The letters stand for different primes.".into();
        }
        let indices: Vec<_> = (0..max_members)
            .map(Integer::from)
            .take_while(|index| *index < count)
            .collect();
        // Each group is given by a partition of each prime's exponent in the order.
        let format_both_decompositions = |group: &Vec<_>| match (
            of_order.invariant_decomposition(group),
            of_order.primary_decomposition(group),
        ) {
            (invariant, primary) if invariant == primary => invariant,
            (invariant, primary) => invariant + " ≅ ".into() + primary,
        };
        let group_text = format!("order {}", self.order_text);
        Ok(CountAndList {
            listed_members: of_order
                .isomorphism_types
                .partitions_of_groups_at(&indices)?
                .iter()
                .map(format_both_decompositions)
                .collect(),
            view_link: Some(ViewLink::showing_answer_at_top(
                View::Group,
                &[(Param::G, &group_text)],
            )),
            ..CountAndList::new(&of_order.formatter, Some(count), reason)
        })
    }
}
