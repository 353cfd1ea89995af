//! The numbers that follow a group's letter: its order, its modulus and its power.

use super::cursor::{Cursor, Rule};
use super::number::{atom, chain, digit_run, infinity, literal, number, signed, term};
use super::signs::{ideal_mark, sees_group, sees_product_of_ideals, subgroup_name};
use crate::error::{Error, Result};
use crate::notation::tokens::{Gap, Kind, Span};
use crate::notation::tree::{Arithmetic, GroupForm, Number};

/// The 6 of `Z6`, `Z_6`, `Z_{6}`, `Z(6)` or `Z[6]`.
pub fn index(cursor: &mut Cursor) -> Result<Option<Number>> {
    let is_script = cursor.eat("_");
    // The centre `Z(Z4)` and the group ring `Z[C2]` are no products.
    let is_next_factor = !is_script && !cursor.touches(0) && sees_group(cursor, 0);
    if cursor.sees(0, "([{") && cursor.gap() < Gap::Line && !is_next_factor {
        return with_variables(cursor, |cursor| cursor.bracketed(order)).map(Some);
    }
    if cursor.sees(0, "∞") {
        return Ok(infinity(cursor));
    }
    if cursor.sees_number(0) && cursor.gap() <= Gap::Space {
        return literal(cursor).map(Some);
    }
    match (is_script, cursor.letter(0)) {
        (true, Some(_)) => with_variables(cursor, atom).map(Some),
        (true, None) => Err(cursor.expected("a number")),
        (false, _) if cursor.sees_prime(0) && cursor.touches(0) => atom(cursor).map(Some),
        (false, _) => Ok(None),
    }
}

pub fn required_index(cursor: &mut Cursor) -> Result<Number> {
    index(cursor)?.ok_or_else(|| cursor.expected("a number"))
}

fn order(cursor: &mut Cursor) -> Result<Number> {
    match infinity(cursor) {
        Some(infinite) => Ok(infinite),
        None => chain(
            cursor,
            number,
            |cursor| cursor.eat("×"),
            Arithmetic::Product,
        ),
    }
}

/// Reads a number in which a letter may stand, as in `Z_p`, `Z_{2p}` or `Z^n`.
fn with_variables(cursor: &mut Cursor, rule: Rule<Number>) -> Result<Number> {
    let reach = if cursor.sees(0, "([{") { 12 } else { 1 };
    let mut inside = (0..reach).take_while(|&count| !cursor.sees(count, ")]}"));
    let is_variable = |&count: &usize| cursor.letter(count).is_some_and(|own| !"EZ".contains(own));
    let Some(count) = inside.find(is_variable) else {
        return rule(cursor);
    };
    let letter = cursor.ahead(count).span;
    let before = std::mem::replace(&mut cursor.takes_variables, true);
    let read = cursor.attempt(rule);
    cursor.takes_variables = before;
    read?.ok_or_else(|| letter_for_a_number(letter))
}

pub fn letter_for_a_number(span: Span) -> Error {
    Error::unsupported("A letter cannot stand for a number here. Put a number in its place.")
        .at(span)
}

/// `^3` or `^{⊕3}`.
pub fn exponent(cursor: &mut Cursor) -> Result<Number> {
    cursor.at += 1;
    if cursor.sees(0, "{") && cursor.sees(1, "⊕×") {
        return with_variables(cursor, |cursor| {
            cursor.bracketed(|cursor| {
                cursor.at += 1;
                number(cursor)
            })
        });
    }
    cursor.eat("⊕");
    with_variables(cursor, signed)
}

/// The rest of `Z/6`, `Z/6Z`, `Z/(6)` or `Z/<6>`. After any other slash comes a subgroup.
pub fn modulus(cursor: &mut Cursor, start: usize) -> Result<Option<GroupForm>> {
    if !cursor.sees(0, "/") || sees_product_of_ideals(cursor) {
        return Ok(None);
    }
    let is_variable = cursor
        .letter(1)
        .is_some_and(|letter| "PNMKQ".contains(letter));
    let is_small = cursor.typed(1).starts_with(char::is_lowercase);
    if cursor.pass_if(
        is_variable && (is_small || subgroup_name(cursor, 1).is_none()),
        1,
    ) {
        let order = with_variables(cursor, term)?;
        ideal_mark(cursor);
        return Ok(Some(GroupForm::Cyclic(Some(order))));
    }
    cursor.attempt(|cursor| {
        cursor.at += 1;
        cursor.eat("_");
        let letters = [0, 2].map(|count| cursor.ahead(count).kind);
        // A PDF makes h and i of the angle brackets.
        if cursor.pass_if(letters == [Kind::Letter('h'), Kind::Letter('i')], 1) {
            let order = digit_run(cursor)?;
            cursor.at += 1;
            return Ok(GroupForm::Residues(order));
        }
        if cursor.sees(0, "(<{[") {
            let generator =
                cursor.bracketed(|cursor| number(cursor).inspect(|_| _ = ideal_mark(cursor)))?;
            ideal_mark(cursor);
            return Ok(GroupForm::Residues(generator));
        }
        bare_modulus(cursor, start).map(|order| GroupForm::Cyclic(Some(order)))
    })
}

fn bare_modulus(cursor: &mut Cursor, start: usize) -> Result<Number> {
    let first = cursor.at;
    let modulus = term(cursor)?;
    if subgroup_name(cursor, 0).is_some_and(|name| name != 'Z') {
        return Err(cursor.expected("a modulus"));
    }
    let has_power = cursor.at >= first + 3 && cursor.token(first + 1).is("^");
    if ideal_mark(cursor) || !has_power {
        return Ok(modulus);
    }
    let base = cursor.token(first).span.digits(cursor.text);
    let power = cursor.since(first + 1).of(cursor.text);
    Err(Error::ambiguous(
        "The power could belong to the group or to the number.",
        cursor.since(start).range(),
        [format!("(Z/{base}){power}"), format!("Z/({base}{power})")],
    ))
}
