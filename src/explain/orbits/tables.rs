//! The table of orbits and the table of element orders, a page at a time or as CSV.

use super::Browser;
use crate::algebra::arith::{Integer, is_negative};
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::count::Count;
use crate::algebra::orbits::sylow::Sylow;
use crate::error::Result;
use crate::explain::export::csv::Csv;
use crate::explain::link::{Key, Link};
use crate::explain::model::{Block, Cell, Format, Layout, Table, TableKind};
use crate::explain::writer::{self, element, number};
use crate::limits;
use crate::sorting;

const PAGE: u32 = 16;
/// Up to so many orders are all found, so that they ascend from page to page.
const SORTED_ORDERS: usize = 2048;

/// The places of one page among `total`, from `first` or the nearest place that exists.
fn page(first: &Integer, total: &Integer) -> Vec<Integer> {
    let first = if first < total && !is_negative(first) {
        first.clone()
    } else {
        (total - 1u8) / PAGE * PAGE
    };
    (0..PAGE)
        .map(|offset| &first + offset)
        .take_while(|place| place < total)
        .collect()
}

fn pager(key: Key, places: &[Integer], total: &Integer) -> Vec<Block> {
    let Some((first, last)) = places
        .first()
        .zip(places.last())
        .filter(|_| *total > places.len().into())
    else {
        return Vec::new();
    };
    let link = |label, row: Integer| {
        Link::new(label, &[(key, &(row.max(Integer::ZERO) + 1u8).to_string())])
    };
    let mut links = Vec::new();
    if !first.is_zero() {
        links.extend([
            link("First", Integer::ZERO),
            link("Previous page", first - PAGE),
        ]);
    }
    if last + 1u8 < *total {
        links.extend([
            link("Next page", last + 1u8),
            link("Last", (total - 1u8) / PAGE * PAGE),
        ]);
    }
    let rows = format!(
        "Rows ${}$ to ${}$ of ${}$",
        number(&(first + 1u8)),
        number(&(last + 1u8)),
        number(total)
    );
    vec![Block::Group(
        Layout::Bar,
        vec![Block::Note(rows), Block::Links(links)],
    )]
}

impl<'a> Browser<'a> {
    /// How many orbits pass the filter, and the one at each place among them.
    fn filtered(&self) -> Result<(Integer, impl Fn(&Integer) -> Option<Orbit<'a>>)> {
        let orbits = self.orbits;
        let filter = self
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

    pub(super) fn orbits_table(&self) -> Result<Vec<Block>> {
        let (total, get) = self.filtered()?;
        let selected = self
            .selected
            .as_ref()
            .filter(|_| self.choices.order.is_none())
            .map(|orbit| orbit.place() / PAGE * PAGE);
        let places = page(
            &self.choices.row.clone().or(selected).unwrap_or_default(),
            &total,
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
        for orbit in places.iter().filter_map(get) {
            let size = writer::count(&orbit.count(Sylow::size));
            let facts = [
                element(&orbit.representative()),
                number(&orbit.element_order()),
                size,
                self.writer.invariants(&orbit.quotient()?),
            ];
            table.push(
                [self.badge(&orbit)]
                    .into_iter()
                    .chain(facts.map(|fact| Cell::math(fact).active(self.is_selected(&orbit)))),
            );
        }
        let mut blocks = vec![if table.rows.is_empty() {
            Block::Text("No element has this order.".into())
        } else {
            Block::Table(table)
        }];
        blocks.extend(pager(Key::Row, &places, &total));
        if let Some(top) = self.orbits.get(&Integer::ZERO) {
            let (order, name) = (number(&top.element_order()), self.name(&top));
            blocks.push(Block::Note(format!(
                "The elements of maximal order, ${order}$, always form one orbit: {name}."
            )));
        }
        let field = |key, label: &str| {
            let fault = self
                .choices
                .faults
                .iter()
                .find(|fault| fault.0 == key)
                .map(|fault| fault.1.clone());
            Block::Field(key, label.into(), fault)
        };
        let tools = vec![
            field(Key::Orbit, "Go to orbit"),
            field(Key::Order, "Only order"),
            Block::Export(Format::OrbitsCsv),
        ];
        blocks.push(Block::Group(Layout::Bar, tools));
        Ok(blocks)
    }

    /// The orders at some places in their list, ascending, with how many elements have each.
    fn orders(&self, places: impl Iterator<Item = Integer>) -> Vec<(Integer, Count)> {
        let mut rows: Vec<_> = places.map(|place| self.orbits.order_at(&place)).collect();
        sorting::sort_by(&mut rows, |a, b| a.0.cmp(&b.0));
        rows
    }

    pub(super) fn orders_table(&self) -> Vec<Block> {
        let total = self.orbits.order_count();
        let places = page(&self.choices.orders_row, &total);
        let (rows, note) = match (usize::try_from(&total), usize::try_from(&places[0])) {
            (Ok(total @ ..=SORTED_ORDERS), Ok(first)) => (
                self.orders((0..total).map(Integer::from))
                    .drain(first..first + places.len())
                    .collect(),
                None,
            ),
            _ => {
                let note = "There are too many orders to sort. They come by the powers of the smallest prime first.";
                (
                    self.orders(places.iter().cloned()),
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
                changes: vec![(Key::Order, order.to_string())],
                ..Cell::math(number(&order))
            };
            table.push([filter, Cell::math(writer::count(&count))]);
        }
        let export = Block::Group(Layout::Bar, vec![Block::Export(Format::OrdersCsv)]);
        [
            vec![Block::Table(table)],
            Vec::from_iter(note),
            pager(Key::Orders, &places, &total),
            vec![export],
        ]
        .concat()
    }

    /// Every orbit that passes the filter.
    pub fn orbits_csv(&self) -> Result<String> {
        let (total, get) = self.filtered()?;
        let mut csv = Csv::new(&[
            "orbit",
            "representative",
            "element order",
            "elements",
            "quotient",
        ]);
        for orbit in all_places(&total)?.filter_map(|place| get(&place)) {
            let x = writer::typed(&orbit.representative());
            csv.row([
                self.name(&orbit),
                x,
                orbit.element_order().to_string(),
                orbit.size()?.to_string(),
                orbit.quotient()?.to_string(),
            ])?;
        }
        Ok(csv.text)
    }

    pub fn orders_csv(&self) -> Result<String> {
        let mut csv = Csv::new(&["order", "elements"]);
        for (order, count) in self.orders(all_places(&self.orbits.order_count())?) {
            csv.row([order.to_string(), count.value()?.to_string()])?;
        }
        Ok(csv.text)
    }
}

fn all_places(total: &Integer) -> Result<impl Iterator<Item = Integer> + use<>> {
    let total = usize::try_from(total).unwrap_or(usize::MAX);
    limits::CSV_ROWS
        .check(total)
        .map(|()| (0..total).map(Integer::from))
}
