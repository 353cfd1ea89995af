//! An orbit's members in ascending order of their coordinates in the cyclic factors.
//!
//! The heights make each coordinate a multiple of its step. At a corner some multiplier must be
//! prime to p, and that can always be left to the corner's last coordinate.

use std::collections::BTreeMap;

use super::list::Orbit;
use crate::algebra::arith::{Integer, divides};
use crate::algebra::group::Element;

struct Ascent<'a> {
    orders: &'a [Integer],
    steps: Vec<Integer>,
    multipliers: Vec<Integer>,
    /// The prime and the positions of each corner, by its last position.
    corners: BTreeMap<usize, Vec<(&'a Integer, &'a [usize])>>,
}

impl Ascent<'_> {
    /// Whether the corners that end here are met.
    fn is_allowed(&self, position: usize) -> bool {
        let mut ending = self.corners.get(&position).into_iter().flatten();
        ending.all(|(prime, positions)| {
            positions
                .iter()
                .any(|&own| !divides(prime, &self.multipliers[own]))
        })
    }

    /// Gives the coordinates from this one on their least values.
    fn reset(&mut self, from: usize) {
        for position in from..self.orders.len() {
            self.multipliers[position] = Integer::ZERO;
            if !self.is_allowed(position) {
                self.multipliers[position] = Integer::ONE;
            }
        }
    }

    /// Goes on to the next member, if there is one.
    fn advance(&mut self) -> Option<()> {
        let raised = (0..self.orders.len())
            .rev()
            .find(|&position| self.raise(position))?;
        self.reset(raised + 1);
        Some(())
    }

    fn raise(&mut self, position: usize) -> bool {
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
    /// Up to so many members, after passing over the first few one by one.
    pub(crate) fn ascending(&self, passed: usize, most: usize) -> Vec<Element> {
        let group = &self.orbits.group;
        let rank = group.factors().len();
        let mut ascent = Ascent {
            orders: group.factors(),
            steps: vec![Integer::ONE; rank],
            multipliers: vec![Integer::ZERO; rank],
            corners: BTreeMap::new(),
        };
        for (sylow, heights) in self.parts() {
            for (j, block) in sylow.blocks.iter().enumerate() {
                let power = sylow.prime.pow(heights[j] as usize);
                for &position in &block.positions {
                    ascent.steps[position] *= &power;
                }
                if let Some(&last) = block.positions.iter().max()
                    && sylow.is_corner(heights, j)
                {
                    ascent
                        .corners
                        .entry(last)
                        .or_default()
                        .push((&sylow.prime, &block.positions));
                }
            }
        }
        ascent.reset(0);
        let mut members = Vec::new();
        for place in 0..passed + most {
            if place >= passed {
                let pairs = ascent.multipliers.iter().zip(&ascent.steps);
                members
                    .push(group.element_at(&pairs.map(|(t, step)| t * step).collect::<Vec<_>>()));
            }
            if ascent.advance().is_none() {
                break;
            }
        }
        members
    }
}
