//! What a group's text says beyond the group itself, and an element's text may lean on.

#[derive(Clone, Debug, Default)]
pub struct Naming {
    /// The coordinates whose generators have names, ascending, with those names.
    pub generators: Vec<(usize, String)>,
    /// Whether the text was a presentation, or a product of them, and so is shown in its names.
    pub is_presentation: bool,
    /// Whether its relations were written as products, so that 1 is the identity.
    pub is_multiplicative: bool,
    /// The places of the relations that held before the last slash. A coset need not name them.
    pub inherited: Vec<usize>,
}
