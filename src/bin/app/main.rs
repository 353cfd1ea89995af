//! The web page, written with Yew. All its input is kept in the URL's parameters. It sends them to
//! the *engine* (the code that computes in a web worker), and renders the results that come back.
//! Start reading at `playground.rs`, the root component.

mod blocks;
mod course; // Talks to a learning platform such as Moodle.
mod definitions;
mod dialog;
mod drag_handle;
mod engine_client;
mod exercise;
mod exports;
mod fields;
mod figure;
mod files;
mod host; // The browser services that JavaScript provides.
mod keyboard;
mod layout;
mod menu;
mod message;
mod mounted; // The handle through which JavaScript starts and stops the app.
#[path = "../shared/panics.rs"]
mod panics;
mod player; // Steps through a worked solution.
mod playground;
mod presenter;
mod printing;
mod results;
mod saved_lists;
mod share;
mod sheet_work; // Saves a student's answers to a sheet of problems.
mod slide_list;
mod storage;
mod table;
mod text;
mod tour;
mod typing_help;
mod ui_context;
// The web worker first runs this same wasm file, which holds the engine for the opening view only.
// Sharing code between the page and that engine saves a tenth of the download.
#[path = "../shared/worker.rs"]
mod worker;
mod zoom;

// `worker` calls this as `crate::open_view`.
use abelia::views::open_startup_view as open_view;

/// The app itself is started later from JavaScript, through `mounted`.
fn main() {
    yew::set_custom_panic_hook(Box::new(panics::record));
}
