//! The automorphisms that a person looks for first: a multiplication, or swaps of equal factors.

use rustc_hash::FxHashMap;

use super::moves::Move;
use crate::algebra::arith::{Integer, bits, coprime_part, divides, gcd, inverse, lcm, reduce};

/// Past an exponent this long, one multiplier is no simpler than a unit for each coordinate.
const LONGEST_MULTIPLIER: usize = 1 << 12;

/// A unit u with u·x = y, if there is one.
pub fn multiplication(orders: &[Integer], x: &[Integer], y: &[Integer]) -> Option<Move> {
    let coordinates = || orders.iter().zip(x.iter().zip(y));
    if orders.iter().any(Integer::is_zero) {
        let negates = coordinates().all(|(m, (a, b))| divides(m, &(a + b)));
        return negates.then_some(Move::Multiply(Integer::NEG_ONE));
    }
    let (mut congruence, mut exponent) = ((Integer::ZERO, Integer::ONE), Integer::ONE);
    for (m, (a, b)) in coordinates() {
        let content = gcd(a, m);
        if content != gcd(b, m) || bits(&exponent) > LONGEST_MULTIPLIER {
            return None;
        }
        let order = m / &content;
        congruence = join(
            congruence,
            b / &content * inverse(&(a / &content), &order),
            &order,
        )?;
        exponent = lcm(&exponent, m);
    }
    // Every solution is a unit at the primes of x's order. Take the least that is one elsewhere
    // too.
    let (least, order) = &congruence;
    let elsewhere = coprime_part(&exponent, order);
    let mut solutions = std::iter::successors(Some(least.clone()), |unit| Some(unit + order));
    solutions
        .find(|unit| gcd(unit, &elsewhere).is_one())
        .map(Move::Multiply)
}

/// Adds u ≡ `residue` modulo `modulus` to a congruence, if the two agree.
fn join(
    (known, period): (Integer, Integer),
    residue: Integer,
    modulus: &Integer,
) -> Option<(Integer, Integer)> {
    let (common, gap) = (gcd(&period, modulus), residue - &known);
    let extra = modulus / &common;
    let steps = divides(&common, &gap).then(|| {
        reduce(
            &(gap / &common * inverse(&(&period / &common), &extra)),
            &extra,
        )
    })?;
    Some((known + steps * &period, period * extra))
}

/// Swaps of equal factors that take x to y, if there are any.
pub fn swaps(orders: &[Integer], x: &[Integer], y: &[Integer]) -> Option<Vec<Move>> {
    let misplaced = || (0..x.len()).filter(|&i| x[i] != y[i]);
    let mut holders: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    misplaced()
        .rev()
        .for_each(|i| holders.entry((&orders[i], &x[i])).or_default().push(i));
    let mut source: Vec<_> = (0..x.len()).collect();
    for i in misplaced() {
        source[i] = holders.get_mut(&(&orders[i], &y[i]))?.pop()?;
    }
    let mut moves = Vec::new();
    for start in 0..x.len() {
        let mut here = start;
        while source[here] != start {
            let next = std::mem::replace(&mut source[here], here);
            moves.push(Move::Swap(here.min(next), here.max(next)));
            here = next;
        }
        source[here] = here;
    }
    Some(moves)
}
