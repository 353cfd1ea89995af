//! A modal dialog, and a text box with a Copy button for use in dialogs.

use web_sys::{HtmlDialogElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::message::Message;
use crate::ui_context::{UiContext, button};

#[derive(Properties, PartialEq)]
pub struct ModalProps {
    pub ui: UiContext,
    pub title: &'static str,
    pub children: Html,
}

#[component]
pub fn Modal(props: &ModalProps) -> Html {
    let node = use_node_ref();
    let (node_to_open, node_to_close) = (node.clone(), node.clone());
    use_effect_with((), move |()| {
        if let Some(dialog) = node_to_open.cast::<HtmlDialogElement>() {
            _ = dialog.show_modal();
        }
    });
    // The native `close` returns the focus to the element that opened the dialog.
    let close = Callback::from(move |_| {
        if let Some(dialog) = node_to_close.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    let onclose = props.ui.listener_for_message(|| Message::SetDialog(None));
    html! {
        <dialog ref={node} aria-label={props.title} {onclose}>
            <div class="stack">
                <div class="bar space-between"><h2>{ props.title }</h2>{ button("Close", "", close) }</div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyableTextProps {
    pub ui: UiContext,
    pub label: AttrValue,
    pub text: String,
    pub rows: u8,
}

#[component]
pub fn CopyableText(props: &CopyableTextProps) -> Html {
    let node = use_node_ref();
    // The text that the user last tried to copy, and whether copying succeeded.
    let last_copy = use_state(|| None::<(String, bool)>);
    let outcome = match &*last_copy {
        Some((text, true)) if *text == props.text => "Copied to the clipboard",
        Some((text, false)) if *text == props.text => "Press Ctrl+C to copy the selected text",
        _ => "",
    };
    // `host` calls the JavaScript around the app, which has access to the clipboard.
    let (field, host, text) = (node.clone(), props.ui.host.clone(), props.text.clone());
    let onclick = move |_| {
        let field = field.cast::<HtmlTextAreaElement>();
        last_copy.set(field.map(|field| (text.clone(), host.copy(&field))));
    };
    html! {
        <div class="copyable">
            <div class="bar space-between">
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
