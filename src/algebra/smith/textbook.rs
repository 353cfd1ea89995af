//! The strategy of a person with a pencil: the smallest entry is the pivot, and it clears its
//! row and column. Its entries explode on large matrices.

use dashu_int::ops::Abs;

use super::matrix::{Axis, Matrix};
use super::reduction::Reduction;
use crate::algebra::arith::{bits, divides};
use crate::error::Result;

/// Whether the matrix is one that a person might take on.
pub fn suits(matrix: &Matrix) -> bool {
    let (height, width) = (matrix.lines(Axis::Row), matrix.lines(Axis::Column));
    height.min(width) <= 6
        && height.max(width) <= 16
        && matrix.rows().flatten().all(|entry| bits(entry) <= 32)
}

pub fn reduce(reduction: &mut Reduction) -> Result<()> {
    let mut corner = 0;
    while let Some((row, column)) = smallest(reduction.matrix(), corner) {
        reduction.place(Axis::Row, row, corner, column)?;
        reduction.place(Axis::Column, column, corner, corner)?;
        if !(clear(reduction, Axis::Column, corner)? && clear(reduction, Axis::Row, corner)?) {
            continue;
        }
        let matrix = reduction.matrix();
        let pivot = matrix.get((corner, corner));
        let undivided = cells(matrix, corner).find(|&cell| !divides(pivot, matrix.get(cell)));
        match undivided {
            // A smaller entry is the better pivot, and needs no fetching.
            Some(_) if smallest(matrix, corner) != Some((corner, corner)) => {}
            Some((row, _)) => reduction.fetch(corner, row)?,
            None => {
                reduction.make_positive(Axis::Row, corner, corner)?;
                corner += 1;
            }
        }
    }
    Ok(())
}

/// Reduces the later lines by the pivot's, and says whether that left only zeros.
fn clear(reduction: &mut Reduction, axis: Axis, corner: usize) -> Result<bool> {
    let mut cleared = true;
    for line in corner + 1..reduction.matrix().lines(axis) {
        reduction.reduce(axis, line, corner, corner)?;
        cleared &= reduction.entry(axis, line, corner).is_zero();
    }
    Ok(cleared)
}

fn cells(matrix: &Matrix, corner: usize) -> impl Iterator<Item = (usize, usize)> {
    let width = matrix.lines(Axis::Column);
    (corner..matrix.lines(Axis::Row))
        .flat_map(move |row| (corner..width).map(move |column| (row, column)))
}

/// The smallest non-zero entry that is left, and of those the one that needs fewest swaps.
fn smallest(matrix: &Matrix, corner: usize) -> Option<(usize, usize)> {
    let swaps = |(row, column)| u8::from(row != corner) + u8::from(column != corner);
    cells(matrix, corner)
        .filter(|&cell| !matrix.get(cell).is_zero())
        .min_by_key(|&cell| (matrix.get(cell).abs(), swaps(cell)))
}
