//! An element, in the reader's coordinates.

use std::fmt;

use crate::algebra::arith::Integer;

/// An element of a [`Group`](crate::Group), reduced, with one coordinate for each summand as typed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element(pub(super) Vec<Integer>);

impl Element {
    /// The coordinates. That of a U(n) is a residue.
    pub fn coordinates(&self) -> &[Integer] {
        &self.0
    }
}

impl fmt::Display for Element {
    /// Text that [`Group::parse_element`](crate::Group::parse_element) reads back.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates: Vec<_> = self.0.iter().map(Integer::to_string).collect();
        write!(out, "({})", coordinates.join(", "))
    }
}
