//! Shows the calculations of G/⟨x⟩ and G/⟨y⟩ next to each other, with corresponding steps together.

use crate::document::{RequestedColumns, Step, text};
use crate::steps::erasing::ErasingPair;
use crate::steps::sequence::StepSequence;
use crate::steps::smith::SmithSteps;

pub enum SideBySide {
    Erasing(Box<ErasingPair>),
    Smith(Box<[SmithSteps; 2]>),
}

impl StepSequence for SideBySide {
    fn len(&self) -> usize {
        match self {
            Self::Erasing(pair) => pair.leader().len(),
            Self::Smith(pair) => pair[0].len().max(pair[1].len()),
        }
    }

    fn cells_per_step(&self) -> usize {
        match self {
            Self::Erasing(pair) => 2 * pair.leader().cells_per_step(),
            Self::Smith(pair) => pair[0].cells_per_step() + pair[1].cells_per_step(),
        }
    }

    fn step(&self, index: usize, columns: RequestedColumns) -> Step {
        let steps = match self {
            Self::Erasing(pair) => pair.steps(index, columns),
            Self::Smith(pair) => pair
                .each_ref()
                .map(|steps| smith_step(steps, index, self.len(), columns)),
        };
        let mut combined = Step::default();
        for (mut step, letter) in steps.into_iter().zip(['x', 'y']) {
            for panel in &mut step.panels {
                panel.title = text!("$G/⟨{letter}⟩$", letter);
            }
            combined.panels.append(&mut step.panels);
            // The range of visible columns is the same for both, if their tables are too wide.
            combined.window = combined.window.or(step.window);
        }
        combined
    }
}

/// Returns what one Smith reduction shows at step `index` of `count`. The shorter reduction keeps
/// showing its final matrix, and states its result only when the longer one does.
fn smith_step(steps: &SmithSteps, index: usize, count: usize, columns: RequestedColumns) -> Step {
    let last = steps.len() - 1;
    let mut step = steps.step(index.min(last), columns);
    if (last..count - 1).contains(&index) {
        let panel = &mut step.panels[0];
        panel.sentence = text!("This matrix is already in Smith normal form.");
        panel.reason = text!("it is diagonal, and each diagonal entry divides the next.");
    }
    step
}
