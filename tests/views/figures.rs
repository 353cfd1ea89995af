//! Tests the pictures of cosets and the drag handles in figures. A stop is a position that a handle
//! can be dragged to, with the changes to the URL that dropping it there makes.

use std::collections::BTreeSet;

use crate::common::page::{
    answer_at_url, cells, integers_in_text, leaf_blocks, screen, tables, url_after_changes,
};
use crate::common::text::formulas;
use crate::common::{brute, config_with_cases, phrases};
use abelia::document::Block;
use abelia::document::figure::{Figure, Handle, ShapeKind};

use proptest::prelude::*;

fn first_step_blocks(url: &str) -> Vec<Block> {
    screen(url)
        .steps
        .unwrap()
        .steps
        .remove(0)
        .panels
        .remove(0)
        .blocks
}

fn figure(url: &str) -> Figure {
    let blocks = first_step_blocks(url);
    let found = leaf_blocks(&blocks)
        .into_iter()
        .find_map(|block| match block {
            Block::Figure(figure) => Some(figure.clone()),
            _ => None,
        });
    found.unwrap()
}

fn handles(url: &str) -> Vec<Handle> {
    let found = figure(url)
        .shapes
        .into_iter()
        .filter_map(|shape| match shape.kind {
            ShapeKind::Handle(handle) => Some(*handle),
            _ => None,
        });
    found.collect()
}

/// Applying a stop's changes gives a picture with that handle at the stop, and the others unmoved.
#[test]
fn dragging_a_handle_moves_only_that_handle() {
    for url in [
        "g=C2xC4xC8xC8&x=(2,1,2,4)",
        "g=Z12+Z18&x=(8,-3)",
        "g=ZxZ4&x=(-6,1)",
        "g=Z_p x Z_{p^3}&x=(1,p-p^2)",
        "g=Z6xZ20",
        "g=Z^2/<(2,1),(-1,2)>&method=cosets",
        "g=<a,b|2a-b>&x=<3b>&method=cosets",
        "g=ZxZ&x=(2,0)&method=cosets",
    ] {
        let original_handles = handles(url);
        assert!(!original_handles.is_empty(), "{url}");
        for dragged in &original_handles {
            for (stop, (_, changes)) in dragged.stops.iter().enumerate() {
                for handle in handles(&url_after_changes(url, changes)) {
                    let Some(original) = original_handles
                        .iter()
                        .find(|original| original.name == handle.name)
                    else {
                        continue;
                    };
                    // A cyclic factor of order pᵉ is drawn as a stack of e boxes. A line across it
                    // shows the exponent of p in the coordinate of the URL's element x. Lowering
                    // the top of the stack pushes that line down.
                    let line_handle_name = dragged
                        .name
                        .replace(phrases::TOP_HANDLE_NAME, phrases::LINE_HANDLE_NAME);
                    let is_pushed = handle.name == line_handle_name;
                    if handle.name == dragged.name
                        && handle.name.starts_with(phrases::GENERATOR_HANDLE_NAME)
                    {
                        assert_eq!(handle.stops[handle.current_stop].1, *changes, "{url}");
                    } else if handle.name == dragged.name {
                        assert_eq!(handle.current_stop, stop, "{changes:?}");
                    } else if is_pushed {
                        assert_eq!(
                            handle.current_stop,
                            original.current_stop.min(stop + 1),
                            "{changes:?}"
                        );
                    } else {
                        assert_eq!(handle.value, original.value, "{url} {changes:?}");
                    }
                }
            }
        }
    }
}

#[test]
fn dragging_in_the_plane_moves_neither_the_axes_nor_the_edges_of_the_picture() {
    for url in [
        "g=Z^2/<(2,1),(-1,2)>",
        "g=Z^2/<(9,7),(4,-14)>",
        "g=ZxZ&x=(12,0)",
        "g=<a,b|8a,7b>",
    ] {
        let url = format!("{url}&method=cosets");
        let (original, original_handles) = (figure(&url), handles(&url));
        for (_, changes) in original_handles.iter().flat_map(|handle| &handle.stops) {
            let dragged_url = url_after_changes(&url, changes);
            let dragged = figure(&dragged_url);
            // The first two shapes are the axes.
            assert_eq!(
                (dragged.size, &dragged.shapes[..2]),
                (original.size, &original.shapes[..2])
            );
            assert_eq!(
                handles(&dragged_url).len(),
                original_handles.len(),
                "{dragged_url}"
            );
        }
    }
}

#[test]
fn the_revealed_solution_of_a_lecturers_problem_has_no_drag_handles() {
    assert_eq!(handles("view=practice&g=Z4xZ8&x=(1,2)&reveal=1"), []);
}

proptest! {
    #![proptest_config(config_with_cases(200))]

    #[test]
    fn the_coset_grid_and_addition_table_match_brute_force(
        orders in [2..7u64, 2..9],
        x in [0..6u64, 0..8],
    ) {
        let url = format!("g={orders:?}&x={x:?}&method=cosets");
        let blocks = first_step_blocks(&url);
        let tables = tables(&blocks);
        let coset_names = cells(tables[0]);
        let coset_name =
            |a: u64, b: u64| &coset_names[(a % orders[0]) as usize][(b % orders[1]) as usize];
        let addition_table =
            tables.iter().find(|table| table.header[0].text.to_plain_text() == "+");
        let elements = brute::elements(&orders);
        for (y, z) in elements.iter().flat_map(|y| elements.iter().map(move |z| (y, z))) {
            let differs_by_multiple =
                |k: u64| (0..2).all(|i| (y[i] + k * x[i]) % orders[i] == z[i]);
            prop_assert_eq!(
                coset_name(y[0], y[1]) == coset_name(z[0], z[1]),
                (0..60).any(differs_by_multiple)
            );
            if let Some(addition_table) = addition_table {
                let [row, column] = [y, z].map(|element| {
                    let name = coset_name(element[0], element[1]);
                    addition_table.header
                        .iter()
                        .position(|cell| cell.text.to_plain_text() == *name)
                        .unwrap()
                });
                prop_assert_eq!(
                    &addition_table.rows[row - 1][column].text.to_plain_text(),
                    coset_name(y[0] + z[0], y[1] + z[1])
                );
            }
        }
        let clicked = url_after_changes(&url, &tables[0].rows[1][2].changes_on_click);
        prop_assert_eq!(answer_at_url(&clicked), answer_at_url(&format!("g={orders:?}&x=(1,1)")));
    }

    #[test]
    fn each_row_that_collapses_lies_in_its_own_coset(
        orders in [2..7u64, 2..9],
        x in [0..6u64, 0..8],
    ) {
        let subgroup = brute::subgroup_generated_by(&orders, &[vec![x[0] % orders[0], x[1] % orders[1]]]);
        let coset_of = |y: &[u64]| -> BTreeSet<_> {
            subgroup.iter().map(|h| [0, 1].map(|i| (y[i] + h[i]) % orders[i])).collect()
        };
        let figure = figure(&format!("g={orders:?}&x={x:?}&method=cosets"));
        let (mut cosets, mut drawn_count) = (BTreeSet::new(), 0);
        for row in &figure.shapes {
            let ShapeKind::Group(_, shapes) = &row.kind else { panic!() };
            let members = shapes.iter().filter_map(|shape| match &shape.kind {
                ShapeKind::Animated(_, pill) => match &pill[1].kind {
                    ShapeKind::Label(_, label) => Some(integers_in_text(&label.to_plain_text())),
                    _ => None,
                },
                _ => None,
            });
            let members: BTreeSet<_> = members.collect();
            let coset = coset_of(members.first().unwrap());
            prop_assert!(members.iter().all(|member| coset.contains(&member[..])));
            prop_assert!(cosets.insert(coset));
            drawn_count += members.len() as u64;
        }
        prop_assert_eq!(figure.truncation_note.is_empty(), drawn_count == orders[0] * orders[1]);
    }

    #[test]
    fn lattice_points_share_a_label_exactly_when_they_share_a_coset(
        u in [-4..5i32, -4..5],
        v in [-4..5i32, -4..5],
    ) {
        let area = u[0] * v[1] - u[1] * v[0];
        prop_assume!(area != 0);
        let figure = figure(&format!("g=Z^2/<{u:?},{v:?}>&method=cosets"));
        prop_assert!(formulas(&figure.caption).contains(&area.abs().to_string()));
        let ShapeKind::Group(_, points) = &figure.shapes[3].kind else {
            panic!()
        };
        let labels = points.iter().filter_map(|shape| match &shape.kind {
            // Lattice points are 36 pixels apart, and the y axis of the picture points down.
            ShapeKind::Label((x, y), name) => Some(([x, &-y].map(|pixels| pixels / 36.0), name)),
            _ => None,
        });
        let labels: Vec<_> = labels.collect();
        let (base_point, name) = labels[labels.len() / 2];
        for (other, other_name) in labels {
            let [a, b] = [0, 1].map(|i| (other[i] - base_point[i]).round() as i32);
            // Cramer's rule expresses the difference of the two points in terms of u and v.
            let is_in_subgroup =
                (a * v[1] - b * v[0]) % area == 0 && (u[0] * b - u[1] * a) % area == 0;
            prop_assert_eq!(other_name == name, is_in_subgroup);
        }
    }
}
