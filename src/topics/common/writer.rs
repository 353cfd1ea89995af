//! Groups and elements as formulas, in the reader's own letters and signs.

use dashu_int::ops::Abs;

use super::numbers::{
    by_places, element, list, number, operand, prime_power, raised, runs, subgroup, tuple,
};
use crate::algebra::arith::{Integer, is_negative, unit_vector};
use crate::algebra::erasing::Exponent;
use crate::algebra::group::{Element, Group, InvariantFactors, Summand};
use crate::document::{Formula, Text, formula, text};
use crate::notation::{CyclicLetter, Presentation, ProductSign, Style};

/// The letters for coordinates, in the order in which they are tried.
const ALPHABETS: [&str; 3] = ["abcd", "stuv", "jklm"];

/// Writes groups and formulas for one reader's group.
#[derive(Clone, Debug)]
pub struct Writer {
    style: Style,
    /// The generators' names, where the group is a presentation.
    names: Vec<String>,
    alphabet: &'static str,
}

impl Writer {
    pub fn new(read: &Presentation) -> Self {
        let named = read
            .naming
            .generators
            .iter()
            .filter(|_| read.naming.is_presentation);
        Self {
            style: read.style,
            names: named.map(|(_, name)| name.clone()).collect(),
            alphabet: ALPHABETS[0],
        }
    }

    /// A writer for the coordinates in a quotient's cyclic factors, whose letters are no
    /// generator's.
    pub fn for_cyclic_factors(&self) -> Self {
        let is_free = |alphabet: &&str| {
            !self
                .names
                .iter()
                .any(|name| name.starts_with(|own| alphabet.contains(own)))
        };
        Self {
            style: self.style,
            names: Vec::new(),
            alphabet: ALPHABETS.into_iter().find(is_free).unwrap_or("αβγδ"),
        }
    }

    fn sign(&self) -> &'static str {
        if self.style.sign == Some(ProductSign::Plus) {
            " ⊕ "
        } else {
            " × "
        }
    }

    /// A cyclic group whose order is a formula.
    pub fn cyclic_of(&self, order: &Formula) -> Formula {
        let letter = if self.style.letter == Some(CyclicLetter::C) {
            'C'
        } else {
            'ℤ'
        };
        formula!("{letter}_[{order}]", letter, order)
    }

    pub fn cyclic(&self, order: &Integer) -> Formula {
        if order.is_zero() {
            "ℤ".into()
        } else {
            self.cyclic_of(&number(order))
        }
    }

    /// The cyclic group of order `base` to a power.
    pub fn primary(&self, base: &Integer, exponent: Exponent) -> Formula {
        match exponent.finite() {
            None => "ℤ".into(),
            Some(exponent) => self.cyclic_of(&prime_power(base, exponent)),
        }
    }

    /// A product of factors, each so many times. Long repeats become powers.
    pub fn product<T>(&self, runs: &[(T, usize)], write: impl Fn(&T) -> Formula) -> Formula {
        if runs.is_empty() {
            return self.cyclic(&Integer::ONE);
        }
        let is_short = runs.iter().map(|run| run.1).sum::<usize>() <= 6;
        list(runs, self.sign(), |(factor, count)| {
            self.copies(write(factor), *count, is_short)
        })
    }

    fn copies(&self, factor: Formula, count: usize, is_short: bool) -> Formula {
        if count == 1 || (is_short && count <= 3) {
            Formula::joined(vec![factor; count], self.sign())
        } else if factor.ends_with_script() {
            formula!("({factor})^[{count}]", factor, count)
        } else {
            formula!("{factor}^[{count}]", factor, count)
        }
    }

    pub fn invariants(&self, factors: &InvariantFactors) -> Formula {
        self.product(factors.runs(), |order| self.cyclic(order))
    }

    /// Cyclic factors in their typed order.
    pub fn factors(&self, orders: &[Integer]) -> Formula {
        self.product(&runs(orders), |order| self.cyclic(order))
    }

    /// A direct sum, as it was typed.
    pub fn group(&self, group: &Group) -> Formula {
        self.product(&runs(group.summands()), |summand| match summand {
            Summand::Cyclic(order) => self.cyclic(order),
            Summand::Units(units) if units.modulus.is_zero() => formula!("ℤ^[×]"),
            Summand::Units(units) => formula!("U({})", number(&units.modulus)),
        })
    }

    /// A group with its subgroup, as it was read.
    pub fn presentation(&self, read: &Presentation) -> Formula {
        if self.has_names() {
            let relation = |x: &Element| formula!("{} = 0", self.member(x));
            let relations = list(&read.generators, ", ", relation);
            return formula!(
                "⟨{} | {relations}⟩",
                self.variables(self.names.len()),
                relations
            );
        }
        let (group, divisor) = (self.group(&read.group), subgroup(&read.generators));
        match read.is_quotient {
            false => group,
            true if group.plain().contains(self.sign()) => {
                formula!("({group}) / {divisor}", group, divisor)
            }
            true => formula!("{group} / {divisor}", group, divisor),
        }
    }

    /// The name of a coordinate, among so many.
    pub fn variable(&self, position: usize, rank: usize) -> Formula {
        let letter = |place| self.alphabet.chars().nth(place).unwrap_or_default();
        let name = self
            .names
            .get(position)
            .and_then(|name| name.split_at_checked(name.ceil_char_boundary(1)));
        match name {
            Some((letter, "")) => letter.into(),
            Some((letter, index)) => formula!("{letter}_[{index}]", letter, index),
            None if rank <= 4 => formula!("{}", letter(position)),
            None => formula!("{}_[{}]", letter(0), position + 1),
        }
    }

    /// The names of all the coordinates.
    pub fn variables(&self, rank: usize) -> Formula {
        Formula::joined(by_places(rank, &|place| self.variable(place, rank)), ", ")
    }

    pub fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    /// An element, in the generators' names where it has them.
    pub fn member(&self, x: &Element) -> Formula {
        match self.has_names() {
            true => self.linear(x.coordinates().iter().enumerate(), x.coordinates().len()),
            false => element(x),
        }
    }

    /// A sum of multiples of the coordinates, such as `3a − b`.
    pub fn linear<'a>(
        &self,
        all: impl Iterator<Item = (usize, &'a Integer)>,
        rank: usize,
    ) -> Formula {
        let own: Vec<_> = all
            .filter(|(_, coefficient)| !coefficient.is_zero())
            .collect();
        self.sum(&own, rank)
    }

    fn sum(&self, own: &[(usize, &Integer)], rank: usize) -> Formula {
        let term = |place: usize| {
            let (position, coefficient) = own[place];
            let signs = if is_negative(coefficient) {
                ["−", " − "]
            } else {
                ["", " + "]
            };
            let size = Some(coefficient.abs()).filter(|size| !size.is_one());
            let size = size.as_ref().map(number).unwrap_or_default();
            formula!(
                "{}{size}{}",
                signs[place.min(1)],
                size,
                self.variable(position, rank)
            )
        };
        let mut sum = Formula::default();
        for term in by_places(own.len(), &term) {
            sum += if term == "…".into() {
                " + …".into()
            } else {
                term
            };
        }
        if sum.is_empty() { "0".into() } else { sum }
    }

    /// The element whose coordinate in each cyclic factor is a formula. In U(n) those are
    /// exponents.
    pub fn general_element(&self, group: &Group, formula: &dyn Fn(usize) -> Formula) -> Formula {
        let mut placed = Vec::new();
        group.summands().iter().fold(0, |first, summand| {
            placed.push((summand, first));
            first + summand.rank()
        });
        tuple(&placed, |&(summand, first)| match summand {
            Summand::Cyclic(_) => formula(first),
            Summand::Units(_) if summand.rank() == 0 => "1".into(),
            Summand::Units(units) => {
                let powers: Vec<_> = units.generators().zip(first..).collect();
                list(&powers, " · ", |&(base, position)| {
                    raised(&operand(base), formula(position))
                })
            }
        })
    }

    /// The element whose coordinates are the variables.
    pub fn variable_element(&self, group: &Group) -> Formula {
        self.general_element(group, &|position| {
            self.variable(position, group.factors().len())
        })
    }

    /// The sentence that gives a quotient its cyclic factors, in which its working is done.
    pub fn cyclic_factors(&self, quotient: &Group) -> Text {
        let (orders, factors) = (quotient.factors(), self.factors(quotient.factors()));
        let generator =
            |place| self.member(&quotient.element_at(&unit_vector(place, orders.len())));
        let generators = Text::joined(by_places(orders.len(), &generator), ", ");
        match orders.len() {
            0 => text!("$G$ is trivial."),
            1 => text!(
                "$G ≅ {factors}$, with the generator {generators}.",
                factors,
                generators
            ),
            _ => text!(
                "$G ≅ {factors}$, whose factors have the generators {generators}.",
                factors,
                generators
            ),
        }
    }

    /// The subgroup that some elements generate.
    pub fn subgroup(&self, generators: &[Element]) -> Formula {
        if generators.is_empty() || !self.has_names() {
            return subgroup(generators);
        }
        formula!("⟨{}⟩", list(generators, ", ", |x| self.member(x)))
    }
}
