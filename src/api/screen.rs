//! What the page asks of the engine, and what comes back.

use serde::{Deserialize, Serialize};

use super::Address;
use crate::error::{Error, ErrorCode};
use crate::explain::link::{Key, Link};
use crate::explain::model::{Answer, Block, Format, Step};
use crate::explain::rich::Rich;
use crate::practice::{Feedback, Task};

/// How many characters of the text around a fault are quoted.
const CONTEXT: usize = 24;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    Screen(Address),
    Export(Address, Format),
    /// The next trial of a race, or the first of a new one.
    Race(Address, bool),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Screen(Box<Screen>),
    /// The exported text, or why there is none.
    Export(Result<String, String>),
    /// The race so far, and whether it is over.
    Race(Vec<Block>, bool),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    pub readings: Vec<Reading>,
    pub fault: Option<Fault>,
    pub answer: Option<Answer>,
    /// The question, while its answer is held back.
    pub withheld: Option<Rich>,
    pub blocks: Vec<Block>,
    pub exercise: Option<Exercise>,
    pub working: Option<Shown>,
}

/// A practice problem, as far as the student has got.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    /// The statement and the student's table.
    pub problem: Vec<Block>,
    /// The response to the latest move.
    pub feedback: Option<Feedback>,
    /// `None` once it is solved.
    pub task: Option<Task>,
    /// Text that changes with each new task, and not with a wrong move.
    pub stage: String,
    pub afterwards: Vec<Block>,
}

/// How a field was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub key: Key,
    pub text: Rich,
    pub link: Option<Link>,
}

/// The part of a working that is on the screen.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shown {
    pub tabs: Vec<Link>,
    pub count: usize,
    /// The index of the first of the `steps`.
    pub first: usize,
    pub steps: Vec<Step>,
    /// Why there are no steps.
    pub excuse: Option<String>,
}

impl Shown {
    /// The step that an address asks for, and how many there are.
    pub fn position(&self, address: &Address) -> Option<(usize, usize)> {
        Some((
            address
                .index(Key::Step)
                .unwrap_or(0)
                .min(self.count.checked_sub(1)?),
            self.count,
        ))
    }
}

/// What is wrong with the input. None of its text is markup, and the labels of its fixes neither.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    /// The field that it is in.
    pub key: Key,
    pub message: String,
    /// The text before the place, at it and after it.
    pub excerpt: Option<Box<[String; 3]>>,
    pub fixes: Vec<Link>,
    /// Whether the input is fine, and the question just has no answer of this kind.
    pub is_remark: bool,
    /// Whether the view would work without the element that is at fault.
    pub is_needless: bool,
}

impl Fault {
    /// The fault for an error in a field's text.
    pub(super) fn new(key: Key, text: &str, error: &Error) -> Self {
        let parts = error.span().and_then(|span| {
            Some((
                text.get(..span.start)?,
                text.get(span.clone())?,
                text.get(span.end..)?,
            ))
        });
        let excerpt = parts
            .filter(|parts| !parts.1.is_empty())
            .map(|(before, place, after)| {
                let start = before
                    .char_indices()
                    .rev()
                    .nth(CONTEXT)
                    .map_or(0, |(at, _)| at);
                [
                    format!("{}{}", if start > 0 { "…" } else { "" }, &before[start..]),
                    shortened(place, 2 * CONTEXT),
                    shortened(after, CONTEXT),
                ]
            });
        let fix = |reading: &String| {
            let (before, _, after) = parts?;
            Some(Link::new(
                format!("Use {}", shortened(reading.trim(), 2 * CONTEXT)),
                &[(key, &format!("{before}{reading}{after}"))],
            ))
        };
        let mut fixes: Vec<_> = error.readings().iter().filter_map(fix).collect();
        if key != Key::G && error.code() == ErrorCode::Mismatch {
            fixes.push(Link::new(format!("Clear {}", key.name()), &[(key, "")]));
        }
        Self {
            key,
            message: shortened(&error.to_string(), 400),
            excerpt: excerpt.map(Box::new),
            fixes,
            is_remark: false,
            is_needless: false,
        }
    }
}

impl From<Error> for Fault {
    /// An error of the computation is put down to the group.
    fn from(error: Error) -> Self {
        Self::new(Key::G, "", &error)
    }
}

fn shortened(text: &str, most: usize) -> String {
    text.char_indices()
        .nth(most)
        .map_or_else(|| text.into(), |(at, _)| format!("{}…", &text[..at]))
}
