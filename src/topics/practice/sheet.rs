//! A sheet of problems, and its answer key.

use super::posed::{Posed, SHEET, is_homework, number};
use crate::document::{Address, Block, Export, Fault, Layout, Link, text};
use crate::topics::topic::Context;

pub const PROBLEMS: Export = Export::shown("Problems as LaTeX", "problems.tex", "LaTeX");
pub const ANSWER_KEY: Export = Export::shown("Answer key as LaTeX", "answer-key.tex", "LaTeX");

/// How many problems a sheet has.
const LENGTH: usize = 6;

/// The sheet on the screen, with its controls.
pub fn view(address: &Address, context: Context) -> Result<Vec<Block>, Fault> {
    let is_key = address.get(SHEET) == "key";
    let pages = vec![
        Link::new("Problems", &[(SHEET, "problems")]).current(!is_key),
        Link::new("Answer key", &[(SHEET, "key")]).current(is_key),
        Link::new("Back to practice", &[(SHEET, "")]),
    ];
    let export = if is_key { ANSWER_KEY } else { PROBLEMS };
    Ok(vec![
        Block::bar(vec![Block::Links(pages), Block::Export(export)]),
        Block::card(sheet(address, is_key, context)?),
        Block::Group(Layout::Exports, vec![Block::Print]),
    ])
}

/// A set of problems, with or without their answers.
pub fn sheet(address: &Address, is_key: bool, context: Context) -> Result<Vec<Block>, Fault> {
    let title = if is_key { "Answer key" } else { "Problems" };
    let mut blocks = vec![Block::Heading(title.into())];
    let first = (number(address) - 1) / LENGTH * LENGTH + 1;
    let count = if is_homework(address) { 1 } else { LENGTH };
    let facts = if is_homework(address) { usize::MAX } else { 1 };
    for number in first..first + count {
        let mut posed = Posed::new(address, number, context)?;
        blocks.push(Block::Text(text!(
            "{number}. {}",
            number,
            posed.problem.statement()
        )));
        if is_key {
            let (page, place) = posed.solution(address, context)?;
            let solved = page.screen(&place, context);
            solved.fault.map_or(Ok(()), Err)?;
            if let Some(answer) = solved.answer {
                blocks.push(Block::Formula(answer.headline));
                blocks.extend(answer.facts.into_iter().take(facts).map(Block::Note));
            }
        }
    }
    Ok(blocks)
}
