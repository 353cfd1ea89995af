//! Sentences with mathematics in them.
//!
//! Mathematics stands between `$` signs, in Unicode, with `_{…}` and `^{…}` for scripts. What the
//! reader typed never enters such a text: only numbers and the letters of generators do.

/// Text in this markup.
pub type Rich = String;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    /// Prose, or digits and signs within mathematics.
    Plain(&'a str),
    Math(Vec<Self>),
    Variable(&'a str),
    /// An upright name, such as mod or Aut.
    Name(&'a str),
    Below(Vec<Self>),
    Above(Vec<Self>),
}

pub fn parse(text: &str) -> Vec<Piece<'_>> {
    let piece = |(index, mut part)| {
        if index % 2 == 0 {
            Piece::Plain(part)
        } else {
            Piece::Math(math(&mut part, false))
        }
    };
    text.split('$')
        .enumerate()
        .filter(|(_, part)| !part.is_empty())
        .map(piece)
        .collect()
}

fn math<'a>(rest: &mut &'a str, in_script: bool) -> Vec<Piece<'a>> {
    let is_letter = |character: char| character.is_alphabetic() && character != 'ℤ';
    let mut pieces = Vec::new();
    while let Some(first) = rest.chars().next() {
        if let Some(inside) = rest.strip_prefix("_{").or(rest.strip_prefix("^{")) {
            *rest = inside;
            let script = math(rest, true);
            pieces.push(if first == '_' {
                Piece::Below(script)
            } else {
                Piece::Above(script)
            });
            continue;
        }
        if first == '}' && in_script {
            *rest = &rest[1..];
            break;
        }
        let ends = |&(_, next): &(usize, char)| {
            is_letter(next) != is_letter(first) || "_^}".contains(next)
        };
        let run;
        (run, *rest) = rest.split_at(
            rest.char_indices()
                .skip(1)
                .find(ends)
                .map_or(rest.len(), |(at, _)| at),
        );
        pieces.push(match run.chars().count() {
            _ if !is_letter(first) => Piece::Plain(run),
            ..3 => Piece::Variable(run),
            _ => Piece::Name(run),
        });
    }
    pieces
}

/// The text on one line, for labels and for measuring.
pub fn plain(text: &str) -> String {
    text.replace("_{", "")
        .replace("^{", "^")
        .replace(['$', '}'], "")
}
