//! The Export menu, and the dialog that shows exported text.

use abelia::document::{Export, ExportMenu};
use yew::prelude::*;

use crate::dialog::{CopyableText, Modal};
use crate::menu::Menu;
use crate::message::Message;
use crate::printing::PrintEvent;
use crate::ui_context::{UiContext, button};

const GAP_INSTRUCTIONS: &str = "GAP is a free computer algebra system. Press “Copy”, and paste \
    this code at GAP’s prompt. GAP then computes the answer for itself. If it agrees with Abelia, \
    every line that it prints ends in “true”.";

/// Renders the Export menu, unless it would be empty.
pub fn menu(ui: &UiContext, menu: &ExportMenu) -> Option<Html> {
    let export_item = |export: &Export| {
        let request = export.clone();
        let onclick = ui.listener_for_message(move || Message::Export(request.clone()));
        button(&export.label, "", onclick)
    };
    let print = ui.listener_for_message(|| Message::Print(PrintEvent::ButtonPressed));
    (!menu.is_empty()).then(|| {
        html! {
            <Menu label="Export">
                { for menu.exports.iter().map(export_item) }
                if menu.offers_printing {
                    { button("Print", "", print) }
                }
            </Menu>
        }
    })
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
                    <div class="bar">{ button("Download", "", download) }</div>
                </>
            }
        }
        Err(message) => html! { <p class="error" role="alert">{ message }</p> },
    };
    html! { <Modal ui={ui.clone()} title="Export">{ content }</Modal> }
}
