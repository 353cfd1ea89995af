//! The last question of a problem, which is answered in one move.

use crate::algebra::arith::Integer;
use crate::algebra::group::Group;
use crate::document::{Entry, Feedback, Task, Text};
use crate::error::{Error, Result};
use crate::topics::topic::Attempt;

/// The task of typing an answer.
pub fn typed_answer(prompt: Text) -> Task {
    Task {
        prompt,
        verb: "answer".into(),
        entry: Entry::Field("Your answer".into()),
        choices: Vec::new(),
    }
}

/// Goes on with an attempt until an answer is right. Any other move is passed over.
pub fn answering(
    mut attempt: Attempt,
    task: Task,
    moves: &[(&str, &str)],
    check: &dyn Fn(&str) -> Result<Feedback>,
) -> Result<Attempt> {
    attempt.task = Some(task);
    for (_, answer) in moves.iter().filter(|(verb, _)| *verb == "answer") {
        let feedback = check(answer)?;
        attempt.task.take_if(|_| feedback.is_right);
        attempt.history.push(feedback);
        if attempt.task.is_none() {
            break;
        }
    }
    Ok(attempt)
}

pub fn unread(error: &Error) -> Feedback {
    Feedback::new(
        "An entry that could not be read",
        Err(error.to_string().into()),
    )
}

/// A whole number, in any of its spellings.
pub fn integer(typed: &str) -> Result<Integer> {
    let read = Group::new([0])?.parse_element(typed)?;
    Ok(read.coordinates()[0].clone())
}
