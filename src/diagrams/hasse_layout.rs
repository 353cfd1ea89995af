//! Positions the nodes of a Hasse diagram.
//!
//! A *level* is the row of nodes at one depth below the top. Edge crossings are reduced by the
//! barycentre heuristic, which repeatedly sorts each level by the mean position of each node's
//! neighbours in an adjacent level.

use crate::document::figure::Point;

/// The space around the diagram, which leaves room for the tags on the nodes.
const MARGIN: f32 = 10.0;

/// Levels are never further apart than this, so that two are in sight when the diagram is zoomed.
const MAX_VERTICAL_SPACING: f32 = 240.0;

/// The number of passes over the levels, which go down and up alternately.
const SWEEP_COUNT: usize = 5;

/// The arrangement of a diagram's nodes, before their sizes are known. A node is an index.
pub struct HasseLayout {
    depths: Vec<usize>,
    /// The nodes at each depth, from left to right.
    levels: Vec<Vec<usize>>,
    /// Each node's horizontal offset from the centre, in units of the spacing between nodes.
    offsets: Vec<f32>,
}

impl HasseLayout {
    /// Arranges nodes with these depths so that few edges cross. Each edge is `(upper, lower)`.
    pub fn new(depths: Vec<usize>, edges: &[(usize, usize)]) -> Self {
        let mut levels = vec![Vec::new(); depths.iter().max().map_or(0, |last| last + 1)];
        for (node, &depth) in depths.iter().enumerate() {
            levels[depth].push(node);
        }
        let mut layout = Self {
            offsets: vec![0.0; depths.len()],
            depths,
            levels,
        };
        let upward_edges: Vec<_> = edges.iter().map(|&(upper, lower)| (lower, upper)).collect();
        let level_count = layout.levels.len();
        for sweep in 0..SWEEP_COUNT {
            for step in 0..level_count {
                match sweep % 2 {
                    0 => layout.sort_level(step, &upward_edges),
                    _ => layout.sort_level(level_count - 1 - step, edges),
                }
            }
        }
        layout.align_levels(edges);
        layout
    }

    /// Sorts the nodes at `depth` by the mean offset of the nodes that their edges lead to.
    fn sort_level(&mut self, depth: usize, directed_edges: &[(usize, usize)]) {
        let mean_neighbour_offset = |node: usize| {
            let outgoing = directed_edges.iter().filter(|&&(from, _)| from == node);
            match outgoing.clone().count() {
                0 => self.offsets[node],
                count => outgoing.map(|&(_, to)| self.offsets[to]).sum::<f32>() / count as f32,
            }
        };
        let level = &mut self.levels[depth];
        let mut keyed: Vec<_> = level
            .iter()
            .map(|&node| (mean_neighbour_offset(node), node))
            .collect();
        keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
        *level = keyed.into_iter().map(|(_, node)| node).collect();
        for (index, &node) in level.iter().enumerate() {
            self.offsets[node] = index as f32 - (level.len() as f32 - 1.0) / 2.0;
        }
    }

    /// Shifts each level by a multiple of half the spacing, so that its edges to the level above
    /// are vertical on average. For example, the divisors of 12 then form a tilted grid.
    fn align_levels(&mut self, edges: &[(usize, usize)]) {
        for (depth, level) in self.levels.iter().enumerate() {
            let edges_above = edges
                .iter()
                .filter(|&&(_, lower)| self.depths[lower] == depth);
            let horizontal_runs: Vec<_> = edges_above
                .map(|&(upper, lower)| self.offsets[upper] - self.offsets[lower])
                .collect();
            let mean_run =
                horizontal_runs.iter().sum::<f32>() / horizontal_runs.len().max(1) as f32;
            level
                .iter()
                .for_each(|&node| self.offsets[node] += (2.0 * mean_run).round() / 2.0);
        }
    }

    /// Returns the diagram's `(width, height)` and each node's centre, given the nodes' sizes.
    /// All levels use the same spacing if that fits in `available_width`. Otherwise, each level is
    /// centred and spaced separately.
    pub fn positions(&self, sizes: &[Point], available_width: f32) -> (Point, Vec<Point>) {
        let widths: &Vec<_> = &sizes.iter().map(|size| size.0).collect();
        let max_width = |nodes: &mut dyn Iterator<Item = &usize>| {
            nodes.map(|&node| widths[node]).fold(0.0, f32::max)
        };
        let multi_node_levels = self.levels.iter().filter(|level| level.len() > 1);
        let spacing = (max_width(&mut multi_node_levels.flatten()) + 16.0).max(76.0);
        let mut xs: Vec<_> = self.offsets.iter().map(|offset| offset * spacing).collect();
        // The distance from x = 0 to the right edge (`sign` 1) or to the left edge (`sign` −1).
        let extent = |xs: &[f32], sign: f32| {
            let ends = xs
                .iter()
                .zip(widths)
                .map(|(x, width)| sign * x + width / 2.0 + MARGIN / 2.0);
            ends.fold(f32::MIN, f32::max)
        };
        if extent(&xs, 1.0) + extent(&xs, -1.0) > available_width {
            // If one level is too wide anyway, the others may spread out as far.
            let level_width =
                |level: &Vec<_>| (max_width(&mut level.iter()) + 6.0) * level.len() as f32;
            let available_width = self
                .levels
                .iter()
                .map(level_width)
                .fold(available_width, f32::max);
            for level in &self.levels {
                let count = level.len() as f32;
                let level_spacing = (available_width / count)
                    .min(spacing)
                    .max(max_width(&mut level.iter()) + 6.0);
                for (index, &node) in level.iter().enumerate() {
                    xs[node] = (index as f32 - (count - 1.0) / 2.0) * level_spacing;
                }
            }
        }
        let (left, height) = (
            extent(&xs, -1.0),
            sizes.iter().map(|size| size.1).fold(0.0, f32::max),
        );
        let (width, gap_count) = (left + extent(&xs, 1.0), self.levels.len() as f32 - 1.0);
        // The levels of a wide diagram are set further apart, so that their edges can be told apart.
        let min_gap = if self.levels.len() > 8 { 18.0 } else { 28.0 };
        let vertical_spacing = (0.5 * width / gap_count.max(1.0))
            .min(width / 8.0)
            .min(MAX_VERTICAL_SPACING)
            .max(height + min_gap);
        let top = MARGIN + height / 2.0;
        let size = (width, vertical_spacing * gap_count + 2.0 * top);
        let centre =
            |(x, &depth): (&f32, &usize)| (left + x, top + depth as f32 * vertical_spacing);
        (size, xs.iter().zip(&self.depths).map(centre).collect())
    }
}
