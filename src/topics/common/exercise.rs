//! A question of a problem that is answered in one move.

use crate::document::{Entry, Feedback, Task, Text};
use crate::error::Result;
use crate::topics::topic::{Attempt, MoveList};

/// The task of typing an answer.
pub fn typed_answer(prompt: Text) -> Task {
    Task {
        prompt,
        verb: "answer".into(),
        entry: Entry::Field("Your answer".into()),
        is_numeric: false,
        choices: Vec::new(),
    }
}

impl Attempt {
    /// Once the earlier tasks are done, sets this one and takes moves until an answer is right.
    /// Any other move is passed over, and an answer that cannot be checked is no move.
    pub fn ask(
        &mut self,
        task: Task,
        moves: &mut MoveList,
        check: &dyn Fn(&str) -> Result<Feedback>,
    ) {
        if self.task.is_some() {
            return;
        }
        for (_, answer) in moves.filter(|(verb, _)| *verb == "answer") {
            let feedback =
                check(answer).unwrap_or_else(|error| Feedback::unread(error.to_string()));
            let is_right = feedback.is_right();
            self.history.push(feedback);
            if is_right {
                return;
            }
        }
        self.task = Some(task);
    }
}
