//! An exercise: the response to the last move, and the form for the next.

use abelia::document::{Entry, Exercise, Feedback, Key, Task, Text};
use abelia::session::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::message::Message;
use crate::shell::{Shell, button};
use crate::table;
use crate::text::{paragraph, typeset};

pub fn exercise(shell: &Shell, exercise: &Exercise) -> Html {
    let is_solved = exercise.task.is_none();
    // A new key gives empty fields after a right move, and keeps them after a wrong one.
    let form = exercise.task.iter().map(|task| {
        let key = exercise.stage.clone();
        html! { <TaskForm {key} shell={shell.clone()} task={task.clone()} /> }
    });
    html! {
        <>
            <div aria-live="polite">
                { for exercise.feedback.iter().map(|own| feedback(own, is_solved)) }
            </div>
            <div>{ for form }</div>
        </>
    }
}

fn feedback(feedback: &Feedback, is_solved: bool) -> Html {
    let (class, opening) = match feedback.is_right {
        true if is_solved => ("feedback right", "✓ Solved. "),
        true => ("feedback right", "✓ Right. "),
        false => ("feedback wrong", "✗ Not yet. "),
    };
    let role = (!feedback.is_right).then_some("alert");
    html! { <p {class} {role}><b>{ opening }</b>{ typeset(&feedback.remark) }</p> }
}

#[derive(Properties, PartialEq)]
struct TaskProps {
    shell: Shell,
    task: Task,
}

/// It is no `<form>`, since a sandboxed frame never submits one.
#[component]
fn TaskForm(TaskProps { shell, task }: &TaskProps) -> Html {
    let node = use_node_ref();
    let (form, has_moved) = (node.clone(), shell.address.has(Key::MOVE));
    use_effect_with((), move |()| {
        if has_moved {
            focus_first_control(&form);
        }
    });
    let (form, verb) = (node.clone(), task.verb.clone());
    let submit = shell.send.reform(move |()| {
        let values = values(&form).unwrap_or_default();
        Message::Act(Action::Move(format!("{verb}:{}", values.join(";"))))
    });
    let entry = match &task.entry {
        Entry::None => None,
        Entry::Field(label) => Some(input(label.clone(), "entry", &submit)),
        Entry::Table(own) => Some(table::table_with(own, &|cell, _| {
            if cell.text.is_empty() {
                input(cell.gloss.plain(), "exponent", &submit)
            } else {
                table::content(&shell.send, own.kind, cell, false)
            }
        })),
    };
    let choice = |(label, made): &(Text, String)| {
        let onclick = shell.act(Action::Move(made.clone()));
        html! { <button type="button" {onclick}>{ typeset(label) }</button> }
    };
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

fn input(label: String, class: &'static str, submit: &Callback<()>) -> Html {
    let submit = submit.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            submit.emit(());
        }
    };
    html! {
        <input
            {class}
            aria-label={label}
            {onkeydown}
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
        />
    }
}

fn focus_first_control(form: &NodeRef) -> Option<()> {
    let form: Element = form.cast()?;
    let control = form.query_selector("input, button").ok()??;
    control.unchecked_into::<HtmlElement>().focus().ok()
}

fn values(form: &NodeRef) -> Option<Vec<String>> {
    let inputs = form.cast::<Element>()?.query_selector_all("input").ok()?;
    let value = |place| {
        Some(
            inputs
                .get(place)?
                .unchecked_into::<HtmlInputElement>()
                .value(),
        )
    };
    (0..inputs.length()).map(value).collect()
}
