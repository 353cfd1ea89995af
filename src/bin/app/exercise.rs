//! Renders a practice exercise: the feedback on the student's last move, and the form for the next
//! task. A move is a step or an answer that the student submits. A draft is the text that has been
//! entered for a task but not submitted, and is saved so that it survives a reload.

use abelia::document::{AnswerFields, Cell, Exercise, Feedback, Judgement, MoveLog, Task, Text};
use abelia::session::{Action, drafts};
use abelia::url::Param;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::message::Message;
use crate::storage::BrowserStorage;
use crate::table;
use crate::text::typeset;
use crate::ui_context::{UiContext, button, ignore_double_click};

#[derive(Properties, PartialEq)]
pub struct ExerciseProps {
    pub ui: UiContext,
    pub exercise: Exercise,
}

#[component]
pub fn ExerciseView(ExerciseProps { ui, exercise }: &ExerciseProps) -> Html {
    let task_id = |correct_moves: usize| format!("{}/{correct_moves}", exercise.problem_hash);
    // After a correct move, delete the draft of the task that it finished.
    use_effect_with(
        exercise.correct_move_count.checked_sub(1).map(task_id),
        |finished_task| {
            if let Some(id) = finished_task {
                drafts::save(&BrowserStorage::Session, id, &[]);
            }
        },
    );
    let is_solved = exercise.task.is_none();
    // The `key` of `TaskForm` changes after a correct move, so Yew builds a new form with empty
    // fields. After a wrong move the fields keep their text.
    let form = exercise.task.iter().map(|task| {
        let (id, log) = (task_id(exercise.correct_move_count), exercise.log.clone());
        html! {
            <TaskForm key={id.clone()} id={id.clone()} ui={ui.clone()} task={task.clone()} {log} />
        }
    });
    html! {
        <>
            <div aria-live="polite">
                { for exercise.feedback.iter().map(|latest| render_feedback(latest, is_solved)) }
            </div>
            <div>{ for form }</div>
        </>
    }
}

fn render_feedback(feedback: &Feedback, is_solved: bool) -> Html {
    let (class, verdict) = match feedback.judgement {
        Judgement::Right if is_solved => ("feedback right", "✓ Solved. "),
        Judgement::Right => ("feedback right", "✓ Right. "),
        Judgement::Wrong => ("feedback wrong", "✗ Not yet. "),
        Judgement::Unparsed => (
            "feedback unparsed",
            "That could not be read, and does not count. ",
        ),
    };
    let role = (!feedback.is_right()).then_some("alert");
    html! { <p {class} {role}><b>{ verdict }</b>{ typeset(&feedback.message) }</p> }
}

#[derive(Properties, PartialEq)]
struct TaskProps {
    /// The id under which the task's draft is saved.
    id: String,
    ui: UiContext,
    task: Task,
    /// The moves that the student has already made.
    log: MoveLog,
}

/// The prompt and the fields of one task. It is not a `<form>`, because a sandboxed frame never
/// submits one.
#[component]
fn TaskForm(props: &TaskProps) -> Html {
    let (ui, task, log) = (&props.ui, &props.task, &props.log);
    let node = use_node_ref();
    let (form, id, has_submitted_move) = (node.clone(), props.id.clone(), ui.url.has(Param::Move));
    use_effect_with((), move |()| {
        let draft = drafts::load(&BrowserStorage::Session, &id);
        for (input, value) in inputs(&form).iter().zip(draft) {
            input.set_value(&value);
        }
        if has_submitted_move {
            focus_task(&form);
        }
    });
    let (form, id) = (node.clone(), props.id.clone());
    let oninput = move |_| drafts::save(&BrowserStorage::Session, &id, &input_values(&form));
    let (form, move_name, earlier_moves) = (node.clone(), task.move_name.clone(), log.clone());
    let submit = ui.send.reform(move |()| {
        let new_move = format!("{move_name}:{}", input_values(&form).join(";"));
        Message::Action(Action::Move(earlier_moves.clone(), new_move))
    });
    let answer_fields = match &task.fields {
        AnswerFields::None => None,
        AnswerFields::Field(label) => Some(answer_input(label.clone(), "entry", task, &submit)),
        AnswerFields::Table(answer_table) => {
            let render_cell = |cell: &Cell, _| {
                if cell.text.is_empty() {
                    answer_input(cell.caption.to_plain_text(), "exponent", task, &submit)
                } else {
                    let is_tab_stop = false;
                    table::render_cell_content(&ui.send, answer_table.kind, cell, is_tab_stop)
                }
            };
            Some(html! {
                <div class="scroll">
                    { table::table_with_cell_renderer(answer_table, &render_cell, None) }
                </div>
            })
        }
    };
    let choice_button = |(label, new_move): &(Text, String)| {
        let onclick = ignore_double_click(
            ui.listener_for_action(Action::Move(log.clone(), new_move.clone())),
        );
        html! { <button type="button" {onclick}>{ typeset(label) }</button> }
    };
    html! {
        <div class="stack task" ref={node} {oninput}>
            <p class="sentence" tabindex="-1">{ typeset(&task.prompt) }</p>
            <div class="bar">
                if let Some(answer_fields) = answer_fields {
                    { answer_fields }{ button("Check", "primary", ignore_double_click(submit.clone())) }
                }
                { for task.choices.iter().map(choice_button) }
            </div>
        </div>
    }
}

fn answer_input(label: String, class: &'static str, task: &Task, submit: &Callback<()>) -> Html {
    let submit = submit.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let field: HtmlInputElement = event.target_unchecked_into();
        // If Enter is pressed twice on a correct move, the second press arrives in the next task's
        // empty field, and must be ignored.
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

/// Focuses the first field, or else the prompt. It avoids buttons, where a second Enter would
/// submit a move.
fn focus_task(form: &NodeRef) -> Option<()> {
    let form: Element = form.cast()?;
    let first = |selector| form.query_selector(selector).ok()?;
    let target = first("input").or_else(|| first(".sentence"))?;
    target.unchecked_into::<HtmlElement>().focus().ok()
}

fn inputs(form: &NodeRef) -> Vec<HtmlInputElement> {
    let form = form.cast::<Element>();
    let Some(nodes) = form.and_then(|form| form.query_selector_all("input").ok()) else {
        return Vec::new();
    };
    let nodes = (0..nodes.length()).filter_map(|index| nodes.get(index));
    nodes.map(JsCast::unchecked_into).collect()
}

fn input_values(form: &NodeRef) -> Vec<String> {
    inputs(form).iter().map(HtmlInputElement::value).collect()
}
