//! Draws the cosets of a subgroup as rows of elements, each with an arrow to the one element of the
//! quotient that it becomes. An animation moves the elements of each row onto that element.

use super::page::{CosetTabData, Image};
use crate::algebra::group::Element;
use crate::document::figure::{Figure, Point, Shape, ShapeKind, estimate_label_width};
use crate::document::{Block, Text, text};
use crate::limits::with_thousands_separators;

const MAX_ROWS: usize = 8;
const MAX_MEMBERS: usize = 8;
/// Fewer members are shown if together they would be wider than this.
const MAX_COSET_WIDTH: f32 = 300.0;
const ROW_HEIGHT: f32 = 44.0;
const PILL_HEIGHT: f32 = 28.0;
const GAP: f32 = 5.0;
const ARROW_WIDTH: f32 = 44.0;
const ELLIPSIS_WIDTH: f32 = 22.0;

/// Returns the figure with its heading. There is none if the cosets are too many to list, if there
/// is no subgroup, or if G was entered by generators and relations, whose elements are not listed.
pub fn draw_collapse(page: &CosetTabData) -> Vec<Block> {
    let can_list_members = page.relation_count == 0 && !page.kernel_generators().is_empty();
    let Some(cosets) = page.cosets.as_deref().filter(|_| can_list_members) else {
        return Vec::new();
    };
    let heading = Block::Heading("Each coset becomes one element of the quotient".into());
    let subgroup = first_members(page, MAX_MEMBERS + 1);
    let rows: Vec<_> = cosets
        .iter()
        .take(MAX_ROWS)
        .map(|coset| Row::new(page, coset, &subgroup))
        .collect();
    let member_width = pill_width(rows.iter().flat_map(|row| &row.members));
    let fitting_count = (MAX_COSET_WIDTH / (member_width + GAP)) as usize;
    if fitting_count == 0 {
        return vec![
            heading,
            Block::Note("The elements are too long to fit in a picture.".into()),
        ];
    }
    let member_count = subgroup.len().min(MAX_MEMBERS).min(fitting_count);
    let layout = RowLayout {
        member_width,
        member_count,
        has_ellipsis: member_count < subgroup.len(),
        name_width: pill_width(rows.iter().map(|row| &row.name)).max(member_width),
    };
    let mut notes = Vec::new();
    if rows.len() < cosets.len() {
        let count = with_thousands_separators(cosets.len());
        notes.push(text!(
            "Only {} of the {} cosets are shown.",
            rows.len(),
            count
        ));
    }
    notes.extend(
        layout
            .has_ellipsis
            .then(|| text!("The dots stand for further elements.")),
    );
    let figure = Figure {
        accessible_name: "The cosets, each with an arrow to an element of the quotient".into(),
        caption: text!(
            "Each outline is a coset of ${}$. In the quotient, it counts as the one element \
             on its right.",
            page.kernel_name
        ),
        truncation_note: Text::join(notes, " "),
        animation_labels: Some(["Collapse the cosets".into(), "Expand the cosets".into()]),
        size: (
            layout.name_x() + layout.name_width / 2.0 + 1.0,
            ROW_HEIGHT * rows.len() as f32,
        ),
        shapes: rows
            .into_iter()
            .enumerate()
            .map(|(index, row)| layout.draw(index, row))
            .collect(),
        ..Figure::default()
    };
    vec![heading, Block::Figure(figure)]
}

/// Returns `limit` members of the subgroup, or all of them if it has fewer.
fn first_members(page: &CosetTabData, limit: usize) -> Vec<Element> {
    let sum = page.parsed.presentation.group.underlying_direct_sum();
    let (mut members, mut next_index) = (vec![sum.identity()], 0);
    while let Some(member) = members.get(next_index).cloned() {
        for generator in page.kernel_generators() {
            let next = sum.add(&member, generator);
            if members.len() < limit && !members.contains(&next) {
                members.push(next);
            }
        }
        next_index += 1;
    }
    members
}

struct Row {
    members: Vec<Text>,
    /// The coset as an element of the quotient, such as `(0, 1) + H`.
    name: Text,
    colour: u8,
}

impl Row {
    fn new(page: &CosetTabData, (image, x): &(Image, Element), subgroup: &[Element]) -> Self {
        let sum = page.parsed.presentation.group.underlying_direct_sum();
        let member = |h| page.parsed.formatter.element(&sum.add(x, h)).into();
        Self {
            members: subgroup.iter().map(member).collect(),
            name: page.format_coset(x).into(),
            colour: page.name_and_colour(image).1,
        }
    }
}

/// The horizontal layout that all the rows share.
struct RowLayout {
    member_width: f32,
    member_count: usize,
    has_ellipsis: bool,
    name_width: f32,
}

impl RowLayout {
    fn coset_width(&self) -> f32 {
        let ellipsis_width = if self.has_ellipsis {
            ELLIPSIS_WIDTH
        } else {
            0.0
        };
        (self.member_width + GAP) * self.member_count as f32 + GAP + ellipsis_width
    }

    /// Returns the centre of the element of the quotient.
    fn name_x(&self) -> f32 {
        self.coset_width() + ARROW_WIDTH + self.name_width / 2.0
    }

    fn draw(&self, index: usize, row: Row) -> Shape {
        let (right, height) = (self.coset_width(), PILL_HEIGHT + 2.0 * GAP);
        let (target, tip) = ((self.name_x(), 0.0), right + ARROW_WIDTH - 6.0);
        let arrow = [
            (right + 6.0, 0.0),
            (tip, 0.0),
            (tip - 7.0, -4.0),
            (tip, 0.0),
            (tip - 7.0, 4.0),
        ];
        let outline =
            ShapeKind::Rectangle((1.0, -height / 2.0), (right - 1.0, height), height / 2.0);
        let mut shapes = vec![
            Shape::new("outline", outline),
            Shape::new("edge", ShapeKind::Line(arrow.into())),
        ];
        if self.has_ellipsis {
            let dots = ShapeKind::Label((right - GAP - ELLIPSIS_WIDTH / 2.0, 0.0), "…".into());
            shapes.push(Shape::new("muted", dots));
        }
        for (column, member) in row.members.into_iter().take(self.member_count).enumerate() {
            let x = GAP + (self.member_width + GAP) * column as f32 + self.member_width / 2.0;
            let pill = pill(member, self.member_width, row.colour);
            shapes.push(Shape::new(
                "node member",
                ShapeKind::Animated([(x, 0.0), target], pill),
            ));
        }
        // This is drawn last, so that the members disappear behind it.
        let name = pill(row.name, self.name_width, row.colour);
        shapes.push(Shape::new("node", ShapeKind::Group(target, name)));
        Shape::new(
            "",
            ShapeKind::Group((0.0, ROW_HEIGHT * (index as f32 + 0.5)), shapes),
        )
    }
}

/// Returns the width of a pill that has room for any of these labels.
fn pill_width<'a>(labels: impl Iterator<Item = &'a Text>) -> f32 {
    labels
        .map(|label| estimate_label_width(label) + 16.0)
        .fold(PILL_HEIGHT, f32::max)
}

/// Returns a label in a rounded box, centred on the origin.
fn pill(label: Text, width: f32, colour: u8) -> Vec<Shape> {
    let corner: Point = (-width / 2.0, -PILL_HEIGHT / 2.0);
    let rounded_box = ShapeKind::Rectangle(corner, (width, PILL_HEIGHT), PILL_HEIGHT / 2.0);
    vec![
        Shape::new(format!("colour-{colour}"), rounded_box),
        Shape::new("", ShapeKind::Label((0.0, 0.0), label)),
    ]
}
