//! Builds one displayed step of column erasing, the method that finds G/⟨x⟩ from a table for each
//! prime p. A step has the table as it is at that stage, a picture and an explanation.
//!
//! The table has a column for each cyclic factor. Its top number f is the exponent of p in x's
//! coordinate, and its bottom number e is the exponent of p in the factor's order. If the orders
//! could not be factored, p may be composite, so the code calls it the table's *base*.
//!
//! The columns are sorted by f, and each has a *turn*, from left to right. If its *excess* e − f is
//! positive, that is added to the f of every column to its right, which may raise such an f above
//! its e. Then the larger of the column's two numbers is erased.
//!
//! The picture draws a column as a *stack* of e boxes, with a line at height f.

use super::headings::{base_symbol, row_headings};
use super::reasons::TableExplainer;
use super::relation_matrix;
use super::schedule::{ErasingSteps, Stage};
use super::stack_diagram::{self, Stack, StackLayout};
use crate::algebra::erasing::{self, Column, Exponent, Turn};
use crate::algebra::quotient::ErasingTable;
use crate::document::{
    Block, Cell, ColumnWindow, Formula, Highlight, RequestedColumns, Step, Table, TableKind, Text,
    text,
};
use crate::limits::with_thousands_separators;

/// The state of a table at one step.
struct TableState<'a> {
    explainer: TableExplainer<'a>,
    table_index: usize,
    stage: Stage,
    /// The number of columns, from the left, that earlier steps have erased.
    finished_count: usize,
    /// The turn of the column that this step processes, if any.
    current_turn: Option<Turn>,
}

/// Builds the step that shows `stage` for the table at `table_index`. A wide table shows only a
/// window of its columns, which `column_request` chooses.
pub fn table_step(
    steps: &ErasingSteps,
    table_index: usize,
    stage: Stage,
    column_request: RequestedColumns,
) -> Step {
    let table = &steps.tables[table_index];
    let mut columns = table.columns.clone();
    if stage == Stage::FillInExponents {
        erasing::sort_by_position(&mut columns);
    }
    let (finished_count, active_column) = match stage {
        Stage::FillInExponents | Stage::Sort => (0, None),
        Stage::Add(column) | Stage::Erase(column) => (column, Some(column)),
        Stage::ReadQuotient => (columns.len(), None),
    };
    let current_turn = active_column.and_then(|column| erasing::turns(&columns).nth(column));
    let state = TableState {
        explainer: TableExplainer { steps, table },
        table_index,
        stage,
        finished_count,
        current_turn,
    };
    let window = ColumnWindow::new(column_request, active_column.unwrap_or(0), columns.len());

    let [corner_heading, f_heading, e_heading] = row_headings(&steps.formatter, table);
    let mut all_rows = [
        corner_heading,
        f_heading,
        e_heading,
        Cell::default().caption("New generator"),
    ]
    .map(|heading| vec![heading]);
    let mut stacks = Vec::new();
    let turns = erasing::turns(&columns).enumerate();
    for (index, turn) in turns.take(window.columns().end).skip(window.first) {
        let (cells, stack) = state.render_column(index, &turn);
        all_rows
            .iter_mut()
            .zip(cells)
            .for_each(|(row, cell)| row.push(cell));
        stacks.push(stack);
    }
    let [header_row, rows @ ..] = all_rows;
    // Below f and e, a third row gives a generator for each cyclic factor of the quotient. It needs
    // x's coordinates. In U(n) those are discrete logarithms, and if they were too hard to compute
    // exactly, the row is left out.
    let rows = rows
        .into_iter()
        .take(if steps.has_exact_coordinates { 3 } else { 2 })
        .collect();
    let label = format!(
        "Column erasing for {}",
        steps.formatter.number(&table.base).to_plain_text()
    );
    let mut left_blocks = vec![Block::Table(Table {
        rows,
        ..Table::new(TableKind::Erasing, &label, header_row)
    })];
    left_blocks
        .extend(special_cases_note(table, stage, &columns[window.columns()]).map(Block::Note));
    let mut blocks = vec![Block::stack(left_blocks)];
    blocks.extend(figure_blocks(
        &stacks,
        &columns,
        window,
        active_column.unwrap_or(0),
        &base_symbol(&steps.formatter, table),
    ));

    let sentence = state.explainer.sentence(stage, &columns, current_turn);
    let mut step = Step::new(blocks, sentence).with_reason(state.explainer.reason(
        stage,
        &columns,
        current_turn,
    ));
    let aside = Some(relation_matrix::blocks(table, stage)).filter(|blocks| !blocks.is_empty());
    step.panels[0].aside = aside.map(|blocks| ("This step as a relation matrix".into(), blocks));
    step.with_window(window)
}

impl TableState<'_> {
    /// Returns a column's four cells (its heading, f, e and new generator) and its stack of boxes.
    fn render_column(&self, index: usize, turn: &Turn) -> ([Cell; 4], Stack) {
        let TableExplainer { steps, table } = self.explainer;
        // `carry` is the total that the finished columns have added to every later f.
        let (carry, excess) = self.current_turn.map_or_else(Default::default, |current| {
            (current.carry, current.excess())
        });
        let f_before_current_turn = turn.column.f + carry;
        let has_started_turn = index < self.finished_count
            || (index == self.finished_count && self.current_turn.is_some());
        let f = if has_started_turn {
            turn.f_with_carry()
        } else {
            f_before_current_turn + excess
        };
        let (mut top, mut bottom) = (Cell::math(f), Cell::math(turn.column.e));
        let is_raised = !has_started_turn
            && self.stage == Stage::Add(self.finished_count)
            && excess > Exponent::ZERO;
        if is_raised {
            (top.derivation, top.highlight) = (
                text!("${} + {} =$", f_before_current_turn, excess),
                Some(Highlight::Changed),
            );
        }
        let erased = if turn.erases_top() {
            &mut top
        } else {
            &mut bottom
        };
        if index < self.finished_count {
            *erased = Cell::math("·")
                .caption("erased")
                .highlight(Highlight::Faint);
        } else if self.stage == Stage::Erase(index) {
            erased.highlight = Some(Highlight::Struck);
        }
        let name = self.explainer.generator_name(&turn.column);
        let mut stack = Stack {
            prime_index: self.table_index,
            factor_index: turn.column.position,
            height: turn.column.e,
            line: Some(f),
            raised_from: is_raised.then_some(f_before_current_turn),
            erased_from: (self.stage == Stage::Erase(index)).then_some(turn.column.e),
            is_active: has_started_turn && index == self.finished_count,
            name: name.clone().into(),
            label: text!("$f = {}$", f),
        };
        let mut generator = Cell::default();
        if index < self.finished_count || self.stage == Stage::Erase(index) {
            (stack.height, stack.line) = (turn.kept_exponent(), None);
            stack.label = steps
                .formatter
                .cyclic_of_prime_power(&table.base, turn.kept_exponent())
                .into();
            let order = text!("order ${}$", self.explainer.power(turn.kept_exponent()));
            generator = Cell::math(self.explainer.new_generator(index, turn)).caption(order);
        }
        let heading = Cell::math(name).caption(steps.coordinate_in_factor(turn.column.position));
        (
            [heading, top, bottom, generator].map(|cell| cell.active(stack.is_active)),
            stack,
        )
    }
}

/// Draws the stacks of the columns in `window`. If there are too many, it draws only those near the
/// active column.
fn figure_blocks(
    stacks: &[Stack],
    columns: &[Column],
    window: ColumnWindow,
    active_column: usize,
    base: &Formula,
) -> Vec<Block> {
    let drawn_window = if stacks.len() <= stack_diagram::MAX_STACKS {
        window
    } else {
        ColumnWindow::new(RequestedColumns::default(), active_column, window.total)
    };
    let heights: Vec<_> = columns[drawn_window.columns()]
        .iter()
        .map(|column| column.e)
        .collect();
    let stacks = &stacks[drawn_window.first - window.first..][..heights.len()];
    let caption = text!(
        "A stack of $e$ boxes is a cyclic group of order ${}^[e]$. The boxes that end up below \
         the line at height $f$ survive.",
        base
    );
    let mut figures = StackLayout::new(stacks, &heights).figures(stacks, caption);
    if let Some(last) = figures.last_mut().filter(|_| heights.len() < window.total) {
        let [first, end] =
            [drawn_window.first + 1, drawn_window.columns().end].map(with_thousands_separators);
        last.truncation_note = text!("The picture shows columns {} to {}.", first, end);
    }
    figures.into_iter().map(Block::Figure).collect()
}

/// Returns a note on the special cases in a table: a number that could not be factored and so takes
/// the place of the prime, or a factor ℤ.
fn special_cases_note(table: &ErasingTable, stage: Stage, columns: &[Column]) -> Option<Text> {
    let mut remarks = Vec::new();
    if !table.is_prime {
        remarks.push(text!(
            "$q$ could not be factored. The method still works, with $q$ in place of a prime."
        ));
    }
    if stage == Stage::FillInExponents
        && columns.iter().any(|column| column.e == Exponent::INFINITE)
    {
        remarks.push(text!("A factor $ℤ$ has infinite order, so its $e$ is $∞$."));
    }
    (!remarks.is_empty()).then(|| Text::join(remarks, " "))
}
