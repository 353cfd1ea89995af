//! Draws a quotient of ℤ² by one or two generators as points in the plane, coloured by coset.
//!
//! The *tile* is the parallelogram that the generators span. The user can drag each generator to
//! another point.

use std::ops::RangeInclusive;

use super::page::CosetTabData;
use crate::algebra::group::Element;
use crate::document::figure::{Figure, Handle, Point, Shape, ShapeKind};
use crate::document::{Block, text};
use crate::error::Result;
use crate::format::numbers::element_as_tuple;
use crate::input::reader::ParsedGroup;
use crate::url::Param;

/// The distance between neighbouring points, in pixels.
const SPACING: f32 = 36.0;
/// The space around the outermost points, as a fraction of `SPACING`.
const MARGIN: f32 = 0.6;
const RADIUS: f32 = 11.0;
/// The minimum distance that the picture extends from the origin, horizontally and vertically.
const MIN_EXTENT: [i32; 2] = [6, 5];
/// The largest absolute value that a coordinate of the tile may have.
const MAX_EXTENT: i32 = 14;

type Vector = [i32; 2];

fn is_z_squared(parsed: &ParsedGroup) -> bool {
    let group = &parsed.presentation.group;
    group.is_given_as_direct_sum()
        && !group.has_unit_group_summand()
        && group.factors() == [0.into(), 0.into()]
}

/// Returns the corners of the tile in order, starting at the origin. With one generator they lie on
/// a line. Returns `None` unless there are one or two generators and the tile fits in the picture.
fn tile_corners(generators: &[Element]) -> Option<[Vector; 4]> {
    let vector = |x: &Element| {
        let [a, b] = [0, 1].map(|i| i8::try_from(&x.coordinates()[i]).ok());
        Some([i32::from(a?), i32::from(b?)])
    };
    let (u, v) = match generators {
        [u] => (vector(u)?, [0, 0]),
        [u, v] => (vector(u)?, vector(v)?),
        _ => return None,
    };
    let corners = [[0, 0], u, [u[0] + v[0], u[1] + v[1]], v];
    corners
        .as_flattened()
        .iter()
        .all(|coordinate| coordinate.abs() <= MAX_EXTENT)
        .then_some(corners)
}

struct Plane<'a> {
    page: &'a CosetTabData<'a>,
    ranges: [RangeInclusive<i32>; 2],
}

/// Returns the figure with its heading, a note if it would be too large, or nothing if the group is
/// not ℤ² or there are no generators. The figure covers at least `requested_axes`.
pub fn draw_plane(page: &CosetTabData, requested_axes: &str) -> Result<Vec<Block>> {
    if !is_z_squared(page.parsed) || page.relations_and_generators.is_empty() {
        return Ok(Vec::new());
    }
    let Some(corners) = tile_corners(page.relations_and_generators) else {
        return Ok(vec![Block::Note(text!(
            "The plane is drawn only for one or two generators, and only if they and their sum \
             have coordinates of absolute value at most {}.",
            MAX_EXTENT
        ))]);
    };
    let bounds = requested_axes
        .split(',')
        .filter_map(|bound| bound.parse::<i32>().ok());
    let ranges = [0, 1].map(|axis| {
        let requested = bounds.clone().skip(2 * axis).take(2);
        let requested = requested.map(|bound| bound.clamp(-MAX_EXTENT, MAX_EXTENT));
        let coordinates = corners.iter().map(|corner| corner[axis]).chain(requested);
        coordinates.clone().fold(-MIN_EXTENT[axis], i32::min)
            ..=coordinates.fold(MIN_EXTENT[axis], i32::max)
    });
    let figure = Plane { page, ranges }.figure(corners)?;
    let formatter = &page.parsed.formatter;
    // `s` and `t` are the axes' variables. `a` and `b` are the names of the group's generators.
    let [s, t] = [0, 1].map(|index| formatter.variable(index, 2));
    let [a, b] = [0, 1].map(|index| formatter.generator(index, 2));
    let title = match formatter.has_user_named_generators() {
        true if formatter.writes_words_in_generators() => {
            text!(
                "Each ${}^[{s}]{}^[{t}]$ as the point $({s}, {t})$",
                a,
                s,
                b,
                t
            )
        }
        true => text!("Each ${s}{} + {t}{}$ as the point $({s}, {t})$", s, a, t, b),
        false => text!("The points $({}, {})$ of $ℤ × ℤ$, coloured by coset", s, t),
    };
    Ok(vec![Block::Heading(title), Block::Figure(figure)])
}

impl Plane<'_> {
    /// Converts a point of ℤ² to its position in the figure.
    fn position(&self, [a, b]: Vector) -> Point {
        let [left, top] = [a - self.ranges[0].start(), self.ranges[1].end() - b];
        (
            (left as f32 + MARGIN) * SPACING,
            (top as f32 + MARGIN) * SPACING,
        )
    }

    fn points(&self) -> impl Iterator<Item = Vector> {
        let [columns, rows] = self.ranges.clone();
        rows.flat_map(move |b| columns.clone().map(move |a| [a, b]))
    }

    fn figure(&self, corners: [Vector; 4]) -> Result<Figure> {
        let [_, u, _, v] = corners;
        let caption = match (u[0] * v[1] - u[1] * v[0]).abs() {
            0 => text!(
                "Two points lie in the same coset when their difference is an integer {}. There \
                 are infinitely many cosets.",
                match self.page.relations_and_generators {
                    [first, second] => text!(
                        "combination of ${}$ and ${}$",
                        element_as_tuple(first),
                        element_as_tuple(second)
                    ),
                    generators => text!("multiple of ${}$", element_as_tuple(&generators[0])),
                }
            ),
            area => text!(
                "Without the two sides that miss the origin, the parallelogram contains exactly \
                 one point of each coset. So the number of cosets equals its area, ${}$.",
                area
            ),
        };
        let (right, bottom) = self.position([*self.ranges[0].end(), *self.ranges[1].start()]);
        let mut figure = Figure {
            accessible_name: "The points of the plane, each with the name of its coset".into(),
            caption,
            interaction_hint: "Drag a circled point to change the subgroup.".into(),
            size: (right + MARGIN * SPACING, bottom + MARGIN * SPACING),
            ..Figure::default()
        };
        let (origin, (width, height)) = (self.position([0, 0]), figure.size);
        figure.draw(
            "edge",
            ShapeKind::Line(vec![(0.0, origin.1), (width, origin.1)]),
        );
        figure.draw(
            "edge",
            ShapeKind::Line(vec![(origin.0, 0.0), (origin.0, height)]),
        );
        let outline = corners
            .into_iter()
            .chain([[0, 0]])
            .map(|corner| self.position(corner));
        figure.draw("tile", ShapeKind::Line(outline.collect()));
        let mut points = Vec::new();
        for point in self.points() {
            points.extend(self.point_shapes(point)?);
        }
        figure.draw("node point", ShapeKind::Group((0.0, 0.0), points));
        for (index, vector) in [u, v]
            .into_iter()
            .enumerate()
            .take(self.page.relations_and_generators.len())
        {
            figure.draw(
                "",
                ShapeKind::Handle(self.handle(index, vector, corners[2])?.into()),
            );
        }
        Ok(figure)
    }

    fn element(&self, point: Vector) -> Result<Element> {
        self.page.parsed.presentation.group.element(point)
    }

    fn point_shapes(&self, point: Vector) -> Result<[Shape; 2]> {
        let coset = self.page.image(&self.element(point)?)?;
        let (name, colour) = self.page.name_and_colour(&coset);
        let (x, y) = self.position(point);
        // A long name gets a smaller font and a wider shape.
        let length = name.chars().count();
        let class = if length > 1 { "script" } else { "" };
        let width = (5.5 * length as f32 + 6.0).clamp(2.0 * RADIUS, SPACING - 1.0);
        let disc =
            ShapeKind::Rectangle((x - width / 2.0, y - RADIUS), (width, 2.0 * RADIUS), RADIUS);
        Ok([
            Shape::new(format!("colour-{colour}"), disc),
            Shape::new(class, ShapeKind::Label((x, y), name.into())),
        ])
    }

    /// Returns the control with which the user drags generator `index`, now at `vector`. It stops
    /// only where `far_corner`, the sum of the generators, stays inside the picture.
    fn handle(&self, index: usize, vector: Vector, far_corner: Vector) -> Result<Handle> {
        let keeps_tile_inside = |point: &Vector| {
            (0..2).all(|i| self.ranges[i].contains(&(far_corner[i] - vector[i] + point[i])))
        };
        let points: Vec<_> = self.points().filter(keeps_tile_inside).collect();
        let [(left, right), (bottom, top)] = self.ranges.clone().map(RangeInclusive::into_inner);
        let axes = (Param::Axes, format!("{left},{right},{bottom},{top}"));
        let mut snap_points = Vec::new();
        for &point in &points {
            let changes = vec![self.change_for_move(index, point)?, axes.clone()];
            snap_points.push((self.position(point), changes));
        }
        Ok(Handle {
            name: format!("Generator {}", index + 1),
            value: self.element(vector)?.to_string(),
            stops: snap_points,
            current_stop: points
                .iter()
                .position(|&point| point == vector)
                .unwrap_or(0),
            min_value: 0,
            shapes: vec![
                // An invisible square that makes the handle easier to grab.
                Shape::new(
                    "hit-area",
                    ShapeKind::Rectangle((-18.0, -18.0), (36.0, 36.0), 0.0),
                ),
                // An unfilled circle around the point.
                Shape::new(
                    "ring open",
                    ShapeKind::Rectangle((-16.0, -16.0), (32.0, 32.0), 16.0),
                ),
            ],
        })
    }

    /// Returns the URL change that moves generator `index` to `point`. It rewrites the input field
    /// that the generator came from: the group field, as in `Z^2 / <(2, 0)>`, or the element field
    /// (`Param::X`), which lists further elements to divide by.
    fn change_for_move(&self, index: usize, point: Vector) -> Result<(Param, String)> {
        let ParsedGroup {
            presentation,
            formatter,
            ..
        } = self.page.parsed;
        let mut generators = self.page.relations_and_generators.to_vec();
        generators[index] = self.element(point)?;
        let (in_group_field, in_element_field) = generators.split_at(presentation.generators.len());
        let format_list = |elements: &[Element]| {
            let texts: Vec<_> = elements
                .iter()
                .map(|x| formatter.element(x).to_plain_text())
                .collect();
            texts.join(", ").replace('−', "-")
        };
        Ok(match index < in_group_field.len() {
            true if formatter.has_user_named_generators() => (
                Param::G,
                format!(
                    "{}<{} | {}>",
                    if formatter.writes_words_in_generators() {
                        "abelian "
                    } else {
                        ""
                    },
                    formatter.generators(2).to_plain_text(),
                    format_list(in_group_field)
                ),
            ),
            true => (Param::G, format!("Z^2 / <{}>", format_list(in_group_field))),
            false if presentation.is_quotient => {
                (Param::X, format!("<{}>", format_list(in_element_field)))
            }
            false => (Param::X, format_list(in_element_field)),
        })
    }
}
