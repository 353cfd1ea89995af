//! A matrix on its way to Smith normal form. It changes through one method, which tells an
//! observer of each operation, so the steps, the transforms and the result cannot drift apart.

use super::matrix::{Axis, Matrix, Operation};
use crate::algebra::arith::budget::{Budget, MatrixWork};
use crate::algebra::arith::{Integer, is_negative, nearest_quotient};
use crate::error::Result;

/// Why an operation is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// To bring the pivot to its place on the diagonal.
    Place,
    /// To make the pivot positive.
    Sign,
    /// To clear or shrink an entry in the pivot's row or column.
    Reduce,
    /// To bring an entry that the pivot does not divide within its reach.
    Divide,
}

/// An operation, with the pivot that it serves as that stands afterwards.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReductionStep {
    pub axis: Axis,
    pub operation: Operation,
    pub pivot: (usize, usize),
    pub purpose: Purpose,
}

/// Follows a reduction.
pub trait Observer {
    /// Hears of a step, and returns the word operations that it spent on it.
    fn observe(&mut self, step: &ReductionStep) -> Result<u64>;
}

impl Observer for () {
    fn observe(&mut self, _: &ReductionStep) -> Result<u64> {
        Ok(0)
    }
}

pub struct Reduction<'a> {
    matrix: Matrix,
    observer: &'a mut dyn Observer,
    work: MatrixWork<'a>,
}

impl<'a> Reduction<'a> {
    pub fn new(matrix: Matrix, observer: &'a mut dyn Observer, budget: &'a Budget) -> Self {
        Self {
            matrix,
            observer,
            work: budget.matrix_work(),
        }
    }

    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    pub fn entry(&self, axis: Axis, line: usize, place: usize) -> &Integer {
        self.matrix.get(axis.cell(line, place))
    }

    /// The one way in which the matrix changes.
    fn apply(&mut self, step: ReductionStep) -> Result<()> {
        let work = self.matrix.apply(step.axis, &step.operation);
        self.work.spend(work + self.observer.observe(&step)?)
    }

    /// Brings the line of the pivot at (`from`, `place`) to `to`.
    pub fn place(&mut self, axis: Axis, from: usize, to: usize, place: usize) -> Result<()> {
        if from == to {
            return Ok(());
        }
        let operation = Operation::Swap(to, from);
        self.apply(ReductionStep {
            axis,
            operation,
            pivot: axis.cell(to, place),
            purpose: Purpose::Place,
        })
    }

    pub fn make_positive(&mut self, axis: Axis, line: usize, place: usize) -> Result<()> {
        if !is_negative(self.entry(axis, line, place)) {
            return Ok(());
        }
        let operation = Operation::Negate(line);
        self.apply(ReductionStep {
            axis,
            operation,
            pivot: axis.cell(line, place),
            purpose: Purpose::Sign,
        })
    }

    /// Makes the `target`'s entry at `place` as small as the `source`'s can, and says if it
    /// changed.
    pub fn reduce(
        &mut self,
        axis: Axis,
        target: usize,
        source: usize,
        place: usize,
    ) -> Result<bool> {
        let entry = self.entry(axis, target, place);
        if entry.is_zero() {
            return Ok(false);
        }
        let factor = -nearest_quotient(entry, self.entry(axis, source, place));
        if factor.is_zero() {
            return Ok(false);
        }
        let operation = Operation::Add {
            target,
            source,
            factor,
        };
        self.apply(ReductionStep {
            axis,
            operation,
            pivot: axis.cell(source, place),
            purpose: Purpose::Reduce,
        })?;
        Ok(true)
    }

    /// Adds a row to that of the pivot at (`corner`, `corner`).
    pub fn fetch(&mut self, corner: usize, row: usize) -> Result<()> {
        let operation = Operation::Add {
            target: corner,
            source: row,
            factor: Integer::ONE,
        };
        self.apply(ReductionStep {
            axis: Axis::Row,
            operation,
            pivot: (corner, corner),
            purpose: Purpose::Divide,
        })
    }

    /// Euclid's algorithm on two lines' entries at `place`. Returns the line that is left with
    /// the gcd, and then the one that is left with 0.
    pub fn euclid(
        &mut self,
        axis: Axis,
        mut keeper: usize,
        mut other: usize,
        place: usize,
    ) -> Result<(usize, usize)> {
        loop {
            self.reduce(axis, other, keeper, place)?;
            if self.entry(axis, other, place).is_zero() {
                return Ok((keeper, other));
            }
            (keeper, other) = (other, keeper);
        }
    }
}
