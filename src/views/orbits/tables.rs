//! The table of the orbits of Aut(G) on G, either a page at a time or complete as CSV. The user can
//! filter it by the order of the elements.

use super::context::OrbitsContext;
use super::params::requested_orbit_index;
use crate::algebra::arith::Integer;
use crate::algebra::orbits::by_order::OrbitsOfOrder;
use crate::algebra::orbits::sylow::Sylow;
use crate::error::Result;
use crate::export::csv::Csv;
use crate::format::numbers::number;
use crate::input::list_options::all_row_indices;
use crate::url::Param;

use crate::algebra::orbits::{Orbit, Orbits};
use crate::document::pager::{ROWS_PER_PAGE, start_of_page};
use crate::document::{Block, Cell, Export, InlineField, Table, TableKind, text};

pub const ORBITS_CSV: Export = Export::download("Orbits as CSV", "orbits.csv");

/// The orbits that pass the filter by element order.
enum FilteredOrbits<'a> {
    All(&'a Orbits),
    OfOrder(OrbitsOfOrder<'a>),
    /// No element has the requested order.
    None,
}

impl<'a> FilteredOrbits<'a> {
    fn new(context: &OrbitsContext<'a>) -> Result<Self> {
        Ok(match &context.options.positive_integer(Param::Order) {
            None => Self::All(context.orbits),
            Some(order) => context
                .orbits
                .of_order(order)?
                .map_or(Self::None, Self::OfOrder),
        })
    }

    fn count(&self) -> Integer {
        match self {
            Self::All(orbits) => orbits.count(),
            Self::OfOrder(orbits) => orbits.count(),
            Self::None => Integer::ZERO,
        }
    }

    fn get(&self, index: &Integer) -> Option<Orbit<'a>> {
        match self {
            Self::All(orbits) => orbits.get(index),
            Self::OfOrder(orbits) => Some(orbits.get(index)),
            Self::None => None,
        }
    }

    fn index_of(&self, orbit: &Orbit) -> Option<Integer> {
        match self {
            // `place` is the orbit's index among all the orbits.
            Self::All(_) => Some(orbit.place()),
            Self::OfOrder(orbits) => orbits.index_of(orbit),
            Self::None => None,
        }
    }
}

pub fn orbits_table(context: &OrbitsContext) -> Result<Vec<Block>> {
    let filtered = FilteredOrbits::new(context)?;
    let selected_index = context
        .selected
        .as_ref()
        .and_then(|orbit| filtered.index_of(orbit));
    let page_start = selected_index.map(|index| start_of_page(&index, ROWS_PER_PAGE));
    let pager = context
        .options
        .pager(Param::Row, page_start.unwrap_or_default(), filtered.count());
    let headings = [
        "Orbit",
        "Representative",
        "Its order",
        "Size of orbit",
        "Quotient by it",
    ];
    let mut table = Table::new(TableKind::List, "The orbits", headings);
    for orbit in pager.indices.iter().filter_map(|index| filtered.get(index)) {
        let cells = [
            context.formatter.element(&orbit.reduced_representative()),
            context.formatter.number(&orbit.element_order()),
            context
                .formatter
                .factored_count(&orbit.product_over_sylow_subgroups(Sylow::orbit_size)),
            context.formatter.invariant_factors(&orbit.quotient()?),
        ];
        let cells = cells.map(|formula| Cell::math(formula).active(context.is_selected(&orbit)));
        table.push([context.orbit_button(&orbit)].into_iter().chain(cells));
    }
    let mut blocks = Vec::new();
    let mut export = ORBITS_CSV;
    if let Some(order) = &context.options.positive_integer(Param::Order) {
        blocks.push(Block::Text(match filtered {
            FilteredOrbits::None => {
                text!(
                    "No element has order ${}$.",
                    context.formatter.number(order)
                )
            }
            _ => text!(
                "Showing only the orbits whose elements have order ${}$ (${}$ out of ${}$).",
                context.formatter.number(order),
                context.formatter.number(&filtered.count()),
                context.formatter.number(&context.orbits.count())
            ),
        }));
        let order =
            Some(context.formatter.number_as_text(order)).filter(|digits| digits.len() < 40);
        export.file_name = order.map_or("orbits-of-one-order.csv".into(), |order| {
            format!("orbits-of-order-{order}.csv").into()
        });
    }
    blocks.extend((!table.rows.is_empty()).then_some(Block::Table(table)));
    blocks.extend(pager.navigation_bar("Rows", Param::Row, number));
    // The orbits are numbered so that the first holds the elements of maximal order.
    if let Some(max_order_orbit) = context.orbits.get(&Integer::ZERO) {
        blocks.push(Block::Note(text!(
            "The elements of maximal order always form a single orbit. Here that order is ${}$, \
             and the orbit is {}.",
            context.formatter.number(&max_order_orbit.element_order()),
            context.abbreviated_name(&max_order_orbit)
        )));
    }
    let orbit_field_error = match requested_orbit_index(context.options) {
        None => context
            .options
            .text(Param::Orbit)
            .map(|_| "Enter the letter or number of an orbit."),
        Some(_) => context
            .selected
            .is_none()
            .then_some("There are not that many orbits."),
    };
    let controls = vec![
        Block::Field(InlineField {
            error: orbit_field_error.map(String::from),
            ..InlineField::new(Param::Orbit, "Go to orbit")
        }),
        context.options.number_field(Param::Order, "Only order"),
        Block::Export(export),
    ];
    blocks.push(Block::row(controls));
    Ok(blocks)
}

/// Returns every orbit that passes the filter, as CSV.
pub fn orbits_csv(context: &OrbitsContext) -> Result<String> {
    let (filtered, formatter) = (FilteredOrbits::new(context)?, context.formatter);
    let mut csv = Csv::new(&[
        "orbit",
        "representative",
        "element order",
        "elements",
        "quotient",
    ]);
    for orbit in all_row_indices(&filtered.count())?
        .iter()
        .filter_map(|index| filtered.get(index))
    {
        let x = formatter.element_as_text(&orbit.reduced_representative());
        csv.push_row([
            context.full_name(&orbit),
            x,
            formatter.number_as_text(&orbit.element_order()),
            formatter.number_as_text(&orbit.size()?),
            formatter.invariant_factors_as_text(&orbit.quotient()?),
        ])?;
    }
    Ok(csv.text)
}
