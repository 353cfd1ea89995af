//! How the reader's actions change the address.

use super::{Address, View, examples};
use crate::explain::link::{Changes, Key};

/// What a slide holds.
const SLIDE: [Key; 5] = [Key::View, Key::G, Key::X, Key::Y, Key::Method];

#[derive(Clone, Debug)]
pub enum Action {
    /// The address has changed from outside.
    Open(Address),
    Type(Key, String),
    Follow(Changes),
    /// Goes to a step, from 0.
    Step(usize),
    /// A move in practice.
    Move(String),
    /// Back to the address that was opened.
    Reset,
    AddSlide,
    RemoveSlide(usize),
    /// Presents the slide at this place, from 0.
    Present(usize),
    /// Clears an x that the page picked and that no longer fits the group.
    DropPicked,
}

/// What an action does to the browser's history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum History {
    Keep,
    Replace,
    Push,
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub address: Address,
    pub history: History,
    opened: Address,
    /// The field that is being typed in. A run of keys is one entry in the history.
    typing: Option<Key>,
    /// Whether x came from an example or a click, and not from the reader's keys.
    is_x_picked: bool,
}

/// The keys whose values mean nothing once this one changes.
fn dependents(key: Key) -> &'static [Key] {
    use Key::{All, Column, Move, Orbit, Order, Orders, Prime, Reveal, Row, Sheet, Step, X};
    match key {
        Key::View => &[
            Step, All, Column, Reveal, Move, Sheet, Orbit, Row, Order, Orders, Prime,
        ],
        Key::G => &[Step, Column, Reveal, Move, Orbit, Row, Order, Orders, Prime],
        Key::X | Key::Y => &[Step, Column, Reveal, Move, Orbit],
        Key::Kind | Key::Level | Key::Seed | Key::Problem => &[Step, Column, Reveal, Move],
        Key::Method => &[Step, Column],
        Key::Step => &[Column],
        Key::Orbit => &[X, Row, Order],
        Key::Order => &[Row],
        _ => &[],
    }
}

impl Address {
    /// The address that a link leads to.
    pub fn follow(&self, changes: &[(Key, String)]) -> Self {
        if let [(Key::View, name)] = changes {
            return self.in_view(View::named(name));
        }
        let mut next = self.clone();
        changes
            .iter()
            .for_each(|(key, _)| next.remove(dependents(*key)));
        changes
            .iter()
            .for_each(|(key, value)| next.set(*key, value));
        next.with_example()
    }

    /// A view that has fields, and no group, opens on its first example.
    fn with_example(mut self) -> Self {
        if let Some(example) = examples::of(self.view())
            .next()
            .filter(|_| !self.has(Key::G))
        {
            for (key, typed) in [Key::G, Key::X, Key::Y].into_iter().zip(example.typed) {
                if !self.has(key) {
                    self.set(key, typed);
                }
            }
        }
        self
    }

    /// The address of another view. What was typed comes along, unless it is an example or homework.
    fn in_view(&self, view: View) -> Self {
        let mut next = self.without(dependents(Key::View)).without(&[
            Key::Method,
            Key::Kind,
            Key::Level,
            Key::Problem,
            Key::Family,
        ]);
        let is_example = examples::of(self.view()).next().is_some_and(|example| {
            example.typed == [Key::G, Key::X, Key::Y].map(|key| self.get(key))
        });
        if is_example || view == View::Practice {
            next.remove(&[Key::G, Key::X, Key::Y]);
        }
        next.set(Key::View, view.name());
        next.with_example()
    }

    /// The slides that are prepared, or else this example and those on offer.
    pub fn slides(&self) -> Vec<Self> {
        if self.has(Key::Slide) {
            return self
                .all(Key::Slide)
                .map(|slide| Self::parse(slide).only(&SLIDE).with_example())
                .collect();
        }
        let offered = examples::of(self.view())
            .take(4)
            .map(|example| Self::default().follow(&example.link().changes));
        let own = self.only(&SLIDE);
        let others: Vec<_> = offered
            .filter(|slide| {
                slide.only(&[Key::G, Key::X, Key::Y]) != own.only(&[Key::G, Key::X, Key::Y])
            })
            .collect();
        [own].into_iter().chain(others).collect()
    }

    fn set_slides(&mut self, slides: &[Self]) {
        self.remove(&[Key::Slide]);
        slides
            .iter()
            .for_each(|slide| self.push(Key::Slide, &slide.to_string()));
    }
}

impl State {
    pub fn new(address: Address) -> Self {
        let (is_x_picked, address) = (!address.has(Key::X), address.with_example());
        Self {
            opened: address.clone(),
            address,
            history: History::Keep,
            typing: None,
            is_x_picked,
        }
    }

    pub fn after(&self, action: Action) -> Self {
        let mut next = Self {
            history: History::Push,
            typing: None,
            ..self.clone()
        };
        match action {
            Action::Open(address) => return Self::new(address),
            Action::Type(key, text) => {
                next.address = self.address.follow(&[(key, text)]);
                if key == Key::X {
                    next.address.remove(&[Key::Row]);
                }
                next.history = if self.typing == Some(key) {
                    History::Replace
                } else {
                    History::Push
                };
                (next.typing, next.is_x_picked) = (Some(key), self.is_x_picked && key != Key::X);
            }
            Action::Follow(changes) => {
                next.address = self.address.follow(&changes);
                next.is_x_picked |= next.address.get(Key::X) != self.address.get(Key::X);
            }
            Action::Step(index) => {
                (next.address, next.history) = (
                    self.address.follow(&[(Key::Step, (index + 1).to_string())]),
                    History::Replace,
                );
            }
            Action::Move(made) => {
                next.address.push(Key::Move, &made);
                next.history = History::Replace;
            }
            Action::Reset => next.address = self.opened.clone(),
            Action::AddSlide => next
                .address
                .push(Key::Slide, &self.address.only(&SLIDE).to_string()),
            Action::RemoveSlide(place) => {
                let slides: Vec<_> = self
                    .address
                    .slides()
                    .into_iter()
                    .enumerate()
                    .filter(|slide| slide.0 != place)
                    .map(|slide| slide.1)
                    .collect();
                next.address.set_slides(&slides);
            }
            Action::Present(place) => {
                let slides = self.address.slides();
                let Some(slide) = slides.get(place) else {
                    return self.clone();
                };
                next.address = self
                    .address
                    .follow(&SLIDE.map(|key| (key, slide.get(key).to_owned())));
                next.address.set_slides(&slides);
                next.address.set(Key::Present, &(place + 1).to_string());
                next.is_x_picked = true;
            }
            Action::DropPicked if self.is_x_picked && self.typing == Some(Key::G) => {
                (next.address, next.history, next.typing) = (
                    self.address.without(&[Key::X]),
                    History::Replace,
                    self.typing,
                );
            }
            Action::DropPicked => return self.clone(),
        }
        next
    }
}
