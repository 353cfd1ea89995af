//! How the reader's actions change the address.

use super::keys;
use super::navigation::is_on_slides;
use crate::document::{Address, Changes, Key};
use crate::topics::Lasts;

#[derive(Clone, Debug)]
pub enum Action {
    /// The address has changed from outside.
    Open(Address),
    Type(Key, String),
    Follow(Changes),
    /// Goes to a step, from 0.
    Step(usize),
    /// A move in an exercise.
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

impl State {
    pub fn new(address: Address) -> Self {
        let is_x_picked = !address.has(Key::X);
        let address = address.with_example();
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
            Action::Type(key, text) => next.type_in(key, text, self.typing == Some(key)),
            Action::Follow(changes) => {
                next.address = self.address.follow(&changes);
                next.is_x_picked |= next.address.get(Key::X) != self.address.get(Key::X);
            }
            Action::Step(index) => {
                next.address = self.address.follow(&[(Key::STEP, (index + 1).to_string())]);
                next.history = History::Replace;
            }
            Action::Move(made) => {
                next.address.push(Key::MOVE, &made);
                next.history = History::Replace;
            }
            Action::Reset => next.address = self.opened.clone(),
            Action::AddSlide => {
                let slide = self.address.filtered(&is_on_slides);
                next.address.push(Key::SLIDE, &slide.to_string());
            }
            Action::RemoveSlide(place) => {
                let mut slides = self.address.slides();
                if place < slides.len() {
                    slides.remove(place);
                }
                next.address.set_slides(&slides);
            }
            Action::Present(place) if place < self.address.slides().len() => next.present(place),
            Action::DropPicked if self.is_x_picked && self.typing == Some(Key::G) => {
                next.address.set(Key::X, "");
                (next.history, next.typing) = (History::Replace, self.typing);
            }
            Action::Present(_) | Action::DropPicked => return self.clone(),
        }
        next
    }

    fn type_in(&mut self, key: Key, text: String, goes_on: bool) {
        if keys::is_typed(key) {
            self.address.forget(Lasts::Typing);
        }
        self.address = self.address.follow(&[(key, text)]);
        self.history = if goes_on {
            History::Replace
        } else {
            History::Push
        };
        self.typing = Some(key);
        self.is_x_picked &= key != Key::X;
    }

    fn present(&mut self, place: usize) {
        let slides = self.address.slides();
        let held = keys::all()
            .iter()
            .map(|own| own.key)
            .filter(|&key| is_on_slides(key));
        let changes: Changes = held
            .map(|key| (key, slides[place].get(key).into()))
            .collect();
        self.address = self.address.follow(&changes);
        self.address.set_slides(&slides);
        self.address.set(Key::PRESENT, &(place + 1).to_string());
        self.is_x_picked = true;
    }
}
