//! The orbit browser: a table, a lattice and a grid that share one selection.

mod grid;
mod lattice;
mod paper;
mod selected;
pub mod tables;

use super::link::{Changes, Key};
use super::model::{Answer, Block, Cell, Format, Layout};
use super::rich::Rich;
use super::writer::{self, Writer, group_order, number};
use crate::algebra::arith::Integer;
use crate::algebra::orbits::{Orbit, Orbits};
use crate::error::Result;
use crate::limits::grouped;

/// How many colours the orbits take in turn.
const COLOURS: u8 = 12;
/// Up to this rank, a selection goes into the address as an element.
const TYPED_RANK: usize = 64;

/// What the reader has chosen to see.
#[derive(Default)]
pub struct Choices {
    /// The first row of the table of orbits, from 0, and that of the table of orders.
    pub row: Option<Integer>,
    pub orders_row: Integer,
    /// The element order to filter by.
    pub order: Option<Integer>,
    /// The prime whose lattice is shown.
    pub prime: Option<Integer>,
    /// What is wrong with a field's value.
    pub faults: Vec<(Key, String)>,
}

pub struct Browser<'a> {
    pub writer: &'a Writer,
    pub orbits: &'a Orbits,
    pub selected: Option<Orbit<'a>>,
    pub choices: Choices,
}

impl Browser<'_> {
    pub fn answer(&self) -> Result<Answer> {
        let count = self.orbits.count();
        let headline = match u64::try_from(&count) {
            Ok(1) => "1 orbit".into(),
            Ok(count) => format!("{} orbits", grouped(count)),
            Err(_) => format!("${}$ orbits", number(&count)),
        };
        let counted = |number: String, noun: &str| {
            format!("${number}$ {noun}{}", if number == "1" { "" } else { "s" })
        };
        let elements = counted(
            group_order(&self.orbits.group.invariant_factors()?),
            "element",
        );
        let facts = vec![format!(
            "{elements} · {}",
            counted(writer::count(&self.orbits.automorphisms()), "automorphism")
        )];
        Ok(Answer {
            data: count.to_string(),
            headline,
            facts,
        })
    }

    pub fn blocks(&self) -> Result<Vec<Block>> {
        let stack = |blocks| Block::Group(Layout::Stack, blocks);
        let mut lattice = self.lattice();
        lattice.push(Block::Group(Layout::Bar, vec![Block::Export(Format::Svg)]));
        let members = self
            .grid()?
            .into_iter()
            .chain([self.selection()?])
            .map(stack)
            .collect();
        let mut more = vec![Block::Details(
            "How many elements have each order".into(),
            self.orders_table(),
        )];
        more.extend(self.papers_way());
        Ok(vec![
            Block::Group(
                Layout::Card,
                vec![stack(lattice), stack(self.orbits_table()?)],
            ),
            Block::Group(Layout::Card, members),
            Block::Group(Layout::Card, vec![stack(more)]),
        ])
    }

    /// A letter where the alphabet is long enough, and otherwise the orbit's number.
    pub fn name(&self, orbit: &Orbit) -> Rich {
        let place = orbit.place();
        match u8::try_from(&place)
            .ok()
            .filter(|_| self.orbits.count() <= 26.into())
        {
            Some(place) => char::from(b'A' + place).into(),
            None => super::rich::plain(&number(&(place + 1u8))),
        }
    }

    fn colour(orbit: &Orbit) -> u8 {
        orbit.place() % COLOURS
    }

    fn is_selected(&self, orbit: &Orbit) -> bool {
        self.selected
            .as_ref()
            .is_some_and(|selected| selected.heights == orbit.heights)
    }

    /// The change that selects an orbit.
    fn select(&self, orbit: &Orbit) -> Changes {
        if self.orbits.group.factors().len() <= TYPED_RANK {
            return vec![(Key::X, writer::typed(&orbit.representative()))];
        }
        vec![(Key::Orbit, (orbit.place() + 1u8).to_string())]
    }

    /// An orbit's name in its colour, as a button.
    fn badge(&self, orbit: &Orbit) -> Cell {
        let cell = Cell::from(self.name(orbit)).active(self.is_selected(orbit));
        Cell {
            colour: Some(Self::colour(orbit)),
            changes: self.select(orbit),
            ..cell
        }
    }
}
