//! The table of orbits and the table of element orders, a page at a time or as CSV.

use super::browser::Browser;
use super::choices::{ORBIT, ORDER, ORDERS, ROW};
use crate::algebra::arith::Integer;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::count::Count;
use crate::algebra::orbits::sylow::Sylow;
use crate::document::csv::Csv;
use crate::document::pager::{Pager, start_of_page};
use crate::document::{Block, Cell, Export, SmallField, Table, TableKind, text};
use crate::error::Result;
use crate::limits;
use crate::sorting;
use crate::topics::common::numbers::{self, number, typed};

pub const ORBITS_CSV: Export = Export::saved("Orbits as CSV", "orbits.csv");
pub const ORDERS_CSV: Export = Export::saved("Orders as CSV", "orders.csv");

/// Up to so many orders are all found, so that they ascend from page to page.
const SORTED_ORDERS: usize = 2048;

/// How many orbits pass the filter, and the one at each place among them.
fn filtered<'a>(
    browser: &Browser<'a>,
) -> Result<(Integer, impl Fn(&Integer) -> Option<Orbit<'a>>)> {
    let orbits = browser.orbits;
    let filter = browser
        .choices
        .order
        .as_ref()
        .map(|order| orbits.of_order(order))
        .transpose()?;
    let total = filter.as_ref().map_or_else(
        || orbits.count(),
        |list| list.as_ref().map_or(Integer::ZERO, |list| list.count()),
    );
    Ok((total, move |place: &Integer| {
        filter
            .as_ref()
            .map_or_else(|| orbits.get(place), |list| Some(list.as_ref()?.get(place)))
    }))
}

pub fn orbits_table(browser: &Browser) -> Result<Vec<Block>> {
    let (total, get) = filtered(browser)?;
    let selected = browser
        .selected
        .as_ref()
        .filter(|_| browser.choices.order.is_none())
        .map(|orbit| start_of_page(&orbit.place()));
    let pager = Pager::new(
        &browser.choices.row.clone().or(selected).unwrap_or_default(),
        total,
    );
    let mut table = Table::new(
        TableKind::List,
        "The orbits",
        [
            "Orbit",
            "Representative",
            "Its order",
            "Elements",
            "Quotient",
        ],
    );
    for orbit in pager.places.iter().filter_map(get) {
        let size = numbers::count(&orbit.count(Sylow::size));
        let facts = [
            browser.writer.member(&orbit.representative()),
            number(&orbit.element_order()),
            size,
            browser.writer.invariants(&orbit.quotient()?),
        ];
        table.push(
            [browser.badge(&orbit)]
                .into_iter()
                .chain(facts.map(|fact| Cell::math(fact).active(browser.is_selected(&orbit)))),
        );
    }
    let mut blocks = vec![if table.rows.is_empty() {
        Block::Text("No element has this order.".into())
    } else {
        Block::Table(table)
    }];
    blocks.extend(pager.bar(ROW, number));
    if let Some(top) = browser.orbits.get(&Integer::ZERO) {
        let (order, name) = (number(&top.element_order()), browser.name(&top));
        blocks.push(Block::Note(text!(
            "The elements of maximal order, ${order}$, always form one orbit: {name}.",
            order,
            name
        )));
    }
    let field = |key, label: &str| {
        let fault = browser
            .choices
            .faults
            .iter()
            .find(|fault| fault.0 == key)
            .map(|fault| fault.1.into());
        Block::Field(SmallField {
            fault,
            ..SmallField::new(key, label)
        })
    };
    let tools = vec![
        field(ORBIT, "Go to orbit"),
        field(ORDER, "Only order"),
        Block::Export(ORBITS_CSV),
    ];
    blocks.push(Block::bar(tools));
    Ok(blocks)
}

/// The orders at some places in their list, ascending, with how many elements have each.
fn orders(browser: &Browser, places: impl Iterator<Item = Integer>) -> Vec<(Integer, Count)> {
    let mut rows: Vec<_> = places
        .map(|place| browser.orbits.order_at(&place))
        .collect();
    sorting::sort_by(&mut rows, |a, b| a.0.cmp(&b.0));
    rows
}

pub fn orders_table(browser: &Browser) -> Vec<Block> {
    let total = browser.orbits.order_count();
    let pager = Pager::new(&browser.choices.orders_row, total.clone());
    let places = &pager.places;
    let (rows, note) = match (usize::try_from(&total), usize::try_from(&places[0])) {
        (Ok(total @ ..=SORTED_ORDERS), Ok(first)) => (
            orders(browser, (0..total).map(Integer::from))
                .drain(first..first + places.len())
                .collect(),
            None,
        ),
        _ => {
            let note = "There are too many orders to sort. They come by the powers of the smallest \
                prime first.";
            (
                orders(browser, places.iter().cloned()),
                Some(Block::Note(note.into())),
            )
        }
    };
    let mut table = Table::new(
        TableKind::List,
        "Elements of each order",
        ["Order", "Elements"],
    );
    for (order, count) in rows {
        let filter = Cell {
            changes: vec![(ORDER, order.to_string())],
            ..Cell::math(number(&order))
        };
        table.push([filter, Cell::math(numbers::count(&count))]);
    }
    let export = Block::bar(vec![Block::Export(ORDERS_CSV)]);
    let blocks = [
        Some(Block::Table(table)),
        note,
        pager.bar(ORDERS, number),
        Some(export),
    ];
    blocks.into_iter().flatten().collect()
}

/// Every orbit that passes the filter.
pub fn orbits_csv(browser: &Browser) -> Result<String> {
    let (total, get) = filtered(browser)?;
    let mut csv = Csv::new(&[
        "orbit",
        "representative",
        "element order",
        "elements",
        "quotient",
    ]);
    for orbit in all_places(&total)?.filter_map(|place| get(&place)) {
        let x = typed(&orbit.representative());
        csv.row([
            browser.name(&orbit),
            x,
            orbit.element_order().to_string(),
            orbit.size()?.to_string(),
            orbit.quotient()?.to_string(),
        ])?;
    }
    Ok(csv.text)
}

pub fn orders_csv(browser: &Browser) -> Result<String> {
    let mut csv = Csv::new(&["order", "elements"]);
    for (order, count) in orders(browser, all_places(&browser.orbits.order_count())?) {
        csv.row([order.to_string(), count.value()?.to_string()])?;
    }
    Ok(csv.text)
}

fn all_places(total: &Integer) -> Result<impl Iterator<Item = Integer> + use<>> {
    let total = usize::try_from(total).unwrap_or(usize::MAX);
    limits::CSV_ROWS
        .check(total)
        .map(|()| (0..total).map(Integer::from))
}
