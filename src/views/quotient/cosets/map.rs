//! Describes the map from G onto the quotient: its formula, its kernel, and cosets that generate
//! the quotient.

use super::page::{CosetTabData, format_image};
use crate::algebra::arith::{Integer, unit_vector};
use crate::document::{Block, Cell, Formula, Table, TableKind, Text, formula, text};
use crate::error::Result;
use crate::format::numbers::{abbreviate, number, terms_with_ellipsis, tuple};
use crate::input::reader::ParsedGroup;

pub fn describe_quotient_map(page: &CosetTabData) -> Result<Vec<Block>> {
    Ok(vec![
        Block::Heading("The map".into()),
        Block::Formula(map_formula(page).into()),
        Block::Text(describe_kernel(page)?),
    ])
}

/// Gives the images of some cosets that generate the quotient, and of the coset of x.
pub fn show_images(page: &CosetTabData) -> Result<Vec<Block>> {
    let mut blocks = Vec::new();
    if !page.quotient_orders.is_empty() {
        blocks.push(Block::Note(text!(
            "The formula and these generators of the quotient come from reducing the relations to \
             Smith normal form. They are one choice among many."
        )));
        blocks.push(Block::Table(generator_table(page)?));
    }
    // The element whose coset the user has selected, if any.
    if let Some(x) = page.x {
        let image = page.image(x)?;
        let prefix = if page.kernel_generators().is_empty() {
            ""
        } else {
            "the coset "
        };
        blocks.push(Block::Text(text!(
            "${} ↦ {}$, so {}${}$ has order ${}$.",
            page.parsed.formatter.element(x),
            format_image(&image),
            prefix,
            page.format_coset(x),
            page.format_order(&image)?
        )));
    }
    Ok(blocks)
}

fn map_formula(page: &CosetTabData) -> Formula {
    let ParsedGroup {
        presentation,
        formatter,
        ..
    } = page.parsed;
    let (images, rank) = (&page.map.images, presentation.group.factors().len());
    if formatter.has_user_named_generators() || !presentation.group.is_given_as_direct_sum() {
        let generator = |index| {
            formatter.element(
                &presentation
                    .group
                    .element_from_factor_coordinates(&unit_vector(index, rank)),
            )
        };
        let arrow = |index| formula!("{} ↦ {}", generator(index), format_image(&images[index]));
        return Formula::join(terms_with_ellipsis(rank, &arrow), ",  ");
    }
    let coordinate = |&(factor_index, order): &(usize, &Integer)| {
        let linear_form = formatter.linear_form(
            images.iter().map(|image| &image[factor_index]).enumerate(),
            rank,
        );
        if order.is_zero() {
            linear_form
        } else {
            formula!("{} mod {}", linear_form, number(order))
        }
    };
    let factors: Vec<_> = page.quotient_orders.iter().enumerate().collect();
    let image = if factors.is_empty() {
        "0".into()
    } else {
        tuple(&factors, coordinate)
    };
    formula!(
        "{} ↦ {}",
        formatter.tuple_of_variables(&presentation.group),
        image
    )
}

fn describe_kernel(page: &CosetTabData) -> Result<Text> {
    let formatter = &page.parsed.formatter;
    let target = formatter.invariant_factors(&page.map.invariant_factors);
    let mut generator_images = Vec::new();
    for x in page.relations_and_generators {
        generator_images.push(formula!(
            "{} ↦ {}",
            formatter.element(x),
            format_image(&page.image(x)?)
        ));
    }
    let generator_images = Text::join(abbreviate(&generator_images, Formula::clone), ", ");
    Ok(match page.kernel_generators() {
        [] if generator_images.is_empty() => {
            text!("This is an isomorphism from $G$ onto ${}$.", target)
        }
        [] => text!(
            "This is an isomorphism from $G$ onto ${}$. It is well defined because it respects the \
             relations: {}.",
            target,
            generator_images
        ),
        generators => text!(
            "This homomorphism maps $G$ onto ${}$. Its kernel, the set of elements that map to \
             zero, is ${} = {}$. So two elements have the same image exactly when they lie in the \
             same coset. As a check, {}.",
            target,
            page.kernel_name,
            formatter.subgroup(generators),
            generator_images
        ),
    })
}

fn generator_table(page: &CosetTabData) -> Result<Table> {
    let heading = if page.kernel_generators().is_empty() {
        "Generator"
    } else {
        "Generating coset"
    };
    let head = [heading, "Image", "Order"];
    let mut table = Table::new(TableKind::List, "Generators of the quotient", head);
    for x in &page.map.generators {
        // In `page.quotient`, a coset is represented by its least member.
        let representative = page
            .quotient
            .element_represented_by(x.clone(), &page.parsed.budget)?;
        let image = page.image(x)?;
        table.push(
            [
                page.format_coset(&representative),
                format_image(&image),
                page.format_order(&image)?,
            ]
            .map(Cell::math),
        );
    }
    Ok(table)
}
