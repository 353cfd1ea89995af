//! The place in the tokens, and what every part of the grammar needs to move on or to complain.

use std::ops::Range;

use super::Style;
use super::fold::fold;
use super::lexer::{self, Gap, Kind, Token};
use crate::algebra::arith::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::limits;

pub struct Parser<'a> {
    pub text: &'a str,
    tokens: Vec<Token>,
    /// The next token.
    pub at: usize,
    depth: usize,
    /// The digits computed so far: a short text can spell long numbers.
    pub digits: f64,
    /// Those of them in long powers, which take more than linear time.
    pub power_digits: f64,
    pub effort: Budget,
    pub style: Style,
    /// The generators' names, where the group is a presentation.
    pub names: Vec<String>,
    /// The group's own name, as in `2G`.
    pub group_name: char,
    /// Whether an element may stand for the subgroup that it generates, as it does after a slash.
    pub elements_generate: bool,
}

/// The bracket that closes this one.
pub fn closer(kind: Kind) -> Option<char> {
    let pairs = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];
    pairs
        .iter()
        .find(|pair| kind == Kind::Symbol(pair.0))
        .map(|pair| pair.1)
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let (effort, style, names) = Default::default();
        Ok(Self {
            text,
            tokens: lexer::tokens(text)?,
            at: 0,
            depth: 0,
            digits: 0.0,
            power_digits: 0.0,
            effort,
            style,
            names,
            group_name: 'G',
            elements_generate: true,
        })
    }

    pub fn token(&self, index: usize) -> Token {
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    pub fn ahead(&self, count: usize) -> Kind {
        self.token(self.at + count).kind
    }

    pub fn peek(&self) -> Kind {
        self.ahead(0)
    }

    /// The token that was read last.
    pub fn behind(&self) -> Kind {
        self.token(self.at.saturating_sub(1)).kind
    }

    pub fn gap(&self) -> Gap {
        self.token(self.at).gap
    }

    /// Whether the token so far ahead touches the one before it.
    pub fn touches(&self, count: usize) -> bool {
        self.token(self.at + count).gap == Gap::None
    }

    /// The letter so far ahead, as a capital.
    pub fn letter(&self, count: usize) -> Option<char> {
        if let Kind::Letter(letter) = self.ahead(count) {
            Some(letter.to_ascii_uppercase())
        } else {
            None
        }
    }

    /// Whether the token so far ahead is one of these symbols.
    pub fn sees(&self, count: usize, symbols: &str) -> bool {
        matches!(self.ahead(count), Kind::Symbol(symbol) if symbols.contains(symbol))
    }

    /// Whether a symbol was typed as a word, like `mod` for a slash or `and` for a comma.
    pub fn is_spelled_out(&self, index: usize) -> bool {
        self.text[self.token(index).span()].ends_with(char::is_alphabetic)
    }

    /// By how much the token so far ahead deepens the round, square and curly brackets.
    pub fn deepening(&self, count: usize) -> i32 {
        match self.ahead(count) {
            Kind::Symbol('(' | '[' | '{') => 1,
            Kind::Symbol(')' | ']' | '}') => -1,
            _ => 0,
        }
    }

    /// Whether the bracket so far ahead has a comma that is in no inner bracket.
    pub fn has_comma_inside(&self, open: usize) -> bool {
        let mut depth = 0;
        let stop = (open..).find(|&count| {
            depth += self.deepening(count);
            depth == 0 || self.ahead(count) == Kind::End || (depth == 1 && self.sees(count, ",;"))
        });
        stop.is_some_and(|stop| self.sees(stop, ",;"))
    }

    /// Passes the next token if the condition holds, and says whether it did.
    pub fn pass_if(&mut self, condition: bool) -> bool {
        self.at += usize::from(condition);
        condition
    }

    /// Passes one of these symbols, if it is next.
    pub fn eat(&mut self, symbols: &str) -> bool {
        self.pass_if(self.sees(0, symbols))
    }

    pub fn eat_letter(&mut self, capital: char) -> bool {
        self.pass_if(self.letter(0) == Some(capital))
    }

    /// The digits of a number token.
    pub fn digits_of(&self, index: usize) -> String {
        self.text[self.token(index).span()]
            .chars()
            .map(|typed| fold(typed).0)
            .filter(char::is_ascii_digit)
            .collect()
    }

    /// The bytes from a token to the last one read.
    pub fn since(&self, start: usize) -> Range<usize> {
        self.token(start).span().start..self.token(self.at.saturating_sub(1).max(start)).span().end
    }

    /// The error for a next token that is not what the grammar wants.
    pub fn expected(&self, wanted: &str) -> Error {
        let mut span = self.token(self.at).span();
        if self.peek() == Kind::End {
            let last = self
                .at
                .checked_sub(1)
                .map_or(span, |last| self.token(last).span());
            return Error::syntax(format!("Expected {wanted}, but the text ends.")).at(last);
        }
        let in_word =
            |&count: &usize| self.letter(count).is_some() && (count == 0 || self.touches(count));
        if let Some(last) = (0..30).take_while(in_word).last() {
            span.end = self.token(self.at + last).span().end;
        }
        let found: String = self.text[span.clone()].chars().take(30).collect();
        Error::syntax(format!("Expected {wanted}, but found “{found}”.")).at(span)
    }

    /// Reads one level deeper.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        limits::NESTING
            .check(self.depth + 1)
            .map_err(|error| error.at(self.token(self.at).span()))?;
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Reads what stands between the next bracket and its partner.
    pub fn bracketed<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let open = self.token(self.at);
        let close = closer(open.kind).ok_or_else(|| self.expected("a bracket"))?;
        self.at += 1;
        let inside = self.nested(read)?;
        match self.peek() {
            Kind::End => Err(Error::syntax(format!(
                "This bracket is never closed: a “{close}” is missing."
            ))
            .at(open.span())),
            next if self.pass_if(next == Kind::Symbol(close)) => Ok(inside),
            _ => Err(self.expected(&format!("“{close}”"))),
        }
    }

    /// Tries one reading, and goes back if the text is not of that shape.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        let start = self.at;
        match read(self) {
            Err(error) if error.code() == ErrorCode::Syntax => {
                self.at = start;
                Ok(None)
            }
            result => result.map(Some),
        }
    }

    /// Reads as though the text ended before this token.
    pub fn up_to<T>(&mut self, end: usize, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let kind = std::mem::replace(&mut self.tokens[end].kind, Kind::End);
        let result = read(self);
        self.tokens[end].kind = kind;
        result
    }

    /// Whether `G =` is next.
    pub fn sees_naming(&self) -> bool {
        self.letter(0).is_some() && self.sees(1, "=")
    }

    /// Passes a `G =`, and returns the name.
    pub fn naming(&mut self) -> Option<char> {
        let name = self.letter(0).filter(|_| self.sees_naming())?;
        self.at += 2;
        Some(name)
    }

    /// Passes the punctuation that ends a sentence or a question, and wants nothing after it.
    pub fn finish(&mut self, wanted: &str) -> Result<()> {
        let start = self.at;
        while self.eat(".,;=?") {}
        if self.peek() == Kind::End {
            return Ok(());
        }
        self.at = start;
        Err(self.expected(wanted))
    }
}
