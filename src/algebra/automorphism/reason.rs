//! Why no automorphism takes x to y: something that every automorphism keeps, and that differs.

use crate::algebra::arith::Integer;
use crate::algebra::arith::budget::Budget;
use crate::algebra::group::sylow::{SylowPart, coprime_parts, heights};
use crate::algebra::group::{Element, Group};
use crate::algebra::quotient::classes::Classes;
use crate::algebra::quotient::order_modulo;
use crate::error::Result;

/// A difference between two elements that one can check by hand. Each pair is x's and then y's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// The elements' orders, with `None` for infinite.
    Orders([Option<Integer>; 2]),
    /// The gcds of their coordinates in the factors ℤ.
    FreeGcds([Integer; 2]),
    /// Their orders in G/dG.
    OrdersModulo {
        /// The smallest order of a factor for which they differ.
        d: Integer,
        /// The two orders.
        orders: [Integer; 2],
    },
}

/// Why no automorphism takes x to y, or `None` if one does.
pub fn obstruction(
    group: &Group,
    [x, y]: [&Element; 2],
    budget: &Budget,
) -> Result<Option<Obstruction>> {
    let x = group.additive_up_to_units(x, budget)?;
    let y = group.additive_up_to_units(y, budget)?;
    let classes = Classes::new(group.factors(), [&x, &y]);
    let orders = [classes.element_order(0)?, classes.element_order(1)?];
    if orders[0] != orders[1] {
        return Ok(Some(Obstruction::Orders(orders)));
    }
    let gcds = [classes.free_gcd(0), classes.free_gcd(1)];
    if gcds[0] != gcds[1] {
        return Ok(Some(Obstruction::FreeGcds(gcds)));
    }
    let [x, y] = &classes.contents;
    let parts = coprime_parts(&classes.orders, &[x, y])?;
    let Some(class) = parts.iter().filter_map(first_difference).min() else {
        return Ok(None);
    };
    let d = classes.orders[class].clone();
    let orders = [x, y].map(|element| order_modulo(&classes.orders, element, &d));
    Ok(Some(Obstruction::OrdersModulo { d, orders }))
}

/// The first factor at whose exponent the two elements' heights differ. Where d has exponent e,
/// the order in G/dG has exponent e minus the height at e.
fn first_difference(part: &SylowPart) -> Option<usize> {
    let heights_of = |f: &[_]| heights(part.e.iter().copied().zip(f.iter().copied()));
    let (of_x, of_y) = (heights_of(&part.f[0]), heights_of(&part.f[1]));
    let column = part.e.iter().position(|e| of_x[e] != of_y[e])?;
    Some(part.positions[column])
}
