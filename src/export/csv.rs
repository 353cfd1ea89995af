//! Writes tables as CSV files for spreadsheets.

use crate::error::Result;
use crate::limits;

pub struct Csv {
    pub text: String,
}

impl Csv {
    pub fn new(headings: &[&str]) -> Self {
        Self {
            text: headings.join(",") + "\r\n",
        }
    }

    /// Appends a row. Returns an error if the file now has more than `MAX_RESULT_DIGITS` bytes.
    pub fn push_row<const N: usize>(&mut self, cells: [String; N]) -> Result<()> {
        self.text += &(cells.map(escape_cell).join(",") + "\r\n");
        // This limit caps the size of any result. A digit takes one byte, and every other byte of
        // the file is counted as a digit too.
        limits::MAX_RESULT_DIGITS.check(self.text.len())
    }
}

/// The longest string literal that Excel allows in a formula.
const MAX_STRING_LENGTH: usize = 255;
/// Slightly less than the longest formula that Excel allows.
const MAX_FORMULA_LENGTH: usize = 8000;

/// Quotes a cell if it has a comma, a double quote or a line break, and doubles each quote inside
/// it. Also protects a long integer from being rounded.
///
/// A spreadsheet rounds a number of twelve or more digits. So such a number is written as a formula
/// whose value is text: `="123456789012"`.
/// A number that is too long for a formula is also too large for a float, so it stays text anyway.
fn escape_cell(text: String) -> String {
    let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
    if is_number && (12..=MAX_FORMULA_LENGTH).contains(&text.len()) {
        let string_literals = text.as_bytes().chunks(MAX_STRING_LENGTH);
        let string_literals: Vec<_> = string_literals.map(String::from_utf8_lossy).collect();
        // This gives `="12…"&"34…"`, inside CSV quotes and so with each of its own quotes doubled.
        format!(r#""=""{}""""#, string_literals.join(r#"""&"""#))
    } else if text.contains([',', '"', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::escape_cell;

    #[test]
    fn cells_with_commas_quotes_or_line_breaks_are_quoted() {
        for (cell, expected) in [
            ("Z4 x Z6", "Z4 x Z6"),
            ("(1, 2)", r#""(1, 2)""#),
            (r#"a "b""#, r#""a ""b""""#),
            (r#""a", b"#, r#""""a"", b""#),
            ("a\nb", "\"a\nb\""),
            ("a\rb", "\"a\rb\""),
            ("123456789012", r#""=""123456789012""""#),
        ] {
            assert_eq!(escape_cell(cell.into()), expected);
        }
    }
}
