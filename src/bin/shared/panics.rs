//! A panic and a lack of memory both end in the same trap. This lets JavaScript tell them apart.

use std::cell::Cell;
use std::panic::PanicHookInfo;

use wasm_bindgen::prelude::*;

thread_local! {
    static LATEST: Cell<Option<String>> = const { Cell::new(None) };
}

/// The panic hook.
pub fn record(panic: &PanicHookInfo) {
    LATEST.set(panic.location().map(ToString::to_string));
}

/// The place in the source of the panic that has just happened, if one has.
#[wasm_bindgen(js_name = takePanic)]
pub fn take_panic() -> Option<String> {
    LATEST.take()
}
