//! Which drawing each step of column erasing gets.

use super::ends::{recombination, split};
use super::schedule::Erasing;
use super::table::table_step;
use crate::document::Step;
use crate::topics::common::working::Working;

impl Working for Erasing {
    fn len(&self) -> usize {
        self.len
    }

    fn step(&self, index: usize, column: Option<usize>) -> Step {
        match index {
            0 => split(self, column),
            last if last + 1 == self.len => recombination(self, column),
            _ => {
                let (table, stage) = self.locate(index);
                table_step(self, table, stage, column)
            }
        }
    }
}
