//! The orbits of a finite group under its automorphisms: a table, a lattice and a grid that share
//! one selection.

mod browser;
mod choices;
mod exercise;
mod grid;
mod lattice;
mod members;
mod paper;
mod question;
mod selected;
mod tables;

use super::common::fields::{ELEMENT_X, GROUP};
use super::common::solving::Solving;
use super::topic::{Example, Listing, Spot, Topic};

pub const LISTING: Listing = Listing {
    topic: &Topic {
        name: "orbits",
        title: "Orbits",
        spot: Spot::Header,
        is_in_opening: false,
        fields: &[GROUP, ELEMENT_X],
        keys: choices::KEYS,
        telling_methods: &[],
        examples: EXAMPLES,
    },
    open: Some(|address, context| Solving::open(address, context, question::solve)),
    exercises: &[exercise::COUNTS, exercise::COUNT_AND_SIZE],
};

const EXAMPLES: &[Example] = &[
    Example::new("Six orbits", &["Z2 x Z8", "(1, 6)"]),
    Example::new("Two primes", &["Z6 x Z12"]),
    Example::new("Three factors", &["Z2 x Z4 x Z16"]),
    Example::new("Units modulo 32", &["U(32)", "7"]),
    Example::new("Any prime", &["Z_p x Z_{p^3}", "(1, p)"]),
];
