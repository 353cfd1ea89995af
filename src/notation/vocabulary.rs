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
const LONGEST_WORD: usize = 24;

/// Signs that are typed as several characters.
pub const SPELLINGS: [(&str, &str); 7] =
    [("...", "…"), (". . .", "…"), ("..", "…"), ("**", "^"), (":=", "="), ("(+)", "⊕"), ("(x)", "×")];

/// The length and the meaning of the longest word that a text starts with.
pub fn longest_word(text: &[u8]) -> Option<(usize, Meaning)> {
    text.get(1).filter(|second| second.is_ascii_alphabetic())?;
    let starts_with =
        |phrase: &[u8]| text.get(..phrase.len()).is_some_and(|start| start.eq_ignore_ascii_case(phrase));
    if let Some((phrase, meaning)) = PHRASES.iter().find(|pair| starts_with(pair.0.as_bytes())) {
        return Some((phrase.len(), *meaning));
    }
    let (mut spelled, mut length, mut found) = ([0; LONGEST_WORD], 0, None);
    let run = text.iter().take(LONGEST_WORD).take_while(|&&byte| byte.is_ascii_alphabetic() || byte == b'_');
    for (index, byte) in run.enumerate().filter(|(_, byte)| **byte != b'_') {
        spelled[length] = byte.to_ascii_lowercase();
        length += 1;
        found = word(&spelled[..length]).map(|meaning| (index + 1, meaning)).or(found);
    }
    found
}

/// The meaning of a word in lower case and without underscores.
fn word(word: &[u8]) -> Option<Meaning> {
    let named = Kind::Word;
    Some(Meaning::Token(match word {
        b"times" | b"cross" => Symbol('×'),
        b"oplus" | b"plus" => Symbol('⊕'),
        b"mod" | b"modulo" => Symbol('/'),
        b"and" | b"where" | b"with" => Symbol(','),
        b"inf" | b"infty" | b"infinity" => Symbol('∞'),
        b"integers" | b"zmodnz" | b"integermodring" => Letter('Z'),
        b"cyclic" | b"cyclicgroup" | b"cyclicpermutationgroup" => Letter('C'),
        b"abeliangroup" | b"additiveabeliangroup" | b"diagonalmatrix" | b"diagonalmat" | b"diag" => {
            named(Word::Orders)
        }
        b"matrix" | b"mat" | b"array" => named(Word::Matrix),
        b"freeabeliangroup" => named(Word::Free),
        b"units" | b"unitgroup" => named(Word::Units),
        b"klein" | b"kleinfour" | b"kleinfourgroup" => named(Word::Klein),
        b"trivial" | b"trivialgroup" => named(Word::Trivial),
        b"abelian" => named(Word::Abelian),
        b"sym" | b"symmetricgroup" => named(Word::Family('S')),
        b"alt" | b"alternatinggroup" => named(Word::Family('A')),
        b"dih" | b"dihedralgroup" => named(Word::Family('D')),
        b"dic" | b"quaterniongroup" => named(Word::Family('Q')),
        b"gl" | b"sl" | b"psl" | b"pgl" => named(Word::Family('L')),
        b"let" | b"group" | b"span" | b"directproduct" | b"directsum" => return Some(Meaning::Nothing),
        _ => return None,
    }))
}

/// What is more than one word, and the prompts that come along with pasted code.
const PHRASES: [(&str, Meaning); 7] = [
    ("direct sum", Meaning::Token(Symbol('⊕'))),
    ("direct product", Meaning::Token(Symbol('×'))),
    ("klein four-group", Meaning::Token(Kind::Word(Word::Klein))),
    ("klein four", Meaning::Token(Kind::Word(Word::Klein))),
    ("klein 4-group", Meaning::Token(Kind::Word(Word::Klein))),
    ("gap>", Meaning::Nothing),
    ("sage:", Meaning::Nothing),
];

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
