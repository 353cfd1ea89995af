//! A table of any kind.

use abelia::api::Action;
use abelia::api::model::{Cell, Mark, Table, TableKind};
use abelia::api::rich::plain;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::playground::Message;
use crate::shell::act;
use crate::text::rich;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub send: Callback<Message>,
    pub table: Table,
}

/// A component, so that a table that has not changed is not drawn again.
#[component]
pub fn TableView(Props { send, table }: &Props) -> Html {
    table_with(table, |cell, is_entry| {
        content(send, table.kind, cell, is_entry)
    })
}

/// A table whose cells are filled by `fill`, which also hears if a cell is where the Tab key enters.
pub fn table_with(table: &Table, fill: impl Fn(&Cell, bool) -> Html) -> Html {
    let buttons = || {
        table
            .rows
            .iter()
            .flatten()
            .filter(|cell| !cell.changes.is_empty())
    };
    let entry = buttons().find(|cell| cell.is_active).or(buttons().next());
    let cell = |cell: &Cell, scope: Option<&'static str>| {
        let mark = match cell.mark {
            Mark::None => None,
            Mark::Changed => Some("changed"),
            Mark::Struck => Some("struck"),
            Mark::Pivot => Some("pivot"),
            Mark::Faint => Some("faint"),
        };
        let scope = scope.filter(|_| !cell.text.is_empty());
        let inner = fill(cell, entry.is_some_and(|entry| std::ptr::eq(entry, cell)));
        html! { <@{if scope.is_some() { "th" } else { "td" }} {scope} class={classes!(mark, cell.is_active.then_some("active"))}>{ inner }</@> }
    };
    let row = |cells: &Vec<Cell>| html! { <tr>{ for cells.iter().enumerate().map(|(place, own)| cell(own, (place == 0).then_some("row"))) }</tr> };
    let class = ["list", "erasing", "matrix", "grid"][table.kind as usize];
    let width = table.rows.first().map_or(0, |row| row.len() as i32 - 1);
    let onkeydown = (table.kind == TableKind::Grid)
        .then(|| Callback::from(move |event| _ = move_focus(&event, width)));
    html! {
        <div class="scroll" role="group" aria-label={table.label.clone()} tabindex={entry.is_none().then_some("0")}>
            <table {class} {onkeydown}>
                if !table.head.is_empty() {
                    <thead><tr>{ for table.head.iter().map(|own| cell(own, Some("col"))) }</tr></thead>
                }
                <tbody>{ for table.rows.iter().map(row) }</tbody>
            </table>
        </div>
    }
}

pub fn content(send: &Callback<Message>, kind: TableKind, cell: &Cell, is_entry: bool) -> Html {
    let is_grid = kind == TableKind::Grid;
    let part = |class: &'static str, text: &str| {
        (!text.is_empty()).then(|| html! { <span {class}>{ rich(text) }</span> })
    };
    let parts = [
        part("origin", &cell.origin),
        part("value", &cell.text),
        part("gloss", if is_grid { "" } else { &cell.gloss }),
        part(
            "unseen",
            if cell.mark == Mark::Struck {
                " (erased)"
            } else {
                ""
            },
        ),
    ];
    let text: Html = parts.into_iter().flatten().collect();
    if cell.colour.is_none() && cell.changes.is_empty() {
        return text;
    }
    let class = cell
        .colour
        .map_or("link".into(), |colour| format!("badge colour-{colour}"));
    if cell.changes.is_empty() {
        return html! { <span {class}>{ text }</span> };
    }
    let name = cell.colour.map(|_| {
        if is_grid {
            format!("{}, orbit {}", cell.gloss, cell.text)
        } else {
            format!("Orbit {}", plain(&cell.text))
        }
    });
    html! {
        <button type="button" {class} onclick={act(send, Action::Follow(cell.changes.clone()))} aria-label={name.clone()} title={name}
            aria-pressed={cell.colour.map(|_| cell.is_active.to_string())} tabindex={(is_grid && !is_entry).then_some("-1")}>{ text }</button>
    }
}

/// In the grid, the arrow keys go from element to element.
fn move_focus(event: &KeyboardEvent, width: i32) -> Option<()> {
    let (_, stride) = [
        ("ArrowLeft", -1),
        ("ArrowRight", 1),
        ("ArrowUp", -width),
        ("ArrowDown", width),
    ]
    .into_iter()
    .find(|pair| pair.0 == event.key())?;
    let target: Element = event.target_dyn_into()?;
    let buttons = target
        .closest("table")
        .ok()??
        .query_selector_all("button")
        .ok()?;
    let here =
        (0..buttons.length()).find(|&place| target.is_same_node(buttons.get(place).as_ref()))?;
    event.prevent_default();
    buttons
        .get(here.checked_add_signed(stride)?)?
        .unchecked_into::<HtmlElement>()
        .focus()
        .ok()
}
