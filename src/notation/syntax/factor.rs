//! A factor that holds no other group: `Z6`, `Z/6Z`, `U(20)`, `V4`, a call or a presentation.

use super::call::call;
use super::cursor::Cursor;
use super::index::{exponent, index, modulus, required_index};
use super::signs::{defined_name, sees_sign, units_mark};
use super::word::{presentation, sees_presentation};
use crate::error::{Error, Result};
use crate::notation::style::CyclicLetter;
use crate::notation::tokens::{Gap, Keyword, Kind};
use crate::notation::tree::{GroupForm, GroupNode, Suffix};

/// The group that was read from a token on.
pub fn node(cursor: &Cursor, start: usize, form: GroupForm) -> GroupNode {
    let span = cursor.since(start);
    GroupNode { span, form }
}

pub fn marked(cursor: &Cursor, start: usize, group: GroupNode, marks: Vec<Suffix>) -> GroupNode {
    if marks.is_empty() {
        return group;
    }
    node(cursor, start, GroupForm::Marked(Box::new((group, marks))))
}

/// How many tokens `{0}`, `{1}`, `{e}`, `0` or `1` has, if one of them is next.
pub fn trivial_length(cursor: &Cursor) -> Option<usize> {
    let is_identity = |count| matches!(cursor.typed(count), "0" | "1" | "e");
    if cursor.sees(0, "{") && is_identity(1) && cursor.sees(2, "}") {
        return Some(3);
    }
    if !is_identity(0) {
        return None;
    }
    // The lexer drops the braces around one letter.
    let before = &cursor.text[..cursor.ahead(0).span.range().start];
    if cursor.letter(0).is_some() {
        return before.trim_end().ends_with('{').then_some(1);
    }
    let is_last = cursor.sees_end(cursor.past(1, ".,;=?")) || cursor.sees(1, ")/");
    let is_alone = is_last || sees_sign(cursor, 1);
    (is_alone && !cursor.behind().is("*")).then_some(1)
}

pub fn simple_factor(cursor: &mut Cursor) -> Result<GroupNode> {
    let start = cursor.at;
    let is_in_word = cursor.letter(1).is_some_and(|next| !"XZ".contains(next))
        && cursor.touches(1)
        && !cursor.sees_prime(1);
    let name = defined_name(cursor, 0).filter(|&name| cursor.own_name != Some(name) && !is_in_word);
    let form = if sees_presentation(cursor) {
        GroupForm::Presented(Box::new(presentation(cursor, false)?))
    } else if let Some(length) = trivial_length(cursor) {
        cursor.at += length;
        GroupForm::Trivial
    } else if let Some(name) = name {
        cursor.at += 1;
        GroupForm::Named(name)
    } else {
        let has_index = cursor.sees_number(1) || cursor.sees(1, "_(");
        let kind = match (cursor.peek(), cursor.letter(0)) {
            (_, Some(letter @ ('S' | 'A' | 'D' | 'Q'))) if has_index => {
                Kind::Word(Keyword::Family(letter))
            }
            (_, Some(_)) if is_in_word => Kind::End,
            (_, Some(letter)) => Kind::Letter(letter),
            (kind, None) => kind,
        };
        cursor.at += 1;
        if let Kind::Letter(letter @ ('Z' | 'C')) = kind {
            return cyclic(cursor, letter, start);
        }
        named_form(cursor, kind, start)?
    };
    Ok(node(cursor, start, form))
}

/// What follows a letter or a word that names a kind of group.
fn named_form(cursor: &mut Cursor, kind: Kind, start: usize) -> Result<GroupForm> {
    Ok(match kind {
        Kind::Letter('U') | Kind::Word(Keyword::Units) => GroupForm::Units(required_index(cursor)?),
        Kind::Letter('V' | 'K') | Kind::Word(Keyword::Klein) => {
            GroupForm::Klein(if empty_call(cursor) {
                None
            } else {
                index(cursor)?
            })
        }
        Kind::Letter('Q' | 'R' | 'ℚ' | 'ℝ' | 'ℂ') => {
            let message = "This group is not finitely generated.";
            return Err(Error::unsupported(message).at(cursor.since(start)));
        }
        Kind::Letter('F') | Kind::Word(Keyword::Field) => field_units(cursor, start)?,
        Kind::Word(Keyword::Trivial) => {
            empty_call(cursor);
            GroupForm::Trivial
        }
        Kind::Word(Keyword::Orders) if cursor.sees(0, "<") => {
            GroupForm::Presented(Box::new(presentation(cursor, true)?))
        }
        Kind::Word(Keyword::Abelian) => GroupForm::Presented(Box::new(presentation(cursor, true)?)),
        Kind::Word(function) if function.takes_a_table() => {
            GroupForm::Table(Box::new(call(cursor, function)?))
        }
        Kind::Word(Keyword::Free) => {
            let rank = Suffix::Power(required_index(cursor)?);
            let integers = node(cursor, start, GroupForm::Cyclic(None));
            marked(cursor, start, integers, vec![rank]).form
        }
        Kind::Word(Keyword::Elementary) => GroupForm::Elementary(required_index(cursor)?),
        Kind::Word(Keyword::Family(family)) => {
            let index = cursor.attempt(index).ok().flatten().flatten();
            if index.is_none() && cursor.sees(0, "(") {
                cursor.at += cursor.partner(0);
                cursor.eat(")");
            }
            GroupForm::Family(family, index)
        }
        _ => return Err(no_group(cursor, start)),
    })
}

fn no_group(cursor: &mut Cursor, start: usize) -> Error {
    cursor.at = start;
    cursor.expected("a group, such as Z4 or C6")
}

fn empty_call(cursor: &mut Cursor) -> bool {
    cursor.pass_if(cursor.sees(0, "(") && cursor.sees(1, ")"), 2)
}

/// `F_7^×` or `GF(9)^*`. Without the mark, `F_2` may be a free group.
fn field_units(cursor: &mut Cursor, start: usize) -> Result<GroupForm> {
    let is_marked_first = units_mark(cursor)?;
    let size = index(cursor)?.ok_or_else(|| no_group(cursor, start))?;
    if is_marked_first || units_mark(cursor)? {
        return Ok(GroupForm::FieldUnits(size));
    }
    let message = "A free group is not abelian from rank 2 on. For the field with p elements, \
        write Z_p, or F_p^* for its units, with a number for p.";
    Err(Error::unsupported(message).at(cursor.since(start)))
}

/// What follows the letter of a cyclic group.
fn cyclic(cursor: &mut Cursor, letter: char, start: usize) -> Result<GroupNode> {
    cursor.pass_if(
        letter == 'Z' && cursor.letter(0) == Some('Z') && cursor.touches(0),
        1,
    );
    let before = cursor.at;
    // Scripts come in either order, and a PDF's `Z*20` has lost them.
    let has_lost_script = cursor.sees(0, "*") && cursor.sees_number(1) && cursor.touches(1);
    let is_units = units_mark(cursor)? || cursor.pass_if(has_lost_script, 1);
    let power = cursor.sees(0, "^").then(|| exponent(cursor)).transpose()?;
    let order = if power.is_none() || cursor.sees(0, "_") {
        index(cursor)?
    } else {
        None
    };
    if order.is_some() && cursor.at == before + 1 {
        refuse_second_number(cursor, letter, start)?;
    }
    let form = match order {
        None if letter == 'C' => {
            return Err(Error::syntax("C needs an order, as in C6.").at(cursor.since(start)));
        }
        None if cursor.at == before => modulus(cursor, start)?.unwrap_or(GroupForm::Cyclic(None)),
        order => GroupForm::Cyclic(order),
    };
    if is_units && matches!(form, GroupForm::Cyclic(None)) {
        // `Z*` and `Z^ x` are more likely unfinished than the units of ℤ.
        let [caret, sign] = [before, before + 1].map(|index| cursor.token(index));
        if !(caret.is("^") && sign.touches() && sign.capital().is_none()) {
            let message = "Something is missing here. For the units of ℤ, write Z^*.";
            return Err(Error::syntax(message).at(cursor.since(start)));
        }
    }
    if !matches!(form, GroupForm::Cyclic(None)) {
        let own = if letter == 'Z' {
            CyclicLetter::Z
        } else {
            CyclicLetter::C
        };
        cursor.style.letter.get_or_insert(own);
    }
    let marks = is_units
        .then_some(Suffix::Units)
        .into_iter()
        .chain(power.map(Suffix::Power));
    Ok(marked(
        cursor,
        start,
        node(cursor, start, form),
        marks.collect(),
    ))
}

/// A PDF's `Z2 3` has lost which number was above and which below.
fn refuse_second_number(cursor: &mut Cursor, letter: char, start: usize) -> Result<()> {
    if !cursor.sees_number(0) || cursor.gap() == Gap::Line {
        return Ok(());
    }
    let [first, second] =
        [cursor.behind(), cursor.ahead(0)].map(|own| own.span.digits(cursor.text));
    cursor.at += 1;
    Err(Error::ambiguous(
        "Either of these numbers could be the power.",
        cursor.since(start).range(),
        [
            format!("{letter}_{second}^{first}"),
            format!("{letter}_{first}^{second}"),
        ],
    ))
}
