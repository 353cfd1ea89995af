//! The blocks that the page draws and the exports write out.

use serde::{Deserialize, Serialize};

use super::figure::Figure;
use super::link::{Changes, Key, Link};
use super::rich::Rich;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Heading(Rich),
    Text(Rich),
    /// A remark in small type.
    Note(Rich),
    /// A formula on a line of its own.
    Formula(Rich),
    Table(Table),
    Figure(Figure),
    Links(Vec<Link>),
    /// A field that sets a key of the address: its label, and what is wrong with its value.
    Field(Key, String, Option<String>),
    /// A button for an export.
    Export(Format),
    /// Blocks behind a disclosure.
    Details(Rich, Vec<Self>),
    /// Blocks that belong together.
    Group(Layout, Vec<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Layout {
    /// One above the other.
    Stack,
    /// In a frame, and side by side where there is room.
    Card,
    /// Small things in a line.
    Bar,
}

/// What can be exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// The answer in full, as text that Abelia reads.
    Answer,
    Latex,
    Gap,
    Svg,
    OrbitsCsv,
    OrdersCsv,
    Problems,
    AnswerKey,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    #[default]
    None,
    Changed,
    /// Being erased in this step.
    Struck,
    Pivot,
    /// In the background, like a 0 in a matrix.
    Faint,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub text: Rich,
    /// Small words that say what it is.
    pub gloss: Rich,
    /// How it came about, such as `1 + 2 =`.
    pub origin: Rich,
    pub mark: Mark,
    /// Whether it is in the column at work, or in the selected orbit.
    pub is_active: bool,
    /// The colour of its orbit.
    pub colour: Option<u8>,
    /// What a click on it changes.
    pub changes: Changes,
}

impl Cell {
    pub fn math(formula: impl std::fmt::Display) -> Self {
        format!("${formula}$").into()
    }

    pub fn gloss(self, gloss: impl Into<Rich>) -> Self {
        Self {
            gloss: gloss.into(),
            ..self
        }
    }

    pub fn mark(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    pub fn active(self, is_active: bool) -> Self {
        Self { is_active, ..self }
    }
}

impl<T: Into<Rich>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self {
            text: text.into(),
            ..Self::default()
        }
    }
}

/// One step of a working. In a comparison it has a panel for each element.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub panels: Vec<Panel>,
    pub window: Option<Window>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Panel {
    pub title: Rich,
    /// The table and its picture.
    pub blocks: Vec<Block>,
    pub sentence: Rich,
    /// The same step in terms of the relation matrix.
    pub aside: Vec<Block>,
}

impl Step {
    pub fn new(blocks: Vec<Block>, sentence: Rich) -> Self {
        Self {
            panels: vec![Panel {
                blocks,
                sentence,
                ..Panel::default()
            }],
            window: None,
        }
    }

    pub fn through(self, window: Window) -> Self {
        Self {
            window: Some(window).filter(|window| window.total > Window::WIDTH),
            ..self
        }
    }
}

/// The columns of a long table that are on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Window {
    pub first: usize,
    pub total: usize,
}

impl Window {
    pub const WIDTH: usize = 8;

    /// The window that starts at `first`, or else has the column at `focus` near its left.
    pub fn new(first: Option<usize>, focus: usize, total: usize) -> Self {
        Self {
            first: first
                .unwrap_or(focus.saturating_sub(2))
                .min(total.saturating_sub(Self::WIDTH)),
            total,
        }
    }

    pub fn columns(self) -> std::ops::Range<usize> {
        self.first..self.total.min(self.first + Self::WIDTH)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    /// The answer for programs, as the page's `data-answer` holds it.
    pub data: String,
    pub headline: Rich,
    pub facts: Vec<Rich>,
}
