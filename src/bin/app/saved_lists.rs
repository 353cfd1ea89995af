//! Saves and opens lists of slides, in the dialog that the “Present” button opens. A lecturer
//! collects examples as slides, and a list is stored as URL parameters, with one `slide` for each.

use abelia::session::{Action, SlideAction, saved_lists};
use abelia::url::{Param, UrlState};
use yew::prelude::*;

use crate::files::{OpenButton, use_text_file};
use crate::message::Message;
use crate::storage::BrowserStorage;
use crate::ui_context::{UiContext, UiProps, button, ignore_double_click};

const STORAGE: &BrowserStorage = &BrowserStorage::Local;
const NOT_STORED_MESSAGE: &str = "This browser has not stored your latest changes, so closing \
    the tab will lose them. Choose “Save to a file” to keep them.";
/// The CSS classes of an ordinary button and of a less prominent one.
const NORMAL_STYLE: &str = "";
const SUBTLE_STYLE: &str = "subtle";

#[component]
pub fn SavedLists(UiProps { ui }: &UiProps) -> Html {
    let current_list = ui.url.slide_list();
    let lists = saved_lists::all(STORAGE);
    // The lists that were deleted while this dialog has been open, the latest last.
    let deleted_lists = use_state(Vec::<UrlState>::new);
    let send = ui.send.clone();
    let (on_files, file_error) = use_text_file(Callback::from(move |text: String| {
        let list = saved_lists::from_file(&text).map_err(|error| error.to_string())?;
        saved_lists::add(STORAGE, &list);
        send.emit(Message::Action(Action::Slides(SlideAction::Load(list))));
        Ok(())
    }));
    let save_button = |label, list: &UrlState| {
        let (list, deleted_lists) = (list.clone(), deleted_lists.clone());
        let onclick = Callback::from(move |()| {
            saved_lists::add(STORAGE, &list);
            let still_deleted = deleted_lists.iter().filter(|other| **other != list);
            deleted_lists.set(still_deleted.cloned().collect());
        });
        button(label, NORMAL_STYLE, ignore_double_click(onclick))
    };
    let list_row = |list: &UrlState| {
        let (removed_list, deleted_lists) = (list.clone(), deleted_lists.clone());
        let delete = Callback::from(move |()| {
            // An empty list is never stored, so replacing a list by an empty one deletes it.
            saved_lists::replace(STORAGE, &removed_list, &UrlState::default());
            deleted_lists.set([&deleted_lists[..], std::slice::from_ref(&removed_list)].concat());
        });
        let open_list = SlideAction::Load(list.clone());
        html! {
            <li class="bar">
                <span>{ list_label(list) }</span>
                if *list == current_list {
                    <p class="note">{ "Now open" }</p>
                } else {
                    { button("Open", SUBTLE_STYLE, ui.listener_for_slide_action(open_list)) }
                }
                { button("Delete", SUBTLE_STYLE, ignore_double_click(delete)) }
            </li>
        }
    };
    let start_new_list = ui.listener_for_slide_action(SlideAction::Load(UrlState::default()));
    html! {
        <section class="stack saved-lists" aria-label="Saved lists">
            <h2>{ "Saved lists" }</h2>
            if BrowserStorage::last_write_failed(saved_lists::STORAGE_KEY) {
                <p class="error" role="alert">{ NOT_STORED_MESSAGE }</p>
            }
            if lists.is_empty() {
                <p class="note">{ "No lists are saved in this browser." }</p>
            } else {
                <ul>{ for lists.iter().map(list_row) }</ul>
            }
            if let Some(list) = deleted_lists.last() {
                <div class="notice bar">
                    <p role="status">{ format!("“{}” was deleted.", saved_lists::title(list)) }</p>
                    { save_button("Restore", list) }
                </div>
            }
            <div class="bar">
                if current_list.has(Param::Slide) {
                    if !lists.contains(&current_list) {
                        { save_button("Save in this browser", &current_list) }
                    }
                    { button("Save to a file", NORMAL_STYLE, download_callback(ui, &current_list)) }
                    { button("Start a new list", NORMAL_STYLE, start_new_list) }
                }
                <OpenButton class="" {on_files} />
            </div>
            { file_error }
        </section>
    }
}

fn list_label(list: &UrlState) -> String {
    let title = saved_lists::title(list);
    match list.all(Param::Slide).count() {
        1 => format!("{title} (1 example)"),
        count => format!("{title} ({count} examples)"),
    }
}

/// Returns a click handler that downloads the list. `ui.host` wraps the browser’s JavaScript APIs.
fn download_callback(ui: &UiContext, list: &UrlState) -> Callback<MouseEvent> {
    let (host, list) = (ui.host.clone(), list.clone());
    Callback::from(move |_| {
        let (name, text) = saved_lists::to_file(&list);
        host.download(&name, &text);
    })
}
