//! Digits in groups of three, which may be one number or several.

use super::token::Span;
use crate::error::Error;

/// The refusal of such groups where neither reading is the likelier, as in `2,000`.
pub fn thousands(groups: &[&str], span: Span) -> Error {
    let mut apart = Vec::new();
    for group in groups {
        let digits = group.trim_start_matches('0');
        apart.push(if digits.is_empty() { "0" } else { digits });
    }
    let message = "This could be one number with a thousands mark, or several numbers.";
    Error::ambiguous(message, span.range(), [groups.concat(), apart.join(", ")])
}

/// Whether a text is a number as it is written with commas for thousands: `65,536`, or just `65`.
pub fn in_thousands(text: &str) -> bool {
    let mut groups = text.split(',');
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let head = groups.next().unwrap_or_default();
    (1..=3).contains(&head.len())
        && is_digits(head)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}
