//! An exercise: the response to the last move, and the form for the next.

use abelia::document::{Cell, Entry, Exercise, Feedback, Judgement, Key, Task, Text};
use abelia::session::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::message::Message;
use crate::shell::{Shell, button};
use crate::table;
use crate::text::typeset;

pub fn exercise(shell: &Shell, exercise: &Exercise) -> Html {
    let is_solved = exercise.task.is_none();
    // A new key gives empty fields after a right move, and keeps them after a wrong one.
    let form = exercise.task.iter().map(|task| {
        let (key, moves) = (exercise.stage.clone(), exercise.moves);
        html! { <TaskForm {key} shell={shell.clone()} task={task.clone()} {moves} /> }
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
    let (class, opening) = match feedback.judgement {
        Judgement::Right if is_solved => ("feedback right", "✓ Solved. "),
        Judgement::Right => ("feedback right", "✓ Right. "),
        Judgement::Wrong => ("feedback wrong", "✗ Not yet. "),
        Judgement::Unread => (
            "feedback unread",
            "That could not be read, and does not count. ",
        ),
    };
    let role = (!feedback.is_right()).then_some("alert");
    html! { <p {class} {role}><b>{ opening }</b>{ typeset(&feedback.remark) }</p> }
}

#[derive(Properties, PartialEq)]
struct TaskProps {
    shell: Shell,
    task: Task,
    moves: usize,
}

/// It is no `<form>`, since a sandboxed frame never submits one.
#[component]
fn TaskForm(props: &TaskProps) -> Html {
    let (shell, task, moves) = (&props.shell, &props.task, props.moves);
    let node = use_node_ref();
    let (form, has_moved) = (node.clone(), shell.address.has(Key::MOVE));
    use_effect_with((), move |()| {
        if has_moved {
            focus(&form);
        }
    });
    let (form, verb) = (node.clone(), task.verb.clone());
    let submit = shell.send.reform(move |()| {
        let values = values(&form).unwrap_or_default();
        Message::Act(Action::Move(moves, format!("{verb}:{}", values.join(";"))))
    });
    let entry = match &task.entry {
        Entry::None => None,
        Entry::Field(label) => Some(input(label.clone(), "entry", task, &submit)),
        Entry::Table(own) => {
            let fill = |cell: &Cell, _| {
                if cell.text.is_empty() {
                    input(cell.gloss.plain(), "exponent", task, &submit)
                } else {
                    table::content(&shell.send, own.kind, cell, false)
                }
            };
            Some(html! { <div class="scroll">{ table::table_with(own, &fill, None) }</div> })
        }
    };
    let choice = |(label, made): &(Text, String)| {
        let onclick = single_click(shell.act(Action::Move(moves, made.clone())));
        html! { <button type="button" {onclick}>{ typeset(label) }</button> }
    };
    html! {
        <div class="stack task" ref={node}>
            <p class="sentence" tabindex="-1">{ typeset(&task.prompt) }</p>
            <div class="bar">
                if let Some(entry) = entry {
                    { entry }{ button("Check", "primary", single_click(submit.clone())) }
                }
                { for task.choices.iter().map(choice) }
            </div>
        </div>
    }
}

fn input(label: String, class: &'static str, task: &Task, submit: &Callback<()>) -> Html {
    let submit = submit.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let field: HtmlInputElement = event.target_unchecked_into();
        // After a right move, a second Enter arrives in the next task's empty field.
        if event.key() == "Enter" && !field.value().is_empty() {
            submit.emit(());
        }
    };
    html! {
        <input
            {class}
            aria-label={label}
            {onkeydown}
            inputmode={task.is_numeric.then_some("numeric")}
            autocomplete="off"
            autocorrect="off"
            autocapitalize="off"
            spellcheck="false"
        />
    }
}

/// The second click of a double click would land on the next task's button.
fn single_click(listener: Callback<()>) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if event.detail() <= 1 {
            listener.emit(());
        }
    })
}

/// The first field, or else the prompt: on a button, a second Enter would make a move.
fn focus(form: &NodeRef) -> Option<()> {
    let form: Element = form.cast()?;
    let first = |selector| form.query_selector(selector).ok()?;
    let target = first("input").or_else(|| first(".sentence"))?;
    target.unchecked_into::<HtmlElement>().focus().ok()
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
