//! An error as it is thrown.

use std::ops::Range;

use abelia::Error;
use wasm_bindgen::prelude::*;

use crate::values::{Record, list};

pub type Outcome<T = JsValue> = Result<T, Failure>;

/// An error, with the argument that caused it and its place there.
pub struct Failure {
    error: Error,
    argument: Option<&'static str>,
    place: Option<Range<usize>>,
}

impl Failure {
    pub fn in_argument(argument: &'static str, error: Error) -> Self {
        Self {
            argument: Some(argument),
            ..error.into()
        }
    }

    pub fn in_text(argument: &'static str, text: &str, error: Error) -> Self {
        let span = error.span().unwrap_or(0..text.len());
        Self {
            place: Some(in_utf16(text, &span)),
            ..Self::in_argument(argument, error)
        }
    }
}

/// Some bytes of a text, as JavaScript counts them.
pub fn in_utf16(text: &str, span: &Range<usize>) -> Range<usize> {
    let units = |bytes| {
        text.get(..bytes)
            .map_or(0, |before| before.encode_utf16().count())
    };
    units(span.start)..units(span.end)
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self {
            error,
            argument: None,
            place: None,
        }
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        let error = &failure.error;
        let thrown: Record = js_sys::Error::new(&error.to_string()).unchecked_into();
        let set = |key: &str, value: JsValue| thrown.set(&key.into(), &value);
        set("code", error.code().as_str().into());
        if let Some(argument) = failure.argument {
            set("argument", argument.into());
        }
        if let Some(place) = failure.place {
            set("start", place.start.into());
            set("end", place.end.into());
        }
        if !error.readings().is_empty() {
            set("readings", list(error.readings(), |reading| reading.into()));
        }
        thrown.into()
    }
}
