//! Chooses which Hasse diagram the Subgroups view shows: the whole lattice of subgroups, a part of
//! it, or the lattice of their isomorphism types.

use super::context::SubgroupsContext;
use super::subgroup_diagram::{self, SubgroupDiagram};
use super::type_diagram::type_diagram;
use crate::diagrams::lattice::{MAX_DRAWABLE_PRIMES, can_draw_in_full, is_small};
use crate::document::{Block, Export, Link, text};
use crate::error::Result;
use crate::url::Param;

#[derive(Clone, Copy, PartialEq)]
enum Choice {
    AllSubgroups,
    /// The subgroups just above and below the selected subgroup, or below G if none is selected.
    Neighbours,
    /// The isomorphism types of the subgroups, ordered by embedding.
    Types,
    /// The subgroups of the Sylow p-subgroup, each joined with the part of the selected subgroup
    /// (if any) whose order is coprime to p. The value is the index of p among the primes of |G|.
    Prime(usize),
}

/// Returns the diagram with the links that choose another, and the selected subgroup's colour.
pub fn draw_subgroup_lattice(context: &SubgroupsContext) -> Result<(Vec<Block>, Option<u8>)> {
    let available = available_choices(context);
    let current = current_choice(context, &available);
    let SubgroupDiagram {
        figure,
        selected_colour,
    } = match current {
        Choice::AllSubgroups => subgroup_diagram::whole_lattice(context)?,
        Choice::Neighbours => subgroup_diagram::neighbourhood(context)?,
        Choice::Prime(prime_index) => subgroup_diagram::sylow_lattice(context, prime_index)?,
        Choice::Types => SubgroupDiagram {
            figure: type_diagram(context)?,
            selected_colour: None,
        },
    };
    let mut blocks = vec![Block::Heading(figure.accessible_name.as_str().into())];
    if available.len() > 1 {
        let link = |&choice: &Choice| choice_link(context, choice).current_if(choice == current);
        blocks.push(Block::Links(available.iter().map(link).collect()));
    }
    blocks.extend([Block::Figure(figure), Block::Export(Export::SVG)]);
    Ok((blocks, selected_colour))
}

fn available_choices(context: &SubgroupsContext) -> Vec<Choice> {
    let enumeration = &context.counts.enumeration;
    if !context.can_draw_individual_subgroups() {
        return vec![Choice::Types];
    } else if is_small(&enumeration.count) {
        return vec![Choice::AllSubgroups];
    }
    let mut choices =
        Vec::from_iter(can_draw_in_full(&enumeration.count).then_some(Choice::AllSubgroups));
    choices.extend([Choice::Types, Choice::Neighbours]);
    // With only one prime, its Sylow subgroup is G itself.
    let tables = &enumeration.count_tables;
    let drawable_primes = (0..tables.len())
        .filter(|&index| tables.len() > 1 && can_draw_in_full(&tables[index].count()));
    choices.extend(drawable_primes.take(MAX_DRAWABLE_PRIMES).map(Choice::Prime));
    choices
}

/// Returns the diagram that the URL state selects. The default is the whole lattice if it can be
/// drawn, then the neighbours of the selected subgroup if there is one, and otherwise the types.
fn current_choice(context: &SubgroupsContext, available: &[Choice]) -> Choice {
    let options = context.options;
    let prime = options.positive_integer(Param::Prime);
    let is_requested = |choice: &&Choice| match **choice {
        Choice::AllSubgroups => false,
        Choice::Types => options.text(Param::Part) == Some("types"),
        Choice::Neighbours => options.text(Param::Part) == Some("neighbours"),
        Choice::Prime(prime_index) => {
            prime.as_ref() == Some(&context.counts.enumeration.count_tables[prime_index].prime)
        }
    };
    let default = match available {
        [Choice::Types, Choice::Neighbours, ..] if context.selected.is_some() => Choice::Neighbours,
        _ => available[0],
    };
    available
        .iter()
        .find(is_requested)
        .copied()
        .unwrap_or(default)
}

fn choice_link(context: &SubgroupsContext, choice: Choice) -> Link {
    let part_link = |label, part| Link::new(label, &[(Param::Part, part), (Param::Prime, "")]);
    match choice {
        Choice::AllSubgroups => part_link("All subgroups", ""),
        Choice::Types => part_link("Isomorphism types", "types"),
        Choice::Neighbours => part_link("Neighbours", "neighbours"),
        Choice::Prime(prime_index) => {
            let p = &context.counts.enumeration.count_tables[prime_index].prime;
            Link::new(
                text!("$p = {}$", context.parsed.formatter.number(p)),
                &[(Param::Part, ""), (Param::Prime, &p.to_string())],
            )
        }
    }
}
