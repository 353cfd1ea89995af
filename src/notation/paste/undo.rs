//! The steps of the stage, in their order.

use super::{copies, lines, margins, titles};
use crate::error::{Doubt, Error, Result};
use crate::limits;
use crate::notation::tokens::{Token, tokens};

/// The tokens that the parser reads.
pub struct Mended {
    pub tokens: Vec<Token>,
    pub doubts: Vec<Doubt>,
    /// Whether titles stood above the numbers. They say that the columns are the generators.
    pub has_titles: bool,
    /// The error to show if the first lines, which look like titles, are no group either.
    pub stray: Option<Error>,
}

/// The text of an element, a coset or a subgroup.
pub fn as_members(text: &str) -> Result<Mended> {
    limits::TEXT.check(text.len())?;
    let mut tokens = tokens(text, margins::without_prompt(text))?;
    let doubts = lines::mend(&mut tokens, text);
    Ok(Mended {
        tokens,
        doubts,
        has_titles: false,
        stray: None,
    })
}

/// The text of a group.
pub fn as_group(text: &str) -> Result<Mended> {
    limits::TEXT.check(text.len())?;
    let mut tokens = tokens(text, margins::without_labels(text)?)?;
    copies::drop_plain_copies(&mut tokens, text);
    let mut doubts = lines::mend(&mut tokens, text);
    doubts.extend(copies::take_once(&mut tokens, text));
    let titles = titles::find(&tokens, text);
    if titles.count > 0 {
        doubts.extend(titles::remove(&mut tokens, titles.count, text)?);
    }
    Ok(Mended {
        tokens,
        doubts,
        has_titles: titles.count > 0,
        stray: titles.stray,
    })
}
