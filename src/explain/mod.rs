//! What is said about a computation: formulas, tables, figures and a sentence for each step.
//! It is written once, as the blocks of [`model`], for the page and for every export.

pub mod cosets;
pub mod erasing;
pub mod export;
pub mod facts;
pub mod figure;
pub mod link;
pub mod matrix;
pub mod model;
pub mod orbits;
pub mod plot;
pub mod proof;
pub mod rich;
pub mod writer;

use model::Step;

/// A computation that can be shown one step at a time. Steps are drawn on demand.
pub trait Working {
    /// How many steps there are: at least one.
    fn len(&self) -> usize;

    /// The step at `index`. A long table starts at `column`, or else where the step happens.
    fn step(&self, index: usize, column: Option<usize>) -> Step;
}

/// The workings for x and for y, side by side. The shorter waits at its last step.
pub struct SideBySide(pub [Box<dyn Working>; 2]);

impl Working for SideBySide {
    fn len(&self) -> usize {
        self.0[0].len().max(self.0[1].len())
    }

    fn step(&self, index: usize, column: Option<usize>) -> Step {
        let [mut x, mut y] = self
            .0
            .each_ref()
            .map(|side| side.step(index.min(side.len() - 1), column));
        for (step, name) in [(&mut x, "x"), (&mut y, "y")] {
            step.panels
                .iter_mut()
                .for_each(|panel| panel.title = format!("$G/⟨{name}⟩$"));
        }
        x.panels.append(&mut y.panels);
        Step {
            window: x.window.or(y.window),
            ..x
        }
    }
}
