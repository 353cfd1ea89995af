//! The baseline: a search through all of Aut(G). It shares nothing with the other methods, which
//! makes it their oracle on tiny groups.

use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, gcd, log10};
use crate::algebra::group::{Element, Group};
use crate::error::{Error, Result};
use crate::limits;

const MOST_FACTORS: usize = 16;
const MOST_ELEMENTS: usize = 1024;

/// Whether an automorphism takes x to y.
pub fn search(group: &Group, [x, y]: [&Element; 2], budget: &Budget) -> Result<bool> {
    if !group.is_finite() {
        return Err(Error::unsupported(
            "An infinite group's automorphisms cannot be searched.",
        ));
    }
    let orders = group.factors();
    let elements = (orders.len() <= MOST_FACTORS).then(|| group.elements(MOST_ELEMENTS));
    let size = elements
        .flatten()
        .ok_or_else(|| limits::SEARCH.exceeded())?
        .len();
    let cells = orders
        .iter()
        .flat_map(|a| orders.iter().map(move |b| gcd(a, b)));
    limits::SEARCH.check_estimate(10f64.powf(cells.map(|cell| log10(&cell)).sum()))?;

    let orders = words(orders);
    let x = words(&group.additive(x, budget)?);
    let mut target = 0;
    for (digit, order) in words(&group.additive(y, budget)?).iter().zip(&orders) {
        target = target * order + digit % order;
    }
    let search = Search {
        orders,
        size,
        x,
        target,
    };
    Ok(search.extend(0, &[0], 0))
}

fn words(numbers: &[Integer]) -> Vec<usize> {
    numbers.iter().map(|n| n.try_into().unwrap_or(0)).collect()
}

/// Elements are numbers in the mixed radix of the orders.
struct Search {
    orders: Vec<usize>,
    size: usize,
    x: Vec<usize>,
    target: usize,
}

impl Search {
    /// a + k·b.
    fn add(&self, mut a: usize, k: usize, mut b: usize) -> usize {
        let (mut sum, mut place) = (0, 1);
        for order in self.orders.iter().rev() {
            sum += (a % order + k * (b % order)) % order * place;
            (a, b, place) = (a / order, b / order, place * order);
        }
        sum
    }

    /// Tries every image for the next generator that keeps the map one-to-one. The generators so
    /// far have the `span` as their image, and have taken their share of x to `image`.
    fn extend(&self, generator: usize, span: &[usize], image: usize) -> bool {
        let Some(&order) = self.orders.get(generator) else {
            return image == self.target;
        };
        let fits = |&candidate: &usize| {
            self.add(0, order, candidate) == 0
                && (1..order).all(|k| !span.contains(&self.add(0, k, candidate)))
        };
        (0..self.size).filter(fits).any(|candidate| {
            let wider: Vec<_> = (0..order)
                .flat_map(|k| span.iter().map(move |&a| self.add(a, k, candidate)))
                .collect();
            self.extend(
                generator + 1,
                &wider,
                self.add(image, self.x[generator], candidate),
            )
        })
    }
}
