//! A modal dialog, and text to copy out of one.

use web_sys::{HtmlDialogElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::message::Message;
use crate::shell::{Shell, button};

#[derive(Properties, PartialEq)]
pub struct ModalProps {
    pub shell: Shell,
    pub title: &'static str,
    pub children: Html,
}

#[component]
pub fn Modal(props: &ModalProps) -> Html {
    let node = use_node_ref();
    let (opened, closed) = (node.clone(), node.clone());
    use_effect_with((), move |()| {
        if let Some(dialog) = opened.cast::<HtmlDialogElement>() {
            _ = dialog.show_modal();
        }
    });
    // Closing it the browser's way gives the focus back to what opened it.
    let close = Callback::from(move |_| {
        if let Some(dialog) = closed.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    let onclose = props.shell.on(|| Message::Open(None));
    html! {
        <dialog ref={node} aria-label={props.title} {onclose}>
            <div class="stack">
                <div class="bar tabs"><h2>{ props.title }</h2>{ button("Close", "", close) }</div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyProps {
    pub shell: Shell,
    pub label: AttrValue,
    pub text: String,
    pub rows: u8,
}

#[component]
pub fn Copyable(props: &CopyProps) -> Html {
    let node = use_node_ref();
    // The text that the button was last pressed for, and whether that worked.
    let copied = use_state(|| None::<(String, bool)>);
    let outcome = match &*copied {
        Some((text, true)) if *text == props.text => "Copied",
        Some((text, false)) if *text == props.text => "Selected: press Ctrl+C",
        _ => "",
    };
    let (field, host, text) = (node.clone(), props.shell.host.clone(), props.text.clone());
    let onclick = move |_| {
        let field = field.cast::<HtmlTextAreaElement>();
        copied.set(field.map(|field| (text.clone(), host.copy(&field))));
    };
    html! {
        <div class="copyable">
            <div class="bar tabs">
                <b>{ &props.label }</b>
                <span class="note" role="status">{ outcome }</span>
                <button type="button" {onclick} aria-label={format!("Copy: {}", props.label)}>
                    { "Copy" }
                </button>
            </div>
            <textarea
                ref={node}
                readonly=true
                aria-label={&props.label}
                rows={props.rows.to_string()}
                value={props.text.clone()}
            />
        </div>
    }
}
