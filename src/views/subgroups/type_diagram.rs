//! Draws the Hasse diagram of the isomorphism types of the subgroups, which are called just *types*.

use super::context::SubgroupsContext;
use super::filter::read_filter;
use super::subgroup_diagram::{AVAILABLE_WIDTH, CLASS_COLOURS};
use crate::algebra::group::InvariantFactors;
use crate::algebra::orbits::lattice::Direction;
use crate::algebra::subgroup_enumeration::{SubgroupType, WorkLimitAndCache};
use crate::diagrams::lattice::{LatticeNode, MAX_NODES, can_draw_in_full, draw};
use crate::diagrams::neighbourhood::Neighbourhood;
use crate::document::figure::Figure;
use crate::document::{Text, formula, text};
use crate::error::Result;
use crate::format::formatter::GroupFormatter;
use crate::input::list_options::all_row_indices;
use crate::query::subgroups::subgroup_counts::MAX_RANK_TO_COMPARE;
use crate::url::Param;

/// Draws the lattice of types, or only a neighbourhood in it if there are too many types. If the
/// user has filtered the list by a type that occurs in G, that type is highlighted. Otherwise the
/// type of the selected subgroup is.
pub fn type_diagram(context: &SubgroupsContext) -> Result<Figure> {
    let (formatter, types) = (&context.parsed.formatter, &context.counts.types);
    let selected = context.selected.map(|h| context.type_of(&h.factors));
    let filter_type = read_filter(context.options)
        .factors
        .map(|factors| (context.type_of(&factors), factors));
    // `type_of` ignores primes that do not divide |G|, so check that nothing was dropped.
    let filter_type = filter_type.filter(|(subgroup_type, factors)| {
        context.group_type().includes(subgroup_type)
            && context.factors_of(subgroup_type).as_ref() == Ok(factors)
    });
    let selected = filter_type
        .map(|(subgroup_type, _)| subgroup_type)
        .or(selected);
    let (mut drawn_types, mut scope_note) = (Vec::new(), Text::default());
    if can_draw_in_full(&types.count) {
        for index in all_row_indices(&types.count)? {
            drawn_types.push(types.type_at(&index, &mut WorkLimitAndCache::default())?);
        }
    } else {
        let adjacent = |subgroup_type: &SubgroupType, direction, limit| {
            subgroup_type
                .neighbours(&types.count_tables, direction == Direction::Up)
                .take(limit)
                .collect()
        };
        let centre = selected.clone().unwrap_or_else(|| context.group_type());
        let formula = formatter.invariant_factors(&context.factors_of(&centre)?);
        let (count, max_distance) = (centre.neighbour_count(&types.count_tables), 3);
        let neighbourhood = Neighbourhood::new(centre, max_distance, &adjacent);
        scope_note = text!(
            "There are too many isomorphism types to draw, so these are the ones around ${}$. {}",
            formula,
            neighbourhood.describe(formatter, &count.into())
        );
        drawn_types = neighbourhood.nodes;
    }
    drawn_types.sort_by(|a, b| (b.prime_factor_count(), a).cmp(&(a.prime_factor_count(), b)));
    let node = |subgroup_type: &SubgroupType| {
        let factors = context.factors_of(subgroup_type)?;
        let formula = formatter.invariant_factors(&factors);
        Ok(LatticeNode {
            depth: drawn_types[0].prime_factor_count() - subgroup_type.prime_factor_count(),
            name: format!("Isomorphism type {}", formula.to_plain_text()),
            screen_reader_short_name: formula.to_plain_text(),
            narrow_label: wrapped_label(formatter, &factors)
                .unwrap_or(vec![formula.clone().into()]),
            label: formula.into(),
            tag: None,
            colour: CLASS_COLOURS[0],
            is_selected: selected.as_ref() == Some(subgroup_type),
            changes: vec![(Param::Type, formatter.invariant_factors_as_text(&factors))],
        })
    };
    let nodes: Vec<_> = drawn_types.iter().map(node).collect::<Result<_>>()?;
    let mut caption =
        text!("A line means that the upper group has a subgroup isomorphic to the lower one.");
    if formatter.has_symbolic_prime() {
        caption += text!(" Individual subgroups cannot be drawn without a number for $p$.");
    } else if !can_draw_in_full(&context.counts.enumeration.count)
        || !context.can_draw_individual_subgroups()
    {
        caption += text!(
            " The full lattice of subgroups is drawn only when $G$ has at most {} subgroups and at \
             most {} cyclic factors.",
            MAX_NODES,
            MAX_RANK_TO_COMPARE
        );
    }
    let is_above = |upper: usize, lower: usize| drawn_types[upper].includes(&drawn_types[lower]);
    Ok(Figure {
        accessible_name: "The lattice of isomorphism types".into(),
        caption,
        truncation_note: scope_note,
        ..draw(&nodes, &is_above, AVAILABLE_WIDTH)
    })
}

/// Writes a product of three to six cyclic groups on two lines. Returns `None` for any other,
/// and for one that is written with a power, such as (ℤ₂)⁴.
fn wrapped_label(formatter: &GroupFormatter, factors: &InvariantFactors) -> Option<Vec<Text>> {
    (3..=6).contains(&factors.rank()).then_some(())?;
    let orders: Vec<_> = factors.iter().cloned().collect();
    let (first, second) = orders.split_at(orders.len().div_ceil(2));
    let [first, second] = [first, second].map(|half| formatter.cyclic_product(half));
    let second = formula!("{}{}", formatter.product_sign().trim_start(), second);
    let is_same_formula = formula!("{} {}", first, second) == formatter.invariant_factors(factors);
    is_same_formula.then(|| vec![first.into(), second.into()])
}
