//! Figures and tables that are shared by several views (the page's tools).

pub mod cayley_table;
pub mod element_grid;
pub mod factor_diagram;
pub mod hasse_layout;
pub mod lattice;
pub mod neighbourhood;
