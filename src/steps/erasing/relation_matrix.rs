//! Shows the relation matrix that a column-erasing table stands for (see `algebra/erasing.rs`).
//!
//! The table finds G/⟨x⟩ at one prime p, which is `table.base`. It has a column of two numbers for
//! each cyclic factor: e is the exponent of p in the factor's order, and f is the exponent of p in
//! x's coordinate. Column j of the matrix has pᶠ in row 0, pᵉ in row j + 1, and 0 elsewhere.
//!
//! The columns take *turns*. In its turn, a column adds its *excess* e − f, if positive, to every
//! later f, and then erases the larger of its two numbers.
//!
//! The row and column operations that correspond to a turn are really applied to the matrix, so the
//! matrix is an independent check of the table.

use super::schedule::Stage;
use crate::algebra::arith::{Integer, log10};
use crate::algebra::erasing::{self, Exponent, Turn};
use crate::algebra::quotient::ErasingTable;
use crate::algebra::smith::Matrix;
use crate::algebra::smith::matrix::{Axis, Operation};
use crate::document::{Block, Text, text};
use crate::format::numbers::number;
use crate::steps::smith;

const MAX_COLUMNS: usize = 8;
const MAX_ENTRY_DIGITS: f64 = 20.0;

/// Returns the blocks that show the matrix of `table` at `stage`. There are none if the matrix
/// would have too many columns or its entries would be too long.
pub fn blocks(table: &ErasingTable, stage: Stage) -> Vec<Block> {
    // For a factor ℤ, e is infinite and gives the entry 0, so f gives the column's largest entry.
    let max_exponent = table
        .columns
        .iter()
        .map(|column| column.e.finite().unwrap_or(column.f.0))
        .max()
        .unwrap_or(0);
    let entry_digits = log10(&table.base) * f64::from(max_exponent);
    if table.columns.len() > MAX_COLUMNS || entry_digits > MAX_ENTRY_DIGITS {
        return Vec::new();
    }
    let mut columns = table.columns.clone();
    if stage == Stage::FillInExponents {
        // The table is not sorted yet at this stage, so restore the order of the cyclic factors.
        erasing::sort_by_position(&mut columns);
    }
    let turns: Vec<_> = erasing::turns(&columns).collect();
    let power = |exponent: Exponent| {
        exponent
            .finite()
            .map_or(Integer::ZERO, |exponent| table.base.pow(exponent as usize))
    };
    let Ok(mut matrix) = Matrix::zero(columns.len() + 1, columns.len()) else {
        return Vec::new();
    };
    for (j, column) in columns.iter().enumerate() {
        matrix.set((0, j), power(column.f));
        matrix.set((j + 1, j), power(column.e));
    }
    // A turn is shown as `Stage::Add`, if there is anything to add, and then `Stage::Erase`. All
    // of its matrix operations appear in the first of those stages.
    let has_add_stage = |k: usize| turns[k].excess() > Exponent::ZERO && k + 1 < turns.len();
    let (finished_count, shows_operations) = match stage {
        Stage::FillInExponents | Stage::Sort => (0, false),
        Stage::Erase(k) if has_add_stage(k) => (k + 1, false),
        Stage::Add(k) | Stage::Erase(k) => (k, true),
        Stage::ReadQuotient => (turns.len(), false),
    };
    (0..finished_count).for_each(|k| _ = apply_turn(&mut matrix, &turns[k], k));
    let p = number(&table.base);
    let explanation = text!(
        "Each row of this matrix is a relation, with factors coprime to ${p}$ left out. The first \
         row holds the coefficients ${p}^[f]$. Each other row holds the order of one generator, \
         which starts as ${p}^[e]$.",
        p
    );
    let plain_table = |matrix: &Matrix| smith::matrix_table(matrix, None, None);
    if !shows_operations {
        return vec![Block::Note(explanation), Block::Table(plain_table(&matrix))];
    }
    let before = matrix.clone();
    let operations = apply_turn(&mut matrix, &turns[finished_count], finished_count);
    let operation_blocks = operations.iter().map(|(axis, operation)| {
        Block::Text(Text::from(smith::operation_formula(*axis, operation)))
    });
    let operation_blocks: Vec<_> = if operations.is_empty() {
        vec![Block::Text("No operation is needed".into())]
    } else {
        operation_blocks.collect()
    };
    let pivot = (finished_count + 1, finished_count);
    let table_before = plain_table(&before);
    let table_after = smith::matrix_table(&matrix, Some(&before), Some(pivot));
    let key = "In an operation, r stands for a row and c for a column. The arrow ← means “is \
               replaced by”, and ↔ is a swap.";
    vec![
        Block::Note(text!("{} {}", explanation, key)),
        Block::row(vec![
            Block::Table(table_before),
            Block::stack(operation_blocks),
            Block::Table(table_after),
        ]),
    ]
}

/// Applies the operations for the turn of column k, and returns them. Afterwards, the column is
/// zero except in row k + 1.
fn apply_turn(matrix: &mut Matrix, turn: &Turn, k: usize) -> Vec<(Axis, Operation)> {
    let (coefficient, order) = (matrix.get((0, k)).clone(), matrix.get((k + 1, k)).clone());
    let subtract = |target, source, factor: Integer| Operation::Add {
        target,
        source,
        factor: -factor,
    };
    let mut operations = Vec::new();
    if turn.excess() > Exponent::ZERO {
        // pᶠ divides the rest of row 0, since the columns are sorted by f, so column operations
        // clear those entries. It also divides pᵉ, so a row operation clears that entry. Finally,
        // rows 0 and k + 1 are swapped.
        let clear_later_columns = (k + 1..matrix.dimension(Axis::Column)).map(|j| {
            (
                Axis::Column,
                subtract(j, k, matrix.get((0, j)) / &coefficient),
            )
        });
        operations.extend(clear_later_columns);
        if !order.is_zero() {
            operations.push((Axis::Row, subtract(k + 1, 0, order / coefficient)));
            operations.extend(
                (k + 1 < matrix.dimension(Axis::Column))
                    .then_some((Axis::Row, Operation::Negate(k + 1))),
            );
        }
        operations.push((Axis::Row, Operation::Swap(0, k + 1)));
    } else if !coefficient.is_zero() {
        // pᵉ divides pᶠ, so row k + 1 clears the entry in the first row.
        operations.push((Axis::Row, subtract(0, k + 1, coefficient / order)));
    }
    operations
        .iter()
        .for_each(|(axis, operation)| _ = matrix.apply(*axis, operation));
    operations
}
