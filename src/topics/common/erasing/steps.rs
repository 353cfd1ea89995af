//! Which drawing each step of column erasing gets.

use super::ends::{recombination, split};
use super::schedule::Erasing;
use super::table::table_step;
use crate::document::{Columns, Step};
use crate::topics::common::working::{Working, cells_in_rows};

impl Working for Erasing {
    fn len(&self) -> usize {
        self.len
    }

    fn cells(&self) -> usize {
        cells_in_rows(4, self.group.factors().len())
    }

    fn step(&self, index: usize, wanted: Columns) -> Step {
        match index {
            0 => split(self, wanted),
            last if last + 1 == self.len => recombination(self, wanted),
            _ => {
                let (table, stage) = self.locate(index);
                table_step(self, table, stage, wanted)
            }
        }
    }
}
