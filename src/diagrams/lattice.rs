//! Draws a lattice, such as a group's subgroup lattice, as a Hasse diagram whose nodes can be
//! selected. For a lattice that is too large, `neighbourhood` chooses a part to draw.

use std::slice::from_ref;

use super::hasse_layout::HasseLayout;
use crate::algebra::arith::Integer;
use crate::document::figure::{Figure, Point, Shape, ShapeKind, estimate_label_width};
use crate::document::{ParamChanges, Text};

/// The maximum number of nodes in a diagram.
pub const MAX_NODES: usize = 200;
/// With more nodes than this, the user may prefer a part of the lattice, and is offered some.
const MAX_NODES_AT_A_GLANCE: usize = 40;
/// When a lattice is large, the user can choose a prime p to see only the lattice of the Sylow
/// p-subgroup. At most this many primes are offered.
pub const MAX_DRAWABLE_PRIMES: usize = 24;

const LINE_HEIGHT: f32 = 18.0;
const MIN_NODE_SIZE: f32 = 30.0;
const TAG_RADIUS: f32 = 8.0;

/// A node of a Hasse diagram, which is drawn as a button.
pub struct LatticeNode {
    /// The number of edges between this node and the top of the diagram.
    pub depth: usize,
    /// The text on the node.
    pub label: Text,
    /// The lines of text to use instead if the full labels of the node's level do not fit.
    pub narrow_label: Vec<Text>,
    /// A number to show in a small disc at the node's corner.
    pub tag: Option<usize>,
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

/// Returns whether a lattice with `count` nodes is so small that no part of it need be offered.
pub fn is_small(count: &Integer) -> bool {
    *count <= MAX_NODES_AT_A_GLANCE.into()
}

/// Draws `nodes`, which are listed from the top down, within `available_width` if possible.
/// `is_above(a, b)` says whether an edge joins the node at index a to the node at index b, which is
/// one level lower.
pub fn draw(
    nodes: &[LatticeNode],
    is_above: &dyn Fn(usize, usize) -> bool,
    available_width: f32,
) -> Figure {
    let pairs = (0..nodes.len()).flat_map(|a| (0..nodes.len()).map(move |b| (a, b)));
    let edges: Vec<_> = pairs
        .filter(|&(a, b)| nodes[a].depth + 1 == nodes[b].depth && is_above(a, b))
        .collect();
    let levels = nodes.chunk_by(|a, b| a.depth == b.depth);
    let labels: Vec<_> = levels
        .flat_map(|level| choose_labels(level, available_width))
        .collect();
    let sizes: Vec<_> = labels.iter().map(|lines| node_size(lines)).collect();
    let layout = HasseLayout::new(nodes.iter().map(|node| node.depth).collect(), &edges);
    let (size, centres) = layout.positions(&sizes, available_width);
    let mut figure = Figure {
        size,
        is_zoomable: true,
        ..Figure::default()
    };
    figure.interaction_hint = match nodes.iter().any(|node| node.is_selected) {
        true => "The bold lines lead from the selected node. Click another to select it.".into(),
        false => "Click a node to select it.".into(),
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
    for (index, node) in nodes.iter().enumerate() {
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
        // Someone who uses voice control must be able to say the label that they see.
        let visible_label = Text::join(labels[index].to_vec(), " ").to_plain_text();
        if !name.contains(&visible_label) {
            name += &format!(", labelled {visible_label}");
        }
        let shapes = node_shapes(node, labels[index], centres[index], sizes[index]);
        let class = if node.is_selected {
            "node selected"
        } else {
            "node"
        };
        figure.draw(class, ShapeKind::Button(name, node.changes.clone(), shapes));
    }
    figure
}

/// Returns the lines of each label in a level.
fn choose_labels(level: &[LatticeNode], available_width: f32) -> impl Iterator<Item = &[Text]> {
    let widths = level.iter().map(|node| node_size(from_ref(&node.label)).0);
    let fits = (widths.fold(0.0, f32::max) + 8.0) * level.len() as f32 <= available_width;
    level.iter().map(move |node| {
        if fits {
            from_ref(&node.label)
        } else {
            &node.narrow_label
        }
    })
}

fn node_size(lines: &[Text]) -> Point {
    let text_width = lines.iter().map(estimate_label_width).fold(0.0, f32::max);
    let padding = if lines.len() > 1 { 14.0 } else { 20.0 };
    (
        (text_width + padding).max(MIN_NODE_SIZE),
        MIN_NODE_SIZE + LINE_HEIGHT * (lines.len() - 1) as f32,
    )
}

fn node_shapes(node: &LatticeNode, lines: &[Text], (x, y): Point, size: Point) -> Vec<Shape> {
    let (left, top) = (x - size.0 / 2.0, y - size.1 / 2.0);
    let rounded_box = ShapeKind::Rectangle((left, top), size, MIN_NODE_SIZE / 2.0);
    let mut shapes = vec![Shape::new(format!("colour-{}", node.colour), rounded_box)];
    for (index, line) in lines.iter().enumerate() {
        let line_y = top + MIN_NODE_SIZE / 2.0 + LINE_HEIGHT * index as f32;
        shapes.push(Shape::new("", ShapeKind::Label((x, line_y), line.clone())));
    }
    if let Some(tag) = node.tag {
        let (centre_x, diameter) = (left + 6.0, 2.0 * TAG_RADIUS);
        let corner = (centre_x - TAG_RADIUS, top - TAG_RADIUS);
        shapes.push(Shape::new(
            "tag",
            ShapeKind::Rectangle(corner, (diameter, diameter), TAG_RADIUS),
        ));
        shapes.push(Shape::new(
            "script",
            ShapeKind::Label((centre_x, top - 1.0), tag.to_string().into()),
        ));
    }
    shapes
}
