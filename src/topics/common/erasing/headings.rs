//! The headings of a prime's table.

use super::schedule::Erasing;
use crate::algebra::arith::Integer;
use crate::algebra::group::sylow::free_gcd;
use crate::algebra::quotient::ErasingTable;
use crate::document::{Cell, Text, formula, text};
use crate::topics::common::numbers::{number, ordinal};

/// Whether a column stands for several factors ℤ.
fn is_merged(working: &Erasing, position: usize) -> bool {
    let orders = working.group.factors();
    orders[position].is_zero() && orders.iter().filter(|order| order.is_zero()).count() > 1
}

/// The number whose valuation is a column's f.
pub fn coordinate(working: &Erasing, position: usize) -> Integer {
    if is_merged(working, position) {
        free_gcd(working.group.factors(), &working.x)
    } else {
        working.x[position].clone()
    }
}

/// What a column is called in a sentence.
pub fn column_name(working: &Erasing, position: usize) -> Text {
    if is_merged(working, position) {
        text!("gcd in the $ℤ$s")
    } else {
        text!("{} factor", ordinal(position))
    }
}

/// The factor that a column comes from, and the coordinate in it.
pub fn column_heading(working: &Erasing, position: usize) -> Cell {
    let factor = working.writer.cyclic(&working.group.factors()[position]);
    let heading = text!(
        "${}$ in ${}$",
        number(&coordinate(working, position)),
        factor
    );
    Cell::from(heading).gloss(column_name(working, position))
}

/// The corner of a table, and the headings of its two rows.
pub fn row_headings(table: &ErasingTable) -> [Cell; 3] {
    let base = number(&table.base);
    let counted = if base.plain().len() <= 4 {
        text!("${base}$s", base)
    } else {
        text!("${}$s", letter(table))
    };
    [
        Cell::math(formula!("{} = {base}", letter(table), base)).gloss(if table.is_prime {
            ""
        } else {
            "not known to be prime"
        }),
        Cell::math('f').gloss(text!("{counted} in the coordinate", counted)),
        Cell::math("e").gloss(text!("{counted} in the order", counted)),
    ]
}

pub fn letter(table: &ErasingTable) -> char {
    if table.is_prime { 'p' } else { 'b' }
}
