//! The glossary of the terms that the page uses. The Help view lists it, and `linking` turns the
//! terms in any other text into links to their entries.

mod entries;
mod entry;
mod linking;

pub use entries::{SECTIONS, entries, find};
pub use entry::Entry;
pub use linking::TermLinker;
