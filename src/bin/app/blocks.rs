//! The engine's blocks, as HTML.

use abelia::api::model::{Block, Layout};
use abelia::api::{Action, DEFAULT_SEED, Key, View};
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
        Block::Table(own) => html! { <table::TableView send={&shell.send} table={own.clone()} /> },
        Block::Figure(own) => {
            html! { <figure::FigureView send={&shell.send} figure={own.clone()} /> }
        }
        Block::Links(links) if links.iter().any(|link| link.is_current) => shell.choices(links),
        Block::Links(links) => {
            html! { <div class="bar actions">{ for links.iter().filter(|link| shell.offers(link)).map(|link| shell.button(link)) }</div> }
        }
        Block::Field(key, label, fault) => field(shell, *key, label, fault.as_ref()),
        Block::Export(format) => exports::button(shell, *format),
        // A student's moves are printed even when they are folded away.
        Block::Details(title, inner) if shell.address.view() == View::Practice => {
            details(title, all(shell, inner))
        }
        Block::Details(title, inner) => {
            html! { <Disclosure shell={shell.clone()} title={title.clone()} blocks={inner.clone()} /> }
        }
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

#[derive(Properties, PartialEq)]
pub struct DisclosureProps {
    pub shell: Shell,
    pub title: String,
    pub blocks: Vec<Block>,
}

/// Blocks that are drawn only once they are asked for, so that they cost a keystroke nothing.
#[component]
pub fn Disclosure(
    DisclosureProps {
        shell,
        title,
        blocks,
    }: &DisclosureProps,
) -> Html {
    let is_wanted = use_state_eq(|| false);
    let inner = if *is_wanted {
        all(shell, blocks)
    } else {
        Html::default()
    };
    html! {
        <details>
            <summary onclick={move |_| is_wanted.set(true)}>{ rich(title) }</summary>
            <div class="stack">{ inner }</div>
        </details>
    }
}

/// A small field that sets a key as one types.
pub fn field(shell: &Shell, key: Key, label: &str, fault: Option<&String>) -> Html {
    let oninput = shell.send.reform(move |event: InputEvent| {
        Message::Act(Action::Type(
            key,
            event.target_unchecked_into::<HtmlInputElement>().value(),
        ))
    });
    html! {
        <div class="small-field">
            <label>
                { label.to_owned() }
                <input value={shell.address.get(key).to_owned()} placeholder={(key == Key::Seed).then_some(DEFAULT_SEED)}
                    {oninput} autocomplete="off" aria-invalid={fault.map(|_| "true")} />
            </label>
            if let Some(fault) = fault {
                <span class="fault" role="alert">{ fault }</span>
            }
        </div>
    }
}
