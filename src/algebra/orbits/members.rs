//! An orbit's members and reduced forms, one at a time.
//!
//! In each block every coordinate has valuation at least the block's height, and at a corner one
//! has exactly that. The blocks turn like the wheels of an odometer.

use super::list::Orbit;
use crate::algebra::arith::{Integer, divides};
use crate::algebra::group::Element;

/// What a coordinate's digit means.
#[derive(Clone, Copy, PartialEq)]
enum Digits {
    /// The multiple of pʳ.
    Multiples,
    /// The valuation beyond r.
    Valuations,
}

struct Wheel<'a> {
    prime: &'a Integer,
    positions: &'a [usize],
    /// p^(λ − r), the number of multiples of pʳ.
    period: Integer,
    is_corner: bool,
    meaning: Digits,
    radix: Integer,
    digits: Vec<Integer>,
}

impl Wheel<'_> {
    fn is_allowed(&self) -> bool {
        let is_exact = |digit: &Integer| match self.meaning {
            Digits::Multiples => !divides(self.prime, digit),
            Digits::Valuations => digit.is_zero(),
        };
        !self.is_corner || self.digits.iter().any(is_exact)
    }

    /// Goes on to the next allowed digits, and says whether that was without coming full circle.
    fn turn(&mut self) -> bool {
        let mut wrapped = false;
        loop {
            wrapped |= self.digits.iter_mut().rev().all(|digit| {
                *digit = (&*digit + 1u8) % &self.radix;
                digit.is_zero()
            });
            if self.is_allowed() {
                return !wrapped;
            }
        }
    }

    fn multiple(&self, digit: &Integer) -> Integer {
        match self.meaning {
            Digits::Multiples => digit.clone(),
            Digits::Valuations => self.prime.pow(digit.try_into().unwrap_or(0)),
        }
    }
}

impl<'a> Orbit<'a> {
    /// Its members, lazily.
    pub fn members(&self) -> impl Iterator<Item = Element> + use<'a> {
        let group = &self.orbits.group;
        self.odometer(Digits::Multiples)
            .map(|x| group.element_at(&x))
    }

    /// Its reduced forms, lazily: the members whose coordinates in each Sylow part are powers of p.
    pub fn reduced_forms(&self) -> impl Iterator<Item = Element> + use<'a> {
        let group = &self.orbits.group;
        self.odometer(Digits::Valuations)
            .map(|x| group.element_at(&x))
    }

    /// The same, each scaled by units until its coordinates divide the orders.
    pub(crate) fn divisor_forms(&self) -> impl Iterator<Item = Element> {
        self.odometer(Digits::Valuations)
            .map(|x| self.with_divisors(x))
    }

    fn odometer(&self, meaning: Digits) -> impl Iterator<Item = Vec<Integer>> + use<'a> {
        let mut wheels = Vec::new();
        for (sylow, heights) in self.parts() {
            for (j, block) in sylow.blocks.iter().enumerate() {
                let depth = block.exponent - heights[j];
                let period = sylow.prime.pow(depth as usize);
                let mut wheel = Wheel {
                    prime: &sylow.prime,
                    positions: &block.positions,
                    radix: if meaning == Digits::Multiples {
                        period.clone()
                    } else {
                        (depth + 1).into()
                    },
                    period,
                    is_corner: sylow.is_corner(heights, j),
                    meaning,
                    digits: vec![Integer::ZERO; block.positions.len()],
                };
                if !wheel.is_allowed() {
                    wheel.turn();
                }
                wheels.push(wheel);
            }
        }
        let group = &self.orbits.group;
        let mut more = true;
        std::iter::from_fn(move || {
            let mut x = more.then(|| vec![Integer::ZERO; group.factors().len()])?;
            for wheel in &wheels {
                for (&position, digit) in wheel.positions.iter().zip(&wheel.digits) {
                    x[position] +=
                        &group.factors()[position] / &wheel.period * wheel.multiple(digit);
                }
            }
            more = wheels.iter_mut().rev().any(Wheel::turn);
            Some(x)
        })
    }
}
