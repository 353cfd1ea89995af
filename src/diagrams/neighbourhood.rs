//! Chooses the part of a large lattice that surrounds one node.

use crate::algebra::arith::Integer;
use crate::algebra::orbits::lattice::Direction;
use crate::document::{Text, text};
use crate::format::formatter::GroupFormatter;

/// At most this many of the nodes directly above the centre are drawn, and as many below it.
const MAX_NEIGHBOURS: usize = 40;
/// A level that is further from the centre is drawn only if it has at most this many nodes.
const MAX_NODES_IN_FURTHER_LEVEL: usize = 5;

/// A node of a lattice with a few levels of nodes above and below it.
pub struct Neighbourhood<T> {
    /// The nodes, from the top down.
    pub nodes: Vec<T>,
    /// The number of nodes directly above or below the centre that are among `nodes`.
    drawn_neighbour_count: usize,
}

/// A function that returns up to a given number of the nodes directly above or below a node.
pub type NeighbourFn<'a, T> = &'a dyn Fn(&T, Direction, usize) -> Vec<T>;

impl<T: Clone + PartialEq> Neighbourhood<T> {
    /// Collects up to `max_distance` levels above `centre`, and as many below it.
    pub fn new(centre: T, max_distance: usize, neighbours: NeighbourFn<T>) -> Self {
        let [above, below] = [Direction::Up, Direction::Down].map(|direction| {
            let mut levels = vec![neighbours(&centre, direction, MAX_NEIGHBOURS)];
            while levels.len() < max_distance
                && let Some(level) =
                    Self::further_level(&levels[levels.len() - 1], direction, neighbours)
            {
                levels.push(level);
            }
            levels
        });
        Self {
            drawn_neighbour_count: above[0].len() + below[0].len(),
            nodes: above
                .into_iter()
                .rev()
                .chain([vec![centre]])
                .chain(below)
                .flatten()
                .collect(),
        }
    }

    /// Returns the level after `previous`. Returns `None` if it has too many nodes, or if `previous`
    /// is so long that it may have been cut short.
    fn further_level(
        previous: &[T],
        direction: Direction,
        neighbours: NeighbourFn<T>,
    ) -> Option<Vec<T>> {
        (previous.len() < MAX_NEIGHBOURS).then_some(())?;
        let mut level = Vec::new();
        for node in previous {
            for neighbour in neighbours(node, direction, MAX_NODES_IN_FURTHER_LEVEL + 1) {
                if !level.contains(&neighbour) {
                    level.push(neighbour);
                }
            }
            (level.len() <= MAX_NODES_IN_FURTHER_LEVEL).then_some(())?;
        }
        Some(level)
    }

    /// Says how many of the centre's neighbours are drawn, given how many it has.
    pub fn describe(&self, formatter: &GroupFormatter, neighbour_count: &Integer) -> Text {
        let omitted_count = neighbour_count - self.drawn_neighbour_count;
        if omitted_count.is_zero() {
            return text!("Everything directly above or below it is shown.");
        }
        text!(
            "It has {} neighbours directly above or below it, and {} of them {} left out.",
            formatter.count_in_prose(neighbour_count),
            formatter.count_in_prose(&omitted_count),
            if omitted_count.is_one() { "is" } else { "are" }
        )
    }
}
