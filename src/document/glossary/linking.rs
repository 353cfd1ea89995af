//! Finds the terms of the glossary in text, and marks them as links.
//!
//! To keep the text easy to read, a term is linked only the first time that it occurs in a section,
//! such as the answer, a step or one column of a card.

use super::entries::entries;
use super::entry::Entry;
use crate::document::{Block, Layout, Screen, Segment, TableKind, Text};

/// After these words, “order” means a sequence, and not the order of a group or an element.
const SEQUENCE_WORDS: [&str; 5] = ["in", "increasing", "decreasing", "ascending", "reverse"];

/// Links the terms in the texts of one section.
#[derive(Default)]
pub struct TermLinker {
    /// The terms that have occurred so far.
    seen: Vec<&'static str>,
}

impl Screen {
    /// Links the terms in the answer, the paragraphs, the captions and the headings of lists.
    pub fn link_terms(&mut self) {
        let mut linker = TermLinker::default();
        if let Some(answer) = &mut self.answer {
            linker.link(&mut answer.headline);
            answer.facts.iter_mut().for_each(|fact| linker.link(fact));
        }
        linker.link_blocks(&mut self.blocks);
        linker.link_blocks(&mut self.blocks_after_steps);
        let steps = self.steps.iter_mut().flat_map(|visible| &mut visible.steps);
        for panel in steps.flat_map(|step| &mut step.panels) {
            let mut linker = TermLinker::default();
            linker.link(&mut panel.sentence);
            linker.link(&mut panel.reason);
            linker.link_blocks(&mut panel.blocks);
        }
    }
}

impl TermLinker {
    pub fn link(&mut self, text: &mut Text) {
        for segment in std::mem::take(text).into_segments() {
            match segment {
                Segment::Prose(prose) => self.append_prose(&prose, text),
                other => text.push(other),
            }
        }
    }

    fn link_blocks(&mut self, blocks: &mut [Block]) {
        for block in blocks {
            match block {
                Block::Heading(text) => {
                    // In the Help view, an entry does not link to itself.
                    let heading = text.to_plain_text();
                    match entries().find(|entry| entry.term == heading) {
                        Some(entry) => self.seen.push(entry.term),
                        None => self.link(text),
                    }
                }
                Block::Introduction(text)
                | Block::Text(text)
                | Block::Note(text)
                | Block::Formula(text) => self.link(text),
                Block::Figure(figure) => self.link(&mut figure.caption),
                Block::Table(table) if table.kind == TableKind::List => table
                    .header
                    .iter_mut()
                    .for_each(|cell| self.link(&mut cell.text)),
                Block::Group(Layout::Card, columns) => columns
                    .chunks_mut(1)
                    .for_each(|column| Self::default().link_blocks(column)),
                Block::Group(_, inner) => self.link_blocks(inner),
                Block::Details(_, inner) => Self::default().link_blocks(inner),
                _ => {}
            }
        }
    }

    fn append_prose(&mut self, prose: &str, output: &mut Text) {
        // The prose before `copied` is already in the output. The search resumes at `searched`.
        let (mut copied, mut searched) = (0, 0);
        for (start, _) in prose.char_indices() {
            if start < searched || prose[..start].ends_with(char::is_alphanumeric) {
                continue;
            }
            let Some((entry, length)) = term_at(prose, start) else {
                continue;
            };
            searched = start + length;
            if !self.seen.contains(&entry.term) {
                self.seen.push(entry.term);
                output.push(Segment::Prose(prose[copied..start].into()));
                output.push(Segment::Term {
                    id: entry.id(),
                    words: prose[start..searched].into(),
                });
                copied = searched;
            }
        }
        output.push(Segment::Prose(prose[copied..].into()));
    }
}

/// Returns the entry with the longest phrase that starts at byte `start`, and the length in bytes.
fn term_at(prose: &str, start: usize) -> Option<(&'static Entry, usize)> {
    let (before, rest) = prose.split_at(start);
    let matched_length = |phrase: &str| {
        let (words, after) = rest.split_at_checked(phrase.len())?;
        words.eq_ignore_ascii_case(phrase).then_some(())?;
        let after = after.strip_prefix('s').unwrap_or(after);
        let previous_word = before.trim_end().rsplit(' ').next().unwrap_or_default();
        let is_everyday_word = phrase == "order"
            && SEQUENCE_WORDS
                .iter()
                .any(|word| word.eq_ignore_ascii_case(previous_word));
        (!after.starts_with(char::is_alphanumeric) && !is_everyday_word)
            .then(|| rest.len() - after.len())
    };
    entries()
        .flat_map(|entry| entry.phrases.iter().map(move |phrase| (entry, phrase)))
        .filter_map(|(entry, phrase)| Some((entry, matched_length(phrase)?)))
        .max_by_key(|&(_, length)| length)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn linked_words(prose: &str) -> Vec<String> {
        let mut text = Text::from(prose);
        TermLinker::default().link(&mut text);
        assert_eq!(text.to_plain_text(), prose);
        let link = |segment| match segment {
            Segment::Term { id, words } => Some(format!("{words}: {id}")),
            _ => None,
        };
        text.into_segments().filter_map(link).collect()
    }

    #[test]
    fn the_longest_phrase_is_linked_once_even_if_it_is_capitalised_or_plural() {
        assert_eq!(
            linked_words("Sylow subgroups, “cosets”, a coset, a Sylow subgroup."),
            ["Sylow subgroups: sylow-subgroup", "cosets: coset"]
        );
        assert_eq!(linked_words("Orbit é"), ["Orbit: orbit"]);
    }

    #[test]
    fn parts_of_words_and_everyday_meanings_are_not_linked() {
        assert!(
            linked_words("In order to reorder the ordered units2 in increasing order.").is_empty()
        );
    }
}
