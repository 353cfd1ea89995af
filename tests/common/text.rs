//! Extracts the mathematics from displayed text, so that tests do not depend on its wording.

use abelia::document::{Block, Segment, Text};

use super::page::leaf_blocks;

/// Returns the formulas of a text, in order.
pub fn formulas(text: &Text) -> Vec<String> {
    let formulas = text.segments().iter().filter_map(|segment| match segment {
        Segment::Math(formula) => Some(formula.to_plain_text()),
        Segment::Latex(formula) => Some(formula.source.clone()),
        Segment::Prose(_) | Segment::Term { .. } => None,
    });
    formulas.collect()
}

/// Returns a text without its prose. “Let G = ℤ4. Find |G|.” becomes `$G = ℤ4$ $|G|$`.
pub fn without_prose(text: &Text) -> String {
    Vec::from_iter(formulas(text).iter().map(|formula| format!("${formula}$"))).join(" ")
}

/// Returns the [`without_prose`] of each paragraph, one to a line.
pub fn math_in_paragraphs(blocks: &[Block]) -> String {
    Vec::from_iter(paragraphs(blocks).into_iter().map(without_prose)).join("\n")
}

/// Returns the text of every heading, paragraph, note and displayed formula.
pub fn paragraphs(blocks: &[Block]) -> Vec<&Text> {
    let texts = leaf_blocks(blocks)
        .into_iter()
        .filter_map(|block| match block {
            Block::Heading(text)
            | Block::Introduction(text)
            | Block::Text(text)
            | Block::Note(text)
            | Block::Formula(text) => Some(text),
            _ => None,
        });
    texts.collect()
}

/// Returns the text of every note.
pub fn notes(blocks: &[Block]) -> Vec<&Text> {
    let texts = leaf_blocks(blocks)
        .into_iter()
        .filter_map(|block| match block {
            Block::Note(text) => Some(text),
            _ => None,
        });
    texts.collect()
}

/// Returns the `Block::Text` siblings of a block that satisfies `is_anchor`, at any depth. This
/// picks out a section of the results without relying on its heading.
pub fn sibling_paragraphs(blocks: &[Block], is_anchor: &dyn Fn(&Block) -> bool) -> Vec<Text> {
    let has_anchor = blocks.iter().any(is_anchor);
    let paragraphs_of = |block: &Block| match block {
        Block::Text(text) if has_anchor => vec![text.clone()],
        Block::Group(_, children) if !has_anchor => sibling_paragraphs(children, is_anchor),
        _ => Vec::new(),
    };
    blocks.iter().flat_map(paragraphs_of).collect()
}

/// Returns the words of a text, without its formulas and numbers. The same sentence about different
/// inputs gives the same result, so a test can recognise a sentence by comparing it with an example
/// that the program produces.
pub fn words_only(text: &Text) -> String {
    let prose = text.segments().iter().filter_map(|segment| match segment {
        Segment::Prose(prose) | Segment::Term { words: prose, .. } => Some(prose),
        Segment::Math(_) | Segment::Latex(_) => None,
    });
    let words = prose.flat_map(|prose| prose.split_whitespace());
    Vec::from_iter(words.filter(|word| !word.contains(|c: char| c.is_ascii_digit()))).join(" ")
}

/// Formats coordinates as the page does: `(1, 2)`, or `1` if there is only one.
pub fn tuple(coordinates: &[u64]) -> String {
    let list = Vec::from_iter(coordinates.iter().map(u64::to_string)).join(", ");
    if coordinates.len() == 1 {
        list
    } else {
        format!("({list})")
    }
}

/// Formats one entry of a snapshot: a test's input, with its lines of output indented below it.
pub fn snapshot_entry(input: &str, lines: impl IntoIterator<Item = String>) -> String {
    let lines = lines.into_iter().map(|line| format!("    {line}\n"));
    format!("{input}\n{}\n", String::from_iter(lines))
}
