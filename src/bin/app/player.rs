//! The step player, which shows the worked steps one at a time or a page at a time, with the tabs
//! that choose a method and the controls that move between steps.

use abelia::document::{
    Block, ColumnWindow, InlineField, Link, Panel, Step, VisibleSteps, with_thousands_separators,
};
use abelia::session::Action;
use abelia::url::Param;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::blocks;
use crate::message::Message;
use crate::text::typeset;
use crate::ui_context::{UiContext, button};

/// Renders the player: a toolbar, and then the steps or the reason that there are none.
pub fn player(ui: &UiContext, visible_steps: &VisibleSteps, is_playing: bool) -> Html {
    let shows_many_steps = visible_steps.steps_per_page > 1 && visible_steps.count > 1;
    let steps = visible_steps.steps.iter().zip(visible_steps.first + 1..);
    let numbered_step =
        |(shown_step, number)| step(ui, shown_step, shows_many_steps.then_some(number));
    let note = |text: &String| html! { <p class="note">{ text }</p> };
    html! {
        <div class="card player">
            <div class="bar space-between toolbar">
                { ui.toggle_buttons(&visible_steps.tabs) }
                if visible_steps.count > 1 {
                    { controls(ui, visible_steps, is_playing) }
                }
            </div>
            if let Some(reason) = &visible_steps.unavailable_reason {
                <div class="stack unavailable">
                    <p>{ reason }</p>
                    { blocks::render_blocks(ui, &[Block::Links(visible_steps.fixes.clone())]) }
                </div>
            }
            if ui.is_printing {
                { for visible_steps.notes_on_unprinted_parts().iter().map(note) }
            }
            <div>{ for steps.map(numbered_step) }</div>
        </div>
    }
}

/// Renders a step. It gets a numbered heading when it is shown among other steps.
fn step(ui: &UiContext, step: &Step, number: Option<usize>) -> Html {
    let is_alone = number.is_none();
    html! {
        <div class="step">
            if let Some(number) = number {
                <h2>{ format!("Step {}", with_thousands_separators(number)) }</h2>
            }
            <div class="panels">
                { for step.panels.iter().map(|step_panel| panel(ui, step_panel, is_alone)) }
            </div>
            if let Some(columns) = step.window {
                { column_controls(ui, columns, is_alone) }
            }
        </div>
    }
}

/// Renders one panel of a step: its text, and then its tables and pictures.
/// If `is_live`, screen readers announce changes to the text.
fn panel(ui: &UiContext, panel: &Panel, is_live: bool) -> Html {
    // The aside is a collapsible section with another explanation. In a step that has none, it is
    // hidden and not removed, so that it is still expanded when a later step has one.
    let empty = Default::default();
    let (title, aside) = panel.aside.as_ref().unwrap_or(&empty);
    html! {
        <div class="panel">
            if !panel.title.is_empty() {
                <h2>{ typeset(&panel.title) }</h2>
            }
            <div class="step-text" aria-live={is_live.then_some("polite")}>
                if !panel.sentence.is_empty() {
                    <p class="sentence">{ typeset(&panel.sentence) }</p>
                }
                if !panel.reason.is_empty() {
                    <p class="reason" tabindex="-1">{ "Why: " }{ typeset(&panel.reason) }</p>
                }
            </div>
            <div class="step-content">{ blocks::render_blocks(ui, &panel.blocks) }</div>
            <div class="aside" hidden={aside.is_empty()}>
                { blocks::disclosure(ui, title, aside) }
            </div>
        </div>
    }
}

/// Renders a note on which columns of a wide table are shown, with controls to shift them.
fn column_controls(ui: &UiContext, window: ColumnWindow, has_controls: bool) -> Html {
    let columns = window.columns();
    let shift_button = |label, first: usize| {
        let number = (first + 1).to_string();
        ui.button(&Link::new(label, &[(Param::Column, &number)]))
    };
    html! {
        <div class="bar">
            <p class="note">{ window.describe() }</p>
            if has_controls {
                <div class="bar actions">
                    { shift_button("Earlier columns", columns.start.saturating_sub(ColumnWindow::DEFAULT_COLUMN_COUNT)) }
                    { shift_button("Later columns", columns.end) }
                    { blocks::render_inline_field(ui, &InlineField::numeric(Param::Column, "Go to column")) }
                </div>
            }
        </div>
    }
}

/// Renders the buttons that move between steps, and below them the slider.
fn controls(ui: &UiContext, visible_steps: &VisibleSteps, is_playing: bool) -> Html {
    let (index, _) = visible_steps.position(&ui.url).unwrap_or_default();
    let shows_many_steps = visible_steps.steps_per_page > 1;
    let rendered_range = visible_steps.first..visible_steps.first + visible_steps.steps.len();
    let [first, last, count] = [
        rendered_range.start + 1,
        rendered_range.end,
        visible_steps.count,
    ]
    .map(with_thousands_separators);
    // When a page of steps is shown, the buttons move by a whole page.
    let (current_range, stride, position_label, mode_link) = if shows_many_steps {
        let mode_link = Link::new("One at a time", &[(Param::All, "")]);
        let position_label = format!("Steps {first} to {last} of {count}");
        (
            rendered_range,
            visible_steps.steps_per_page as isize,
            position_label,
            mode_link,
        )
    } else {
        let mode_link = Link::new("Show all", &[(Param::All, "1")]);
        (
            index..index + 1,
            1,
            format!("Step {first} of {count}"),
            mode_link,
        )
    };
    let step_button = |offset: isize, is_at_end: bool| {
        let (label, name, class) = match offset {
            ..0 => ("←", "Previous step", ""),
            _ => ("Next →", "Next step", "primary"),
        };
        let onclick = (!(shows_many_steps && is_at_end))
            .then(|| ui.listener_for_message(move || Message::StepBy(offset)));
        let disabled = is_at_end.then_some("true");
        html! {
            <button type="button" {class} {onclick} aria-label={name} aria-disabled={disabled}>
                { label }
            </button>
        }
    };
    let play = ui.listener_for_message(move || Message::Play(!is_playing));
    html! {
        <>
            <div class="bar controls">
                <span class="note">{ position_label }</span>
                { step_button(-stride, current_range.start == 0) }
                { step_button(stride, current_range.end == visible_steps.count) }
                if !shows_many_steps {
                    { button(if is_playing { "Pause" } else { "Play" }, "play", play) }
                }
            </div>
            <div class="bar controls slider-row">
                if !shows_many_steps {
                    { slider(ui, index, visible_steps.count) }
                }
                { ui.button(&mode_link) }
            </div>
        </>
    }
}

fn slider(ui: &UiContext, index: usize, count: usize) -> Html {
    let oninput = ui.send.reform(|event: InputEvent| {
        let slider: HtmlInputElement = event.target_unchecked_into();
        let number = slider.value_as_number() as usize;
        Message::Action(Action::Step(number.saturating_sub(1)))
    });
    let (max, value) = (count.to_string(), (index + 1).to_string());
    html! { <input type="range" aria-label="Step" min="1" {max} {value} {oninput} /> }
}
