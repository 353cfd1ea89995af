//! Renders the current page of the guided tour, above the input fields.

use abelia::document::Link;
use abelia::session::tour::{self, PAGES};
use abelia::url::Param;
use yew::prelude::*;

use crate::text::text_with_terms;
use crate::ui_context::UiContext;

pub fn panel(ui: &UiContext, index: usize) -> Html {
    let (page, number) = (&PAGES[index], index + 1);
    let leave = |label| Link::new(label, &[(Param::Tour, "")]);
    let back = match index {
        // A link that changes no URL parameter is shown as disabled.
        0 => Link::new("Go back", &[]),
        _ => tour::link("Go back", index - 1),
    };
    let is_last = number == PAGES.len();
    let forward = if is_last {
        leave("Finish")
    } else {
        tour::link("Continue", index + 1)
    };
    html! {
        <section class="notice tour" aria-label="Guided tour">
            <div class="bar space-between">
                <h2>{ format!("Tour, part {number} of {}: {}", PAGES.len(), page.title) }</h2>
                <div class="bar">
                    { ui.button(&back) }
                    { ui.button(&forward) }
                    { ui.button(&leave("Leave the tour")) }
                </div>
            </div>
            <p aria-live="polite">{ text_with_terms(page.text) }</p>
            if !tour::shows_example(&ui.url, index) {
                <p>
                    { "You have changed the example. " }
                    { ui.link(&tour::link("Go back to the one in the text", index)) }
                </p>
            }
        </section>
    }
}
