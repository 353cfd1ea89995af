//! What the fields ask, and its answer.

use super::browser::Browser;
use super::choices::{Choices, ORBIT};
use super::grid::grid;
use super::lattice::lattice;
use super::paper::papers_way;
use super::selected::selection;
use super::tables::{ORBITS_CSV, ORDERS_CSV, orbits_csv, orbits_table, orders_csv, orders_table};
use crate::algebra::group::Element;
use crate::algebra::orbits::{self, Orbits};
use crate::document::{Address, Block, Export, Fault, Key, Layout, Screen, Text, text};
use crate::error::Result;
use crate::topics::common::fields::{Fields, Setup};
use crate::topics::common::gap;
use crate::topics::common::solving::{Solution, Solved, nothing_to_export};

pub struct Partition {
    pub setup: Setup,
    pub orbits: Orbits,
    x: Option<Element>,
}

pub fn solve(fields: &mut Fields) -> Solved {
    Ok(Box::new(Partition::new(fields)?))
}

impl Partition {
    pub fn new(fields: &mut Fields) -> Result<Self, Fault> {
        let setup = fields.group()?;
        let group = setup.read.whole(&setup.budget)?;
        let orbits = orbits::of(&group, &setup.budget).map_err(|error| Fault {
            is_remark: !group.is_finite(),
            ..error.into()
        })?;
        fields.is_element_optional = true;
        let x = fields.element(Key::X, &setup, &group)?;
        Ok(Self { setup, orbits, x })
    }

    fn browser(&self, x: Option<&Element>, address: &Address) -> Result<Browser<'_>> {
        let mut choices = Choices::new(address);
        let selected = match x {
            Some(x) => Some(self.orbits.containing(x, &self.setup.budget)?),
            None => choices
                .orbit
                .as_ref()
                .and_then(|place| self.orbits.get(place)),
        };
        if choices.orbit.is_some() && selected.is_none() {
            choices
                .faults
                .push((ORBIT, "There are not that many orbits."));
        }
        Ok(Browser {
            writer: &self.setup.writer,
            budget: &self.setup.budget,
            orbits: &self.orbits,
            selected,
            choices,
        })
    }
}

fn blocks(browser: &Browser) -> Result<Vec<Block>> {
    let mut diagram = lattice(browser);
    diagram.push(Block::bar(vec![Block::Export(Export::SVG)]));
    let overview = vec![Block::stack(diagram), Block::stack(orbits_table(browser)?)];
    let members = grid(browser)?.into_iter().chain([selection(browser)]);
    let title = "How many elements have each order";
    let mut more = vec![Block::Details(title.into(), orders_table(browser))];
    more.extend(papers_way(browser));
    Ok(vec![
        Block::Group(Layout::Card, overview),
        Block::Group(Layout::Card, members.map(Block::stack).collect()),
        Block::card(more),
    ])
}

impl Solution for Partition {
    fn asked(&self) -> Option<Text> {
        Some("How many orbits?".into())
    }

    fn show(&self, address: &Address, screen: &mut Screen) -> Result<()> {
        let browser = self.browser(self.x.as_ref(), address)?;
        let reading = screen.readings.iter_mut().find(|own| own.key == Key::X);
        if let Some((reading, orbit)) = reading.zip(browser.selected.as_ref()) {
            reading.text += text!(". It lies in orbit {}", browser.name(orbit));
        }
        (screen.answer, screen.blocks) = (Some(browser.answer()?), blocks(&browser)?);
        Ok(())
    }

    fn offers(&self) -> (Vec<Export>, Option<&'static str>) {
        (
            vec![Export::LATEX, Export::GAP, Export::ANSWER],
            Some("orbits"),
        )
    }

    fn export(&self, export: &Export, address: &Address) -> Result<String> {
        match export {
            own if *own == Export::ANSWER => Ok(self.orbits.count().to_string()),
            own if *own == Export::GAP => gap::orbit_count(&self.setup, &self.orbits),
            own if *own == ORBITS_CSV => orbits_csv(&self.browser(None, address)?),
            own if *own == ORDERS_CSV => orders_csv(&self.browser(None, address)?),
            _ => Err(nothing_to_export()),
        }
    }
}
