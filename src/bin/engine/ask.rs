//! The JavaScript library's `ask` function, which answers an exercise that is written in English.

use abelia::english::{AskedQuestion, answer_exercise};
use wasm_bindgen::prelude::*;

use crate::error::{JsResult, LibraryError};
use crate::values::serialize;

/// One question of the exercise.
#[derive(serde::Serialize)]
struct AskEntry {
    /// The question, restated as it was understood.
    reading: String,
    answer: Option<String>,
    /// The URL parameters that open the question on Abelia's web page.
    address: String,
    suggestions: Vec<String>,
}

#[wasm_bindgen]
pub fn ask(text: &str) -> JsResult {
    let entry = |question: AskedQuestion| AskEntry {
        reading: question.reading,
        answer: question.answer,
        address: question.url.to_string(),
        suggestions: question.suggestions,
    };
    let questions =
        answer_exercise(text).map_err(|error| LibraryError::in_argument("text", error))?;
    Ok(serialize(
        &questions.into_iter().map(entry).collect::<Vec<_>>(),
    ))
}
