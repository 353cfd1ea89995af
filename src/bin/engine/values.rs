//! Integers, lists and errors on their way to and from JavaScript.

use abelia::api::library::{Failure, Input, unpack};
use abelia::{Element, Integer, InvariantFactors};
use js_sys::{Array, BigInt, Object};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Text, or numbers as `www/library/arguments.js` packs them.
    #[wasm_bindgen(typescript_type = "string | object")]
    pub type Argument;
    #[wasm_bindgen(method, getter)]
    fn words(this: &Argument) -> Vec<f64>;
    #[wasm_bindgen(method, getter)]
    fn long(this: &Argument) -> String;
    #[wasm_bindgen(method, getter)]
    fn lengths(this: &Argument) -> Option<Vec<u32>>;

    /// Any object.
    type Fields;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Fields, key: &JsValue, value: &JsValue);
}

impl Argument {
    pub fn input(&self, argument: &'static str) -> Result<Input, Failure> {
        let unpacked = || unpack(&self.words(), &self.long(), self.lengths().as_deref());
        self.as_string()
            .map_or_else(unpacked, |text| Ok(Input::Text(text)))
            .map_err(|error| Failure {
                argument: Some(argument),
                ..error.into()
            })
    }
}

/// A failure as it is thrown.
pub struct Thrown(Failure);

impl<T: Into<Failure>> From<T> for Thrown {
    fn from(failure: T) -> Self {
        Self(failure.into())
    }
}

impl From<Thrown> for JsValue {
    fn from(
        Thrown(Failure {
            error,
            argument,
            place,
        }): Thrown,
    ) -> Self {
        let thrown: Fields = js_sys::Error::new(&error.to_string()).unchecked_into();
        let set = |key: &str, value: JsValue| thrown.set(&key.into(), &value);
        set("code", error.code().as_str().into());
        argument
            .into_iter()
            .for_each(|argument| set("argument", argument.into()));
        if let Some(place) = place {
            set("start", place.start.into());
            set("end", place.end.into());
        }
        if !error.readings().is_empty() {
            set("readings", list(error.readings(), |reading| reading.into()));
        }
        thrown.into()
    }
}

/// Makes objects with these keys, which cross to JavaScript once.
pub fn objects<const N: usize>(keys: [&str; N]) -> impl Fn([JsValue; N]) -> JsValue {
    let keys = keys.map(JsValue::from);
    move |values| {
        let object: Fields = Object::new().unchecked_into();
        keys.iter()
            .zip(&values)
            .filter(|pair| !pair.1.is_undefined())
            .for_each(|(key, value)| object.set(key, value));
        object.into()
    }
}

pub fn list<T>(items: impl IntoIterator<Item = T>, convert: impl Fn(T) -> JsValue) -> JsValue {
    items.into_iter().map(convert).collect::<Array>().into()
}

pub fn integer(n: &Integer) -> JsValue {
    match i64::try_from(n) {
        Ok(word) => word.into(),
        Err(_) if *n < Integer::ZERO => -integer(&-n),
        // Hexadecimal converts in linear time, and decimal does not.
        Err(_) => BigInt::new(&format!("{n:#x}").into()).map_or(JsValue::UNDEFINED, JsValue::from),
    }
}

/// `null` stands for infinite.
pub fn order(n: Option<Integer>) -> JsValue {
    n.as_ref().map_or(JsValue::NULL, integer)
}

/// Runs of equal numbers cross once each.
fn runs<'a>(runs: impl Iterator<Item = (&'a Integer, usize)>) -> JsValue {
    let (array, mut length) = (Array::new(), 0);
    for (n, count) in runs {
        let start = length;
        length += count as u32;
        if count == 1 {
            array.push(&integer(n));
        } else {
            array.set_length(length);
            array.fill(&integer(n), start, length);
        }
    }
    array.into()
}

pub fn integers(numbers: &[Integer]) -> JsValue {
    runs(
        numbers
            .chunk_by(|a, b| a == b)
            .map(|run| (&run[0], run.len())),
    )
}

pub fn invariants(factors: &InvariantFactors) -> JsValue {
    runs(
        factors
            .runs()
            .iter()
            .map(|(factor, count)| (factor, *count)),
    )
}

pub fn elements(elements: &[Element]) -> JsValue {
    list(elements, |x| integers(x.coordinates()))
}
