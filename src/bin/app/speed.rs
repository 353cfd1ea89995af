//! The Speed view.

use abelia::api::model::Block;
use yew::prelude::*;

use crate::blocks::{self, paragraph};
use crate::playground::Message;
use crate::shell::{Shell, button};

pub fn view(shell: &Shell, blocks: &[Block], is_racing: bool) -> Html {
    let (families, report) = blocks.split_at(blocks.len().min(1));
    html! {
        <>
            { paragraph("sentence", "Four ways to decide whether two elements are automorphic, timed in your own browser.") }
            <div class="bar tabs">
                { blocks::all(shell, families) }
                { button(if is_racing { "Stop" } else { "Start the race" }, "primary", shell.on(move || Message::Race(!is_racing))) }
            </div>
            { blocks::all(shell, report) }
        </>
    }
}
