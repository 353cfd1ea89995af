//! Integers, and arithmetic on them: `2^61-1`, `2^5*3`, `1e20`, `2.0`.

use super::cursor::Cursor;
use crate::error::Result;
use crate::notation::tokens::{Gap, Kind, thousands};
use crate::notation::tree::{Arithmetic, Decimal, Number};

/// The number that was read from a token on.
pub fn compound(cursor: &Cursor, start: usize, arithmetic: Arithmetic) -> Number {
    Number {
        span: cursor.since(start),
        arithmetic: Some(Box::new(arithmetic)),
    }
}

/// A sum of products. A sign with a space before it and none after starts the next number.
pub fn number(cursor: &mut Cursor) -> Result<Number> {
    let goes_on = |cursor: &mut Cursor| {
        let is_binary = cursor.gap() <= Gap::Space && (cursor.touches(0) || !cursor.touches(1));
        let has_term = cursor.sees_number(1) || cursor.sees(1, "(") || sees_variable(cursor, 1);
        // `3 + 6Z` is a residue class.
        cursor.sees(0, "+-") && is_binary && has_term && cursor.letter(2) != Some('Z')
    };
    chain(cursor, term, goes_on, Arithmetic::Sum)
}

/// A product of powers, with a sign.
pub fn term(cursor: &mut Cursor) -> Result<Number> {
    let goes_on = |cursor: &mut Cursor| {
        let has_factor = cursor.sees_number(1) || cursor.sees(1, "(-") || sees_variable(cursor, 1);
        // Among coordinates, `1 p` is two numbers.
        let is_next = sees_variable(cursor, 0) && (cursor.takes_variables || cursor.touches(0));
        let is_bracket = cursor.sees(0, "(") && cursor.touches(0) && !cursor.has_comma_inside(0);
        cursor.pass_if(cursor.sees(0, "*") && has_factor, 1)
            || is_next
            || (cursor.has_prime && is_bracket)
    };
    chain(cursor, signed, goes_on, Arithmetic::Product)
}

/// One operand, or several with what joins them.
pub fn chain(
    cursor: &mut Cursor,
    operand: fn(&mut Cursor) -> Result<Number>,
    goes_on: fn(&mut Cursor) -> bool,
    joined: fn(Vec<Number>) -> Arithmetic,
) -> Result<Number> {
    let start = cursor.at;
    let first = operand(cursor)?;
    if !goes_on(cursor) {
        return Ok(first);
    }
    let mut operands = vec![first, operand(cursor)?];
    while goes_on(cursor) {
        operands.push(operand(cursor)?);
    }
    Ok(compound(cursor, start, joined(operands)))
}

fn sees_variable(cursor: &Cursor, count: usize) -> bool {
    let is_letter = cursor
        .letter(count)
        .is_some_and(|letter| !"EZX".contains(letter));
    (cursor.takes_variables && is_letter) || cursor.sees_prime(count)
}

/// How many tokens a factor such as `p`, `2p` or `p^2` has, if one starts so far ahead.
pub fn length_in_prime(cursor: &Cursor, count: usize) -> usize {
    let letter = usize::from(cursor.sees_number(count));
    let has_power = cursor.sees(count + letter + 1, "^") && cursor.sees_number(count + letter + 2);
    if cursor.sees_prime(count + letter) {
        letter + if has_power { 3 } else { 1 }
    } else {
        0
    }
}

/// A power with a sign. Powers associate to the right.
pub fn signed(cursor: &mut Cursor) -> Result<Number> {
    let (sign, is_minus) = (cursor.at, cursor.sees(0, "-"));
    cursor.eat("+-");
    let start = cursor.at;
    let mut value = atom(cursor)?;
    let has_exponent = cursor.sees_number(1) || cursor.sees(1, "({-") || sees_variable(cursor, 1);
    if cursor.pass_if(cursor.sees(0, "^") && has_exponent, 1) {
        let exponent = cursor.nested(signed)?;
        value = compound(cursor, start, Arithmetic::Power(value, exponent));
    }
    Ok(if is_minus {
        compound(cursor, sign, Arithmetic::Negative(value))
    } else {
        value
    })
}

pub fn atom(cursor: &mut Cursor) -> Result<Number> {
    let start = cursor.at;
    let arithmetic = match cursor.peek() {
        Kind::Symbol('(' | '{') => Arithmetic::Bracketed(cursor.bracketed(number)?),
        Kind::Letter(letter) if cursor.pass_if(sees_variable(cursor, 0), 1) => {
            Arithmetic::Variable(letter)
        }
        _ => return literal(cursor),
    };
    Ok(compound(cursor, start, arithmetic))
}

/// The sign ∞, if it is next.
pub fn infinity(cursor: &mut Cursor) -> Option<Number> {
    let (start, sign) = (cursor.at, usize::from(cursor.sees(0, "+")));
    let is_next = cursor.pass_if(cursor.sees(sign, "∞"), sign + 1);
    is_next.then(|| compound(cursor, start, Arithmetic::Infinity))
}

/// A run of digits, and nothing more.
pub fn digit_run(cursor: &mut Cursor) -> Result<Number> {
    if !cursor.eat_kind(Kind::Number) {
        return Err(cursor.expected("a number"));
    }
    Ok(Number {
        span: cursor.behind().span,
        arithmetic: None,
    })
}

/// A whole number as a person or a spreadsheet writes it.
pub fn literal(cursor: &mut Cursor) -> Result<Number> {
    let start = cursor.at;
    let whole = digit_run(cursor)?;
    refuse_thousands(cursor, start)?;
    let has_point =
        cursor.sees(0, ".") && cursor.touches(0) && cursor.sees_number(1) && cursor.touches(1);
    let decimals = cursor.pass_if(has_point, 2).then(|| cursor.behind().span);
    let sign = ['+', '-']
        .into_iter()
        .find(|&sign| cursor.ahead(1).kind == Kind::Symbol(sign));
    let last = 1 + usize::from(sign.is_some());
    let is_scientific = cursor.letter(0) == Some('E')
        && cursor.sees_number(last)
        && (0..=last).all(|count| cursor.touches(count));
    let exponent = cursor
        .pass_if(is_scientific, last + 1)
        .then(|| (sign, cursor.behind().span));
    if !has_point && !is_scientific {
        return Ok(whole);
    }
    let decimal = Decimal {
        whole: whole.span,
        decimals,
        exponent,
    };
    Ok(compound(cursor, start, Arithmetic::Decimal(decimal)))
}

/// Refuses `2,000` and `2 187` with a thin space. The first group has just been read.
fn refuse_thousands(cursor: &mut Cursor, start: usize) -> Result<()> {
    let Some((mut length, second)) = next_group(cursor) else {
        return Ok(());
    };
    let is_thin = cursor.ahead(length - 1).gap == Gap::Thin && second.len() == 3;
    let has_leading_zero = second.len() > 1 && second.starts_with('0');
    if !is_thin && !has_leading_zero {
        return Ok(());
    }
    let mut groups = vec![cursor.behind().span.digits(cursor.text), second];
    loop {
        cursor.at += length;
        match next_group(cursor).filter(|(_, digits)| digits.len() == 3) {
            Some((own, digits)) => {
                length = own;
                groups.push(digits);
            }
            None => break,
        }
    }
    let groups: Vec<_> = groups.iter().map(String::as_str).collect();
    Err(thousands(&groups, cursor.since(start)))
}

/// The tokens and the digits of a group that follows closely, and may not be a number of its own.
fn next_group(cursor: &Cursor) -> Option<(usize, String)> {
    let has_comma = cursor.sees(0, ",") && cursor.touches(0);
    let token = cursor.ahead(usize::from(has_comma));
    let is_close = match token.gap {
        Gap::None => has_comma,
        gap => !has_comma && gap <= Gap::Space,
    };
    let is_group = token.is_number() && is_close && token.span.range().len() > 1;
    is_group.then(|| (1 + usize::from(has_comma), token.span.digits(cursor.text)))
}
