//! Answers an exercise written in English, part by part. Each part gets an answer, or the reason
//! why it has none.

use super::grammar::{self, Asked, ExercisePart, Obstacle};
use super::group_cache::GroupCache;
use super::resolve::answer;
use super::restatement::restate;
use super::tree::Question;
use crate::document::{InputError, ParamChanges, Text, text};
use crate::error::Result;
use crate::input::reader::InputReader;
use crate::query::answer::Answer;
use crate::url::{Param, View};

/// The text of an exercise, with its parts answered. It is the input of the Ask view, the tool for
/// such exercises.
pub struct PastedExercise {
    pub text: String,
    pub parts: Vec<AnsweredPart>,
}

impl PastedExercise {
    /// Reads the exercise from its input field, `Param::Q`, and answers it within one work budget.
    pub fn read(input: &mut InputReader) -> Result<Self, InputError> {
        let text = input.text(Param::Q);
        // This fails if the text is too long to be handled without freezing the page.
        let budget = input.start_work_budget().map_err(|error| InputError {
            param: Param::Q,
            ..error
        })?;
        let parts = answer_parts(text, &GroupCache::new(budget))
            .map_err(|error| InputError::new(Param::Q, text, &error))?;
        Ok(Self {
            text: text.into(),
            parts,
        })
    }

    /// Returns the parts as they were understood, each after its label.
    pub fn restatement(&self) -> Text {
        let with_label = |part: &AnsweredPart| {
            let reading = part
                .typeset_reading
                .clone()
                .unwrap_or(part.reading.trim().into());
            if part.label.is_empty() {
                reading
            } else {
                text!("({}) {}", part.label, reading)
            }
        };
        Text::join(self.parts.iter().map(with_label), " ")
    }

    /// Returns the machine-readable answers, separated by semicolons. A part that has no answer
    /// is written as `?`.
    pub fn data(&self) -> String {
        Vec::from_iter(
            self.parts
                .iter()
                .map(|part| part.answer_data().unwrap_or("?")),
        )
        .join(";")
    }
}

/// One question of an exercise.
pub struct AnsweredPart {
    /// The letter or number of the part, which may be empty.
    pub label: String,
    /// The question restated as it was understood, or its original words if it was not understood.
    pub reading: String,
    /// The reading with its formulas typeset, if the question was understood.
    pub typeset_reading: Option<Text>,
    /// The answer that the text claims, as in “Show that G is not cyclic”.
    pub claimed_answer: Option<bool>,
    pub outcome: Result<Answer, Refusal>,
}

/// The reason why a question has no answer.
pub struct Refusal {
    pub message: String,
    /// The sentence in three pieces: before the words that were not understood, those words, and
    /// after them.
    pub excerpt: Option<[String; 3]>,
    /// Similar questions that do get an answer, each as plain text and typeset.
    pub suggestions: Vec<(String, Text)>,
}

/// The largest number of bytes that an excerpt has on each side of the words not understood.
const MAX_CONTEXT_BYTES: usize = 80;
const MAX_SUGGESTIONS: usize = 3;

/// Splits an exercise into parts and answers each. Fails only if the text exceeds a limit.
pub fn answer_parts(text: &str, cache: &GroupCache) -> Result<Vec<AnsweredPart>> {
    let answer_part = |ExercisePart { label, span, asked }| match asked {
        Ok(Asked { question, claimed }) => {
            let restatement = restate(&question);
            let outcome = answer(&question, cache).map_err(|error| Refusal {
                message: error.to_string(),
                excerpt: None,
                suggestions: Vec::new(),
            });
            AnsweredPart {
                label,
                reading: restatement.to_plain_text(),
                typeset_reading: Some(restatement.typeset(cache)),
                claimed_answer: claimed,
                outcome,
            }
        }
        Err(obstacle) => AnsweredPart {
            label,
            reading: text[span].into(),
            typeset_reading: None,
            claimed_answer: None,
            outcome: Err(explain_parse_failure(text, obstacle, cache)),
        },
    };
    let parts = grammar::parts(text, cache)?;
    Ok(parts.into_iter().map(answer_part).collect())
}

/// Builds the refusal of a question that the grammar could not parse. `obstacle` says which words
/// were not understood, and lists the `nearest` questions that the grammar does know.
fn explain_parse_failure(text: &str, obstacle: Obstacle, cache: &GroupCache) -> Refusal {
    let (unparsed_span, sentence) = (obstacle.place, obstacle.sentence);
    let start = text
        .ceil_char_boundary(unparsed_span.start.saturating_sub(MAX_CONTEXT_BYTES))
        .max(sentence.start);
    let end = text
        .floor_char_boundary(unparsed_span.end + MAX_CONTEXT_BYTES)
        .min(sentence.end);
    let ellipsis = |is_truncated| if is_truncated { "…" } else { "" };
    let before = format!(
        "{}{}",
        ellipsis(start > sentence.start),
        &text[start..unparsed_span.start]
    );
    let after = format!(
        "{}{}",
        &text[unparsed_span.end..end],
        ellipsis(end < sentence.end)
    );
    let suggestions = obstacle
        .nearest
        .iter()
        .filter(|question| is_answered_on_its_own(question, cache))
        .take(MAX_SUGGESTIONS)
        .map(restate)
        .map(|restatement| (restatement.to_plain_text(), restatement.typeset(cache)));
    Refusal {
        message: obstacle.message,
        excerpt: Some([before, text[unparsed_span].into(), after]),
        suggestions: suggestions.collect(),
    }
}

/// Returns whether a question gets an answer when its restatement is asked without the rest of the
/// exercise. It may not, if it uses a name that the exercise defined.
fn is_answered_on_its_own(question: &Question, cache: &GroupCache) -> bool {
    let parts = grammar::parts(&restate(question).to_plain_text(), cache);
    matches!(
        parts.as_deref(),
        Ok([ExercisePart { asked: Ok(asked), .. }]) if answer(&asked.question, cache).is_ok()
    )
}

/// Returns the changes to the URL state that open the Ask view with this question.
pub fn url_changes_to_ask(question: &str) -> ParamChanges {
    vec![
        (Param::View, View::Ask.name().into()),
        (Param::Q, question.into()),
    ]
}

impl AnsweredPart {
    /// Returns the machine-readable answer, or `None` if the question was refused.
    pub fn answer_data(&self) -> Option<&str> {
        Some(&self.outcome.as_ref().ok()?.data)
    }

    /// Returns the URL changes that show this part on its own. They open the view that is made for
    /// the question, such as Quotient for “Find G/H”. If there is none, they open the Ask view.
    pub fn url_changes(&self) -> ParamChanges {
        match &self.outcome {
            Ok(Answer {
                view: Some(view), ..
            }) if view.is_main_answer => view.changes.clone(),
            _ => url_changes_to_ask(&self.reading),
        }
    }
}
