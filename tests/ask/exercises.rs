//! Tests Ask, the tool that answers exercises written in English, against GAP and brute force. An
//! exercise has one or more parts, and each part must get the right answer or none. A part's
//! `reading` is its restatement, which shows how it was understood.

use crate::common::page::{
    answer_at_url, leaf_blocks, plain_paragraphs, screen, tables, url_after_changes,
};
use crate::common::text::{math_in_paragraphs, snapshot_entry};
use crate::common::{brute, config_with_cases, load_expected_answers, phrases};
use std::collections::BTreeSet;

use abelia::document::{Atom, Block, Segment};
use abelia::english::{AskedQuestion, answer_exercise as ask};
use abelia::url::Param;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;

fn question(case: &Value) -> &str {
    case["question"].as_str().unwrap()
}

fn ask_url(text: &str) -> String {
    url_after_changes("view=ask", &vec![(Param::Q, text.into())])
}

/// Returns the answers to all parts, separated by `;`. A part with no answer gives `?`.
fn answers_to(text: &str) -> String {
    let parts = ask(text).unwrap().into_iter();
    Vec::from_iter(parts.map(|part| part.answer.unwrap_or("?".into()))).join(";")
}

/// Returns whether every part of a case is answered. Panics if any part is answered wrongly.
fn is_answered(case: &Value) -> bool {
    let parts = ask(question(case)).unwrap();
    for (index, part) in parts.iter().enumerate() {
        let accepted = case["answers"][index]
            .as_array()
            .cloned()
            .unwrap_or_default();
        let is_right = |answer: &String| accepted.contains(&answer.as_str().into());
        assert!(
            part.answer.as_ref().is_none_or(is_right),
            "{case}: {} {:?}",
            part.reading,
            part.answer
        );
    }
    case["answers"]
        .as_array()
        .is_some_and(|answers| answers.len() == parts.len())
        && parts.iter().all(|part| part.answer.is_some())
}

/// Returns the stored questions that Ask answers in full. `exercises` and `collected` hold ordinary
/// exercises, and `traps` holds questions that keyword matching would answer wrongly.
fn answered_questions() -> Vec<String> {
    let cases = ["exercises", "traps", "collected"]
        .into_iter()
        .flat_map(load_expected_answers);
    cases
        .filter(is_answered)
        .map(|case| question(&case).into())
        .collect()
}

#[test]
fn every_exercise_is_answered_correctly_unless_it_is_listed_as_unanswered() {
    let mut unanswered = BTreeSet::new();
    for file_name in ["exercises", "collected", "traps"] {
        for case in load_expected_answers(file_name) {
            // A case that lists no answers must be refused, and `is_answered` panics if it is not.
            if !is_answered(&case) && !case["answers"].is_null() {
                unanswered.insert(format!("{file_name}\t{}", case["question"]));
            }
        }
    }
    let listed = BTreeSet::from_iter(
        include_str!("../answers/unanswered.tsv")
            .lines()
            .map(String::from),
    );
    let newly_unanswered = Vec::from_iter(unanswered.difference(&listed).cloned()).join("\n");
    assert!(
        newly_unanswered.is_empty(),
        "These cases are no longer answered:\n{newly_unanswered}"
    );
    let now_answered = Vec::from_iter(listed.difference(&unanswered).cloned()).join("\n");
    assert!(
        now_answered.is_empty(),
        "Remove these answered cases from unanswered.tsv:\n{now_answered}"
    );
}

#[test]
fn each_wording_gets_its_listed_answer_or_none() {
    let lines = include_str!("../answers/wordings.tsv")
        .lines()
        .map(|line| line.split_once('\t').unwrap());
    let wrong = lines.filter(|(text, expected)| answers_to(text) != *expected);
    assert_eq!(
        Vec::from_iter(wrong.map(|(text, _)| format!("{text} {}", answers_to(text)))),
        [""; 0]
    );
}

#[test]
fn the_manuals_examples_get_the_stated_answers() {
    let rows = include_str!("../../docs/ask.md")
        .lines()
        .filter_map(|line| {
            line.strip_prefix("| `")?
                .strip_suffix("` |")?
                .split_once("` | `")
        });
    let rows: Vec<_> = rows.collect();
    assert!(rows.len() > 25);
    for (text, expected) in rows {
        assert_eq!(answers_to(&text.replace("\\|", "|")), expected, "{text}");
    }
}

#[test]
fn every_suggested_question_is_answered() {
    for text in [
        "",
        "How many nice subgroups of order 4 has Z4 x Z8?",
        "Count the ring homomorphisms from Z12 to Z30.",
    ] {
        let blocks = screen(&ask_url(text)).blocks;
        let links = leaf_blocks(&blocks)
            .into_iter()
            .filter_map(|block| match block {
                Block::Link(link) => Some(answer_at_url(&url_after_changes("", &link.changes))),
                _ => None,
            });
        let answers: Vec<_> = links.collect();
        assert!(
            !answers.is_empty() && !answers.concat().contains('?'),
            "{text}: {answers:?}"
        );
    }
}

#[test]
fn the_link_from_each_answer_opens_a_page_with_the_same_answer() {
    let mut links_followed = 0;
    for text in answered_questions() {
        for AskedQuestion {
            reading,
            answer: expected,
            url,
            ..
        } in ask(&text).unwrap()
        {
            let expected = expected.unwrap();
            assert_eq!(answer_at_url(&url.to_string()), expected, "{reading}");

            let blocks = screen(&ask_url(&reading)).blocks;
            let Some(Block::Link(link)) = leaf_blocks(&blocks)
                .into_iter()
                .find(|block| matches!(block, Block::Link(_)))
            else {
                continue;
            };
            let view = screen(&url_after_changes("", &link.changes));
            let view_answer = view
                .answer
                .unwrap_or_else(|| panic!("{reading}: {:?}", view.error));
            if expected.parse::<u64>().is_ok() && view_answer.data != expected {
                let cells = tables(&view.blocks)
                    .into_iter()
                    .flat_map(|table| table.rows.concat())
                    .map(|cell| cell.text);
                let texts = Vec::from_iter(
                    cells
                        .chain(view_answer.facts)
                        .chain([view_answer.headline])
                        .map(|text| text.to_plain_text()),
                );
                let page_text = texts.join(" ") + " " + &plain_paragraphs(&view.blocks);
                let page_text = phrases::WORDS_FOR_ZERO
                    .iter()
                    .fold(page_text, |page_text, zero| page_text.replace(zero, "0 "));
                let is_shown = |word: &str| word == expected || word.replace(',', "") == expected;
                assert!(
                    page_text
                        .split(|c: char| !c.is_ascii_digit())
                        .chain(page_text.split([' ', '.']))
                        .any(is_shown),
                    "{reading} {expected}: {page_text}"
                );
            }
            links_followed += 1;
        }
    }
    assert!(links_followed > 300);
}

#[test]
fn a_claim_and_its_negation_get_the_same_answer_and_opposite_verdicts() {
    for (claim, verdict) in [
        ("Show that U(8) is not cyclic.", phrases::CLAIM_HOLDS),
        ("Show that U(8) is cyclic.", phrases::CLAIM_IS_FALSE),
    ] {
        assert_eq!(answers_to(claim), "false");
        assert!(plain_paragraphs(&screen(&ask_url(claim)).blocks).contains(verdict));
    }
}

#[test]
fn an_unanswered_part_marks_the_unknown_word_and_the_other_parts_are_answered() {
    let text = "Let G = Z12. (a) List its generators. (b) Find the <b>nicest</b> subgroup of G. \
                (c) Is G cyclic?";
    assert_eq!(answer_at_url(&ask_url(text)), "4;?;true");
    let blocks = screen(&ask_url(text)).blocks;
    assert!(
        leaf_blocks(&blocks)
            .iter()
            .any(|block| matches!(block, Block::InputExcerpt(quote) if quote[1] == "nicest"))
    );
}

#[test]
fn a_long_text_is_parsed_or_hits_a_limit() {
    for piece in [
        "(",
        "a ",
        "Let G = Z4, ",
        "Is Z4 cyclic? ",
        "<",
        "{",
        "|",
        "order of ",
        "1. ",
        "Z2 x ",
        "$",
        "not ",
        "2, ",
        "\\frac{",
        "Hint: ",
    ] {
        let text = piece.repeat(90_000 / piece.len());
        let outcome = ask(&text)
            .map(|result| result.len())
            .map_err(|result| result.code());
        assert!(
            matches!(outcome, Ok(0..=200) | Err(abelia::ErrorCode::Limit)),
            "{piece}"
        );
    }
    assert!(ask(&"a".repeat(100_001)).is_err());
}

type Order = u64;

type ElementTest = fn(Order, Order) -> bool;
type SubgroupTest = fn(Order, bool, Order) -> bool;

/// Each row fills the two blanks in “How many … elements of G …?”. Its function says whether an
/// element counts, given the element's order and the group's order.
const ELEMENT_CONDITIONS: [(&str, &str, ElementTest); 8] = [
    ("", "have order 4", |order, _| order == 4),
    ("", "do not have order 4", |order, _| order != 4),
    ("", "have order dividing 4", |order, _| 4 % order == 0),
    ("", "have order not dividing 4", |order, _| 4 % order != 0),
    ("non-identity", "have order at most 4", |order, _| {
        order > 1 && order <= 4
    }),
    ("nontrivial", "have odd order", |order, _| {
        order > 1 && order % 2 == 1
    }),
    ("", "are not generators", |order, group_order| {
        order < group_order
    }),
    ("", "are their own inverses", |order, _| order <= 2),
];

/// Each row fills the blank in “Count the … subgroups”. Its function says whether a subgroup
/// counts, given its order, whether it is cyclic, and the group's order.
const SUBGROUP_CONDITIONS: [(&str, SubgroupTest); 7] = [
    ("", |_, _, _| true),
    ("proper", |order, _, group_order| order < group_order),
    ("non-trivial", |order, _, _| order > 1),
    ("cyclic", |_, is_cyclic, _| is_cyclic),
    ("non-cyclic", |_, is_cyclic, _| !is_cyclic),
    ("proper cyclic", |order, is_cyclic, group_order| {
        is_cyclic && order < group_order
    }),
    ("maximal", |order, _, group_order| {
        (2..=group_order / order)
            .filter(|d| (group_order / order) % d == 0)
            .count()
            == 1
    }),
];

#[test]
fn qualifiers_change_a_count_as_brute_force_says() {
    for orders in brute::groups_up_to(36) {
        let group = Vec::from_iter(
            brute::primary_decomposition(&orders)
                .iter()
                .map(|order| format!("Z{order}")),
        )
        .join(" x ");
        let (group_order, order_of) = (orders.iter().product(), |x: &Vec<u64>| {
            brute::order_of(&orders, x)
        });
        for (adjective, predicate, holds) in ELEMENT_CONDITIONS {
            let text = format!("How many {adjective} elements of {group} {predicate}?");
            assert_eq!(
                answers_to(&text),
                brute::elements(&orders)
                    .iter()
                    .filter(|x| holds(order_of(x), group_order))
                    .count()
                    .to_string(),
                "{text}"
            );
        }
        let subgroups = brute::subgroups(&orders);
        for (adjective, holds) in SUBGROUP_CONDITIONS {
            for (clause, satisfies_clause) in [
                ("", &(|_| true) as &dyn Fn(u64) -> bool),
                ("of index 2", &|order| order * 2 == group_order),
                ("of order dividing 6", &|order| 6 % order == 0),
            ] {
                let passes = |h: &&BTreeSet<_>| {
                    let size = h.len() as u64;
                    satisfies_clause(size)
                        && holds(size, h.iter().any(|x| order_of(x) == size), group_order)
                };
                let text = format!("Count the {adjective} subgroups {clause} in {group}.");
                assert_eq!(
                    answers_to(&text),
                    subgroups.iter().filter(passes).count().to_string(),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn conditions_on_maps_count_as_brute_force_does() {
    let groups = brute::groups_up_to(12);
    for (g, h) in groups
        .iter()
        .flat_map(|g| groups.iter().map(move |h| (g, h)))
    {
        let image_orders = Vec::from_iter(
            brute::homomorphisms(g, h)
                .iter()
                .map(|map| brute::subgroup_generated_by(h, map).len() as u64),
        );
        let [source_order, target_order] = [g, h].map(|orders| orders.iter().product::<u64>());
        let kinds: [(&str, &dyn Fn(u64) -> bool); 4] = [
            ("are not one-to-one", &|image_order| {
                image_order < source_order
            }),
            ("are onto and are not trivial", &|image_order| {
                image_order == target_order && image_order > 1
            }),
            ("have an image of order 2", &|image_order| image_order == 2),
            ("have a kernel of order 2", &|image_order| {
                image_order * 2 == source_order
            }),
        ];
        for (predicate, holds) in kinds {
            let text = format!(
                "How many homomorphisms from AbelianGroup({g:?}) to AbelianGroup({h:?}) \
                 {predicate}?"
            );
            assert_eq!(
                answers_to(&text),
                image_orders
                    .iter()
                    .filter(|image_order| holds(**image_order))
                    .count()
                    .to_string(),
                "{text}"
            );
        }
    }
}

/// Picks a question that Ask can answer, and pairs it with a copy that has one of `words` inserted
/// into its prose. Questions are left out if they may have a clause that Ask ignores: a hint, a
/// method to use, or “if one exists”.
fn insertions(words: &'static [&str]) -> impl Strategy<Value = (String, String)> {
    let has_no_ignored_text = |text: &String| {
        !["hint", "theorem", "computation", "exist"]
            .iter()
            .any(|word| text.to_lowercase().contains(word))
    };
    let texts: Vec<_> = answered_questions()
        .into_iter()
        .filter(has_no_ignored_text)
        .collect();
    (select(texts), select(words), any::<Index>()).prop_filter_map(
        "no words",
        |(text, word, choice)| {
            let is_prose = |at: &usize| {
                text[..*at].matches('$').count() % 2 == 0
                    && text[*at + 1..].starts_with(char::is_lowercase)
            };
            let spaces: Vec<_> = text
                .match_indices(' ')
                .map(|space| space.0)
                .filter(is_prose)
                .collect();
            let (before, after) = text.split_at(*spaces.get(choice.index(spaces.len().max(1)))?);
            Some((text.clone(), format!("{before} {word}{after}")))
        },
    )
}

/// Returns the restatement of each answered part. A claim and its negation can have the same
/// restatement, so each string ends with the number of claims that the page says are true.
fn restatements(text: &str) -> Vec<String> {
    let page_text = plain_paragraphs(&screen(&ask_url(text)).blocks);
    let parts = ask(text)
        .unwrap()
        .into_iter()
        .filter(|part| part.answer.is_some());
    parts
        .map(|part| {
            format!(
                "{} {}",
                part.reading,
                page_text.matches(phrases::CLAIM_HOLDS).count()
            )
        })
        .collect()
}

proptest! {
    #![proptest_config(config_with_cases(1_500))]

    #[test]
    fn inserting_an_unknown_word_leaves_a_part_unanswered(
        (text, changed) in insertions(&[
            "nilpotent", "ring", "almost", "never", "real",
        ]),
    ) {
        let [before, after] = [&text, &changed].map(|text| {
            let parts = ask(text).unwrap().into_iter();
            Vec::from_iter(parts.filter_map(|part| part.answer.map(|_| part.reading)))
        });
        prop_assert!(after.iter().all(|reading| before.contains(reading)), "{changed}: {after:?}");
        prop_assert!(after.len() < before.len() || answers_to(&changed).contains('?'), "{changed}");
    }

    #[test]
    fn a_negation_or_a_qualifier_is_never_ignored(
        (text, changed) in insertions(&[
            "not", "no", "proper", "non-trivial", "non-cyclic", "infinite", "dividing",
        ]),
    ) {
        let is_noticed = restatements(&text) != restatements(&changed);
        prop_assert!(is_noticed || answers_to(&changed).contains('?'), "{changed}");
    }
}

/// Returns the formulas that the page shows for an exercise, one paragraph to a line.
fn math_in_reply(text: &str) -> String {
    math_in_paragraphs(&screen(&ask_url(text)).blocks)
}

#[test]
fn a_wording_that_is_easily_misread_gets_the_right_answer_or_none() {
    let variants = load_expected_answers("misread-variants");
    for case in load_expected_answers("misread") {
        // This is called only for its check that no part is answered wrongly.
        is_answered(&case);
        let variants_of_case = variants
            .iter()
            .filter(|other| other["kind"] == case["kind"]);
        assert!(variants_of_case.count() >= 8, "{case}");
    }
    for case in variants {
        assert!(is_answered(&case) || case["answered"] != true, "{case}");
    }
}

/// The snapshot pairs each refused question with the reason that the page gives.
#[test]
fn the_manuals_refusals_give_their_cause_and_its_rephrasings_are_answered() {
    let manual = include_str!("../../docs/ask.md").lines();
    let rows = manual.skip_while(|row| !row.starts_with("| Cause")).skip(2);
    let mut refused = Vec::new();
    for row in rows.take_while(|row| row.starts_with('|')) {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        let (refused_question, rephrased) = (cells[2], cells[3].replace('`', ""));
        assert_eq!(answers_to(refused_question), "?", "{refused_question}");
        assert!(!answers_to(&rephrased).contains('?'), "{rephrased}");
        refused.push(refused_question);
    }
    refused.push("Let G = Z\n24\n. Find the order of 9.");
    let entry = |question: &&str| {
        let reply = plain_paragraphs(&screen(&ask_url(question)).blocks);
        snapshot_entry(&format!("{question:?}"), reply.lines().map(String::from))
    };
    insta::assert_snapshot!("refusals", String::from_iter(refused.iter().map(entry)));
}

#[test]
fn a_refusal_links_to_the_question_that_was_meant() {
    for (text, expected) in [
        ("Show that 4 and 7 generate Z.", "true"),
        (
            "Count the elements of order 2 and order 4 in Z4 x Z8.",
            "3 12",
        ),
        ("Write out the 3 cosets of <3> in Z12.", "3"),
        (
            "The number of generators of Z12 is\n(a) 2\n(b) 4\n(c) 6",
            "4",
        ),
    ] {
        let blocks = screen(&ask_url(text)).blocks;
        let suggested = leaf_blocks(&blocks)
            .into_iter()
            .filter_map(|block| match block {
                Block::Link(link) => Some(answer_at_url(&url_after_changes("", &link.changes))),
                _ => None,
            });
        assert_eq!(Vec::from_iter(suggested).join(" "), expected, "{text}");
    }
}

#[test]
fn a_set_is_answered_with_its_elements() {
    for text in [
        "Determine the set <3> in Z12.",
        "What is the set generated by 9 in Z12?",
        "Write <3> in Z12 as a set.",
        "Let H = <3> in Z12. Describe the set H.",
        "Let G = Z12. Find the sets <4> and <3>.",
    ] {
        assert!(math_in_reply(text).ends_with("$0$ $3$ $6$ $9$"), "{text}");
    }
    assert_eq!(answers_to("Determine the set U(12)."), "4");
    assert_eq!(answers_to("Classify the set U(12)."), "2,2");
}

#[test]
fn elements_are_shown_as_powers_where_the_exercise_writes_powers() {
    for (request, expected) in [
        ("Determine the set <a^3>.", "$e$ $a^3$ $a^6$ $a^9$"),
        ("Find <a^3>.", "$⟨a^3⟩ = {e, a^3, a^6, a^9}$"),
        ("Find the subgroup of order 3.", "$⟨a^4⟩ = {e, a^4, a^8}$"),
        ("List the generators of <a^2>.", "$a^2$ $a^10$"),
        ("List the cosets of <a^4>.", "a⟨a^4⟩ = {a, a^5, a^9}"),
        ("List the elements of the coset a<a^4>.", "$a$ $a^5$ $a^9$"),
        ("Find the order of a^8.", "$a^8$ $12 / gcd(8, 12) = 3$"),
        (
            "Find the kernel of the map x -> x^3 from G to G.",
            "{e, a^4, a^8}",
        ),
    ] {
        let shown_math = math_in_reply(&format!("Let G = <a> be cyclic of order 12. {request}"));
        assert!(shown_math.contains(expected), "{request}: {shown_math}");
    }
}

#[test]
fn a_defined_name_is_substituted_as_if_in_brackets() {
    for (text, expected) in [
        (
            "Let a have order 12. Let b = a^2. Find the order of b^3.",
            "2",
        ),
        ("Let G = Z2^3. Find the order of G^2.", "64"),
        ("Let n = 2^2. How many subgroups has Z_{n^3}?", "7"),
    ] {
        assert_eq!(answers_to(text), expected, "{text}");
    }
}

#[test]
fn a_restatement_shows_a_formula_as_it_was_entered() {
    let restatement = |text: &str| {
        let blocks = screen(&ask_url(text)).blocks;
        let note = leaf_blocks(&blocks)
            .into_iter()
            .find_map(|block| match block {
                Block::Note(note) => Some(note.clone()),
                _ => None,
            });
        note.unwrap()
    };
    for rule in ["x ↦ x + 1", "x ↦ (2x)^2", "x ↦ 2 x + x^(1 + 2)"] {
        let text = format!("Is the map {rule} from Z2 to Z2 a homomorphism?");
        assert!(restatement(&text).to_plain_text().contains(rule), "{rule}");
    }
    for (power, exponent) in [("2^(3+1)", "(3+1)"), ("2^{3+1}", "3+1"), ("2^3^2", "3^2")] {
        let restated = restatement(&format!("What is {power} in U(11)?"));
        let atoms = restated
            .segments()
            .iter()
            .flat_map(|segment| match segment {
                Segment::Math(formula) => formula.atoms(),
                _ => &[],
            });
        let superscripts = atoms.filter_map(|atom| match atom {
            Atom::Superscript(script) => Some(script.to_plain_text()),
            _ => None,
        });
        assert_eq!(Vec::from_iter(superscripts), [exponent]);
    }
}
