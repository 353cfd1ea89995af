//! The Subgroups view, which counts, draws and lists the subgroups of a group G, and describes a
//! selected subgroup H.
//!
//! The type of a subgroup is its isomorphism class. `gap` writes a script that checks the results
//! in the computer algebra system GAP.

mod context;
mod filter;
mod gap;
mod lattice;
mod list;
pub mod page;
mod selected;
mod subgroup_diagram;
mod tables;
mod type_diagram;
