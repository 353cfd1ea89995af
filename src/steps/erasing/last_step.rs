//! The last displayed step of column erasing, the method that finds G/⟨x⟩ from a table of exponents
//! for each prime. The step multiplies the prime powers that were not erased into invariant
//! factors, and gives a generator for each factor. Its picture draws pᵉ as a [`Stack`] of e boxes.

use super::headings::prime_heading_cell;
use super::schedule::{ErasingSteps, MAX_LISTED_PRIMES};
use super::stack_diagram::{self, Stack, StackLayout};
use crate::algebra::arith::Integer;
use crate::algebra::erasing::Exponent;
use crate::algebra::group::Element;
use crate::document::{
    Block, Cell, ColumnWindow, Formula, Highlight, RequestedColumns, Step, Table, TableKind, Text,
    formula, text,
};
use crate::format::numbers::abbreviate;
use crate::limits::{self, with_thousands_separators};

/// Builds the last step from `erasing`, which holds the finished tables and the quotient. A wide
/// table shows only a window of its columns, which `column_request` chooses.
pub fn last_step(erasing: &ErasingSteps, column_request: RequestedColumns) -> Step {
    let (formatter, quotient) = (&erasing.formatter, &erasing.quotient);
    let finite_count = quotient.rank() - quotient.free_rank();
    let window = ColumnWindow::new(column_request, 0, finite_count.max(1));
    // Append a factor of order 1. It is shown only if there is no other finite factor, so that the
    // table always has a column.
    let factors = quotient
        .iter()
        .take(finite_count)
        .chain([const { &Integer::ONE }]);
    let factors: Vec<_> = factors
        .skip(window.first)
        .take(window.columns().len())
        .collect();
    let headings = factors
        .iter()
        .map(|order| Cell::math(formatter.cyclic(order)).active(true));
    let mut table = Table::new(
        TableKind::Relations,
        "The invariant factors",
        ["Factor".into()].into_iter().chain(headings),
    );
    let mut stacks = Vec::new();
    for (table_index, prime_table) in erasing.tables.iter().enumerate().take(MAX_LISTED_PRIMES) {
        let mut exponents = prime_table.kept.clone();
        exponents.retain(|exponent| *exponent > Exponent::ZERO);
        exponents.sort_unstable();
        let mut row = vec![prime_heading_cell(formatter, prime_table)];
        for factor_index in window.columns() {
            // The exponents are aligned to the right, so that the largest is in the last factor.
            let Some(&exponent) = (factor_index + exponents.len())
                .checked_sub(finite_count)
                .and_then(|index| exponents.get(index))
            else {
                row.push(Cell::math("·").highlight(Highlight::Faint));
                continue;
            };
            row.push(Cell::math(
                formatter.prime_power(&prime_table.base, exponent.0),
            ));
            let label = formatter
                .cyclic_of_prime_power(&prime_table.base, exponent)
                .into();
            stacks.push(Stack {
                prime_index: table_index,
                factor_index,
                height: exponent,
                label,
                ..Stack::default()
            });
        }
        table.rows.push(row);
    }
    let generators = finite_generators(erasing, finite_count, window);
    let mut notes = Vec::from_iter(erasing.omitted_primes_note());
    match &generators {
        Some(elements) if finite_count > 0 => table.push(
            ["Generator".into()].into_iter().chain(
                elements
                    .iter()
                    .map(|x| Cell::math(format_coset(erasing, x))),
            ),
        ),
        None if erasing.has_exact_coordinates => {
            notes.push("The generators are too long to compute.".into())
        }
        _ => {}
    }
    notes.extend(free_generators_note(erasing));
    let mut table_and_notes = vec![Block::Table(table)];
    table_and_notes.extend(notes.into_iter().map(Block::Note));
    let mut blocks = vec![Block::stack(table_and_notes)];
    blocks.extend(figure_blocks(stacks));
    let reason = match erasing.tables.len() {
        _ if finite_count == 0 => {
            text!("a cyclic factor of order $1$ can be left out of a direct product.")
        }
        1 => text!("reordering the factors of a direct product gives an isomorphic group."),
        _ => text!(
            "a direct product of cyclic groups of coprime orders is cyclic, and its order is the \
             product of their orders. The sum of their generators generates it."
        ),
    };
    Step::new(blocks, instruction_and_result(erasing, finite_count))
        .with_reason(reason)
        .with_window(window)
}

/// Returns generators of the finite invariant factors in `window`. Returns `None` if they would
/// have too many terms, or if x's coordinates are not known exactly, which happens in U(n) when a
/// discrete logarithm is too hard.
fn finite_generators(
    erasing: &ErasingSteps,
    finite_count: usize,
    window: ColumnWindow,
) -> Option<Vec<Element>> {
    let (rank, count) = (erasing.group.factors().len(), window.columns().len());
    let term_count = rank
        .saturating_mul(count)
        .saturating_mul(erasing.tables.len());
    (erasing.has_exact_coordinates && limits::MAX_GENERATOR_TERMS.check(term_count).is_ok())
        .then_some(())?;
    let basis = erasing.relation.invariant_factor_generators(
        &erasing.tables,
        finite_count,
        window.columns(),
    );
    Some(
        basis
            .iter()
            .map(|coordinates| erasing.group.element_from_factor_coordinates(coordinates))
            .collect(),
    )
}

/// Formats the coset `element + ⟨x⟩` in the coordinates that the user entered. The `+ ⟨x⟩` is left
/// out if the group is given by generators and relations, or if the user entered no x.
fn format_coset(erasing: &ErasingSteps, element: &Element) -> Formula {
    let element = erasing.formatter.element(element);
    match erasing
        .element_name
        .filter(|_| !erasing.formatter.has_user_named_generators())
    {
        Some(letter) if erasing.group.has_unit_group_summand() => {
            formula!("{}⟨{}⟩", element, letter)
        }
        Some(letter) => formula!("{} + ⟨{}⟩", element, letter),
        None => element,
    }
}

/// Returns the note that lists the generators of the quotient's factors ℤ, if it has any.
fn free_generators_note(erasing: &ErasingSteps) -> Option<Text> {
    let count = Some(erasing.quotient.free_rank()).filter(|&count| count > 0)?;
    let Some(generators) = &erasing.free_generators else {
        return Some(text!(
            "The generators of the factors $ℤ$ are omitted, because the group is too large."
        ));
    };
    let generator_list = Text::join(abbreviate(generators, |x| format_coset(erasing, x)), ", ");
    Some(match count {
        1 => text!("The factor $ℤ$ has the generator {}.", generator_list),
        _ => text!("The factors $ℤ$ have the generators {}.", generator_list),
    })
}

/// Says how the prime powers are combined, and states the result.
fn instruction_and_result(erasing: &ErasingSteps, finite_count: usize) -> Text {
    let instruction = match erasing.tables.len() {
        _ if finite_count == 0 => "There is no nontrivial finite factor",
        1 => "List the finite cyclic factors from smallest to largest",
        _ => {
            "Write each prime’s powers in a row, with the largest on the right, and multiply down \
             each column"
        }
    };
    let free_clause = match erasing.quotient.free_rank() {
        0 => Text::default(),
        1 => text!(" There is one factor $ℤ$."),
        rank => text!(
            " There are {} factors $ℤ$.",
            with_thousands_separators(rank)
        ),
    };
    let quotient = erasing.formatter.invariant_factors(&erasing.quotient);
    text!(
        "{}.{} So ${} ≅ {}$.",
        instruction,
        free_clause,
        erasing.quotient_name,
        quotient
    )
}

fn figure_blocks(mut stacks: Vec<Stack>) -> impl Iterator<Item = Block> {
    let total = stacks.len();
    stacks.truncate(stack_diagram::MAX_STACKS);
    let heights: Vec<_> = stacks.iter().map(|stack| stack.height).collect();
    let caption =
        text!("Each stack is a cyclic factor, with one box for each prime factor of its order.");
    let mut figures = StackLayout::new(&stacks, &heights).figures(&stacks, caption);
    if let Some(last) = figures.last_mut().filter(|_| stacks.len() < total) {
        last.truncation_note = text!(
            "The picture shows {} of the {} powers in the table.",
            stacks.len(),
            total
        );
    }
    figures.into_iter().map(Block::Figure)
}
