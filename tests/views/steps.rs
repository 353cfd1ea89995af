//! Replays the steps of worked solutions and checks their tables and formulas. It also checks some
//! tables and counts of the Orbits tool.
//!
//! Column erasing is a method that finds G/⟨x⟩ from a table for each prime p. The table has a
//! column for each cyclic factor, and two rows. Row f holds the exponent of p in x's coordinate,
//! and row e holds the exponent of p in the factor's order.

use crate::common::page::{cells, export, leaf_blocks, plain_paragraphs, screen, steps, tables};
use crate::common::text::{formulas, without_prose};
use crate::common::{brute, config_with_cases, phrases};
use abelia::document::figure::ShapeKind;
use abelia::document::{Block, Cell, Highlight, Segment, Step, Table, Text};
use abelia::url::{UrlState, View};
use proptest::prelude::*;

/// The example in the paper that introduced column erasing.
const PAPER_EXAMPLE: &str = "g=C2xC4xC8xC8&x=(2,1,2,4)";

#[test]
fn the_erasing_steps_reproduce_the_table_in_the_paper() {
    let step_tables: Vec<_> = steps(PAPER_EXAMPLE)
        .iter()
        .map(|step| tables(&step.panels[0].blocks)[0].clone())
        .collect();
    let format_rows = |table: &Table| {
        let cell = |cell: &Cell| {
            if cell.highlight == Some(Highlight::Struck) {
                "·".into()
            } else {
                cell.text.to_plain_text()
            }
        };
        table.rows[..2]
            .iter()
            .map(|row| row[1..].iter().map(cell).collect::<String>())
            .collect::<Vec<_>>()
            .join("/")
    };
    // Each entry is the row of f, a slash and the row of e. A dot is an erased number.
    let expected = [
        "1012/1233",
        "0112/2133",
        "0334/2133",
        "0334/·133",
        "0·34/·133",
        "0·34/·1·3",
        "0·3·/·1·3",
        "0·3·/·1·3",
    ];
    assert_eq!(
        step_tables[1..9]
            .iter()
            .map(format_rows)
            .collect::<Vec<_>>(),
        expected
    );
    assert_eq!(step_tables.len(), 10);
    assert_eq!(
        without_prose(&steps(PAPER_EXAMPLE)[3].panels[0].sentence),
        "$e − f = 2 − 0 = 2$ $2$ $f$"
    );
}

fn matrix_entries(table: &Table) -> Vec<Vec<i128>> {
    cells(table)
        .iter()
        .map(|row| {
            row.iter()
                .map(|cell| cell.replace('−', "-").parse().unwrap())
                .collect()
        })
        .collect()
}

/// Applies a row or column operation as it is displayed, such as `c3 ← c3 − 2c1`.
fn replay(matrix: &mut [Vec<i128>], formula: &Text) {
    let formula = formula.to_plain_text().replace('−', "-");
    let words: Vec<_> = formula.split(' ').collect();
    let parse_index = |word: &str| {
        word.rsplit(['r', 'c'])
            .next()
            .unwrap()
            .parse::<usize>()
            .unwrap()
            - 1
    };
    let (is_row, target, source) = (
        formula.starts_with('r'),
        parse_index(words[0]),
        parse_index(words[words.len() - 1]),
    );
    for index in 0..if is_row {
        matrix[0].len()
    } else {
        matrix.len()
    } {
        let [(a, b), (c, d)] = [target, source].map(|position| {
            if is_row {
                (position, index)
            } else {
                (index, position)
            }
        });
        match words[..] {
            [_, "↔", _] => (matrix[a][b], matrix[c][d]) = (matrix[c][d], matrix[a][b]),
            [_, "←", _] => matrix[a][b] *= -1,
            [_, "←", _, sign, term] => {
                let multiplier = term.split(['r', 'c']).next().unwrap().parse().unwrap_or(1);
                matrix[a][b] += if sign == "-" { -multiplier } else { multiplier } * matrix[c][d];
            }
            _ => panic!("{formula}"),
        }
    }
}

/// Returns the collapsed section of an erasing step, which shows it as operations on a matrix.
fn matrix_explanation(step: &Step) -> &[Block] {
    &step.panels[0].aside.as_ref().unwrap().1
}

/// Returns the URL for G and x, given the order and x's coordinate in each cyclic factor.
fn url(columns: &[(u32, i32)]) -> String {
    let (orders, x): (Vec<_>, Vec<_>) = columns.iter().copied().unzip();
    format!("g={orders:?}&x={x:?}")
}

proptest! {
    #![proptest_config(config_with_cases(150))]

    #[test]
    fn replaying_the_matrix_steps_gives_the_answer(
        columns in prop::collection::vec((0..40u32, -40..40i32), 1..9),
    ) {
        let url = format!("{}&method=matrix", url(&columns));
        let steps = steps(&url);
        let mut matrix = matrix_entries(tables(&steps[0].panels[0].blocks)[0]);
        for blocks in steps[1..].iter().map(|step| &step.panels[0].blocks) {
            leaf_blocks(blocks).into_iter().for_each(|block| {
                if let Block::Formula(formula) = block {
                    replay(&mut matrix, formula)
                }
            });
            prop_assert_eq!(&matrix, &matrix_entries(tables(blocks)[0]));
        }
        let diagonal = (0..columns.len()).map(|j| matrix.get(j).map_or(0, |row| row[j]));
        prop_assert_eq!(
            matrix
                .iter()
                .flatten()
                .map(|entry| entry.abs())
                .sum::<i128>(),
            diagonal.clone().sum()
        );
        let factors: Vec<_> = diagonal
            .filter(|&d| d != 1)
            .map(|d| d.to_string())
            .collect();
        prop_assert_eq!(factors.join(","), screen(&url).answer.unwrap().data);
    }

    #[test]
    fn the_matrix_view_of_column_erasing_ends_on_the_same_factors_as_the_table(
        exponents in prop::collection::vec((0..5u32, 0..5u32), 1..6),
    ) {
        let columns: Vec<_> = exponents
            .iter()
            .map(|&(e, f)| (if e == 0 { 0 } else { 2u32.pow(e) }, 2i32.pow(f)))
            .collect();
        let steps = steps(&url(&columns));
        prop_assume!(steps.len() > 2);
        let mut matrix = matrix_entries(tables(matrix_explanation(&steps[2]))[0]);
        for explanation in steps[3..steps.len() - 1].iter().map(matrix_explanation) {
            prop_assert_eq!(&matrix, &matrix_entries(tables(explanation)[0]));
            leaf_blocks(explanation).into_iter().for_each(|block| match block {
                Block::Text(formula) if matches!(formula.segments(), [Segment::Math(_)]) => {
                    replay(&mut matrix, formula)
                }
                _ => {}
            });
        }
        let last_table = cells(tables(&steps[steps.len() - 2].panels[0].blocks)[0]);
        let remaining_powers: Vec<_> = last_table[0]
            .iter()
            .zip(&last_table[1])
            .map(|(f, e)| 2i128.pow(f.parse().or(e.parse()).unwrap()))
            .collect();
        let expected = (0..=remaining_powers.len()).map(|row| {
            (0..remaining_powers.len())
                .map(|j| if row == j + 1 { remaining_powers[j] } else { 0 })
                .collect::<Vec<_>>()
        });
        prop_assert_eq!(matrix, expected.collect::<Vec<_>>());
    }
}

#[test]
fn textbook_matrices_take_few_steps() {
    assert!(steps("g=Z4xZ6&x=(2,3)&method=matrix").len() <= 10);
    assert!(steps("g=Z^3/<(2,4,6),(1,1,1)>").len() <= 7);
}

#[test]
fn simple_automorphisms_get_simple_formulas_and_few_steps() {
    let cases = [
        ("g=Z2xZ8&x=(1,2)&y=(1,2)", "φ(s, t) = (s, t)", 0),
        ("g=Z4xZ8&x=(1,2)&y=(3,6)", "φ(s, t) = (3s, 3t)", 1),
        ("g=Z4xZ4&x=(1,2)&y=(2,1)", "φ(s, t) = (t, s)", 1),
        ("g=Z2xZ8&x=(0,1)&y=(1,1)", "φ(s, t) = (s + t, t)", 1),
        ("g=Z2xZ8&x=(0,1)&y=(1,3)", "φ(s, t) = (s + t, 3t)", 2),
        ("g=U(8)&x=3&y=5", "φ(7^s · 5^t) = 7^s + t · 5^t", 1),
    ];
    for (pair, formula, move_count) in cases {
        let url = format!("view=compare&method=moves&{pair}");
        assert_eq!(
            plain_paragraphs(&screen(&url).blocks).lines().nth(1),
            Some(formula)
        );
        let steps = steps(&url);
        assert_eq!(steps.len(), move_count + 1, "{pair}");
        assert!(
            steps[move_count].panels[0]
                .sentence
                .to_plain_text()
                .contains("= y")
        );
    }
}

#[test]
fn the_quotient_map_has_the_textbook_formula() {
    let coset_steps = steps("g=Z4xZ6/<(2,3)>&method=cosets");
    assert!(plain_paragraphs(&coset_steps[0].panels[0].blocks).contains("(s, t) ↦ 3s + 2t mod 12"));
    assert_eq!(
        cells(tables(&coset_steps[0].panels[0].blocks).pop().unwrap())[3],
        ["(1, 0) + H", "3", "4", "{(1, 0), (3, 3)}"]
    );
}

/// A reduced form is an element of a p-group whose coordinates are all 0 or powers of p. The view
/// lists them for each prime, each with its orbit and a running total of that orbit's size.
#[test]
fn orbit_sizes_from_reduced_forms_match_brute_force_up_to_order_256() {
    for orders in &brute::groups_up_to(256)[1..] {
        let blocks = screen(&format!("view=orbits&g={orders:?}")).blocks;
        let mut sizes = vec![1];
        for table in tables(&blocks)
            .into_iter()
            .filter(|table| table.label.starts_with(phrases::REDUCED_FORMS))
        {
            let size_by_orbit: std::collections::BTreeMap<_, usize> = cells(table)
                .into_iter()
                .map(|row| {
                    let (orbit, size_so_far) = (&row[2], &row[3]);
                    (orbit.clone(), size_so_far.parse().unwrap())
                })
                .collect();
            sizes = sizes
                .iter()
                .flat_map(|size| {
                    size_by_orbit
                        .values()
                        .map(move |part_size| size * part_size)
                })
                .collect();
        }
        let mut expected: Vec<_> = brute::orbits(orders)
            .iter()
            .map(|orbit| orbit.len())
            .collect();
        sizes.sort_unstable();
        expected.sort_unstable();
        assert_eq!(sizes, expected, "{orders:?}");
    }
}

#[test]
fn filtering_by_order_lists_exactly_the_orbits_of_that_order() {
    let group = "view=orbits&g=Z4xZ48xZ288";
    let full_csv = export(group, "orbits.csv").unwrap();
    for order in 1..=288 {
        let expected: Vec<_> = full_csv
            .lines()
            .filter(|line| line.contains(&format!("\",{order},")))
            .collect();
        let filtered = export(
            &format!("{group}&order={order}"),
            &format!("orbits-of-order-{order}.csv"),
        )
        .unwrap();
        assert_eq!(filtered.lines().skip(1).collect::<Vec<_>>(), expected);
        assert_eq!(expected.is_empty(), 288 % order != 0);
    }
}

#[test]
fn csv_exports_are_complete_and_not_rounded() {
    let csv = export("view=orbits&g=Z2xZ4", "orders.csv").unwrap();
    assert_eq!(csv.split_once("\r\n").unwrap().1, "1,1\r\n2,3\r\n4,4\r\n");
    let csv = export("view=orbits&g=2^64", "orbits.csv").unwrap();
    assert_eq!(
        csv.lines().nth(1),
        Some(r#"1,1,"=""18446744073709551616""","=""9223372036854775808""",C1"#)
    );
}

#[test]
fn huge_counts_are_factored_or_marked_as_approximate() {
    let power_of_c4 = screen("view=orbits&g=C4^512");
    assert_eq!(
        cells(tables(&power_of_c4.blocks)[0])[0][2],
        "2^512 · (2^512 − 1)"
    );
    // log₁₀ of 2^(2·512²) · 0.288788… is 157825.87…
    assert_eq!(
        formulas(&power_of_c4.answer.unwrap().facts[0]),
        ["4^512", "≈ 7.5 · 10^157825"]
    );
    // Each prime gives p⁴⁸(p − 1)².
    let counts = |group| {
        formulas(
            &screen(&format!("view=orbits&g={group}"))
                .answer
                .unwrap()
                .facts[0],
        )
    };
    assert_eq!(counts("10^20,10^10"), ["10^30", "2^52 · 5^48"]);
    // φ(2¹⁰⁰ · 7³) = 2⁹⁹ · 7² · 6.
    assert_eq!(counts("2^100*7^3")[1], "2^100 · 7^2 · 3");
    assert_eq!(counts("25*10^12")[0], "25 · 10^12");
    let orders: Vec<_> = (1..=70).map(|k| format!("2^{k}")).collect();
    assert_eq!(
        screen(&format!("view=orbits&g={}", orders.join(",")))
            .answer
            .unwrap()
            .data,
        (1u128 << 70).to_string()
    );
    assert!(screen("view=orbits&g=(2^89-1)*(2^107-1)").error.is_some());
}

#[test]
fn the_orders_of_elements_ascend_from_page_to_page() {
    let orders = |first: u32| -> Vec<u32> {
        let blocks = screen(&format!("view=orbits&g=Z720&orders={first}")).blocks;
        let table = tables(&blocks)
            .into_iter()
            .find(|table| table.label == phrases::ELEMENTS_BY_ORDER)
            .unwrap();
        table
            .rows
            .iter()
            .map(|row| row[0].text.to_plain_text().parse().unwrap())
            .collect()
    };
    assert_eq!(
        [orders(1), orders(17)].concat(),
        (1..=720).filter(|d| 720 % d == 0).collect::<Vec<_>>()
    );
}

#[test]
fn a_large_lattice_shows_three_levels_above_and_below_the_selected_orbit() {
    // In a cyclic p-group the orbits form a chain, and pᵏ lies k edges below the top.
    let blocks = screen("view=orbits&g=2^300&x=2^30").blocks;
    let Some(Block::Figure(figure)) = leaf_blocks(&blocks).get(1) else {
        panic!()
    };
    let nodes = figure.shapes.iter().filter_map(|shape| match &shape.kind {
        ShapeKind::Button(_, changes, _) => Some(changes[0].1.parse::<u64>().unwrap().ilog2()),
        _ => None,
    });
    assert_eq!(nodes.collect::<Vec<_>>(), (27..=33).collect::<Vec<_>>());
}

#[test]
fn the_restated_input_and_the_headline_name_the_intended_group() {
    let read_as_formulas = |url| formulas(&screen(url).readings[1].text);
    assert_eq!(read_as_formulas("g=<a,b|3a+6b,4b>&x=2b"), ["2b"]);
    assert_eq!(
        read_as_formulas("g=ZxZ/<(2,2)>&x=(1,1)"),
        ["(1, 1)", "ℤ × ℤ"]
    );
    let headline = |url| screen(url).answer.unwrap().headline.to_plain_text();
    assert_eq!(headline("g=<a,b|4a,4b>&x=2a"), "G ≅ ℤ4 × ℤ4");
    assert_eq!(headline("g=<a,b|4a,4b>&x=<2a,2b>"), "G/H ≅ ℤ2 × ℤ2");
}

#[test]
fn a_number_in_scientific_notation_has_brackets_where_it_would_be_misread() {
    let reason = plain_paragraphs(&screen("view=compare&g=2e9,4e18&x=(1,2e9)&y=(0,2e9)").blocks);
    assert!(reason.contains("G/(2 · 10^9)G ≅"), "{reason}");
    // The modulus is 3 · 1999999999, and 2·10⁹ is 2 modulo 3 and 1 modulo 1999999999.
    let latex = export("g=U(5999999997)&x=2", "working.tex").unwrap();
    assert!(
        latex.replace(' ', "").contains(r"(2\cdot10^{9})^{1}"),
        "{latex}"
    );
}

#[test]
fn a_table_of_a_million_columns_shows_a_window_around_the_current_one() {
    let visible_steps = screen("g=C4^1000000&x=(1,...,1)&step=500004")
        .steps
        .unwrap();
    assert_eq!(visible_steps.count, 1_000_006);
    assert_eq!(
        visible_steps.steps[0].window.unwrap().columns(),
        499_997..500_005
    );
}

#[test]
fn a_hidden_answer_waits_for_the_last_step_or_a_click() {
    let is_shown = |extra_params: &str| {
        screen(&format!("{PAPER_EXAMPLE}&answer=hidden&{extra_params}"))
            .answer
            .is_some()
    };
    assert_eq!(
        [
            "",
            "step=9",
            "step=10",
            "step=999",
            "reveal=1",
            "method=cosets"
        ]
        .map(is_shown),
        [false, false, true, true, true, false]
    );
    let hidden = screen("view=compare&g=Z8&x=1&y=3&answer=hidden");
    assert!(
        hidden.blocks.is_empty()
            && hidden.blocks_after_steps.is_empty()
            && hidden.steps.unwrap().tabs.len() == 2
    );
}

#[test]
fn every_example_has_an_answer_and_steps_for_each_method() {
    let examples = View::ALL.iter().flat_map(|view| {
        view.examples()
            .iter()
            .map(|example| view.example_link(example))
    });
    for example in examples {
        let url = UrlState::default().follow(&example.changes);
        let example_screen = screen(&url.to_string());
        assert!(example_screen.answer.is_some(), "{url}");
        for tab in example_screen
            .steps
            .map(|visible_steps| visible_steps.tabs)
            .unwrap_or_default()
        {
            let url = url.follow(&tab.changes).to_string();
            let visible_steps = screen(&url).steps.unwrap();
            // Skip the example with a million steps, and steps that cannot be shown for a symbolic
            // prime p. Those come with `fixes`, which are links that choose a number for p.
            if !url.contains("1000000") && (visible_steps.fixes.is_empty() || !url.contains("Z_p"))
            {
                assert_eq!(steps(&url).len(), visible_steps.count.max(1), "{url}");
            }
        }
    }
}

#[test]
fn no_step_claims_that_a_multiple_of_a_generator_of_the_integers_generates() {
    let mentions = |url, phrase| {
        steps(url)
            .iter()
            .any(|step| format!("{step:?}").contains(phrase))
    };
    // 3 is coprime to 2, and it generates ℤ₈ but not ℤ.
    assert!(mentions("g=C4xC8&x=(2,6)", "gives another generator"));
    assert!(!mentions("g=C4xZ&x=(2,6)", "gives another generator"));
    assert!(mentions("g=C4xZ&x=(2,6)", "finds only the factors"));
}
