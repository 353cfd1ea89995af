//! A modal dialog, and text to copy out of one.

use web_sys::{HtmlDialogElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::playground::Message;
use crate::shell::{Shell, button};

#[derive(Properties, PartialEq)]
pub struct ModalProps {
    pub shell: Shell,
    pub title: &'static str,
    pub children: Html,
}

#[component]
pub fn Modal(
    ModalProps {
        shell,
        title,
        children,
    }: &ModalProps,
) -> Html {
    let node = use_node_ref();
    let (opened, closed) = (node.clone(), node.clone());
    use_effect_with((), move |()| {
        _ = opened
            .cast::<HtmlDialogElement>()
            .map(|dialog| dialog.show_modal())
    });
    // Closing it the browser's way gives the focus back to what opened it.
    let close = Callback::from(move |_| {
        _ = closed
            .cast::<HtmlDialogElement>()
            .map(|dialog| dialog.close())
    });
    html! {
        <dialog ref={node} aria-label={*title} onclose={shell.on(|| Message::Open(None))}>
            <div class="stack">
                <div class="bar tabs"><h2>{ *title }</h2>{ button("Close", "", close) }</div>
                { children.clone() }
            </div>
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyProps {
    pub shell: Shell,
    pub label: &'static str,
    pub text: String,
    pub rows: u8,
}

#[component]
pub fn Copyable(
    CopyProps {
        shell,
        label,
        text,
        rows,
    }: &CopyProps,
) -> Html {
    let (node, copied) = (use_node_ref(), use_state(|| None::<(String, bool)>));
    let outcome = copied
        .as_ref()
        .filter(|copied| copied.0 == *text)
        .map(|copied| {
            if copied.1 {
                "Copied"
            } else {
                "Selected: press Ctrl+C"
            }
        });
    let (field, host, own) = (node.clone(), shell.host.clone(), text.clone());
    let onclick = move |_| {
        copied.set(
            field
                .cast::<HtmlTextAreaElement>()
                .map(|field| (own.clone(), host.copy(&field))),
        )
    };
    html! {
        <div class="copyable">
            <div class="bar tabs">
                <b>{ *label }</b>
                <span class="note" role="status">{ outcome.unwrap_or_default() }</span>
                <button type="button" {onclick} aria-label={format!("Copy: {label}")}>{ "Copy" }</button>
            </div>
            <textarea ref={node} readonly=true aria-label={*label} rows={rows.to_string()} value={text.clone()} />
        </div>
    }
}
