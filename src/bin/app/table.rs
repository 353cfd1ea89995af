//! Renders tables, including their keyboard navigation and the splitting of wide ones for printing.

use abelia::document::{Cell, Highlight, Table, TableKind, Text};
use abelia::session::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::message::Message;
use crate::text::typeset;
use crate::ui_context::action_callback;

/// The width of a printed page, measured in widths of a digit. A wider table is printed in parts.
const MAX_PRINTED_WIDTH: usize = 76;

#[derive(Properties, PartialEq)]
pub struct TableProps {
    pub send: Callback<Message>,
    pub table: Table,
}

/// Renders a table. It is a separate component so that an unchanged table is not drawn again.
#[component]
pub fn TableView(TableProps { send, table }: &TableProps) -> Html {
    let node = use_node_ref();
    let scroller = node.clone();
    use_effect(move || _ = scroll_to_active_column(&scroller));
    let screen_cell =
        |cell: &Cell, is_tab_stop| render_cell_content(send, table.kind, cell, is_tab_stop);
    let is_wide = table.kind != TableKind::List
        && table.column_widths().iter().sum::<usize>() > MAX_PRINTED_WIDTH;
    let printed_cell = |cell: &Cell, _| {
        render_cell_content(
            send,
            table.kind,
            // Paper has no buttons, so empty the list of URL changes that a click would make.
            &Cell {
                changes_on_click: Vec::new(),
                ..cell.clone()
            },
            false,
        )
    };
    let printed_parts = if is_wide {
        table.split_to_fit(MAX_PRINTED_WIDTH)
    } else {
        Vec::new()
    };
    let on_row_click = (table.kind == TableKind::List).then_some(send);
    html! {
        <>
            <div
                ref={node}
                class={classes!("scroll", is_wide.then_some("on-screen"))}
                role="group"
                aria-label={table.label.clone()}
                tabindex={tab_stop(table).is_none().then_some("0")}
            >
                { table_with_cell_renderer(table, &screen_cell, on_row_click) }
            </div>
            if is_wide {
                <div class="on-paper">
                    { for printed_parts.iter().map(|part| table_with_cell_renderer(part, &printed_cell, None)) }
                </div>
            }
        </>
    }
}

/// Scrolls a table sideways to its active column, without scrolling the page. It applies only to
/// the tables in worked steps: matrices, and the tables of exponents from which the column-erasing
/// algorithm (`algebra::erasing`) finds G/⟨x⟩.
fn scroll_to_active_column(scroller: &NodeRef) -> Option<()> {
    let scroller: Element = scroller.cast()?;
    let cell = scroller
        .query_selector(":is(.erasing, .matrix) .active")
        .ok()??;
    let cell: HtmlElement = cell.unchecked_into();
    let (left, max_left) = (
        cell.offset_left(),
        scroller.client_width() - cell.offset_width(),
    );
    if !(0..=max_left).contains(&(left - scroller.scroll_left())) {
        scroller.set_scroll_left(left - max_left / 2);
    }
    Some(())
}

/// Returns the cell whose button gets the focus when the Tab key enters the table. A cell has a
/// button if clicking it changes the URL.
fn tab_stop(table: &Table) -> Option<&Cell> {
    let cells = || table.rows.iter().flatten();
    let buttons = || cells().filter(|cell| !cell.changes_on_click.is_empty());
    buttons().find(|cell| cell.is_active).or(buttons().next())
}

/// Renders a table, calling `render_cell` with each cell and whether it is the tab stop. With
/// `on_row_click`, a click anywhere in a row acts as a click on the button in its first cell.
pub fn table_with_cell_renderer(
    table: &Table,
    render_cell: &dyn Fn(&Cell, bool) -> Html,
    on_row_click: Option<&Callback<Message>>,
) -> Html {
    let tab_stop = tab_stop(table);
    let cell = |cell: &Cell, scope: Option<&'static str>| {
        let scope = scope.filter(|_| !cell.text.is_empty());
        let class = classes!(
            cell.highlight.map(<&str>::from),
            cell.is_active.then_some("active")
        );
        html! {
            <@{if scope.is_some() { "th" } else { "td" }} {scope} {class}>
                { render_cell(cell, tab_stop.is_some_and(|tab_stop| std::ptr::eq(tab_stop, cell))) }
            </@>
        }
    };
    let row = |cells: &Vec<Cell>| {
        let row_cell = |(index, entry)| cell(entry, (index == 0).then_some("row"));
        let button = cells
            .first()
            .filter(|first| !first.changes_on_click.is_empty());
        let onclick = on_row_click.zip(button).map(|(send, first)| {
            action_callback(send, Action::FollowLink(first.changes_on_click.clone()))
        });
        let class = onclick.is_some().then_some("selectable");
        html! { <tr {class} {onclick}>{ for cells.iter().enumerate().map(row_cell) }</tr> }
    };
    // The first cell of each row is a heading, and has no button.
    let buttons_per_row = table.rows.first().map_or(0, |row| row.len() as i32 - 1);
    let is_grid = table.kind == TableKind::Grid;
    let onkeydown =
        is_grid.then(|| Callback::from(move |event| _ = move_focus(&event, buttons_per_row)));
    html! {
        <table class={<&str>::from(table.kind)} {onkeydown}>
            if !table.header.is_empty() {
                <thead>
                    <tr>{ for table.header.iter().map(|heading| cell(heading, Some("col"))) }</tr>
                </thead>
            }
            <tbody>{ for table.rows.iter().map(row) }</tbody>
        </table>
    }
}

/// Renders what is inside a cell, as a button if clicking it changes the URL state.
pub fn render_cell_content(
    send: &Callback<Message>,
    kind: TableKind,
    cell: &Cell,
    is_tab_stop: bool,
) -> Html {
    let is_grid = kind == TableKind::Grid;
    let render_span = |class: &'static str, text: &Text| {
        (!text.is_empty()).then(|| html! { <span {class}>{ typeset(text) }</span> })
    };
    let is_struck = cell.highlight == Some(Highlight::Struck);
    let bar = cell.bar_percent.map(|percent| {
        html! { <svg class="proportion-bar" width={percent.to_string()} height="12" aria-hidden="true" /> }
    });
    // The calculation shown before the value, such as `1 + 2 =`.
    let derivation = render_span("derivation", &cell.derivation);
    let value = render_span("value", &cell.text);
    let caption = if is_grid {
        None
    } else {
        render_span("caption", &cell.caption)
    };
    let screen_reader_note =
        is_struck.then(|| html! { <span class="visually-hidden">{ " (erased)" }</span> });
    let parts = [bar, derivation, value, caption, screen_reader_note];
    let text: Html = parts.into_iter().flatten().collect();
    let (class, name) = match &cell.colour_and_label {
        Some((colour, name)) => (format!("badge colour-{colour}"), Some(name.clone())),
        None if cell.changes_on_click.is_empty() => return text,
        None => ("link".into(), None),
    };
    if cell.changes_on_click.is_empty() {
        return html! { <span {class}>{ text }</span> };
    }
    html! {
        <button
            type="button"
            {class}
            onclick={action_callback(send, Action::FollowLink(cell.changes_on_click.clone()))}
            aria-pressed={name.is_some().then(|| cell.is_active.to_string())}
            aria-label={name.clone()}
            title={name}
            tabindex={(is_grid && !is_tab_stop).then_some("-1")}
        >
            { text }
        </button>
    }
}

/// Moves the focus between the buttons of a grid with the arrow keys.
fn move_focus(event: &KeyboardEvent, buttons_per_row: i32) -> Option<()> {
    let stride = match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        "ArrowUp" => -buttons_per_row,
        "ArrowDown" => buttons_per_row,
        _ => return None,
    };
    let target: Element = event.target_dyn_into()?;
    let table = target.closest("table").ok()??;
    let buttons = table.query_selector_all("button").ok()?;
    let is_target = |&index: &u32| target.is_same_node(buttons.get(index).as_ref());
    let current = (0..buttons.length()).find(is_target)?;
    event.prevent_default();
    let next = buttons.get(current.checked_add_signed(stride)?)?;
    next.unchecked_into::<HtmlElement>().focus().ok()
}
