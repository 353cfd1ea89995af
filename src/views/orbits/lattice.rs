//! The Hasse diagram of the orbits of a group under its automorphisms. One orbit is above another
//! if an endomorphism takes the members of the first to members of the second.
//!
//! An orbit has a list of `heights` for each prime p. A height r says that pʳ divides certain
//! coordinates of every member. So the heights are all 0 for the top orbit, and grow downwards.
//!
//! If the whole lattice is too large, or the user chooses a prime, only the orbits that differ at
//! one prime are drawn. If those are still too many, only a neighbourhood of the selected orbit is
//! drawn.

use std::ops::Range;

use super::context::OrbitsContext;
use crate::algebra::arith::Integer;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::lattice::Direction;
use crate::algebra::orbits::sylow::Sylow;
use crate::diagrams::lattice::{self, LatticeNode, MAX_DRAWABLE_PRIMES, MAX_NODES};
use crate::diagrams::neighbourhood::Neighbourhood;
use crate::document::figure::Figure;
use crate::document::{Block, Link, Text, text};
use crate::format::numbers::number;
use crate::url::Param;

/// The maximum number of levels that a neighbourhood has above its centre, and also below it.
const NEIGHBOURHOOD_LEVELS: usize = 3;
/// The largest number of coordinates for which an orbit's representative fits in its node.
const MAX_LABELLED_RANK: usize = 8;
/// The width available to the diagram. The table of orbits beside it needs the remaining space.
const DIAGRAM_WIDTH: f32 = 360.0;

/// Returns the diagram with its heading and notes.
pub fn draw_orbit_lattice(context: &OrbitsContext) -> Vec<Block> {
    let (mut figure, partial_note, prime_links) = diagram(context);
    let is_partial = partial_note.is_some();
    figure.truncation_note = partial_note.unwrap_or_default();
    let mut blocks = vec![
        Block::Heading("The lattice of orbits".into()),
        Block::Figure(figure),
    ];
    if context.coordinate_count() > MAX_LABELLED_RANK {
        blocks.push(Block::Note(text!(
            "The diagram shows a representative of each orbit only for elements with at most {} \
             coordinates.",
            MAX_LABELLED_RANK
        )));
    }
    if is_partial && !lattice::can_draw_in_full(&context.orbits.count()) {
        blocks.push(Block::Note(text!(
            "The whole lattice is drawn only when there are at most {} orbits.",
            MAX_NODES
        )));
        blocks.push(Block::Hint(
            "Select an orbit to see the part of the lattice around it.".into(),
        ));
    }
    if !prime_links.is_empty() && context.orbits.sylows.len() > MAX_DRAWABLE_PRIMES {
        blocks.push(Block::Hint(text!(
            "Only the first {} primes can be chosen here.",
            MAX_DRAWABLE_PRIMES
        )));
    }
    blocks.extend((!prime_links.is_empty()).then_some(Block::Links(prime_links)));
    blocks
}

/// Returns the diagram. If it shows only part of the lattice, also returns a description of that
/// part and the links that choose a prime.
fn diagram(context: &OrbitsContext) -> (Figure, Option<Text>, Vec<Link>) {
    let sylows = &context.orbits.sylows;
    // There is one height for each block, which is the set of cyclic factors of one order pᵉ.
    let top_orbit = context.orbits.with_heights(
        sylows
            .iter()
            .map(|sylow| vec![0; sylow.blocks.len()])
            .collect(),
    );
    let whole = orbits_below(top_orbit.clone(), 0..sylows.len());
    let has_choice = sylows.len() > 1 && !lattice::is_small(&context.orbits.count());
    let prime = context
        .options
        .positive_integer(Param::Prime)
        .filter(|_| has_choice);
    let requested_index = sylows
        .iter()
        .position(|sylow| Some(&sylow.prime) == prime.as_ref());
    // `None` stands for the whole lattice.
    let shown_index = requested_index.or(whole.is_none().then_some(0));
    let prime_link = |(index, sylow): (usize, &Sylow)| {
        Link::new(
            text!("$p = {}$", number(&sylow.prime)),
            &[(Param::Prime, &sylow.prime.to_string())],
        )
        .current_if(Some(index) == shown_index)
    };
    let mut prime_links = Vec::new();
    if has_choice {
        let all_link =
            Link::new("All orbits", &[(Param::Prime, "")]).current_if(shown_index.is_none());
        prime_links.extend(whole.is_some().then_some(all_link));
        prime_links.extend(
            sylows
                .iter()
                .enumerate()
                .take(MAX_DRAWABLE_PRIMES)
                .map(prime_link),
        );
    }
    let too_large = if whole.is_some() {
        ""
    } else {
        "The whole lattice is too large to draw. "
    };
    let Some(prime_index) = shown_index else {
        return (draw(context, whole.unwrap_or_default()), None, prime_links);
    };
    let centre = context.selected.clone().unwrap_or(top_orbit);
    let mut top_at_prime = centre.clone();
    top_at_prime.heights[prime_index].fill(0);
    let (p, name) = (
        context.formatter.number(&sylows[prime_index].prime),
        context.abbreviated_name(&centre),
    );
    if let Some(orbits_at_prime) = orbits_below(top_at_prime, prime_index..prime_index + 1) {
        let partial_note = text!(
            "{too_large}These orbits differ from orbit {name} only in the Sylow ${p}$-subgroup.",
            too_large,
            name,
            p
        );
        return (
            draw(context, orbits_at_prime),
            Some(partial_note),
            prime_links,
        );
    }
    let primes = || prime_index..prime_index + 1;
    let neighbours = |orbit: &_, direction, limit| {
        Orbit::neighbours(orbit, direction, primes())
            .take(limit)
            .collect()
    };
    let count = [Direction::Up, Direction::Down]
        .map(|direction| centre.neighbours(direction, primes()).count());
    let neighbourhood = Neighbourhood::new(centre, NEIGHBOURHOOD_LEVELS, &neighbours);
    let at_prime = if sylows.len() > 1 {
        text!(" for the prime ${p}$", p)
    } else {
        Text::default()
    };
    let partial_note = text!(
        "{too_large}This is the part around orbit {name}{at_prime}. {}",
        too_large,
        name,
        at_prime,
        neighbourhood.describe(context.formatter, &(count[0] + count[1]).into())
    );
    (
        draw(context, neighbourhood.nodes),
        Some(partial_note),
        prime_links,
    )
}

/// Draws the diagram of `orbits`, which must be sorted from the top down.
fn draw(context: &OrbitsContext, orbits: Vec<Orbit>) -> Figure {
    let node = |orbit: &Orbit| {
        let name = context.abbreviated_name(orbit);
        let label = match context.coordinate_count() {
            ..=MAX_LABELLED_RANK => text!(
                "{}{} ${}$",
                name,
                // Without a colon, a name that is a number would run into the element.
                if name.starts_with(char::is_alphabetic) {
                    " "
                } else {
                    ":"
                },
                context.formatter.element(&orbit.reduced_representative())
            ),
            _ => name.as_str().into(),
        };
        LatticeNode {
            depth: (orbit.depth() - orbits[0].depth()) as usize,
            name: format!("Orbit {}", label.to_plain_text()),
            narrow_label: vec![name.as_str().into()],
            tag: None,
            screen_reader_short_name: name,
            label,
            colour: OrbitsContext::colour(orbit),
            is_selected: context.is_selected(orbit),
            changes: context.select(orbit),
        }
    };
    let is_above = |upper: usize, lower: usize| {
        let heights = |index: usize| orbits[index].heights.iter().flatten();
        heights(upper).zip(heights(lower)).all(|(a, b)| a <= b)
    };
    let caption = "A line means that some homomorphism from the group to itself maps an \
                   element of the upper orbit to an element of the lower one.";
    Figure {
        accessible_name: "The lattice of orbits".into(),
        caption: caption.into(),
        ..lattice::draw(
            &orbits.iter().map(node).collect::<Vec<_>>(),
            &is_above,
            DIAGRAM_WIDTH,
        )
    }
}

/// Returns, level by level, the orbits at or below `top_orbit` that differ from it only at the
/// primes with these indices. Returns `None` if there are too many to draw.
fn orbits_below<'a>(top_orbit: Orbit<'a>, prime_indices: Range<usize>) -> Option<Vec<Orbit<'a>>> {
    let (mut orbits, mut next_index) = (vec![top_orbit], 0);
    while let Some(upper) = orbits.get(next_index).cloned() {
        for lower in upper.neighbours(Direction::Down, prime_indices.clone()) {
            if orbits.iter().all(|known| known.heights != lower.heights) {
                orbits.push(lower);
            }
            (orbits.len() <= MAX_NODES).then_some(())?;
        }
        next_index += 1;
    }
    // `place` is an orbit's index in the list of all orbits.
    orbits.sort_by_key(|orbit| -> (u32, Integer) { (orbit.depth(), orbit.place()) });
    Some(orbits)
}
