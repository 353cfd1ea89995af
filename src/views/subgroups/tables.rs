//! The tables of the number of subgroups of each isomorphism type and of each order. Long tables
//! are shown a page at a time, and a `pager` holds the indices of the visible rows.

use dashu_int::ops::DivRem;

use super::context::SubgroupsContext;
use super::filter::read_filter;
use crate::algebra::arith::{Integer, product};
use crate::algebra::subgroup_enumeration::{
    EnumerationKind, SubgroupFilter, SubgroupType, WorkLimitAndCache,
};
use crate::document::{Block, Cell, Export, Table, TableKind};
use crate::error::Result;
use crate::export::csv::Csv;
use crate::format::numbers::number;
use crate::input::list_options::{
    UNSORTED_ORDERS_NOTE, all_row_indices, is_short_enough_to_sort, rows_sorted_if_few,
};
use crate::url::Param;

pub const TYPES_CSV: Export = Export::download("Isomorphism types as CSV", "types.csv");

/// Returns the types in these rows of the table, where row 0 is the type of G itself. Each type
/// comes with its negated order, which is the sort key that puts larger subgroups first.
fn types_at(
    context: &SubgroupsContext,
    indices: &[Integer],
) -> Result<Vec<(Integer, SubgroupType)>> {
    let (types, counting_context) = (&context.counts.types, &mut WorkLimitAndCache::default());
    let row = |index: &Integer| {
        let subgroup_type = types.type_at(&(&types.count - index - 1u8), counting_context)?;
        Ok((-subgroup_type.order(types.primes()), subgroup_type))
    };
    rows_sorted_if_few(indices, &types.count, row, |row| &row.0)
}

pub fn types_table(context: &SubgroupsContext) -> Result<Vec<Block>> {
    let (formatter, counts, counting_context) = (
        &context.parsed.formatter,
        context.counts,
        &mut WorkLimitAndCache::default(),
    );
    let pager = context
        .options
        .pager(Param::Types, Integer::ZERO, counts.types.count.clone());
    // Highlight the type that the list is filtered by, or else that of the selected subgroup.
    let highlighted_type = read_filter(context.options)
        .factors
        .or(context.selected.map(|subgroup| subgroup.factors.clone()));
    let mut table = Table::new(
        TableKind::List,
        "The subgroups by isomorphism type",
        ["Isomorphism type", "Order", "Subgroups"],
    );
    for (negated_order, subgroup_type) in types_at(context, &pager.indices)? {
        let (factors, count) = (
            context.factors_of(&subgroup_type)?,
            subgroup_type.count(&counts.enumeration.count_tables, counting_context)?,
        );
        let link_cell = Cell {
            changes_on_click: vec![
                (Param::Type, formatter.invariant_factors_as_text(&factors)),
                (Param::Order, String::new()),
            ],
            ..Cell::math(formatter.invariant_factors(&factors))
        };
        let cells = [
            link_cell,
            Cell::math(formatter.number(&-negated_order)),
            Cell::math(formatter.number(&count)),
        ];
        table.push(cells.map(|cell| cell.active(highlighted_type.as_ref() == Some(&factors))));
    }
    let note = (!is_short_enough_to_sort(&counts.types.count))
        .then(|| Block::Note("There are too many isomorphism types to sort by order.".into()));
    let export = Block::Export(TYPES_CSV);
    let blocks = [
        Some(Block::Table(table)),
        note,
        pager.navigation_bar("Isomorphism types", Param::Types, number),
        Some(export),
    ];
    Ok(blocks.into_iter().flatten().collect())
}

pub fn types_csv(context: &SubgroupsContext) -> Result<String> {
    let (formatter, counts, counting_context) = (
        &context.parsed.formatter,
        context.counts,
        &mut WorkLimitAndCache::default(),
    );
    let mut csv = Csv::new(&["type", "order", "subgroups"]);
    for (negated_order, subgroup_type) in types_at(context, &all_row_indices(&counts.types.count)?)?
    {
        csv.push_row([
            formatter.invariant_factors_as_text(&context.factors_of(&subgroup_type)?),
            formatter.number_as_text(&-negated_order),
            formatter.number_as_text(
                &subgroup_type.count(&counts.enumeration.count_tables, counting_context)?,
            ),
        ])?;
    }
    Ok(csv.text)
}

pub fn orders_table(context: &SubgroupsContext) -> Result<Vec<Block>> {
    let (formatter, enumeration, counting_context) = (
        &context.parsed.formatter,
        &context.counts.enumeration,
        &mut WorkLimitAndCache::default(),
    );
    // The divisors of |G| are indexed in mixed radix, with one digit for each prime's exponent. The
    // type of G has a partition for each prime, whose sum is that prime's exponent in |G|.
    let SubgroupType(partitions) = context.group_type();
    let radices: Vec<_> = partitions
        .iter()
        .map(|partition| partition.iter().sum::<usize>() + 1)
        .collect();
    let divisor_count = product(radices.iter().copied().map(Integer::from));
    let divisor_at = |index: &Integer| {
        let mut rest = index.clone();
        let power = |(p, &radix): (&Integer, &usize)| {
            let digit;
            (rest, digit) = (&rest).div_rem(Integer::from(radix));
            p.pow(digit.try_into().unwrap_or(0))
        };
        Ok(product(enumeration.primes().zip(&radices).map(power)))
    };
    let pager = context
        .options
        .pager(Param::Orders, Integer::ZERO, divisor_count.clone());
    let mut table = Table::new(
        TableKind::List,
        "The subgroups by order",
        ["Order", "Subgroups", "Cyclic subgroups"],
    );
    for order in rows_sorted_if_few(&pager.indices, &divisor_count, divisor_at, |order| order)? {
        let of_this_order = enumeration.filtered(
            &SubgroupFilter::default().of_order(order.clone()),
            EnumerationKind::Subgroups,
            counting_context,
        )?;
        let link_cell = Cell {
            changes_on_click: vec![
                (Param::Order, formatter.number_as_text(&order)),
                (Param::Type, String::new()),
            ],
            ..Cell::math(formatter.number(&order))
        };
        table.push([
            link_cell,
            Cell::math(formatter.number(&of_this_order.count)),
            Cell::math(formatter.number(&of_this_order.cyclic_count())),
        ]);
    }
    let note = (!is_short_enough_to_sort(&divisor_count))
        .then(|| Block::Note(UNSORTED_ORDERS_NOTE.into()));
    Ok([
        Some(Block::Table(table)),
        note,
        pager.navigation_bar("Orders", Param::Orders, number),
    ]
    .into_iter()
    .flatten()
    .collect())
}
