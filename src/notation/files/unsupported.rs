//! Detects matrix files and printouts in formats that cannot be read, so that the error can name
//! the format and give advice.

use super::lines::{Line, MAX_HEADER_LINES, nonempty_lines};
use crate::error::{Error, Result};

/// The first bytes of binary formats, with the formats' names. Bytes that are not valid UTF-8 have
/// been decoded as U+FFFD.
const SIGNATURES: [(&str, &str); 7] = [
    (
        "PK\u{3}\u{4}",
        "an Excel or OpenDocument file, or a zip archive",
    ),
    ("\u{fffd}\u{fffd}\u{11}", "an old Excel file"),
    ("MATLAB 5.0 MAT-file", "a MATLAB MAT-file"),
    ("MATLAB 7.3 MAT-file", "a MATLAB MAT-file"),
    ("\u{fffd}NUMPY", "a NumPy .npy file"),
    ("\u{1f}\u{fffd}", "a gzip archive"),
    ("%PDF-", "a PDF file"),
];

/// Returns an error if the text is in a known format that is not supported.
pub fn check(text: &str) -> Result<()> {
    let signature = SIGNATURES.iter().find(|(start, _)| text.starts_with(start));
    let is_binary = text.bytes().take(512).any(|byte| byte == 0);
    if let Some(format) = signature
        .map(|(_, name)| *name)
        .or(is_binary.then_some("a binary file"))
    {
        let message = format!(
            "This is {format}, which Abelia does not read. Save the matrix as CSV or as plain text."
        );
        return Err(Error::unsupported(message).at(0..0));
    }
    for line in nonempty_lines(text).take(MAX_HEADER_LINES) {
        if let Some(message) = unsupported_format_message(line) {
            return Err(Error::unsupported(message).at(line.span));
        }
    }
    Ok(())
}

/// Returns an error message if this line is typical of an unsupported format.
fn unsupported_format_message(line: Line) -> Option<&'static str> {
    let words: Vec<_> = line.cells().take(6).collect();
    let is_whole_number = |word: &str| word.parse::<usize>().is_ok();
    let is_index_pair = |row: &str, column: &str| {
        row.strip_prefix('(').is_some_and(is_whole_number)
            && column.strip_suffix(')').is_some_and(is_whole_number)
    };
    Some(match words[..] {
        [factor, "*"] if factor.starts_with("1.0e") => {
            "MATLAB has printed this matrix with a scale factor, so its entries may be rounded. \
             Print it with mat2str(A), and paste that."
        }
        ["Columns", first, "through" | "and", last]
            if is_whole_number(first) && is_whole_number(last) =>
        {
            "MATLAB has printed this matrix in several blocks of columns. Print it with \
             mat2str(A), and paste that."
        }
        [row, column, value] if is_index_pair(row, column) && is_decimal(value) => {
            "This is a sparse matrix as MATLAB or SciPy prints it, which does not give its size. \
             Print the full matrix, or save it in the Matrix Market format."
        }
        [kind, height, width, ..]
            if is_harwell_boeing_type(kind)
                && is_whole_number(height)
                && is_whole_number(width) =>
        {
            "This is a Harwell-Boeing or Rutherford-Boeing file, which Abelia does not read. \
             Convert it to the Matrix Market format."
        }
        [".." | "...", "..", ..] => {
            "pandas has left out some entries of this printout. Print the whole table with \
             df.to_csv(), and paste that."
        }
        _ => return None,
    })
}

/// Whether a word looks like a number such as `-3`, `2.5` or `1e+03`. Parsing it as `f64` would add
/// a large table to the page's first download.
fn is_decimal(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit())
        && word
            .chars()
            .all(|c| c.is_ascii_digit() || "+-.eE".contains(c))
}

/// Whether a word is a code such as `RUA`, which gives the kind of entries and the symmetry.
fn is_harwell_boeing_type(word: &str) -> bool {
    matches!(
        word.to_ascii_uppercase().as_bytes(),
        [b'R' | b'I' | b'P' | b'C', b'U' | b'S' | b'R' | b'Z', b'A']
    )
}
