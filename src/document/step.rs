//! One step of a working.

use serde::{Deserialize, Serialize};

use super::blocks::Block;
use super::text::Text;

/// In a comparison a step has a panel for each element.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub panels: Vec<Panel>,
    pub window: Option<Window>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Panel {
    pub title: Text,
    /// The table and its picture.
    pub blocks: Vec<Block>,
    pub sentence: Text,
    /// The same step from another side, behind a disclosure with this title.
    pub aside: Option<(Text, Vec<Block>)>,
}

impl Step {
    pub fn new(blocks: Vec<Block>, sentence: Text) -> Self {
        let panel = Panel {
            blocks,
            sentence,
            ..Panel::default()
        };
        Self {
            panels: vec![panel],
            window: None,
        }
    }

    pub fn through(self, window: Window) -> Self {
        let window = Some(window).filter(|window| window.total > Window::WIDTH);
        Self { window, ..self }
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
        let wanted = first.unwrap_or(focus.saturating_sub(2));
        let first = wanted.min(total.saturating_sub(Self::WIDTH));
        Self { first, total }
    }

    pub fn columns(self) -> std::ops::Range<usize> {
        self.first..self.total.min(self.first + Self::WIDTH)
    }
}
