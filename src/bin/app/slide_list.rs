//! The dialog titled “Present”, in which a lecturer prepares a list of slides and starts showing
//! them. Each slide is the URL state of one question, and the page calls it an “example”.
//!
//! The list can also be opened as a *sheet*: a page of problems, or a handout with the answers.

use abelia::document::InlineField;
use abelia::session::{Action, SlideAction};
use abelia::url::{Param, SheetPage, UrlState};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::blocks;
use crate::dialog::Modal;
use crate::message::Message;
use crate::saved_lists::SavedLists;
use crate::ui_context::{UiContext, button};

/// The list shows at most this many characters of a slide's input.
const MAX_SUMMARY_CHARS: usize = 90;

const HOW_TO_PRESENT: &str = "Press Page Down, the right arrow or a clicker to go through the \
    steps and on to the next example. Each answer is hidden until its last step.";
const HOW_TO_PREPARE: &str = "To prepare your own list, open each example and add it here. Every \
                              change to the list is saved in this browser.";

/// Renders the dialog. `removed` is the latest slide that was removed, with the index that it had.
pub fn dialog(ui: &UiContext, removed: Option<&(usize, UrlState)>) -> Html {
    let (url, slides) = (&ui.url, ui.url.slides());
    let items = slides
        .iter()
        .enumerate()
        .map(|(index, slide)| slide_row(ui, index, slide));
    let slide_button =
        |label: &str, class, action| button(label, class, ui.listener_for_slide_action(action));
    let sheet_button = |label, page| slide_button(label, "subtle", SlideAction::OpenAsSheet(page));
    let resume_label = url
        .paused_slide_index()
        .map(|index| format!("Resume at example {}", index.saturating_add(1)));
    let start_class = if resume_label.is_some() {
        ""
    } else {
        "primary"
    };
    html! {
        <Modal ui={ui.clone()} title="Present">
            <p>{ HOW_TO_PRESENT }</p>
            <div class="bar">
                { for resume_label.map(|label| {
                    slide_button(&label, "primary", SlideAction::Resume)
                }) }
                { slide_button("Start presenting", start_class, SlideAction::Present(0)) }
                if !url.has(Param::Sheet) {
                    { slide_button("Add the example on screen", "", SlideAction::Add) }
                }
                { sheet_button("Open as a sheet", SheetPage::Problems) }
                if url.has(Param::Slide) && !url.has_hidden_answers() {
                    { sheet_button("Open as a handout", SheetPage::Handout) }
                }
            </div>
            <p class="note">{ HOW_TO_PREPARE }</p>
            { blocks::render_inline_field(ui, &InlineField::new(Param::ListTitle, "Title of the list")) }
            <ol class="slides">{ for items }</ol>
            if let Some((index, slide)) = removed {
                <div class="notice bar undo">
                    <p role="status">{ format!("Example {} was removed.", index + 1) }</p>
                    { slide_button("Undo", "", SlideAction::Insert(*index, slide.clone())) }
                </div>
            }
            <SavedLists ui={ui.clone()} />
        </Modal>
    }
}

/// Renders one entry of the list: a summary of the slide's input, its buttons, and the fields for
/// its title and caption.
fn slide_row(ui: &UiContext, index: usize, slide: &UrlState) -> Html {
    let view = slide.view();
    // `Param::Line` is the caption, one line of text. It and the title have their own fields.
    let mut summary = String::new();
    for (param, value) in slide
        .without(&[Param::View, Param::Title, Param::Line])
        .pairs()
    {
        let (name, is_field) = (param.name(), view.has_field(param));
        summary.extend([if is_field { "" } else { name }, " ", value, "  "]);
    }
    let summary: String = summary.chars().take(MAX_SUMMARY_CHARS).collect();
    let slide_button =
        |(label, action)| button(label, "subtle", ui.listener_for_slide_action(action));
    let actions = [
        ("Up", SlideAction::SwapWithNext(index.wrapping_sub(1))),
        ("Down", SlideAction::SwapWithNext(index)),
        ("Edit", SlideAction::Edit(index)),
        ("Remove", SlideAction::Remove(index)),
    ];
    let text_field = |(param, label): (Param, &'static str)| {
        let oninput = ui.send.reform(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            Message::Action(Action::Slides(SlideAction::SetText(index, param, text)))
        });
        let accessible_name = format!("{label} of example {}", index + 1);
        let value = slide.get(param).to_owned();
        html! { <input {value} placeholder={label} aria-label={accessible_name} {oninput} /> }
    };
    html! {
        <li>
            <div class="bar">
                <span>{ view.title() }{ ":" }<code>{ summary }</code></span>
                // Until the user adds a slide, built-in examples are listed. They cannot be edited.
                if ui.url.has(Param::Slide) {
                    { for actions.map(slide_button) }
                    { for [(Param::Title, "Title"), (Param::Line, "Line")].map(text_field) }
                }
            </div>
        </li>
    }
}

/// Renders the bar above a slide that is being edited, if there is one.
pub fn editing_bar(ui: &UiContext) -> Option<Html> {
    let number = ui.url.value_as_index(Param::Editing)?.saturating_add(1);
    let cancel = Action::FollowLink(vec![(Param::Editing, String::new())]);
    Some(html! {
        <div class="notice bar">
            { format!("You are editing example {number}.") }
            { button("Save", "primary", ui.listener_for_slide_action(SlideAction::Save)) }
            { button("Cancel", "", ui.listener_for_action(cancel)) }
        </div>
    })
}
