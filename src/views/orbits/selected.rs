//! The panel for the selected orbit of Aut(G) on G. It shows the orbit's members, its stabiliser,
//! its size, and its *reduced forms*: the members whose coordinates in each Sylow p-subgroup are 0
//! or powers of p.

use super::context::OrbitsContext;
use super::members::{member_blocks, other_member, reduced_form_blocks};
use crate::algebra::erasing::Exponent;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::count::FactoredCount;
use crate::algebra::orbits::sylow::Sylow;
use crate::document::{Block, Cell, Link, Table, TableKind, Text, text};
use crate::format::numbers::power;
use crate::format::quantities::count_in_terms_of_p;
use crate::url::{Param, StepMethod, View};

const MAX_SYLOW_ROWS: usize = 12;
/// If G has more cyclic factors than this, an element is too long to put in a link.
const MAX_LINKED_RANK: usize = 50_000;

pub fn selected_orbit_panel(context: &OrbitsContext) -> Vec<Block> {
    let Some(orbit) = &context.selected else {
        let prompt = "Select an orbit to see its elements, or enter an element to find its orbit.";
        return vec![Block::Hint(prompt.into())];
    };
    let mut blocks = vec![Block::Heading(text!(
        "Orbit {}",
        context.abbreviated_name(orbit)
    ))];
    // Members cannot be listed when p is a symbol that stands for any prime.
    if !context.formatter.has_symbolic_prime() {
        blocks.extend(member_blocks(context, orbit));
    }
    blocks.extend(reduced_form_blocks(context, orbit));
    if context.coordinate_count() <= MAX_LINKED_RANK {
        blocks.push(Block::Links(links_to_other_views(context, orbit)));
    }
    blocks.push(Block::Details(
        text!("Stabiliser and Sylow subgroups"),
        stabiliser_and_sylow_parts(context, orbit),
    ));
    blocks
}

/// Returns links that open the user's element, or else the orbit's representative, in other views.
fn links_to_other_views(context: &OrbitsContext, orbit: &Orbit) -> Vec<Link> {
    let x = context
        .x
        .cloned()
        .unwrap_or_else(|| orbit.reduced_representative());
    let (y, x) = (
        context
            .formatter
            .element_as_text(&other_member(context, orbit, &x)),
        context.formatter.element_as_text(&x),
    );
    // Column erasing, which finds G/⟨x⟩ from tables of exponents, is offered only if G was entered
    // as a direct sum, and not as a subgroup or a quotient.
    let quotient = if context.is_subgroup_or_quotient() {
        Link::new(
            "Show the quotient",
            &[
                (Param::View, View::Quotient.name()),
                (Param::X, &format!("<{x}>")),
            ],
        )
    } else {
        let changes = [
            (Param::View, View::Quotient.name()),
            (Param::X, &x),
            (Param::Method, StepMethod::Erasing.name()),
        ];
        Link::new("Find the quotient by column erasing", &changes)
    };
    let changes = [
        (Param::View, View::Compare.name()),
        (Param::X, &x),
        (Param::Y, &y),
    ];
    vec![quotient, Link::new("Compare two of its elements", &changes)]
}

fn stabiliser_and_sylow_parts(context: &OrbitsContext, orbit: &Orbit) -> Vec<Block> {
    let [automorphism_count, size, stabiliser_order] = [
        context.orbits.factored_automorphism_count(),
        orbit.product_over_sylow_subgroups(Sylow::orbit_size),
        orbit.product_over_sylow_subgroups(Sylow::stabiliser_size),
    ]
    .map(|count| context.formatter.factored_count(&count));
    let stabiliser = text!(
        "The stabiliser of an element is the group of automorphisms that fix it. Its order is the \
         number of automorphisms, ${automorphism_count}$, divided by the size of the orbit, \
         ${size}$. So each element of this orbit has a stabiliser of order ${stabiliser_order}$.",
        automorphism_count,
        size,
        stabiliser_order
    );
    let headings = [
        "Prime",
        "Sylow subgroup",
        "Element order",
        "Orbit size",
        "Subgroup for any p",
        "Size for any p",
    ];
    let mut table = Table::new(
        TableKind::List,
        "The orbit in each Sylow subgroup",
        headings,
    );
    // In a Sylow p-subgroup, cyclic factors of equal order form a block. `heights` identifies the
    // orbit: for each block, the exponent of the highest power of p that divides all of the
    // members' coordinates there.
    for (sylow, heights) in orbit.sylows_with_heights().take(MAX_SYLOW_ROWS) {
        let exponent_counts: Vec<_> = sylow
            .blocks
            .iter()
            .map(|block| (block.exponent, block.positions.len()))
            .collect();
        let part_size = sylow.orbit_size(heights);
        table.push(
            [
                context.formatter.number(&sylow.prime),
                context.formatter.product(&exponent_counts, |&exponent| {
                    context
                        .formatter
                        .cyclic_of_prime_power(&sylow.prime, Exponent(exponent))
                }),
                context
                    .formatter
                    .prime_power(&sylow.prime, sylow.order_exponent(heights)),
                context
                    .formatter
                    .factored_count(&FactoredCount(vec![part_size.clone()])),
                context.formatter.product(&exponent_counts, |exponent| {
                    context
                        .formatter
                        .cyclic_of_order_formula(&power(&"p".into(), exponent))
                }),
                count_in_terms_of_p(&part_size),
            ]
            .map(Cell::math),
        );
    }
    let truncation_note = if context.orbits.sylows.len() > MAX_SYLOW_ROWS {
        text!(
            " Only the first {} Sylow subgroups are listed.",
            MAX_SYLOW_ROWS
        )
    } else {
        Text::default()
    };
    let explanation = text!(
        "$G$ is the direct product of its Sylow subgroups. An automorphism acts on each of them \
         separately, so the size of an orbit is the product of its sizes in each. The last two columns \
         replace the prime by an arbitrary prime $p$.{truncation_note}",
        truncation_note
    );
    vec![
        Block::Text(stabiliser),
        Block::Text(explanation),
        Block::Table(table),
    ]
}
