//! Tests the Help view, which is a glossary.

use std::collections::BTreeSet;

use crate::common::page::{
    answer_at_url, leaf_blocks, links, plain_paragraphs, screen, url_after_changes,
};
use abelia::document::{Block, glossary};
use abelia::url::View;
use serde_json::Value;

/// Each term, with the machine-readable answer to its example, worked out from the definitions.
const EXAMPLE_ANSWERS: &[(&str, &str)] = &[
    ("abelian-group", "6"),
    ("order", "3"),
    ("generator", "true"),
    ("cyclic-group", "true"),
    ("trivial-group", ""),
    ("direct-product", "4"),
    ("cayley-table", "3"),
    ("coprime", "4"),
    ("units-modulo-n", "2,2"),
    ("primitive-root", "true"),
    ("exponent", "12"),
    ("subgroup", "3"),
    ("coset", "4"),
    ("index", "4"),
    ("quotient-group", "4"),
    ("relation", "2,4"),
    ("free-abelian-group", "0,0"),
    ("subgroup-lattice", "6"),
    ("direct-summand", "3"),
    ("torsion-subgroup", "4"),
    ("sylow-subgroup", "4"),
    ("homomorphism", "2"),
    ("kernel", "3"),
    ("image", "4"),
    ("endomorphism", "4"),
    ("isomorphism", "true"),
    ("first-isomorphism-theorem", "3"),
    ("automorphism", "4"),
    ("elementary-automorphism", "true"),
    ("automorphic-elements", "true"),
    ("orbit", "4"),
    ("representative", "4"),
    ("lattice-of-orbits", "4"),
    ("stabiliser", "4"),
    ("characteristic-subgroup", "2"),
    ("chinese-remainder-theorem", "true"),
    ("invariant-factors", "2,12"),
    ("primary-decomposition", "60"),
    ("rank", "6,0"),
    ("basis", "2,4"),
    ("smith-normal-form", "2,4"),
    ("column-erasing", "4"),
    ("tensor-product", "2"),
];

/// Returns the value of `term` for each entry that is shown at a URL.
fn shown_terms(url: &str) -> Vec<String> {
    let blocks = screen(url).blocks;
    let term = |block: &Block| match block {
        Block::Heading(term) => Some(term.to_plain_text().to_lowercase().replace(' ', "-")),
        _ => None,
    };
    leaf_blocks(&blocks).into_iter().filter_map(term).collect()
}

#[test]
fn each_term_has_a_page_whose_example_opens_with_the_right_answer() {
    for (term, expected) in EXAMPLE_ANSWERS {
        // Text left over from another view must not affect the example.
        let url = format!("view=help&term={term}&g=Z7&x=1&y=2&h=Z9&map=1->0&method=matrix");
        assert_eq!(shown_terms(&url), [*term]);
        let example = url_after_changes(&url, &links(&screen(&url).blocks)[0].changes);
        assert_eq!(answer_at_url(&example), *expected, "{term}");
    }
}

#[test]
fn the_whole_glossary_is_shown_unless_a_known_term_is_named() {
    let terms = Vec::from_iter(EXAMPLE_ANSWERS.iter().map(|(term, _)| *term));
    assert_eq!(shown_terms("view=help"), terms);
    assert_eq!(shown_terms("view=help&term=ring"), terms);
}

#[test]
fn each_linked_term_opens_its_own_entry() {
    let mut linked_ids = BTreeSet::new();
    for view in View::ALL {
        let examples = view
            .examples()
            .iter()
            .map(|example| view.example_link(example).changes);
        for changes in examples.chain([view.link().changes]) {
            let mut output = screen(&url_after_changes("", &changes));
            let before = plain_paragraphs(&output.blocks);
            output.link_terms();
            assert_eq!(plain_paragraphs(&output.blocks), before);
            collect_linked_ids(&serde_json::to_value(output).unwrap(), &mut linked_ids);
        }
    }
    for id in ["coset", "quotient-group", "orbit", "relation", "kernel"] {
        assert!(linked_ids.contains(id), "{id}");
    }
    for id in linked_ids {
        assert_eq!(shown_terms(&format!("view=help&term={id}")), [id]);
    }
}

/// Finds every `Segment::Term` in a serialised screen, wherever it is.
fn collect_linked_ids(value: &Value, ids: &mut BTreeSet<String>) {
    ids.extend(value["Term"]["id"].as_str().map(String::from));
    let fields = value
        .as_object()
        .into_iter()
        .flat_map(|object| object.values());
    for child in fields.chain(value.as_array().into_iter().flatten()) {
        collect_linked_ids(child, ids);
    }
}

#[test]
fn no_phrase_belongs_to_two_entries() {
    let mut phrases = BTreeSet::new();
    for phrase in glossary::entries().flat_map(|entry| entry.phrases) {
        assert!(phrases.insert(phrase.to_lowercase()), "{phrase}");
    }
}
