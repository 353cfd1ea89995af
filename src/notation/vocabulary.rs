//! The words of English, LaTeX, GAP and Sage that are understood.

use super::lexer::Kind::{self, Letter, Symbol};

/// A word that the grammar itself needs to see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// `AbelianGroup([2, 4])`
    Orders,
    /// `matrix([[2, 0], [0, 4]])`
    Matrix,
    /// `FreeAbelianGroup(3)`
    Free,
    /// `Units(Integers mod 20)`, or `.unit_group()` afterwards.
    Units,
    Klein,
    Trivial,
    /// `abelian <a, b | …>`
    Abelian,
    /// `SymmetricGroup(3)` and its like, by their usual letter.
    Family(char),
}

/// What a word or a command stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Token(Kind),
    /// Nothing, like `\left`.
    Nothing,
    /// A space of the kind that may stand between thousands.
    ThinSpace,
    /// Nothing, and its braces neither, like `\mathbb{…}`.
    Font,
    Fraction,
    Begin,
    End,
    /// The end of a matrix row.
    Row,
}

/// The length of the longest word.
pub const LONGEST_WORD: usize = 24;

/// The meaning of a word in lower case and without underscores.
pub fn word(word: &str) -> Option<Meaning> {
    let named = Kind::Word;
    Some(Meaning::Token(match word {
        "times" | "cross" => Symbol('×'),
        "oplus" | "plus" => Symbol('⊕'),
        "mod" | "modulo" => Symbol('/'),
        "and" | "where" | "with" => Symbol(','),
        "inf" | "infty" | "infinity" => Symbol('∞'),
        "integers" | "zmodnz" | "integermodring" => Letter('Z'),
        "cyclic" | "cyclicgroup" | "cyclicpermutationgroup" => Letter('C'),
        "abeliangroup" | "additiveabeliangroup" | "diagonalmatrix" | "diagonalmat" | "diag" => {
            named(Word::Orders)
        }
        "matrix" | "mat" | "array" => named(Word::Matrix),
        "freeabeliangroup" => named(Word::Free),
        "units" | "unitgroup" => named(Word::Units),
        "klein" | "kleinfour" | "kleinfourgroup" => named(Word::Klein),
        "trivial" | "trivialgroup" => named(Word::Trivial),
        "abelian" => named(Word::Abelian),
        "sym" | "symmetricgroup" => named(Word::Family('S')),
        "alt" | "alternatinggroup" => named(Word::Family('A')),
        "dih" | "dihedralgroup" => named(Word::Family('D')),
        "dic" | "quaterniongroup" => named(Word::Family('Q')),
        "gl" | "sl" | "psl" | "pgl" => named(Word::Family('L')),
        "let" | "group" | "span" | "directproduct" | "directsum" => return Some(Meaning::Nothing),
        _ => return None,
    }))
}

/// Two words that are one sign.
pub const PHRASES: [(&str, char); 2] = [("direct sum", '⊕'), ("direct product", '×')];

/// The meaning of a LaTeX command, in lower case and without its backslash.
pub fn command(name: &str) -> Option<Meaning> {
    Some(Meaning::Token(match name {
        "times" => Symbol('×'),
        "oplus" | "bigoplus" => Symbol('⊕'),
        "cdot" | "ast" | "star" => Symbol('*'),
        "langle" | "lang" | "lt" => Symbol('<'),
        "rangle" | "rang" | "gt" => Symbol('>'),
        "{" | "lbrace" => Symbol('{'),
        "}" | "rbrace" => Symbol('}'),
        "lbrack" => Symbol('['),
        "rbrack" => Symbol(']'),
        "mid" | "vert" | "|" => Symbol('|'),
        "colon" => Symbol(':'),
        "dots" | "ldots" | "cdots" | "dotsc" => Symbol('…'),
        "cong" | "simeq" | "coloneqq" => Symbol('='),
        "mod" | "bmod" | "slash" => Symbol('/'),
        "infty" => Symbol('∞'),
        "_" => Symbol('_'),
        "z" | "zz" | "bz" | "bbz" | "integers" => Letter('Z'),
        "," => return Some(Meaning::ThinSpace),
        "\\" | "cr" => return Some(Meaning::Row),
        "frac" | "dfrac" | "tfrac" | "faktor" | "sfrac" | "nicefrac" => return Some(Meaning::Fraction),
        "begin" => return Some(Meaning::Begin),
        "end" => return Some(Meaning::End),
        "mathbb" | "bbb" | "mathbf" | "mathrm" | "mathit" | "mathsf" | "mathcal" | "mathds" | "mathbbm"
        | "bm" | "boldsymbol" | "bold" | "text" | "textbf" | "textrm" | "operatorname" | "bar"
        | "overline" | "vec" => {
            return Some(Meaning::Font);
        }
        "left" | "right" | "middle" | "big" | "bigl" | "bigr" | "bigm" | "bigg" | "biggl" | "biggr"
        | "quad" | "qquad" | "displaystyle" | "bf" | "rm" | "hline" | "(" | ")" | "[" | "]" | ";" | ":"
        | "!" | " " => {
            return Some(Meaning::Nothing);
        }
        _ => return None,
    }))
}
