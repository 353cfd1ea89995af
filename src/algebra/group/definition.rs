//! The `Group` type: a direct sum, optionally restricted to a subgroup and optionally divided by a
//! subgroup. In a quotient G/H, G is called the numerator and H the denominator. A group that is
//! not a quotient is its own numerator.
//!
//! An element is stored with one coordinate for each summand, as the user writes it. The algorithms
//! use its *factor coordinates*, which are its coefficients in [`Group::basis`]. The two differ for
//! subgroups, quotients and U(n), the group of units modulo n. A [`Budget`] limits the work that
//! one question may take.

use std::borrow::Cow;
use std::sync::Arc;

use super::denominator::Denominator;
use super::direct_sum::{CoordinatePrecision, DirectSum};
use super::element::Element;
use super::inclusion::{Basis, Inclusion};
use super::naming::GeneratorNaming;
use super::summand::Summand;
use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, linear_combination_mod, unit_vector};
use crate::algebra::smith::relation_matrix;
use crate::error::{Error, Result};
use crate::limits;

/// A coset is represented by its lexicographically least member. In a quotient of U(n) or of a
/// subgroup, that is found by comparing all the members, if there are at most this many.
const MAX_COSET_SEARCH: usize = 256;

/// A finitely generated abelian group, in the coordinates in which it was given. It is a direct
/// sum, a subgroup of one, or a quotient of either. An element of a quotient is represented by the
/// least member of its coset.
///
/// ```
/// use abelia::Group;
///
/// let parsed: Group = "ℤ/4ℤ × ℤ/6ℤ".parse()?;
/// assert_eq!(parsed, Group::new([4, 6])?);
/// assert_eq!(parsed.invariant_factors()?.to_string(), "C2 x C12");
/// # Ok::<(), abelia::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    sum: DirectSum,
    /// The subgroup of `sum` that the group is restricted to, if any.
    inclusion: Option<Arc<Inclusion>>,
    /// The subgroup that the group is divided by, if any.
    denominator: Option<Arc<Denominator>>,
}

impl From<DirectSum> for Group {
    fn from(sum: DirectSum) -> Self {
        Self {
            sum,
            inclusion: None,
            denominator: None,
        }
    }
}

impl Group {
    /// Creates the direct sum of cyclic groups of these orders, with 0 for ℤ. They need not be
    /// sorted.
    pub fn new<N: Into<Integer>>(orders: impl IntoIterator<Item = N>) -> Result<Self> {
        let summands = take_up_to_one_past_rank_limit(orders)
            .map(Summand::Cyclic)
            .collect();
        Ok(DirectSum::new(summands)?.into())
    }

    /// Returns the orders of the cyclic factors as they were given, with 0 for ℤ. U(n) contributes
    /// its cyclic factors. For a subgroup or a quotient, these are its invariant factors.
    pub fn factors(&self) -> &[Integer] {
        match &self.denominator {
            None => self.numerator_factors(),
            Some(denominator) => &denominator.quotient.orders,
        }
    }

    /// Returns the orders of the numerator's cyclic factors. There is one for each of the
    /// [`generators`](Self::generators).
    pub(crate) fn numerator_factors(&self) -> &[Integer] {
        match &self.inclusion {
            None => self.sum.factors(),
            Some(inclusion) => &inclusion.basis.orders,
        }
    }

    /// Returns whether the group is finite, that is, has no factor ℤ.
    pub fn is_finite(&self) -> bool {
        !self.factors().iter().any(Integer::is_zero)
    }

    /// Returns an error if the group is infinite. `task` is the subject of the error's sentence.
    pub(crate) fn require_finite(&self, task: &str) -> Result<()> {
        match self.is_finite() {
            true => Ok(()),
            false => Err(Error::unsupported(format!(
                "{task} needs a finite group, and this one is infinite."
            ))),
        }
    }

    /// Returns a generator for each of the cyclic [`factors`](Self::factors).
    pub fn basis(&self) -> Result<Vec<Element>> {
        let rank = self.factors().len();
        limits::MAX_RESULT_ENTRIES.check(rank.saturating_mul(self.summands().len()))?;
        let generator = |index| self.element_from_factor_coordinates(&unit_vector(index, rank));
        Ok((0..rank).map(generator).collect())
    }

    /// Returns the generators in terms of which the group was given. For a quotient G/H they are
    /// the cosets of G's [`basis`](Self::basis). For any other group they are its basis.
    pub fn generators(&self) -> Result<Vec<Element>> {
        let count = self.numerator_factors().len();
        limits::MAX_RESULT_ENTRIES.check(count.saturating_mul(count))?;
        let generators = self.factor_coordinates_of_generators();
        Ok(generators
            .iter()
            .map(|x| self.element_from_factor_coordinates(x))
            .collect())
    }

    /// Returns the element with these coordinates, which may be negative or unreduced.
    pub fn element<N: Into<Integer>>(
        &self,
        coordinates: impl IntoIterator<Item = N>,
    ) -> Result<Element> {
        let x = self
            .sum
            .element(take_up_to_one_past_rank_limit(coordinates).collect())?;
        self.element_represented_by(x, &Budget::default())
    }

    /// Returns the quotient by the subgroup that `generators` generate, in the same coordinates.
    pub(crate) fn quotient_by(
        &self,
        generators: &[Element],
        naming: GeneratorNaming,
        budget: &Budget,
    ) -> Result<Self> {
        let earlier_generators = self
            .denominator
            .iter()
            .flat_map(|denominator| &denominator.generators);
        let all_generators: Vec<_> = earlier_generators.chain(generators).cloned().collect();
        let numerator = self.clone().into_numerator();
        let rows = numerator
            .rows_with_same_span(&all_generators, budget)
            .map(|row| Ok(row?.into_owned()))
            .collect::<Result<_>>()?;
        let mut denominator =
            Denominator::new(numerator.factors(), rows, all_generators, naming, budget)?;
        if self.has_unit_group_summand() || self.inclusion.is_some() {
            let members = self.sum.span(&denominator.generators, MAX_COSET_SEARCH);
            denominator.members = members.unwrap_or_default();
        }
        Ok(Self {
            denominator: Some(Arc::new(denominator)),
            ..numerator
        })
    }

    /// Returns the subgroup of `sum` that `generators` generate, as a group in the same
    /// coordinates.
    pub(crate) fn subgroup_of(
        sum: DirectSum,
        generators: &[Element],
        budget: &Budget,
    ) -> Result<Self> {
        let ambient = Self::from(sum);
        let rows = ambient.factor_coordinate_rows(generators, budget)?;
        Ok(Self {
            inclusion: Some(Arc::new(Inclusion::new(ambient.factors(), rows, budget)?)),
            ..ambient
        })
    }

    /// Returns whether the group was given as a direct sum, and not as a subgroup or a quotient.
    #[doc(hidden)]
    pub fn is_given_as_direct_sum(&self) -> bool {
        self.inclusion.is_none() && self.denominator.is_none()
    }

    /// Returns a basis of the numerator, if that was given as a subgroup of a direct sum.
    pub(crate) fn basis_if_subgroup(&self) -> Option<Vec<Element>> {
        let rows = self.inclusion.as_ref()?.basis.rows.iter();
        Some(
            rows.map(|row| self.sum.element_from_factor_coordinates(row))
                .collect(),
        )
    }

    /// For a quotient G/H, returns the generators of H, and the names that the user gave to the
    /// generators of G.
    pub(crate) fn denominator(&self) -> Option<(&[Element], &GeneratorNaming)> {
        let denominator = self.denominator.as_ref()?;
        Some((&denominator.generators, &denominator.naming))
    }

    /// Returns G if the group is a quotient G/H, and otherwise the group itself.
    pub(crate) fn into_numerator(self) -> Self {
        Self {
            denominator: None,
            ..self
        }
    }

    /// Converts an element of the underlying direct sum to an element of this group. In a quotient,
    /// that is the least member of its coset. It fails if the element is outside the numerator.
    #[doc(hidden)]
    pub fn element_represented_by(&self, x: Element, budget: &Budget) -> Result<Element> {
        if self.is_given_as_direct_sum() {
            return Ok(x);
        }
        Ok(self.element_from_factor_coordinates(&self.factor_coordinates(&x, budget)?))
    }

    /// Returns the sum of `coefficients[i]` times `elements[i]`.
    pub(crate) fn linear_combination(
        &self,
        coefficients: &[Integer],
        elements: &[Element],
        budget: &Budget,
    ) -> Result<Element> {
        let terms = coefficients
            .iter()
            .zip(elements)
            .map(|(k, x)| self.sum.multiple(k, x));
        self.element_represented_by(
            terms.fold(self.sum.identity(), |sum, term| self.sum.add(&sum, &term)),
            budget,
        )
    }

    /// Returns the factor coordinates of each of the [`generators`](Self::generators).
    pub(crate) fn factor_coordinates_of_generators(&self) -> Cow<'_, [Vec<Integer>]> {
        match &self.denominator {
            None => self.unit_vectors().into(),
            Some(denominator) => Cow::Borrowed(&denominator.quotient.images),
        }
    }

    /// Returns each member of the [`basis`](Self::basis) as a linear combination of the generators.
    pub(crate) fn basis_as_generator_combinations(&self) -> Cow<'_, [Vec<Integer>]> {
        match &self.denominator {
            None => self.unit_vectors().into(),
            Some(denominator) => Cow::Borrowed(&denominator.quotient.lifts),
        }
    }

    /// Returns defining relations among the [`generators`](Self::generators), as rows of
    /// coefficients.
    pub(crate) fn relations_among_generators(&self) -> Result<Vec<Vec<Integer>>> {
        let rows: Vec<_> = self
            .denominator
            .iter()
            .flat_map(|denominator| denominator.hermite_form.rows())
            .collect();
        let matrix = relation_matrix(self.numerator_factors(), &rows)?;
        Ok(matrix.rows().map(<[_]>::to_vec).collect())
    }

    fn unit_vectors(&self) -> Vec<Vec<Integer>> {
        let rank = self.numerator_factors().len();
        (0..rank).map(|index| unit_vector(index, rank)).collect()
    }

    /// Returns the direct sum in whose coordinates the user writes elements. For a subgroup or a
    /// quotient of ℤ₄ × ℤ₆, that is ℤ₄ × ℤ₆, and not the group's own cyclic decomposition.
    pub(crate) fn underlying_direct_sum(&self) -> &DirectSum {
        &self.sum
    }

    pub(crate) fn summands(&self) -> &[Summand] {
        self.sum.summands()
    }

    /// Returns whether some summand is a group of units, such as U(n).
    #[doc(hidden)]
    pub fn has_unit_group_summand(&self) -> bool {
        self.sum.has_unit_group_summand()
    }

    /// Returns the element with these factor coordinates.
    pub(crate) fn element_from_factor_coordinates(&self, coordinates: &[Integer]) -> Element {
        let Some(denominator) = &self.denominator else {
            return self.numerator_element_at(coordinates);
        };
        let x = self.numerator_element_at(&denominator.lift(coordinates));
        let members = denominator.members.iter();
        members
            .map(|member| self.sum.add(&x, member))
            .min()
            .unwrap_or(x)
    }

    fn numerator_element_at(&self, coordinates: &[Integer]) -> Element {
        match &self.inclusion {
            None => self.sum.element_from_factor_coordinates(coordinates),
            Some(inclusion) => self
                .sum
                .element_from_factor_coordinates(&inclusion.embed(coordinates)),
        }
    }

    /// Returns the element for each row of factor coordinates.
    #[doc(hidden)]
    pub fn elements_from_factor_coordinates(&self, rows: &[Vec<Integer>]) -> Vec<Element> {
        rows.iter()
            .map(|row| self.element_from_factor_coordinates(row))
            .collect()
    }

    /// Returns an element's factor coordinates.
    pub(crate) fn factor_coordinates<'a>(
        &self,
        x: &'a Element,
        budget: &Budget,
    ) -> Result<Cow<'a, [Integer]>> {
        let mut coordinates =
            self.sum
                .factor_coordinates(x, &CoordinatePrecision::Exact, budget)?;
        if let Some(inclusion) = &self.inclusion {
            coordinates = inclusion.preimage(&coordinates)?.into();
        }
        Ok(match &self.denominator {
            None => coordinates,
            Some(denominator) => denominator.project(&coordinates).into(),
        })
    }

    /// Returns the factor coordinates of each element.
    pub(crate) fn factor_coordinate_rows(
        &self,
        elements: &[Element],
        budget: &Budget,
    ) -> Result<Vec<Vec<Integer>>> {
        let row = |x| Ok(self.factor_coordinates(x, budget)?.into_owned());
        elements.iter().map(row).collect()
    }

    /// Returns rows of factor coordinates that generate the same subgroup as `generators`. In U(n),
    /// exact factor coordinates need slow discrete logarithms. This function avoids some of them,
    /// by allowing a coordinate to be off by a unit wherever that does not change the subgroup.
    pub(crate) fn rows_with_same_span<'a>(
        &self,
        generators: &'a [Element],
        budget: &Budget,
    ) -> impl Iterator<Item = Result<Cow<'a, [Integer]>>> {
        let precision = self.sum.precision_for_spans();
        generators
            .iter()
            .map(move |x| match self.is_given_as_direct_sum() {
                true => self.sum.factor_coordinates(x, &precision, budget),
                false => self.factor_coordinates(x, budget),
            })
    }

    /// Returns an element's factor coordinates, each possibly multiplied by a unit modulo the order
    /// of its factor. In U(n) this avoids discrete logarithms. It does not change the element's
    /// orbit under Aut(G).
    pub(crate) fn factor_coordinates_up_to_units<'a>(
        &self,
        x: &'a Element,
        budget: &Budget,
    ) -> Result<Cow<'a, [Integer]>> {
        match self.is_given_as_direct_sum() {
            true => self
                .sum
                .factor_coordinates(x, &CoordinatePrecision::UpToUnits, budget),
            false => self.factor_coordinates(x, budget),
        }
    }

    /// Returns all the elements in ascending order, or `None` if there are more than `max_count` or
    /// the list would exceed the limit on results.
    pub(crate) fn elements(&self, max_count: usize) -> Option<Vec<Element>> {
        let mut count = 1usize;
        let mut radices = Vec::new();
        for order in self.factors() {
            let order = usize::try_from(order).ok().filter(|&order| order > 0)?;
            count = count
                .checked_mul(order)
                .filter(|&count| count <= max_count)?;
            radices.push(order);
        }
        limits::MAX_RESULT_ENTRIES
            .check(count.saturating_mul(radices.len()))
            .ok()?;
        let element = |mut index: usize| {
            let digit = |&radix: &usize| {
                let digit = index % radix;
                index /= radix;
                Integer::from(digit)
            };
            self.element_from_factor_coordinates(&radices.iter().map(digit).collect::<Vec<_>>())
        };
        let mut elements: Vec<_> = (0..count).map(element).collect();
        elements.sort();
        Some(elements)
    }
}

impl Basis {
    /// Returns the members of x + H in ascending order, where this is a basis of H. Returns `None`
    /// if there are more than `max_count`.
    pub(crate) fn coset_members(
        &self,
        group: &Group,
        x: &Element,
        max_count: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Element>>> {
        let Some(subgroup) = self.members(group, max_count) else {
            return Ok(None);
        };
        let members = subgroup
            .iter()
            .map(|member| group.element_represented_by(group.sum.add(x, member), budget));
        let mut members = members.collect::<Result<Vec<_>>>()?;
        members.sort();
        Ok(Some(members))
    }

    /// Returns the members of the subgroup that this basis generates, in ascending order. Returns
    /// `None` if there are more than `max_count`.
    pub fn members(&self, group: &Group, max_count: usize) -> Option<Vec<Element>> {
        let combinations =
            Group::from(DirectSum::from_orders_unchecked(&self.orders)).elements(max_count)?;
        let member = |x: &Element| {
            group.element_from_factor_coordinates(&linear_combination_mod(
                x.coordinates(),
                &self.rows,
                group.factors(),
            ))
        };
        let mut members: Vec<_> = combinations.iter().map(member).collect();
        members.sort();
        Some(members)
    }
}

/// Takes at most one number more than the limit on cyclic factors. An endless iterator then causes
/// a limit error instead of using up the memory.
fn take_up_to_one_past_rank_limit<N: Into<Integer>>(
    numbers: impl IntoIterator<Item = N>,
) -> impl Iterator<Item = Integer> {
    let max_rank = limits::MAX_RANK.value as usize;
    numbers.into_iter().take(max_rank + 1).map(N::into)
}
