//! Every element of a small group, coloured and labelled by its orbit.

use super::browser::Browser;
use crate::algebra::arith::Integer;
use crate::algebra::group::Element;
use crate::document::{Block, Cell, Formula, Table, TableKind, formula, text};
use crate::error::Result;
use crate::topics::common::numbers::{list, number, tuple};

const MOST_ELEMENTS: usize = 512;
const LABEL: &str = "Every element, with its orbit";
const WIDEST: usize = 32;

pub const NO_GRID: &str =
    "The grid of all elements is drawn only for groups of up to 512 elements with few coordinates.";

/// It is empty for a group that is too large.
pub fn grid(browser: &Browser) -> Result<Vec<Block>> {
    let group = &browser.orbits.group;
    let rank = group.summands().len();
    let fits = (1..=4).contains(&rank) || (browser.is_quotient() && rank <= 8);
    let Some(elements) = fits.then(|| group.elements(MOST_ELEMENTS)).flatten() else {
        return Ok(Vec::new());
    };
    // The least members of a quotient's cosets need not fill a rectangle.
    let (title, table) = if rank == 1 || browser.is_quotient() {
        ("Every element".into(), in_rows(browser, &elements)?)
    } else {
        let names: Vec<_> = (0..rank)
            .map(|place| browser.writer.variable(place, rank))
            .collect();
        let title = text!("Every element ${}$", tuple(&names, Formula::clone));
        (title, on_axes(browser, &elements, &names)?)
    };
    Ok(vec![Block::Heading(title), Block::Table(table)])
}

fn cell(browser: &Browser, x: &Element) -> Result<Cell> {
    let orbit = browser.orbits.containing(x, browser.budget)?;
    let name = format!(
        "{}, orbit {}",
        browser.writer.member(x).plain(),
        browser.name(&orbit)
    );
    Ok(Cell {
        badge: Some((Browser::colour(&orbit), name)),
        changes: Browser::select_member(x),
        ..browser.badge(&orbit)
    })
}

/// With no axes, each cell shows its own element.
fn in_rows(browser: &Browser, elements: &[Element]) -> Result<Table> {
    let mut table = Table::new(TableKind::Grid, LABEL, [""; 0]);
    let width = if browser.orbits.group.summands().len() == 1 {
        12
    } else {
        6
    };
    for row in elements.chunks(width) {
        let mut cells = vec![Cell::default()];
        for x in row {
            let origin = browser.writer.member(x).plain().into();
            cells.push(Cell {
                origin,
                ..cell(browser, x)?
            });
        }
        table.rows.push(cells);
    }
    Ok(table)
}

/// The first coordinates run down the side, split where the grid is nearest to a wide page.
fn on_axes(browser: &Browser, elements: &[Element], names: &[Formula]) -> Result<Table> {
    let width_after = |down: usize| {
        let first = &elements[0].coordinates()[..down];
        elements.partition_point(|x| x.coordinates().starts_with(first))
    };
    let awkwardness = |&down: &usize| {
        let width = width_after(down);
        (width > WIDEST, (width * width / 2).abs_diff(elements.len()))
    };
    let down = (1..names.len()).min_by_key(awkwardness).unwrap_or(0);
    let width = width_after(down);
    let [side, top] = [&names[..down], &names[down..]].map(|own| list(own, ",", Formula::clone));
    let values = |values: &[Integer]| list(values, ",", number);
    let columns = elements[..width]
        .iter()
        .map(|x| values(&x.coordinates()[down..]));
    let mut table = Table::new(
        TableKind::Grid,
        LABEL,
        [formula!("{top} =", top)].into_iter().chain(columns),
    );
    for row in elements.chunks(width) {
        let heading = formula!("{side} = {}", side, values(&row[0].coordinates()[..down]));
        let cells = row.iter().map(|x| cell(browser, x));
        table.push(
            [Ok(heading.into())]
                .into_iter()
                .chain(cells)
                .collect::<Result<Vec<_>>>()?,
        );
    }
    Ok(table)
}
