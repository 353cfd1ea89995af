//! The step player.

use abelia::api::model::{Format, Panel, Step, Window};
use abelia::api::{Action, Key, Link, STEPS_AT_ONCE, Shown, grouped};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::playground::Message;
use crate::shell::{Shell, button};
use crate::text::rich;
use crate::{blocks, exports};

pub fn player(shell: &Shell, shown: &Shown, is_playing: bool) -> Html {
    let is_all = shown.steps.len() > 1;
    let step = |(offset, step): (usize, &Step)| {
        html! {
            <div class="step">
                if is_all {
                    <h2>{ format!("Step {}", grouped(shown.first + offset + 1)) }</h2>
                }
                <div class="panels">{ for step.panels.iter().map(|own| panel(shell, own, !is_all)) }</div>
                { for step.window.filter(|_| !is_all).map(|own| window(shell, own)) }
            </div>
        }
    };
    html! {
        <div class="card working">
            <div class="bar tabs">
                { shell.choices(&shown.tabs) }
                if shown.count > 0 && !shell.is_embed() {
                    { exports::button(shell, Format::Latex) }
                }
            </div>
            { for shown.excuse.iter().map(|excuse| html! { <p>{ excuse }</p> }) }
            { for shown.steps.iter().enumerate().map(step) }
            if shown.count > 1 {
                { controls(shell, shown, is_playing) }
            }
        </div>
    }
}

fn panel(shell: &Shell, panel: &Panel, is_live: bool) -> Html {
    html! {
        <div class="panel">
            if !panel.title.is_empty() {
                <h2>{ rich(&panel.title) }</h2>
            }
            <div class="scene">{ blocks::all(shell, &panel.blocks) }</div>
            if !panel.sentence.is_empty() {
                <p class="sentence" aria-live={is_live.then_some("polite")}>{ rich(&panel.sentence) }</p>
            }
            <div class="aside" hidden={panel.aside.is_empty()}>
                <blocks::Disclosure shell={shell.clone()} title="The matrix behind this table" blocks={panel.aside.clone()} />
            </div>
        </div>
    }
}

fn window(shell: &Shell, window: Window) -> Html {
    let columns = window.columns();
    let shift = |label, first: usize| {
        shell.button(&Link::new(
            label,
            &[(Key::Column, &(first + 1).to_string())],
        ))
    };
    html! {
        <div class="bar">
            <p class="note">{ format!("Columns {} to {} of {}", grouped(columns.start + 1), grouped(columns.end), grouped(window.total)) }</p>
            { shift("Earlier columns", columns.start.saturating_sub(Window::WIDTH)) }
            { shift("Later columns", columns.end) }
            { blocks::field(shell, Key::Column, "Go to column", None) }
        </div>
    }
}

fn controls(shell: &Shell, shown: &Shown, is_playing: bool) -> Html {
    let (index, _) = shown.position(&shell.address).unwrap_or_default();
    let is_all = shell.address.is_on(Key::All);
    let (back, forth) = if is_all {
        (shown.first, shown.first + shown.steps.len())
    } else {
        (index, index + 1)
    };
    // With all steps on show, the buttons turn whole pages of a long working.
    let stride = if is_all { STEPS_AT_ONCE as isize } else { 1 };
    let turn = |label: &'static str,
                name: &'static str,
                class: &'static str,
                by: isize,
                is_at_end: bool| {
        let onclick = (!(is_all && is_at_end)).then(|| shell.on(move || Message::Turn(by)));
        html! { <button type="button" {class} {onclick} aria-label={name} aria-disabled={is_at_end.then_some("true")}>{ label }</button> }
    };
    let oninput = shell.send.reform(|event: InputEvent| {
        Message::Act(Action::Step(
            (event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as usize)
                .saturating_sub(1),
        ))
    });
    let place = match is_all {
        true => format!(
            "Steps {} to {} of {}",
            grouped(back + 1),
            grouped(forth),
            grouped(shown.count)
        ),
        false => format!(
            "Step {} of {}",
            grouped(shown.first + 1),
            grouped(shown.count)
        ),
    };
    html! {
        <div class="bar controls">
            { turn("← Previous", "Previous step", "", -stride, back == 0) }
            { turn("Next →", "Next step", "primary", stride, forth == shown.count) }
            if !is_all {
                { button(if is_playing { "Pause" } else { "Play" }, "", shell.on(move || Message::Play(!is_playing))) }
                <input type="range" aria-label="Step" min="1" max={shown.count.to_string()} value={(index + 1).to_string()} {oninput} />
            }
            <span class="note">{ place }</span>
            { shell.button(&Link::new(if is_all { "One at a time" } else { "Show all" }, &[(Key::All, if is_all { "" } else { "1" })])) }
        </div>
    }
}
