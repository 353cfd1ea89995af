//! Column erasing, step by step: the split, a table for each prime, and the recombination.

mod aside;
mod boxes;
mod ends;
mod headings;
mod schedule;
mod steps;
mod table;

pub use headings::{column_heading, column_name, coordinate, row_headings};
pub use schedule::Erasing;
