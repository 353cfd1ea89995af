//! The page of a topic that has fields, an answer and workings. The topic gives a [`Solution`].

use super::fields::Fields;
use super::working::{Secrecy, Tab, Working};
use crate::document::figure::Figure;
use crate::document::{
    Address, Block, Export, Fault, Key, Layout, Link, Reading, Screen, Shown, Text, latex, svg,
    text,
};
use crate::error::{Error, Result};
use crate::limits;
use crate::topics::topic::{Context, Page};

/// A question with its answer.
pub trait Solution {
    /// The question, to stand in the place of a hidden answer. With none, nothing is held back.
    fn asked(&self) -> Option<Text>;

    /// Puts the answer and what stands beneath it on a screen.
    fn show(&self, address: &Address, screen: &mut Screen) -> Result<()>;

    /// The workings on offer, the usual one first.
    fn tabs(&self) -> Vec<Tab> {
        Vec::new()
    }

    /// The working of one of its tabs.
    fn working(&self, _tab: &str) -> Result<Box<dyn Working>> {
        Err(Error::fault("A tab has no working."))
    }

    /// The exports at the end of the view, and the kind of problem that sets this one as homework.
    fn offers(&self) -> (Vec<Export>, Option<&'static str>) {
        (Vec::new(), None)
    }

    /// The text of an export of its own. LaTeX and SVG are written from the screen.
    fn export(&self, _: &Export, _: &Address) -> Result<String> {
        Err(nothing_to_export())
    }
}

pub type Solved = Result<Box<dyn Solution>, Fault>;

/// A working, or why it cannot be shown.
type Worked = Result<Box<dyn Working>>;

pub struct Solving {
    readings: Vec<Reading>,
    solution: Solved,
    /// Each is worked out once, and so is paid for once.
    workings: Vec<(&'static str, Worked)>,
}

pub fn nothing_to_export() -> Error {
    Error::unsupported("There is nothing of this kind to export here.")
}

impl Solving {
    pub fn open(
        address: &Address,
        context: Context,
        solve: fn(&mut Fields) -> Solved,
    ) -> Box<dyn Page> {
        let mut fields = Fields::new(address, context);
        Box::new(Self {
            solution: solve(&mut fields),
            readings: fields.readings,
            workings: Vec::new(),
        })
    }

    /// The tabs on offer, and the chosen one with its working.
    fn working(&mut self, address: &Address) -> Option<(Vec<Tab>, Tab, &Worked)> {
        let (solution, method) = (self.solution.as_ref().ok()?, address.get(Key::METHOD));
        let mut tabs = solution.tabs();
        tabs.retain(|tab| {
            !address.hides_answer() || tab.secrecy == Secrecy::Open || tab.name == method
        });
        let tab = tabs
            .iter()
            .find(|tab| tab.name == method)
            .or(tabs.first())?
            .clone();
        if self.workings.iter().all(|(name, _)| *name != tab.name) {
            self.workings.push((tab.name, solution.working(tab.name)));
        }
        let (_, working) = self.workings.iter().find(|(name, _)| *name == tab.name)?;
        Some((tabs, tab, working))
    }

    /// The steps on show, and whether they have a picture.
    fn shown(&mut self, address: &Address) -> Option<(Shown, bool)> {
        let (tabs, chosen, working) = self.working(address)?;
        let link = |tab: Tab| {
            Link::new(tab.title, &[(Key::METHOD, tab.name)]).current(tab.name == chosen.name)
        };
        let mut shown = Shown {
            tabs: tabs.into_iter().map(link).collect(),
            ..Shown::default()
        };
        match (working, chosen.secrecy) {
            (Err(error), _) => {
                shown.excuse = Some(format!("This working cannot be shown. {error}"))
            }
            (_, Secrecy::Waits(excuse)) if address.hides_answer() => {
                shown.excuse = Some(excuse.into())
            }
            (Ok(working), _) => {
                shown.count = working.len();
                let (step, count) = shown.position(address)?;
                let length = if address.is_on(Key::ALL) {
                    Shown::AT_ONCE
                } else {
                    1
                };
                shown.first = step - step % length;
                let indices = shown.first..count.min(shown.first + length);
                let column = address.index(Key::COLUMN);
                shown.steps = indices.map(|index| working.step(index, column)).collect();
                shown.export = (!address.is_embed()).then_some(Export::LATEX);
            }
        }
        Some((shown, chosen.has_picture))
    }

    fn fill(&mut self, address: &Address, screen: &mut Screen) -> Result<(), Fault> {
        let (shown, has_picture) = self.shown(address).unzip();
        let solution = self.solution.as_ref().map_err(Fault::clone)?;
        let is_at_end =
            |shown: &Shown| shown.count > 1 && shown.first + shown.steps.len() == shown.count;
        let is_held = address.hides_answer() && !shown.as_ref().is_some_and(is_at_end);
        screen.withheld = solution.asked().filter(|_| is_held);
        if screen.withheld.is_none() {
            solution.show(address, screen)?;
        }
        screen.working = shown;
        if screen.answer.is_some() && !address.is_embed() && !address.has(Key::PRESENT) {
            screen
                .afterwards
                .push(exports(&**solution, has_picture == Some(true)));
        }
        Ok(())
    }

    /// The question, its answer and its whole working.
    fn in_full(&mut self, screen: Screen, address: &Address) -> Result<Vec<Block>> {
        let mut blocks = Vec::new();
        for Reading {
            key, text, doubts, ..
        } in screen.readings
        {
            blocks.push(Block::Text(match key {
                Key::G => text!("The group is {text}.", text),
                _ => text!("The element ${}$ is {text}.", key.name(), text),
            }));
            blocks.extend(
                doubts
                    .into_iter()
                    .map(|doubt| Block::Note(doubt.message.into())),
            );
        }
        if let Some(answer) = screen.answer {
            blocks.push(Block::Formula(answer.headline));
            blocks.extend(answer.facts.into_iter().map(Block::Note));
        }
        blocks.extend(screen.blocks);
        if let Some((_, tab, working)) = self.working(address) {
            let working = working.as_ref().map_err(Error::clone)?;
            limits::EXPORTED_STEPS.check(working.len())?;
            blocks.push(Block::Heading(tab.title));
            for index in 0..working.len() {
                let number = (working.len() > 1).then_some(index + 1);
                blocks.extend(latex::step_blocks(working.step(index, None), number));
            }
        }
        Ok(blocks)
    }
}

impl Page for Solving {
    fn screen(&mut self, address: &Address, context: Context) -> Screen {
        context.runtime.progress("Preparing the working");
        let mut screen = Screen {
            readings: self.readings.clone(),
            ..Screen::default()
        };
        match self.fill(address, &mut screen) {
            Ok(()) => screen,
            Err(fault) => Screen {
                readings: screen.readings,
                fault: Some(fault),
                ..Screen::default()
            },
        }
    }

    fn export(
        &mut self,
        export: &Export,
        address: &Address,
        context: Context,
    ) -> Result<String, Fault> {
        let mut address = address.clone();
        address.set(Key::REVEAL, "1");
        if ![Export::LATEX, Export::SVG].contains(export) {
            let solution = self.solution.as_ref().map_err(Fault::clone)?;
            return Ok(solution.export(export, &address)?);
        }
        match self.screen(&address, context) {
            Screen {
                fault: Some(fault), ..
            } => Err(fault),
            screen if *export == Export::SVG => Ok(picture(&screen).ok_or_else(nothing_to_export)?),
            screen => Ok(latex::document(&self.in_full(screen, &address)?)),
        }
    }
}

/// What can be done with the answer on the screen.
fn exports(solution: &dyn Solution, has_picture: bool) -> Block {
    let (mut offered, kind) = solution.offers();
    offered.retain(|export| has_picture || *export != Export::SVG);
    let mut blocks: Vec<_> = offered.into_iter().map(Block::Export).collect();
    blocks.push(Block::Print);
    if let Some(kind) = kind {
        let changes = [
            (Key::VIEW, "practice"),
            (Key::KIND, kind),
            (Key::METHOD, ""),
        ];
        blocks.push(Block::Link(Link::new("Set as homework", &changes)));
    }
    Block::Group(Layout::Exports, blocks)
}

/// The figures on a screen as one SVG, if it has any.
fn picture(screen: &Screen) -> Option<String> {
    let steps = screen.working.iter().flat_map(|shown| &shown.steps);
    let mut figures = Vec::new();
    for panel in steps.flat_map(|step| &step.panels) {
        gather(&panel.blocks, &mut figures);
    }
    gather(&screen.blocks, &mut figures);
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
