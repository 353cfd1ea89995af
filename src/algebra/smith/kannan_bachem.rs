//! A reduction to Smith normal form that keeps the entries small, following Kannan and Bachem. It
//! alternates between the Hermite forms (echelon forms over ℤ) by rows and by columns until the
//! matrix is diagonal.
//!
//! A *line* is a row or a column, whichever the `axis` selects. Each Hermite form is built one line
//! at a time, and its entries are reduced modulo the pivots after every line.
//!
//! [`Reduction`] holds the matrix and applies the operations. Most of its methods take an axis,
//! then the lines to work on, and last the position of the relevant entry along those lines.

use super::matrix::Axis;
use super::reduction::Reduction;
use crate::algebra::arith::divides;
use crate::error::Result;

/// A line of the echelon form, and the position of its first non-zero entry along that line.
#[derive(Clone, Copy)]
struct Pivot {
    line: usize,
    position: usize,
}

/// Makes the matrix diagonal, with positive entries and then zeros.
pub fn diagonalise(reduction: &mut Reduction) -> Result<()> {
    let mut axis = Axis::Row;
    loop {
        hermite_form(reduction, axis)?;
        let mut rows = reduction.matrix().rows().enumerate();
        let is_diagonal = rows.all(|(i, row)| {
            row.iter()
                .enumerate()
                .all(|(j, entry)| i == j || entry.is_zero())
        });
        drop(rows);
        if is_diagonal {
            return Ok(());
        }
        axis = axis.other();
    }
}

/// Makes each diagonal entry divide the next, by replacing pairs of entries with their gcd and lcm.
pub fn make_divisor_chain(reduction: &mut Reduction) -> Result<()> {
    let rank = reduction
        .matrix()
        .diagonal()
        .iter()
        .take_while(|entry| !entry.is_zero())
        .count();
    for current in 0..rank {
        let smallest_index = (current..rank)
            .min_by_key(|&i| reduction.matrix().get((i, i)))
            .unwrap_or(current);
        reduction.swap_pivot_line(Axis::Row, smallest_index, current, smallest_index)?;
        reduction.swap_pivot_line(Axis::Column, smallest_index, current, current)?;
        for later in current + 1..rank {
            if divides(
                reduction.matrix().get((current, current)),
                reduction.matrix().get((later, later)),
            ) {
                continue;
            }
            // Adding the rows puts both entries in one row, where column operations find their gcd.
            reduction.add_to_pivot_row(current, later)?;
            let (gcd_column, _) = reduction.euclid(Axis::Column, current, later, current)?;
            reduction.swap_pivot_line(Axis::Column, gcd_column, current, current)?;
            reduction.reduce(Axis::Row, later, current, current)?;
            reduction.make_positive(Axis::Row, current, current)?;
            reduction.make_positive(Axis::Row, later, later)?;
        }
    }
    Ok(())
}

fn hermite_form(reduction: &mut Reduction, axis: Axis) -> Result<()> {
    let (line_count, length) = (
        reduction.matrix().dimension(axis),
        reduction.matrix().dimension(axis.other()),
    );
    // Sparse lines go first. In the matrix of a quotient group, they are the relations n·g = 0 for
    // the cyclic factors. Once n is a pivot, it bounds the entries of every later line.
    let nonzero_count = |line| {
        (0..length)
            .filter(|&position| !reduction.entry(axis, line, position).is_zero())
            .count()
    };
    let mut lines: Vec<_> = (0..line_count)
        .map(|line| (nonzero_count(line), line))
        .collect();
    lines.sort_unstable();
    let mut pivots = Vec::new();
    for (_, line) in lines {
        let changed_pivots = insert_line(reduction, axis, &mut pivots, line)?;
        reduce_above(reduction, axis, &pivots, changed_pivots)?;
    }
    // Reorder the lines, so that the k-th pivot is in line k.
    for to in 0..pivots.len() {
        let Pivot {
            line: from,
            position,
        } = pivots[to];
        reduction.swap_pivot_line(axis, from, to, position)?;
        if let Some(displaced) = pivots[to + 1..].iter_mut().find(|pivot| pivot.line == to) {
            displaced.line = from;
        }
    }
    Ok(())
}

/// Adds a line to the echelon form. Returns the indices of the pivots that are new or changed.
fn insert_line(
    reduction: &mut Reduction,
    axis: Axis,
    pivots: &mut Vec<Pivot>,
    mut line: usize,
) -> Result<Vec<usize>> {
    let mut changed_pivots = Vec::new();
    for position in 0..reduction.matrix().dimension(axis.other()) {
        if reduction.entry(axis, line, position).is_zero() {
            continue;
        }
        match pivots.binary_search_by_key(&position, |pivot| pivot.position) {
            Ok(index) => {
                let pivot_line = pivots[index].line;
                reduction.reduce(axis, line, pivot_line, position)?;
                if !reduction.entry(axis, line, position).is_zero() {
                    (pivots[index].line, line) =
                        reduction.euclid(axis, line, pivot_line, position)?;
                    reduction.make_positive(axis, pivots[index].line, position)?;
                    changed_pivots.push(index);
                }
            }
            Err(index) => {
                pivots.insert(index, Pivot { line, position });
                reduction.make_positive(axis, line, position)?;
                changed_pivots.push(index);
                break;
            }
        }
    }
    Ok(changed_pivots)
}

/// Reduces each line modulo the pivots below it. `changed_pivots` holds indices into `pivots`.
///
/// Every line is already reduced modulo the other pivots. So a line needs a full pass only if its
/// own pivot changed, or if one of the changed pivots alters it. The pass starts after that pivot.
fn reduce_above(
    reduction: &mut Reduction,
    axis: Axis,
    pivots: &[Pivot],
    changed_pivots: Vec<usize>,
) -> Result<()> {
    let Some(&last_changed) = changed_pivots.last() else {
        return Ok(());
    };
    for (index, pivot) in pivots[..=last_changed].iter().enumerate().rev() {
        let mut reduce_by = |below: usize| {
            reduction.reduce(axis, pivot.line, pivots[below].line, pivots[below].position)
        };
        let mut first_change = None;
        for &below in changed_pivots.iter().filter(|&&below| below >= index) {
            if below == index || reduce_by(below)? {
                first_change = Some(below);
                break;
            }
        }
        for below in first_change.map_or(0..0, |first| first + 1..pivots.len()) {
            reduce_by(below)?;
        }
    }
    Ok(())
}
