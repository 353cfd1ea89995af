//! Tests how the page keeps its state in the URL, how the user navigates, and how a student's work
//! is saved. It also fuzzes the engine, which computes everything that the page displays.

#[path = "../common/mod.rs"]
mod common;

mod fuzz;
mod navigation;
mod saved_work;
mod tour;
mod url_state;
