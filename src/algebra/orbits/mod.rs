//! The orbits of a finite group under its automorphisms, found directly and with no enumeration.

mod ascending;
pub mod by_order;
pub mod count;
pub mod lattice;
mod list;
mod members;
pub mod reduced_forms;
pub mod sylow;

pub use list::{Orbit, Orbits, count_elements_of_order, of};
