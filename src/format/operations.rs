//! Formats multiples, linear combinations, subgroups and maps, in additive or multiplicative
//! notation according to the group.
//!
//! A group is multiplicative in two cases. Either its elements are written like `a³b`
//! (`writes_words_in_generators`), or it has a summand U(n). `is_multiplicative` covers both.
//!
//! A subgroup or a quotient of a direct sum, such as ℤ₄ × U(20), writes its elements in the
//! coordinates of that sum, which `underlying_direct_sum` returns. So its identity is written as
//! the identity of that sum, here (0, 1).

use super::formatter::GroupFormatter;
use super::numbers::{self, abbreviated_list, power, terms_with_ellipsis};
use crate::algebra::arith::Integer;
use crate::algebra::group::{Element, Group};
use crate::algebra::homomorphism::Homomorphism;
use crate::document::{Formula, formula};
use crate::error::Result;

/// A subgroup whose generators have more coordinates than this in total is too long for a URL.
const MAX_LINK_COORDINATES: usize = 2_000;

impl GroupFormatter {
    /// Formats k · x, or xᵏ if the group is written multiplicatively.
    pub fn multiple(&self, group: &Group, k: &Integer, x: &Formula) -> Formula {
        if self.writes_words_in_generators() {
            return self.element_power(x, k);
        }
        let x = if self.has_user_named_generators() {
            numbers::parenthesize_if_compound(x)
        } else {
            x.clone()
        };
        match group.has_unit_group_summand() {
            true => formula!("{}^[{}]", x, self.number(k)),
            false => formula!("{} · {}", self.parenthesized_if_needed(k), x),
        }
    }

    /// Formats kH, or Hᵏ if the group is written multiplicatively. `name` is the subgroup's letter.
    pub fn multiple_of_letter(&self, group: &Group, k: &Integer, name: char) -> Formula {
        match self.is_multiplicative(group) {
            _ if k.is_one() => formula!("{}", name),
            true => formula!("{}^[{}]", name, self.number(k)),
            false => formula!(
                "{}{}",
                numbers::parenthesize_if_compound(&self.number(k)),
                name
            ),
        }
    }

    /// Formats the linear combination whose i-th term is `coefficients[i]` times `name(i)`. In
    /// multiplicative notation it is a product of powers.
    pub fn linear_combination(
        &self,
        group: &Group,
        coefficients: &[Integer],
        name: &dyn Fn(usize) -> Formula,
    ) -> Formula {
        let terms: Vec<_> = coefficients
            .iter()
            .enumerate()
            .filter(|(_, coefficient)| !coefficient.is_zero())
            .collect();
        if terms.is_empty() {
            return self.element(&group.underlying_direct_sum().identity());
        }
        if self.writes_words_in_generators() {
            return abbreviated_list(&terms, " · ", |&(index, k)| match k.is_one() {
                true => name(index),
                false => self.element_power(&name(index), k),
            });
        }
        if group.has_unit_group_summand() {
            return abbreviated_list(&terms, " · ", |&(index, k)| {
                power(&name(index), self.number(k))
            });
        }
        let term = |&(index, k): &(usize, &Integer)| match k.is_one() {
            true => name(index),
            false => self.multiple(group, k, &name(index)),
        };
        abbreviated_list(&terms, " + ", term)
    }

    /// Formats a set of elements in braces, without abbreviating it.
    pub fn set(&self, members: &[Element]) -> Formula {
        formula!(
            "{{{}}}",
            Formula::join(members.iter().map(|x| self.element(x)), ", ")
        )
    }

    /// Returns a subgroup as text for an input field or a file.
    pub fn subgroup_as_text(&self, group: &Group, generators: &[Element]) -> String {
        let identity = [group.underlying_direct_sum().identity()];
        let generators = if generators.is_empty() {
            &identity
        } else {
            generators
        };
        format!(
            "<{}>",
            generators
                .iter()
                .map(|x| self.element_as_text(x))
                .collect::<Vec<_>>()
                .join(", ")
        )
    }

    /// Returns a subgroup as text for a link's URL, or `None` if that would be too long.
    pub fn subgroup_for_link(&self, group: &Group, generators: &[Element]) -> Option<String> {
        let coordinate_count = generators.len().max(1) * group.summands().len();
        (coordinate_count <= MAX_LINK_COORDINATES).then(|| self.subgroup_as_text(group, generators))
    }

    /// Returns whether the elements of a group are written as tuples of integers under addition.
    fn has_integer_tuples(&self, group: &Group) -> bool {
        group.is_given_as_direct_sum()
            && !self.is_multiplicative(group)
            && !self.has_user_named_generators()
    }

    /// Formats a map from this formatter's group to the group of `target`. The result is a formula
    /// in the coordinates if both groups consist of integer tuples, and otherwise lists the images
    /// of the generators.
    pub fn map_rule(&self, map: &Homomorphism, target: &Self) -> Result<Formula> {
        let (source, matrix) = (map.source(), map.matrix());
        if self.has_integer_tuples(source) && target.has_integer_tuples(map.target()) {
            let image_coordinate = |j: usize| {
                self.linear_form(matrix.iter().map(|row| &row[j]).enumerate(), matrix.len())
            };
            let image = target.element_from_coordinate_formulas(map.target(), &image_coordinate);
            return Ok(formula!("{} ↦ {}", self.tuple_of_variables(source), image));
        }
        // A map from a quotient A/B is described on the generators of A. `into_numerator` turns A/B
        // into A, and leaves any other group unchanged.
        let (generators, images) = (source.clone().into_numerator().basis()?, map.images());
        let arrow = |i: usize| {
            formula!(
                "{} ↦ {}",
                self.element(&generators[i]),
                target.element(&images[i])
            )
        };
        Ok(match images.len() {
            0 => formula!(
                "{} ↦ {}",
                self.element(&source.underlying_direct_sum().identity()),
                target.element(&map.target().underlying_direct_sum().identity())
            ),
            count => Formula::join(terms_with_ellipsis(count, &arrow), ",  "),
        })
    }
}
