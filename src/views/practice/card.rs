//! The card (a boxed section of the page) that shows one practice problem and the student's attempt
//! at it. A *move* is a step or an answer that the student submits.

use crate::document::{
    Block, Exercise, Export, Feedback, InputError, Layout, MoveLog, Screen, Table, TableKind, Text,
};
use crate::error::Result;
use crate::page::Context;
use crate::practice::instance::ProblemInstance;
use crate::practice::problem::{Attempt, is_parse_failure};
use crate::practice::sheet::problem_id::fingerprint;
use crate::url::UrlState;

/// Displays a problem's statement as a formula, or as text if it has several lines.
pub fn statement_block(text: Text) -> Block {
    match text.to_plain_text().contains('\n') {
        true => Block::Text(text),
        false => Block::Formula(text),
    }
}

/// Returns the card, which begins with `blocks`, and the feedback to list in the table of moves.
/// That list omits moves that could not be parsed, and immediately repeated mistakes.
pub fn problem_card(
    mut blocks: Vec<Block>,
    statement: Text,
    attempt: Attempt,
    log: MoveLog,
) -> (Block, Vec<Feedback>) {
    let Attempt {
        work_so_far: work_blocks,
        task,
        mut history,
        ..
    } = attempt;
    let correct_move_count = history
        .iter()
        .filter(|feedback| feedback.is_right())
        .count();
    // This is the form in which the student answers `task`, the next step of the problem.
    let exercise = Exercise {
        log,
        feedback: history.last().cloned(),
        task,
        problem_hash: fingerprint(&statement.to_plain_text()),
        correct_move_count,
    };
    history.retain(|feedback| !is_parse_failure(feedback));
    // Pressing Enter twice submits the same mistake again, which should be recorded only once.
    history.dedup_by(|next, last| !next.is_right() && next == last);
    blocks.push(self::statement_block(statement));
    blocks.extend(work_blocks);
    blocks.push(Block::Exercise(exercise.into()));
    (Block::Group(Layout::Problem, blocks), history)
}

/// Adds a problem's answer, the steps of its solution and the first block of its explanation to
/// `screen`. Their buttons and input fields are left out.
pub fn reveal_solution(
    instance: &mut ProblemInstance,
    url: &UrlState,
    context: Context,
    screen: &mut Screen,
) -> Result<(), InputError> {
    let solution = instance.solution_screen(url, context)?;
    (screen.answer, screen.steps) = (solution.answer, solution.steps);
    if solution.export_menu.exports.contains(&Export::LATEX) {
        screen.export_menu.add(Export::LATEX);
    }
    let steps = screen
        .steps
        .iter_mut()
        .flat_map(|sequence| &mut sequence.steps);
    for panel in steps.flat_map(|step| &mut step.panels) {
        panel.blocks = panel
            .blocks
            .drain(..)
            .filter_map(Block::without_controls)
            .collect();
    }
    screen.blocks.extend(
        solution
            .blocks
            .into_iter()
            .take(1)
            .filter_map(Block::without_controls),
    );
    Ok(())
}

/// Returns a table of the student's moves, for review or printing, or `None` if there are none.
pub fn move_table(history: &[Feedback]) -> Option<Block> {
    let mut table = Table::new(
        TableKind::List,
        "Your steps",
        ["Step", "What you did", "Result"],
    );
    for (feedback, number) in history.iter().zip(1..) {
        let result = if feedback.is_right() {
            "Right"
        } else {
            "Wrong"
        };
        table.push([
            number.to_string().into(),
            feedback.move_description.clone(),
            result.into(),
        ]);
    }
    (!history.is_empty())
        .then(|| Block::AlwaysPrintedDetails("Your steps".into(), vec![Block::Table(table)]))
}
