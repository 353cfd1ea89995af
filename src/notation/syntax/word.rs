//! Presentations, additive or multiplicative, and words in their generators.

use super::cursor::Cursor;
use super::number::{digit_run, length_in_prime, signed, term};
use crate::error::Result;
use crate::limits;
use crate::notation::tokens::{Gap, Kind};
use crate::notation::tree::{Base, Name, Presented, Syllable, Term, Word};

/// Whether generators and then a bar follow the bracket so far ahead.
pub fn sees_relations(cursor: &Cursor, open: usize) -> bool {
    let mut count = open + 1;
    while cursor.letter(count).is_some() || cursor.sees_number(count) || cursor.sees(count, ",_{}")
    {
        count += 1;
    }
    let bars = if cursor.sees(open, "<") { "|:;" } else { "|" };
    cursor.letter(open + 1).is_some() && cursor.sees(count, bars)
}

/// Whether a presentation starts here: an angle bracket, or any other before generators and a bar.
pub fn sees_presentation(cursor: &Cursor) -> bool {
    let is_pdf =
        cursor.peek() == Kind::Letter('h') && cursor.letter(1).is_some() && cursor.sees(2, ",|:");
    cursor.sees(0, "<") || is_pdf || (cursor.sees(0, "([{") && sees_relations(cursor, 0))
}

/// `<a, b | 3a + 6b = 0, 4b = 0>` or `<a, b>/<3a + 6b, 4b>`.
pub fn presentation(cursor: &mut Cursor, is_called_abelian: bool) -> Result<Presented> {
    let inside = |cursor: &mut Cursor| {
        let generators = generators(cursor)?;
        let goes_on = cursor.sees(0, ">") && cursor.sees(1, "/") && cursor.sees(2, "<");
        if !cursor.eat("|:;") && !cursor.pass_if(goes_on, 3) {
            return Err(cursor.expected("“|” and the relations"));
        }
        Ok(Presented {
            generators,
            relations: relations(cursor)?,
            is_called_abelian,
        })
    };
    if !cursor.eat_kind(Kind::Letter('h')) {
        return cursor.bracketed(inside);
    }
    let presented = inside(cursor)?;
    if cursor.eat_letter('I') {
        Ok(presented)
    } else {
        Err(cursor.expected("a closing bracket"))
    }
}

/// `a, b, c`. From here on their letters start words.
pub fn generators(cursor: &mut Cursor) -> Result<Vec<Name>> {
    let mut names = Vec::new();
    loop {
        let name = name(cursor).ok_or_else(|| cursor.expected("a generator, such as a"))?;
        declare(cursor, &name.text);
        names.push(name);
        limits::MATRIX_SIDE.check(names.len())?;
        if !cursor.eat(",") {
            return Ok(names);
        }
    }
}

pub fn declare(cursor: &mut Cursor, name: &str) {
    let letter = name.chars().next();
    let new = letter.filter(|&letter| !cursor.generator_letters.contains(letter));
    cursor.generator_letters.extend(new);
}

fn relations(cursor: &mut Cursor) -> Result<Vec<Vec<Word>>> {
    let mut relations = Vec::new();
    while !cursor.sees(0, ">)]}") && !cursor.sees_end(0) && !sees_pdf_close(cursor) {
        let mut sides = vec![word(cursor, |_, _| true)?];
        while cursor.eat("=") {
            sides.push(word(cursor, |_, _| true)?);
        }
        relations.push(sides);
        if !cursor.eat(",;") && cursor.gap() < Gap::Line {
            break;
        }
    }
    Ok(relations)
}

/// Whether the next token is the i that a PDF makes of a closing angle bracket.
fn sees_pdf_close(cursor: &Cursor) -> bool {
    cursor.peek() == Kind::Letter('i') && !cursor.generator_letters.contains('i')
}

/// Whether a generator's name starts so far ahead. Cyclic factors with no names have a, b, c and d.
pub fn sees_generator(cursor: &Cursor, count: usize) -> bool {
    let Kind::Letter(letter) = cursor.ahead(count).kind else {
        return false;
    };
    let has_index = cursor.sees_number(count + 1) || cursor.sees(count + 1, "_");
    let is_default = cursor.generator_letters.is_empty()
        && ('a'..='d').contains(&letter)
        && !has_index
        && !cursor.names.contains(letter.to_ascii_uppercase());
    letter == 'e' || is_default || cursor.generator_letters.contains(letter)
}

/// A letter, perhaps with an index: `a`, `x1`, `e_2`. The identity `e_G` is `e`.
fn name(cursor: &mut Cursor) -> Option<Name> {
    let Kind::Letter(letter) = cursor.peek() else {
        return None;
    };
    let start = cursor.at;
    let is_braced = cursor.sees(1, "_") && cursor.sees(2, "{") && cursor.sees(4, "}");
    let place = 1 + usize::from(cursor.sees(1, "_")) + usize::from(is_braced);
    let mut text = String::from(letter);
    if cursor.sees_number(place) && (place > 1 || cursor.touches(1)) {
        text += &cursor.ahead(place).span.digits(cursor.text);
        cursor.at += place + usize::from(is_braced);
    } else {
        cursor.pass_if(letter == 'e' && place == 2 && cursor.letter(2).is_some(), 2);
    }
    cursor.at += 1;
    let span = cursor.since(start);
    Some(Name { text, span })
}

/// Which letters may start a generator.
type Alphabet = fn(&Cursor, usize) -> bool;

/// A sum of terms, such as `2a - 3(b + c)` or `a^2 b^-1`.
pub fn word(cursor: &mut Cursor, alphabet: Alphabet) -> Result<Word> {
    let start = cursor.at;
    let mut terms = Vec::with_capacity(1);
    loop {
        let is_negative = cursor.sees(0, "-");
        cursor.eat("+-");
        // `2e1` is twice a generator here, and no power of ten.
        let coefficient = match cursor.sees_number(0) {
            _ if length_in_prime(cursor, 0) > 0 => Some(term(cursor)?),
            true if cursor.sees(1, "^") => Some(signed(cursor)?),
            true => Some(digit_run(cursor)?),
            false => None,
        };
        cursor.pass_if(coefficient.is_some() && cursor.sees(0, "*"), 1);
        let is_bare = coefficient.is_some() && !sees_syllable(cursor);
        terms.push(Term {
            is_negative,
            coefficient,
            syllables: if is_bare {
                Vec::new()
            } else {
                syllables(cursor, alphabet)?
            },
        });
        if !cursor.sees(0, "+-") || cursor.gap() == Gap::Line {
            let span = cursor.since(start);
            return Ok(Word { span, terms });
        }
    }
}

fn sees_syllable(cursor: &Cursor) -> bool {
    let may_start = cursor.letter(0).is_some() || cursor.sees(0, "([");
    may_start && cursor.gap() < Gap::Line && !sees_pdf_close(cursor)
}

fn syllables(cursor: &mut Cursor, alphabet: Alphabet) -> Result<Vec<Syllable>> {
    let mut syllables = Vec::with_capacity(1);
    loop {
        let base = base(cursor, alphabet)?;
        let exponent = if cursor.eat("^") {
            Some(signed(cursor)?)
        } else {
            None
        };
        syllables.push(Syllable { base, exponent });
        if !cursor.eat("*") && !sees_syllable(cursor) {
            return Ok(syllables);
        }
    }
}

fn base(cursor: &mut Cursor, alphabet: Alphabet) -> Result<Base> {
    if cursor.sees(0, "(") {
        return cursor
            .bracketed(|cursor| word(cursor, alphabet))
            .map(Base::Bracketed);
    }
    if cursor.sees(0, "[") {
        return cursor.bracketed(|cursor| {
            let first = syllables(cursor, alphabet)?;
            if !cursor.eat(",") {
                return Err(cursor.expected("“,”"));
            }
            Ok(Base::Commutator([first, syllables(cursor, alphabet)?]))
        });
    }
    let name = alphabet(cursor, 0).then(|| name(cursor)).flatten();
    name.map(Base::Generator)
        .ok_or_else(|| cursor.expected("one of the generators"))
}
