//! Presenter mode: the list of prepared examples, and the bar that stands in for the header.

use abelia::document::{Address, Key, Link};
use abelia::session::Action;
use abelia::topics::Field;
use yew::prelude::*;

use crate::dialog::Modal;
use crate::shell::{Shell, button};

/// How many characters of each field the list shows.
const QUOTED: usize = 60;

const HOW_TO_PRESENT: &str = "A clicker, Page Down or the right arrow goes through each working \
    and on to the next example. Each answer waits for its last step.";
const HOW_TO_PREPARE: &str = "To prepare your own list, type each example and add it here. The \
    list is kept in the address, so a bookmark saves it.";

pub fn slides(shell: &Shell) -> Html {
    let slides = shell.address.slides();
    let items = slides.iter().enumerate();
    html! {
        <Modal shell={shell.clone()} title="Present">
            <p>{ HOW_TO_PRESENT }</p>
            <ol>{ for items.map(|(place, slide)| item(shell, place, slide)) }</ol>
            <p class="note">{ HOW_TO_PREPARE }</p>
            <div class="bar">
                { button("Start presenting", "primary", shell.act(Action::Present(0))) }
                { button("Add the example on screen", "", shell.act(Action::AddSlide)) }
            </div>
        </Modal>
    }
}

fn item(shell: &Shell, place: usize, slide: &Address) -> Html {
    let topic = slide.topic();
    let quote = |field: &Field| slide.get(field.key).chars().take(QUOTED).collect();
    let typed: Vec<String> = topic.fields.iter().map(quote).collect();
    html! {
        <li>
            <div class="bar tabs">
                <span>{ topic.title }{ ": " }<code>{ typed.join("   ") }</code></span>
                if shell.address.has(Key::SLIDE) {
                    { button("Remove", "quiet", shell.act(Action::RemoveSlide(place))) }
                }
            </div>
        </li>
    }
}

pub fn bar(shell: &Shell) -> Html {
    let count = shell.address.slides().len();
    let asked = shell.address.index(Key::PRESENT).unwrap_or(0);
    let place = asked.min(count - 1);
    let go = |place| shell.act(Action::Present(place));
    html! {
        <header>
            <h1>{ format!("Example {} of {count}", place + 1) }</h1>
            <div class="bar">
                { button("Previous example", "quiet", go(place.saturating_sub(1))) }
                { button("Next example", "quiet", go(place + 1)) }
                { shell.button(&Link::new("Stop presenting", &[(Key::PRESENT, "")])) }
            </div>
        </header>
    }
}
