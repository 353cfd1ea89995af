//! The worked steps of column erasing, the method that finds G/⟨x⟩ from a table of exponents for
//! each prime. [`crate::algebra::erasing`] explains it.
//!
//! The first step names the generators and splits the group into its primary components. Each
//! prime's table has a column of two exponents for each cyclic factor. The table is filled in and
//! sorted, and then each column takes a *turn*, in which one of its two exponents is erased. The
//! last step combines the remaining prime powers into invariant factors. `schedule` decides what
//! each step shows, and `dispatch` calls the function that builds it.
//!
//! A table's *base* is its prime, or a number that could not be factored and is treated like one.
//! A column's *position* is the index of its cyclic factor. Several factors ℤ may share one
//! *merged* column.

mod dispatch;
mod drag_handles;
mod first_step;
mod headings;
mod last_step;
mod pair;
mod reasons;
mod relation_matrix;
mod schedule;
mod sentences;
mod stack_diagram;
mod table_step;

pub use headings::{prime_heading_cell, row_headings};
pub use pair::ErasingPair;
pub use schedule::ErasingSteps;
