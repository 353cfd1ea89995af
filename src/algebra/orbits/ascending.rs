//! Lists an orbit's members in lexicographic order of their coordinates in the cyclic factors.
//!
//! For a prime p, a *block* consists of the cyclic factors whose orders have the same power pᵏ of
//! p. An orbit's *height* in the block is the largest r ≤ k such that pʳ divides all the block's
//! coordinates, in every member of the orbit. The block is a *corner* of the orbit if r < k and
//! every member has a coordinate there that pʳ⁺¹ does not divide. `sylow.rs` gives the theory.
//!
//! So coordinate i of every member is a multiple of the product of these powers pʳ, one for each
//! prime. That product is the coordinate's *step*, and the coordinate divided by it is the
//! *multiplier*. For example, the orbit {2, 6} in ℤ₈ has height 1, step 2 and multipliers 1 and 3.
//!
//! A choice of multipliers gives a member exactly when each corner has a multiplier that its prime
//! does not divide. Multipliers are chosen from left to right. Whatever the earlier ones are,
//! choosing 1 for the last coordinate of a corner meets that corner's condition. So the condition
//! is checked only at that coordinate, and the search never reaches a dead end.

use std::collections::BTreeMap;

use super::list::Orbit;
use crate::algebra::arith::{Integer, divides};
use crate::algebra::group::Element;

/// The current member of the orbit, whose coordinate i is `multipliers[i] * steps[i]`.
struct MemberCursor<'a> {
    orders: &'a [Integer],
    steps: Vec<Integer>,
    multipliers: Vec<Integer>,
    /// The prime and the indices of each corner, keyed by the corner's last index.
    corners: BTreeMap<usize, Vec<(&'a Integer, &'a [usize])>>,
}

impl MemberCursor<'_> {
    /// Returns whether every corner that ends at `position` has a multiplier coprime to its prime.
    fn is_allowed(&self, position: usize) -> bool {
        let mut corners_ending_here = self.corners.get(&position).into_iter().flatten();
        corners_ending_here.all(|(prime, positions)| {
            positions
                .iter()
                .any(|&index| !divides(prime, &self.multipliers[index]))
        })
    }

    /// Sets the coordinates at index `from` and after to their least allowed values.
    fn reset(&mut self, from: usize) {
        for position in from..self.orders.len() {
            self.multipliers[position] = Integer::ZERO;
            if !self.is_allowed(position) {
                self.multipliers[position] = Integer::ONE;
            }
        }
    }

    /// Advances to the next member, or returns `None` if this was the last.
    fn advance(&mut self) -> Option<()> {
        let incremented_index = (0..self.orders.len())
            .rev()
            .find(|&position| self.increment(position))?;
        self.reset(incremented_index + 1);
        Some(())
    }

    /// Increases one coordinate to its next allowed value. Returns `false` if there is none.
    fn increment(&mut self, position: usize) -> bool {
        loop {
            self.multipliers[position] += 1u8;
            if &self.multipliers[position] * &self.steps[position] >= self.orders[position] {
                return false;
            }
            if self.is_allowed(position) {
                return true;
            }
        }
    }
}

impl Orbit<'_> {
    /// Returns up to `limit` members, starting at `offset`. The earlier members are skipped one at
    /// a time, so the offset must be small.
    pub(crate) fn ascending_members(&self, offset: usize, limit: usize) -> Vec<Element> {
        let group = &self.orbits.group;
        let rank = group.factors().len();
        let mut cursor = MemberCursor {
            orders: group.factors(),
            steps: vec![Integer::ONE; rank],
            multipliers: vec![Integer::ZERO; rank],
            corners: BTreeMap::new(),
        };
        // A block of height r for the prime p contributes pʳ to the step of each of its
        // coordinates.
        for (sylow, heights) in self.sylows_with_heights() {
            for (j, block) in sylow.blocks.iter().enumerate() {
                let power = sylow.prime.pow(heights[j] as usize);
                for &position in &block.positions {
                    cursor.steps[position] *= &power;
                }
                if let Some(&last) = block.positions.iter().max()
                    && sylow.is_corner(heights, j)
                {
                    cursor
                        .corners
                        .entry(last)
                        .or_default()
                        .push((&sylow.prime, &block.positions));
                }
            }
        }
        cursor.reset(0);
        let mut members = Vec::new();
        for index in 0..offset + limit {
            if index >= offset {
                let pairs = cursor.multipliers.iter().zip(&cursor.steps);
                members.push(
                    group.element_from_factor_coordinates(
                        &pairs
                            .map(|(multiplier, step)| multiplier * step)
                            .collect::<Vec<_>>(),
                    ),
                );
            }
            if cursor.advance().is_none() {
                break;
            }
        }
        members
    }
}
