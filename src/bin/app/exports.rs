//! The export buttons, and the dialog that shows exported text.

use abelia::document::Export;
use yew::prelude::*;

use crate::dialog::{CopyableText, Modal};
use crate::message::Message;
use crate::printing::PrintEvent;
use crate::ui_context::{self, UiContext};

const GAP_INSTRUCTIONS: &str = "GAP is a free computer algebra system. Press “Copy”, and paste \
    this code at GAP’s prompt. GAP then computes the answer for itself. If it agrees with Abelia, \
    every line that it prints ends in “true”.";

pub fn button(ui: &UiContext, export: &Export) -> Html {
    let request = export.clone();
    let onclick = ui.listener_for_message(move || Message::Export(request.clone()));
    ui_context::button(&export.label, "subtle", onclick)
}

pub fn print_button(ui: &UiContext) -> Html {
    let onclick = ui.listener_for_message(|| Message::Print(PrintEvent::ButtonPressed));
    ui_context::button("Print", "subtle", onclick)
}

/// Renders the dialog with the exported text, or with the error message if the export failed.
pub fn dialog(ui: &UiContext, export: &Export, text: &Result<String, String>) -> Html {
    let content = match text {
        Ok(text) => {
            let label = export
                .dialog_title
                .as_ref()
                .unwrap_or(&export.label)
                .to_string();
            let (host, file_name, contents) =
                (ui.host.clone(), export.file_name.clone(), text.clone());
            let download = Callback::from(move |_| host.download(&file_name, &contents));
            html! {
                <>
                    if *export == Export::GAP {
                        <p>{ GAP_INSTRUCTIONS }</p>
                    }
                    <CopyableText ui={ui.clone()} {label} text={text.clone()} rows=14 />
                    <div class="bar">{ ui_context::button("Download", "", download) }</div>
                </>
            }
        }
        Err(message) => html! { <p class="error" role="alert">{ message }</p> },
    };
    html! { <Modal ui={ui.clone()} title="Export">{ content }</Modal> }
}
