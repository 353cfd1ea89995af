//! The ready-made examples that each of the page's tools (its *views*) offers.
//!
//! A URL that gives no input shows the view's first example. Users have saved such URLs, so the
//! first example must not change.

/// A ready-made input that the user can select.
pub struct Example {
    pub title: &'static str,
    /// The text of the view's input fields, in order. Any further fields are empty.
    pub field_texts: &'static [&'static str],
}

impl Example {
    const fn new(title: &'static str, field_texts: &'static [&'static str]) -> Self {
        Self { title, field_texts }
    }
}

pub const GROUP: &[Example] = &[
    Example::new("The order of an element", &["Z4 x Z18", "(1, 6)"]),
    Example::new("The groups of order 200", &["order 200"]),
    Example::new("Units modulo 40", &["U(40)", "3"]),
    Example::new("A cyclic group", &["Z4 x Z9"]),
    Example::new(
        "A group given by its elements",
        &["{1, 9, 11, 19} under multiplication mod 20"],
    ),
    Example::new("A tensor product", &["(Z4 x Z) ⊗ (Z6 x Z10)"]),
    Example::new("Any two primes p and q", &["order p^3 q^2"]),
];

pub const QUOTIENT: &[Example] = &[
    Example::new(
        "Four factors, one prime",
        &["C2 x C4 x C8 x C8", "(2, 1, 2, 4)"],
    ),
    Example::new("A cyclic quotient", &["Z4 x Z8", "(1, 2)"]),
    Example::new("Two primes", &["Z12 x Z18", "(2, 3)"]),
    Example::new("Classify a group", &["Z6 x Z20 x Z45"]),
    Example::new("An infinite group", &["Z x Z", "(4, 6)"]),
    Example::new("Several generators", &["Z^3 / <(2, 4, 6), (1, 1, 1)>"]),
    Example::new(
        "Generators and relations",
        &["<a, b | 3a + 6b = 0, 4b = 0>"],
    ),
    Example::new("The order of a coset", &["(Z4 x Z6) / <(2, 3)>", "(1, 2)"]),
    Example::new("Units modulo 32", &["U(32)", "17"]),
    Example::new("Any prime p", &["Z_p x Z_{p^3}", "(1, p)"]),
    Example::new("A million factors", &["C4^1000000", "(1, …, 1)"]),
];

pub const COMPARE: &[Example] = &[
    Example::new(
        "Same order, different quotients",
        &["Z2 x Z8", "(0, 2)", "(1, 2)"],
    ),
    Example::new("Automorphic elements", &["Z2 x Z8", "(0, 1)", "(1, 3)"]),
    Example::new(
        "Two subgroups",
        &[
            "Z2 x Z4 x Z8",
            "<(1, 0, 0), (0, 2, 2)>",
            "<(1, 0, 2), (0, 2, 0)>",
        ],
    ),
    Example::new(
        "Two lists of elements",
        &["Z2 x Z8", "(1, 0), (0, 1)", "(1, 4), (1, 3)"],
    ),
    Example::new("Two primes", &["Z6 x Z12", "(1, 2)", "(3, 10)"]),
    Example::new("An infinite group", &["Z x Z", "(4, 6)", "(2, 0)"]),
];

pub const ORBITS: &[Example] = &[
    Example::new("Six orbits", &["Z2 x Z8", "(1, 6)"]),
    Example::new("Two primes", &["Z6 x Z12"]),
    Example::new("Three factors", &["Z2 x Z4 x Z16"]),
    Example::new("Units modulo 32", &["U(32)", "7"]),
    Example::new("Any prime p", &["Z_p x Z_{p^3}", "(1, p)"]),
];

pub const SUBGROUPS: &[Example] = &[
    Example::new("Eleven subgroups", &["Z2 x Z8", "<(1, 2)>"]),
    Example::new("A cyclic group", &["Z36"]),
    Example::new("Units modulo 40", &["U(40)", "<3>"]),
    Example::new("An intersection", &["Z4 x Z12", "2G ∩ G[6]"]),
    Example::new("An infinite group", &["Z x Z", "<(2, 3)>"]),
    Example::new("Any prime p", &["Z_{p^2} x Z_{p^3}"]),
    Example::new("A large lattice", &["Z2 x Z4 x Z8 x Z16 x Z32"]),
];

pub const MAPS: &[Example] = &[
    Example::new("Four homomorphisms", &["Z12", "Z8"]),
    Example::new("A kernel and an image", &["Z18", "Z12", "1 -> 8"]),
    Example::new("Are they isomorphic?", &["U(15)", "Z2 x Z4"]),
    Example::new("Automorphisms", &["Z2 x Z4"]),
    Example::new("The squaring map", &["U(20)", "", "x^2"]),
    Example::new(
        "A map given by a formula",
        &["Z x Z", "Z x Z6", "f(a, b) = (2a + b, 3b)"],
    ),
    Example::new("Not a homomorphism", &["Z12", "Z10", "x -> 3x"]),
];
