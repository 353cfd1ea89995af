//! The examples on offer. Each can be done by hand, and a view opens on its first.

use super::View;
use crate::explain::link::{Key, Link};

pub struct Example {
    pub view: View,
    pub title: &'static str,
    /// The group, x and y.
    pub typed: [&'static str; 3],
}

const fn example(view: View, title: &'static str, typed: [&'static str; 3]) -> Example {
    Example { view, title, typed }
}

/// Where a view has many, the later ones wait behind a disclosure.
pub const EXAMPLES: [Example; 18] = [
    example(
        View::Quotient,
        "The paper’s example",
        ["C2 x C4 x C8 x C8", "(2, 1, 2, 4)", ""],
    ),
    example(
        View::Quotient,
        "A cyclic quotient",
        ["Z4 x Z8", "(1, 2)", ""],
    ),
    example(View::Quotient, "Two primes", ["Z12 x Z18", "(2, 3)", ""]),
    example(
        View::Compare,
        "Same order, different quotients",
        ["Z2 x Z8", "(0, 2)", "(1, 2)"],
    ),
    example(
        View::Compare,
        "A hidden automorphism",
        ["Z2 x Z8", "(0, 1)", "(1, 3)"],
    ),
    example(
        View::Compare,
        "Two primes",
        ["Z6 x Z12", "(1, 2)", "(3, 10)"],
    ),
    example(View::Compare, "Factors ℤ", ["Z x Z", "(4, 6)", "(2, 0)"]),
    example(View::Orbits, "Six orbits", ["Z2 x Z8", "(1, 6)", ""]),
    example(View::Orbits, "Two primes", ["Z6 x Z12", "", ""]),
    example(View::Orbits, "Three factors", ["Z2 x Z4 x Z16", "", ""]),
    example(View::Orbits, "Units modulo 32", ["U(32)", "7", ""]),
    example(
        View::Quotient,
        "Classify a group",
        ["Z6 x Z20 x Z45", "", ""],
    ),
    example(View::Quotient, "Factors ℤ", ["Z x Z", "(4, 6)", ""]),
    example(
        View::Quotient,
        "Several generators",
        ["Z^3 / <(2, 4, 6), (1, 1, 1)>", "", ""],
    ),
    example(
        View::Quotient,
        "A presentation",
        ["<a, b | 3a + 6b = 0, 4b = 0>", "", ""],
    ),
    example(
        View::Quotient,
        "The order of a coset",
        ["(Z4 x Z6) / <(2, 3)>", "(1, 2)", ""],
    ),
    example(View::Quotient, "Units modulo n", ["U(32)", "17", ""]),
    example(
        View::Quotient,
        "A million factors",
        ["C4^1000000", "(1, …, 1)", ""],
    ),
];

pub fn of(view: View) -> impl Iterator<Item = &'static Example> {
    EXAMPLES.iter().filter(move |example| example.view == view)
}

impl Example {
    pub fn link(&self) -> Link {
        let [g, x, y] = self.typed;
        Link::new(
            self.title,
            &[
                (Key::View, self.view.name()),
                (Key::G, g),
                (Key::X, x),
                (Key::Y, y),
                (Key::Method, ""),
            ],
        )
    }
}
