//! The engine's blocks, as HTML.

use abelia::api::model::{Block, Layout};
use abelia::api::{Action, Key};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::playground::Message;
use crate::shell::Shell;
use crate::text::rich;
use crate::{exports, figure, table};

pub fn all(shell: &Shell, blocks: &[Block]) -> Html {
    blocks.iter().map(|own| block(shell, own)).collect()
}

fn block(shell: &Shell, block: &Block) -> Html {
    match block {
        Block::Heading(text) => html! { <h2>{ rich(text) }</h2> },
        Block::Text(text) => paragraph("", text),
        Block::Note(text) => paragraph("note", text),
        Block::Formula(text) => paragraph("formula", text),
        Block::Table(own) => table::table(shell, own),
        Block::Figure(own) => figure::figure(shell, own),
        Block::Links(links) if links.iter().any(|link| link.is_current) => shell.choices(links),
        Block::Links(links) => {
            html! { <div class="bar actions">{ for links.iter().filter(|link| shell.offers(link)).map(|link| shell.button(link)) }</div> }
        }
        Block::Field(key, label, fault) => field(shell, *key, label, fault.as_ref()),
        Block::Export(format) => exports::button(shell, *format),
        Block::Details(title, inner) => details(title, all(shell, inner)),
        Block::Group(layout, inner) => {
            let class = match layout {
                Layout::Stack => "stack",
                Layout::Card => "card columns",
                Layout::Bar => "bar",
            };
            html! { <div {class}>{ all(shell, inner) }</div> }
        }
    }
}

pub fn paragraph(class: &'static str, text: &str) -> Html {
    html! { <p {class}>{ rich(text) }</p> }
}

pub fn details(title: &str, inner: Html) -> Html {
    html! { <details><summary>{ rich(title) }</summary><div class="stack">{ inner }</div></details> }
}

/// A small field that sets a key as one types.
pub fn field(shell: &Shell, key: Key, label: &str, fault: Option<&String>) -> Html {
    let oninput = shell.send.reform(move |event: InputEvent| {
        Message::Act(Action::Type(key, event.target_unchecked_into::<HtmlInputElement>().value()))
    });
    html! {
        <div class="small-field">
            <label>
                { label.to_owned() }
                <input value={shell.address.get(key).to_owned()} {oninput} autocomplete="off" aria-invalid={fault.map(|_| "true")} />
            </label>
            if let Some(fault) = fault {
                <span class="fault" role="alert">{ fault }</span>
            }
        </div>
    }
}
