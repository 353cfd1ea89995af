//! The engine's side of the page: it turns an address into a screen.

use super::question::{COSETS, MOVES, Question, Subject, Tab};
use super::screen::{Fault, Reading, Reply, Request, Screen, Shown};
use super::speed::Race;
use super::{Address, View};
use crate::algebra::arith::{Integer, bits};
use crate::algebra::group::{Element, Group};
use crate::algebra::orbits::Orbits;
use crate::error::{Error, Result};
use crate::explain::Working;
use crate::explain::link::{Key, Link};
use crate::explain::model::Block;
use crate::explain::orbits::{Browser, Choices};
use crate::notation::Presentation;

/// The most steps that are shown at once.
pub const STEPS_AT_ONCE: usize = 100;

/// What the engine needs from the place where it runs.
pub trait Host {
    /// Hears what the engine is about to do.
    fn progress(&self, doing: &str);

    /// Milliseconds from any fixed moment.
    fn now(&self) -> f64;

    /// Whether long work would freeze the page, as it does without a worker.
    fn is_on_main_thread(&self) -> bool;
}

/// A working, or why it cannot be shown.
type Worked = Result<Box<dyn Working>>;

/// The question in hand.
pub(super) struct Current {
    asked: Address,
    readings: Vec<Reading>,
    pub question: std::result::Result<Question, Fault>,
    working: Option<(Tab, Worked)>,
}

pub struct Session {
    pub(super) host: Box<dyn Host>,
    current: Option<Current>,
    race: Option<Race>,
}

impl Session {
    pub fn new(host: impl Host + 'static) -> Self {
        Self {
            host: Box::new(host),
            current: None,
            race: None,
        }
    }

    pub fn reply(&mut self, request: &Request) -> Reply {
        match request {
            Request::Screen(address) => Reply::Screen(Box::new(self.screen(address))),
            Request::Export(address, format) => {
                Reply::Export(self.export(address, *format).map_err(|fault| fault.message))
            }
            Request::Race(address, is_new) => {
                let race = self
                    .race
                    .take()
                    .filter(|_| !is_new)
                    .unwrap_or_else(|| Race::new(address.get(Key::Family)));
                let race = self.race.insert(race);
                let is_over = !race.run_trial(&*self.host);
                Reply::Race(race.blocks(), is_over)
            }
        }
    }

    pub fn screen(&mut self, address: &Address) -> Screen {
        let mut screen = Screen::default();
        let filled = match address.view() {
            View::Practice => self.practice(address, &mut screen),
            View::Speed => {
                screen.blocks = Race::new(address.get(Key::Family)).blocks();
                Ok(())
            }
            _ => self.fill(address, &mut screen),
        };
        match filled {
            Ok(()) => screen,
            Err(fault) => Screen {
                readings: screen.readings,
                fault: Some(fault),
                ..Screen::default()
            },
        }
    }

    /// The question of an address, which is read and answered only if it is new.
    pub(super) fn current(&mut self, address: &Address) -> &mut Current {
        let (asked, host) = (address.question(), &*self.host);
        self.current.take_if(|current| current.asked != asked);
        self.current.get_or_insert_with(|| {
            let mut readings = Vec::new();
            host.progress("Reading the group");
            let admit = |read: &Presentation| {
                host.progress("Finding the answer");
                let is_small = read.group.factors().len() <= 100
                    && read.group.factors().iter().all(|order| bits(order) <= 64);
                (is_small || !host.is_on_main_thread())
                    .then_some(())
                    .ok_or_else(too_large_here)
            };
            let is_too_long = host.is_on_main_thread() && asked.size() > 4000;
            let question = if is_too_long {
                Err(too_large_here().into())
            } else {
                Question::new(address, &mut readings, &admit)
            };
            Current {
                asked,
                readings,
                question,
                working: None,
            }
        })
    }

    pub(super) fn fill(
        &mut self,
        address: &Address,
        screen: &mut Screen,
    ) -> std::result::Result<(), Fault> {
        screen.readings = self.current(address).readings.clone();
        self.host.progress("Preparing the working");
        let current = self.current(address);
        screen.working = current.shown(address);
        let question = current.question.as_ref().map_err(Fault::clone)?;
        let is_at_end = screen
            .working
            .as_ref()
            .is_some_and(|shown| shown.count > 1 && shown.first + shown.steps.len() == shown.count);
        match &question.subject {
            Subject::Unfinished => {
                screen.blocks = vec![Block::Text(
                    "Type two elements, $x$ and $y$, to compare them.".into(),
                )]
            }
            _ if address.hides_answer() && !is_at_end => screen.withheld = Some(question.asked()),
            Subject::Orbits { orbits, x } => {
                let browser = browser(question, orbits, x.as_ref(), address)?;
                if let Some((reading, orbit)) = screen
                    .readings
                    .iter_mut()
                    .find(|reading| reading.key == Key::X)
                    .zip(browser.selected.as_ref())
                {
                    reading.text += &format!(". It lies in orbit {}", browser.name(orbit));
                }
                (screen.answer, screen.blocks) = (Some(browser.answer()?), browser.blocks()?);
            }
            _ => (screen.answer, screen.blocks) = (question.answer.clone(), question.proof.clone()),
        }
        Ok(())
    }
}

fn too_large_here() -> Error {
    Error::limit(
        "This page may not run a background worker, so it keeps to a limit of 100 factors of 19 digits and 4,000 characters.",
    )
}

impl Current {
    /// The tabs on offer, and the chosen one with its working.
    pub fn working(&mut self, address: &Address) -> Option<(Vec<Tab>, Tab, &Worked)> {
        let question = self.question.as_ref().ok()?;
        let mut tabs = question.tabs();
        // That there are moves gives the verdict away, and the map shows the quotient.
        tabs.retain(|tab| {
            !address.hides_answer()
                || ![MOVES, COSETS].contains(tab)
                || tab.0 == address.get(Key::Method)
        });
        let tab = *tabs
            .iter()
            .find(|tab| tab.0 == address.get(Key::Method))
            .or(tabs.first())?;
        self.working.take_if(|kept| kept.0 != tab);
        Some((
            tabs,
            tab,
            &self
                .working
                .get_or_insert_with(|| (tab, question.working(tab)))
                .1,
        ))
    }

    fn shown(&mut self, address: &Address) -> Option<Shown> {
        let (tabs, chosen, working) = self.working(address)?;
        let tabs = tabs
            .iter()
            .map(|tab| Link::new(tab.1, &[(Key::Method, tab.0)]).current(*tab == chosen))
            .collect();
        let excused = |excuse| Shown {
            excuse: Some(excuse),
            ..Shown::default()
        };
        let shown = match working {
            Err(error) => excused(format!("This working cannot be shown. {error}")),
            Ok(_) if chosen == COSETS && address.hides_answer() => {
                excused("The map waits for the answer.".into())
            }
            Ok(working) => {
                let (count, step) = (
                    working.len(),
                    address.index(Key::Step).unwrap_or(0).min(working.len() - 1),
                );
                let (first, length) = if address.is_on(Key::All) {
                    (step - step % STEPS_AT_ONCE, STEPS_AT_ONCE)
                } else {
                    (step, 1)
                };
                let steps = (first..count.min(first + length))
                    .map(|index| working.step(index, address.index(Key::Column)));
                Shown {
                    count,
                    first,
                    steps: steps.collect(),
                    ..Shown::default()
                }
            }
        };
        Some(Shown { tabs, ..shown })
    }
}

/// The orbit browser, as an address sets it.
pub(super) fn browser<'a>(
    question: &'a Question,
    orbits: &'a Orbits,
    x: Option<&Element>,
    address: &Address,
) -> Result<Browser<'a>> {
    let mut faults = Vec::new();
    let integers = Group::new([0])?;
    let mut number = |key: Key| -> Option<Integer> {
        let text = Some(address.get(key).trim()).filter(|text| !text.is_empty())?;
        if let ([letter @ (b'A'..=b'Z' | b'a'..=b'z')], Key::Orbit) = (text.as_bytes(), key) {
            return Some((letter.to_ascii_uppercase() - b'A' + 1).into());
        }
        let number = integers
            .parse_element(text)
            .ok()
            .map(|read| read.coordinates()[0].clone())
            .filter(|number| *number >= Integer::ONE);
        faults.extend(
            number
                .is_none()
                .then(|| (key, "Type a positive whole number.".to_owned())),
        );
        number
    };
    let [orbit, row, orders_row] =
        [Key::Orbit, Key::Row, Key::Orders].map(|key| number(key).map(|number| number - 1u8));
    let (order, prime) = (number(Key::Order), number(Key::Prime));
    let selected = match x {
        Some(x) => Some(orbits.of(x)?),
        None => orbit.as_ref().and_then(|place| orbits.get(place)),
    };
    faults.extend(
        (orbit.is_some() && selected.is_none())
            .then(|| (Key::Orbit, "There are not that many orbits.".into())),
    );
    let choices = Choices {
        row,
        orders_row: orders_row.unwrap_or_default(),
        order,
        prime,
        faults,
    };
    Ok(Browser {
        writer: &question.writer,
        orbits,
        selected,
        choices,
    })
}
