//! A subgroup that is typed as the set of its members.

use super::sum::Sum;
use crate::algebra::group::{Element, Group};
use crate::error::{Error, Result};
use crate::{limits, sorting};

/// A few generators of a subgroup that is given by all its members.
pub fn closed(mut listed: Sum) -> Result<Sum> {
    let group = Group::from(crate::algebra::group::DirectSum::new(
        listed.summands.clone(),
    )?);
    let members = listed
        .full_generators()
        .into_iter()
        .map(|member| group.element(member));
    let mut members = members.collect::<Result<Vec<_>>>()?;
    sorting::sort_by(&mut members, Ord::cmp);
    members.dedup();
    let not_closed = || {
        Error::mismatch(
            "This set is not a subgroup. For the subgroup that it generates, put it in < >.",
        )
    };
    limits::SET.check(members.len())?;
    let mut by_order = members
        .iter()
        .map(|x| Ok((group.element_order(x)?, x)))
        .collect::<Result<Vec<_>>>()?;
    sorting::sort_by(&mut by_order, |a, b| b.0.cmp(&a.0));
    let (mut generators, mut span) = (Vec::<Element>::new(), Vec::new());
    for (_, member) in by_order {
        if span.binary_search(member).is_err() {
            generators.push(member.clone());
            span = group
                .sum()
                .span(&generators, members.len())
                .ok_or_else(not_closed)?;
        }
    }
    if span != members {
        return Err(not_closed());
    }
    listed.divided_by(
        generators
            .iter()
            .map(|x| x.coordinates().to_vec())
            .collect(),
    )
}
