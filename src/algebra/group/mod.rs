//! Finitely generated abelian groups, their elements and their invariant factors.
//!
//! A *summand* is one term of a direct sum as the user wrote it, such as ℤ₄ or U(20). The
//! algorithms split each summand into *cyclic factors*. ℤ₄ is a single cyclic factor, but U(20) ≅
//! ℤ₂ × ℤ₄ has two.
//!
//! So an element has two kinds of coordinates. Its *typed coordinates* are the numbers that the
//! user types on the keyboard, one for each summand. Its *factor coordinates* are the ones that the
//! algorithms use, one for each cyclic factor. In ℤ₄ × U(20), the element (3, 7) has two typed
//! coordinates and three factor coordinates.
//!
//! The two kinds are the same for a direct sum of cyclic groups. A subgroup or a quotient keeps the
//! typed coordinates of the direct sum that it comes from, but has cyclic factors of its own. The
//! module `inclusion` converts coordinates for a subgroup. The module `denominator` does so for a
//! quotient G/H, and is named after H, the part below the slash.
//!
//! `CoordinatePrecision` says whether factor coordinates must be exact, or may be multiplied by
//! units, which avoids discrete logarithms in U(n). `LinearCombinationSample`, in the module
//! `sample`, lists the first few elements of a group that may be too large to list in full.

mod definition;
mod denominator;
mod direct_sum;
mod element;
mod inclusion;
pub mod invariants;
mod naming;
mod sample;
mod summand;
pub mod sylow;
pub mod units;

pub use definition::Group;
pub use direct_sum::{CoordinatePrecision, DirectSum, negative_order_error, wrong_length_error};
pub use element::Element;
pub use inclusion::Basis;
pub use invariants::InvariantFactors;
pub use naming::GeneratorNaming;
pub use sample::LinearCombinationSample;
pub use summand::Summand;
