//! The tab "Cosets". It colours the elements by coset, shows the cosets becoming the elements of
//! the quotient, gives a formula for the map onto the quotient, and lists the cosets.

mod collapse;
mod colours;
mod listing;
mod map;
mod page;
mod plane;

use crate::algebra::group::Element;
use crate::document::{Block, Layout, RequestedColumns, Step, Text};
use crate::error::Result;
use crate::input::reader::ParsedGroup;
use crate::steps::sequence::StepSequence;
use page::{CosetTabData, MAX_COSETS};

/// The contents of the tab. The other tabs show a calculation step by step, so this one is wrapped
/// as a sequence with a single step.
pub struct Cosets(Step);

impl StepSequence for Cosets {
    fn len(&self) -> usize {
        1
    }

    fn cells_per_step(&self) -> usize {
        // The largest table is the list of cosets, which has four columns.
        4 * MAX_COSETS
    }

    fn step(&self, _: usize, _: RequestedColumns) -> Step {
        self.0.clone()
    }
}

impl Cosets {
    /// Builds the tab for G/H, where `generators` generate H, and `kernel_name` is the name that is
    /// displayed for H. The coset of `x` is highlighted. `plane_axes` is the value of
    /// [`Param::Axes`](crate::url::Param::Axes).
    pub fn new(
        parsed: &ParsedGroup,
        generators: &[Element],
        kernel_name: &str,
        x: Option<&Element>,
        plane_axes: &str,
    ) -> Result<Self> {
        let page = CosetTabData::new(parsed, generators, kernel_name, x)?;
        let columns = |columns: Vec<Vec<Block>>| {
            let columns = columns.into_iter().filter(|blocks| !blocks.is_empty());
            Block::Group(Layout::Columns, columns.map(Block::stack).collect())
        };
        let mut blocks = vec![columns(vec![
            colours::element_grid(&page)?,
            plane::draw_plane(&page, plane_axes)?,
            colours::cayley_table(&page),
        ])];
        let mut explanation = Vec::from_iter(listing::define_cosets(&page));
        explanation.extend(map::describe_quotient_map(&page)?);
        blocks.push(columns(vec![collapse::draw_collapse(&page), explanation]));
        blocks.extend(map::show_images(&page)?);
        blocks.extend(listing::list_cosets(&page)?);
        Ok(Self(Step::new(vec![Block::stack(blocks)], Text::default())))
    }
}
