//! Blocks and answers written out for other programs.

pub mod csv;
pub mod gap;
pub mod latex;
pub mod svg;

/// Text as it can stand in HTML or XML, also in an attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
