//! Text with formulas in it.
//!
//! A string that is added to a [`Text`] or a [`Formula`] is always taken literally, so a user's
//! input cannot become markup.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use super::formula::Formula;
use super::mathml::LatexFormula;

/// A sequence of prose and formulas. It is made by the `text!` macro or from a string.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text(Vec<Segment>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Segment {
    Prose(String),
    Math(Formula),
    /// A formula that a lecturer wrote in LaTeX.
    Latex(Box<LatexFormula>),
    /// Words that link to the entry of the glossary with this id.
    Term {
        id: String,
        words: String,
    },
}

impl Text {
    pub fn segments(&self) -> &[Segment] {
        &self.0
    }

    pub fn into_segments(self) -> impl Iterator<Item = Segment> {
        self.0.into_iter()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Appends a segment. Empty segments are dropped, and adjacent prose is merged.
    pub fn push(&mut self, segment: Segment) {
        match (self.0.last_mut(), segment) {
            (_, Segment::Prose(new)) if new.is_empty() => {}
            (_, Segment::Math(new)) if new.is_empty() => {}
            (Some(Segment::Prose(last)), Segment::Prose(new)) => *last += &new,
            (_, new) => self.0.push(new),
        }
    }

    /// Concatenates some texts with a separator between them.
    pub fn join(parts: impl IntoIterator<Item = impl Into<Self>>, separator: &str) -> Self {
        let mut text = Self::default();
        for part in parts {
            if !text.is_empty() {
                text += separator.into();
            }
            text += part.into();
        }
        text
    }

    /// Returns the text without any formatting, for screen readers and for estimating widths.
    pub fn to_plain_text(&self) -> String {
        let segment_text = |segment: &Segment| match segment {
            Segment::Prose(prose) | Segment::Term { words: prose, .. } => prose.clone(),
            Segment::Math(formula) => formula.to_plain_text(),
            Segment::Latex(formula) => formula.source.clone(),
        };
        self.0.iter().map(segment_text).collect()
    }
}

impl From<String> for Text {
    fn from(prose: String) -> Self {
        let mut text = Self::default();
        text.push(Segment::Prose(prose));
        text
    }
}

impl From<&str> for Text {
    fn from(prose: &str) -> Self {
        prose.to_owned().into()
    }
}

impl From<Formula> for Text {
    fn from(formula: Formula) -> Self {
        let mut text = Self::default();
        text.push(Segment::Math(formula));
        text
    }
}

impl AddAssign for Text {
    fn add_assign(&mut self, other: Self) {
        other.0.into_iter().for_each(|segment| self.push(segment));
    }
}
