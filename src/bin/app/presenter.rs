//! Presenter mode: the list of prepared examples, and the bar that stands in for the header.

use abelia::api::{Action, Address, Key, Link};
use yew::prelude::*;

use crate::dialog::Modal;
use crate::shell::{Shell, button};

pub fn slides(shell: &Shell) -> Html {
    let is_prepared = shell.address.has(Key::Slide);
    let slide = |(place, slide): (usize, Address)| {
        let typed: Vec<_> = slide
            .view()
            .fields()
            .iter()
            .map(|&key| slide.get(key).chars().take(60).collect::<String>())
            .collect();
        html! {
            <li>
                <div class="bar tabs">
                    <span>{ slide.view().title() }{ ": " }<code>{ typed.join("   ") }</code></span>
                    if is_prepared {
                        { button("Remove", "quiet", shell.act(Action::RemoveSlide(place))) }
                    }
                </div>
            </li>
        }
    };
    html! {
        <Modal shell={shell.clone()} title="Present">
            <p>{ "A clicker, Page Down or the right arrow goes through each working and on to the next example. Each answer waits for its last step." }</p>
            <ol>{ for shell.address.slides().into_iter().enumerate().map(slide) }</ol>
            <p class="note">{ "To prepare your own list, type each example and add it here. The list is kept in the address, so a bookmark saves it." }</p>
            <div class="bar">
                { button("Start presenting", "primary", shell.act(Action::Present(0))) }
                { button("Add the example on screen", "", shell.act(Action::AddSlide)) }
            </div>
        </Modal>
    }
}

pub fn bar(shell: &Shell) -> Html {
    let count = shell.address.slides().len();
    let place = shell
        .address
        .index(Key::Present)
        .unwrap_or(0)
        .min(count - 1);
    html! {
        <header>
            <h1>{ format!("Example {} of {count}", place + 1) }</h1>
            <div class="bar">
                { button("Previous example", "quiet", shell.act(Action::Present(place.saturating_sub(1)))) }
                { button("Next example", "quiet", shell.act(Action::Present(place + 1))) }
                { shell.button(&Link::new("Stop presenting", &[(Key::Present, "")])) }
            </div>
        </header>
    }
}
