//! Tables for spreadsheets.

use crate::error::Result;
use crate::limits;

pub struct Csv {
    pub text: String,
}

impl Csv {
    pub fn new(head: &[&str]) -> Self {
        Self {
            text: head.join(",") + "\r\n",
        }
    }

    pub fn row<const N: usize>(&mut self, cells: [String; N]) -> Result<()> {
        self.text += &(cells.map(cell).join(",") + "\r\n");
        limits::RESULT_DIGITS.check(self.text.len())
    }
}

/// A spreadsheet shows a number of twelve digits rounded, but keeps the value of `="…"` as text.
fn cell(text: String) -> String {
    match text.bytes().all(|byte| byte.is_ascii_digit()) {
        true if text.len() > 11 => format!("\"=\"\"{text}\"\"\""),
        false if text.contains(',') => format!("\"{text}\""),
        _ => text,
    }
}
