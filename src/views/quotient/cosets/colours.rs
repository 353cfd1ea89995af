//! Two coloured tables that illustrate a quotient G/H: a grid of the elements of G, coloured by
//! coset, and the Cayley table of G/H. H is called the kernel, since it is that of G → G/H.

use super::page::CosetTabData;
use crate::algebra::arith::reduce;
use crate::algebra::group::Element;
use crate::diagrams::element_grid::{Grid, NEUTRAL_COLOUR, NO_GRID_MESSAGE, grid};
use crate::document::{Block, Cell, Table, TableKind, Text, formula, text};
use crate::error::Result;
use crate::input::reader::ParsedGroup;
use crate::limits::with_thousands_separators;
use crate::url::Param;

const MAX_CAYLEY_TABLE_SIDE: usize = 16;

/// Returns the grid with its heading, or no blocks if the group is infinite.
pub fn element_grid(page: &CosetTabData) -> Result<Vec<Block>> {
    let ParsedGroup {
        presentation,
        formatter,
        ..
    } = page.parsed;
    if !presentation.group.is_finite() {
        return Ok(Vec::new());
    }
    let label = "Every element, with its coset";
    let Some(Grid {
        table,
        variables: axis_variables,
    }) = grid(formatter, &presentation.group, label, &|x| cell(page, x))?
    else {
        return Ok(vec![Block::Note(NO_GRID_MESSAGE.into())]);
    };
    let coordinate_names = axis_variables
        .map(|names| text!(" ${}$", names))
        .unwrap_or_default();
    let subgroup = formula!(
        "{} = {}",
        page.kernel_name,
        formatter.subgroup(page.kernel_generators())
    );
    let title = match page.cosets.as_ref().map_or(0, Vec::len) {
        _ if page.kernel_generators().is_empty() => text!("The elements{}", coordinate_names),
        1 => text!(
            "The elements{} form a single coset, ${}$",
            coordinate_names,
            subgroup
        ),
        count => text!(
            "The elements{}, coloured by the {} cosets of ${}$",
            coordinate_names,
            with_thousands_separators(count),
            subgroup
        ),
    };
    let outline_key = match page.kernel_generators() {
        [] => "",
        _ => "An outline marks each generator of the subgroup. ",
    };
    // The user may have entered G itself as a quotient.
    let prompt = if presentation.is_quotient {
        "Click an element to include it in the subgroup."
    } else {
        "Click an element to form the quotient by the subgroup that it generates."
    };
    Ok(vec![
        Block::Heading(title),
        Block::Table(table),
        Block::Hint(text!("{}{}", outline_key, prompt)),
    ])
}

fn cell(page: &CosetTabData, x: &Element) -> Result<Cell> {
    let ParsedGroup {
        presentation,
        formatter,
        ..
    } = page.parsed;
    let (input_text, display_text) = (
        formatter.element_as_text(x),
        formatter.element(x).to_plain_text(),
    );
    // A badge is a colour, with a description for screen readers.
    let (text, badge): (Text, _) = match page.name_and_colour(&page.image(x)?) {
        _ if page.kernel_generators().is_empty() => ("·".into(), (NEUTRAL_COLOUR, display_text)),
        (name, colour) => (
            name.as_str().into(),
            (colour, format!("{display_text}, coset {name}")),
        ),
    };
    Ok(Cell {
        colour_and_label: Some(badge),
        is_active: page.relations_and_generators.contains(x),
        // A click puts the element in the input field for what G is divided by.
        changes_on_click: vec![(
            Param::X,
            if presentation.is_quotient {
                format!("<{input_text}>")
            } else {
                input_text
            },
        )],
        ..text.into()
    })
}

pub fn cayley_table(page: &CosetTabData) -> Vec<Block> {
    let Some(cosets) = page
        .cosets
        .as_ref()
        .filter(|_| !page.relations_and_generators.is_empty())
    else {
        return Vec::new();
    };
    if cosets.len() > MAX_CAYLEY_TABLE_SIDE {
        return vec![Block::Note(text!(
            "The Cayley table is drawn only for quotients of order at most {}.",
            MAX_CAYLEY_TABLE_SIDE
        ))];
    }
    let (sign, verb) = if page
        .parsed
        .formatter
        .is_multiplicative(&page.parsed.presentation.group)
    {
        ("·", "multiply")
    } else {
        ("+", "add")
    };
    let noun = if page.kernel_generators().is_empty() {
        "elements"
    } else {
        "cosets"
    };
    let title = format!("How the {noun} {verb}");
    // A coset is identified by its image, the list of its coordinates in the quotient.
    let names = cosets.iter().map(|(image, _)| page.label(image));
    let mut table = Table::new(
        TableKind::Grid,
        "The Cayley table",
        [sign.into()].into_iter().chain(names),
    );
    for (left, _) in cosets {
        let mut row = vec![Cell::from(page.label(left))];
        for (right, _) in cosets {
            let terms = left.iter().zip(right).zip(&page.quotient_orders);
            let sum: Vec<_> = terms
                .map(|((a, b), order)| reduce(&(a + b), order))
                .collect();
            row.push(page.coset_cell(&sum));
        }
        table.rows.push(row);
    }
    vec![Block::Heading(title.into()), Block::Table(table)]
}
