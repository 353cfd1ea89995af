//! A divisor chain d₁ | … | dₙ needs two scans, with no sort and no base. Only dₙ may be 0.

use crate::algebra::arith::{Integer, gcd};

/// The element (c₁, …, cₙ) that lies in x's orbit and names it. Each xᵢ divides dᵢ.
pub fn canonical(orders: &[Integer], x: &[Integer]) -> Vec<Integer> {
    let mut c = x.to_vec();
    for i in 1..c.len() {
        c[i] = gcd(&c[i], &(&c[i - 1] * (&orders[i] / &orders[i - 1])));
    }
    for i in (1..c.len()).rev() {
        c[i - 1] = gcd(&c[i - 1], &c[i]);
    }
    c
}

/// The quotient by a canonical element, as q₁ | d₁ | q₂ | d₂ | ….
pub fn quotient(orders: &[Integer], c: &[Integer]) -> Vec<Integer> {
    (0..c.len())
        .map(|i| {
            if i == 0 {
                c[0].clone()
            } else {
                &c[i] * (&orders[i - 1] / &c[i - 1])
            }
        })
        .collect()
}
