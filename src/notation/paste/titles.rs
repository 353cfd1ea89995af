//! The titles that a spreadsheet, R or pandas has above its numbers, and the numbers of its rows.

use crate::error::{Doubt, Error, Result};
use crate::notation::tokens::{Gap, Keyword, Kind, Span, Token};

/// What programs write for a number that is missing. It is no title.
const MISSING: [&str; 5] = ["nan", "n/a", "na", "null", "none"];

/// What programs call columns that have no names, before each one's number. R's `[,1]` is the last.
const UNNAMED: [&str; 6] = ["v", "column", "col", "var", "field", ""];

pub struct Titles {
    /// The tokens in the lines of titles, if bare numbers follow them.
    pub count: usize,
    /// Where anything else follows, the error to show if those lines are no group either.
    pub stray: Option<Error>,
}

pub fn find(tokens: &[Token], text: &str) -> Titles {
    let body = &tokens[..tokens.len() - 1];
    let titles = lines(body).take_while(|line| is_title(line, text));
    let count: usize = titles.map(<[_]>::len).sum();
    let mut rest = body[count..]
        .iter()
        .skip_while(|token| token.is("([{+-,;:|&"));
    if count == 0 || rest.next().is_some_and(|token| token.is_number()) {
        return Titles { count, stray: None };
    }
    let stray = body.get(count).map(|first| {
        let word = body[count + 1..].iter().take(30);
        let word = word.take_while(|token| token.touches() && token.capital().is_some());
        let span = first.span.to(word.last().unwrap_or(first).span);
        let found = span.of(text);
        Error::syntax(format!(
            "Expected numbers under the titles, but found “{found}”."
        ))
        .at(span)
    });
    Titles { count: 0, stray }
}

fn lines(tokens: &[Token]) -> impl DoubleEndedIterator<Item = &[Token]> + Clone {
    tokens.chunk_by(|_, next| !next.starts_line())
}

fn span_of(line: &[Token]) -> Span {
    line[0].span.to(line[line.len() - 1].span)
}

/// Whether a line has only words that cannot be taken for a group.
fn is_title(line: &[Token], text: &str) -> bool {
    let typed = span_of(line).of(text);
    let in_word = |place: usize| {
        let continues = |before: &Token| before.capital().is_some() || before.is("_");
        line[place].touches() && line[..place].last().is_some_and(continues)
    };
    let is_prose = |token: &Token| {
        token
            .capital()
            .is_some_and(|letter| !"XZG".contains(letter))
    };
    let has_prose = line.iter().any(is_prose);
    let fits = |place: usize| {
        let (token, next) = (line[place], line.get(place + 1));
        match (token.kind, token.capital()) {
            (Kind::Number, _) => in_word(place),
            (Kind::Word(Keyword::Klein | Keyword::Trivial), _) => false,
            (Kind::Word(Keyword::Cokernel | Keyword::Transpose), _) => false,
            (Kind::Word(_), _) => !next.is_some_and(|next| next.is("(")),
            (_, Some(letter @ ('Z' | 'C' | 'U' | 'V'))) if !in_word(place) => {
                let has_order = next.is_some_and(|next| next.is_number() || next.is("_(/^"));
                !has_order && (letter != 'Z' || has_prose)
            }
            _ => !token.is("[{<∞…"),
        }
    };
    let is_missing = |cell: &str| {
        MISSING
            .iter()
            .any(|mark| cell.trim().eq_ignore_ascii_case(mark))
    };
    let is_words = (0..line.len()).all(fits)
        && line.iter().map(|token| token.deepening()).sum::<i32>() <= 0
        && !typed.split([',', ';', '\t', '"']).any(is_missing);
    is_words || numbers_the_columns(line, typed)
}

/// Whether a line is like `V1,V2` or `Column 1⇥Column 2`.
fn numbers_the_columns(line: &[Token], typed: &str) -> bool {
    if line[0].is_number() || line.len() > 20_000 {
        return false;
    }
    let count = line.iter().filter(|token| token.is_number()).count();
    let own = typed
        .to_ascii_lowercase()
        .replace([' ', '\t', ',', ';', '"', '_'], "");
    let title = |name: &str, number: usize| match name {
        "" => format!("[{number}]"),
        _ => format!("{name}{number}"),
    };
    let fits = |name: &&str| {
        let is_marked = !name.is_empty() || typed.starts_with("[,");
        is_marked
            && own
                == (1..=count)
                    .map(|number| title(name, number))
                    .collect::<String>()
    };
    count > 0 && UNNAMED.iter().any(fits)
}

/// Takes out the first so many tokens, which are titles, and the numbers of the rows.
pub fn remove(tokens: &mut Vec<Token>, count: usize, text: &str) -> Result<Option<Doubt>> {
    let (titles, body) = tokens[..tokens.len() - 1].split_at(count);
    let header = lines(titles).next_back().unwrap_or_default();
    let (label, doubt) = match header.first() {
        Some(first) if first.is("[") && lines(body).all(has_label_of_r) => (4, None),
        _ => match row_numbers(header, body, text)? {
            Some(doubt) => (1, Some(doubt)),
            None => (0, None),
        },
    };
    tokens.drain(..count);
    let mut place_in_line = 0;
    tokens.retain_mut(|token| {
        place_in_line = if token.starts_line() {
            0
        } else {
            place_in_line + 1
        };
        if place_in_line == label {
            token.gap = Gap::Line;
        }
        place_in_line >= label || token.kind == Kind::End
    });
    Ok(doubt)
}

/// Whether a line starts with `[1,]`.
fn has_label_of_r(line: &[Token]) -> bool {
    matches!(line, [open, _, comma, close, _, ..] if open.is("[") && comma.is(",") && close.is("]"))
}

/// What the commas, tabs or spaces of a line part.
fn cells(line: &[Token], by_spaces: bool) -> Vec<Span> {
    let widest = if by_spaces { Gap::None } else { Gap::Space };
    let parts = line.split(|token| token.is(",;"));
    let cells = parts.flat_map(|part| part.chunk_by(move |_, next| next.gap <= widest));
    cells.map(span_of).collect()
}

/// The doubt about a first column that counts the rows and has no title. Where an empty title
/// keeps its place, it may as well be data.
fn row_numbers(header: &[Token], body: &[Token], text: &str) -> Result<Option<Doubt>> {
    let counts_from = |from: usize| {
        let is_number = |(line, number): (&[Token], usize)| {
            line.len() > 1 && line[0].span.of(text).parse() == Ok(number)
        };
        lines(body).zip(from..).all(is_number)
    };
    let is_counted = lines(body).nth(1).is_some() && (counts_from(0) || counts_from(1));
    let Some(first) = header.first().filter(|_| is_counted && body[0].tabs == 0) else {
        return Ok(None);
    };
    let rows: Vec<_> = lines(body).map(|line| cells(line, true)).collect();
    let readings = [spelled(&rows, 1, text), spelled(&rows, 0, text)];
    let place = span_of(body).range();
    if first.tabs > 0 || first.is(",;") {
        if header[header.len() - 1].is(",;") {
            return Ok(None);
        }
        let message = "The first column could number the rows, or belong to them.";
        return Err(Error::ambiguous(message, place, readings));
    }
    let is_indented = text[..first.span.range().start].ends_with(' ');
    let is_parted_alike = cells(&body[..lines(body).next().map_or(0, <[_]>::len)], false).len() > 1;
    let titles = cells(header, is_indented).len();
    let lacks_a_title =
        titles + 1 == rows[0].len() && (is_indented || (titles > 1 && is_parted_alike));
    let message = "The first column has no title, and was read as the numbers of the rows.";
    Ok(lacks_a_title.then(|| Doubt::new(message, place, readings)))
}

/// Some rows without so many of their first cells, in a spelling that has one reading.
fn spelled(rows: &[Vec<Span>], skipped: usize, text: &str) -> String {
    let row = |cells: &Vec<Span>| {
        let typed: Vec<_> = cells
            .iter()
            .skip(skipped)
            .map(|cell| cell.of(text))
            .collect();
        typed.join(", ")
    };
    let spelled: Vec<_> = rows.iter().map(row).collect();
    if rows[0].len() == skipped + 1 {
        format!("[{}]", spelled.join(", "))
    } else {
        format!("[[{}]]", spelled.join("], ["))
    }
}
