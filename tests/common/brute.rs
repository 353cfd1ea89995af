//! Small groups by brute force, in machine words.

use std::collections::{BTreeMap, BTreeSet};

pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Every abelian group of order up to `most`, by its invariant factors.
pub fn groups(most: u64) -> Vec<Vec<u64>> {
    let mut all = vec![vec![]];
    let mut next = 0;
    while let Some(chain) = all.get(next).cloned() {
        let (last, order) = (
            chain.last().copied().unwrap_or(1),
            chain.iter().product::<u64>(),
        );
        all.extend(
            (2..=most / order)
                .filter(|d| d % last == 0)
                .map(|d| [&chain[..], &[d]].concat()),
        );
        next += 1;
    }
    all
}

/// The same group as prime powers, in an order that is no divisor chain.
pub fn scrambled(orders: &[u64]) -> Vec<u64> {
    let mut powers = vec![1];
    for &whole in orders {
        let mut order = whole;
        for prime in 2..=whole {
            let power = gcd(order, prime.pow(order.max(2).ilog(prime)));
            order /= power;
            powers.extend((power > 1).then_some(power));
        }
    }
    powers.reverse();
    powers
}

pub fn elements(orders: &[u64]) -> Vec<Vec<u64>> {
    orders.iter().fold(vec![vec![]], |tuples, &order| {
        tuples
            .iter()
            .flat_map(|tuple| (0..order).map(move |last| [&tuple[..], &[last]].concat()))
            .collect()
    })
}

pub fn order_of(orders: &[u64], x: &[u64]) -> u64 {
    (1..)
        .find(|k| orders.iter().zip(x).all(|(m, a)| k * a % m == 0))
        .unwrap()
}

/// The orbits, as closures under the elementary automorphisms.
pub fn orbits(orders: &[u64]) -> Vec<BTreeSet<Vec<u64>>> {
    let mut left: BTreeSet<_> = elements(orders).into_iter().collect();
    let mut orbits = Vec::new();
    while let Some(first) = left.pop_first() {
        let (mut orbit, mut pending) = (BTreeSet::new(), vec![first]);
        while let Some(x) = pending.pop() {
            for (i, &m) in orders.iter().enumerate() {
                let scaled = (1..m)
                    .filter(|&unit| gcd(unit, m) == 1)
                    .map(|unit| unit * x[i]);
                let added = (0..x.len())
                    .filter(|&j| j != i)
                    .map(|j| x[i] + m / gcd(m, orders[j]) * x[j]);
                for value in scaled.chain(added) {
                    let mut y = x.clone();
                    y[i] = value % m;
                    pending.extend(left.take(&y));
                }
            }
            orbit.insert(x);
        }
        orbits.push(orbit);
    }
    orbits
}

/// Whether an endomorphism takes x to y: each coordinate of y must be a sum of homomorphic images.
pub fn has_endomorphism(orders: &[u64], x: &[u64], y: &[u64]) -> bool {
    orders.iter().zip(y).all(|(&m, b)| {
        let images = orders.iter().zip(x).flat_map(|(&n, &a)| {
            (0..m)
                .filter(move |c| c * n % m == 0)
                .map(move |c| c * a % m)
        });
        b % images.fold(m, gcd) == 0
    })
}

/// How many elements have each order. For finite abelian groups this decides isomorphism.
pub fn census(orders: impl IntoIterator<Item = u64>) -> BTreeMap<u64, u64> {
    let mut counts = BTreeMap::new();
    orders
        .into_iter()
        .for_each(|order| *counts.entry(order).or_default() += 1);
    counts
}
