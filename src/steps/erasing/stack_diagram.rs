//! Draws the columns of a column-erasing table as stacks of boxes.
//!
//! Column erasing computes the quotient of a group G by an element x. It makes one table for each
//! prime p, in which a cyclic factor of order pᵉ has a column with two numbers, e and f. At first,
//! f is the exponent of p in x's coordinate in that factor. The algorithm may raise f. It then
//! erases the larger number, and the smaller one gives the quotient a factor of order p^min(e, f).
//!
//! A column is drawn as a stack of e boxes with a horizontal line at height f, so min(e, f) boxes
//! lie below the line. A *level* is a height, measured in boxes.

use crate::algebra::erasing::Exponent;
use crate::document::figure::{FADING_CLASS, Figure, Point, Shape, ShapeKind};
use crate::document::{ColumnWindow, Text};

pub const BOX_WIDTH: f32 = 40.0;
const TOP_MARGIN: f32 = 18.0;
const STACK_AREA_HEIGHT: f32 = 150.0;
/// The vertical centre of the name below a stack.
const NAME_Y: f32 = TOP_MARGIN + STACK_AREA_HEIGHT + 17.0;
/// The vertical centre of the label below the name.
pub const LABEL_Y: f32 = NAME_Y + 22.0;
const MIN_LEVELS: u32 = 4;
/// With more levels than this, a stack is drawn as one box below its line and one above it.
const MAX_SEPARATE_BOXES: u32 = 24;
/// The number of colours that the primes cycle through.
const COLOUR_COUNT: usize = 4;

/// The maximum number of stacks that are drawn for one step of the algorithm.
pub const MAX_STACKS: usize = 24;

/// The stack of boxes for one column.
#[derive(Default)]
pub struct Stack {
    /// The index of the column's prime, which determines the colour.
    pub prime_index: usize,
    /// The index of the column's cyclic factor.
    pub factor_index: usize,
    pub height: Exponent,
    /// The level of the horizontal line, if there is one.
    pub line: Option<Exponent>,
    /// The line's previous level, if this step raised it. An arrow shows the change.
    pub raised_from: Option<Exponent>,
    /// The stack's previous height, if this step erased boxes. The page shows them fading away.
    pub erased_from: Option<Exponent>,
    /// Whether this step processes the column.
    pub is_active: bool,
    /// The name of the column's generator.
    pub name: Text,
    /// The text below the name, such as "f = 2".
    pub label: Text,
}

/// The scale and spacing of the stacks in a figure.
#[derive(Clone, Copy)]
pub struct StackLayout {
    /// The number of boxes that fit into the height of the figure.
    pub levels: u32,
    /// The distance between the centres of adjacent stacks.
    pub spacing: f32,
}

impl StackLayout {
    /// Chooses a layout for `stacks`. `heights` holds their heights before any erasing, so that the
    /// scale stays the same from step to step while the stacks shrink.
    pub fn new(stacks: &[Stack], heights: &[Exponent]) -> Self {
        let lines = stacks.iter().filter_map(|stack| stack.line?.finite());
        let highest_line = lines.max().unwrap_or(0);
        let heights = heights
            .iter()
            .map(|height| height.finite().unwrap_or(highest_line + 1));
        let tallest = heights.max().unwrap_or(0);
        let label_lengths = stacks
            .iter()
            .map(|stack| stack.label.to_plain_text().chars().count());
        Self {
            levels: (tallest + 1)
                .max(MIN_LEVELS)
                .max(highest_line.min(2 * tallest)),
            spacing: (label_lengths.max().unwrap_or(0) as f32 * 8.0 + 10.0).clamp(62.0, 160.0),
        }
    }

    /// Returns the point at `level` on the centre line of the stack at `index`.
    pub fn point(self, index: usize, level: Exponent) -> Point {
        (self.spacing * (index as f32 + 0.5), self.y(level))
    }

    fn level_height(self) -> f32 {
        STACK_AREA_HEIGHT / self.levels as f32
    }

    fn y(self, level: Exponent) -> f32 {
        TOP_MARGIN + STACK_AREA_HEIGHT - level.0.min(self.levels) as f32 * self.level_height()
    }

    /// Draws the stacks. A long row is split into several figures, and the last has the caption.
    pub fn figures(self, stacks: &[Stack], caption: Text) -> Vec<Figure> {
        let rows = stacks.chunks(ColumnWindow::DEFAULT_COLUMN_COUNT);
        let mut figures: Vec<_> = rows.map(|row| self.figure(row)).collect();
        if let Some(last) = figures.last_mut() {
            last.caption = caption;
        }
        figures
    }

    fn figure(self, stacks: &[Stack]) -> Figure {
        let describe = |stack: &Stack| {
            let line = stack.line.map(|level| format!(", line at {level}"));
            format!(
                "{}, {} {}{}",
                stack.name.to_plain_text(),
                stack.height,
                if stack.height == Exponent(1) {
                    "box"
                } else {
                    "boxes"
                },
                line.unwrap_or_default()
            )
        };
        let descriptions: Vec<_> = stacks.iter().map(describe).collect();
        let mut figure = Figure {
            accessible_name: format!("Stacks of boxes: {}", descriptions.join("; ")),
            size: (self.spacing * stacks.len() as f32 + 8.0, LABEL_Y + 14.0),
            ..Figure::default()
        };
        // The shapes stay in the same order when the columns are sorted, so that the page can
        // animate each stack to its new position.
        let mut indexed_stacks: Vec<_> = stacks.iter().enumerate().collect();
        indexed_stacks.sort_unstable_by_key(|(_, stack)| (stack.prime_index, stack.factor_index));
        for (index, stack) in indexed_stacks {
            let (x, _) = self.point(index, Exponent::ZERO);
            figure.draw(
                "box-stack",
                ShapeKind::Group((x, 0.0), self.stack_shapes(stack)),
            );
        }
        figure
    }

    /// Returns the shapes of one stack, centred on x = 0.
    fn stack_shapes(self, stack: &Stack) -> Vec<Shape> {
        let half_line_width = BOX_WIDTH / 2.0 + 4.0;
        // A stack with no boxes and no line gets a baseline, so that it is still visible.
        let css_class = match (stack.line, stack.height) {
            (Some(_), _) => Some("height-line"),
            (None, height) => (height == Exponent::ZERO).then_some("edge"),
        };
        let line = css_class.map(|css_class| {
            Shape::new(
                css_class,
                ShapeKind::Line(vec![(-half_line_width, 0.0), (half_line_width, 0.0)]),
            )
        });
        let line_y = self.y(stack.line.unwrap_or(stack.height));
        let mut shapes = vec![
            Shape::new("", ShapeKind::Group((0.0, line_y), Vec::from_iter(line))),
            Shape::new("", ShapeKind::Label((0.0, NAME_Y), stack.name.clone())),
            Shape::new(
                "muted",
                ShapeKind::Label((0.0, LABEL_Y), stack.label.clone()),
            ),
        ];
        shapes.extend(self.boxes(stack));
        if let Some(height) = stack.erased_from {
            let before = Stack {
                height,
                line: Some(stack.height),
                is_active: true,
                ..Stack::default()
            };
            let mut erased_boxes = self.boxes(&before);
            erased_boxes.retain(|shape| shape.class.contains("dashed"));
            shapes.push(Shape::new(
                FADING_CLASS,
                ShapeKind::Group((0.0, 0.0), erased_boxes),
            ));
        }
        if stack.height == Exponent::INFINITE {
            let dots = ShapeKind::Label((0.0, TOP_MARGIN + self.level_height() / 2.0), "⋮".into());
            shapes.push(Shape::new("muted", dots));
        }
        if let Some(previous_y) = stack
            .raised_from
            .map(|previous_level| self.y(previous_level))
            && previous_y - line_y > 8.0
        {
            let (x, tip) = (half_line_width + 5.0, line_y + 2.0);
            let arrow = vec![
                (x, previous_y),
                (x, tip),
                (x - 4.0, tip + 6.0),
                (x, tip),
                (x + 4.0, tip + 6.0),
            ];
            shapes.push(Shape::new("arrow", ShapeKind::Line(arrow)));
        }
        shapes
    }

    /// Returns the boxes of one stack. Those above the line are styled as about to be erased.
    fn boxes(self, stack: &Stack) -> Vec<Shape> {
        let height = stack.height.0.min(self.levels);
        let height_below_line = stack.line.map_or(height, |line| line.0.min(height));
        let mut level_ranges = vec![(0, height_below_line), (height_below_line, height)];
        if self.levels <= MAX_SEPARATE_BOXES {
            level_ranges = (0..height).map(|level| (level, level + 1)).collect();
        }
        let gap = (self.level_height() / 8.0).min(2.0);
        let draw_box = |(from, to): (u32, u32)| {
            let erased_class = if to > height_below_line {
                " dashed"
            } else {
                ""
            };
            let active_class = if stack.is_active { " active" } else { "" };
            let class = format!(
                "box prime-{}{erased_class}{active_class}",
                stack.prime_index % COLOUR_COUNT
            );
            let corner = (-BOX_WIDTH / 2.0, self.y(Exponent(to)) + gap);
            let size = (
                BOX_WIDTH,
                (to - from) as f32 * self.level_height() - 2.0 * gap,
            );
            Shape::new(class, ShapeKind::Rectangle(corner, size, 2.0 * gap))
        };
        level_ranges
            .into_iter()
            .filter(|(from, to)| from < to)
            .map(draw_box)
            .collect()
    }
}
