//! The first step shown for column erasing, the method that finds G/⟨x⟩ from one table of exponents
//! for each prime. The step names the generators, states the relation that x adds, and splits the
//! group into its primary components. If `element_name` is `None`, there is no x, and the steps
//! decompose G itself.
//!
//! A table's *base* is its prime, or a number that could not be factored and is treated like one.
//! A table has a column for each cyclic factor, with two numbers: the base divides the factor's
//! order e times, and divides x's coordinate f times. The figure draws a column as a *stack* of e
//! boxes with a line at height f.
//!
//! In U(n), x's coordinates are discrete logarithms. If they are too hard to compute exactly,
//! `has_exact_coordinates` is false, and the relation is not shown.

use super::drag_handles;
use super::headings::prime_heading_cell;
use super::schedule::{ErasingSteps, MAX_LISTED_PRIMES};
use super::stack_diagram::{self, Stack, StackLayout};
use crate::algebra::arith::{Integer, is_negative};
use crate::algebra::erasing::{self, Column, Exponent};
use crate::algebra::quotient::ErasingTable;
use crate::document::{
    Block, Cell, ColumnWindow, Formula, Highlight, RequestedColumns, Step, Table, TableKind, Text,
    formula, text,
};
use crate::format::numbers::{abbreviated_list, element_as_tuple, terms_with_ellipsis};
use crate::limits::with_thousands_separators;

/// Builds the step. A wide table shows only a window of its columns, chosen by `requested`.
pub fn first_step(steps: &ErasingSteps, requested: RequestedColumns) -> Step {
    let window = ColumnWindow::new(requested, 0, steps.group.factors().len());
    let mut table = relations_table(steps, window);
    let mut stacks = Vec::new();
    for (table_index, prime_table) in steps.tables.iter().enumerate().take(MAX_LISTED_PRIMES) {
        let is_shown = |column: &&Column| window.columns().contains(&column.position);
        let mut columns: Vec<_> = prime_table
            .columns
            .iter()
            .filter(is_shown)
            .copied()
            .collect();
        erasing::sort_by_position(&mut columns);
        if steps.tables.len() > 1 {
            table
                .rows
                .push(component_row(steps, prime_table, &columns, window));
        }
        stacks.extend(columns.iter().map(|column| {
            Stack {
                prime_index: table_index,
                factor_index: column.position,
                height: column.e,
                line: steps.element_name.map(|_| column.f),
                name: steps
                    .generator_name(Some(prime_table), column.position)
                    .into(),
                ..Stack::default()
            }
        }));
    }
    let mut left_blocks = vec![Block::Table(table)];
    left_blocks.extend(
        notes(steps)
            .into_iter()
            .chain(steps.omitted_primes_note())
            .map(Block::Note),
    );
    let mut blocks = vec![Block::stack(left_blocks)];
    blocks.extend(figure_blocks(steps, stacks));
    Step::new(blocks, sentence(steps))
        .with_reason(reason(steps))
        .with_window(window)
}

/// Builds the table of the generators, with a row for the relations that give their orders and a
/// row for the relation that the element adds.
fn relations_table(steps: &ErasingSteps, window: ColumnWindow) -> Table {
    let (orders, x, formatter) = (
        &steps.relation.factor_orders,
        &steps.relation.x,
        &steps.formatter,
    );
    let generator_name = |position| steps.generator_name(None, position);
    // Formats a multiple such as 4a, as a sum with a single term.
    let multiple =
        |n: &Integer, position| formatter.sum(1, &|_| (n.clone(), generator_name(position)));
    let heading = |i: usize| {
        let factor = formatter.cyclic(&orders[i]);
        let caption = steps
            .element_name
            .map(|_| text!("${}$ in ${}$", formatter.number(&x[i]), factor));
        Cell::math(generator_name(i)).caption(caption.unwrap_or_else(|| factor.into()))
    };
    let corner = match steps.element_name {
        Some(name) => Cell::from("Generator").caption(text!("Coordinate of ${}$", name)),
        None => Cell::from("Generator"),
    };
    let header = [corner].into_iter().chain(window.columns().map(heading));
    let mut table = Table::new(TableKind::Relations, "The generators and relations", header);
    let order_cell = |i: usize| match orders[i].is_zero() {
        true => Cell::from("infinite").highlight(Highlight::Faint),
        false => Cell::math(formula!("{} = 0", multiple(&orders[i], i))),
    };

    table.push(
        ["Orders".into()]
            .into_iter()
            .chain(window.columns().map(order_cell)),
    );
    let term_cell = |i: usize| {
        let summand = if x[i].is_zero() {
            formula!("0{}", generator_name(i))
        } else {
            multiple(&x[i], i)
        };
        let sign = if i == 0 || is_negative(&x[i]) {
            ""
        } else {
            "+ "
        };
        Cell::math(formula!(
            "{}{}{}",
            sign,
            summand,
            if i + 1 == x.len() { " = 0" } else { "" }
        ))
    };
    if steps.element_name.is_some() && steps.has_exact_coordinates {
        table.push(
            ["New relation".into()]
                .into_iter()
                .chain(window.columns().map(term_cell)),
        );
    }
    table
}

/// Builds the row that defines the generators of one primary component, as multiples of the
/// generators of the cyclic factors.
fn component_row(
    steps: &ErasingSteps,
    prime_table: &ErasingTable,
    columns: &[Column],
    window: ColumnWindow,
) -> Vec<Cell> {
    let mut row = vec![Cell::math("·").highlight(Highlight::Faint); window.columns().len()];
    for column in columns {
        let (position, formatter) = (column.position, &steps.formatter);
        // Several factors ℤ can share one column, since a change of basis puts x into just one of
        // them: 4a + 6b is 2w for w = 2a + 3b. The new generator w needs a letter.
        let factor_generator = match steps.relation.is_merged(position) {
            true => formula!("{}", formatter.unused_letter()),
            false => steps.generator_name(None, position),
        };
        let multiplier = steps
            .relation
            .primary_component_multiplier(&prime_table.base, position);
        let multiple = formatter.sum(usize::from(!multiplier.is_zero()), &|_| {
            (multiplier.clone(), factor_generator.clone())
        });
        let order = column
            .e
            .finite()
            .map(|e| text!("order ${}$", formatter.prime_power(&prime_table.base, e)));
        let definition = formula!(
            "{} = {}",
            steps.generator_name(Some(prime_table), position),
            multiple
        );
        row[position - window.first] = Cell::math(definition).caption(order.unwrap_or_default());
    }
    row.insert(0, prime_heading_cell(&steps.formatter, prime_table));
    row
}

/// Introduces the generators and the relation that the element adds.
fn sentence(steps: &ErasingSteps) -> Text {
    let (formatter, rank) = (&steps.formatter, steps.group.factors().len());
    let names = terms_with_ellipsis(rank, &|position| steps.generator_name(None, position));
    let mut sentence = match &names[..] {
        [] => return text!("$G$ is trivial, so it needs no generators."),
        _ if formatter.has_user_named_generators() => text!(
            "Start from the free abelian group on ${}$.",
            formatter.generators(rank)
        ),
        [only] => text!("Let ${}$ be a generator of the group.", only),
        [others @ .., last] => text!(
            "Let {} and ${}$ generate the cyclic factors.",
            Text::join(others.iter().map(Formula::clone), ", "),
            last
        ),
    };
    if let Some(element_name) = steps.element_name.filter(|_| steps.has_exact_coordinates) {
        let relation = formatter.generator_combination(&steps.relation.x);
        sentence += match steps.quotient_name.as_str() {
            _ if formatter.has_user_named_generators() => text!(
                " The quotient by ${} = {relation}$ has the relation ${relation} = 0$.",
                element_name,
                relation
            ),
            "G/H" => text!(
                " In $G/H$, the generator ${}$ of $H$ becomes $0$, which gives the relation \
                 ${} = 0$.",
                element_name,
                relation
            ),
            _ => text!(
                " In the quotient, ${}$ becomes $0$, which gives the relation ${} = 0$.",
                element_name,
                relation
            ),
        };
    }
    sentence
}

/// Explains what the quotient is, and why there is a table for each base.
fn reason(steps: &ErasingSteps) -> Text {
    let bases = abbreviated_list(&steps.tables, ", ", |table| {
        steps.formatter.number(&table.base)
    });
    let base_noun = if steps.tables.iter().all(|table| table.is_prime) {
        "primes"
    } else {
        "coprime numbers"
    };
    let mut reason = match steps.element_name {
        Some(element_name) => text!(
            "${}$ is the group of cosets of $⟨{element_name}⟩$, the subgroup generated by \
             ${element_name}$. In the quotient, elements that differ by an element of \
             $⟨{element_name}⟩$ count as equal. ",
            steps.quotient_name,
            element_name
        ),
        None => {
            text!("a product of cyclic groups is determined by the orders of their generators. ")
        }
    };
    reason += match steps.tables.len() {
        0 => text!("Here no prime needs to be considered."),
        1 if steps.group.is_finite() => text!("Here every order is a power of ${}$.", bases),
        1 => text!("Only the powers of ${}$ matter here.", bases),
        _ => text!(
            "By the Chinese remainder theorem, {}${}$ splits into one component for each of the \
             {} ${}$.",
            if steps.quotient.free_rank() > 0 {
                "the finite part of "
            } else {
                ""
            },
            steps.quotient_name,
            base_noun,
            bases
        ),
    };
    reason
}

/// Returns the notes that explain what the generators are.
fn notes(steps: &ErasingSteps) -> Vec<Text> {
    let (relation, formatter, mut notes) = (&steps.relation, &steps.formatter, Vec::new());
    let rank = relation.factor_orders.len();
    if !steps.group.is_given_as_direct_sum() {
        notes.push(formatter.describe_cyclic_factors(&steps.group));
    } else if steps.group.has_unit_group_summand() {
        let general_element = formatter.tuple_of_variables(&steps.group);
        notes.push(text!(
            "$G ≅ {}$, where each element is written as ${}$. Multiplying units adds their \
             exponents, so the steps use additive notation.",
            formatter.cyclic_product(&relation.factor_orders),
            general_element
        ));
    }
    if steps.is_editable && rank > 1 && steps.tables.len() == 1 {
        notes.push(text!(
            "The generator ${}$ has $1$ in the first coordinate and $0$ in the rest, and so on. \
             The aim is to find new generators so that each relation mentions only one.",
            steps.generator_name(None, 0)
        ));
    }
    if steps.tables.len() > 1 && steps.group.is_finite() {
        notes.push(text!(
            "Each generator is the sum of one multiple for each prime $p$, whose order is a power \
             of $p$."
        ));
    }
    let Some(name) = steps.element_name else {
        return notes;
    };
    if !steps.group.is_given_as_direct_sum() {
        let x = element_as_tuple(&steps.group.element_from_factor_coordinates(&relation.x));
        notes.push(text!(
            "In terms of these generators, ${} = {}$ is ${}$.",
            name,
            x,
            formatter.generator_combination(&relation.x)
        ));
    } else if steps.group.has_unit_group_summand() && steps.has_exact_coordinates {
        let powers = formatter
            .element_from_coordinate_formulas(&steps.group, &|i| formatter.number(&relation.x[i]));
        let x = element_as_tuple(&steps.group.element_from_factor_coordinates(&relation.x));
        notes.push(text!("${} = {} = {}$.", name, x, powers));
    } else if steps.group.has_unit_group_summand() {
        notes.push(text!(
            "The exponents of ${}$ (its discrete logarithms) are too hard to compute, so each is \
             known only up to a unit multiple. This does not change the answer, but the steps \
             omit the relations and the new generators.",
            name
        ));
    }
    let free_positions: Vec<_> = (0..rank)
        .filter(|&i| relation.factor_orders[i].is_zero())
        .collect();
    if relation.has_merged_column {
        let w = formatter.unused_letter();
        notes.push(text!(
            "In the factors $ℤ$, ${}$ is ${}$ times ${w} = {}$. The coefficients in ${w}$ have \
             gcd $1$, so ${w}$ is part of a basis of these factors. Only ${w}$ needs a column. \
             Each other basis element gives a factor $ℤ$ of the quotient.",
            name,
            formatter.number(relation.coordinate(free_positions[0])),
            w,
            formatter.generator_combination(&relation.merged_generator())
        ));
    } else if !free_positions.is_empty() && relation.x[free_positions[0]].is_zero() {
        notes.push(text!(
            "${}$ has coordinate $0$ in each factor $ℤ$, so the quotient has the same number of \
             factors $ℤ$.",
            name
        ));
    }
    notes
}

/// Draws the stacks. They get handles for editing by dragging only if all fit into one figure.
fn figure_blocks(steps: &ErasingSteps, mut stacks: Vec<Stack>) -> impl Iterator<Item = Block> {
    let column_count: usize = steps.tables.iter().map(|table| table.columns.len()).sum();
    stacks.truncate(stack_diagram::MAX_STACKS);
    let heights: Vec<Exponent> = stacks.iter().map(|stack| stack.height).collect();
    let box_meaning = match &steps.tables[..] {
        [only] => text!("factor ${}$", steps.formatter.number(&only.base)),
        _ => text!("prime factor"),
    };
    let mut caption = text!(
        "A stack has one box for each {} in its generator’s order.",
        box_meaning
    );
    if let Some(element_name) = steps.element_name {
        caption += text!(
            " The line marks how many of these factors divide the coordinate of ${}$, and the boxes above it are dashed.",
            element_name
        );
    }
    let layout = StackLayout::new(&stacks, &heights);
    let mut figures = layout.figures(&stacks, caption);
    match &mut figures[..] {
        [.., last] if stacks.len() < column_count => {
            last.truncation_note = text!(
                "The picture shows {} of the {} columns.",
                stacks.len(),
                with_thousands_separators(column_count)
            )
        }
        [only] if steps.is_editable => drag_handles::add_controls(only, steps, &stacks, layout),
        _ => {}
    }
    figures.into_iter().map(Block::Figure)
}
