//! Formats numbers and coordinates, either in digits or as polynomials in a symbolic prime p.
//!
//! In a group such as `Z_p x Z_{p^3}`, the letter p stands for any prime. The group is computed
//! with one large prime standing in for p, and each resulting number is converted back to a
//! polynomial in p.

use super::formatter::GroupFormatter;
use super::numbers::{self, abbreviated_list, power, run_lengths, tuple};
use crate::algebra::arith::polynomial::Polynomial;
use crate::algebra::arith::{Integer, is_negative};
use crate::algebra::group::{Element, InvariantFactors};
use crate::algebra::orbits::count::{FactoredCount, PrimeContribution};
use crate::document::{Formula, Text, formula, text, with_thousands_separators};
use crate::notation::CyclicLetter;

impl GroupFormatter {
    pub fn has_symbolic_prime(&self) -> bool {
        self.stand_in_prime.is_some()
    }

    /// Converts `n` to a polynomial in p, by writing it with the stand-in prime as the radix.
    /// Returns `None` if p is not symbolic, or if some coefficient would not be small.
    fn polynomial(&self, n: &Integer) -> Option<Polynomial> {
        Polynomial::from_value_at_prime(n, self.stand_in_prime.as_ref()?)
    }

    /// Formats an integer, as a polynomial in p if p is symbolic.
    pub fn number(&self, n: &Integer) -> Formula {
        let Some(polynomial) = self.polynomial(n) else {
            return numbers::number(n);
        };
        let terms = polynomial.terms();
        let term = |index: usize| {
            let (degree, coefficient) = terms[terms.len() - 1 - index];
            let monomial = if degree == 0 {
                Formula::default()
            } else {
                power(&"p".into(), degree)
            };
            (coefficient.into(), monomial)
        };
        numbers::signed_sum(terms.len(), term, numbers::number)
    }

    /// Formats a number for use in a product, with parentheses if it is negative or a sum.
    pub fn parenthesized_if_needed(&self, n: &Integer) -> Formula {
        let is_sum = self
            .polynomial(n)
            .is_some_and(|polynomial| polynomial.terms().len() > 1);
        if is_sum || is_negative(n) {
            formula!("({})", self.number(n))
        } else {
            self.number(n)
        }
    }

    /// Formats a count for use in a sentence, with thousands separators.
    pub fn count_in_prose(&self, n: &Integer) -> Text {
        match u64::try_from(n) {
            Ok(small) => with_thousands_separators(small).into(),
            Err(_) => self.number(n).into(),
        }
    }

    /// Formats a count with its noun, such as “1 orbit” or “3 orbits”.
    pub fn count_with_noun(&self, n: &Integer, noun: &str) -> Text {
        text!(
            "{} {}{}",
            self.count_in_prose(n),
            noun,
            if n.is_one() { "" } else { "s" }
        )
    }

    /// Formats the order of an element or a group, where `None` means infinite.
    pub fn order(&self, n: Option<&Integer>) -> Formula {
        n.map_or("∞".into(), |n| self.number(n))
    }

    pub fn coordinates(&self, x: &[Integer]) -> Formula {
        tuple(x, |coordinate| self.number(coordinate))
    }

    pub fn prime_power(&self, base: &Integer, exponent: u32) -> Formula {
        match exponent {
            1.. if self.has_symbolic_prime() => power(&"p".into(), exponent),
            _ => numbers::prime_power(base, exponent),
        }
    }

    /// Formats a count that is stored as a product with one contribution from each prime.
    pub fn factored_count(&self, count: &FactoredCount) -> Formula {
        match &count.0[..] {
            [contribution] if self.has_symbolic_prime() => count_in_terms_of_p(contribution),
            _ => numbers::count(count),
        }
    }

    /// Formats the order of a finite group.
    pub fn group_order(&self, factors: &InvariantFactors) -> Formula {
        match self.has_symbolic_prime().then(|| factors.order()) {
            Some(Ok(order)) => self.order(order.as_ref()),
            _ => numbers::group_order(factors),
        }
    }

    /// Returns a number in full, as text for an input field or a file.
    pub fn number_as_text(&self, n: &Integer) -> String {
        self.polynomial(n)
            .map_or_else(|| n.to_string(), |polynomial| polynomial.to_string())
    }

    pub fn coordinates_as_text(&self, x: &[Integer]) -> String {
        let coordinates: Vec<_> = x
            .iter()
            .map(|coordinate| self.number_as_text(coordinate))
            .collect();
        match &coordinates[..] {
            [only] => only.clone(),
            _ => format!("({})", coordinates.join(", ")),
        }
    }

    pub fn element_as_text(&self, x: &Element) -> String {
        match x.coordinates() {
            _ if self.writes_words_in_generators() => self.powers_as_text(x),
            // In a group with named generators, a lone `1` would be parsed as the identity.
            [only] if only.is_one() && self.has_user_named_generators() => {
                self.element(x).to_plain_text()
            }
            coordinates => self.coordinates_as_text(coordinates),
        }
    }

    /// Returns the product of the cyclic groups with these orders, as text such as `Z4 x Z6`.
    pub fn group_as_text(&self, orders: &[Integer]) -> String {
        let letter = if self.style.letter == Some(CyclicLetter::C) {
            'C'
        } else {
            'Z'
        };
        let factor = |order: &Integer| match self.number_as_text(order) {
            _ if order.is_zero() => "Z".into(),
            p if p == "p" => format!("{letter}_p"),
            power if power.contains('p') => format!("{letter}_{{{power}}}"),
            digits => format!("{letter}{digits}"),
        };
        orders
            .iter()
            .map(factor)
            .collect::<Vec<_>>()
            .join(self.product_sign_as_text())
    }

    /// Returns a group as text to put in a URL. It is in the user's notation unless it has many
    /// factors.
    pub fn group_as_url_value(&self, factors: &InvariantFactors) -> String {
        match factors.rank() {
            0 => self.group_as_text(&[Integer::ONE]),
            1..=12 => self.group_as_text(&factors.iter().cloned().collect::<Vec<_>>()),
            _ => self.invariant_factors_as_text(factors),
        }
    }

    pub fn invariant_factors_as_text(&self, factors: &InvariantFactors) -> String {
        match self.has_symbolic_prime() && factors.rank() > 0 {
            true => self.group_as_text(&factors.iter().cloned().collect::<Vec<_>>()),
            false => factors.to_string(),
        }
    }
}

/// Formats one prime's contribution to a count as pᵇ · ∏ (pᵏ − 1), with the letter p for the prime.
pub fn count_in_terms_of_p(contribution: &PrimeContribution) -> Formula {
    let mut k_values: Vec<_> = contribution.factor_exponents().collect();
    k_values.sort_unstable();
    let p = Formula::from("p");
    let power_minus_one = |k| formula!("{} − 1", power(&p, k));
    let product = abbreviated_list(&run_lengths(&k_values), "", |&(&k, multiplicity)| {
        power(&power_minus_one(k), multiplicity)
    });
    match (contribution.p_adic_valuation(), &k_values[..]) {
        (0, []) => "1".into(),
        (0, &[only]) => power_minus_one(only),
        (0, _) => product,
        (exponent, _) => power(&p, exponent) + product,
    }
}
