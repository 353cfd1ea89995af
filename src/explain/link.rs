//! The keys of the page's address, and links, which are changes to them.

use serde::{Deserialize, Serialize};

use super::rich::Rich;

/// A key of the address. `docs/embedding.md` says what each holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Key {
    View,
    G,
    X,
    Y,
    Method,
    Step,
    All,
    Column,
    Orbit,
    Row,
    Order,
    Prime,
    Orders,
    Kind,
    Level,
    Seed,
    Problem,
    Sheet,
    Move,
    Family,
    Answer,
    Reveal,
    Embed,
    Theme,
    Present,
    Slide,
}

impl Key {
    /// Every key with its name, in the order in which an address lists them.
    pub const NAMES: [(Self, &'static str); 26] = [
        (Self::View, "view"),
        (Self::G, "g"),
        (Self::X, "x"),
        (Self::Y, "y"),
        (Self::Method, "method"),
        (Self::Step, "step"),
        (Self::All, "all"),
        (Self::Column, "column"),
        (Self::Orbit, "orbit"),
        (Self::Row, "row"),
        (Self::Order, "order"),
        (Self::Prime, "prime"),
        (Self::Orders, "orders"),
        (Self::Kind, "kind"),
        (Self::Level, "level"),
        (Self::Seed, "seed"),
        (Self::Problem, "problem"),
        (Self::Sheet, "sheet"),
        (Self::Move, "move"),
        (Self::Family, "family"),
        (Self::Answer, "answer"),
        (Self::Reveal, "reveal"),
        (Self::Embed, "embed"),
        (Self::Theme, "theme"),
        (Self::Present, "present"),
        (Self::Slide, "slide"),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }
}

/// New values for some keys. An empty value removes its key.
pub type Changes = Vec<(Key, String)>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub label: Rich,
    pub changes: Changes,
    /// Whether it is the choice in force, among others.
    pub is_current: bool,
}

impl Link {
    pub fn new(label: impl Into<Rich>, changes: &[(Key, &str)]) -> Self {
        let changes = changes
            .iter()
            .map(|&(key, value)| (key, value.to_owned()))
            .collect();
        Self {
            label: label.into(),
            changes,
            is_current: false,
        }
    }

    pub fn current(self, is_current: bool) -> Self {
        Self { is_current, ..self }
    }
}
