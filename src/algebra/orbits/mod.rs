//! The orbits of a finite group under its automorphisms, found directly and with no enumeration.

pub mod by_order;
pub mod count;
pub mod lattice;
mod members;
pub mod reduced_forms;
pub mod sylow;

use count::{Count, Share};
use dashu_int::ops::DivRem;
use sylow::Sylow;

use crate::algebra::arith::factor::resists;
use crate::algebra::arith::{Integer, gcd, is_negative, product, remove};
use crate::algebra::erasing::Exponent;
use crate::algebra::group::sylow::{heights, sylow_parts};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::error::{Error, Result};

/// The orbits of a finite group, as a list that is never written out.
///
/// The list counts in mixed radix, so the elements of maximal order come first and 0 last.
///
/// ```
/// let group = abelia::Group::new([2, 8])?;
/// let orbits = group.orbits()?;
/// assert_eq!(orbits.count(), 6.into());
/// let orbit = orbits.of(&group.element([1, 6])?)?;
/// assert_eq!(orbit.representative().to_string(), "(1, 2)");
/// assert_eq!(orbit.size()?, 2.into());
/// # Ok::<(), abelia::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Orbits {
    pub(crate) group: Group,
    pub(crate) sylows: Vec<Sylow>,
}

/// One orbit: an orbit from each Sylow subgroup.
#[derive(Clone, Debug)]
pub struct Orbit<'a> {
    orbits: &'a Orbits,
    /// The heights in each Sylow subgroup.
    pub(crate) heights: Vec<Vec<u32>>,
}

impl Group {
    /// The orbits under Aut(G). The group must be finite, and its exponent must yield to factoring.
    pub fn orbits(&self) -> Result<Orbits> {
        self.require_finite()?;
        let parts = sylow_parts(self.factors(), &[])?;
        if let Some(stubborn) = parts.iter().find(|part| !part.is_prime) {
            return Err(resists(&stubborn.base));
        }
        Ok(Orbits {
            group: self.clone(),
            sylows: parts.into_iter().map(Sylow::new).collect(),
        })
    }

    /// How many elements of a finite group have exactly this order.
    pub fn count_elements_of_order(&self, order: &Integer) -> Result<Integer> {
        self.require_finite()?;
        crate::algebra::arith::check_numbers([order])?;
        if *order < Integer::ONE {
            return Err(Error::syntax(
                "The order of an element is a positive integer.",
            ));
        }
        // They lie in the subgroup that the order kills, so only the order needs factoring.
        let killed = Self::new(self.factors().iter().map(|factor| gcd(factor, order)))?;
        if killed.invariant_factors()?.exponent().as_ref() != Some(order) {
            return Ok(Integer::ZERO);
        }
        Count(
            killed
                .orbits()?
                .sylows
                .iter()
                .map(|sylow| sylow.elements_of_order(sylow.top()))
                .collect(),
        )
        .value()
    }

    fn require_finite(&self) -> Result<()> {
        let message = "This group is infinite, and has infinitely many orbits. Orbits and counts need a finite group.";
        self.is_finite()
            .then_some(())
            .ok_or_else(|| Error::unsupported(message))
    }
}

impl Orbits {
    /// How many orbits there are.
    pub fn count(&self) -> Integer {
        product(
            self.sylows
                .iter()
                .flat_map(|sylow| &sylow.blocks)
                .map(|block| (block.gap + 1).into()),
        )
    }

    /// The orbit at a place in the list, counted from 0.
    pub fn get(&self, place: &Integer) -> Option<Orbit<'_>> {
        let mut rest = Some(place.clone()).filter(|place| !is_negative(place))?;
        let mut heights: Vec<_> = self
            .sylows
            .iter()
            .map(|sylow| vec![0; sylow.blocks.len()])
            .collect();
        for (sylow, heights) in self.sylows.iter().zip(&mut heights).rev() {
            for (block, digit) in sylow.blocks.iter().zip(heights.iter_mut()).rev() {
                let remainder;
                (rest, remainder) = rest.div_rem(Integer::from(block.gap + 1));
                *digit = remainder.try_into().ok()?;
            }
            (1..heights.len()).for_each(|j| heights[j] += heights[j - 1]);
        }
        rest.is_zero().then(|| self.with_heights(heights))
    }

    /// The orbit of an element.
    pub fn of(&self, x: &Element) -> Result<Orbit<'_>> {
        let x = self.group.additive_up_to_units(x)?;
        let in_part = |sylow: &Sylow| {
            let column = |block: &sylow::Block| {
                let order = sylow.prime.pow(block.exponent as usize);
                let mut content = block
                    .positions
                    .iter()
                    .fold(order, |content, &position| gcd(&content, &x[position]));
                (
                    Exponent(block.exponent),
                    Exponent(remove(&mut content, &sylow.prime)),
                )
            };
            heights(sylow.blocks.iter().map(column))
                .values()
                .map(|height| height.0)
                .collect()
        };
        Ok(self.with_heights(self.sylows.iter().map(in_part).collect()))
    }

    /// |Aut(G)|.
    pub fn automorphism_count(&self) -> Result<Integer> {
        self.automorphisms().value()
    }

    pub(crate) fn automorphisms(&self) -> Count {
        Count(self.sylows.iter().map(Sylow::automorphisms).collect())
    }

    pub(crate) fn with_heights(&self, heights: Vec<Vec<u32>>) -> Orbit<'_> {
        Orbit {
            orbits: self,
            heights,
        }
    }
}

impl<'a> Orbit<'a> {
    /// Its place in the list, counted from 0.
    pub fn place(&self) -> Integer {
        let mut place = Integer::ZERO;
        for (sylow, heights) in self.parts() {
            for (j, block) in sylow.blocks.iter().enumerate() {
                place = place * (block.gap + 1) + sylow::digit(heights, j);
            }
        }
        place
    }

    /// Its standard member, in the typed coordinates.
    pub fn representative(&self) -> Element {
        let orders = self.orbits.group.factors();
        let mut x = vec![Integer::ZERO; orders.len()];
        for (sylow, heights) in self.parts() {
            for (j, block) in sylow
                .blocks
                .iter()
                .enumerate()
                .filter(|(j, _)| sylow.is_corner(heights, *j))
            {
                let first = block.positions[0];
                x[first] +=
                    &orders[first] / sylow.prime.pow((block.exponent - heights[j]) as usize);
            }
        }
        self.orbits.group.element_at(x)
    }

    /// How many members it has.
    pub fn size(&self) -> Result<Integer> {
        self.count(Sylow::size).value()
    }

    /// How many automorphisms fix any one of its members.
    pub fn stabiliser_size(&self) -> Result<Integer> {
        self.count(Sylow::stabiliser).value()
    }

    /// The order of each of its members.
    pub fn element_order(&self) -> Integer {
        product(
            self.parts()
                .map(|(sylow, heights)| sylow.prime.pow(sylow.order_exponent(heights) as usize)),
        )
    }

    /// The quotient of the group by any one of its members.
    pub fn quotient(&self) -> Result<InvariantFactors> {
        let primary: Vec<_> = self
            .parts()
            .map(|(sylow, heights)| sylow.quotient(heights))
            .collect();
        InvariantFactors::from_primary(&primary, 0)
    }

    pub(crate) fn parts(&self) -> impl Iterator<Item = (&'a Sylow, &[u32])> {
        self.orbits
            .sylows
            .iter()
            .zip(self.heights.iter().map(Vec::as_slice))
    }

    /// The product of one share from each prime.
    pub(crate) fn count(&self, share: fn(&Sylow, &[u32]) -> Share) -> Count {
        Count(
            self.parts()
                .map(|(sylow, heights)| share(sylow, heights))
                .collect(),
        )
    }
}
