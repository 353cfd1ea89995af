//! What the export buttons give.

use super::question::Subject;
use super::screen::Fault;
use super::session::browser;
use super::{Address, Screen, Session, View};
use crate::error::Error;
use crate::explain::export::{gap, latex, svg};
use crate::explain::figure::Figure;
use crate::explain::link::Key;
use crate::explain::model::{Block, Format};
use crate::limits;

impl Session {
    pub(super) fn export(&mut self, address: &Address, format: Format) -> Result<String, Fault> {
        if matches!(format, Format::Problems | Format::AnswerKey) {
            return Ok(latex::document(
                &self.sheet(address, format == Format::AnswerKey)?,
            ));
        }
        let mut address = if address.view() == View::Practice {
            super::practice::posed(address)?.1
        } else {
            address.clone()
        };
        address.set(Key::Reveal, "1");
        if format == Format::Latex {
            return Ok(latex::document(&self.solution(&address)?));
        }
        let question = self
            .current(&address)
            .question
            .as_ref()
            .map_err(Fault::clone)?;
        let group = &question.read.group;
        let nothing = || Error::unsupported("There is nothing of this kind to export here.");
        Ok(match (format, &question.subject) {
            (Format::Answer, Subject::Quotient { factors, .. }) => factors.to_string(),
            (Format::Answer, Subject::Orbits { orbits, .. }) => orbits.count().to_string(),
            (Format::Answer, Subject::Compare { phi: Some(phi), .. }) => phi
                .images()?
                .iter()
                .zip(1..)
                .map(|(image, j)| format!("e{j} -> {image}\n"))
                .collect(),
            (
                Format::Gap,
                Subject::Quotient {
                    generators,
                    factors,
                    ..
                },
            ) => gap::quotient(group, generators, factors)?,
            (Format::Gap, Subject::Compare { pair: [x, y], .. }) => {
                gap::verdict(group, [x, y], group.are_automorphic(x, y)?)?
            }
            (Format::Gap, Subject::Orbits { orbits, .. }) => {
                gap::orbit_count(group, &orbits.count())?
            }
            (Format::OrbitsCsv, Subject::Orbits { orbits, .. }) => {
                browser(question, orbits, None, &address)?.orbits_csv()?
            }
            (Format::OrdersCsv, Subject::Orbits { orbits, .. }) => {
                browser(question, orbits, None, &address)?.orders_csv()?
            }
            (Format::Svg, _) => picture(&self.screen(&address)).ok_or_else(nothing)?,
            _ => return Err(nothing().into()),
        })
    }

    /// The question, its answer and its whole working.
    pub(super) fn solution(&mut self, address: &Address) -> Result<Vec<Block>, Fault> {
        let mut screen = Screen::default();
        self.fill(address, &mut screen)?;
        let mut blocks = Vec::new();
        for reading in screen.readings {
            let name = if reading.key == Key::G {
                "The group"
            } else {
                "The element"
            };
            let letter = if reading.key == Key::G {
                String::new()
            } else {
                format!(" ${}$", reading.key.name())
            };
            blocks.push(Block::Text(format!(
                "{name}{letter} is {}.",
                reading.text.trim_start_matches("Read as ")
            )));
        }
        if let Some(answer) = screen.answer {
            blocks.push(Block::Formula(answer.headline));
            blocks.extend(answer.facts.into_iter().map(Block::Note));
        }
        blocks.append(&mut screen.blocks);
        if let Some((_, tab, working)) = self.current(address).working(address) {
            let working = working.as_ref().map_err(Error::clone)?;
            limits::EXPORTED_STEPS.check(working.len())?;
            blocks.push(Block::Heading(tab.1.into()));
            for index in 0..working.len() {
                blocks.extend(latex::step_blocks(
                    working.step(index, None),
                    (working.len() > 1).then_some(index + 1),
                ));
            }
        }
        Ok(blocks)
    }
}

/// The figures on a screen as one SVG, if it has any.
fn picture(screen: &Screen) -> Option<String> {
    let panels = screen
        .working
        .iter()
        .flat_map(|shown| &shown.steps)
        .flat_map(|step| &step.panels);
    let mut figures = Vec::new();
    panels
        .map(|panel| &panel.blocks)
        .chain([&screen.blocks])
        .for_each(|blocks| gather(blocks, &mut figures));
    (!figures.is_empty()).then(|| svg::document(&figures))
}

fn gather<'a>(blocks: &'a [Block], figures: &mut Vec<&'a Figure>) {
    for block in blocks {
        match block {
            Block::Figure(figure) => figures.push(figure),
            Block::Group(_, inner) => gather(inner, figures),
            _ => {}
        }
    }
}
