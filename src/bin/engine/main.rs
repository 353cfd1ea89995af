//! The engine in WebAssembly: the page's worker, and the inside of the JavaScript library.

mod library;
mod values;
mod worker;

fn main() {}
