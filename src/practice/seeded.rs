//! Problems from a seed. Links to them are stored, so what a seed gives must never change:
//! a different kind of problem needs a new name.

use super::Kind;
use crate::algebra::arith::random::Random;
use crate::algebra::group::{Element, Group};
use crate::error::Result;
use crate::sorting;

/// How often an element is drawn again in search of an instructive one.
const TRIES: usize = 200;

/// The group and its elements, as text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Typed {
    pub g: String,
    pub x: String,
    pub y: String,
}

/// The problem with this number, at a level from 1 to 3.
pub fn problem(kind: Kind, level: u8, seed: &str, number: u64) -> Result<Typed> {
    let random = &mut Random::new(&format!(
        "{}/{level}/{number}/{seed}",
        Kind::ALL[kind as usize].1
    ));
    let orders = orders(random, level);
    let group = Group::new(orders.iter().copied())?;
    let g = orders
        .iter()
        .map(|order| format!("Z{order}"))
        .collect::<Vec<_>>()
        .join(" x ");
    if kind == Kind::Orbits {
        return Ok(Typed {
            g,
            ..Typed::default()
        });
    }
    let wanted = random.below(2) == 0;
    let (mut x, mut y) = (group.sum().identity(), group.sum().identity());
    for _ in 0..TRIES {
        (x, y) = (
            element(random, &group, &orders)?,
            element(random, &group, &orders)?,
        );
        let is_plain = |x: &Element| {
            x.coordinates()
                .iter()
                .filter(|coordinate| !coordinate.is_zero())
                .count()
                < 2
        };
        let is_instructive = match kind {
            // Elements of different orders would be too easy to tell apart.
            Kind::Verdict => {
                x != y
                    && group.element_order(&x)? == group.element_order(&y)?
                    && group.are_automorphic(&x, &y)? == wanted
            }
            _ => !is_plain(&x),
        };
        if is_instructive {
            break;
        }
    }
    Ok(Typed {
        g,
        x: x.to_string(),
        y: if kind == Kind::Verdict {
            y.to_string()
        } else {
            String::new()
        },
    })
}

fn orders(random: &mut Random, level: u8) -> Vec<u64> {
    let mut orders: Vec<u64> = match level {
        1 => random
            .pick(&[
                [2, 8],
                [4, 8],
                [4, 16],
                [2, 16],
                [3, 9],
                [3, 27],
                [9, 27],
                [8, 16],
            ])
            .into(),
        2 => {
            let powers = random.pick(&[[2, 4, 8, 16], [4, 8, 16, 32], [3, 9, 27, 81]]);
            [powers[0], powers[2]]
                .into_iter()
                .chain((0..1 + random.below(2)).map(|_| random.pick(&powers)))
                .collect()
        }
        _ => {
            let odd: u64 = random.pick(&[3, 3, 5]);
            [[2, 4], [4, 8], [8, 16]]
                .iter()
                .map(|twos| random.pick(twos) * odd.pow(random.pick(&[0, 1, 1, 2])))
                .collect()
        }
    };
    if level < 3 {
        sorting::sort_by(&mut orders, Ord::cmp);
    } else if orders.iter().all(|order| order.is_power_of_two()) {
        orders[0] *= 3;
    }
    orders
}

/// Each coordinate is a multiple of a random divisor, so that high valuations are common.
fn element(random: &mut Random, group: &Group, orders: &[u64]) -> Result<Element> {
    let coordinate = |&order: &u64| {
        let divisors: Vec<_> = (1..=order).filter(|&d| order.is_multiple_of(d)).collect();
        random.pick(&divisors) * random.pick(&[1, 1, 1, 7, 11, 13])
    };
    group.element(orders.iter().map(coordinate))
}
