//! The headings of a prime's table.

use super::schedule::Erasing;
use crate::algebra::arith::Integer;
use crate::algebra::group::sylow::free_gcd;
use crate::algebra::quotient::ErasingTable;
use crate::document::{Cell, formula, text};
use crate::topics::common::numbers::{number, ordinal};

/// The factor that a column comes from, and the coordinate in it.
pub fn column_heading(working: &Erasing, position: usize) -> Cell {
    let orders = working.group.factors();
    let heading = |coordinate: &Integer| {
        Cell::from(text!(
            "${}$ in ${}$",
            number(coordinate),
            working.writer.cyclic(&orders[position])
        ))
    };
    if orders[position].is_zero() && orders.iter().filter(|order| order.is_zero()).count() > 1 {
        return heading(&free_gcd(orders, &working.x)).gloss(text!("gcd in the $ℤ$s"));
    }
    heading(&working.x[position]).gloss(text!("{} factor", ordinal(position)))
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
