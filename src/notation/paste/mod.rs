//! Undoing what a paste did to a text: prompts, labels, broken lines, copies and headers.
//!
//! The tokens that come out keep their places in the text as it was pasted. Each guess leaves a
//! doubt.

mod copies;
mod lines;
mod margins;
mod titles;
mod undo;

pub use undo::{Mended, as_group, as_members};
