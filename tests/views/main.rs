//! Tests what each view (one of the page's tools) shows and exports.

#[path = "../common/mod.rs"]
mod common;

mod compare_steps;
mod explanations;
mod exports;
mod figures;
mod group;
mod help;
mod maps;
mod orbits;
mod quotient_groups;
/// The group relations that are displayed in step-by-step solutions.
mod step_relations;
mod steps;
mod subgroups;
/// Answers in terms of the letter p, which stands for any prime.
mod symbolic_prime;
mod wording;
