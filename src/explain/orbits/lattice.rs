//! The Hasse diagram of the orbits: whole, for one prime, or around the selected orbit.

use std::ops::Range;

use super::Browser;
use crate::algebra::arith::Integer;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::lattice::Direction;
use crate::algebra::orbits::sylow::Sylow;
use crate::explain::figure::{Figure, Form, Point, Shape};
use crate::explain::link::{Key, Link};
use crate::explain::model::Block;
use crate::explain::rich::plain;
use crate::explain::writer::{element, number};
use crate::sorting;

/// The most orbits in a diagram.
const MOST_NODES: usize = 40;
/// A neighbourhood has up to so many levels on either side, with up to so many orbits in each.
const NEAR_LEVELS: usize = 3;
const MOST_NEIGHBOURS: usize = 5;
const NODE_HEIGHT: f32 = 30.0;
/// A wider diagram would be scaled down too far, so its nodes have names alone.
const WIDEST: f32 = 380.0;

impl<'a> Browser<'a> {
    pub(super) fn lattice(&self) -> Vec<Block> {
        let (figure, scope, choices) = self.diagram();
        let mut blocks = vec![
            Block::Heading("The lattice of orbits".into()),
            Block::Figure(figure),
        ];
        blocks.extend(scope.map(Block::Note));
        blocks.extend((!choices.is_empty()).then_some(Block::Links(choices)));
        blocks
    }

    /// The diagram, a word on what part it shows, and the other parts on offer.
    fn diagram(&self) -> (Figure, Option<String>, Vec<Link>) {
        let sylows = &self.orbits.sylows;
        let top = self.orbits.with_heights(
            sylows
                .iter()
                .map(|sylow| vec![0; sylow.blocks.len()])
                .collect(),
        );
        if let Some(all) = reach(top.clone(), 0..sylows.len()) {
            return (self.draw(all), None, Vec::new());
        }
        let centre = self.selected.clone().unwrap_or(top);
        let chosen = sylows
            .iter()
            .position(|sylow| Some(&sylow.prime) == self.choices.prime.as_ref())
            .unwrap_or(0);
        let choice = |(index, sylow): (usize, &Sylow)| {
            Link::new(
                format!("$p = {}$", number(&sylow.prime)),
                &[(Key::Prime, &sylow.prime.to_string())],
            )
            .current(index == chosen)
        };
        let choices = if sylows.len() > 1 {
            sylows.iter().enumerate().take(24).map(choice).collect()
        } else {
            Vec::new()
        };
        let mut part_top = centre.clone();
        part_top.heights[chosen].fill(0);
        let (p, name) = (number(&sylows[chosen].prime), self.name(&centre));
        if let Some(part) = reach(part_top, chosen..chosen + 1) {
            let scope = format!(
                "The whole lattice is too large. These are the orbits that differ from orbit {name} only at the prime ${p}$."
            );
            return (self.draw(part), Some(scope), choices);
        }
        let [(above, has_all_above), (below, has_all_below)] = [Direction::Up, Direction::Down]
            .map(|direction| levels_beside(&centre, direction, chosen));
        let some = if has_all_above && has_all_below {
            "its"
        } else {
            "some of its"
        };
        let at_prime = if sylows.len() > 1 {
            format!(" at the prime ${p}$")
        } else {
            String::new()
        };
        let scope = format!(
            "The whole lattice is too large. This is orbit {name} with {some} neighbours{at_prime}; select one to move on."
        );
        let near = above.into_iter().rev().chain([vec![centre]]).chain(below);
        (self.draw(near.flatten().collect()), Some(scope), choices)
    }

    /// Draws orbits that are listed from the top down.
    fn draw(&self, orbits: Vec<Orbit<'a>>) -> Figure {
        let depths: Vec<_> = orbits
            .iter()
            .map(|orbit| (orbit.depth() - orbits[0].depth()) as usize)
            .collect();
        let mut levels = vec![Vec::new(); depths.last().map_or(0, |last| last + 1)];
        depths
            .iter()
            .enumerate()
            .for_each(|(node, &depth)| levels[depth].push(node));
        let covers = |upper: usize, lower: usize| {
            let mut pairs = orbits[upper]
                .heights
                .iter()
                .flatten()
                .zip(orbits[lower].heights.iter().flatten());
            depths[upper] + 1 == depths[lower] && pairs.all(|(a, b)| a <= b)
        };
        let edges: Vec<_> = (0..orbits.len())
            .flat_map(|a| (0..orbits.len()).map(move |b| (a, b)))
            .filter(|&(a, b)| covers(a, b))
            .collect();
        let across = untangle(&mut levels, &edges, orbits.len());

        let names: Vec<_> = orbits.iter().map(|orbit| self.name(orbit)).collect();
        let widest_level = levels.iter().map(Vec::len).max().unwrap_or(1) as f32;
        let width_of = |labels: &[String]| {
            labels
                .iter()
                .map(|label| plain(label).chars().count())
                .max()
                .unwrap_or(0) as f32
                * 7.2
                + 24.0
        };
        let full = |(orbit, name): (&Orbit, &String)| {
            format!("{name}  ${}$", element(&orbit.representative()))
        };
        let labels = (self.orbits.group.factors().len() <= 8)
            .then(|| orbits.iter().zip(&names).map(full).collect::<Vec<_>>());
        let labels = labels
            .filter(|labels| (width_of(labels) + 16.0) * widest_level <= WIDEST)
            .unwrap_or_else(|| names.clone());
        let width = width_of(&labels).max(NODE_HEIGHT + 4.0)
            + if labels == names {
                names[0].len() as f32
            } else {
                0.0
            };
        let pitch: Point = (
            width + if widest_level > 3.0 { 16.0 } else { 36.0 },
            if levels.len() > 8 { 48.0 } else { 58.0 },
        );
        let size = (
            pitch.0 * widest_level,
            pitch.1 * (levels.len() as f32 - 1.0) + NODE_HEIGHT + 12.0,
        );
        let centre = |node: usize| {
            (
                size.0 / 2.0 + across[node] * pitch.0,
                6.0 + NODE_HEIGHT / 2.0 + depths[node] as f32 * pitch.1,
            )
        };

        let caption = "An edge means that an endomorphism takes the upper orbit to the lower. No automorphism leaves an orbit.";
        let mut figure = Figure {
            label: "The lattice of orbits".into(),
            caption: caption.into(),
            size,
            shapes: Vec::new(),
        };
        for &(upper, lower) in &edges {
            let is_near = self.is_selected(&orbits[upper]) || self.is_selected(&orbits[lower]);
            figure.draw(
                if is_near { "edge near" } else { "edge" },
                Form::Line(vec![centre(upper), centre(lower)]),
            );
        }
        for (node, orbit) in orbits.iter().enumerate() {
            let (x, y) = centre(node);
            let pill = Form::Box(
                (x - width / 2.0, y - NODE_HEIGHT / 2.0),
                (width, NODE_HEIGHT),
                NODE_HEIGHT / 2.0,
            );
            let shapes = vec![
                Shape::new(format!("colour-{}", Self::colour(orbit)), pill),
                Shape::new("", Form::Label((x, y), labels[node].clone())),
            ];
            let lower: Vec<_> = edges
                .iter()
                .filter(|edge| edge.0 == node)
                .map(|edge| names[edge.1].as_str())
                .collect();
            let name = format!(
                "Orbit {}{}{}",
                plain(&labels[node]),
                if lower.is_empty() { "" } else { ", above " },
                lower.join(" and ")
            );
            figure.draw(
                if self.is_selected(orbit) {
                    "node selected"
                } else {
                    "node"
                },
                Form::Button(name, self.select(orbit), shapes),
            );
        }
        figure
    }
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

/// Each node's place across its level, with few crossings: it moves to the mean of its neighbours.
fn untangle(levels: &mut [Vec<usize>], edges: &[(usize, usize)], nodes: usize) -> Vec<f32> {
    let mut across = vec![0.0; nodes];
    let count = levels.len();
    for (sweep, depth) in (0..5).flat_map(|sweep| {
        (0..count).map(move |k| (sweep, if sweep % 2 == 0 { k } else { count - 1 - k }))
    }) {
        let mean = |node: usize| {
            let ends = edges.iter().map(|&(upper, lower)| {
                if sweep % 2 == 0 {
                    (lower, upper)
                } else {
                    (upper, lower)
                }
            });
            let others: Vec<f32> = ends
                .filter(|end| end.0 == node)
                .map(|end| across[end.1])
                .collect();
            if others.is_empty() {
                across[node]
            } else {
                others.iter().sum::<f32>() / others.len() as f32
            }
        };
        let level = &mut levels[depth];
        sorting::sort_by(level, |&a, &b| mean(a).total_cmp(&mean(b)));
        level.iter().enumerate().for_each(|(place, &node)| {
            across[node] = place as f32 - (level.len() as f32 - 1.0) / 2.0
        });
    }
    across
}
