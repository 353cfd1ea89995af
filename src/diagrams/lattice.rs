//! Draws a lattice, such as a group's subgroup lattice, as a Hasse diagram whose nodes can be
//! selected. For a lattice that is too large, a [`Neighbourhood`] of one node is drawn instead.

use super::hasse_layout::{HasseLayout, NODE_HEIGHT};
use crate::algebra::arith::Integer;
use crate::algebra::orbits::lattice::Direction;
use crate::document::figure::{Figure, Shape, ShapeKind, estimate_span_width, text_spans};
use crate::document::{ParamChanges, Text};

/// The maximum number of nodes in a diagram.
pub const MAX_NODES: usize = 40;
/// The maximum number of nodes in one level of a [`Neighbourhood`].
pub const MAX_NEIGHBOURS: usize = 5;
/// When a lattice is too large, the user can choose a prime p to see only the lattice of the Sylow
/// p-subgroup. At most this many primes are offered.
pub const MAX_DRAWABLE_PRIMES: usize = 24;

/// A node of a Hasse diagram, which is drawn as a button.
pub struct LatticeNode {
    /// The number of edges between this node and the top of the diagram.
    pub depth: usize,
    /// The text on the node.
    pub label: Text,
    /// The text to use instead if the full labels of the node's level do not fit.
    pub short_label: Text,
    /// The node's name for screen readers.
    pub name: String,
    /// The name used when a screen reader lists this node as lying below another, like C and D in
    /// “B, above C and D”.
    pub screen_reader_short_name: String,
    /// The index of the node's colour in the style sheet.
    pub colour: u8,
    pub is_selected: bool,
    /// The URL parameters that a click on the node changes, in order to select it.
    pub changes: ParamChanges,
}

/// Returns whether a lattice with `count` nodes is small enough to draw in full.
pub fn can_draw_in_full(count: &Integer) -> bool {
    *count <= MAX_NODES.into()
}

/// Draws `nodes`, which are listed from the top down, within `available_width` if possible.
/// `is_above(a, b)` says whether an edge joins the node at index a to the node at index b, which is
/// one level lower. Returns the figure and the indices of the nodes whose labels were shortened.
pub fn draw(
    nodes: &[LatticeNode],
    is_above: &dyn Fn(usize, usize) -> bool,
    available_width: f32,
) -> (Figure, Vec<usize>) {
    let pairs = (0..nodes.len()).flat_map(|a| (0..nodes.len()).map(move |b| (a, b)));
    let edges: Vec<_> = pairs
        .filter(|&(a, b)| nodes[a].depth + 1 == nodes[b].depth && is_above(a, b))
        .collect();
    let choose_label = |node: &LatticeNode| {
        let level = nodes.iter().filter(|other| other.depth == node.depth);
        let max_width = level
            .clone()
            .map(|other| node_width(&other.label))
            .fold(0.0, f32::max);
        let fits = (max_width + 8.0) * level.count() as f32 <= available_width;
        if fits {
            node.label.clone()
        } else {
            node.short_label.clone()
        }
    };
    let labels: Vec<_> = nodes.iter().map(choose_label).collect();
    let shortened_indices = (0..nodes.len())
        .filter(|&index| nodes[index].label != labels[index])
        .collect();
    let widths: Vec<_> = labels.iter().map(node_width).collect();
    let layout = HasseLayout::new(nodes.iter().map(|node| node.depth).collect(), &edges);
    let (size, centres) = layout.positions(&widths, available_width);
    let mut figure = Figure {
        size,
        ..Figure::default()
    };
    for &(upper, lower) in &edges {
        let touches_selection = nodes[upper].is_selected || nodes[lower].is_selected;
        let class = if touches_selection {
            "edge bold"
        } else {
            "edge"
        };
        figure.draw(class, ShapeKind::Line(vec![centres[upper], centres[lower]]));
    }
    for (index, (node, label)) in nodes.iter().zip(labels).enumerate() {
        let edges_below = edges.iter().filter(|&&(upper, _)| upper == index);
        let names_below: Vec<_> = edges_below
            .map(|&(_, lower)| nodes[lower].screen_reader_short_name.as_str())
            .collect();
        let separator = if names_below.is_empty() {
            ""
        } else {
            ", above "
        };
        let mut name = format!("{}{separator}{}", node.name, names_below.join(" and "));
        if label != node.label {
            name += &format!(", marked {}", label.to_plain_text());
        }
        let ((x, y), width) = (centres[index], widths[index]);
        let corner = (x - width / 2.0, y - NODE_HEIGHT / 2.0);
        let rounded_box = ShapeKind::Rectangle(corner, (width, NODE_HEIGHT), NODE_HEIGHT / 2.0);
        let shapes = vec![
            Shape::new(format!("colour-{}", node.colour), rounded_box),
            Shape::new("", ShapeKind::Label((x, y), label)),
        ];
        let class = if node.is_selected {
            "node selected"
        } else {
            "node"
        };
        figure.draw(class, ShapeKind::Button(name, node.changes.clone(), shapes));
    }
    (figure, shortened_indices)
}

fn node_width(label: &Text) -> f32 {
    (text_spans(label)
        .iter()
        .map(estimate_span_width)
        .sum::<f32>()
        + 20.0)
        .max(NODE_HEIGHT)
}

/// A node of a lattice with a few levels of nodes above and below it, listed from the top down.
pub struct Neighbourhood<T> {
    pub levels: Vec<Vec<T>>,
    /// Whether no level was truncated to [`MAX_NEIGHBOURS`] nodes.
    pub is_complete: bool,
}

/// A function that returns the nodes directly above or below a node. It may stop after
/// [`MAX_NEIGHBOURS`] + 1 of them, which is enough to show that there are too many.
pub type NeighbourFn<'a, T> = &'a dyn Fn(&T, Direction) -> Vec<T>;

impl<T: Clone + PartialEq> Neighbourhood<T> {
    /// Collects up to `max_distance` levels above `centre`, and as many below it.
    pub fn new(centre: T, max_distance: usize, neighbours: NeighbourFn<T>) -> Self {
        let [(above, has_all_above), (below, has_all_below)] = [Direction::Up, Direction::Down]
            .map(|direction| Self::levels_towards(&centre, direction, max_distance, neighbours));
        let levels = above.into_iter().rev().chain([vec![centre]]).chain(below);
        Self {
            levels: levels.filter(|level| !level.is_empty()).collect(),
            is_complete: has_all_above && has_all_below,
        }
    }

    /// Returns the levels in one direction, nearest first, and whether they are complete. If the
    /// nearest level is too long, it is truncated. A later level that is too long is left out.
    fn levels_towards(
        centre: &T,
        direction: Direction,
        max_distance: usize,
        neighbours: NeighbourFn<T>,
    ) -> (Vec<Vec<T>>, bool) {
        let mut levels: Vec<Vec<T>> = Vec::new();
        while levels.len() < max_distance {
            let previous_level = levels
                .last()
                .map_or(std::slice::from_ref(centre), Vec::as_slice);
            let mut level = Vec::new();
            for neighbour in previous_level
                .iter()
                .flat_map(|node| neighbours(node, direction))
            {
                if !level.contains(&neighbour) {
                    level.push(neighbour);
                }
            }
            if level.len() > MAX_NEIGHBOURS {
                level.truncate(MAX_NEIGHBOURS);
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

    /// Returns the words that go before "neighbours" in a caption: "its" or "some of its".
    pub fn caption_quantifier(&self) -> &'static str {
        if self.is_complete {
            "its"
        } else {
            "some of its"
        }
    }
}
