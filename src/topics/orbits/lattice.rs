//! The Hasse diagram of the orbits: whole, for one prime, or around the selected orbit.

use super::browser::Browser;
use super::choices::PRIME;
use crate::document::figure::{Figure, Form, Shape};
use crate::document::hasse::{Hasse, NODE_HEIGHT};
use crate::document::{Block, Link, Text, text};
use crate::topics::common::numbers::number;
use std::ops::Range;

use crate::algebra::arith::Integer;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::lattice::Direction;
use crate::algebra::orbits::sylow::Sylow;
use crate::sorting;

/// The most orbits in a diagram.
const MOST_NODES: usize = 40;
/// A neighbourhood has up to so many levels on either side, with up to so many orbits in each.
const NEAR_LEVELS: usize = 3;
const MOST_NEIGHBOURS: usize = 5;
/// A wider diagram would be scaled down too far, so its nodes have names alone.
const WIDEST: f32 = 360.0;
const MOST_PRIMES: usize = 24;

pub fn lattice(browser: &Browser) -> Vec<Block> {
    let (mut figure, scope, choices) = diagram(browser);
    let is_partial = scope.is_some();
    figure.scope = scope.unwrap_or_default();
    let mut blocks = vec![
        Block::Heading("The lattice of orbits".into()),
        Block::Figure(figure),
    ];
    if is_partial {
        blocks.push(Block::Prompt(
            "Select an orbit to move to another part.".into(),
        ));
    }
    if choices.len() == MOST_PRIMES {
        blocks.push(Block::Prompt(text!(
            "The first {} primes are on offer.",
            MOST_PRIMES
        )));
    }
    blocks.extend((!choices.is_empty()).then_some(Block::Links(choices)));
    blocks
}

/// The diagram, a word on what part it shows, and the other parts on offer.
fn diagram(browser: &Browser) -> (Figure, Option<Text>, Vec<Link>) {
    let sylows = &browser.orbits.sylows;
    let top = browser.orbits.with_heights(
        sylows
            .iter()
            .map(|sylow| vec![0; sylow.blocks.len()])
            .collect(),
    );
    if let Some(all) = reach(top.clone(), 0..sylows.len()) {
        return (draw(browser, all), None, Vec::new());
    }
    let centre = browser.selected.clone().unwrap_or(top);
    let chosen = sylows
        .iter()
        .position(|sylow| Some(&sylow.prime) == browser.choices.prime.as_ref())
        .unwrap_or(0);
    let choice = |(index, sylow): (usize, &Sylow)| {
        Link::new(
            text!("$p = {}$", number(&sylow.prime)),
            &[(PRIME, &sylow.prime.to_string())],
        )
        .current(index == chosen)
    };
    let choices = if sylows.len() > 1 {
        sylows
            .iter()
            .enumerate()
            .take(MOST_PRIMES)
            .map(choice)
            .collect()
    } else {
        Vec::new()
    };
    let mut part_top = centre.clone();
    part_top.heights[chosen].fill(0);
    let (p, name) = (
        browser.writer.number(&sylows[chosen].prime),
        browser.name(&centre),
    );
    if let Some(part) = reach(part_top, chosen..chosen + 1) {
        let scope = text!(
            "The whole lattice is too large. These are the orbits that differ from orbit {name} \
             only at the prime ${p}$.",
            name,
            p
        );
        return (draw(browser, part), Some(scope), choices);
    }
    let [(above, has_all_above), (below, has_all_below)] =
        [Direction::Up, Direction::Down].map(|direction| levels_beside(&centre, direction, chosen));
    let some = if has_all_above && has_all_below {
        "its"
    } else {
        "some of its"
    };
    let at_prime = if sylows.len() > 1 {
        text!(" at the prime ${p}$", p)
    } else {
        Text::default()
    };
    let scope = text!(
        "The whole lattice is too large. This is orbit {name} with {some} neighbours{at_prime}.",
        name,
        some,
        at_prime
    );
    let near = above.into_iter().rev().chain([vec![centre]]).chain(below);
    (
        draw(browser, near.flatten().collect()),
        Some(scope),
        choices,
    )
}

/// Draws orbits that are listed from the top down.
fn draw(browser: &Browser, orbits: Vec<Orbit>) -> Figure {
    let depth = |orbit: &Orbit| (orbit.depth() - orbits[0].depth()) as usize;
    let edges = covers(&orbits);
    let hasse = Hasse::new(orbits.iter().map(depth).collect(), &edges);
    let names: Vec<_> = orbits.iter().map(|orbit| browser.name(orbit)).collect();
    let (labels, width) = labels(browser, &orbits, &names, hasse.breadth());
    let (size, centres) = hasse.place(width);
    let caption = "An edge means that an endomorphism takes the upper orbit to the lower. No \
        automorphism leaves an orbit.";
    let mut figure = Figure {
        label: "The lattice of orbits".into(),
        caption: caption.into(),
        size,
        ..Figure::default()
    };
    for &(upper, lower) in &edges {
        let is_near = browser.is_selected(&orbits[upper]) || browser.is_selected(&orbits[lower]);
        let class = if is_near { "edge near" } else { "edge" };
        figure.draw(class, Form::Line(vec![centres[upper], centres[lower]]));
    }
    for (node, (orbit, label)) in orbits.iter().zip(labels).enumerate() {
        let below = edges.iter().filter(|edge| edge.0 == node);
        let below: Vec<_> = below.map(|edge| names[edge.1].as_str()).collect();
        let above = if below.is_empty() { "" } else { ", above " };
        let name = format!("Orbit {}{above}{}", label.plain(), below.join(" and "));
        let (x, y) = centres[node];
        let corner = (x - width / 2.0, y - NODE_HEIGHT / 2.0);
        let pill = Form::Box(corner, (width, NODE_HEIGHT), NODE_HEIGHT / 2.0);
        let colour = format!("colour-{}", Browser::colour(orbit));
        let shapes = vec![
            Shape::new(colour, pill),
            Shape::new("", Form::Label((x, y), label)),
        ];
        let class = if browser.is_selected(orbit) {
            "node selected"
        } else {
            "node"
        };
        figure.draw(class, Form::Button(name, browser.select(orbit), shapes));
    }
    figure
}

/// The places of each two orbits of which the first lies just above the second.
fn covers(orbits: &[Orbit]) -> Vec<(usize, usize)> {
    let is_just_above = |&(upper, lower): &(usize, usize)| {
        let [upper, lower] = [&orbits[upper], &orbits[lower]];
        let mut pairs = upper
            .heights
            .iter()
            .flatten()
            .zip(lower.heights.iter().flatten());
        upper.depth() + 1 == lower.depth() && pairs.all(|(a, b)| a <= b)
    };
    let pairs = (0..orbits.len()).flat_map(|a| (0..orbits.len()).map(move |b| (a, b)));
    pairs.filter(is_just_above).collect()
}

/// The nodes' labels and their width. They have a representative each, where there is room.
fn labels(browser: &Browser, orbits: &[Orbit], names: &[String], breadth: f32) -> (Vec<Text>, f32) {
    let width_of = |labels: &[Text]| {
        let longest = labels
            .iter()
            .map(|label| label.plain().chars().count())
            .max();
        (longest.unwrap_or(0) as f32 * 7.2 + 24.0).max(NODE_HEIGHT + 4.0)
    };
    if browser.rank() <= 8 {
        let full = |(orbit, name): (&Orbit, &String)| {
            text!(
                "{name}  ${}$",
                name,
                browser.writer.member(&orbit.divisor_form())
            )
        };
        let labels: Vec<_> = orbits.iter().zip(names).map(full).collect();
        let width = width_of(&labels);
        if (width + 16.0) * breadth <= WIDEST {
            return (labels, width);
        }
    }
    let labels: Vec<Text> = names.iter().map(|name| name.as_str().into()).collect();
    let width = width_of(&labels) + names[0].len() as f32;
    (labels, width)
}

/// The orbits at or below one in some Sylow parts, level by level, unless they are too many.
fn reach<'a>(top: Orbit<'a>, parts: Range<usize>) -> Option<Vec<Orbit<'a>>> {
    let (mut found, mut next) = (vec![top], 0);
    while let Some(upper) = found.get(next).cloned() {
        for lower in upper.neighbours(Direction::Down, parts.clone()) {
            if found.iter().all(|known| known.heights != lower.heights) {
                found.push(lower);
            }
            (found.len() <= MOST_NODES).then_some(())?;
        }
        next += 1;
    }
    sorting::sort_by_key(&mut found, |orbit| -> (u32, Integer) {
        (orbit.depth(), orbit.place())
    });
    Some(found)
}

/// The levels next to an orbit in one Sylow part, nearest first, and whether they are whole.
fn levels_beside<'a>(
    centre: &Orbit<'a>,
    direction: Direction,
    part: usize,
) -> (Vec<Vec<Orbit<'a>>>, bool) {
    let mut levels: Vec<Vec<Orbit>> = Vec::new();
    while levels.len() < NEAR_LEVELS {
        let nearer = levels
            .last()
            .map_or(std::slice::from_ref(centre), Vec::as_slice);
        let (mut level, mut is_whole) = (Vec::<Orbit>::new(), true);
        for orbit in nearer
            .iter()
            .flat_map(|orbit| orbit.neighbours(direction, part..part + 1))
        {
            if level.iter().all(|known| known.heights != orbit.heights) {
                is_whole = level.len() < MOST_NEIGHBOURS;
                if !is_whole {
                    break;
                }
                level.push(orbit);
            }
        }
        if !is_whole {
            return if levels.is_empty() {
                (vec![level], false)
            } else {
                (levels, true)
            };
        }
        levels.push(level);
    }
    (levels, true)
}
