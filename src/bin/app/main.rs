//! The page. It holds the address, asks the engine for a screen, and draws what comes back.

mod about;
mod blocks;
mod client;
mod dialog;
mod exports;
mod fields;
mod figure;
mod frame;
mod host;
mod keys;
mod player;
mod playground;
mod presenter;
mod results;
mod share;
mod shell;
mod speed;
mod table;
mod task;
mod text;
mod worker;

use abelia::api::{Action, Address};
use playground::{Message, Playground, Props};
use wasm_bindgen::prelude::*;
use yew::AppHandle;

/// A playground on a page.
#[wasm_bindgen]
pub struct Mounted(AppHandle<Playground>);

#[wasm_bindgen]
impl Mounted {
    /// Draws the playground into `root`, at an address.
    #[wasm_bindgen(constructor)]
    pub fn new(root: web_sys::Element, host: host::Host, address: &str) -> Self {
        Self(
            yew::Renderer::with_root_and_props(
                root,
                Props {
                    host,
                    address: Address::parse(address),
                },
            )
            .render(),
        )
    }

    /// Goes to an address that came from outside.
    pub fn open(&self, address: &str) {
        self.0
            .send_message(Message::Act(Action::Open(Address::parse(address))));
    }

    /// Removes it, and ends its worker.
    pub fn destroy(self) {
        self.0.destroy();
    }
}

fn main() {}
