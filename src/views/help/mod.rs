//! The Help view, which is a glossary of the terms that the page uses.

pub mod page;
