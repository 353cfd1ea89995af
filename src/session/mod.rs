//! The logic of the page that needs no browser.
//!
//! [`State`] turns each of the user's actions into a new URL state, which is the set of parameters
//! in the page's URL. [`Session`] turns a URL state into a screen, which is the data to display.
//!
//! `engine` holds the [`Session`], which runs in a web worker. `clicker` handles a presenter's
//! remote control. `memory` keeps earlier states during one visit, and `storage` outlasts a reload.

mod clicker;
pub mod drafts;
mod engine;
mod memory;
mod navigation;
pub mod saved_lists;
pub mod saved_work;
pub mod sharing;
mod slides;
mod state;
mod storage;
pub mod tour;

pub use engine::{Reply, Request, Session};
pub use slides::SlideAction;
pub use state::{Action, HistoryUpdate, State};
pub use storage::Storage;
