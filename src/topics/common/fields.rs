//! Reading the fields of a question, with a note on how each was read.

use super::facts;
use super::writer::Writer;
use crate::algebra::arith::bits;
use crate::algebra::arith::budget::Budget;
use crate::algebra::group::{Element, Group};
use crate::algebra::quotient;
use crate::document::{Address, Fault, Key, Link, OtherReading, Reading, Text, text};
use crate::error::{Doubt, Error};
use crate::notation::{Doubted, Given, Presentation};
use crate::topics::topic::{Context, Field};

pub const GROUP: Field = Field {
    key: Key::G,
    label: "Group",
    placeholder: "Z4 x Z6",
};

pub const ELEMENT_X: Field = Field {
    key: Key::X,
    label: "Element x",
    placeholder: "",
};

pub const ELEMENT_Y: Field = Field {
    key: Key::Y,
    label: "Element y",
    ..ELEMENT_X
};

/// Each link holds a whole text, so a long one gets only so many bytes of them.
const LINKED_BYTES: usize = 1_000_000;

/// The group of a question, and what the question may spend.
pub struct Setup {
    pub read: Presentation,
    pub writer: Writer,
    pub budget: Budget,
}

/// The fields of an address, while they are being read in turn.
pub struct Fields<'a> {
    address: &'a Address,
    context: Context<'a>,
    pub readings: Vec<Reading>,
}

impl<'a> Fields<'a> {
    pub fn new(address: &'a Address, context: Context<'a>) -> Self {
        Self {
            address,
            context,
            readings: Vec::new(),
        }
    }

    pub fn group(&mut self) -> Result<Setup, Fault> {
        let (typed, runtime) = (self.address.get(Key::G), self.context.runtime);
        if typed.trim().is_empty() {
            let fault = Error::syntax("Type a group, such as Z4 x Z6.").into();
            return Err(Fault {
                is_remark: true,
                ..fault
            });
        }
        runtime.progress("Reading the group");
        if runtime.is_on_main_thread() && self.address.only(&[Key::G, Key::X, Key::Y]).size() > 4000
        {
            return Err(too_large_here().into());
        }
        let budget = Budget::default();
        let read = Presentation::read(typed, &budget)
            .map_err(|error| Fault::new(Key::G, typed, &error))?;
        runtime.progress("Finding the answer");
        let orders = read.group.factors();
        if runtime.is_on_main_thread()
            && (orders.len() > 100 || orders.iter().any(|own| bits(own) > 64))
        {
            return Err(too_large_here().into());
        }
        let writer = Writer::new(&read);
        let mut text = Text::from(writer.presentation(&read));
        if !read.is_quotient {
            text += text!(", {}", facts::of_order(&quotient::normal_form(orders)?));
        }
        self.note(Key::G, text, read.doubts());
        Ok(Setup {
            read,
            writer,
            budget,
        })
    }

    /// The group that the whole text names, which the view calls G.
    pub fn whole(&mut self) -> Result<(Setup, Group), Fault> {
        let setup = self.group()?;
        self.call_quotient(&setup, "G");
        let group = setup.read.whole(&setup.budget)?.into_owned();
        Ok((setup, group))
    }

    /// Says what the view calls a group that was typed as a quotient.
    pub fn call_quotient(&mut self, setup: &Setup, name: &str) {
        if setup.read.is_quotient {
            self.readings[0].text += text!(", called ${}$", name);
        }
    }

    /// The element of a group in a field, unless that is empty. The group is the whole text's.
    pub fn element(
        &mut self,
        key: Key,
        setup: &Setup,
        group: &Group,
    ) -> Result<Option<Element>, Fault> {
        let Some(read) = self.read(key, setup, Presentation::read_element)? else {
            return Ok(None);
        };
        let mut text = Text::from(setup.writer.member(&read.value));
        let x = group.coset_of(read.value, &setup.budget)?;
        let order = quotient::element_order(group, &x, &setup.budget)?;
        text += text!(", {}", facts::of_element_order(order.as_ref()));
        if setup.read.is_quotient {
            text += text!(" in $G$");
        }
        self.note(key, text, &read.doubts);
        Ok(Some(x))
    }

    /// The element, list or subgroup in a field, unless that is empty.
    pub fn given(&mut self, key: Key, setup: &Setup) -> Result<Option<Doubted<Given>>, Fault> {
        self.read(key, setup, Presentation::read_given)
    }

    fn read<T>(
        &self,
        key: Key,
        setup: &Setup,
        rule: fn(&Presentation, &str, &Budget) -> Result<T, Error>,
    ) -> Result<Option<T>, Fault> {
        let typed = self.address.get(key);
        if typed.trim().is_empty() {
            return Ok(None);
        }
        rule(&setup.read, typed, &setup.budget)
            .map(Some)
            .map_err(|error| Fault::new(key, typed, &error))
    }

    /// Says how a field was read.
    pub fn note(&mut self, key: Key, text: Text, doubts: &[Doubt]) {
        let typed = self.address.get(key);
        let doubts = doubts.iter().take(1 + LINKED_BYTES / typed.len().max(1));
        self.readings.push(Reading {
            key,
            text,
            link: None,
            doubts: doubts
                .map(|doubt| OtherReading::new(key, typed, doubt))
                .collect(),
        });
    }

    /// Adds a link to the orbit of the element that was read last.
    pub fn link_to_orbit(&mut self, group: &Group) {
        if let Some(reading) = self.readings.last_mut().filter(|_| group.is_finite()) {
            let typed = self.address.get(reading.key);
            let changes = [(Key::VIEW, "orbits"), (Key::X, typed)];
            reading.link = (typed.len() < 10_000).then(|| Link::new("Its orbit", &changes));
        }
    }
}

fn too_large_here() -> Error {
    Error::limit(
        "This page may not run a background worker, so it keeps to a limit of 100 factors of 19 \
         digits and 4,000 characters.",
    )
}
