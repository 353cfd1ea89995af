//! What the two WebAssembly binaries need from the crate. Nothing here is promised to other users.

mod address;
pub mod examples;
mod export;
pub mod library;
mod navigation;
mod practice;
mod question;
mod screen;
mod session;
pub mod sharing;
mod speed;

pub use address::{Address, View};
pub use navigation::{Action, History, State};
pub use practice::DEFAULT_SEED;
pub use screen::{Exercise, Fault, Reading, Reply, Request, Screen, Shown};
pub use session::{Host, STEPS_AT_ONCE, Session};

pub use crate::explain::link::{Changes, Key, Link};
pub use crate::explain::{figure, model, rich};
pub use crate::limits::grouped;
pub use crate::practice::{Entry, Feedback, Task};
