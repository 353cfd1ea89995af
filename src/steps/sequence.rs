//! The interface that all step-by-step solutions share, and the tabs with which the user chooses a
//! method of solution.

use crate::document::{ColumnWindow, RequestedColumns, Step, Text};
use crate::url::StepMethod;

/// A computation that is shown one step at a time. Each step is built only when it is needed.
pub trait StepSequence {
    /// Returns the number of steps, which is at least 1.
    fn len(&self) -> usize;

    /// Estimates the number of table cells in one step if the user asks to see all its columns.
    /// This limits how many steps are shown or exported at once.
    fn cells_per_step(&self) -> usize;

    /// Builds the step at `index`. A wide table shows only a few columns at a time, and `requested`
    /// says which ones the user asked for.
    fn step(&self, index: usize, requested: RequestedColumns) -> Step;
}

/// Returns the number of cells that a table displays, including its row headings, if the user asks
/// to see all its columns. Even then, a very wide table displays only some of them.
pub fn table_cell_count(rows: usize, columns: usize) -> usize {
    let active_column = 0;
    let visible = ColumnWindow::new(RequestedColumns::ALL, active_column, columns);
    rows * (visible.columns().len() + 1)
}

/// A tab that selects one method of showing the steps.
#[derive(Clone)]
pub struct Tab {
    pub method: StepMethod,
    pub title: Text,
    /// Whether the steps can be shown for a group that is written with a symbolic prime p.
    pub supports_symbolic_prime: bool,
    pub hidden_answer_policy: HiddenAnswerPolicy,
}

/// How a tab behaves while the user has chosen to hide the answer, as a lecturer may in class.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HiddenAnswerPolicy {
    /// The tab and its steps are shown as usual.
    Show,
    /// The tab is listed only if the URL selects it, since its presence would reveal the answer.
    HideTab,
    /// The tab is listed only if the URL selects it, and this message replaces its steps.
    HideTabAndSteps(&'static str),
}

impl Tab {
    pub fn new(method: StepMethod, title: impl Into<Text>, policy: HiddenAnswerPolicy) -> Self {
        Self {
            method,
            title: title.into(),
            supports_symbolic_prime: false,
            hidden_answer_policy: policy,
        }
    }

    /// Creates the tab for column erasing, which finds G/⟨x⟩ from a table of exponents per prime.
    pub fn erasing(title: &str) -> Self {
        Self {
            supports_symbolic_prime: true,
            ..Self::new(StepMethod::Erasing, title, HiddenAnswerPolicy::Show)
        }
    }

    /// Creates the tab for the reduction to Smith normal form.
    pub fn smith_form() -> Self {
        Self::new(
            StepMethod::Matrix,
            "Smith normal form",
            HiddenAnswerPolicy::Show,
        )
    }
}
