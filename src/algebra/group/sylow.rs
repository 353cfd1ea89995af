//! Splits a group, together with some of its elements, into a part for each prime.
//!
//! To avoid factoring, the primes can be replaced by pairwise coprime *bases*, which are found by
//! gcds. For example, 6 and 30 are products of powers of the bases 5 and 6. So each part has a
//! `base`, which need not be prime. A number's valuation is the exponent of that base in it.
//!
//! A group is given by the `orders` of its cyclic factors, with 0 for ℤ.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::coprime::{self, BaseFactorisation};
use crate::algebra::arith::factor::{cannot_factor_error, factor};
use crate::algebra::arith::{Integer, gcd};
use crate::algebra::erasing::{Column, Exponent};
use crate::error::Result;
use crate::limits;

/// The cyclic factors whose orders are divisible by one base, as a table. Each factor is a column,
/// which holds the valuations of its order and of each element's coordinate in it.
///
/// All the factors ℤ are merged into one column, at the index of the first. That column is omitted
/// if every element is 0 in all of them.
#[derive(Clone, Debug)]
pub struct SylowPart {
    pub base: Integer,
    /// Whether the base is known to be prime.
    pub is_prime: bool,
    /// The index of each column's cyclic factor.
    pub positions: Vec<usize>,
    /// The valuation of each column's order.
    pub order_exponents: Vec<Exponent>,
    /// For each element, the valuation of its coordinate in each column, capped at `e`.
    pub coordinate_exponents: Vec<Vec<Exponent>>,
}

impl SylowPart {
    /// Returns the table's columns, with f taken from the element at this index.
    pub fn columns(&self, element_index: usize) -> Vec<Column> {
        let columns = self
            .positions
            .iter()
            .zip(&self.coordinate_exponents[element_index])
            .zip(&self.order_exponents);
        columns
            .map(|((&position, &f), &e)| Column { position, f, e })
            .collect()
    }
}

/// Maps each exponent e to the least valuation that an endomorphism can give an element in a cyclic
/// factor of order pᵉ. This is called the element's *height* at e. The element is given by the
/// (e, f) of its columns. In a finite p-group, the heights determine its orbit under Aut(G).
pub fn heights(
    columns: impl Iterator<Item = (Exponent, Exponent)>,
) -> BTreeMap<Exponent, Exponent> {
    let mut heights = BTreeMap::new();
    for (e, f) in columns {
        heights
            .entry(e)
            .and_modify(|least_f: &mut Exponent| *least_f = f.min(*least_f))
            .or_insert(f);
    }
    // A map into a larger factor multiplies by the ratio of the orders, which raises the valuation
    // by the difference of the exponents.
    let (mut previous_e, mut previous_height) = (Exponent::ZERO, Exponent::ZERO);
    for (&e, height) in &mut heights {
        *height = (*height).min(previous_height + (e - previous_e));
        (previous_e, previous_height) = (e, *height);
    }
    // A map into a smaller factor can keep the valuation as it is.
    let mut least_height_above = Exponent::INFINITE;
    for height in heights.values_mut().rev() {
        least_height_above = least_height_above.min(*height);
        *height = least_height_above;
    }
    heights
}

/// Returns the gcd of an element's coordinates in the factors ℤ.
pub fn gcd_in_free_factors(orders: &[Integer], x: &[Integer]) -> Integer {
    let free = orders.iter().zip(x).filter(|(order, _)| order.is_zero());
    free.fold(Integer::ZERO, |gcd_so_far, (_, coordinate)| {
        gcd(&gcd_so_far, coordinate)
    })
}

/// Splits a group and some elements over pairwise coprime bases, without factoring. The parts are
/// sorted by base.
pub fn coprime_parts(orders: &[Integer], elements: &[&[Integer]]) -> Result<Vec<SylowPart>> {
    let mut numbers = DistinctNumbers::default();
    let order_ids: Vec<_> = orders.iter().map(|order| numbers.id(order)).collect();
    let free_gcds: Vec<_> = elements
        .iter()
        .map(|x| gcd_in_free_factors(orders, x))
        .collect();
    let has_free_column = free_gcds.iter().any(|x_gcd| !x_gcd.is_zero());
    let first_free = orders.iter().position(Integer::is_zero);
    let free_position = first_free.filter(|_| has_free_column);
    let mut coordinate_ids = Vec::new();
    for (x, x_gcd) in elements.iter().zip(&free_gcds) {
        let id = |(order, coordinate): (&Integer, &Integer)| {
            if order.is_zero() {
                numbers.id(x_gcd)
            } else {
                numbers.id(&gcd(order, coordinate))
            }
        };
        coordinate_ids.push(orders.iter().zip(*x).map(id).collect::<Vec<_>>());
    }

    let bases = coprime::coprime_base(&numbers.list)?;
    let powers = coprime::factor_over_base(&bases, &numbers.list);
    limits::MAX_ERASING_COLUMNS
        .check_estimate(order_ids.iter().map(|&id| powers[id].len() as f64).sum())?;
    let empty_part = |base| SylowPart {
        base,
        is_prime: false,
        positions: vec![],
        order_exponents: vec![],
        coordinate_exponents: vec![vec![]; elements.len()],
    };
    let mut parts: Vec<_> = bases.into_iter().map(empty_part).collect();
    for (position, &id) in order_ids.iter().enumerate() {
        let push_column = |part: &mut SylowPart, base_index, e: Exponent| {
            part.positions.push(position);
            part.order_exponents.push(e);
            for ((f, ids), x_gcd) in part
                .coordinate_exponents
                .iter_mut()
                .zip(&coordinate_ids)
                .zip(&free_gcds)
            {
                let is_zero_in_free_column = e == Exponent::INFINITE && x_gcd.is_zero();
                f.push(if is_zero_in_free_column {
                    e
                } else {
                    valuation(&powers[ids[position]], base_index)
                });
            }
        };
        if Some(position) == free_position {
            for (base_index, part) in parts.iter_mut().enumerate() {
                push_column(part, base_index, Exponent::INFINITE);
            }
        }
        for &(base_index, e) in &powers[id] {
            push_column(&mut parts[base_index], base_index, Exponent(e));
        }
    }
    Ok(parts)
}

/// Splits a group and some elements by prime, in ascending order. A base that cannot be factored
/// gets a single part, in which `is_prime` is false.
pub fn sylow_parts(
    orders: &[Integer],
    elements: &[&[Integer]],
    budget: &Budget,
) -> Result<Vec<SylowPart>> {
    let mut work_counter = budget.start_task();
    let mut parts = Vec::new();
    let mut column_count = 0;
    for part in coprime_parts(orders, elements)? {
        let primes = factor(&part.base, &mut work_counter)?;
        column_count += primes.len().saturating_mul(part.order_exponents.len());
        limits::MAX_ERASING_COLUMNS.check(column_count)?;
        for (prime, mut part) in primes.iter().zip(std::iter::repeat_n(part, primes.len())) {
            // If p divides the base exactly k times, a valuation at p is k times that at the base.
            for exponent in part
                .coordinate_exponents
                .iter_mut()
                .flatten()
                .chain(&mut part.order_exponents)
            {
                exponent.0 = exponent.0.saturating_mul(prime.exponent);
            }
            parts.push(SylowPart {
                base: prime.base.clone(),
                is_prime: prime.is_prime,
                ..part
            });
        }
    }
    parts.sort_unstable_by(|a, b| a.base.cmp(&b.base));
    Ok(parts)
}

/// Splits a group by prime, or returns a limit error if some order cannot be factored.
pub fn fully_factored_parts(orders: &[Integer], budget: &Budget) -> Result<Vec<SylowPart>> {
    let parts = sylow_parts(orders, &[], budget)?;
    match parts.iter().find(|part| !part.is_prime) {
        Some(unfactored) => Err(cannot_factor_error(&unfactored.base)),
        None => Ok(parts),
    }
}

fn valuation(powers: &BaseFactorisation, base_index: usize) -> Exponent {
    let found = powers.binary_search_by_key(&base_index, |&(index, _)| index);
    Exponent(found.map_or(0, |index| powers[index].1))
}

/// Gives each distinct number an id, so that it is factored over the bases only once. The number 0
/// is stored as 1, since it contributes no finite factor.
#[derive(Default)]
struct DistinctNumbers {
    list: Vec<Integer>,
    ids: FxHashMap<Integer, usize>,
}

impl DistinctNumbers {
    fn id(&mut self, number: &Integer) -> usize {
        if let Some(&id) = self.ids.get(number) {
            return id;
        }
        self.ids.insert(number.clone(), self.list.len());
        self.list.push(if number.is_zero() {
            Integer::ONE
        } else {
            number.clone()
        });
        self.list.len() - 1
    }
}
