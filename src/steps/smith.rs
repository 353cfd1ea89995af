//! The steps that compute a quotient by reducing its relation matrix to Smith normal form.
//!
//! The matrix has a column for each generator and a row for each relation. The first step shows the
//! matrix, each later step applies one row or column operation, and the last step reads the
//! quotient off the diagonal. In names such as `dimension`, a *line* is a row or a column.

use dashu_int::ops::Abs;

use super::sequence::StepSequence;
use super::smith_reasons::ColumnGenerators;
use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{divides, is_negative};
use crate::algebra::group::{Element, Group};
use crate::algebra::quotient::{factors_from_diagonal, relation_matrix_of_quotient};
use crate::algebra::smith::matrix::{Axis, Operation};
use crate::algebra::smith::reduction::{self, Observer, Purpose};
use crate::algebra::smith::{self, Matrix};
use crate::document::{
    Block, Cell, Formula, Highlight, RequestedColumns, Step, Table, TableKind, Text, formula, text,
};
use crate::error::Result;
use crate::format::formatter::GroupFormatter;
use crate::format::numbers::{abbreviated_list, number};
use crate::limits;

/// The steps of the reduction to Smith normal form.
pub struct SmithSteps {
    formatter: GroupFormatter,
    /// The name of the quotient in the last step, such as `G/H`.
    quotient_name: String,
    /// The sentence of the first step.
    introduction: Text,
    initial_matrix: Matrix,
    operations: Vec<reduction::ReductionStep>,
}

/// Records the operations of a reduction, and fails once there are too many to show.
impl Observer for Vec<reduction::ReductionStep> {
    fn observe(&mut self, step: &reduction::ReductionStep) -> Result<u64> {
        self.push(step.clone());
        limits::MAX_SHOWN_OPERATIONS.check(self.len())?;
        let extra_work = 0;
        Ok(extra_work)
    }
}

impl SmithSteps {
    /// Fails if the relation matrix is too large to show.
    pub fn check_size(group: &Group, generators: &[Element]) -> Result<()> {
        limits::MAX_SHOWN_MATRIX_SIDE.check(group.factors().len().max(generators.len()))
    }

    /// Records the reduction for the quotient of `group` by the subgroup that `generators`
    /// generate. Fails if the matrix or the number of operations is too large to show.
    pub fn new(
        formatter: &GroupFormatter,
        group: &Group,
        generators: &[Element],
        quotient_name: &str,
        budget: &Budget,
    ) -> Result<Self> {
        Self::check_size(group, generators)?;
        let (initial_matrix, mut operations) = (
            relation_matrix_of_quotient(group, generators, budget)?,
            Vec::new(),
        );
        smith::smith_diagonal(initial_matrix.clone(), &mut operations, budget)?;
        let generator_clause = match generators.len() {
            0 => Text::default(),
            1 => text!("the first row sets the subgroup’s generator to $0$"),
            _ => text!("each generator of the subgroup has a row that sets it to $0$"),
        };
        let finite_orders: Vec<_> = group
            .factors()
            .iter()
            .filter(|order| !order.is_zero())
            .collect();
        let order_clause = text!(
            "each finite factor has a row that gives its order (${}$)",
            abbreviated_list(&finite_orders, ", ", |order| number(order))
        );
        let mut introduction = match (generator_clause.is_empty(), finite_orders.is_empty()) {
            (true, true) => "There are no relations, so the matrix has no rows.".into(),
            (_, true) => {
                "Write the relations as the rows of a matrix, with a column for each generator."
                    .into()
            }
            (true, false) => text!(
                "Write the relations as the rows of a matrix: {order_clause}.",
                order_clause
            ),
            _ => text!(
                "Write the relations as the rows of a matrix: {generator_clause}, and \
                 {order_clause}.",
                generator_clause,
                order_clause
            ),
        };

        // Say what the columns mean if the group was entered as a subgroup or a quotient, or has a
        // factor U(n).
        if !group.is_given_as_direct_sum() {
            introduction += text!(" {}", formatter.describe_cyclic_factors(group));
        } else if group.has_unit_group_summand() {
            let general_element = formatter.tuple_of_variables(group);
            introduction += text!(
                " The columns correspond to the exponents in ${general_element}$.",
                general_element
            );
        }
        Ok(Self {
            formatter: formatter.clone(),
            quotient_name: quotient_name.into(),
            introduction,
            initial_matrix,
            operations,
        })
    }

    /// Returns the matrix after the first `count` operations.
    fn matrix_after(&self, count: usize) -> Matrix {
        let mut matrix = self.initial_matrix.clone();
        self.operations[..count]
            .iter()
            .for_each(|step| _ = matrix.apply(step.axis, &step.operation));
        matrix
    }

    /// Returns the generators that the columns stand for after the first `count` operations.
    fn column_generators_after(&self, count: usize) -> ColumnGenerators<'_> {
        ColumnGenerators::after_steps(
            &self.formatter,
            self.initial_matrix.dimension(Axis::Column),
            &self.operations[..count],
        )
    }

    /// Explains what the rows and columns of the initial matrix mean.
    fn explain_initial_matrix(&self) -> Text {
        let generators = self
            .formatter
            .generators(self.initial_matrix.dimension(Axis::Column));
        match self.initial_matrix.rows().next() {
            Some(first_row) => text!(
                "there is one column for each generator (${}$), so the first row says that \
                 ${} = 0$.",
                generators,
                self.formatter.generator_combination(first_row)
            ),
            None => text!("no nonzero multiple of a generator is $0$."),
        }
    }

    /// Builds the step that reads the quotient off the diagonal.
    fn last_step(&self) -> Step {
        let matrix = self.matrix_after(self.operations.len());
        let (diagonal, width) = (matrix.diagonal(), matrix.dimension(Axis::Column));
        let mut final_table = matrix_table(&matrix, None, None);
        // Cell 0 of each row is its label, so diagonal entry i is in cell i + 1.
        (0..diagonal.len()).for_each(|i| final_table.rows[i][i + 1].is_active = true);
        let diagonal_clause = if diagonal.is_empty() {
            "The matrix has no entries.".into()
        } else {
            text!(
                "The diagonal is ${}$. Each nonzero entry is the order of a cyclic factor.",
                abbreviated_list(&diagonal, ", ", number)
            )
        };
        let ones_clause = if diagonal.iter().any(|entry| entry.is_one()) {
            text!(" Factors of order $1$ are left out.")
        } else {
            Text::default()
        };
        let quotient = factors_from_diagonal(diagonal, width);
        let zeros_clause = if quotient.free_rank() > 0 {
            text!(" Each column with no nonzero entry gives a factor $ℤ$.")
        } else {
            Text::default()
        };
        let sentence = text!(
            "{diagonal_clause}{ones_clause}{zeros_clause} So ${} ≅ {}$.",
            diagonal_clause,
            ones_clause,
            zeros_clause,
            self.quotient_name,
            self.formatter.invariant_factors(&quotient)
        );
        Step::new(vec![Block::Table(final_table)], sentence).with_reason(
            self.column_generators_after(self.operations.len())
                .explain_final_matrix(),
        )
    }
}

impl StepSequence for SmithSteps {
    fn len(&self) -> usize {
        self.operations.len() + 2
    }

    fn cells_per_step(&self) -> usize {
        (self.initial_matrix.dimension(Axis::Row) + 1)
            * (self.initial_matrix.dimension(Axis::Column) + 1)
    }

    /// The whole matrix is always shown, so the request for a range of columns is ignored.
    fn step(&self, index: usize, _: RequestedColumns) -> Step {
        let Some(operation_index) = index.checked_sub(1) else {
            return Step::new(
                vec![Block::Table(matrix_table(&self.initial_matrix, None, None))],
                self.introduction.clone(),
            )
            .with_reason(self.explain_initial_matrix());
        };
        let Some(step) = self.operations.get(operation_index) else {
            return self.last_step();
        };
        let before = self.matrix_after(operation_index);
        let mut after = before.clone();
        after.apply(step.axis, &step.operation);
        let legend = "The pivot (the entry used to clear its row and column) is circled. \
                      Entries that changed are bold and underlined.";
        let side_blocks = vec![
            Block::Formula(Text::from(operation_formula(step.axis, &step.operation))),
            Block::Note(legend.into()),
        ];
        let blocks = vec![
            Block::Table(matrix_table(&after, Some(&before), Some(step.pivot))),
            Block::stack(side_blocks),
        ];
        let reason = self.column_generators_after(index).reason(step, &after);
        Step::new(blocks, describe_operation(step, &before, &after)).with_reason(reason)
    }
}

/// Describes an operation and its purpose, given the matrix before and after it.
fn describe_operation(step: &reduction::ReductionStep, before: &Matrix, after: &Matrix) -> Text {
    let axis_name = if step.axis == Axis::Row {
        "row"
    } else {
        "column"
    };
    let pivot = number(after.get(step.pivot));
    match &step.operation {
        Operation::Swap(a, b) => text!(
            "Swap {axis_name}s {} and {}, to move the pivot ${pivot}$ towards the diagonal.",
            axis_name,
            a + 1,
            b + 1,
            pivot
        ),
        Operation::Negate(index) => text!(
            "Negate {axis_name} {}, to make the pivot ${pivot}$ positive.",
            axis_name,
            index + 1,
            pivot
        ),
        Operation::Add { target, source, .. } if step.purpose == Purpose::FixDivisibility => {
            let mut entries =
                (0..before.dimension(Axis::Column)).map(|column| before.get((*source, column)));
            let entry = entries
                .find(|entry| !divides(before.get(step.pivot), entry))
                .map(number)
                .unwrap_or_default();
            text!(
                "The pivot ${pivot}$ does not divide ${entry}$, so add row {} to row {}.",
                pivot,
                entry,
                source + 1,
                target + 1
            )
        }
        Operation::Add {
            target,
            source,
            factor,
        } => {
            // The reduced entry lies in the target row and the pivot's column, or vice versa.
            let cell = step.axis.cell(
                *target,
                if step.axis == Axis::Row {
                    step.pivot.1
                } else {
                    step.pivot.0
                },
            );
            let multiplier = if factor.abs().is_one() {
                Text::default()
            } else {
                text!("${}$ times ", number(&factor.abs()))
            };
            let (verb, preposition) = if is_negative(factor) {
                ("Subtract", "from")
            } else {
                ("Add", "to")
            };
            let effect = match after.get(cell) {
                zero if zero.is_zero() => text!("clear the entry ${}$", number(before.get(cell))),
                remainder => text!(
                    "reduce ${}$ to ${}$",
                    number(before.get(cell)),
                    number(remainder)
                ),
            };
            text!(
                "{verb} {multiplier}{axis_name} {} {preposition} {axis_name} {}. This uses the \
                 pivot ${pivot}$ to {effect}.",
                verb,
                multiplier,
                axis_name,
                source + 1,
                preposition,
                target + 1,
                pivot,
                effect
            )
        }
    }
}

/// Writes a row or column operation as a formula, such as `r₂ ← r₂ − 3r₁`.
pub fn operation_formula(axis: Axis, operation: &Operation) -> Formula {
    let symbol = |index: &usize| row_or_column_symbol(axis, *index);
    match operation {
        Operation::Swap(a, b) => formula!("{} ↔ {}", symbol(a), symbol(b)),
        Operation::Negate(index) => formula!("{} ← −{}", symbol(index), symbol(index)),
        Operation::Add {
            target,
            source,
            factor,
        } => {
            let multiplier = if factor.abs().is_one() {
                Formula::default()
            } else {
                number(&factor.abs())
            };
            let (target_symbol, sign) =
                (symbol(target), if is_negative(factor) { '−' } else { '+' });
            formula!(
                "{target_symbol} ← {target_symbol} {sign} {multiplier}{}",
                target_symbol,
                sign,
                multiplier,
                symbol(source)
            )
        }
    }
}

/// Returns the symbol of a row or column, such as r₁ or c₂. It is in lower case because C₂ would
/// mean a cyclic group.
fn row_or_column_symbol(axis: Axis, index: usize) -> Formula {
    formula!(
        "{}_[{}]",
        if axis == Axis::Row { 'r' } else { 'c' },
        index + 1
    )
}

/// Formats a matrix as a table. The pivot is highlighted. The entries that differ from `before` are
/// highlighted too, and flagged as *active*, which means that the current step uses them.
pub fn matrix_table(
    matrix: &Matrix,
    before: Option<&Matrix>,
    pivot: Option<(usize, usize)>,
) -> Table {
    let column_headers = (0..matrix.dimension(Axis::Column))
        .map(|column| Cell::math(row_or_column_symbol(Axis::Column, column)));
    let mut table = Table::new(
        TableKind::Matrix,
        "The relation matrix",
        [Cell::default()].into_iter().chain(column_headers),
    );
    for (row, entries) in matrix.rows().enumerate() {
        let cells = entries.iter().enumerate().map(|(column, entry)| {
            let is_changed = before.is_some_and(|before| before.get((row, column)) != entry);
            let highlight = match entry {
                _ if pivot == Some((row, column)) => Some(Highlight::Pivot),
                _ if is_changed => Some(Highlight::Changed),
                zero if zero.is_zero() => Some(Highlight::Faint),
                _ => None,
            };
            Cell::math(number(entry))
                .highlight(highlight)
                .active(is_changed)
        });
        table.push(
            [Cell::math(row_or_column_symbol(Axis::Row, row))]
                .into_iter()
                .chain(cells),
        );
    }
    table
}
