//! The state that all parts of the Orbits view share, and how an orbit is named, coloured and
//! selected. That view lists the orbits of a group's elements under its automorphisms.
//!
//! `Orbit::place` returns an orbit's index in that list. An orbit is the Cartesian product of one
//! orbit from each Sylow subgroup, so its number of elements is the product of their sizes.

use crate::algebra::arith::budget::Budget;
use crate::algebra::group::Element;
use crate::algebra::orbits::sylow::Sylow;
use crate::algebra::orbits::{Orbit, Orbits};
use crate::document::{Answer, Cell, Formula, ParamChanges, text};
use crate::error::Result;
use crate::export::paint::PALETTE;
use crate::format::facts;
use crate::format::formatter::GroupFormatter;
use crate::format::numbers::number;
use crate::input::list_options::ListOptions;
use crate::url::Param;

/// With up to this many cyclic factors, the URL selects an orbit by giving one of its elements.
/// With more, that would be too long, so it gives the orbit's number.
pub const MAX_RANK_IN_URL: usize = 64;
const MAX_NAME_LENGTH: usize = 45;

/// The orbits of a group, together with the user's selection and list options.
pub struct OrbitsContext<'a> {
    pub formatter: &'a GroupFormatter,
    pub budget: &'a Budget,
    pub orbits: &'a Orbits,
    pub selected: Option<Orbit<'a>>,
    /// The element that the user entered or clicked, if any. Its orbit is the selected one.
    pub x: Option<&'a Element>,
    pub options: ListOptions<'a>,
}

impl OrbitsContext<'_> {
    /// Returns the view's main result: the number of orbits, with some related counts.
    pub fn answer(&self) -> Result<Answer> {
        let count_with_noun = |number: Formula, noun: &str| {
            text!(
                "${number}$ {noun}{}",
                number,
                noun,
                if number == "1".into() { "" } else { "s" }
            )
        };
        let elements = count_with_noun(
            self.formatter
                .group_order(&self.orbits.group.invariant_factors()?),
            "element",
        );
        let mut facts = vec![text!(
            "{elements} · {}",
            elements,
            count_with_noun(
                self.formatter
                    .factored_count(&self.orbits.factored_automorphism_count()),
                "automorphism"
            )
        )];
        if let Some(orbit) = self.selected.as_ref().filter(|_| self.x.is_some()) {
            let size = count_with_noun(
                self.formatter
                    .factored_count(&orbit.product_over_sylow_subgroups(Sylow::orbit_size)),
                "element",
            );
            facts.push(text!("The orbit of $x$ has {}.", size));
        }
        Ok(Answer {
            facts,
            ..facts::answer_with_count(self.formatter, &self.orbits.count(), "orbit")
        })
    }

    /// Returns the export "Answer as text", which has one labelled line for each fact.
    pub fn answer_text(&self) -> Result<String> {
        let (formatter, factors) = (self.formatter, self.orbits.group.invariant_factors()?);
        let order = match factors.order() {
            Ok(Some(order)) => formatter.number_as_text(&order),
            _ => formatter.group_order(&factors).to_plain_text(),
        };
        let mut text = format!(
            "Orbits: {}\nElements: {order}\nAutomorphisms: {}",
            self.orbits.count(),
            formatter.count_as_text(&self.orbits.factored_automorphism_count())
        );
        if let Some(orbit) = self.selected.as_ref().filter(|_| self.x.is_some()) {
            let size =
                formatter.count_as_text(&orbit.product_over_sylow_subgroups(Sylow::orbit_size));
            text += &format!("\nElements in the orbit of x: {size}");
        }
        Ok(text)
    }

    /// Returns how many coordinates to allow for in one element, when limiting the size of a URL, a
    /// label or a list. This is normally the number of cyclic factors. An element of a subgroup or
    /// a quotient is computed with one coordinate per cyclic factor, but written with one per
    /// summand of the original direct sum. Either number can be the larger, so the larger is
    /// returned.
    pub fn coordinate_count(&self) -> usize {
        let group = &self.orbits.group;
        group
            .factors()
            .len()
            .max(if self.is_subgroup_or_quotient() {
                group.summands().len()
            } else {
                0
            })
    }

    /// Returns whether the cyclic factors had to be computed, as they are for a subgroup or a
    /// quotient, and so are not the ones that the user wrote.
    pub fn is_subgroup_or_quotient(&self) -> bool {
        !self.orbits.group.is_given_as_direct_sum()
    }

    /// Returns the orbit's letter if there are at most 26 orbits, and otherwise its number.
    pub fn full_name(&self, orbit: &Orbit) -> String {
        let index = orbit.place();
        match u8::try_from(&index)
            .ok()
            .filter(|_| self.orbits.count() <= 26.into())
        {
            Some(index) => char::from(b'A' + index).into(),
            None => (index + 1u8).to_string(),
        }
    }

    /// Like [`Self::full_name`], but abbreviates a long number.
    pub fn abbreviated_name(&self, orbit: &Orbit) -> String {
        match self.full_name(orbit) {
            long if long.len() > MAX_NAME_LENGTH => number(&(orbit.place() + 1u8)).to_plain_text(),
            short => short,
        }
    }

    /// Returns the index of the orbit's colour in the palette.
    pub fn colour(orbit: &Orbit) -> u8 {
        orbit.place() % PALETTE.len() as u8
    }

    pub fn is_selected(&self, orbit: &Orbit) -> bool {
        // The heights determine the orbit. `heights[i][j]` belongs to the i-th prime p and to the
        // cyclic factors with the j-th smallest order pᵏ in its Sylow subgroup. It is the largest r
        // ≤ k such that pʳ divides those coordinates in every member.
        self.selected
            .as_ref()
            .is_some_and(|selected| selected.heights == orbit.heights)
    }

    /// Returns the URL changes that select an orbit, and move the list to the page that contains
    /// it. If the user has filtered the list by element order, the filter stays in place.
    pub fn select(&self, orbit: &Orbit) -> ParamChanges {
        if self.coordinate_count() <= MAX_RANK_IN_URL {
            // The reduced representative is a member of the orbit with simple coordinates: each one
            // is 0 or divides the order of its cyclic factor.
            return self.select_member(&orbit.reduced_representative());
        }
        // Setting `Param::Orbit` clears the filter `Param::Order`, so the filter is set again.
        let order = self
            .options
            .positive_integer(Param::Order)
            .map(|order| self.formatter.number_as_text(&order));
        vec![
            (Param::Orbit, (orbit.place() + 1u8).to_string()),
            (Param::Order, order.unwrap_or_default()),
        ]
    }

    pub fn select_member(&self, x: &Element) -> ParamChanges {
        vec![
            (Param::X, self.formatter.element_as_text(x)),
            // Clearing the list's position makes it move to the selected orbit.
            (Param::Row, String::new()),
        ]
    }

    /// Returns a button that shows the orbit's name in its colour and selects the orbit.
    pub fn orbit_button(&self, orbit: &Orbit) -> Cell {
        let cell = Cell::from(self.abbreviated_name(orbit)).active(self.is_selected(orbit));
        Cell {
            colour_and_label: Some((
                Self::colour(orbit),
                format!("Orbit {}", self.abbreviated_name(orbit)),
            )),
            changes_on_click: self.select(orbit),
            ..cell
        }
    }
}
