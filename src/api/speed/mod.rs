//! The Speed view: a race between the four methods, one trial at a time.

mod families;
mod report;

use families::Family;

use super::Host;
use crate::algebra::group::{Element, Group};
use crate::algebra::quotient::Method;
use crate::error::Result;

/// A method drops out after a verdict that takes so many milliseconds.
const PATIENCE: f64 = 250.0;
/// A verdict is repeated for so long, since a browser's clock is coarse.
const SAMPLE: f64 = 12.0;

struct Runner {
    name: &'static str,
    /// Its cost at rank n.
    cost: &'static str,
    verdict: fn(&Group, &Element, &Element) -> Result<bool>,
}

const RUNNERS: [Runner; 4] = [
    Runner {
        name: "Search of Aut(G)",
        cost: "Up to $|Aut(G)|$ maps: exponential in $n^{2}$",
        verdict: Group::are_automorphic_by_search,
    },
    Runner {
        name: "Matrix method",
        cost: "$O(n^{3})$ operations on integers, and fewer where the matrix stays sparse",
        verdict: |group, x, y| group.are_automorphic_with(x, y, Method::Matrix),
    },
    Runner {
        name: "Column erasing",
        cost: "$O(n log n)$ for each prime, after factoring",
        verdict: |group, x, y| group.are_automorphic_with(x, y, Method::Erasing),
    },
    Runner {
        name: "Default path",
        cost: "$O(n)$ for orders made of a few primes, with no factoring",
        verdict: Group::are_automorphic,
    },
];

pub struct Race {
    family: &'static Family,
    /// For each method, its ranks and their times in milliseconds.
    times: [Vec<(usize, f64)>; 4],
    is_out: [bool; 4],
    /// Each rank's verdict, so that a method that disagrees is noticed.
    verdicts: Vec<bool>,
    has_disagreement: bool,
}

impl Race {
    pub fn new(family: &str) -> Self {
        Self {
            family: Family::named(family),
            times: Default::default(),
            is_out: [false; 4],
            verdicts: Vec::new(),
            has_disagreement: false,
        }
    }

    /// Times the method that is furthest behind at its next rank, and says if there was one.
    pub fn run_trial(&mut self, host: &dyn Host) -> bool {
        let ranks = self.family.ranks();
        let in_race = (0..RUNNERS.len())
            .filter(|&runner| !self.is_out[runner] && self.times[runner].len() < ranks.len());
        let Some(runner) = in_race.min_by_key(|&runner| self.times[runner].len()) else {
            return false;
        };
        let place = self.times[runner].len();
        let trial = || -> Result<(bool, f64)> {
            let (group, x, y) = self.family.question(ranks[place])?;
            let (start, mut count) = (host.now(), 0.0);
            loop {
                let verdict = std::hint::black_box((RUNNERS[runner].verdict)(&group, &x, &y)?);
                count += 1.0;
                // Reading the clock costs about as much as a short verdict, so do it less and less.
                if (count < 8.0 || count % 16.0 == 0.0) && host.now() - start >= SAMPLE {
                    return Ok((verdict, (host.now() - start) / count));
                }
            }
        };
        match trial() {
            Ok((verdict, time)) => {
                self.times[runner].push((ranks[place], time));
                self.verdicts
                    .extend((place == self.verdicts.len()).then_some(verdict));
                self.has_disagreement |= self.verdicts[place] != verdict;
                self.is_out[runner] = time
                    > if host.is_on_main_thread() {
                        SAMPLE
                    } else {
                        PATIENCE
                    };
            }
            Err(_) => self.is_out[runner] = true,
        }
        true
    }
}
