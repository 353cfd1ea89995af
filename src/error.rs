//! The one error type: a code for programs, a message for people, and the place in the text.

use std::ops::Range;

/// The result of anything that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// Why an input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The input cannot be read.
    Syntax,
    /// The input has two readings.
    Ambiguous,
    /// An element or a subgroup does not fit the group.
    Mismatch,
    /// The input is understood, but the question does not apply to it.
    Unsupported,
    /// The input, the work or the result is past a stated limit.
    Limit,
}

impl ErrorCode {
    /// The code as the JavaScript library spells it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Ambiguous => "ambiguous",
            Self::Mismatch => "mismatch",
            Self::Unsupported => "unsupported",
            Self::Limit => "limit",
        }
    }
}

/// A refusal. It displays as a sentence for the person who typed the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    code: ErrorCode,
    message: String,
    span: Option<Range<usize>>,
    readings: Vec<String>,
}

impl Error {
    /// What kind of refusal this is.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    /// The bytes of the text that caused it, where the input was text.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }

    /// For ambiguous text, the spellings that can stand in the place of [`span`](Self::span).
    pub fn readings(&self) -> &[String] {
        &self.readings
    }

    fn new(code: ErrorCode, message: String) -> Self {
        Self {
            code,
            message,
            span: None,
            readings: Vec::new(),
        }
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Syntax, message.into())
    }

    pub(crate) fn mismatch(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Mismatch, message.into())
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Unsupported, message.into())
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Limit, message.into())
    }

    pub(crate) fn ambiguous(doubt: &str, readings: Vec<String>) -> Self {
        let message = format!("{doubt} Write “{}”.", readings.join("” or “"));
        Self {
            readings,
            ..Self::new(ErrorCode::Ambiguous, message)
        }
    }

    /// Keeps only the readings that pass a test, unless none does.
    pub(crate) fn retain_readings(self, is_sound: impl Fn(&str) -> bool) -> Self {
        let sound: Vec<_> = self
            .readings
            .iter()
            .filter(|reading| is_sound(reading))
            .cloned()
            .collect();
        match self
            .message
            .split_once(" Write “")
            .filter(|_| !sound.is_empty())
        {
            Some((doubt, _)) => Self {
                span: self.span,
                ..Self::ambiguous(doubt, sound)
            },
            None => self,
        }
    }

    /// Marks the place, unless a narrower one is marked already.
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.span.get_or_insert(span);
        self
    }
}
