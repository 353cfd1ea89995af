//! The Help view, which is a glossary of the terms that the page uses.

mod examples;
mod method;
pub mod page;
mod symbols;
