//! Assembles the page and the exports of the Orbits view, the tool that shows the orbits of Aut(G)
//! on G. If the user enters an element x, its orbit is selected.

use super::context::OrbitsContext;
use super::grid::grid;
use super::lattice::draw_orbit_lattice;
use super::params::requested_orbit_index;
use super::reduced_forms::reduced_forms_section;
use super::selected::selected_orbit_panel;
use super::tables::{ORBITS_CSV, orbits_csv, orbits_table};
use crate::diagrams::element_grid::NO_GRID_MESSAGE;
use crate::document::{Block, Export, Layout, Screen, Text, text};
use crate::error::Result;
use crate::input::list_options::ListOptions;
use crate::input::orbits_input::OrbitsInput;
use crate::input::reader::InputReader;
use crate::input::symbolic_prime::prime_choice_links;
use crate::page::{FollowUp, PrecomputedValues, nothing_to_export};
use crate::query::elements::order_table::{ORDERS_CSV, orders_csv, paged_orders_table};
use crate::url::{Param, ProblemKind, UrlState};
use crate::views::gap;
use crate::views::solved_page::{Solution, SolveResult};

/// Reads the group and x from the input fields, and computes the orbits.
pub fn solve(reader: &mut InputReader) -> SolveResult {
    Ok(Box::new(OrbitsInput::read(reader)?))
}

impl OrbitsInput {
    /// Combines the orbits with the selection and the list options in the URL. If `is_exported` is
    /// set, the output is for a file or for paper, so lists are not split into pages.
    fn context<'a>(&'a self, url: &'a UrlState, is_exported: bool) -> Result<OrbitsContext<'a>> {
        let x = self.x.as_ref();
        let options = ListOptions {
            url,
            symbolic_prime_value: self.parsed.presentation.prime.as_ref(),
            is_exported,
        };
        let selected = match x {
            Some(x) => Some(self.orbits.containing(x, &self.parsed.budget)?),
            None => requested_orbit_index(options).and_then(|index| self.orbits.get(&index)),
        };
        Ok(OrbitsContext {
            formatter: &self.parsed.formatter,
            budget: &self.parsed.budget,
            orbits: &self.orbits,
            selected,
            x,
            options,
        })
    }

    fn fill_screen(context: &OrbitsContext, screen: &mut Screen) -> Result<()> {
        // Extends the “Read as” line, which shows the user how x was understood.
        let reading = screen
            .readings
            .iter_mut()
            .find(|reading| reading.param == Param::X);
        if let Some((reading, orbit)) = reading.zip(context.selected.as_ref()) {
            reading.text += text!(". It lies in orbit {}", context.abbreviated_name(orbit));
        }
        (screen.answer, screen.blocks) = (Some(context.answer()?), blocks(context)?);
        Ok(())
    }
}

fn blocks(context: &OrbitsContext) -> Result<Vec<Block>> {
    let mut diagram = draw_orbit_lattice(context);
    diagram.push(Block::Export(Export::SVG));
    let mut table = vec![Block::Text(text!(
        "An automorphism of $G$ is a bijection $φ$ from $G$ to $G$ that preserves the group \
         operation. The orbit of an element $x$ is the set of its images $φ(x)$ under all \
         automorphisms. Each element lies in exactly one orbit."
    ))];
    table.extend(orbits_table(context)?);
    let overview = vec![Block::stack(diagram), Block::stack(table)];
    let (grid, mut selection) = (grid(context)?, selected_orbit_panel(context));
    // In a group such as ℤₚ × ℤₚ, with the letter p for any prime, the elements cannot be listed.
    if context.formatter.has_symbolic_prime() {
        selection.push(Block::Hint(text!(
            "Choose a number for $p$ to list the elements."
        )));
        selection.push(Block::Links(prime_choice_links(&[])));
    } else if grid.is_empty() {
        selection.push(Block::Note(NO_GRID_MESSAGE.into()));
    }
    let element_panels = [grid, selection]
        .into_iter()
        .filter(|blocks| !blocks.is_empty());
    let title = "The number of elements of each order";
    let mut order_table =
        paged_orders_table(context.formatter, context.orbits, None, context.options)?;
    order_table.push(Block::Export(ORDERS_CSV));
    let mut details = vec![Block::Details(title.into(), order_table)];
    details.extend(reduced_forms_section(context));
    Ok(vec![
        Block::Group(Layout::Card, overview),
        Block::Group(Layout::Card, element_panels.map(Block::stack).collect()),
        Block::card(details),
    ])
}

impl Solution for OrbitsInput {
    fn question_text(&self) -> Option<Text> {
        Some("How many orbits?".into())
    }

    fn show(&self, url: &UrlState, screen: &mut Screen) -> Result<()> {
        Self::fill_screen(&self.context(url, false)?, screen)
    }

    fn show_unpaged(&self, url: &UrlState, screen: &mut Screen) -> Result<()> {
        Self::fill_screen(&self.context(url, true)?, screen)
    }

    /// Returns the extra question that the user asks by filtering the table by order, if any.
    fn follow_ups<'a>(&'a self, url: &'a UrlState) -> Vec<FollowUp<'a>> {
        let Ok(context) = self.context(url, true) else {
            return Vec::new();
        };
        let order_question = context.options.positive_integer(Param::Order).map(|order| {
            let number = self.parsed.formatter.number(&order);
            let question = text!("Find the orbits of the elements of order ${}$.", number);
            FollowUp::new(question, move || orbits_table(&context))
        });
        Vec::from_iter(order_question)
    }

    /// Returns the exports on offer, and the kind of problem that “Set as homework” creates.
    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        if self.parsed.formatter.has_symbolic_prime() {
            return (vec![Export::LATEX, Export::ANSWER], None);
        }
        (
            vec![Export::LATEX, Export::GAP, Export::ANSWER],
            Some(if self.x.is_some() {
                ProblemKind::Orbit
            } else {
                ProblemKind::Orbits
            }),
        )
    }

    /// Keeps the computed orbits, so that a practice problem on the same input can reuse them.
    fn into_precomputed(self: Box<Self>) -> PrecomputedValues {
        PrecomputedValues::new(*self)
    }

    fn export(&self, export: &Export, url: &UrlState) -> Result<String> {
        match export {
            _ if *export == Export::ANSWER => self.context(url, true)?.answer_text(),
            // A script that checks the count in the computer algebra system GAP.
            _ if *export == Export::GAP => gap::orbit_count_script(&self.parsed, &self.orbits),
            _ if export.label == ORBITS_CSV.label => orbits_csv(&self.context(url, true)?),
            _ if *export == ORDERS_CSV => orders_csv(&self.parsed.formatter, &self.orbits),
            _ => Err(nothing_to_export()),
        }
    }
}
