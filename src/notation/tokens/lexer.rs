//! The lexer. It reads the text in one pass, and records the whitespace before each token, because
//! spaces, tabs and line breaks matter in tables.

use super::fold::{
    VerticalPosition, is_invisible, is_thousands_separator, standard_form_and_position,
};
use super::thousands::{ambiguous_thousands_error, has_thousands_format};
use super::token::{Span, Token, TokenKind, Whitespace};
use super::vocabulary::{self, MULTI_CHARACTER_SYMBOLS, Meaning};
use crate::error::{Error, Result};
use crate::limits;

/// When the token vector reaches this capacity, room for the rest of the text is reserved at once.
const LARGE_CAPACITY: usize = 1 << 16;

/// The role of an open `{`.
#[derive(Clone, Copy, PartialEq)]
enum Brace {
    /// A brace that becomes a token, as in `{0, 3}` or `Z_{12}`. Holds the index of that token.
    Literal(usize),
    /// The argument of a font command such as `\mathbb{Z}`. These braces are dropped.
    Font,
    /// The first argument of `\frac`. `\frac{a}{b}` becomes `((a)/(b))`.
    Numerator,
    Denominator,
}

struct Lexer<'a> {
    text: &'a str,
    /// The byte offset of the next character.
    position: usize,
    /// The byte offset at which the current token began.
    token_start: usize,
    tokens: Vec<Token>,
    /// The widest kind of whitespace since the last token. A line break is wider than a space.
    gap: Whitespace,
    /// The number of tabs since the last token or line break.
    tabs: u16,
    /// Whether the current characters are normal, subscript or superscript.
    level: VerticalPosition,
    /// The braces that are open, innermost last.
    braces: Vec<Brace>,
    /// The number of round and square brackets that are open.
    bracket_depth: usize,
    /// The role of the next `{`, if it comes before any other token.
    next_brace: Option<Brace>,
    /// The number of open LaTeX matrices. Inside one, only `\\` ends a row.
    open_matrices: usize,
    /// The number of letters read so far in unknown words, not counting the first of each word. A
    /// high count indicates prose.
    prose_letters: usize,
    multi_character_symbols: &'static [(&'static str, &'static str)],
}

/// Tokenizes the part of `text` in `span`. The last token is [`TokenKind::End`].
pub fn tokenize(text: &str, span: Span) -> Result<Vec<Token>> {
    tokenize_with(&MULTI_CHARACTER_SYMBOLS, text, span)
}

/// Tokenizes the formula of a map. Elsewhere `(x)` is an ASCII spelling of `×`, but here x is a
/// variable. So that spelling, which is first in the list, is left out.
pub fn tokenize_formula(text: &str) -> Result<Vec<Token>> {
    tokenize_with(
        &MULTI_CHARACTER_SYMBOLS[1..],
        text,
        Span::new(0, text.len()),
    )
}

fn tokenize_with(
    multi_character_symbols: &'static [(&str, &str)],
    text: &str,
    span: Span,
) -> Result<Vec<Token>> {
    let text = &text[..span.range().end];
    let mut lexer = Lexer {
        text,
        position: span.range().start,
        token_start: 0,
        tokens: Vec::new(),
        gap: Whitespace::Line,
        tabs: 0,
        level: VerticalPosition::Baseline,
        braces: Vec::new(),
        next_brace: None,
        open_matrices: 0,
        bracket_depth: 0,
        prose_letters: 0,
        multi_character_symbols,
    };
    while let Some(character) = lexer.rest().chars().next() {
        lexer.token_start = lexer.position;
        lexer
            .read(character)
            .map_err(|error| error.at(lexer.token_start..lexer.position))?;
        limits::MAX_INPUT_TOKENS.check(lexer.tokens.len())?;
        if lexer.tokens.capacity() == LARGE_CAPACITY {
            // Further doubling would copy the vector and fragment WebAssembly memory, which never
            // shrinks.
            let max_remaining = lexer
                .rest()
                .len()
                .min(limits::MAX_INPUT_TOKENS.value as usize);
            lexer.tokens.reserve_exact(max_remaining + LARGE_CAPACITY);
        }
    }
    lexer.token_start = lexer.position;
    lexer.set_level(VerticalPosition::Baseline);
    if lexer
        .braces
        .iter()
        .any(|brace| !matches!(brace, Brace::Literal(_)))
    {
        return Err(Error::syntax("A closing “}” is missing.").at(text.len()..text.len()));
    }
    lexer.push(TokenKind::End);
    Ok(lexer.tokens)
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn take_while(&mut self, mut predicate: impl FnMut(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest
            .find(|character| !predicate(character))
            .unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    fn push(&mut self, kind: TokenKind) {
        self.tokens.push(Token {
            kind,
            gap: std::mem::replace(&mut self.gap, Whitespace::None),
            preceding_tabs: std::mem::take(&mut self.tabs),
            span: Span::new(self.token_start, self.position),
        });
        self.next_brace = None;
    }

    fn push_symbols(&mut self, symbols: &str) {
        symbols
            .chars()
            .for_each(|symbol| self.push(TokenKind::Symbol(symbol)));
    }

    /// Records whitespace before the next token. Inside a LaTeX matrix, a tab or a line break
    /// counts only as a space.
    fn widen_gap(&mut self, gap: Whitespace) {
        self.gap = self.gap.max(if self.open_matrices > 0 {
            gap.min(Whitespace::Space)
        } else {
            gap
        });
    }

    /// Switches between normal, subscript and superscript characters. It emits `_{`, `^{` and `}`
    /// as needed, so that `ℤ₂³` has the same tokens as `Z_{2}^{3}`.
    fn set_level(&mut self, level: VerticalPosition) {
        let previous_level = std::mem::replace(&mut self.level, level);
        if previous_level != level {
            self.push_symbols(if previous_level == VerticalPosition::Baseline {
                ""
            } else {
                "}"
            });
            self.push_symbols(["", "_{", "^{"][level as usize]);
        }
    }

    /// Consumes one token, command or whitespace character. `raw_character` is the next character,
    /// before `fold` converts it to its standard form, such as `₂` to `2`.
    // A WebAssembly runtime switches to optimised code only between calls. If this were inlined,
    // the loop in `tokenize_with` would run unoptimised for the whole of a long text.
    #[inline(never)]
    fn read(&mut self, raw_character: char) -> Result<()> {
        let (character, level) = standard_form_and_position(raw_character);
        if is_invisible(raw_character) {
            self.position += raw_character.len_utf8();
            return Ok(());
        }
        self.set_level(level);
        if character.is_ascii_digit() {
            return self.number(level);
        }
        if raw_character.is_ascii_alphabetic() && self.word() {
            return Ok(());
        }
        let candidates = if matches!(raw_character, '.' | '*' | ':' | '(') {
            self.multi_character_symbols
        } else {
            &[]
        };
        if let Some((spelling, symbol)) = candidates
            .iter()
            .find(|(spelling, _)| self.rest().starts_with(spelling))
        {
            self.position += spelling.len();
            self.push_symbols(symbol);
            return Ok(());
        }
        self.position += raw_character.len_utf8();
        match character {
            // GAP ends a line with a backslash when a long number continues on the next.
            '\\' if self.rest().starts_with(['\n', '\r']) => {
                self.take_while(|next| matches!(next, '\n' | '\r'));
                self.push(TokenKind::Continuation);
            }
            '\\' => self.command()?,
            '{' => self.open_brace()?,
            '}' => self.close_brace(),
            '"' => self.quote()?,
            // `#` starts a comment in GAP and Sage, but not in a spreadsheet's `#N/A`.
            '#' if !self
                .rest()
                .starts_with(|next: char| next.is_ascii_uppercase()) =>
            {
                _ = self.take_while(|next| !matches!(next, '\n' | '\r'))
            }
            '\n' | '\r' => {
                self.tabs = 0;
                self.widen_gap(Whitespace::Line);
            }
            '\t' => {
                self.tabs = self.tabs.saturating_add(1);
                self.widen_gap(Whitespace::Tab);
            }
            '(' | '[' | ')' | ']' => {
                self.bracket_depth = if matches!(character, '(' | '[') {
                    self.bracket_depth + 1
                } else {
                    self.bracket_depth.saturating_sub(1)
                };
                limits::MAX_NESTING.check(self.bracket_depth)?;
                self.push(TokenKind::Symbol(character));
            }
            '$' | '`' => {}
            _ if is_thousands_separator(character) => self.widen_gap(Whitespace::Thin),
            _ if character.is_whitespace() || character == '~' => self.widen_gap(Whitespace::Space),
            _ if character.is_alphabetic() => self.letter(character)?,
            _ => self.push(TokenKind::Symbol(character)),
        }
        Ok(())
    }

    /// Reads a run of digits at one script level.
    fn number(&mut self, level: VerticalPosition) -> Result<()> {
        let mut count = 0;
        self.take_while(|next| {
            let is_digit = matches!(standard_form_and_position(next), ('0'..='9', next_level) if next_level == level);
            // Reading one character past the limit is enough to report the error.
            let is_taken = count <= limits::MAX_DIGITS.value && (is_digit || is_invisible(next));
            if is_taken {
                count += 1;
            }
            is_taken
        });
        limits::MAX_DIGITS.check_estimate(count as f64)?;
        self.push(TokenKind::Number);
        Ok(())
    }

    /// Pushes a letter, and counts letters inside unknown words so that pasted prose hits a limit
    /// early. The letters Z and x do not count, because `ZxZxZ` is not prose.
    fn letter(&mut self, letter: char) -> Result<()> {
        let is_prose = |kind| matches!(kind, TokenKind::Letter(letter) if !matches!(letter, 'Z' | 'z' | 'X' | 'x'));
        let continues_word = self.gap == Whitespace::None
            && self.tokens.last().is_some_and(|last| is_prose(last.kind));
        self.prose_letters += usize::from(continues_word && is_prose(TokenKind::Letter(letter)));
        self.push(TokenKind::Letter(letter));
        limits::MAX_UNKNOWN_WORD_LETTERS.check(self.prose_letters)
    }

    /// Reads the longest known word that starts here. Returns false if there is none.
    fn word(&mut self) -> bool {
        let Some((length, meaning)) = vocabulary::longest_word(self.rest().as_bytes()) else {
            return false;
        };
        self.position += length;
        if let Meaning::Token(kind) = meaning {
            self.push(kind);
        }
        true
    }

    /// Reads a LaTeX command. The backslash has already been consumed.
    fn command(&mut self) -> Result<()> {
        let mut name = self.take_while(|next| next.is_ascii_alphabetic());
        if name.is_empty() {
            name = &self.rest()[..self.rest().chars().next().map_or(0, char::len_utf8)];
            self.position += name.len();
        }
        match vocabulary::command(&name.to_ascii_lowercase()) {
            None => {
                return Err(Error::syntax(
                    "Abelia does not recognize this LaTeX command.",
                ));
            }
            Some(Meaning::Token(kind)) => self.push(kind),
            Some(Meaning::Nothing) => self.widen_gap(if name == "!" {
                Whitespace::Thin
            } else {
                Whitespace::Space
            }),
            Some(Meaning::ThinSpace) => self.widen_gap(Whitespace::Thin),
            Some(Meaning::Font) => self.next_brace = self.next_brace.or(Some(Brace::Font)),
            // Step back, so that a command such as `\hom` is read again as the word `hom`.
            Some(Meaning::Spelled) => self.position -= name.len(),
            Some(Meaning::Fraction) => self.next_brace = Some(Brace::Numerator),
            Some(Meaning::DroppedWithArgument) => {
                self.argument('{', '}');
                self.widen_gap(Whitespace::Space);
            }
            Some(Meaning::RowEnd) => {
                self.skip_row_spacing();
                self.gap = Whitespace::Line;
            }
            Some(boundary @ (Meaning::Begin | Meaning::End)) => {
                self.environment(boundary == Meaning::Begin)
            }
        }
        Ok(())
    }

    /// Skips the `[2pt]` of `\\[2pt]`.
    fn skip_row_spacing(&mut self) {
        let ends_option = |next: char| !next.is_ascii_alphanumeric() && !"[.-".contains(next);
        let mut parts = self.rest().split_inclusive(ends_option);
        let option = parts.next().unwrap_or_default();
        let units = ["pt]", "mm]", "em]", "ex]"];
        if units.iter().any(|unit| option.ends_with(unit)) {
            self.argument('[', ']');
        }
    }

    /// Consumes a command's argument, if one in these brackets is next. Returns its text, with the
    /// opening bracket but without the closing one.
    fn argument(&mut self, open: char, close: char) -> &'a str {
        if !self.rest().trim_start().starts_with(open) {
            return "";
        }
        let mut depth = 0;
        let argument = self.take_while(|next| {
            depth += i32::from(next == open) - i32::from(next == close);
            depth > 0 || next != close
        });
        self.position += usize::from(!self.rest().is_empty());
        argument
    }

    /// Handles `\begin` and `\end`. A matrix, array or tabular environment becomes a pair of square
    /// brackets, and any other environment is dropped.
    fn environment(&mut self, begins: bool) {
        let name = self.argument('{', '}').to_ascii_lowercase();
        let has_columns = name.contains("array") || name.contains("tabular");
        if begins && (has_columns || name.ends_with("matrix*")) {
            self.argument('[', ']');
        }
        if begins && has_columns {
            self.argument('{', '}');
        }
        if has_columns || name.contains("matrix") {
            self.push_symbols(if begins { "[" } else { "]" });
            self.open_matrices = if begins {
                self.open_matrices + 1
            } else {
                self.open_matrices.saturating_sub(1)
            };
        }
    }

    fn open_brace(&mut self) -> Result<()> {
        // `1{,}000` is how LaTeX writes a thousands separator.
        if self.rest().starts_with(",}") {
            self.position += 2;
            self.widen_gap(Whitespace::Thin);
            return Ok(());
        }
        let brace = self
            .next_brace
            .take()
            .unwrap_or(Brace::Literal(self.tokens.len()));
        self.push_symbols(match brace {
            Brace::Literal(_) => "{",
            Brace::Font => "",
            Brace::Numerator => "((",
            Brace::Denominator => "/(",
        });
        self.braces.push(brace);
        limits::MAX_NESTING.check(self.braces.len())
    }

    fn close_brace(&mut self) {
        match self.braces.pop() {
            Some(Brace::Font) => {}
            Some(Brace::Numerator) => {
                self.push_symbols(")");
                self.next_brace = Some(Brace::Denominator);
            }
            Some(Brace::Denominator) => self.push_symbols("))"),
            Some(Brace::Literal(open)) if are_braces_redundant(&self.tokens[open + 1..]) => {
                let gap = self.tokens.remove(open).gap;
                match self.tokens.get_mut(open) {
                    Some(inside) => inside.gap = gap,
                    None => self.gap = gap,
                }
            }
            _ => self.push_symbols("}"),
        }
    }

    /// Handles a double quote, which is dropped. A spreadsheet's `"2,187"` is rejected as
    /// ambiguous, so that it is not silently read as two numbers.
    fn quote(&mut self) -> Result<()> {
        let rest = self.rest();
        let cell = &rest[..rest
            .find(|next| !matches!(next, '0'..='9' | ','))
            .unwrap_or(rest.len())];
        if cell.contains(',') && rest[cell.len()..].starts_with('"') && has_thousands_format(cell) {
            let digit_chunks: Vec<_> = cell.split(',').collect();
            let quoted = Span::new(self.token_start, self.position + cell.len() + 1);
            return Err(ambiguous_thousands_error(&digit_chunks, quoted));
        }
        Ok(())
    }
}

/// Returns true if the braces around these tokens mean nothing, as in `{}`, `{\bf Z}` and
/// `{\times}`.
fn are_braces_redundant(inside: &[Token]) -> bool {
    match inside {
        [] => true,
        [only] => only.uppercase_letter().is_some() || only.is_one_of("×⊕"),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::tokenize_formula;
    use crate::limits::MAX_DIGITS;

    #[test]
    fn the_limit_on_digits_is_the_same_at_the_end_of_the_text() {
        let longest = "9".repeat(MAX_DIGITS.value as usize);
        for ending in ["", " + x"] {
            assert!(tokenize_formula(&format!("{longest}{ending}")).is_ok());
            assert!(tokenize_formula(&format!("{longest}9{ending}")).is_err());
        }
    }
}
