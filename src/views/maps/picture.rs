//! A picture of the first isomorphism theorem for a homomorphism φ: G → H. Each coset of the kernel
//! (a *fibre* of φ) maps to one element.
//!
//! The picture has a row for each coset, and three columns: the coset's elements, their image, and
//! some elements of H that are outside φ(G). For y in the second column, the third has y + h for
//! one h from each non-zero coset of φ(G).

use crate::algebra::group::Element;
use crate::algebra::maps::{Fibre, MapWithKernelAndImage};
use crate::document::figure::{Figure, Shape, ShapeKind, estimate_label_width};
use crate::document::{Block, Export, Text, text};
use crate::error::Result;
use crate::export::paint::PALETTE;
use crate::input::group_pair::GroupPair;
use crate::input::named_group::{MAX_MAP_RANK, NamedGroup};

/// Each entry gives the largest number of rows, of elements in a row's first column, and of cosets
/// of φ(G) to show. The entries are tried in turn until the picture is narrow enough.
const COUNT_LIMITS: [[usize; 3]; 3] = [[12, 12, 8], [12, 6, 4], [8, 2, 2]];
const MAX_WIDTH: f32 = 700.0;
const ROW_HEIGHT: f32 = 36.0;
/// The height of the rounded box around a coset or its image.
const PILL_HEIGHT: f32 = 28.0;
const ARROW_WIDTH: f32 = 56.0;

/// Returns the picture under its heading, or a note that says why it is not drawn. `structure`
/// holds the homomorphism with its kernel and image.
pub fn draw_isomorphism_theorem(
    groups: &GroupPair,
    structure: &MapWithKernelAndImage,
) -> Result<Vec<Block>> {
    let heading = Block::Heading(text!("First isomorphism theorem: $G/ker φ ≅ φ(G)$"));
    if !groups.can_explain_maps() {
        let note = text!(
            "The picture is drawn only when each group has at most {} factors.",
            MAX_MAP_RANK
        );
        return Ok(vec![heading, Block::Note(note)]);
    }
    for max_counts in COUNT_LIMITS {
        let (fibres, is_complete) = structure.fibres(max_counts, &groups.budget)?;
        let figure = draw_fibres(groups, &fibres, is_complete);
        if figure.size.0 <= MAX_WIDTH {
            return Ok(vec![
                heading,
                Block::Figure(figure),
                Block::Export(Export::SVG),
            ]);
        }
    }
    Ok(vec![
        heading,
        Block::Note("The elements are too long to fit in the picture.".into()),
    ])
}

/// Returns a label for each element, followed by an ellipsis if the list is incomplete.
fn labels(group: &NamedGroup, elements: &[Element], is_complete: bool) -> Vec<Text> {
    let members = elements.iter().map(|x| group.format_element(x).into());
    members.chain((!is_complete).then(|| "…".into())).collect()
}

/// Draws the fibres. For each of the three lists that [`COUNT_LIMITS`] bounds, `is_complete` says
/// whether the whole list is shown.
fn draw_fibres(
    GroupPair { source, target, .. }: &GroupPair,
    fibres: &[Fibre],
    is_complete: [bool; 3],
) -> Figure {
    let row_labels = |fibre: &Fibre| {
        [
            labels(source, &fibre.members, is_complete[1]),
            labels(target, std::slice::from_ref(&fibre.value), true),
            labels(target, &fibre.outside_image, is_complete[2]),
        ]
    };
    let rows: Vec<_> = fibres.iter().map(row_labels).collect();
    let cell_widths = [0, 1, 2].map(|column| {
        rows.iter()
            .flat_map(|row| &row[column])
            .map(|label| estimate_label_width(label) + 12.0)
            .fold(PILL_HEIGHT, f32::max)
    });
    let [coset_width, image_width, outside_width] =
        [0, 1, 2].map(|column| cell_widths[column] * rows[0][column].len() as f32);
    let column_starts = [
        6.0,
        coset_width + 12.0 + ARROW_WIDTH,
        coset_width + 18.0 + ARROW_WIDTH + image_width,
    ];

    let mut figure = Figure {
        accessible_name: "The cosets of the kernel, each with an arrow to its image".into(),
        caption: text!(
            "Each row shows a coset of the kernel in $G$, and the one element of $H$ that it maps \
             to.{}",
            if outside_width > 0.0 {
                text!(" The grey elements of $H$ are not in the image.")
            } else {
                Text::default()
            }
        ),
        truncation_note: if is_complete == [true; 3] {
            Text::default()
        } else {
            "The dots stand for elements that are not shown.".into()
        },
        size: (
            column_starts[2] + outside_width + 2.0,
            ROW_HEIGHT * (rows.len() + usize::from(!is_complete[0])) as f32,
        ),
        ..Figure::default()
    };
    for (row_index, row) in rows.into_iter().enumerate() {
        let (y, colour) = (
            ROW_HEIGHT * (row_index as f32 + 0.5),
            format!("colour-{}", (row_index + 1) % PALETTE.len()),
        );
        let pill = |x, pill_width| {
            Shape::new(
                &colour,
                ShapeKind::Rectangle(
                    (x, y - PILL_HEIGHT / 2.0),
                    (pill_width, PILL_HEIGHT),
                    PILL_HEIGHT / 2.0,
                ),
            )
        };
        let mut node_shapes = vec![
            pill(1.0, coset_width + 10.0),
            pill(column_starts[1], image_width),
        ];
        for (column, labels) in row.into_iter().enumerate() {
            for (index, label) in labels.into_iter().enumerate() {
                let label = ShapeKind::Label(
                    (
                        column_starts[column] + cell_widths[column] * (index as f32 + 0.5),
                        y,
                    ),
                    label,
                );
                if column == 2 {
                    figure.draw("muted", label)
                } else {
                    node_shapes.push(Shape::new("", label))
                }
            }
        }
        // A button that changes nothing is not clickable. It only groups the shapes as a node.
        figure.draw(
            "node",
            ShapeKind::Button(String::new(), Vec::new(), node_shapes),
        );
        let arrow_tip = column_starts[1] - 5.0;
        figure.draw(
            "edge",
            ShapeKind::Line(vec![
                (coset_width + 16.0, y),
                (arrow_tip, y),
                (arrow_tip - 7.0, y - 4.0),
                (arrow_tip, y),
                (arrow_tip - 7.0, y + 4.0),
            ]),
        );
    }
    if !is_complete[0] {
        for x in [
            column_starts[0] + coset_width / 2.0,
            column_starts[1] + image_width / 2.0,
        ] {
            figure.draw(
                "muted",
                ShapeKind::Label((x, figure.size.1 - ROW_HEIGHT / 2.0), "⋮".into()),
            );
        }
    }
    figure
}
