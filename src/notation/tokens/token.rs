//! A token, and its place in the text.

use std::ops::Range;

use super::fold::fold;

/// A stretch of the text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// The limit on a text's length keeps its places within 32 bits.
    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From its start to the end of a later one.
    pub fn to(self, last: Self) -> Self {
        Self {
            start: self.start,
            end: last.end.max(self.start),
        }
    }

    /// What was typed there.
    pub fn of(self, text: &str) -> &str {
        &text[self.range()]
    }

    /// The digits that were typed there, in ASCII.
    pub fn digits(self, text: &str) -> String {
        let plain = self.of(text).chars().map(|typed| fold(typed).0);
        plain.filter(char::is_ascii_digit).collect()
    }
}

impl From<Span> for Range<usize> {
    fn from(span: Span) -> Self {
        span.range()
    }
}

/// A word that the grammar itself needs to see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    /// `AbelianGroup([2, 4])`
    Orders,
    /// `diag(2, -4)`
    Diagonal,
    /// `matrix([[2, 0], [0, 4]])`
    Matrix,
    /// `np.array([2, 4])`, which may be a list or a matrix.
    Array,
    Cokernel,
    Transpose,
    /// `FreeAbelianGroup(3)`
    Free,
    /// `ElementaryAbelianGroup(8)`
    Elementary,
    /// `Units(Integers mod 20)`, or `.unit_group()` afterwards.
    Units,
    /// `GF(9)`
    Field,
    Klein,
    Trivial,
    /// `abelian <a, b | …>`
    Abelian,
    /// `span{(1, 2), (3, 4)}`
    Span,
    /// `SymmetricGroup(3)` and its like, by their usual letter.
    Family(char),
}

impl Keyword {
    /// Whether it is a function of a list or a matrix.
    pub fn takes_a_table(self) -> bool {
        use Keyword::{Array, Cokernel, Diagonal, Matrix, Orders, Transpose};
        matches!(
            self,
            Orders | Diagonal | Matrix | Array | Cokernel | Transpose
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A run of digits.
    Number,
    Letter(char),
    Word(Keyword),
    Symbol(char),
    /// A backslash at the end of a line, with which GAP breaks a long number.
    Continuation,
    End,
}

/// The widest space before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Thin,
    Space,
    Tab,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    /// The tabs just before it, on its own line.
    pub tabs: u16,
    pub span: Span,
}

impl Token {
    /// Whether it is one of these symbols.
    pub fn is(self, symbols: &str) -> bool {
        // `contains` sets up a search, which costs more than these few comparisons.
        matches!(self.kind, Kind::Symbol(symbol) if symbols.chars().any(|own| own == symbol))
    }

    pub fn is_number(self) -> bool {
        self.kind == Kind::Number
    }

    /// Its letter, as a capital.
    pub fn capital(self) -> Option<char> {
        match self.kind {
            Kind::Letter(letter) => Some(letter.to_ascii_uppercase()),
            _ => None,
        }
    }

    /// Whether it touches the token before it.
    pub fn touches(self) -> bool {
        self.gap == Gap::None
    }

    pub fn starts_line(self) -> bool {
        self.gap == Gap::Line
    }

    /// By how much it deepens the round, square and curly brackets.
    pub fn deepening(self) -> i32 {
        match self.kind {
            Kind::Symbol('(' | '[' | '{') => 1,
            Kind::Symbol(')' | ']' | '}') => -1,
            _ => 0,
        }
    }

    /// The same, with the angle brackets.
    pub fn deepening_with_angles(self) -> i32 {
        self.deepening() + i32::from(self.is("<")) - i32::from(self.is(">"))
    }
}
