//! One call of a function: its group, and the one budget that all its work draws on.

use std::borrow::Cow;

use abelia::algebra::arith::budget::Budget;
use abelia::{Element, Group, Presentation};

use crate::failure::Outcome;
use crate::input::{Argument, Input};

pub struct Call {
    pub read: Presentation,
    pub budget: Budget,
}

impl Call {
    pub fn new(group: &Argument) -> Outcome<Self> {
        let budget = Budget::default();
        let read = group.read("group", |input| match input {
            Input::Text(text) => Presentation::read(text, &budget),
            orders => Ok(Group::new(orders.numbers()?)?.into()),
        })?;
        Ok(Self { read, budget })
    }

    /// The group that the whole text names.
    pub fn whole(&self) -> Outcome<Cow<'_, Group>> {
        Ok(self.read.whole(&self.budget)?)
    }

    /// An element of the group before the slash.
    pub fn representative(&self, name: &'static str, x: &Argument) -> Outcome<Element> {
        x.read(name, |input| match input {
            Input::Text(text) => Ok(self.read.read_element(text, &self.budget)?.value),
            coordinates => self.read.group().element(coordinates.numbers()?),
        })
    }

    /// An element of the [`whole`](Self::whole) group.
    pub fn element(&self, whole: &Group, name: &'static str, x: &Argument) -> Outcome<Element> {
        Ok(whole.coset_of(self.representative(name, x)?, &self.budget)?)
    }

    /// The generators that the group's text has, and then these.
    pub fn generators(&self, given: Option<Argument>) -> Outcome<Vec<Element>> {
        let (group, mut all) = (self.read.group(), self.read.generators().to_vec());
        let rule = |input: Input| match input {
            Input::Text(text) => {
                let given = self.read.read_given(text, &self.budget)?;
                Ok(given.value.into_generators())
            }
            Input::Rows(rows) => rows.into_iter().map(|row| group.element(row)).collect(),
            Input::Numbers(coordinates) => Ok(vec![group.element(coordinates)?]),
        };
        if let Some(given) = given {
            all.extend(given.read("generators", rule)?);
        }
        Ok(all)
    }
}
