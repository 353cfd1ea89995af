//! Splits a map that is written with its two groups, such as `φ: Z18 → Z12, φ(x) = 8x`.
//!
//! The pieces are only located here, and not parsed, so this is cheap enough for every keystroke.

const ARROWS: [&str; 6] = ["\\longrightarrow", "\\rightarrow", "\\to", "->", "→", "⟶"];

/// What can stand between the target and the rule, which is the part that gives the map's values.
const SEPARATORS: [&str; 8] = [
    ",",
    ";",
    "\n",
    " given by ",
    " defined by ",
    " by ",
    " with ",
    " where ",
];

/// Returns the source, the target and the rule, if the text has all three. For `φ: Z18 → Z12, φ(x)
/// = 8x`, they are `Z18`, `Z12` and `φ(x) = 8x`.
pub fn split_signature(text: &str) -> Option<[&str; 3]> {
    let (name_and_source, rest) = split_outside_brackets(text, &ARROWS)?;
    let (_, source) =
        split_outside_brackets(name_and_source, &[":", "\\colon"]).unwrap_or(("", name_and_source));
    let (target, mut rule) = split_outside_brackets(rest, &SEPARATORS)?;
    // A comma may be followed by words, as in `Z12, given by x -> 8x`.
    if let Some(("", after_words)) = split_outside_brackets(rule, &SEPARATORS) {
        rule = after_words;
    }
    let pieces = [source, target, rule]
        .map(|piece| piece.trim_matches(|c: char| c.is_whitespace() || c == '$'));
    let [source, target, rule] = pieces;
    (names_group(source) && names_group(target) && !rule.is_empty()).then_some(pieces)
}

/// Splits the text at the first of these delimiters that is outside all brackets.
fn split_outside_brackets<'a>(text: &'a str, delimiters: &[&str]) -> Option<(&'a str, &'a str)> {
    let mut depth = 0usize;
    for (index, character) in text.char_indices() {
        let (before, rest) = text.split_at(index);
        let strip = |delimiter: &&str| rest.strip_prefix(*delimiter);
        if depth == 0
            && let Some(after) = delimiters.iter().find_map(strip)
        {
            return Some((before, after));
        }
        match character {
            '(' | '[' | '{' | '<' | '⟨' => depth += 1,
            ')' | ']' | '}' | '>' | '⟩' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
}

/// Returns whether the text mentions a group such as Z, C4 or U(8). That tells `Z4 -> Z2` apart
/// from a value of the map, such as `1 -> 8` or `a -> 2b`.
fn names_group(text: &str) -> bool {
    // The letters C and U name a group only before a digit, `_` or `(`, as in `C4`, `C_4` or
    // `U(8)`.
    let has_number_or_argument = |(index, _): (usize, &str)| {
        text[index + 1..].starts_with(|next: char| next.is_numeric() || "_(".contains(next))
    };
    text.contains(['Z', 'ℤ']) || text.match_indices(['C', 'U']).any(has_number_or_argument)
}
