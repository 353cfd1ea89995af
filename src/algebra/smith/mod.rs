//! The Smith normal form of an integer matrix, with its transforms and its steps.

mod kannan_bachem;
pub mod matrix;
pub mod reduction;
mod textbook;

use matrix::Axis;
pub use matrix::Matrix;
use reduction::{Observer, Reduction, Step};

use crate::algebra::arith::Integer;
use crate::error::Result;

/// A Smith normal form: `left · matrix · right` is diagonal, and both transforms are unimodular.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SmithForm {
    /// d₁ | d₂ | …, with its 1s and 0s: as many as the matrix has rows or columns, whichever is less.
    pub diagonal: Vec<Integer>,
    /// U, the product of the row operations.
    pub left: Matrix,
    /// V, the product of the column operations.
    pub right: Matrix,
}

impl Observer for SmithForm {
    fn observe(&mut self, step: &Step) -> Result<u64> {
        let transform = if step.axis == Axis::Row {
            &mut self.left
        } else {
            &mut self.right
        };
        Ok(transform.apply(step.axis, &step.operation))
    }
}

impl Matrix {
    /// The Smith normal form, with its transforms.
    ///
    /// ```
    /// let form = abelia::Matrix::new([[0, 5], [6, 0]])?.smith_form()?;
    /// assert_eq!(form.diagonal, [1.into(), 30.into()]);
    /// # Ok::<(), abelia::Error>(())
    /// ```
    pub fn smith_form(&self) -> Result<SmithForm> {
        let (left, right) = (
            Self::identity(self.lines(Axis::Row))?,
            Self::identity(self.lines(Axis::Column))?,
        );
        let mut form = SmithForm {
            diagonal: Vec::new(),
            left,
            right,
        };
        form.diagonal = reduce(self.clone(), &mut form)?;
        Ok(form)
    }
}

/// Brings a matrix to Smith normal form before an observer, and returns the diagonal.
pub fn reduce(matrix: Matrix, observer: &mut dyn Observer) -> Result<Vec<Integer>> {
    let mut reduction = Reduction::new(matrix, observer);
    if textbook::suits(reduction.matrix()) {
        textbook::reduce(&mut reduction)?;
    } else {
        kannan_bachem::diagonalise(&mut reduction)?;
        kannan_bachem::make_chain(&mut reduction)?;
    }
    Ok(reduction.matrix().diagonal())
}
