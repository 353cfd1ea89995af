//! Elements in the reader's coordinates, and the way to and from additive ones.

use std::borrow::Cow;
use std::fmt;

use rustc_hash::FxHashSet;

use super::{Group, Summand};
use crate::algebra::arith::factor::Effort;
use crate::algebra::arith::{Integer, gcd, reduce};
use crate::error::{Error, Result};
use crate::limits;
use crate::sorting;

/// An element of a [`Group`], reduced, with one coordinate for each summand as typed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element(Vec<Integer>);

impl Element {
    /// The coordinates. That of a U(n) is a residue.
    pub fn coordinates(&self) -> &[Integer] {
        &self.0
    }
}

impl fmt::Display for Element {
    /// Text that [`Group::parse_element`] reads back.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates: Vec<_> = self.0.iter().map(Integer::to_string).collect();
        write!(out, "({})", coordinates.join(", "))
    }
}

impl Summand {
    /// Reduces a coordinate, and refuses a residue that is not a unit.
    pub fn reduce(&self, coordinate: &Integer) -> Result<Integer> {
        let modulus = self.modulus();
        if matches!(self, Self::Units(_)) && !gcd(coordinate, modulus).is_one() {
            return Err(Error::mismatch(format!(
                "{coordinate} is not in U({modulus}): both are multiples of {}.",
                gcd(coordinate, modulus)
            )));
        }
        Ok(reduce(coordinate, modulus))
    }

    /// The coordinate of the identity.
    pub fn identity(&self) -> Integer {
        reduce(
            &u8::from(matches!(self, Self::Units(_))).into(),
            self.modulus(),
        )
    }
}

pub fn wrong_length(length: usize, expected: usize) -> Error {
    let count = |n: usize| {
        format!(
            "{} coordinate{}",
            limits::grouped(n),
            if n == 1 { "" } else { "s" }
        )
    };
    Error::mismatch(format!(
        "This has {}, but an element of the group has {}.",
        count(length),
        count(expected)
    ))
}

impl Group {
    /// The element with these coordinates, which may be negative or unreduced.
    pub fn element<N: Into<Integer>>(
        &self,
        coordinates: impl IntoIterator<Item = N>,
    ) -> Result<Element> {
        let within_reach = coordinates.into_iter().take(limits::RANK.most as usize + 1);
        let mut coordinates: Vec<Integer> = within_reach.map(N::into).collect();
        self.check_length(coordinates.len())?;
        crate::algebra::arith::check_numbers(&coordinates)?;
        for (coordinate, summand) in coordinates.iter_mut().zip(&self.summands) {
            *coordinate = summand.reduce(coordinate)?;
        }
        Ok(Element(coordinates))
    }

    pub(crate) fn check_length(&self, length: usize) -> Result<()> {
        if length == self.summands.len() {
            Ok(())
        } else {
            Err(wrong_length(length, self.summands.len()))
        }
    }

    pub(crate) fn identity(&self) -> Element {
        Element(self.summands.iter().map(Summand::identity).collect())
    }

    /// The group operation.
    pub(crate) fn add(&self, x: &Element, y: &Element) -> Element {
        let sum = |(summand, (a, b)): (&Summand, (&Integer, &Integer))| match summand {
            Summand::Cyclic(order) => reduce(&(a + b), order),
            Summand::Units(units) => reduce(&(a * b), &units.modulus),
        };
        Element(
            self.summands
                .iter()
                .zip(x.0.iter().zip(&y.0))
                .map(sum)
                .collect(),
        )
    }

    /// The element with these coordinates in the cyclic factors.
    pub(crate) fn element_at(&self, additive: Vec<Integer>) -> Element {
        let mut rest = &additive[..];
        let coordinate = |summand: &Summand| {
            let own;
            (own, rest) = rest.split_at(summand.rank());
            match summand {
                Summand::Cyclic(order) => reduce(&own[0], order),
                Summand::Units(units) => units.residue(own),
            }
        };
        Element(self.summands.iter().map(coordinate).collect())
    }

    /// The coordinates in the cyclic factors. In U(n) they are discrete logarithms.
    pub(crate) fn additive<'a>(&self, x: &'a Element) -> Result<Cow<'a, [Integer]>> {
        self.flatten(x, true)
    }

    /// [`additive`](Self::additive), each up to a unit. That needs no logarithm, and is enough
    /// for any question about one element's orbit.
    pub(crate) fn additive_up_to_units<'a>(&self, x: &'a Element) -> Result<Cow<'a, [Integer]>> {
        self.flatten(x, false)
    }

    fn flatten<'a>(&self, x: &'a Element, exact: bool) -> Result<Cow<'a, [Integer]>> {
        self.check_length(x.0.len())?;
        if !self.has_units {
            return Ok(Cow::Borrowed(&x.0));
        }
        let (mut additive, mut effort) = (Vec::new(), Effort::default());
        for (summand, coordinate) in self.summands.iter().zip(&x.0) {
            match summand {
                Summand::Cyclic(_) => additive.push(coordinate.clone()),
                Summand::Units(units) => {
                    additive.extend(units.logarithms(
                        &summand.reduce(coordinate)?,
                        exact,
                        &mut effort,
                    )?);
                }
            }
        }
        Ok(Cow::Owned(additive))
    }

    /// Every element of a finite group, in ascending order, unless there are more than `most`.
    pub(crate) fn elements(&self, most: usize) -> Option<Vec<Element>> {
        let mut tuples = vec![Vec::new()];
        for order in &self.factors {
            let order = usize::try_from(order).ok().filter(|&order| order > 0)?;
            tuples
                .len()
                .checked_mul(order)
                .filter(|&count| count <= most)?;
            tuples = tuples
                .into_iter()
                .flat_map(|tuple: Vec<Integer>| std::iter::repeat_n(tuple, order).enumerate())
                .map(|(last, mut tuple)| {
                    tuple.push(last.into());
                    tuple
                })
                .collect();
        }
        let mut elements: Vec<_> = tuples
            .into_iter()
            .map(|tuple| self.element_at(tuple))
            .collect();
        sorting::sort_by(&mut elements, Ord::cmp);
        Some(elements)
    }

    /// The subgroup that some elements generate, ascending, unless it has more than `most` members.
    pub(crate) fn span(&self, generators: &[Element], most: usize) -> Option<Vec<Element>> {
        let mut members = FxHashSet::default();
        members.insert(self.identity());
        for generator in generators {
            if members.contains(generator) {
                continue;
            }
            let before: Vec<_> = members.iter().cloned().collect();
            let mut multiple = generator.clone();
            while !members.contains(&multiple) {
                if members.len() + before.len() > most {
                    return None;
                }
                members.extend(before.iter().map(|member| self.add(member, &multiple)));
                multiple = self.add(&multiple, generator);
            }
        }
        let mut members: Vec<_> = members.into_iter().collect();
        sorting::sort_by(&mut members, Ord::cmp);
        Some(members)
    }
}
