//! How the reader writes groups, as far as the text shows. Answers are written the same way.

/// The letter for a finite cyclic group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CyclicLetter {
    Z,
    C,
}

/// The sign between factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProductSign {
    Times,
    Plus,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub letter: Option<CyclicLetter>,
    pub sign: Option<ProductSign>,
}
