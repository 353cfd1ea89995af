//! Every element of a small group, coloured and labelled by its orbit.

use super::Browser;
use crate::algebra::arith::Integer;
use crate::algebra::group::Element;
use crate::error::Result;
use crate::explain::link::Key;
use crate::explain::model::{Block, Cell, Table, TableKind};
use crate::explain::rich::plain;
use crate::explain::writer::{element, list, number, tuple, typed};

const MOST_ELEMENTS: usize = 512;
const WIDEST: usize = 32;

impl Browser<'_> {
    pub(super) fn grid(&self) -> Result<Option<Vec<Block>>> {
        let group = &self.orbits.group;
        let rank = group.summands().len();
        let Some(elements) = (1..=4)
            .contains(&rank)
            .then(|| group.elements(MOST_ELEMENTS))
            .flatten()
        else {
            return Ok(None);
        };
        let names: Vec<_> = (0..rank)
            .map(|position| self.writer.variable(position, rank))
            .collect();
        let cell = |x: &Element| -> Result<Cell> {
            let badge = self.badge(&self.orbits.of(x)?);
            Ok(Cell {
                changes: vec![(Key::X, typed(x))],
                ..badge.gloss(plain(&element(x)))
            })
        };
        // The first coordinates run down the side, split where the grid is nearest to a wide page.
        let width_after = |down: usize| {
            elements
                .iter()
                .take_while(|x| x.coordinates()[..down] == elements[0].coordinates()[..down])
                .count()
        };
        let down = (1..rank)
            .min_by_key(|&down| {
                (
                    width_after(down) > WIDEST,
                    (width_after(down).pow(2) / 2).abs_diff(elements.len()),
                )
            })
            .unwrap_or(0);
        let width = if rank == 1 {
            elements.len().min(12)
        } else {
            width_after(down)
        };
        let values = |values: &[Integer]| list(values, ",", number);
        let head: Vec<_> = match rank {
            1 => Vec::new(),
            _ => {
                let corner = Cell::math(format!("{} =", names[down..].join(",")));
                [corner]
                    .into_iter()
                    .chain(
                        elements[..width]
                            .iter()
                            .map(|x| Cell::math(values(&x.coordinates()[down..]))),
                    )
                    .collect()
            }
        };
        let mut table = Table::new(TableKind::Grid, "Every element, with its orbit", head);
        for row in elements.chunks(width) {
            let heading = match rank {
                1 => Cell::default(),
                _ => Cell::math(format!(
                    "{} = {}",
                    names[..down].join(","),
                    values(&row[0].coordinates()[..down])
                )),
            };
            // With one coordinate there are no axes, so each cell shows its own element.
            let labelled = |x| {
                cell(x).map(|cell| Cell {
                    origin: if rank == 1 {
                        cell.gloss.clone()
                    } else {
                        String::new()
                    },
                    ..cell
                })
            };
            table.push(
                [Ok(heading)]
                    .into_iter()
                    .chain(row.iter().map(labelled))
                    .collect::<Result<Vec<_>>>()?,
            );
        }
        let title = if rank == 1 {
            "Every element".into()
        } else {
            format!("Every element ${}$", tuple(&names, String::clone))
        };
        Ok(Some(vec![Block::Heading(title), Block::Table(table)]))
    }
}
