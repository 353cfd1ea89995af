//! Why no automorphism takes x to y: something that every automorphism keeps, and that differs.

use crate::algebra::arith::Integer;
use crate::algebra::group::sylow::{coprime_parts, heights};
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

impl Group {
    /// Why no automorphism takes x to y, or `None` if one does.
    pub fn obstruction(&self, x: &Element, y: &Element) -> Result<Option<Obstruction>> {
        let classes = Classes::new(
            self.factors(),
            [
                &self.additive_up_to_units(x)?,
                &self.additive_up_to_units(y)?,
            ],
        );
        let orders = [classes.element_order(0)?, classes.element_order(1)?];
        if orders[0] != orders[1] {
            return Ok(Some(Obstruction::Orders(orders)));
        }
        let gcds = [classes.free_gcd(0), classes.free_gcd(1)];
        if gcds[0] != gcds[1] {
            return Ok(Some(Obstruction::FreeGcds(gcds)));
        }
        // Where d has exponent e, the order in G/dG has exponent e minus the height at e.
        let [x, y] = &classes.contents;
        let parts = coprime_parts(&classes.orders, &[x, y])?;
        let first_difference = parts.iter().filter_map(|part| {
            let heights = [0, 1].map(|element| {
                heights(part.e.iter().copied().zip(part.f[element].iter().copied()))
            });
            part.e
                .iter()
                .position(|e| heights[0][e] != heights[1][e])
                .map(|column| part.positions[column])
        });
        Ok(first_difference.min().map(|class| {
            let d = classes.orders[class].clone();
            Obstruction::OrdersModulo {
                orders: [x, y].map(|element| order_modulo(&classes.orders, element, &d)),
                d,
            }
        }))
    }
}
