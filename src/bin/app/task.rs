//! Practice: the problem, the response to the last move, and the form for the next.

use abelia::api::model::TableKind;
use abelia::api::{Action, Entry, Exercise, Feedback, Key, Screen, Task};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::blocks::{self, paragraph};
use crate::playground::Message;
use crate::shell::{Shell, button};
use crate::text::rich;
use crate::{exports, table};

pub fn view(shell: &Shell, screen: &Screen) -> Html {
    let Some(Exercise {
        problem,
        feedback: latest,
        task,
        stage,
        afterwards,
    }) = &screen.exercise
    else {
        return html! { <>{ blocks::all(shell, &screen.blocks) }{ exports::print(shell) }</> };
    };
    // A new key gives empty fields after a right move, and keeps them after a wrong one.
    let form = task.iter().map(
        |task| html! { <Form key={stage.clone()} shell={shell.clone()} task={task.clone()} /> },
    );
    html! {
        <>
            { blocks::all(shell, &screen.blocks) }
            <div class="card stack problem">
                { blocks::all(shell, problem) }
                { feedback(latest.as_ref(), task.is_none()) }
                <div>{ for form }</div>
            </div>
            { blocks::all(shell, afterwards) }
            if latest.is_some() {
                { exports::print(shell) }
            }
        </>
    }
}

fn feedback(feedback: Option<&Feedback>, is_solved: bool) -> Html {
    let inner = feedback.map(|feedback| {
        let (class, opening) = match feedback.is_right {
            true if is_solved => ("feedback right", "✓ Solved. "),
            true => ("feedback right", "✓ Right. "),
            false => ("feedback wrong", "✗ Not yet. "),
        };
        html! { <p {class} role={(!feedback.is_right).then_some("alert")}><b>{ opening }</b>{ rich(&feedback.remark) }{ for feedback.unread.clone() }</p> }
    });
    html! { <div aria-live="polite">{ for inner }</div> }
}

#[derive(Properties, PartialEq)]
struct Props {
    shell: Shell,
    task: Task,
}

/// It is no `<form>`, since a sandboxed frame never submits one.
#[component]
fn Form(Props { shell, task }: &Props) -> Html {
    let node = use_node_ref();
    let (first, has_moved) = (node.clone(), shell.address.has(Key::Move));
    use_effect_with((), move |()| {
        let control = first
            .cast::<Element>()
            .filter(|_| has_moved)
            .and_then(|form| form.query_selector("input, button").ok()?);
        control
            .into_iter()
            .for_each(|control| _ = control.unchecked_into::<HtmlElement>().focus());
    });
    let (form, verb) = (node.clone(), task.verb.clone());
    let submit = shell.send.reform(move |()| {
        let inputs = form
            .cast::<Element>()
            .and_then(|form| form.query_selector_all("input").ok());
        let inputs = inputs
            .iter()
            .flat_map(|inputs| (0..inputs.length()).filter_map(|place| inputs.get(place)));
        let values: Vec<_> = inputs
            .map(|input| input.unchecked_into::<HtmlInputElement>().value())
            .collect();
        Message::Act(Action::Move(format!("{verb}:{}", values.join(";"))))
    });
    let on_enter = submit.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            on_enter.emit(());
        }
    });
    let input = |label: &str, class: &'static str| html! { <input {class} aria-label={label.to_owned()} onkeydown={&onkeydown} autocomplete="off" autocapitalize="off" spellcheck="false" /> };
    let entry = match &task.entry {
        Entry::None => None,
        Entry::Field(label) => Some(input(label, "entry")),
        Entry::Table(own) => Some(table::table_with(own, |cell, _| {
            if cell.text.is_empty() {
                input(&cell.gloss, "exponent")
            } else {
                table::content(&shell.send, TableKind::Erasing, cell, false)
            }
        })),
    };
    let choice = |(label, made): &(String, String)| html! { <button type="button" onclick={shell.act(Action::Move(made.clone()))}>{ rich(label) }</button> };
    html! {
        <div class="stack task" ref={node}>
            { paragraph("sentence", &task.prompt) }
            <div class="bar">
                if let Some(entry) = entry {
                    { entry }{ button("Check", "primary", submit.reform(|_| ())) }
                }
                { for task.choices.iter().map(choice) }
            </div>
        </div>
    }
}
