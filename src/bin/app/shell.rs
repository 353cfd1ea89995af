//! What every part of the page is given: the address, and a way to be heard.

use abelia::api::{Action, Address, Key, Link};
use yew::prelude::*;

use crate::host::Host;
use crate::playground::Message;
use crate::text::rich;

/// Past so many bytes, an address is not written into each link.
const LONGEST_HREF: usize = 4000;

#[derive(Clone, PartialEq)]
pub struct Shell {
    pub address: Address,
    pub host: Host,
    pub send: Callback<Message>,
}

#[derive(Properties, PartialEq)]
pub struct ShellProps {
    pub shell: Shell,
}

impl Shell {
    pub fn is_embed(&self) -> bool {
        self.address.is_on(Key::Embed)
    }

    /// A listener that sends one message.
    pub fn on<E: 'static>(&self, message: impl Fn() -> Message + 'static) -> Callback<E> {
        self.send.reform(move |_| message())
    }

    pub fn act<E: 'static>(&self, action: Action) -> Callback<E> {
        act(&self.send, action)
    }

    /// Whether a link stays within what this page offers. An embed has no other views.
    pub fn offers(&self, link: &Link) -> bool {
        !self.is_embed()
            || link
                .changes
                .iter()
                .all(|(key, value)| *key != Key::View || value == self.address.view().name())
    }

    pub fn link(&self, link: &Link) -> Html {
        let href = if self.address.size() < LONGEST_HREF {
            format!("#{}", self.address.follow(&link.changes))
        } else {
            "#".into()
        };
        let (send, action) = (self.send.clone(), Action::Follow(link.changes.clone()));
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key()) {
                event.prevent_default();
                send.emit(Message::Act(action.clone()));
            }
        };
        html! { <a {href} {onclick} aria-current={link.is_current.then_some("true")}>{ rich(&link.label) }</a> }
    }

    /// A link that looks and acts like a button.
    pub fn button(&self, link: &Link) -> Html {
        let onclick = self.act(Action::Follow(link.changes.clone()));
        html! { <button type="button" {onclick}>{ rich(&link.label) }</button> }
    }

    /// Choices of which one is in force.
    pub fn choices(&self, links: &[Link]) -> Html {
        let choice = |link: &Link| {
            let onclick = self.act(Action::Follow(link.changes.clone()));
            html! { <button type="button" {onclick} aria-pressed={link.is_current.to_string()}>{ rich(&link.label) }</button> }
        };
        html! { <div class="choices">{ for links.iter().map(choice) }</div> }
    }
}

/// A listener that carries out one action.
pub fn act<E: 'static>(send: &Callback<Message>, action: Action) -> Callback<E> {
    send.reform(move |_| Message::Act(action.clone()))
}

pub fn button(label: &'static str, class: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}
