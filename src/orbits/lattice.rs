//! The order on orbits: an endomorphism takes the members of one to those of another exactly when
//! its heights are nowhere greater. An edge changes one height by one.

use super::Orbit;
use super::sylow::Sylow;

impl<'a> Orbit<'a> {
    /// The orbits directly below it, lazily: those to which an endomorphism takes it, with none between.
    pub fn below(&self) -> impl Iterator<Item = Self> {
        self.neighbours(Sylow::is_corner, 1)
    }

    /// The orbits directly above it, lazily.
    pub fn above(&self) -> impl Iterator<Item = Self> {
        self.neighbours(Sylow::can_rise, -1)
    }

    fn neighbours(
        &self,
        allows: fn(&Sylow, &[u32], usize) -> bool,
        change: i32,
    ) -> impl Iterator<Item = Self> {
        self.parts().enumerate().flat_map(move |(prime, (sylow, heights))| {
            (0..heights.len()).filter(move |&j| allows(sylow, heights, j)).map(move |j| {
                let mut neighbour = self.clone();
                neighbour.heights[prime][j] = heights[j].saturating_add_signed(change);
                neighbour
            })
        })
    }

    /// How many edges it lies below the top.
    pub(crate) fn depth(&self) -> u32 {
        self.heights.iter().flatten().sum()
    }
}
