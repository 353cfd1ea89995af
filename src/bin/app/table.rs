//! A table of any kind.

use abelia::document::{Cell, Mark, Table, TableKind, Text};
use abelia::session::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::message::Message;
use crate::shell::act;
use crate::text::typeset;

#[derive(Properties, PartialEq)]
pub struct TableProps {
    pub send: Callback<Message>,
    pub table: Table,
}

/// A component, so that a table that has not changed is not drawn again.
#[component]
pub fn TableView(TableProps { send, table }: &TableProps) -> Html {
    table_with(table, &|cell, is_entry| {
        content(send, table.kind, cell, is_entry)
    })
}

/// A table whose cells are filled by `fill`, which also hears if the Tab key enters at the cell.
pub fn table_with(table: &Table, fill: &dyn Fn(&Cell, bool) -> Html) -> Html {
    let cells = || table.rows.iter().flatten();
    let buttons = || cells().filter(|cell| !cell.changes.is_empty());
    let entry = buttons().find(|cell| cell.is_active).or(buttons().next());
    let cell = |cell: &Cell, scope: Option<&'static str>| {
        let scope = scope.filter(|_| !cell.text.is_empty());
        let class = classes!(
            cell.mark.map(<&str>::from),
            cell.is_active.then_some("active")
        );
        html! {
            <@{if scope.is_some() { "th" } else { "td" }} {scope} {class}>
                { fill(cell, entry.is_some_and(|entry| std::ptr::eq(entry, cell))) }
            </@>
        }
    };
    let row = |cells: &Vec<Cell>| {
        let placed = |(place, own)| cell(own, (place == 0).then_some("row"));
        html! { <tr>{ for cells.iter().enumerate().map(placed) }</tr> }
    };
    let width = table.rows.first().map_or(0, |row| row.len() as i32 - 1);
    let is_grid = table.kind == TableKind::Grid;
    let onkeydown = is_grid.then(|| Callback::from(move |event| _ = move_focus(&event, width)));
    let tabindex = entry.is_none().then_some("0");
    html! {
        <div class="scroll" role="group" aria-label={table.label.clone()} {tabindex}>
            <table class={<&str>::from(table.kind)} {onkeydown}>
                if !table.head.is_empty() {
                    <thead>
                        <tr>{ for table.head.iter().map(|own| cell(own, Some("col"))) }</tr>
                    </thead>
                }
                <tbody>{ for table.rows.iter().map(row) }</tbody>
            </table>
        </div>
    }
}

pub fn content(send: &Callback<Message>, kind: TableKind, cell: &Cell, is_entry: bool) -> Html {
    let is_grid = kind == TableKind::Grid;
    let part = |class: &'static str, text: &Text| {
        (!text.is_empty()).then(|| html! { <span {class}>{ typeset(text) }</span> })
    };
    let is_struck = cell.mark == Some(Mark::Struck);
    let parts = [
        part("origin", &cell.origin),
        part("value", &cell.text),
        if is_grid {
            None
        } else {
            part("gloss", &cell.gloss)
        },
        is_struck.then(|| html! { <span class="unseen">{ " (erased)" }</span> }),
    ];
    let text: Html = parts.into_iter().flatten().collect();
    let (class, name) = match &cell.badge {
        Some((colour, name)) => (format!("badge colour-{colour}"), Some(name.clone())),
        None if cell.changes.is_empty() => return text,
        None => ("link".into(), None),
    };
    if cell.changes.is_empty() {
        return html! { <span {class}>{ text }</span> };
    }
    html! {
        <button
            type="button"
            {class}
            onclick={act(send, Action::Follow(cell.changes.clone()))}
            aria-pressed={name.is_some().then(|| cell.is_active.to_string())}
            aria-label={name.clone()}
            title={name}
            tabindex={(is_grid && !is_entry).then_some("-1")}
        >
            { text }
        </button>
    }
}

/// In the grid, the arrow keys go from element to element.
fn move_focus(event: &KeyboardEvent, width: i32) -> Option<()> {
    let stride = match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        "ArrowUp" => -width,
        "ArrowDown" => width,
        _ => return None,
    };
    let target: Element = event.target_dyn_into()?;
    let table = target.closest("table").ok()??;
    let buttons = table.query_selector_all("button").ok()?;
    let is_here = |&place: &u32| target.is_same_node(buttons.get(place).as_ref());
    let here = (0..buttons.length()).find(is_here)?;
    event.prevent_default();
    let next = buttons.get(here.checked_add_signed(stride)?)?;
    next.unchecked_into::<HtmlElement>().focus().ok()
}
