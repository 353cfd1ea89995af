//! Elements: `(2, 1, 2, 4)`, `2 1 2 4`, `(1, …, 1)`, `([3]_6, [2]_8)`, `2a + b` and
//! `2(1, 0) + (0, 1)`.

use super::cursor::Cursor;
use super::index::index;
use super::number::{digit_run, length_in_prime, number, signed, term};
use super::signs::{ideal_mark, is_spelled_out};
use super::word::{sees_generator, word};
use crate::error::{Error, Result};
use crate::limits;
use crate::notation::tokens::Gap;
use crate::notation::tree::{Coordinates, Member, Multiple, Number};

/// Bare numbers, or a list of elements.
pub fn members(cursor: &mut Cursor) -> Result<Vec<Member>> {
    let mut members = Vec::new();
    loop {
        members.push(member(cursor)?);
        // `3(7)` is a product, and no list.
        let is_parted = cursor.sees(0, ",;") || !cursor.touches(0);
        cursor.at += cursor.past(0, ",;");
        // The x of `{0} x {0}` is a sign, even where it is also a generator.
        let sees_word = sees_generator(cursor, 0) && !cursor.sees_naming() && !cursor.sees(1, "{");
        if !is_parted || !(sees_coordinate(cursor) || sees_word) {
            return Ok(members);
        }
    }
}

fn member(cursor: &mut Cursor) -> Result<Member> {
    if let Some(word) = in_generators(cursor)? {
        return Ok(word);
    }
    if sees_term(cursor) {
        return sum_of_tuples(cursor).map(Member::Tuples);
    }
    if sees_tuple(cursor)? {
        let only = Multiple {
            is_negative: false,
            factor: None,
            of: bracketed_tuple(cursor)?,
        };
        return Ok(Member::Tuples(vec![only]));
    }
    let (start, mut bare) = (cursor.at, Coordinates::default());
    coordinates(cursor, &mut bare)?;
    bare.span = cursor.since(start);
    Ok(Member::Bare(bare))
}

/// A word, if one is next. Whether `2e1` is twenty depends on the group, so both are kept.
fn in_generators(cursor: &mut Cursor) -> Result<Option<Member>> {
    let (start, sign) = (cursor.at, usize::from(cursor.sees(0, "-")));
    let mut name = sign;
    if let length @ 1.. = length_in_prime(cursor, sign) {
        name += length;
    } else if cursor.sees_number(sign) {
        name += 1 + usize::from(cursor.sees(sign + 1, "*"));
    }
    if !sees_generator(cursor, name) {
        return Ok(None);
    }
    let may_be_number = name == sign + 1
        && !cursor.sees_prime(sign)
        && cursor.letter(name) == Some('E')
        && cursor.generator_letters.is_empty();
    if !may_be_number || cursor.sees(name + 1, "_") {
        return Ok(Some(Member::Word(word(cursor, sees_generator)?, None)));
    }
    let has_index = cursor.sees_number(name + 1);
    let Some(word) = cursor
        .attempt(|cursor| word(cursor, sees_generator))?
        .filter(|_| has_index)
    else {
        cursor.at = start;
        return Ok(None);
    };
    let end = std::mem::replace(&mut cursor.at, start);
    let number = number(cursor).ok().filter(|_| cursor.at == end);
    cursor.at = end;
    Ok(Some(Member::Word(word, number)))
}

/// `(1, 2)`, or `(1, 2)^T` for a column.
fn bracketed_tuple(cursor: &mut Cursor) -> Result<Coordinates> {
    let (start, mut tuple) = (cursor.at, Coordinates::default());
    cursor.bracketed(|cursor| coordinates(cursor, &mut tuple))?;
    cursor.pass_if(cursor.sees(0, "^") && cursor.letter(1) == Some('T'), 2);
    tuple.span = cursor.since(start);
    Ok(tuple)
}

/// Whether a multiple of a tuple is next, such as `(1, 2)`, `-(1, 2)` or `3(1, 2)`.
pub fn sees_term(cursor: &Cursor) -> bool {
    let mut open = usize::from(cursor.sees(0, "+-"));
    if let length @ 1.. = length_in_prime(cursor, open) {
        open += length;
    } else if cursor.sees_number(open) {
        open += 1 + usize::from(cursor.sees(open + 1, "*"));
    }
    cursor.sees(open, "(") && cursor.has_comma_inside(open)
}

/// `(1, 0) - 2(0, 1)`.
pub fn sum_of_tuples(cursor: &mut Cursor) -> Result<Vec<Multiple<Coordinates>>> {
    let mut terms = Vec::with_capacity(1);
    loop {
        terms.push(multiple(cursor, bracketed_tuple)?);
        // A row of a table may start with a sign too.
        let is_row = cursor.gap() == Gap::Line && cursor.touches(1);
        if !cursor.sees(0, "+-") || !sees_term(cursor) || is_row {
            return Ok(terms);
        }
    }
}

/// Something with a sign and a factor in front, or without.
pub fn multiple<T>(
    cursor: &mut Cursor,
    read: impl FnOnce(&mut Cursor) -> Result<T>,
) -> Result<Multiple<T>> {
    let is_negative = cursor.sees(0, "-");
    cursor.eat("+-");
    let factor = match length_in_prime(cursor, 0) {
        0 => cursor
            .sees_number(0)
            .then(|| digit_run(cursor))
            .transpose()?,
        _ => Some(term(cursor)?),
    };
    cursor.pass_if(factor.is_some() && cursor.sees(0, "*"), 1);
    Ok(Multiple {
        is_negative,
        factor,
        of: read(cursor)?,
    })
}

fn sees_coordinate(cursor: &Cursor) -> bool {
    cursor.sees_number(0)
        || cursor.sees_prime(0)
        || cursor.sees(0, "([{-…±")
        || (cursor.sees(0, "+") && !cursor.sees(1, "<"))
}

/// Whether the next bracket holds coordinates, and is no residue `[3]` nor part of `(2^3 - 1)*2`.
fn sees_tuple(cursor: &mut Cursor) -> Result<bool> {
    let is_residue = cursor.sees(0, "[") && cursor.sees(2 + usize::from(cursor.sees(1, "-")), "]");
    if !cursor.sees(0, "([{") || is_residue {
        return Ok(false);
    }
    if !cursor.sees(0, "(")
        || cursor.has_comma_inside(0)
        || !cursor.sees(cursor.partner(0) + 1, "*^-")
    {
        return Ok(true);
    }
    let start = cursor.at;
    let is_number = cursor.attempt(|cursor| cursor.bracketed(number))?.is_some();
    cursor.at = start;
    Ok(!is_number)
}

/// Adds the coordinates up to a closing bracket. Those in inner brackets join them.
fn coordinates(cursor: &mut Cursor, tuple: &mut Coordinates) -> Result<()> {
    if cursor.sees(0, ")]") {
        return Ok(());
    }
    loop {
        let first = cursor.ahead(0);
        if cursor.eat("…") {
            if tuple
                .dots
                .replace((tuple.numbers.len(), first.span))
                .is_some()
            {
                return Err(
                    Error::syntax("An element can have dots in one place only.").at(first.span)
                );
            }
        } else if sees_tuple(cursor)? {
            cursor.bracketed(|cursor| coordinates(cursor, tuple))?;
        } else {
            coordinate(cursor, tuple)?;
        }
        let is_parted =
            cursor.eat(",;&") || !cursor.touches(0) || cursor.sees(0, "…") || first.is("…");
        if !is_parted || !sees_coordinate(cursor) {
            return Ok(());
        }
    }
}

/// `3`, `±3`, `[3]_6`, `3 mod 6`, `3 (mod 6)` or `3 + 6Z`.
fn coordinate(cursor: &mut Cursor, tuple: &mut Coordinates) -> Result<()> {
    let place = tuple.numbers.len();
    let follows = [cursor.gap() == Gap::Line, cursor.behind().is(";")];
    for (breaks, follows) in tuple.breaks.iter_mut().zip(follows) {
        breaks.extend((follows && place > 0).then_some(place));
    }
    tuple
        .with_both_signs
        .extend(cursor.eat("±").then_some(place));
    let value = if cursor.sees(0, "[") {
        cursor.bracketed(number)
    } else {
        number(cursor)
    };
    tuple.numbers.push(value?);
    tuple
        .moduli
        .extend(modulus(cursor)?.map(|modulus| (place, modulus)));
    limits::GENERATOR_ENTRIES.check(place + 1)
}

fn modulus(cursor: &mut Cursor) -> Result<Option<Number>> {
    let is_mod =
        |count: usize| cursor.sees(count, "/") && is_spelled_out(cursor, cursor.at + count);
    let after_sign = |cursor: &mut Cursor| {
        cursor.at += 1;
        let modulus = signed(cursor)?;
        ideal_mark(cursor);
        Ok(Some(modulus))
    };
    if cursor.sees(0, "_") {
        index(cursor)
    } else if is_mod(0) || (cursor.sees(0, "+") && cursor.letter(2) == Some('Z')) {
        after_sign(cursor)
    } else if cursor.sees(0, "(") && is_mod(1) {
        cursor.bracketed(after_sign)
    } else {
        Ok(None)
    }
}
