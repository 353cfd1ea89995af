//! Tests the Subgroups view (the tool that lists and describes subgroups) against brute force, and
//! likewise the Compare view on subgroups and on tuples. A subgroup's *class* is its orbit under
//! Aut(G), and its *type* is its isomorphism type.

use std::collections::BTreeSet;

use crate::common::page::{
    answer_at_url, cells, export, exported_values, figures, integers_in_text, leaf_blocks, link_to,
    next_page, screen, table, url_after_changes,
};
use crate::common::phrases;
use crate::common::text::{formulas, math_in_paragraphs, sibling_paragraphs, without_prose};
use crate::common::{brute, load_expected_answers};
use abelia::document::figure::ShapeKind;
use abelia::document::{Block, Text};
use abelia::url::Param;

type ElementSet = BTreeSet<Vec<u64>>;

/// Returns the members of a subgroup that is written like `<(1, 2), (0, 4)>`.
fn members_of(orders: &[u64], text: &str) -> ElementSet {
    let generators: Vec<_> = integers_in_text(text)
        .chunks_exact(orders.len())
        .map(<[_]>::to_vec)
        .collect();
    brute::subgroup_generated_by(orders, &generators)
}

fn subgroup_text(members: &ElementSet) -> String {
    let tuples: Vec<_> = members
        .iter()
        .map(|x| format!("{x:?}").replace('[', "(").replace(']', ")"))
        .collect();
    format!("<{}>", tuples.join(","))
}

#[test]
fn the_lattice_has_every_subgroup_and_edge_and_labels_automorphic_subgroups_alike() {
    for orders in brute::groups_up_to(48)
        .into_iter()
        .skip(1)
        .chain([vec![2, 4, 8]])
    {
        let subgroups = brute::subgroups(&orders);
        let output = screen(&format!("view=subgroups&g={orders:?}"));
        let figure = figures(&output.blocks)[0];
        // A lattice this large is drawn with one node for each isomorphism type.
        if subgroups.len() > 200 {
            assert_eq!(figure.accessible_name, phrases::LATTICE_OF_TYPES);
            continue;
        }
        // Clicking a node selects its subgroup, by putting the subgroup's text in the URL.
        let nodes = figure.shapes.iter().filter_map(|shape| match &shape.kind {
            ShapeKind::Button(name, url_changes, _) => {
                let (_, subgroup) = &url_changes[0];
                Some((members_of(&orders, subgroup), name))
            }
            _ => None,
        });
        let nodes: Vec<_> = nodes.collect();
        assert_eq!(
            nodes
                .iter()
                .map(|node| node.0.clone())
                .collect::<BTreeSet<_>>(),
            subgroups
        );
        let is_below = |k: &ElementSet, h: &ElementSet| k != h && k.is_subset(h);
        let maximal_subgroup_count = |h: &ElementSet| {
            let is_maximal = |k: &&ElementSet| {
                is_below(k, h)
                    && !subgroups
                        .iter()
                        .any(|middle| is_below(k, middle) && is_below(middle, h))
            };
            subgroups.iter().filter(is_maximal).count()
        };
        let edge_count = figure.shapes.len() - subgroups.len();
        assert_eq!(
            edge_count,
            subgroups.iter().map(maximal_subgroup_count).sum::<usize>()
        );
        let class_number = |name: &str| {
            let (_, rest) = name.split_once(phrases::CLASS_NUMBER_PREFIX)?;
            rest.split(',').next().map(String::from)
        };
        for (h, name) in &nodes {
            let same_class = nodes.iter().filter(|node| {
                node.0 == *h
                    || (class_number(name).is_some() && class_number(node.1) == class_number(name))
            });
            assert_eq!(
                same_class
                    .map(|node| node.0.clone())
                    .collect::<BTreeSet<_>>(),
                brute::orbit_of_set(&orders, h)
            );
        }
    }
}

#[test]
fn the_picture_of_the_neighbours_has_them_all_or_says_how_many_it_leaves_out() {
    for orders in [vec![2, 4, 8], vec![2, 2, 2, 6], vec![2; 6]] {
        let subgroups = brute::subgroups(&orders);
        for h in subgroups
            .iter()
            .step_by(subgroups.len() / 12)
            .chain(subgroups.last())
        {
            let is_neighbour = |k: &&ElementSet| {
                let (smaller, larger) = if k.len() < h.len() { (*k, h) } else { (h, *k) };
                smaller.is_subset(larger) && [2, 3].contains(&(larger.len() / smaller.len()))
            };
            let url = format!(
                "view=subgroups&g={orders:?}&x={}&part=neighbours",
                subgroup_text(h)
            );
            let output = screen(&url);
            let figure = figures(&output.blocks)[0];
            let drawn = figure.shapes.iter().filter_map(|shape| match &shape.kind {
                ShapeKind::Button(_, changes, _) => Some(members_of(&orders, &changes[0].1)),
                _ => None,
            });
            let drawn: BTreeSet<_> = drawn.collect();
            let [total, shown] =
                [&subgroups, &drawn].map(|set| set.iter().filter(is_neighbour).count() as u64);
            let expected = if shown == total {
                vec![]
            } else {
                vec![total, total - shown]
            };
            assert_eq!(
                integers_in_text(&figure.truncation_note.to_plain_text()),
                expected,
                "{url}"
            );
            assert!(shown == total || shown >= 40, "{url}");
        }
    }
}

#[test]
fn the_pages_of_the_list_and_its_csv_hold_each_subgroup_once() {
    for orders in [vec![4, 12], vec![2, 2, 2, 2], vec![9, 3, 2]] {
        let mut url = Some(format!("view=subgroups&g={orders:?}"));
        let csv = export(url.as_ref().unwrap(), "subgroups.csv").unwrap();
        let mut subgroups = Vec::new();
        while let Some(page) = url {
            for row in cells(&table(&page, phrases::SUBGROUPS)) {
                subgroups.push(members_of(&orders, &row[0]));
                assert_eq!(members_of(&orders, &row[3]), members_of(&orders, &row[0]));
                assert_eq!(row[1], members_of(&orders, &row[0]).len().to_string());
            }
            url = next_page(&page, Param::Row);
        }
        let in_csv = csv
            .lines()
            .skip(1)
            .map(|line| members_of(&orders, line.split('"').nth(1).unwrap()));
        assert_eq!(in_csv.collect::<Vec<_>>(), subgroups);
        subgroups.sort();
        assert_eq!(subgroups, Vec::from_iter(brute::subgroups(&orders)));
    }
}

/// Returns three paragraphs about the subgroup that `url` selects. The first gives its index, the
/// second says whether it is characteristic, and the third whether it has a complement.
fn subgroup_claims(url: &str) -> [Text; 3] {
    let blocks = screen(url).blocks;
    let introduction = leaf_blocks(&blocks)
        .into_iter()
        .find_map(|block| match block {
            Block::Introduction(text) => Some(text.clone()),
            _ => None,
        });
    let section = sibling_paragraphs(&blocks, &|block| matches!(block, Block::Introduction(_)));
    let [characteristic, complement] = section.last_chunk().expect(url).clone();
    [introduction.unwrap(), characteristic, complement]
}

#[test]
fn claims_about_a_subgroup_match_brute_force() {
    let [_, characteristic_sentence, _] = subgroup_claims("view=subgroups&g=Z2xZ8&x=<(0,2)>");
    for orders in [
        vec![2, 8],
        vec![4, 4],
        vec![6, 4],
        vec![3, 9],
        vec![2, 2, 4],
    ] {
        let subgroups = brute::subgroups(&orders);
        let size = brute::elements(&orders).len();
        for h in &subgroups {
            let url = format!("view=subgroups&g={orders:?}&x={}", subgroup_text(h));
            let [index, characteristic, complement] = subgroup_claims(&url);
            assert!(
                formulas(&index).contains(&(size / h.len()).to_string()),
                "{url}"
            );

            let is_complement =
                |k: &ElementSet| h.len() * k.len() == size && h.intersection(k).count() == 1;
            match formulas(&complement)
                .iter()
                .find_map(|formula| formula.strip_prefix("K = "))
            {
                Some(k) => assert!(is_complement(&members_of(&orders, k)), "{url}"),
                None => assert!(
                    without_prose(&complement).contains("$G ≇ H")
                        && !subgroups.iter().any(is_complement),
                    "{url}"
                ),
            }

            assert_eq!(
                characteristic == characteristic_sentence,
                brute::orbit_of_set(&orders, h).len() == 1,
                "{url}"
            );
            if characteristic != characteristic_sentence {
                let witness = formulas(&characteristic);
                let [member, image] = ["∈ H", "∉ H"].map(|suffix| {
                    integers_in_text(
                        witness
                            .iter()
                            .find(|formula| formula.ends_with(suffix))
                            .expect(&url),
                    )
                });
                assert!(h.contains(&member) && !h.contains(&image), "{url}");
            }
        }
    }
}

#[test]
fn a_membership_test_writes_a_member_in_terms_of_the_generators() {
    let formulas_for =
        |rest: &str| math_in_paragraphs(&screen(&format!("view=subgroups&{rest}")).blocks);
    assert!(formulas_for("g=Z&x=<4,6>&element=3").contains("3 ∉ H"));
    assert!(formulas_for("g=Z4xZ8&x=<(1,2)>&element=(3,6)").contains("(3, 6) = 3 · (1, 2)"));
    assert!(formulas_for("g=U(40)&x=<3>&element=27").contains("27 = 3^3"));
}

#[test]
fn a_count_for_a_symbolic_prime_matches_the_numeric_counts() {
    assert_eq!(
        answer_at_url("view=subgroups&g=Z_p x Z_p x Z_p"),
        "2p^2+2p+4"
    );
    for (p, count) in [(2, 22), (3, 36), (5, 76)] {
        assert_eq!(
            answer_at_url(&format!("view=subgroups&g=Z_{{p^2}} x Z_{{p^3}}&p={p}")),
            count.to_string()
        );
    }
    assert_eq!(
        answer_at_url("view=subgroups&g=Z_{p^2} x Z_{p^3}"),
        "2p^2+4p+6"
    );
}

#[test]
fn a_large_group_gets_its_subgroup_count_or_an_error() {
    assert_eq!(answer_at_url("view=subgroups&g=Z2xZ4xZ8xZ16xZ32"), "471156");
    assert_eq!(
        answer_at_url("view=subgroups&g=Z4^512&x=2G"),
        ["2"; 512].join(",")
    );
    assert!(answer_at_url("view=subgroups&g=Z4^512").len() > 39_000);
    assert_eq!(answer_at_url("view=subgroups&g=Z x Z2"), "inf");
    assert!(screen("view=subgroups&g=Z4^100000").error.is_some());
}

#[test]
fn a_subgroup_of_a_quotient_group_links_to_the_quotient_by_that_subgroup() {
    let url = "view=subgroups&g=Z4xZ8/<(2,4)>&x=G[2]";
    let changes = link_to(url, Param::View, "quotient").changes;
    assert!(changes.iter().any(|change| change.0 == Param::X));
    assert_eq!(
        (
            answer_at_url(url),
            answer_at_url(&url_after_changes(url, &changes))
        ),
        ("2,2".into(), "4".into())
    );
}

#[test]
fn comparing_subgroups_or_tuples_gives_the_stored_answers() {
    let tuples_text = |rows: &serde_json::Value| {
        let tuples: Vec<_> = rows
            .as_array()
            .unwrap()
            .iter()
            .map(|x| x.to_string().replace('[', "(").replace(']', ")"))
            .collect();
        tuples.join(",").replace('"', "")
    };
    // Each file of expected answers, its keys for the two inputs, and the brackets around an input.
    for (file_name, [x_key, y_key], [open, close]) in [
        ("subgroup-pairs", ["h", "k"], ["<", ">"]),
        ("tuples", ["xs", "ys"], ["", ""]),
    ] {
        for case in load_expected_answers(file_name) {
            let (g, x, y) = (
                case["group"].to_string().replace('"', ""),
                tuples_text(&case[x_key]),
                tuples_text(&case[y_key]),
            );
            let url = format!("view=compare&g={g}&x={open}{x}{close}&y={open}{y}{close}");
            assert_eq!(
                answer_at_url(&url),
                case["automorphic"].to_string(),
                "{url}"
            );
        }
    }
}

#[test]
fn subgroups_with_equal_types_and_quotients_are_told_apart_by_an_intersection() {
    let url = "view=compare&g=C2+C4+C8&x=<(1,0,0),(0,2,2)>&y=<(1,0,2),(0,2,0)>";
    let shown_formulas = math_in_paragraphs(&screen(url).blocks);
    assert!(
        shown_formulas.contains("C = 2G ∩ G[2] = {(0, 0, 0), (0, 0, 4), (0, 2, 0), (0, 2, 4)}"),
        "{shown_formulas}"
    );
    assert!(
        shown_formulas.contains("H ∩ C = {(0, 0, 0), (0, 0, 4)}$ $2$"),
        "{shown_formulas}"
    );
}

#[test]
fn the_text_export_has_the_whole_answer() {
    // The numbers of subgroups, of cyclic subgroups, and of classes under Aut(G).
    assert_eq!(exported_values("view=subgroups&g=Z2 x Z4"), ["8", "6", "6"]);
    assert_eq!(
        exported_values("view=subgroups&g=Z2 x Z4&x=(1,1)"),
        ["C4", "8", "6", "6"]
    );
    assert_eq!(
        exported_values("view=compare&g=<a|a^6>&x=a&y=a^5"),
        ["true", "C1", "a -> a^5"]
    );
    let url = "view=compare&g=Z4 x Z4 x Z4&x=<(1,0,0),(0,2,0)>&y=<(0,0,1),(2,0,0)>";
    assert_eq!(exported_values(url)[..3], ["true", "C2 x C4", "C2 x C4"]);
}

#[test]
fn subgroups_and_cosets_use_powers_if_the_group_was_entered_multiplicatively() {
    let subgroups = math_in_paragraphs(&screen("view=subgroups&g=<a|a^6>&x=a^2").blocks);
    assert!(subgroups.contains("H = {e, a^2, a^4}"), "{subgroups}");
    let steps = crate::common::page::steps("view=quotient&g=<a|a^6>&x=<a^3>&method=cosets");
    let products = crate::common::page::tables(&steps[0].panels[0].blocks)[0];
    assert_eq!(cells(products)[1], ["aH", "a^2H", "eH"]);
}
