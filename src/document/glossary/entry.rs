//! One entry of the glossary.

use crate::document::Link;
use crate::url::{Param, View};

/// One term. Its example is in `views/help/examples.rs`.
#[derive(PartialEq)]
pub struct Entry {
    pub term: &'static str,
    /// The words that can link to this entry, with or without a final “s”.
    pub phrases: &'static [&'static str],
    /// A template as for `text!`, in which `$…$` is a formula.
    pub definition: &'static str,
}

impl Entry {
    /// Returns the entry's value of the URL parameter `term`, such as `quotient-group`. Links rely
    /// on it, so a term must not be renamed.
    pub fn id(&self) -> String {
        self.term.to_ascii_lowercase().replace(' ', "-")
    }

    /// Returns the link to this entry in the Help view.
    pub fn link(&self) -> Link {
        let changes = [(Param::View, View::Help.name()), (Param::Term, &self.id())];
        Link::new("See an example in Help", &changes)
    }
}
