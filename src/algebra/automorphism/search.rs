//! The baseline: a search through all of Aut(G). It shares nothing with the other methods, which
//! makes it their oracle on tiny groups.

use crate::algebra::arith::{Integer, gcd, log10};
use crate::algebra::group::{Element, Group};
use crate::error::{Error, Result};
use crate::limits;

impl Group {
    /// Whether an automorphism takes x to y, found by trying them all.
    ///
    /// It refuses a group with more than three million endomorphisms or 1,024 elements.
    pub fn are_automorphic_by_search(&self, x: &Element, y: &Element) -> Result<bool> {
        if !self.is_finite() {
            return Err(Error::unsupported(
                "An infinite group's automorphisms cannot be searched.",
            ));
        }
        let orders = self.factors();
        let elements = Some(orders)
            .filter(|orders| orders.len() <= 16)
            .and_then(|_| self.elements(1024));
        let elements = elements.ok_or_else(|| limits::SEARCH.exceeded())?;
        let maps: f64 = orders
            .iter()
            .flat_map(|a| orders.iter().map(move |b| log10(&gcd(a, b))))
            .sum();
        limits::SEARCH.check_estimate(10f64.powf(maps))?;

        let words = |numbers: &[Integer]| {
            numbers
                .iter()
                .map(|n| usize::try_from(n).unwrap_or(0))
                .collect::<Vec<_>>()
        };
        let orders = words(orders);
        let (x, y) = (words(&self.additive(x)?), words(&self.additive(y)?));
        let target = y
            .iter()
            .zip(&orders)
            .fold(0, |code, (digit, order)| code * order + digit % order);
        Ok(Search {
            orders,
            size: elements.len(),
            x,
            target,
        }
        .extend(0, &[0], 0))
    }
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
