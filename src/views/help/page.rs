//! Lays out the whole glossary, or the one entry that the URL parameter `term` names.

use super::examples::EXAMPLES;
use super::method::why_erasing_works;
use super::symbols::symbols_table;
use crate::document::glossary::{self, Entry, SECTIONS};
use crate::document::template::fill_text;
use crate::document::{Block, Export, InputError, Layout, Link, Screen, text};
use crate::page::{Context, Page, nothing_to_export};
use crate::url::{Param, UrlState};

const INTRODUCTION: &str = "These are the terms that Abelia uses. Each is explained with the help \
    of earlier ones, so you can read them in order. After them come an explanation of \
    column erasing and a list of symbols.";

pub struct HelpPage;

impl Page for HelpPage {
    fn screen(&mut self, url: &UrlState, _: Context) -> Screen {
        let term = url.get(Param::Term);
        let blocks = match glossary::find(term) {
            Some(entry) => {
                let mut blocks = vec![Block::card(entry_blocks(entry))];
                blocks.extend((term == "column-erasing").then(why_erasing_works));
                blocks.push(Block::Link(Link::new(
                    "Show all terms",
                    &[(Param::Term, "")],
                )));
                blocks
            }
            None => whole_glossary(term),
        };
        Screen {
            blocks,
            ..Screen::default()
        }
    }

    fn export(&mut self, _: &Export, _: &UrlState, _: Context) -> Result<String, InputError> {
        Err(nothing_to_export().into())
    }
}

/// Returns every section, after a note if the URL named a term that has no entry.
fn whole_glossary(unknown_term: &str) -> Vec<Block> {
    let mut blocks = vec![Block::Text(INTRODUCTION.into())];
    if !unknown_term.is_empty() {
        let note = text!("The glossary has no entry for “{}”.", unknown_term);
        blocks.push(Block::Note(note));
    }
    for (title, entries) in SECTIONS {
        let entries = entries.iter().map(entry_blocks).map(Block::stack);
        blocks.push(Block::Introduction((*title).into()));
        blocks.push(Block::Group(Layout::Card, entries.collect()));
    }
    blocks.extend([
        why_erasing_works(),
        Block::Introduction("Symbols".into()),
        symbols_table(),
    ]);
    blocks
}

fn entry_blocks(entry: &Entry) -> Vec<Block> {
    let mut blocks = vec![
        Block::Heading(entry.term.into()),
        Block::Text(fill_text(entry.definition, &[])),
    ];
    if let Some(example) = EXAMPLES.iter().find(|example| example.term == entry.term) {
        blocks.push(Block::Text(text!(
            "Example: {}",
            fill_text(example.text, &[])
        )));
        blocks.push(Block::Link(Link::to_example(
            "Open this example",
            example.url,
        )));
    }
    blocks
}
