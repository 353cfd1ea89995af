//! The fields, how each was read or what is wrong with it, and the examples on offer.

use abelia::api::{Action, Fault, Key, Link, Screen, examples};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::playground::Message;
use crate::shell::{Shell, ShellProps};
use crate::text::rich;

/// So many examples are in plain sight.
const OFFERED: usize = 3;

pub fn all(shell: &Shell, screen: Option<&Screen>) -> Html {
    let view = shell.address.view();
    if view.fields().is_empty() {
        return screen
            .and_then(|screen| screen.fault.as_ref())
            .map(|own| fault(shell, own))
            .unwrap_or_default();
    }
    html! {
        <>
            <div class="fields">{ for view.fields().iter().map(|&key| field(shell, key, screen)) }</div>
            if !shell.is_embed() && !shell.address.has(Key::Present) {
                <Examples shell={Shell { address: shell.address.only(&[Key::View, Key::Answer, Key::Theme]), ..shell.clone() }} />
            }
        </>
    }
}

#[component]
fn Examples(ShellProps { shell }: &ShellProps) -> Html {
    let mut links: Vec<_> = examples::of(shell.address.view())
        .map(|example| shell.link(&example.link()))
        .collect();
    let more = links.split_off(if links.len() > OFFERED + 1 {
        OFFERED
    } else {
        links.len()
    });
    html! {
        <div class="examples">
            <span>{ "Try" }</span>
            { for links }
            if !more.is_empty() {
                <details><summary>{ "More" }</summary><div>{ for more }</div></details>
            }
        </div>
    }
}

fn field(shell: &Shell, key: Key, screen: Option<&Screen>) -> Html {
    let (label, placeholder) = match key {
        Key::G => ("Group", "Z4 x Z6"),
        Key::X => ("Element x", ""),
        _ => ("Element y", ""),
    };
    let (id, text) = (format!("field-{}", key.name()), shell.address.get(key));
    let own_fault = screen
        .and_then(|screen| screen.fault.as_ref())
        .filter(|fault| fault.key == key);
    let reading =
        screen.and_then(|screen| screen.readings.iter().find(|reading| reading.key == key));
    let value = |event: &Event| event.target_unchecked_into::<HtmlTextAreaElement>().value();
    let oninput = shell
        .send
        .reform(move |event: InputEvent| Message::Act(Action::Type(key, value(&event))));
    // Enter starts a new line only where that can mean something: in the rows of a matrix.
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter"
            && !event.shift_key()
            && (key != Key::G
                || value(&event).contains(|letter: char| letter.is_ascii_alphabetic()))
        {
            event.prevent_default();
        }
    };
    html! {
        <div class="field">
            <label for={id.clone()}>{ label }</label>
            <textarea id={id.clone()} value={text.to_owned()} rows={text.split('\n').take(6).count().to_string()} {placeholder} {oninput} {onkeydown}
                spellcheck="false" autocapitalize="off" autocomplete="off" aria-describedby={format!("{id}-reading")}
                aria-invalid={own_fault.filter(|fault| !fault.is_remark).map(|_| "true")} />
            <div class="reading" id={format!("{id}-reading")}>
                if let Some(reading) = reading {
                    { rich(&reading.text) }
                    { for reading.link.iter().filter(|link| shell.offers(link)).map(|link| shell.link(link)) }
                }
                { for own_fault.map(|own| fault(shell, own)) }
            </div>
        </div>
    }
}

fn fault(shell: &Shell, fault: &Fault) -> Html {
    // A fix quotes typed text, so its label is not read as markup.
    let fix = |link: &Link| html! { <button type="button" onclick={shell.act(Action::Follow(link.changes.clone()))}>{ &link.label }</button> };
    html! {
        <div class={if fault.is_remark { "remark" } else { "fault" }} role="alert">
            <p>{ &fault.message }</p>
            if let Some([before, place, after]) = fault.excerpt.as_deref() {
                <code>{ before }<mark>{ place }</mark>{ after }</code>
            }
            <div class="bar">{ for fault.fixes.iter().map(fix) }</div>
        </div>
    }
}
