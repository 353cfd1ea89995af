//! Input at and past the limits, and input at random.

mod common;

use abelia::api::model::Format;
use abelia::api::{Address, Key, Request, Session};
use abelia::{ErrorCode, Group, Presentation};
use common::page::{Worker, screen};
use common::{answers, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[test]
fn the_stated_sizes_are_within_the_limits() {
    let rank = |text: &str| {
        text.parse::<Presentation>()
            .unwrap()
            .invariant_factors()
            .unwrap()
            .rank()
    };
    assert_eq!(rank("Z4^2000/2G"), 2000);
    assert_eq!(rank(&["ZZxC2"; 200_000].join("x")), 400_000);
    assert_eq!(rank("Z4^1000000/<(1,…,1)>"), 999_999);
    assert_eq!(rank(&format!("Z{} x Z(10^9999)", "8".repeat(10_000))), 2);
    assert_eq!(rank(&format!("{}Z2{}", "(".repeat(64), ")".repeat(64))), 1);
    assert_eq!(rank(&format!("{}2{}", "[".repeat(64), "]".repeat(64))), 1);
}

#[test]
fn past_a_limit_the_error_names_it() {
    let cases = [
        ("Z7^4000000000".to_owned(), "cyclic factors"),
        ("3^3^3^3".into(), "digits in a number"),
        ("9".repeat(30_000), "digits in a number"),
        ("Z(10^19000)^1000000".into(), "digits in all"),
        (format!("{}Z2", "(".repeat(5000)), "nested"),
        (format!("2{}", "^1".repeat(5000)), "nested"),
        ("lorem ipsum ".repeat(20_000), "unknown words"),
        ("Z2^100000/2G".into(), "generators"),
        ("Z^2/<(1,2,…,10^12)>".into(), "cyclic factors"),
        ("U((2^89-1)*(2^107-1))".into(), "effort"),
    ];
    for (text, name) in cases {
        let error = text.parse::<Presentation>().unwrap_err();
        assert!(
            error.code() == ErrorCode::Limit && error.to_string().contains(name),
            "{error}"
        );
    }
    let error = "Z2^100000"
        .parse::<Group>()
        .unwrap()
        .orbits()
        .unwrap()
        .automorphism_count()
        .unwrap_err();
    assert!(error.to_string().contains("digits in a result"));
}

#[test]
fn the_manual_states_every_limit() {
    let (code, manual) = (
        include_str!("../src/limits.rs"),
        include_str!("../docs/limits.md"),
    );
    let limits: Vec<_> = code.split("= limit(").skip(1).collect();
    assert!(limits.len() > 10);
    for limit in limits {
        let (most, counts) = limit.trim_start().split_once(',').unwrap();
        let counts = counts.split('"').nth(1).unwrap();
        assert!(
            manual.contains(&format!("| {} | {counts} |", most.replace('_', ","))),
            "{counts}"
        );
    }
}

/// Asks for everything that an address offers. A panic fails the test.
fn exercise(address: &Address) {
    let mut session = Session::new(Worker);
    let shown = session.screen(address);
    assert!(shown.fault.is_none() || shown.answer.is_none());
    assert!(
        shown
            .fault
            .iter()
            .all(|fault| !fault.message.contains("fault in Abelia"))
    );
    if shown.fault.is_none() {
        for format in [
            Format::Latex,
            Format::Gap,
            Format::Svg,
            Format::Answer,
            Format::AnswerKey,
        ] {
            session.reply(&Request::Export(address.clone(), format));
        }
    }
}

const PIECES: [&str; 66] = [
    "Z",
    "C",
    "U",
    "V",
    "G",
    "H",
    "e",
    "h",
    "i",
    "a",
    "b",
    "x",
    "0",
    "1",
    "2",
    "3",
    "8",
    "12",
    "000",
    "1e3",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    ",",
    ";",
    ":",
    "|",
    "=",
    "+",
    "-",
    "*",
    "/",
    "^",
    "_",
    ".",
    "…",
    " ",
    "\t",
    "\n",
    "\"",
    "₂",
    "³",
    "ℤ",
    "𝐙",
    "⊕",
    "×",
    "∞",
    "\\frac",
    "\\mathbb",
    "\\\\",
    "\\begin{pmatrix}",
    "\\end{pmatrix}",
    "matrix",
    "AbelianGroup",
    "Units",
    " mod ",
    "&",
    "()",
    "[]",
    "S",
    "\u{feff}",
];

/// A right text with a few pieces put in or taken out.
fn mutated(texts: Vec<String>) -> impl Strategy<Value = String> {
    (
        select(texts),
        prop::collection::vec(
            (
                any::<Index>(),
                0..3usize,
                prop::option::of(select(&PIECES[..])),
            ),
            0..4,
        ),
    )
        .prop_map(|(text, edits)| {
            let mut characters: Vec<_> = text.chars().collect();
            for (place, length, piece) in edits {
                let start = place.index(characters.len() + 1);
                characters.splice(
                    start..characters.len().min(start + length),
                    piece.unwrap_or_default().chars(),
                );
            }
            characters.into_iter().collect()
        })
}

fn texts() -> impl Strategy<Value = String> {
    let typed = answers("typed")
        .into_iter()
        .map(|line| line["typed"].as_str().unwrap().to_owned());
    let documented = include_str!("../docs/notation.md")
        .split('`')
        .skip(1)
        .step_by(2)
        .map(|text| {
            text.replace("\\|", "|")
                .replace('⏎', "\n")
                .replace('⇥', "\t")
        });
    prop_oneof![3 => mutated(typed.chain(documented).collect()), 1 => prop::collection::vec(select(&PIECES[..]), 0..12).prop_map(|pieces| pieces.concat())]
}

fn addresses() -> impl Strategy<Value = Address> {
    let values = "0 1 2 5 9 -1 x 99999999999999999999999 hidden matrix cosets moves verdict orbits quotient key fill:1;1 take:1 add:inf erase:f aside answer:Z2 answer:$";
    let groups = [
        "Z4xZ6",
        "[]",
        "Z1xZ1",
        "ZxZ8",
        "ZxZ",
        "U(15)xZ2",
        "U(1)xU(2)",
        "Z2^9",
        "<a,b|2a=4b>",
        "Z8/<2>",
        "10^30,6",
    ];
    let elements = || {
        mutated(
            [
                "",
                "",
                "0",
                "(1,2)",
                "(2,3)",
                "(1,…,1)",
                "7",
                "a",
                "<(1,0),(0,2)>",
                "2G",
            ]
            .map(String::from)
            .into(),
        )
    };
    let others = prop::collection::vec(
        (
            select(&Key::NAMES[4..]),
            select(values.split(' ').collect::<Vec<_>>()),
        ),
        0..6,
    );
    (
        select(vec![
            "quotient", "quotient", "compare", "orbits", "practice",
        ]),
        prop_oneof![select(groups.map(String::from).to_vec()), texts()],
        elements(),
        elements(),
        others,
    )
        .prop_map(|(view, g, x, y, others)| {
            let mut address = Address::default();
            [(Key::View, view), (Key::G, &g), (Key::X, &x), (Key::Y, &y)]
                .into_iter()
                .for_each(|(key, value)| address.set(key, value));
            others
                .into_iter()
                .for_each(|((key, _), value)| address.push(key, value));
            address
        })
}

/// `FUZZ=50` makes the runs fifty times as long.
fn scale() -> u32 {
    std::env::var("FUZZ").map_or(1, |scale| scale.parse().unwrap())
}

proptest! {
    #![proptest_config(seeded(30_000 * scale()))]

    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(text in texts(), group in select(vec!["Z6 x Z8", "U(20)", "[]", "<a,b|2a>", "Z12/<4>", "Z6xZ8xZ8xZ10"])) {
        let read: Presentation = group.parse().unwrap();
        for error in [text.parse::<Presentation>().err(), read.parse_generators(&text).err()].into_iter().flatten() {
            prop_assert!(text.get(error.span().unwrap()).is_some());
        }
    }
}

proptest! {
    #![proptest_config(seeded(6_000 * scale()))]

    #[test]
    fn any_address_gives_a_screen(address in addresses()) {
        exercise(&address);
    }
}

#[test]
fn what_fuzzing_has_found_stays_mended() {
    for line in include_str!("stored/findings.tsv").lines() {
        let (link, outcome) = line.split_once('\t').unwrap();
        exercise(&Address::parse(link));
        assert_eq!(
            screen(link)
                .answer
                .map_or("refused".into(), |answer| answer.data),
            outcome,
            "{link}"
        );
    }
}
