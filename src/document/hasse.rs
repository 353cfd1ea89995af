//! The layout of a Hasse diagram.

use super::figure::Point;
use crate::sorting;

pub const NODE_HEIGHT: f32 = 30.0;

/// How often the levels are swept, down and up in turn.
const SWEEPS: usize = 5;

pub struct Hasse {
    depths: Vec<usize>,
    levels: Vec<Vec<usize>>,
    /// Each node's place across its level, from the middle.
    across: Vec<f32>,
}

impl Hasse {
    /// Lays out nodes at these depths with few crossings. An edge is an upper and a lower node.
    pub fn new(depths: Vec<usize>, edges: &[(usize, usize)]) -> Self {
        let mut levels = vec![Vec::new(); depths.iter().max().map_or(0, |last| last + 1)];
        for (node, &depth) in depths.iter().enumerate() {
            levels[depth].push(node);
        }
        let mut hasse = Self {
            across: vec![0.0; depths.len()],
            depths,
            levels,
        };
        let upwards: Vec<_> = edges.iter().map(|&(upper, lower)| (lower, upper)).collect();
        let count = hasse.levels.len();
        for sweep in 0..SWEEPS {
            for step in 0..count {
                match sweep % 2 {
                    0 => hasse.untangle(step, &upwards),
                    _ => hasse.untangle(count - 1 - step, edges),
                }
            }
        }
        hasse
    }

    /// Orders a level by the mean place of the nodes that some arrows lead to from each.
    fn untangle(&mut self, depth: usize, arrows: &[(usize, usize)]) {
        let mean = |node: usize| {
            let own = arrows.iter().filter(|arrow| arrow.0 == node);
            match own.clone().count() {
                0 => self.across[node],
                count => own.map(|arrow| self.across[arrow.1]).sum::<f32>() / count as f32,
            }
        };
        let level = &mut self.levels[depth];
        sorting::sort_by(level, |&a, &b| mean(a).total_cmp(&mean(b)));
        for (place, &node) in level.iter().enumerate() {
            self.across[node] = place as f32 - (level.len() as f32 - 1.0) / 2.0;
        }
    }

    /// The nodes in the fullest level.
    pub fn breadth(&self) -> f32 {
        self.levels.iter().map(Vec::len).max().unwrap_or(1) as f32
    }

    /// The size of the diagram, and each node's centre, for nodes of this width.
    pub fn place(&self, width: f32) -> (Point, Vec<Point>) {
        let across = width + if self.breadth() > 3.0 { 16.0 } else { 36.0 };
        let down = if self.levels.len() > 8 { 48.0 } else { 58.0 };
        let height = down * (self.levels.len() as f32 - 1.0) + NODE_HEIGHT + 12.0;
        let size = (across * self.breadth(), height);
        let centre = |(offset, &depth): (&f32, &usize)| {
            let top = 6.0 + depth as f32 * down;
            (size.0 / 2.0 + offset * across, top + NODE_HEIGHT / 2.0)
        };
        (
            size,
            self.across.iter().zip(&self.depths).map(centre).collect(),
        )
    }
}
