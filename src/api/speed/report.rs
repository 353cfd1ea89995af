//! A race so far, as a plot, a table and a finding.

use super::families::{APPENDIX, FAMILIES, Kind};
use super::{RUNNERS, Race};
use crate::explain::link::{Key, Link};
use crate::explain::model::{Block, Layout, Table, TableKind};
use crate::explain::plot::{self, Axis, Series, power_of_ten};
use crate::limits::grouped;

const MATRIX: usize = 1;
const ERASING: usize = 2;

/// Milliseconds, to two or three figures in a fitting unit.
fn duration(time: f64) -> String {
    let (scale, unit) = [(1e3, "s"), (1.0, "ms"), (1e-3, "µs")]
        .into_iter()
        .find(|unit| time >= unit.0)
        .unwrap_or((1e-6, "ns"));
    let tenths = (time / scale * 10.0).round() as u64;
    if tenths >= 100 || tenths.is_multiple_of(10) {
        format!("{} {unit}", (tenths + 5) / 10)
    } else {
        format!("{}.{} {unit}", tenths / 10, tenths % 10)
    }
}

/// The paper's estimates of the operations at exponent 10²⁰: by the matrix, and by erasing.
fn estimates(n: f64) -> [f64; 2] {
    [n.powf(2.8074), 2e7 + 4.0 * 67.0 * n + 67.0 * n * n.log2()]
}

impl Race {
    pub fn blocks(&self) -> Vec<Block> {
        let card = |blocks| Block::Group(Layout::Card, vec![Block::Group(Layout::Stack, blocks)]);
        let is_appendix = self.family.kind == Kind::Appendix;
        let points = |times: &[(usize, f64)]| {
            times
                .iter()
                .map(|&(rank, time)| (rank as f64, time))
                .collect()
        };
        let mut series: Vec<_> = (0..RUNNERS.len())
            .map(|look| Series {
                name: RUNNERS[look].name,
                look,
                points: points(&self.times[look]),
            })
            .collect();
        series.extend(is_appendix.then(|| Series {
            name: "Paper (other machine)",
            look: 4,
            points: points(&APPENDIX),
        }));
        let across = Axis {
            powers: 0..=if is_appendix { 3 } else { 6 },
            tick: power_of_ten,
        };
        let up = Axis {
            powers: -4..=4,
            tick: |power| duration(10f64.powi(power) * 1.000_001),
        };
        let caption = "The time for one verdict in this browser. A method stops once it takes a quarter of a second or meets a limit.";

        let mut costs = Table::new(
            TableKind::List,
            "The methods",
            ["Method", "Cost at rank $n$", "Reached"],
        );
        for ((runner, times), &is_out) in RUNNERS.iter().zip(&self.times).zip(&self.is_out) {
            let reached = times
                .last()
                .map(|&(rank, time)| format!("rank {} in {}", grouped(rank), duration(time)));
            costs.push([
                runner.name.into(),
                runner.cost.into(),
                reached.unwrap_or(if is_out { "too large at rank 1" } else { "" }.into()),
            ]);
        }
        let mut race = vec![
            Block::Text(self.family.about.into()),
            Block::Figure(plot::figure(
                "Times against ranks",
                caption,
                [across, up],
                &series,
            )),
            Block::Table(costs),
        ];
        race.extend(self.has_disagreement.then(|| {
            Block::Text("The methods disagreed on a verdict. That is a fault in Abelia.".into())
        }));
        race.push(if is_appendix {
            Block::Table(self.table())
        } else {
            Block::Details("Every time".into(), vec![Block::Table(self.table())])
        });
        let families = FAMILIES.iter().map(|family| {
            Link::new(family.title, &[(Key::Family, family.name)])
                .current(family.kind == self.family.kind)
        });
        vec![
            Block::Links(families.collect()),
            card(race),
            card(self.crossover()),
        ]
    }

    fn table(&self) -> Table {
        let paper =
            (self.family.kind == Kind::Appendix).then_some("The paper, in GAP on another machine");
        let mut table = Table::new(
            TableKind::List,
            "Every time",
            ["Rank"]
                .into_iter()
                .chain(RUNNERS.iter().map(|runner| runner.name))
                .chain(paper),
        );
        for (place, rank) in self.family.ranks().into_iter().enumerate() {
            let ours = self.times.iter().map(|times| {
                times
                    .get(place)
                    .map(|trial| duration(trial.1))
                    .unwrap_or_default()
            });
            table.push(
                [grouped(rank)]
                    .into_iter()
                    .chain(ours)
                    .chain(paper.map(|_| duration(APPENDIX[place].1))),
            );
        }
        table
    }

    fn crossover(&self) -> Vec<Block> {
        let curve = |side: usize| {
            (0..=60)
                .map(|k| 10f64.powf(f64::from(k) / 15.0))
                .map(|n| (n, estimates(n)[side]))
                .filter(|point| point.1 <= 1e10)
                .collect()
        };
        let series = [MATRIX, ERASING].map(|look| Series {
            name: RUNNERS[look].name,
            look,
            points: curve(look - MATRIX),
        });
        let axes = [
            Axis {
                powers: 0..=4,
                tick: power_of_ten,
            },
            Axis {
                powers: 0..=10,
                tick: power_of_ten,
            },
        ];
        let caption = "The paper’s counts of operations: $n^{2.81}$ for the matrix, and for erasing $2 · 10^{7}$ to factor plus $O(n log n)$.";
        let crossing = (1..)
            .map(f64::from)
            .find(|&n| estimates(n)[0] > estimates(n)[1])
            .unwrap_or_default() as u64;
        let estimate = format!(
            "At exponent $10^{{20}}$, the paper’s two cost curves cross at rank {crossing}. That comes from counting operations, and was not measured."
        );

        let both: Vec<_> = self.times[MATRIX]
            .iter()
            .zip(&self.times[ERASING])
            .collect();
        let last_win = both
            .iter()
            .rposition(|(matrix, erasing)| matrix.1 < erasing.1);
        let finding = match (last_win.map(|place| (both[place].0.0, both.get(place + 1))), both.last()) {
            (_, None) => "Run a race to measure it, factoring included. “Hard to factor” is the case that the estimate is about.".into(),
            (None, Some(last)) => format!("Measured on this family, factoring included: column erasing is the faster at every rank up to {}.", grouped(last.0.0)),
            (Some((rank, None)), _) => format!("Measured on this family, factoring included: the matrix method is still the faster at rank {}.", grouped(rank)),
            (Some((rank, Some(next))), _) => format!(
                "Measured on this family, factoring included: they cross between ranks {} and {}. From there on, column erasing is the faster.",
                grouped(rank),
                grouped(next.0.0)
            ),
        };
        let figure = plot::figure("The paper’s cost curves", caption, axes, &series);
        vec![
            Block::Heading("Where do the two algorithms cross?".into()),
            Block::Text(estimate),
            Block::Figure(figure),
            Block::Text(finding),
        ]
    }
}
