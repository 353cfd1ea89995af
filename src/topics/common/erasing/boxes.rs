//! The picture of a table: each factor is a stack of e boxes, with a line at height f.

use crate::algebra::erasing::Exponent;
use crate::document::figure::{Figure, Form};
use crate::document::{Text, Window};

const BOX_WIDTH: f32 = 40.0;
const TOP: f32 = 10.0;
const HEIGHT: f32 = 140.0;
/// Past so many boxes, a stack is drawn in one piece.
const MOST_BOXES: u32 = 24;

/// The most stacks in the pictures of one step.
pub const MOST_STACKS: usize = 24;

#[derive(Default)]
pub struct Stack {
    pub height: Exponent,
    pub line: Option<Exponent>,
    pub raised_from: Option<Exponent>,
    pub is_active: bool,
    pub label: Text,
}

/// Draws stacks to a scale that suits these heights, so that it stays the same from step to step.
/// A long row is broken into several figures, of which the last has the caption.
pub fn figures(stacks: &[Stack], heights: &[Exponent], caption: Text) -> Vec<Figure> {
    let lines = stacks
        .iter()
        .filter_map(|stack| stack.line?.finite())
        .max()
        .unwrap_or(0);
    let tallest = heights
        .iter()
        .map(|height| height.finite().unwrap_or(lines + 1))
        .max()
        .unwrap_or(0);
    let levels = (tallest + 1).max(4).max(lines.min(2 * tallest));
    let rows = stacks.chunks(Window::WIDTH);
    let mut figures: Vec<_> = rows.map(|row| figure(row, levels)).collect();
    if let Some(last) = figures.last_mut() {
        last.caption = caption;
    }
    figures
}

fn figure(stacks: &[Stack], levels: u32) -> Figure {
    let unit = HEIGHT / levels as f32;
    let y = |level: Exponent| TOP + HEIGHT - level.0.min(levels) as f32 * unit;
    let longest = stacks
        .iter()
        .map(|stack| stack.label.plain().chars().count())
        .max()
        .unwrap_or(0);
    let pitch = (longest as f32 * 8.0 + 10.0).clamp(62.0, 160.0);

    let label = stacks
        .iter()
        .map(|stack| format!("{} boxes, {}", stack.height, stack.label.plain()))
        .collect::<Vec<_>>()
        .join("; ");
    let size = (
        pitch * stacks.len().max(1) as f32 + 8.0,
        TOP + HEIGHT + 32.0,
    );
    let mut figure = Figure {
        label: format!("Stacks of boxes: {label}"),
        size,
        ..Figure::default()
    };
    for (index, stack) in stacks.iter().enumerate() {
        let middle = pitch * (index as f32 + 0.5);
        let (left, right) = (middle - BOX_WIDTH / 2.0, middle + BOX_WIDTH / 2.0);
        let height = stack.height.0.min(levels);
        let kept = stack.line.map_or(height, |line| line.0.min(height));
        let pieces = if levels <= MOST_BOXES {
            (0..height).map(|level| (level, level + 1)).collect()
        } else {
            vec![(0, kept), (kept, height)]
        };
        let gap = (unit / 8.0).min(2.0);
        for (from, to) in pieces.into_iter().filter(|(from, to)| from < to) {
            let class = format!(
                "box{}{}",
                if to > kept { " doomed" } else { "" },
                if stack.is_active { " active" } else { "" }
            );
            figure.draw(
                class,
                Form::Box(
                    (left, y(Exponent(to)) + gap),
                    (BOX_WIDTH, (to - from) as f32 * unit - 2.0 * gap),
                    2.0 * gap,
                ),
            );
        }
        if stack.height == Exponent::INFINITE {
            figure.draw("small", Form::Label((middle, TOP + unit / 2.0), "⋮".into()));
        }
        let line = stack.line.or((height == 0).then_some(Exponent::ZERO));
        if let Some(level) = line.map(y) {
            let class = if stack.line.is_some() {
                "level"
            } else {
                "edge"
            };
            figure.draw(
                class,
                Form::Line(vec![(left - 4.0, level), (right + 4.0, level)]),
            );
        }
        if let Some((from, to)) = stack
            .raised_from
            .map(y)
            .zip(stack.line.map(y))
            .filter(|(from, to)| from - to > 8.0)
        {
            let (x, tip) = (right + 9.0, to + 2.0);
            figure.draw(
                "arrow",
                Form::Line(vec![
                    (x, from),
                    (x, tip),
                    (x - 4.0, tip + 6.0),
                    (x, tip),
                    (x + 4.0, tip + 6.0),
                ]),
            );
        }
        figure.draw(
            "small",
            Form::Label((middle, TOP + HEIGHT + 18.0), stack.label.clone()),
        );
    }
    figure
}
