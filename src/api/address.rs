//! The page's whole state, as it stands after the `#`.

use std::fmt;
use std::rc::Rc;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::{Deserialize, Serialize};

use crate::explain::link::Key;

/// What is encoded: all but a few signs that are safe in a link and keep it legible.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'(')
    .remove(b')')
    .remove(b',')
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'/')
    .remove(b':');

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Quotient,
    Compare,
    Orbits,
    Practice,
    Speed,
}

impl View {
    pub const ALL: [Self; 5] = [
        Self::Quotient,
        Self::Compare,
        Self::Orbits,
        Self::Practice,
        Self::Speed,
    ];

    pub fn named(name: &str) -> Self {
        Self::ALL
            .into_iter()
            .find(|view| view.name() == name)
            .unwrap_or(Self::Quotient)
    }

    pub fn name(self) -> &'static str {
        ["quotient", "compare", "orbits", "practice", "speed"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Quotient", "Compare", "Orbits", "Practice", "Speed"][self as usize]
    }

    /// The fields that the view shows.
    pub fn fields(self) -> &'static [Key] {
        match self {
            Self::Quotient | Self::Orbits => &[Key::G, Key::X],
            Self::Compare => &[Key::G, Key::X, Key::Y],
            Self::Practice | Self::Speed => &[],
        }
    }
}

/// Keys with their values, in the keys' own order. `move` and `slide` may repeat.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Address(Vec<(Key, Rc<str>)>);

impl Address {
    /// Reads any text. An unknown key is passed over, and a stray `%` stands for itself.
    pub fn parse(text: &str) -> Self {
        let mut address = Self::default();
        for (name, value) in text
            .trim_start_matches('#')
            .split('&')
            .filter_map(|pair| pair.split_once('='))
        {
            let value = percent_decode_str(value).decode_utf8_lossy();
            match Key::NAMES.iter().find(|known| known.1 == name) {
                Some(&(key @ (Key::Move | Key::Slide), _)) => address.push(key, &value),
                Some(&(key, _)) => address.set(key, &value),
                None => {}
            }
        }
        address
    }

    pub fn all(&self, key: Key) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter(move |pair| pair.0 == key)
            .map(|pair| &*pair.1)
    }

    pub fn has(&self, key: Key) -> bool {
        self.all(key).next().is_some()
    }

    /// A key's value, which is empty if it has none.
    pub fn get(&self, key: Key) -> &str {
        self.all(key).next().unwrap_or_default()
    }

    pub fn is_on(&self, key: Key) -> bool {
        !matches!(self.get(key), "" | "0" | "false")
    }

    /// A value that counts from 1, as an index from 0. One too large to hold is the largest.
    pub fn index(&self, key: Key) -> Option<usize> {
        let digits = Some(self.get(key).trim())
            .filter(|text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()))?;
        Some(digits.parse().unwrap_or(usize::MAX).saturating_sub(1))
    }

    pub fn view(&self) -> View {
        View::named(self.get(Key::View))
    }

    pub fn push(&mut self, key: Key, value: &str) {
        self.0.insert(
            self.0.partition_point(|pair| pair.0 <= key),
            (key, value.into()),
        );
    }

    /// An empty value removes the key. Only `g` stays, since without it the page opens on an example.
    pub fn set(&mut self, key: Key, value: &str) {
        self.remove(&[key]);
        if !value.is_empty() || key == Key::G {
            self.push(key, value);
        }
    }

    pub fn remove(&mut self, keys: &[Key]) {
        self.0.retain(|pair| !keys.contains(&pair.0));
    }

    pub fn without(&self, keys: &[Key]) -> Self {
        Self(
            self.0
                .iter()
                .filter(|pair| !keys.contains(&pair.0))
                .cloned()
                .collect(),
        )
    }

    pub fn only(&self, keys: &[Key]) -> Self {
        Self(
            self.0
                .iter()
                .filter(|pair| keys.contains(&pair.0))
                .cloned()
                .collect(),
        )
    }

    pub fn pairs(&self) -> impl Iterator<Item = (Key, &str)> {
        self.0.iter().map(|pair| (pair.0, &*pair.1))
    }

    /// The bytes in all the values.
    pub fn size(&self) -> usize {
        self.0.iter().map(|pair| pair.1.len()).sum()
    }

    /// The part that the answer depends on.
    pub fn question(&self) -> Self {
        self.only(&[
            Key::View,
            Key::G,
            Key::X,
            Key::Y,
            Key::Kind,
            Key::Level,
            Key::Seed,
            Key::Problem,
        ])
    }

    /// Whether the answer waits for the last step or a click.
    pub fn hides_answer(&self) -> bool {
        (self.get(Key::Answer) == "hidden" || self.has(Key::Present)) && !self.is_on(Key::Reveal)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (key, value)) in self.pairs().enumerate() {
            write!(
                out,
                "{}{}={}",
                if index == 0 { "" } else { "&" },
                key.name(),
                utf8_percent_encode(value, ENCODED)
            )?;
        }
        Ok(())
    }
}
