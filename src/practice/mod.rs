//! Practice: problems from a seed or from typed text, and the checking of a student's moves.
//! An attempt is its list of moves, replayed from the start, so the address can hold all of it.

mod answers;
mod board;
pub mod seeded;

use board::Board;
use serde::{Deserialize, Serialize};

use crate::algebra::group::Element;
use crate::error::{Error, Result};
use crate::explain::erasing::Erasing;
use crate::explain::model::{Block, Table, TableKind};
use crate::explain::rich::Rich;
use crate::explain::writer::{self, Writer, element};
use crate::notation::Presentation;

/// The most columns and tables that a student is asked to work through.
const BY_HAND: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Erasing,
    Quotient,
    Verdict,
    Orbits,
}

impl Kind {
    /// Each kind with its name in the address and on the page.
    pub const ALL: [(Self, &'static str, &'static str); 4] = [
        (Self::Erasing, "erasing", "Column erasing"),
        (Self::Quotient, "quotient", "Quotients"),
        (Self::Verdict, "verdict", "Verdicts"),
        (Self::Orbits, "orbits", "Orbits"),
    ];
}

/// What the student is asked for next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub prompt: Rich,
    /// What a move from the fields starts with. Their values follow, with semicolons between.
    pub verb: String,
    pub entry: Entry,
    /// Buttons, each with its label and its move.
    pub choices: Vec<(Rich, String)>,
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
    pub made: Rich,
    pub remark: Rich,
    /// A message on text that could not be read. It is not markup.
    pub unread: Option<String>,
}

impl Feedback {
    fn new(made: impl Into<Rich>, verdict: std::result::Result<Rich, Rich>) -> Self {
        Self {
            is_right: verdict.is_ok(),
            made: made.into(),
            remark: verdict.unwrap_or_else(|hint| hint),
            unread: None,
        }
    }

    fn unread(error: &Error) -> Self {
        Self {
            unread: Some(error.to_string()),
            ..Self::new("An entry that could not be read", Err(Rich::new()))
        }
    }
}

pub struct Problem {
    kind: Kind,
    writer: Writer,
    read: Presentation,
    /// The generators of the subgroup, or the two elements to compare.
    elements: Vec<Element>,
    erasing: Option<Erasing>,
}

/// How far some moves have got.
pub struct Attempt {
    /// The student's table as it stands.
    pub board: Vec<Block>,
    /// `None` once the problem is solved.
    pub task: Option<Task>,
    pub history: Vec<Feedback>,
}

impl Problem {
    /// Column erasing that is too long, or that does not apply, becomes a question for the quotient.
    pub fn new(kind: Kind, read: &Presentation, elements: Vec<Element>) -> Result<Self> {
        let writer = Writer::new(read);
        let erasing = match &elements[..] {
            [x] if kind == Kind::Erasing && read.group.factors().len() <= BY_HAND => {
                Some(Erasing::new(&writer, &read.group, Some(('x', x)), "G/⟨x⟩")?)
            }
            _ => None,
        };
        let erasing = erasing.filter(|erasing| (1..=BY_HAND).contains(&erasing.tables.len()));
        let kind = if kind == Kind::Erasing && erasing.is_none() {
            Kind::Quotient
        } else {
            kind
        };
        Ok(Self {
            kind,
            writer,
            read: read.clone(),
            elements,
            erasing,
        })
    }

    /// The name of the group that is asked for.
    fn goal(&self) -> &'static str {
        ["G", "G/⟨x⟩"].get(self.elements.len()).unwrap_or(&"G/H")
    }

    pub fn statement(&self) -> Rich {
        let (group, goal) = (self.writer.group(&self.read.group), self.goal());
        let how = if self.kind == Kind::Erasing {
            "by column erasing"
        } else {
            "as a product of cyclic groups"
        };
        match (self.kind, &self.elements[..]) {
            (Kind::Orbits, _) => {
                format!("Into how many orbits do its automorphisms divide $G = {group}$?")
            }
            (Kind::Verdict, [x, y]) => format!(
                "Does an automorphism of $G = {group}$ take $x = {}$ to $y = {}$?",
                element(x),
                element(y)
            ),
            (_, []) => format!("Find the invariant factors of $G = {group}$."),
            (_, [x]) => format!(
                "Let $G = {group}$ and $x = {}$. Find ${goal}$ {how}.",
                element(x)
            ),
            (_, generators) => {
                format!(
                    "Let $G = {group}$ and $H = {}$. Find ${goal}$ {how}.",
                    writer::subgroup(generators)
                )
            }
        }
    }

    pub fn attempt<'a>(&self, moves: impl IntoIterator<Item = &'a str>) -> Result<Attempt> {
        let (mut board, mut history, mut is_solved) =
            (self.erasing.as_ref().map(Board::new), Vec::new(), false);
        for (verb, argument) in moves
            .into_iter()
            .map(|made| made.split_once(':').unwrap_or((made, "")))
        {
            match &mut board {
                _ if is_solved => break,
                Some(board) if !board.is_finished() => history.extend(board.make(verb, argument)),
                _ if verb == "answer" => {
                    let feedback = self.check_answer(argument)?;
                    is_solved = feedback.is_right;
                    history.push(feedback);
                }
                _ => {}
            }
        }
        let task = (!is_solved).then(|| {
            board
                .as_ref()
                .and_then(Board::task)
                .unwrap_or_else(|| self.last_task())
        });
        Ok(Attempt {
            board: board.map(|board| board.blocks()).unwrap_or_default(),
            task,
            history,
        })
    }
}

impl Attempt {
    /// The student's moves, to look back on or to print.
    pub fn record(&self) -> Table {
        let mut table = Table::new(
            TableKind::List,
            "Your moves",
            ["Move", "What you did", "Result"],
        );
        for (feedback, number) in self.history.iter().zip(1..) {
            table.push([
                format!("{number}"),
                feedback.made.clone(),
                if feedback.is_right { "Right" } else { "Wrong" }.into(),
            ]);
        }
        table
    }
}
