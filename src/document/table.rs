//! Tables, and what their cells can show.

use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use super::link::Changes;
use super::template::{Fill, fill_text};
use super::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum TableKind {
    #[default]
    List,
    Erasing,
    Matrix,
    /// The elements of a group.
    Grid,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub kind: TableKind,
    /// What it is, for those who cannot see it.
    pub label: String,
    pub head: Vec<Cell>,
    /// Each row starts with its own heading.
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(
        kind: TableKind,
        label: &str,
        head: impl IntoIterator<Item = impl Into<Cell>>,
    ) -> Self {
        Self {
            kind,
            label: label.into(),
            head: head.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
        }
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = impl Into<Cell>>) {
        self.rows.push(row.into_iter().map(Into::into).collect());
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Mark {
    Changed,
    /// Being erased in this step.
    Struck,
    Pivot,
    /// In the background, like a 0 in a matrix.
    Faint,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub text: Text,
    /// Small words that say what it is.
    pub gloss: Text,
    /// How it came about, such as `1 + 2 =`.
    pub origin: Text,
    pub mark: Option<Mark>,
    /// Whether it is in the column at work, or selected.
    pub is_active: bool,
    /// The colour of its class, and its name for those who cannot see that.
    pub badge: Option<(u8, String)>,
    /// What a click on it changes.
    pub changes: Changes,
}

impl Cell {
    pub fn math(formula: impl Fill) -> Self {
        fill_text("${}$", &[&formula]).into()
    }

    pub fn gloss(self, gloss: impl Into<Text>) -> Self {
        let gloss = gloss.into();
        Self { gloss, ..self }
    }

    pub fn mark(self, mark: impl Into<Option<Mark>>) -> Self {
        let mark = mark.into();
        Self { mark, ..self }
    }

    pub fn active(self, is_active: bool) -> Self {
        Self { is_active, ..self }
    }
}

impl<T: Into<Text>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self {
            text: text.into(),
            ..Self::default()
        }
    }
}
