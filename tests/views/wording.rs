//! Snapshots of the sentences whose wording matters. The other test modules check the mathematics
//! in those sentences.

use abelia::document::{Panel, Text};
use insta::assert_snapshot;

use crate::common::page::{export, screen, steps};
use crate::common::text::{notes, paragraphs, snapshot_entry};

/// Builds a snapshot from the lines that `lines_of` picks for each URL.
fn snapshot(urls: &[&str], lines_of: impl Fn(&str) -> Vec<String>) -> String {
    urls.iter()
        .map(|url| snapshot_entry(url, lines_of(url)))
        .collect()
}

fn to_plain_texts<'a>(texts: impl IntoIterator<Item = &'a Text>) -> Vec<String> {
    let texts = texts.into_iter().filter(|text| !text.is_empty());
    texts.map(Text::to_plain_text).collect()
}

#[test]
fn each_step_says_what_is_done_and_why() {
    let urls = [
        "g=Z2xZ8xZ16&x=(1,2,4)",
        "g=ZxZxZ6&x=(2,4,1)",
        "g=<a,b|3a+6b>",
        // One of these steps makes a matrix entry larger, so the text must not say that it shrinks.
        "g=[[13,-72],[-30,41]]&method=matrix",
        "view=compare&method=moves&g=Z2xZ8&x=(0,1)&y=(1,3)",
        "g=<a,b|3a+6b,4b>&x=a&method=cosets",
        "g=Z^2/<(2,4)>&x=(2,0),(0,6)&method=cosets",
    ];
    let panel_lines = |panel: Panel| match panel.sentence.is_empty() {
        true => to_plain_texts(paragraphs(&panel.blocks)),
        false => to_plain_texts([&panel.sentence, &panel.reason]),
    };
    let lines_of = |url: &str| {
        let panels = steps(url).into_iter().flat_map(|step| step.panels);
        panels.flat_map(panel_lines).collect()
    };
    assert_snapshot!("steps", snapshot(&urls, lines_of));
}

/// Records the wording of the explanations that other tests check only in part, for example by
/// their formulas. Each of those explanations appears at one of these URLs.
#[test]
fn each_view_explains_its_answer() {
    let urls = [
        "view=group&g=Z4xZ6xZ3&x=(1,2,1)&order=12",
        "view=maps&g=Z2xZ4&h=Z8",
        "view=maps&g=Z6&h=Z2xZ3&map=1->(1,1)",
        "view=maps&g=Z2&h=Z2",
        "view=maps&g=Z100&map=0",
        "view=maps&g=Z50&h=Z15&map=7 -> 6&value=4",
        "view=orbits&g=Z6xZ72&order=6&x=(1,12)",
        "view=subgroups&g=Z2xZ8&x=<(0,2)>",
        "view=subgroups&g=Z2xZ8&x=<(1,0)>",
        "view=compare&g=Z2xZ8&x=(0,2)&y=(1,2)",
        "view=compare&g=U(32)&x=7&y=9",
        "view=compare&g=U(4096)&x=4095&y=2049",
        "view=compare&g=C2+C4+C8&x=<(1,0,0),(0,2,2)>&y=<(1,0,2),(0,2,0)>",
        "g=Z_p x Z_{p^3}&x=(1,2p)",
        "g=ZxZ/<(2,2)>&x=(1,1)",
    ];
    let lines_of = |url: &str| {
        let displayed = screen(url);
        let answer = displayed.answer.unwrap();
        // A reading is the "Read as" line that shows how an input was understood.
        let readings = displayed.readings.iter().map(|reading| &reading.text);
        let summary = readings.chain([&answer.headline]).chain(&answer.facts);
        to_plain_texts(summary.chain(paragraphs(&displayed.blocks)))
    };
    assert_snapshot!("explanations", snapshot(&urls, lines_of));
}

#[test]
fn a_rejected_input_says_why() {
    let urls = [
        "view=maps&g=Z12&h=Z10&map=1 -> 3",
        "view=maps&g=Z12&h=Z10&map=x -> 3x",
        "view=maps&g=Z&map=2 -> 1",
        "view=maps&g=Z5&map=x -> x %2B 1",
        "view=maps&g=Z&map=x -> x^2",
        "view=maps&g=Z&map=x -> x/2",
        "view=maps&g=Z_p&h=Z4",
        "view=subgroups&g=Z4^100000",
        "view=orbits&g=(2^89-1)*(2^107-1)",
    ];
    let lines_of = |url: &str| {
        let displayed = screen(url);
        match displayed.error {
            Some(error) => vec![error.message],
            None => to_plain_texts(&displayed.answer.unwrap().facts[..1]),
        }
    };
    assert_snapshot!("rejections", snapshot(&urls, lines_of));
}

#[test]
fn an_omitted_table_or_figure_has_a_note_with_the_reason() {
    let urls = [
        "view=group&g=Z25",
        "view=group&g=Z",
        "view=group&g=Z_p",
        "view=group&g=Z1^65",
        "view=group&g=Z_p&x=1",
        "view=group&g=Z256",
        "view=maps&g=Z2^17",
        "view=maps&g=Z2^17&map=0",
        "view=maps&g=Z2^13",
        "view=orbits&g=Z8^5",
        "view=orbits&g=Z9699690",
        "view=orbits&g=10^20,10^10&x=(1,0)&member=1e15",
        "view=subgroups&g=Z65",
        "view=subgroups&g=Z65&x=1",
        "view=subgroups&g=Z2 x Z4 x Z8 x Z16",
        "g=Z1026&x=513&method=cosets",
        "g=ZxZ&x=(2,0)&method=cosets",
    ];
    let lines_of = |url: &str| {
        let displayed = screen(url);
        let blocks = match &displayed.steps {
            Some(visible_steps) => &visible_steps.steps[0].panels[0].blocks,
            None => &displayed.blocks,
        };
        assert!(!notes(blocks).is_empty(), "{url}");
        to_plain_texts(notes(blocks))
    };
    assert_snapshot!("omissions", snapshot(&urls, lines_of));
}

#[test]
fn text_exports_label_their_values() {
    let exports = [
        ("g=Z24/<8>&x=14", "answer.txt"),
        ("view=group&g=Z4 x Z6&x=(2,2)", "answer.txt"),
        ("view=group&g=order p^3", "answer.txt"),
        ("view=maps&g=Z18&h=Z12&map=1 -> 8", "answer.txt"),
        ("view=maps&g=Z12&h=Z8", "answer.txt"),
        ("view=maps&g=Z12", "answer.txt"),
        ("view=maps&g=Z12&h=Z10&map=1 -> 3", "answer.txt"),
        ("view=orbits&g=Z2 x Z4&x=(0,1)", "answer.txt"),
        ("view=orbits&g=Z2xZ4", "orders.csv"),
        ("view=subgroups&g=Z2 x Z4&x=(1,1)", "answer.txt"),
        ("view=compare&g=<a|a^6>&x=a&y=a^5", "answer.txt"),
        (
            "view=compare&g=Z4 x Z4 x Z4&x=<(1,0,0),(0,2,0)>&y=<(0,0,1),(2,0,0)>",
            "answer.txt",
        ),
        ("g=Z2^8 x Z1^200000", "check.g"),
    ];
    let entry = |(url, file)| {
        let text = export(url, file).unwrap();
        snapshot_entry(&format!("{file} of {url}"), text.lines().map(String::from))
    };
    assert_snapshot!("exports", String::from_iter(exports.map(entry)));
}
