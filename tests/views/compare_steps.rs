//! Tests that Compare shows corresponding steps of its two calculations together.

use crate::common::page::{plain_paragraphs, steps, tables};
use crate::common::{brute, config_with_cases};
use abelia::document::{Panel, Step};
use proptest::prelude::*;

/// Returns the name of a panel's table, which includes its prime, and the highlighted column.
fn table_and_column(panel: &Panel) -> (String, Option<usize>) {
    let table = tables(&panel.blocks)[0];
    (
        table.label.clone(),
        table.header.iter().position(|cell| cell.is_active),
    )
}

fn sentences(url: &str, side: usize) -> Vec<String> {
    let sentence = |step: Step| {
        let panel = &step.panels[side];
        let inner = plain_paragraphs(&panel.blocks);
        format!("{} {inner}", panel.sentence.to_plain_text())
    };
    steps(url).into_iter().map(sentence).collect()
}

/// Checks that Compare has each sentence of the Quotient view's calculation for each element, in
/// order, and that the longer calculation keeps its step numbers, which stored links rely on.
fn check_against_quotient_view(group: &str, pair: [&str; 2]) {
    let [x, y] = pair;
    let url = format!("view=compare&g={group}&x={x}&y={y}");
    let alone = pair.map(|element| {
        let steps = steps(&format!("g={group}&x={element}"));
        Vec::from_iter(
            steps
                .iter()
                .map(|step| step.panels[0].sentence.to_plain_text()),
        )
    });
    let longer = usize::from(alone[1].len() > alone[0].len());
    for (side, expected) in alone.iter().enumerate() {
        let shown = sentences(&url, side);
        assert_eq!(shown.len(), alone[longer].len(), "{url}");
        let mut position = 0;
        // The first and last sentences name the element, which is always x in the Quotient view.
        for (index, sentence) in expected.iter().enumerate().take(expected.len() - 1).skip(1) {
            let offset = shown[position..]
                .iter()
                .position(|text| text.contains(sentence));
            position += offset.unwrap_or_else(|| panic!("{url} omits {sentence}"));
            assert!(side != longer || shown[index].contains(sentence), "{url}");
        }
    }
}

proptest! {
    #![proptest_config(config_with_cases(100))]

    #[test]
    fn both_calculations_work_on_the_same_column_and_omit_no_step(
        orders in prop::collection::vec(prop::sample::select(vec![2u64, 4, 8, 9, 12, 18]), 1..4),
        indices in any::<[prop::sample::Index; 2]>(),
    ) {
        let elements = brute::elements(&orders);
        let [x, y] = indices.map(|index| format!("{:?}", index.get(&elements)));
        check_against_quotient_view(&format!("{orders:?}"), [&x, &y]);
        for step in steps(&format!("view=compare&g={orders:?}&x={x}&y={y}")) {
            prop_assert_eq!(table_and_column(&step.panels[0]), table_and_column(&step.panels[1]));
        }
    }
}

#[test]
fn no_step_is_omitted_when_the_elements_of_an_infinite_group_involve_different_primes() {
    let elements = [
        "(0,0,0)",
        "(1,1,1)",
        "(6,1,2)",
        "(35,0,0)",
        "(5,2,1)",
        "(210,0,4)",
    ];
    for x in elements {
        for y in elements {
            check_against_quotient_view("Z x Z4 x Z8", [x, y]);
        }
    }
}

#[test]
fn two_smith_reductions_state_their_results_at_the_same_step() {
    let url = "view=compare&g=Z2 x Z8&x=(0,0)&y=(1,2)&method=matrix";
    for (side, name) in ["G/⟨x⟩ ≅", "G/⟨y⟩ ≅"].into_iter().enumerate() {
        let shown = sentences(url, side);
        assert_eq!(
            shown.iter().position(|text| text.contains(name)),
            Some(shown.len() - 1)
        );
    }
}
