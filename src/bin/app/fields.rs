//! Renders the input fields and example links of a view, which is one of the page's tools. Under
//! each field is its input error, or its *reading*: a line that says how the text was understood.
//! Both come from the `Screen`, which is the data that the view computed for display.

use abelia::document::{AlternativeReading, InputError, Reading, Screen};
use abelia::session::{Action, tour};
use abelia::url::{Field, NavLinkLocation, Param, View};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::files::FileField;
use crate::message::Message;
use crate::text::{error_excerpt, text_with_terms, typeset};
use crate::typing_help;
use crate::ui_context::{UiContext, UiProps, button};

/// The examples after this many go under “More”, unless that would hide only one.
const MAX_VISIBLE_EXAMPLES: usize = 3;
/// A field grows to this many lines, and then scrolls.
const MAX_ROWS: usize = 6;

/// Renders all the fields of the current view. The Ask view, which answers questions in English,
/// has its field in the page's header, so only its error is rendered here.
pub fn render_fields(ui: &UiContext, screen: Option<&Screen>) -> Html {
    let fields = ui.url.view().fields();
    let is_in_header =
        ui.url.view().nav_position() == NavLinkLocation::QuestionBox && is_full_page(ui);
    if fields.is_empty() || is_in_header {
        let error = screen.and_then(|screen| screen.error.as_ref());
        let is_practising = ui.url.view() == View::Practice && !ui.url.has(Param::Sheet);
        return html! {
            <>
                if is_practising && is_full_page(ui) {
                    { introduction(ui) }
                }
                { for error.map(|error| input_error(ui, error)) }
            </>
        };
    }
    html! {
        <>
            if is_full_page(ui) {
                { introduction(ui) }
            }
            <div class="fields">
                { for fields.iter().map(|field| labelled_field(ui, field, screen)) }
            </div>
            if is_full_page(ui) {
                <Examples ui={ui.with_only_params(&[Param::View, Param::Answer, Param::Theme])} />
            }
        </>
    }
}

/// Renders the sentence that says what the view is for, or the guided tour in its place.
fn introduction(ui: &UiContext) -> Html {
    if let Some(index) = tour::current_index(&ui.url) {
        return crate::tour::panel(ui, index);
    }
    html! {
        <p class="introduction">
            { text_with_terms(ui.url.view().introduction()) }
            if ui.url.view() == View::default() {
                { " " }{ ui.link(&tour::link("New to quotients? Take the tour", 0)) }
            }
        </p>
    }
}

/// Returns whether the page is neither embedded in another site nor showing a slide.
fn is_full_page(ui: &UiContext) -> bool {
    !ui.is_embed() && !ui.is_presenting()
}

#[component]
fn Examples(UiProps { ui }: &UiProps) -> Html {
    let view = ui.url.view();
    let link = |example| ui.link(&view.example_link(example));
    let (visible, more) = match view.examples().split_at_checked(MAX_VISIBLE_EXAMPLES) {
        Some((visible, more)) if more.len() > 1 => (visible, more),
        _ => (view.examples(), &[][..]),
    };
    html! {
        <div class="examples">
            <span>{ "Try" }</span>
            { for visible.iter().map(link) }
            if !more.is_empty() {
                <details>
                    <summary>{ "More" }</summary>
                    <div>{ for more.iter().map(link) }</div>
                </details>
            }
            { typing_help::section(view) }
        </div>
    }
}

fn labelled_field(ui: &UiContext, field: &'static Field, screen: Option<&Screen>) -> Html {
    let param = field.param;
    let id = format!("field-{}", param.name());
    // A file can be dropped on any field, but only the Group field has a button to choose one.
    let has_file_button = param == Param::G && is_full_page(ui);
    let field_error =
        screen.and_then(|screen| screen.error.as_ref().filter(|error| error.param == param));
    let field_reading = screen.and_then(|screen| {
        screen
            .readings
            .iter()
            .find(|reading| reading.param == param)
    });
    html! {
        <FileField send={&ui.send} field={param} has_button={has_file_button}>
            <label for={id.clone()}>{ field.label }</label>
            { textarea(ui, field, field_error.is_some_and(|error| !error.is_informational), None) }
            <div class="reading" id={format!("{id}-reading")}>
                { for field_reading.map(|reading| reading_note(ui, reading)) }
                { for field_error.map(|error| input_error(ui, error)) }
            </div>
        </FileField>
    }
}

/// Renders a field's text box. Only the box in the page's header passes `onclick`. That box has no
/// label or reading beside it.
pub fn textarea(
    ui: &UiContext,
    field: &'static Field,
    is_invalid: bool,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let (param, is_in_header) = (field.param, onclick.is_some());
    let (id, text) = (format!("field-{}", param.name()), ui.url.get(param));
    let value = |event: &Event| event.target_unchecked_into::<HtmlTextAreaElement>().value();
    let oninput = move |event: InputEvent| Message::Action(Action::EditField(param, value(&event)));
    html! {
        <textarea
            id={id.clone()}
            value={text.to_owned()}
            rows={text.split('\n').take(MAX_ROWS).count().to_string()}
            placeholder={field.placeholder}
            oninput={ui.send.reform(oninput)}
            onkeydown={ignore_enter_on_one_line}
            {onclick}
            spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
            aria-label={is_in_header.then_some(field.label)}
            aria-describedby={(!is_in_header).then(|| format!("{id}-reading"))}
            aria-invalid={is_invalid.then_some("true")}
        />
    }
}

/// People press Enter to submit an entry, but the answer is already shown, so Enter must not add a
/// blank line. It starts a new line only with Shift, or in a text that already has several.
fn ignore_enter_on_one_line(event: KeyboardEvent) {
    let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
    let is_plain_enter = event.key() == "Enter" && !event.shift_key() && !event.is_composing();
    if is_plain_enter && !text.contains('\n') {
        event.prevent_default();
    }
}

fn reading_note(ui: &UiContext, reading: &Reading) -> Html {
    let link = reading.link.as_ref().filter(|link| ui.may_show_link(link));
    html! {
        <>
            { "Read as " }
            { typeset(&reading.text) }
            { for link.map(|link| ui.link(link)) }
            if !reading.choices.is_empty() {
                { ui.toggle_buttons(&reading.choices) }
            }
            { for reading.notes.iter().map(|note| html! { <p class="doubt">{ note }</p> }) }
            { for reading.doubts.iter().map(|doubt| doubt_note(ui, doubt)) }
        </>
    }
}

/// Renders a note that the text has a second reasonable reading, with a button that switches to it.
fn doubt_note(ui: &UiContext, doubt: &AlternativeReading) -> Html {
    let onclick = ui.listener_for_action(Action::FollowLink(doubt.link.changes.clone()));
    html! {
        <p class="doubt">
            { &doubt.message }{ " " }{ button(&doubt.link.label.to_plain_text(), "link", onclick) }
        </p>
    }
}

fn input_error(ui: &UiContext, error: &InputError) -> Html {
    html! {
        <div class={if error.is_informational { "notice" } else { "error" }} role="alert">
            <p>{ &error.message }</p>
            { for error.excerpt.as_deref().map(error_excerpt) }
            <div class="bar">{ for error.fixes.iter().map(|fix| ui.button(fix)) }</div>
        </div>
    }
}
