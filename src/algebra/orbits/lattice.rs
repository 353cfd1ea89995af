//! The order on orbits: an endomorphism takes the members of one to those of another exactly when
//! its heights are nowhere greater. An edge changes one height by one.

use std::ops::Range;

use super::list::Orbit;
use super::sylow::Sylow;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Up,
    Down,
}

impl<'a> Orbit<'a> {
    /// The orbits directly below it, lazily: those to which an endomorphism takes it, with none
    /// between.
    pub fn below(&self) -> impl Iterator<Item = Self> {
        self.neighbours(Direction::Down, 0..self.heights.len())
    }

    /// The orbits directly above it, lazily.
    pub fn above(&self) -> impl Iterator<Item = Self> {
        self.neighbours(Direction::Up, 0..self.heights.len())
    }

    /// The neighbours that differ from it in one of these Sylow parts.
    pub(crate) fn neighbours(
        &self,
        direction: Direction,
        parts: Range<usize>,
    ) -> impl Iterator<Item = Self> {
        let is_down = direction == Direction::Down;
        let (allows, change) = (
            if is_down {
                Sylow::is_corner
            } else {
                Sylow::can_rise
            },
            if is_down { 1 } else { -1 },
        );
        parts.flat_map(move |part| {
            let (sylow, heights) = (&self.orbits.sylows[part], &self.heights[part]);
            (0..heights.len())
                .filter(move |&j| allows(sylow, heights, j))
                .map(move |j| {
                    let mut neighbour = self.clone();
                    neighbour.heights[part][j] = heights[j].saturating_add_signed(change);
                    neighbour
                })
        })
    }

    /// How many edges it lies below the top.
    pub(crate) fn depth(&self) -> u32 {
        self.heights.iter().flatten().sum()
    }
}
