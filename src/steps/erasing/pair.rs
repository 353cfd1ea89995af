//! Matches up the steps of column erasing for two elements of one group, so that both calculations
//! work on the same column at the same time.
//!
//! A calculation has a table for each prime, and handles its columns in turn (see the parent
//! module). A column takes two steps if it adds to the exponents on its right, and otherwise one,
//! so the two lengths can differ. The longer calculation is the *leader*, and step n of the pair is
//! its step n. Users have saved URLs with those step numbers, so they must not change. The
//! *follower* shows whatever it does at the same point.

use std::ops::Range;

use super::schedule::{ErasingSteps, Stage};
use super::table_step::table_step;
use crate::document::{Block, RequestedColumns, Step, text};
use crate::export::latex::step_blocks;
use crate::steps::sequence::StepSequence;

pub struct ErasingPair {
    leader: ErasingSteps,
    follower: ErasingSteps,
    is_leader_first: bool,
    /// For each of the follower's tables, the index of the leader's table that it is shown with.
    partner_tables: Vec<usize>,
}

/// How far a calculation has got. Steps with equal progress correspond to each other.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Progress {
    Start,
    /// The index of the leader's table, and the position of the stage within a table.
    Table(usize, usize),
    End,
}

impl ErasingPair {
    pub fn new([first, second]: [ErasingSteps; 2]) -> Self {
        let is_leader_first = first.len() >= second.len();
        let (leader, follower) = if is_leader_first {
            (first, second)
        } else {
            (second, first)
        };
        // Tables are paired by their `base`, which is their prime. In an infinite group, the primes
        // depend on the element's coordinates in the factors ℤ. If the leader lacks one of the
        // follower's primes, the tables are simply paired in order.
        let mut leader_tables = leader.tables.iter().enumerate();
        let partners: Option<Vec<_>> = follower
            .tables
            .iter()
            .map(|table| Some(leader_tables.find(|(_, other)| other.base == table.base)?.0))
            .collect();
        Self {
            partner_tables: partners.unwrap_or_else(|| (0..follower.tables.len()).collect()),
            leader,
            follower,
            is_leader_first,
        }
    }

    /// Returns the calculation that has more steps. The pair has as many steps as it does.
    pub fn leader(&self) -> &ErasingSteps {
        &self.leader
    }

    /// Returns what each calculation shows at a step, in the order in which they were given.
    pub fn steps(&self, index: usize, columns: RequestedColumns) -> [Step; 2] {
        let mut steps = [
            self.leader.step(index, columns),
            self.follower_step(index, columns),
        ];
        if !self.is_leader_first {
            steps.reverse();
        }
        steps
    }

    fn follower_step(&self, leader_index: usize, columns: RequestedColumns) -> Step {
        let indices = self.follower_indices(leader_index);
        let is_addition = indices.len() == 2
            && matches!(
                table_and_stage(&self.follower, indices.start),
                Some((_, Stage::Add(_)))
            );
        let mut steps: Vec<_> = indices
            .map(|index| self.follower.step(index, columns))
            .collect();
        match &mut steps[..] {
            [] => self.idle_step(leader_index, columns),
            [_] => steps.remove(0),
            // An addition and the erasure after it can share one table.
            [first, second] if is_addition => {
                let (first, second) = (&first.panels[0], &mut second.panels[0]);
                second.sentence = text!("{} {}", first.sentence, second.sentence);
                if !first.reason.is_empty() {
                    second.reason = text!("{} Next, {}", first.reason, second.reason);
                }
                steps.remove(1)
            }
            _ => {
                let sentence = text!("This calculation needs {} steps here.", steps.len());
                let blocks = steps.into_iter().flat_map(|step| step_blocks(step, None));
                Step::new(vec![Block::stack(blocks.collect())], sentence)
            }
        }
    }

    /// Returns the follower's steps that come after the leader's previous step, and not after this
    /// one. So each of them is shown exactly once.
    fn follower_indices(&self, leader_index: usize) -> Range<usize> {
        let count_up_to = |leader_index| {
            let target = progress(&self.leader, leader_index, |table| table);
            let (mut low, mut high) = (0, self.follower.len());
            while low < high {
                let middle = low.midpoint(high);
                if progress(&self.follower, middle, |table| self.partner_tables[table]) <= target {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            low
        };
        leader_index.checked_sub(1).map_or(0, count_up_to)..count_up_to(leader_index)
    }

    /// Returns what the follower shows when it has no step of its own. If the leader is adding, the
    /// follower shows the same column, and says why it has nothing to add.
    fn idle_step(&self, leader_index: usize, columns: RequestedColumns) -> Step {
        let (leader_table, stage) = self.leader.locate(leader_index);
        match (self.partner_tables.binary_search(&leader_table), stage) {
            (Ok(table), Stage::Add(column))
                if column + 1 < self.follower.tables[table].columns.len() =>
            {
                let mut step = table_step(&self.follower, table, stage, columns);
                // The next step shows the relation matrix, so do not show it here too.
                step.panels[0].aside = None;
                step
            }
            _ => Step::new(
                Vec::new(),
                text!("This calculation has no corresponding step."),
            ),
        }
    }
}

/// Returns the table and the stage of a step, or `None` for the first step and the last.
fn table_and_stage(steps: &ErasingSteps, index: usize) -> Option<(usize, Stage)> {
    (1..steps.len() - 1)
        .contains(&index)
        .then(|| steps.locate(index))
}

/// Returns the progress at a step. `to_leader_table` converts the index of a table to the leader's.
fn progress(
    steps: &ErasingSteps,
    index: usize,
    to_leader_table: impl Fn(usize) -> usize,
) -> Progress {
    let Some((table, stage)) = table_and_stage(steps, index) else {
        return if index == 0 {
            Progress::Start
        } else {
            Progress::End
        };
    };
    let position = match stage {
        Stage::FillInExponents => 0,
        Stage::Sort => 1,
        Stage::Add(column) => 2 + 2 * column,
        Stage::Erase(column) => 3 + 2 * column,
        Stage::ReadQuotient => usize::MAX,
    };
    Progress::Table(to_leader_table(table), position)
}
