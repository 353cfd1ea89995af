//! The group that a matrix presents, as a sum of cyclic groups, read off the column operations.

use super::form;
use super::matrix::{Axis, Matrix, Operation};
use super::reduction::{Observer, ReductionStep};
use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, gcd, inverse, is_negative, reduce};
use crate::error::Result;

/// Up to this order and so many generators, every unit is tried in search of small coefficients.
const TIDIED_ORDER: u32 = 1000;
const TIDIED_GENERATORS: usize = 16;

#[derive(Clone, Debug)]
pub struct Decomposition {
    /// The invariant factors.
    pub orders: Vec<Integer>,
    /// Each given generator, with a coordinate for each invariant factor.
    pub images: Vec<Vec<Integer>>,
    /// The generator of each invariant factor, as a combination of the given ones.
    pub lifts: Vec<Vec<Integer>>,
}

impl Decomposition {
    /// The rows are relations, and each column is a generator.
    pub fn new(relations: Matrix, budget: &Budget) -> Result<Self> {
        let rank = relations.lines(Axis::Column);
        let mut basis = ChangeOfBasis {
            forward: Matrix::identity(rank)?,
            backward: Matrix::identity(rank)?,
        };
        let mut diagonal = form::reduce(relations, &mut basis, budget)?;
        diagonal.resize(rank, Integer::ZERO);

        let mut own = Self {
            orders: Vec::new(),
            images: vec![Vec::new(); rank],
            lifts: Vec::new(),
        };
        for (k, (order, lift)) in diagonal.into_iter().zip(basis.backward.rows()).enumerate() {
            if !order.is_one() {
                let column = basis.forward.rows().map(|row| reduce(&row[k], &order));
                own.add_factor(&column.collect::<Vec<_>>(), lift, order);
            }
        }
        Ok(own)
    }

    fn add_factor(&mut self, coefficients: &[Integer], lift: &[Integer], order: Integer) {
        let unit = tidiest_unit(coefficients, &order);
        for (image, coefficient) in self.images.iter_mut().zip(coefficients) {
            image.push(reduce(&(coefficient * &unit), &order));
        }
        let undo = if order.is_zero() {
            unit
        } else {
            inverse(&unit, &order)
        };
        self.lifts.push(lift.iter().map(|c| c * &undo).collect());
        self.orders.push(order);
    }
}

/// V and V⁻¹, as the column operations build them.
struct ChangeOfBasis {
    forward: Matrix,
    backward: Matrix,
}

impl Observer for ChangeOfBasis {
    fn observe(&mut self, step: &ReductionStep) -> Result<u64> {
        if step.axis == Axis::Row {
            return Ok(0);
        }
        let undone = match &step.operation {
            Operation::Add {
                target,
                source,
                factor,
            } => Operation::Add {
                target: *source,
                source: *target,
                factor: -factor,
            },
            involution => involution.clone(),
        };
        let work = self.forward.apply(Axis::Column, &step.operation);
        Ok(work + self.backward.apply(Axis::Row, &undone))
    }
}

/// The unit that scales a coordinate's formula to the one a person would write.
fn tidiest_unit(coefficients: &[Integer], order: &Integer) -> Integer {
    if order.is_zero() {
        let first = coefficients.iter().find(|c| !c.is_zero());
        return first
            .filter(|c| is_negative(c))
            .map_or(Integer::ONE, |_| Integer::NEG_ONE);
    }
    let candidates = match u32::try_from(order) {
        Ok(order @ ..=TIDIED_ORDER) if coefficients.len() <= TIDIED_GENERATORS => 1..order,
        _ => return Integer::ONE,
    };
    let size = |unit: &Integer| -> Integer { coefficients.iter().map(|c| c * unit % order).sum() };
    candidates
        .map(Integer::from)
        .filter(|unit| gcd(unit, order).is_one())
        .min_by_key(size)
        .unwrap_or(Integer::ONE)
}
