//! Draws Hasse diagrams whose nodes are individual subgroups, labelled by their generators.
//!
//! Two subgroups are in the same *class* if an automorphism of G maps one to the other. Each class
//! has a colour, and also a number if more than one of its subgroups is drawn.
//!
//! A `Budget` limits the work of a computation. Each diagram starts a new one, so that the limit is
//! not reached by redrawing the diagram many times.

use std::cmp::Reverse;

use super::context::SubgroupsContext;
use super::list::subgroups_at;
use crate::algebra::arith::budget::Budget;
use crate::algebra::group::{Element, InvariantFactors};
use crate::algebra::orbits::lattice::Direction;
use crate::algebra::subgroup::Subgroup;
use crate::algebra::subgroup_enumeration::WorkLimitAndCache;
use crate::algebra::subgroup_equivalence::automorphism_class_indices;
use crate::diagrams::lattice::{LatticeNode, can_draw_in_full, draw};
use crate::diagrams::neighbourhood::Neighbourhood;
use crate::document::figure::{Figure, estimate_label_width};
use crate::document::{Formula, Text, text};
use crate::error::Result;
use crate::input::list_options::all_row_indices;

/// The width that a diagram keeps to if it can, which leaves room for a table beside it.
pub const AVAILABLE_WIDTH: f32 = 520.0;
/// The palette indices for classes. Grey is left out, because it is used to draw G's elements.
pub const CLASS_COLOURS: [u8; 11] = [1, 0, 2, 3, 4, 7, 6, 9, 8, 10, 11];
/// In a level that is too crowded for one-line labels, a subgroup is labelled by its isomorphism type if it has more generators
/// than this, or if one of them is wider than `MAX_LABEL_WIDTH`.
const MAX_LABEL_LINES: usize = 5;
const MAX_LABEL_WIDTH: f32 = 150.0;

pub struct SubgroupDiagram {
    pub figure: Figure,
    /// The colour of the selected subgroup.
    pub selected_colour: Option<u8>,
}

pub fn whole_lattice(context: &SubgroupsContext) -> Result<SubgroupDiagram> {
    let (enumeration, budget) = (&context.counts.enumeration, &Budget::default());
    let indices = all_row_indices(&enumeration.count)?;
    let rows = subgroups_at(enumeration, &indices, &mut WorkLimitAndCache::default())?;
    let subgroups = rows
        .into_iter()
        .map(|(_, basis)| Subgroup::from_rows(context.group, basis.rows, budget));
    diagram(
        context,
        subgroups.collect::<Result<_>>()?,
        Text::default(),
        budget,
    )
}

/// Draws the subgroups around the selected one, or below G if none is selected.
pub fn neighbourhood(context: &SubgroupsContext) -> Result<SubgroupDiagram> {
    let (enumeration, budget) = (&context.counts.enumeration, &Budget::default());
    let (centre, name) = match context.selected {
        Some(h) => (h.subgroup.clone(), 'H'),
        None => (Subgroup::whole(context.group, budget)?, 'G'),
    };
    let adjacent = |h: &Subgroup, direction, limit| -> Vec<Subgroup> {
        let at_prime = |p| match direction {
            Direction::Up => h.supergroups_with_prime_index(p, limit, budget),
            Direction::Down => h.subgroups_of_index(p, limit, budget),
        };
        enumeration
            .primes()
            .flat_map(at_prime)
            .flatten()
            .take(limit)
            .collect()
    };
    let (count, max_distance) = (centre.neighbour_count(enumeration.primes(), budget)?, 2);
    let neighbourhood = Neighbourhood::new(centre, max_distance, &adjacent);
    let note = text!(
        "{}This is the part of the lattice around ${}$. {}",
        too_large_sentence(context),
        name,
        neighbourhood.describe(&context.parsed.formatter, &count)
    );
    diagram(context, neighbourhood.nodes, note, budget)
}

/// Draws the subgroups of a Sylow p-subgroup. If H is selected, each is joined with the part of H
/// whose order is coprime to p, so that H itself appears.
pub fn sylow_lattice(context: &SubgroupsContext, prime_index: usize) -> Result<SubgroupDiagram> {
    let (table, budget) = (
        &context.counts.enumeration.count_tables[prime_index],
        &Budget::default(),
    );
    let mut subgroups = context
        .counts
        .list_in_sylow(context.group, prime_index, budget)?;
    let p = context.parsed.formatter.number(&table.prime);
    let mut note = Text::from(too_large_sentence(context));
    if let Some(h) = context.selected {
        // `group_heights` counts the cyclic factors whose order is divisible by p, by p², and so on
        // up to the largest power pᵉ. So pᵉH is the part of H whose order is coprime to p.
        let e = table.counting_problem.group_heights.len();
        let coprime_part = h.subgroup.multiples(&table.prime.pow(e), budget)?;
        let joins = subgroups
            .iter()
            .map(|subgroup| subgroup.join(&coprime_part, budget));
        subgroups = joins.collect::<Result<_>>()?;
        note += text!(
            "These subgroups differ from $H$ only in their Sylow ${p}$-subgroups.",
            p
        );
    } else {
        note += text!("These are the subgroups of the Sylow ${p}$-subgroup.", p);
    }
    diagram(context, subgroups, note, budget)
}

fn too_large_sentence(context: &SubgroupsContext) -> &'static str {
    match can_draw_in_full(&context.counts.enumeration.count) {
        true => "",
        false => "The whole lattice is too large to draw. ",
    }
}

struct DescribedSubgroup {
    subgroup: Subgroup,
    generators: Vec<Element>,
    factors: InvariantFactors,
    /// The number of prime factors of the order, with multiplicity.
    height: usize,
}

/// Draws some subgroups. `scope_note` says which part of the lattice they are.
fn diagram(
    context: &SubgroupsContext,
    subgroups: Vec<Subgroup>,
    scope_note: Text,
    budget: &Budget,
) -> Result<SubgroupDiagram> {
    let mut entries = Vec::new();
    for subgroup in subgroups {
        let factors = subgroup.invariant_factor_basis(budget)?.invariant_factors();
        entries.push(DescribedSubgroup {
            generators: subgroup.minimal_generators(budget)?,
            height: context.type_of(&factors).prime_factor_count(),
            subgroup,
            factors,
        });
    }
    entries.sort_by_cached_key(|entry| {
        (
            Reverse(entry.height),
            entry.generators.len(),
            entry.generators.clone(),
        )
    });
    let subgroups: Vec<_> = entries.iter().map(|entry| entry.subgroup.clone()).collect();
    let classes = automorphism_class_indices(&subgroups, budget)?;
    let has_several_members =
        |class: &usize| classes.iter().filter(|other| *other == class).count() > 1;
    let numbered_classes: Vec<_> = (0..classes.len()).filter(has_several_members).collect();
    let node = |(entry, class): (&DescribedSubgroup, &usize)| {
        let number = numbered_classes
            .binary_search(class)
            .ok()
            .map(|index| index + 1);
        let (label, narrow_label) = labels(context, entry);
        let class_suffix = number
            .map(|number| format!(", class {number}"))
            .unwrap_or_default();
        LatticeNode {
            depth: entries[0].height - entry.height,
            name: format!("Subgroup {}{class_suffix}", label.to_plain_text()),
            screen_reader_short_name: label.to_plain_text(),
            label: label.into(),
            narrow_label,
            tag: number,
            colour: CLASS_COLOURS[class % CLASS_COLOURS.len()],
            is_selected: context.is_selected(&entry.subgroup),
            changes: context.changes_to_select(&entry.generators),
        }
    };
    let nodes: Vec<_> = entries.iter().zip(&classes).map(node).collect();
    let is_above = |upper: usize, lower: usize| subgroups[upper].includes(&subgroups[lower]);
    let figure = Figure {
        accessible_name: "The lattice of subgroups".into(),
        caption: text!(
            "A line means that the upper subgroup contains the lower one. {}",
            match numbered_classes.is_empty() {
                true => "No automorphism maps one of these subgroups to another.",
                false =>
                    "Subgroups with the same circled number are mapped to each other by automorphisms.",
            }
        ),
        truncation_note: scope_note,
        ..draw(&nodes, &is_above, AVAILABLE_WIDTH)
    };
    let selected_colour = nodes
        .iter()
        .find(|node| node.is_selected)
        .map(|node| node.colour);
    Ok(SubgroupDiagram {
        figure,
        selected_colour,
    })
}

/// Returns a subgroup's label on one line, and the lines of its label for a crowded level.
fn labels(context: &SubgroupsContext, entry: &DescribedSubgroup) -> (Formula, Vec<Text>) {
    let (formatter, generators) = (&context.parsed.formatter, &entry.generators);
    if generators.len() > 1 && entry.subgroup.index().is_some_and(|index| index.is_one()) {
        return ("G".into(), vec![text!("$G$")]);
    }
    let label = formatter.subgroup_in_group_notation(context.group, generators);
    let line = |(index, generator)| {
        let opening = if index == 0 { "⟨" } else { "" };
        let ending = if index + 1 == generators.len() {
            "⟩"
        } else {
            ","
        };
        text!("${}{}{}$", opening, formatter.element(generator), ending)
    };
    let lines: Vec<Text> = match generators.len() {
        ..=1 => vec![label.clone().into()],
        _ => generators.iter().enumerate().map(line).collect(),
    };
    let is_narrow = |line: &Text| estimate_label_width(line) <= MAX_LABEL_WIDTH;
    if lines.len() <= MAX_LABEL_LINES && lines.iter().all(is_narrow) {
        (label, lines)
    } else {
        let isomorphism_type = formatter.invariant_factors(&entry.factors);
        (label, vec![text!("$≅ {}$", isomorphism_type)])
    }
}
