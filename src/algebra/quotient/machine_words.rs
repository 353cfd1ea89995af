//! Merges cyclic factors of equal order into one *class*. Let x be an element of a direct sum G of
//! cyclic groups. Up to isomorphism, G/⟨x⟩ depends only on the gcd of x's coordinates in each
//! class. This is the fast path for numbers that fit in 64 bits. The general case is
//! `FactorsByOrder::new`.
//!
//! The test of whether an automorphism takes x to another element y
//! (`FactorsByOrder::are_automorphic`) also starts by merging. For a group with very many factors,
//! merging is nearly the whole cost of that test. So for most factors this code avoids both a hash
//! map lookup and a division.

use dashu_int::ops::Gcd;
use rustc_hash::FxHashMap;

use crate::algebra::arith::Integer;

const CACHE_SIZE: usize = 1 << 10;
/// 2⁶⁴ divided by the golden ratio. The top bits of an order times this number are its cache index.
const FIBONACCI_HASH_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A divisor, prepared for Granlund and Montgomery's divisibility test, which only multiplies.
#[derive(Clone, Copy)]
struct WordDivisor {
    value: u64,
    /// The inverse of the odd part of `value` modulo 2⁶⁴.
    inverse: u64,
    /// The exponent of 2 in `value`.
    trailing_zeros: u32,
    /// The largest quotient of a 64-bit number by `value`.
    max_quotient: u64,
}

impl WordDivisor {
    fn new(value: u64) -> Self {
        // `% 64` and `| 1` matter only if `value` is 0, which then divides nothing but 0.
        let trailing_zeros = value.trailing_zeros() % 64;
        let odd_part = (value >> trailing_zeros) | 1;
        // Each step of Newton's method doubles the number of correct bits, which starts at three.
        let inverse = (0..5).fold(odd_part, |x, _| {
            x.wrapping_mul(2u64.wrapping_sub(odd_part.wrapping_mul(x)))
        });
        Self {
            value,
            inverse,
            trailing_zeros,
            max_quotient: u64::MAX.checked_div(value).unwrap_or(0),
        }
    }

    fn divides(&self, n: u64) -> bool {
        // If n is a multiple of `value`, the left side is n / value, which is at most
        // `max_quotient`. For any other n, the left side is greater than `max_quotient`.
        n.wrapping_mul(self.inverse)
            .rotate_right(self.trailing_zeros)
            <= self.max_quotient
    }

    #[cold]
    fn replace_by_gcd(&mut self, n: u64) {
        *self = Self::new(self.value.gcd(n));
    }
}

/// The cyclic factors of one order.
struct FactorsOfOrder<const K: usize> {
    order: u64,
    count: usize,
    /// For each of the `K` elements, the gcd of `order` and its coordinates in these factors.
    gcds: [WordDivisor; K],
}

/// Merges the factors for `K` elements at once. Each item describes one cyclic factor. It holds the
/// factor's order, and the absolute value of each element's coordinate in that factor. Returns each
/// distinct order, its multiplicity, and its gcd with each element's coordinates.
pub fn merge_equal_orders<const K: usize>(
    coordinates: impl Iterator<Item = (u64, [u64; K])>,
) -> Vec<(Integer, usize, [Integer; K])> {
    let (mut classes, mut class_indices) = (Vec::<FactorsOfOrder<K>>::new(), FxHashMap::default());
    // A small cache in front of the hash map. Each entry has two slots, so collisions cost little.
    let mut cache = [[u32::MAX; 2]; CACHE_SIZE];
    for (order, magnitudes) in coordinates {
        let slots = &mut cache
            [(order.wrapping_mul(FIBONACCI_HASH_MULTIPLIER) >> (64 - CACHE_SIZE.ilog2())) as usize];
        let is_hit = |index: u32| {
            classes
                .get(index as usize)
                .is_some_and(|class| class.order == order)
        };
        let index = if is_hit(slots[0]) {
            slots[0]
        } else if is_hit(slots[1]) {
            slots[1]
        } else {
            *slots = [
                find_or_add(&mut classes, &mut class_indices, order),
                slots[0],
            ];
            slots[0]
        };
        let class = &mut classes[index as usize];
        class.count += 1;
        for (gcd, magnitude) in class.gcds.iter_mut().zip(magnitudes) {
            if !gcd.divides(magnitude) {
                gcd.replace_by_gcd(magnitude);
            }
        }
    }
    let to_integers = |class: FactorsOfOrder<K>| {
        (
            class.order.into(),
            class.count,
            class.gcds.map(|gcd| gcd.value.into()),
        )
    };
    classes.into_iter().map(to_integers).collect()
}

/// Returns the index in `classes` of the factors of this order, adding an entry if it is new.
#[cold]
fn find_or_add<const K: usize>(
    classes: &mut Vec<FactorsOfOrder<K>>,
    class_indices: &mut FxHashMap<u64, u32>,
    order: u64,
) -> u32 {
    *class_indices.entry(order).or_insert_with(|| {
        classes.push(FactorsOfOrder {
            order,
            count: 0,
            gcds: [WordDivisor::new(order); K],
        });
        classes.len() as u32 - 1
    })
}

#[cfg(test)]
mod tests {
    use super::WordDivisor;

    #[test]
    fn divides_agrees_with_division() {
        let edge_cases = [1 << 52, (1 << 53) - 1, 3u64.pow(40), 6u64.pow(24), u64::MAX];
        for d in (0..200).chain(edge_cases) {
            for n in (0..400)
                .chain(edge_cases)
                .chain([d.wrapping_mul(7), d.wrapping_add(1)])
            {
                assert_eq!(
                    WordDivisor::new(d).divides(n),
                    n.is_multiple_of(d),
                    "{d} | {n}"
                );
            }
        }
    }
}
