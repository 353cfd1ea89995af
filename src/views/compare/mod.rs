//! The Compare view, which decides whether two elements, two subgroups or two lists of elements
//! are *automorphic*, that is, whether some automorphism of the group takes one to the other.

mod exponent_table;
mod mismatch;
pub mod page;
mod side_by_side;
mod subgroups_or_lists;
