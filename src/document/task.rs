//! What a student is asked to do, and the response to a move.

use serde::{Deserialize, Serialize};

use super::table::Table;
use super::text::Text;

/// A problem, as far as the student has got.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    /// The response to the latest move.
    pub feedback: Option<Feedback>,
    /// `None` once it is solved.
    pub task: Option<Task>,
    /// Text that changes with each new task, and not with a wrong move.
    pub stage: String,
}

/// What the student is asked for next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub prompt: Text,
    /// What a move from the fields starts with. Their values follow, with semicolons between.
    pub verb: String,
    pub entry: Entry,
    /// Buttons, each with its label and its move.
    pub choices: Vec<(Text, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    None,
    /// One field, with its label.
    Field(String),
    /// A table whose empty cells are fields, named by their glosses.
    Table(Table),
}

/// The response to a move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Feedback {
    pub is_right: bool,
    /// The move, in words.
    pub made: Text,
    pub remark: Text,
}

impl Feedback {
    /// The remark is praise, or else a hint.
    pub fn new(made: impl Into<Text>, remark: Result<Text, Text>) -> Self {
        Self {
            is_right: remark.is_ok(),
            made: made.into(),
            remark: remark.unwrap_or_else(|hint| hint),
        }
    }
}
