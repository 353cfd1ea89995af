//! Opens a text file that the user picks, or drops on an input field.

use abelia::limits;
use abelia::session::Action;
use abelia::url::Param;
use gloo::file::callbacks::{FileReader, read_as_text};
use web_sys::{FileList, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::message::Message;
use crate::ui_context::button;

/// Receives the text of a file, and returns an error message if it cannot use it.
pub type TextHandler = Callback<String, Result<(), String>>;

/// Returns a callback that opens a file, and the message about the last file that failed.
#[hook]
pub fn use_text_file(on_text: TextHandler) -> (Callback<FileList>, Html) {
    let error = use_state_eq(|| None::<String>);
    // Dropping the `FileReader` would cancel the read.
    let reader = use_mut_ref(|| None::<FileReader>);
    let set_error = error.setter();
    let open = Callback::from(move |files: FileList| {
        let file = match only_file(&files) {
            Ok(file) => file,
            Err(message) => return set_error.set(Some(message)),
        };
        let (on_text, set_error, name) = (on_text.clone(), set_error.clone(), file.name());
        reader.replace(Some(read_as_text(&file, move |text| {
            let outcome = match text {
                Ok(text) if text.contains('\0') => Err(format!(
                    "“{name}” is not a text file. If it is a spreadsheet, save it as CSV first."
                )),
                Ok(text) if text.trim().is_empty() => Err(format!("“{name}” is empty.")),
                Ok(text) => on_text.emit(text),
                Err(_) => Err(format!("The browser could not read “{name}”.")),
            };
            set_error.set(outcome.err());
        })));
    });
    let set_error = error.setter();
    let dismiss = Callback::from(move |_| set_error.set(None));
    let message = html! {
        if let Some(error) = &*error {
            <p class="error" role="alert">{ error }{ " " }{ button("Dismiss", "link", dismiss) }</p>
        }
    };
    (open, message)
}

/// Returns the one file in the list, or an error message if there are several or it is too large.
fn only_file(files: &FileList) -> Result<gloo::file::File, String> {
    let file = files.get(0).filter(|_| files.length() == 1);
    let file = file.ok_or("Only one file can be opened at a time.")?;
    let size_check = limits::MAX_TEXT_BYTES.check_estimate(file.size());
    size_check.map_err(|error| format!("“{}” is too large. {error}", file.name()))?;
    Ok(file.into())
}

#[derive(Properties, PartialEq)]
pub struct OpenButtonProps {
    pub class: &'static str,
    pub on_files: Callback<FileList>,
}

#[component]
pub fn OpenButton(props: &OpenButtonProps) -> Html {
    let node = use_node_ref();
    let (picker, on_files) = (node.clone(), props.on_files.clone());
    let pick = Callback::from(move |_| picker.cast().iter().for_each(HtmlElement::click));
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files().filter(|files| files.length() > 0) {
            on_files.emit(files);
        }
        // Clear the input. Otherwise picking the same file again would not count as a change.
        input.set_value("");
    };
    html! {
        <>
            { button("Open a file", props.class, pick) }
            <input ref={node} type="file" hidden=true {onchange} />
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct FileFieldProps {
    /// Sends a message to the app's root component.
    pub send: Callback<Message>,
    pub field: Param,
    /// Whether to show the “Open a file” button.
    pub has_button: bool,
    pub children: Html,
}

/// A field that takes the text of a file that is dropped on it.
#[component]
pub fn FileField(props: &FileFieldProps) -> Html {
    let (send, param) = (props.send.clone(), props.field);
    let (open, error) = use_text_file(Callback::from(move |text: String| {
        // A textarea turns every line break into `\n`. Do the same, so that the two texts match.
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        send.emit(Message::Action(Action::OpenFile(param, text)));
        Ok(())
    }));
    // Accept only dragged files. For dragged text, the browser's default is to insert it.
    let ondragover = |event: DragEvent| {
        let kinds = event.data_transfer().map(|data| data.types());
        if kinds.is_some_and(|kinds| kinds.includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    };
    let on_files = open.clone();
    let ondrop = move |event: DragEvent| {
        let files = event.data_transfer().and_then(|data| data.files());
        if let Some(files) = files.filter(|files| files.length() > 0) {
            event.prevent_default();
            open.emit(files);
        }
    };
    html! {
        <div class="field" {ondragover} {ondrop}>
            if props.has_button {
                <OpenButton class="link open-file" {on_files} />
            }
            { props.children.clone() }
            { error }
        </div>
    }
}
