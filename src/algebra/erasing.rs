//! The column-erasing algorithm, which finds the exponents of a prime p in the quotient G/⟨x⟩.
//!
//! The table has a column for each cyclic factor of G. Its top number f is the valuation (the
//! exponent of p) of x's coordinate. Its bottom number e is the valuation of the factor's order.
//! The columns are sorted by f, and processed from left to right. A column adds its excess e − f,
//! if positive, to every later f. Here its own f includes what earlier columns have added. Then its
//! larger number is erased. The numbers that remain are the exponents of the quotient.

use std::fmt;
use std::ops::{Add, Sub};

/// An exponent of a prime. In an infinite cyclic factor, e is ∞, and so is f if the coordinate is
/// 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exponent(pub(crate) u32);

impl Exponent {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const INFINITE: Self = Self(u32::MAX);

    /// Returns the exponent as a number, or `None` for ∞.
    pub fn finite(self) -> Option<u32> {
        (self != Self::INFINITE).then_some(self.0)
    }
}

impl Add for Exponent {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Exponent {
    type Output = Self;

    /// Subtracts, giving 0 if `other` is at least as large as `self`.
    fn sub(self, other: Self) -> Self {
        if self == Self::INFINITE && self > other {
            self
        } else {
            Self(self.0.saturating_sub(other.0))
        }
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.finite() {
            Some(number) => number.fmt(out),
            None => out.write_str("∞"),
        }
    }
}

/// A column of the column-erasing table, with its initial values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// The index of the cyclic factor that the column describes, counted from 0.
    pub position: usize,
    /// The valuation of the coordinate, at most `e`.
    pub f: Exponent,
    /// The valuation of the factor's order.
    pub e: Exponent,
}

/// One column's turn in the algorithm, in which it adds its excess and has a number erased.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Turn {
    pub column: Column,
    /// The total that earlier columns have added to this column's f.
    pub carry: Exponent,
}

impl Turn {
    /// Returns the top number f after the additions from earlier columns.
    pub fn f_with_carry(&self) -> Exponent {
        self.column.f + self.carry
    }

    /// Returns the amount that this column adds to every later f.
    pub fn excess(&self) -> Exponent {
        self.column.e - self.f_with_carry()
    }

    /// Returns whether the top number is erased. On a tie, the bottom number is erased.
    pub fn erases_top(&self) -> bool {
        self.f_with_carry() > self.column.e
    }

    /// Returns the number that is not erased.
    pub fn kept_exponent(&self) -> Exponent {
        self.f_with_carry().min(self.column.e)
    }
}

/// Sorts columns by f. Ties are kept in the order of the cyclic factors.
pub fn sort(columns: &mut [Column]) {
    columns.sort_unstable_by_key(|column| (column.f, column.position));
}

/// Puts columns back in the order of the cyclic factors.
pub fn sort_by_position(columns: &mut [Column]) {
    columns.sort_unstable_by_key(|column| column.position);
}

/// Runs the algorithm on sorted columns, and yields their turns from left to right.
pub fn turns(sorted: &[Column]) -> impl Iterator<Item = Turn> {
    sorted.iter().scan(Exponent::ZERO, |carry_so_far, &column| {
        let turn = Turn {
            column,
            carry: *carry_so_far,
        };
        *carry_so_far = *carry_so_far + turn.excess();
        Some(turn)
    })
}

/// Returns the exponents of the quotient in ascending order.
pub fn quotient_exponents(mut columns: Vec<Column>) -> Vec<Exponent> {
    sort(&mut columns);
    let mut exponents: Vec<_> = turns(&columns).map(|turn| turn.kept_exponent()).collect();
    exponents.sort_unstable();
    exponents
}
