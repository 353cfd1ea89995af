//! What a screen offers to export.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    /// What its button says.
    pub label: Cow<'static, str>,
    pub file: Cow<'static, str>,
    /// What the text is called where it is shown, to be copied. With none, it is saved at once.
    pub title: Option<Cow<'static, str>>,
}

impl Export {
    /// The answer in full, as text that Abelia reads.
    pub const ANSWER: Self = Self::shown("Answer as text", "answer.txt", "The answer in full");
    pub const LATEX: Self = Self::shown("Copy as LaTeX", "working.tex", "LaTeX");
    pub const GAP: Self = Self::shown("Check in GAP", "check.g", "GAP code");
    pub const SVG: Self = Self::saved("Picture as SVG", "picture.svg");

    pub const fn shown(label: &'static str, file: &'static str, title: &'static str) -> Self {
        Self {
            label: Cow::Borrowed(label),
            file: Cow::Borrowed(file),
            title: Some(Cow::Borrowed(title)),
        }
    }

    pub const fn saved(label: &'static str, file: &'static str) -> Self {
        Self {
            label: Cow::Borrowed(label),
            file: Cow::Borrowed(file),
            title: None,
        }
    }
}
