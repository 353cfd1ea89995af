//! Draws log-log plots with a group's rank (its number of cyclic factors) on the horizontal axis.
//! The first argument of `figure.draw` is the shape's CSS class.

use crate::document::figure::{Figure, ShapeKind};
use crate::document::{Text, text};

/// The plot is narrow, with its legend below it, so that the text stays legible on a phone.
const WIDTH: f32 = 450.0;

// The edges of the area inside the axes.
const LEFT: f32 = 64.0;
const TOP: f32 = 14.0;
const BOTTOM: f32 = 296.0;
const RIGHT: f32 = 430.0;

/// A series with this many points is drawn as a line without dots.
const MIN_POINTS_WITHOUT_DOTS: usize = 40;

pub struct Series {
    pub name: &'static str,
    /// The index of the line's colour and dash pattern in the stylesheet.
    pub style: usize,
    pub points: Vec<(f64, f64)>,
}

/// A logarithmic axis that runs from one power of ten to another.
pub struct LogAxis {
    /// The exponents of those powers of ten.
    pub powers: std::ops::RangeInclusive<i32>,
    pub tick_label: fn(i32) -> Text,
}

impl LogAxis {
    /// Returns the coordinate of the value 10^`log10` when the axis is drawn from `from` to `to`.
    fn position(&self, log10: f64, from: f32, to: f32) -> f32 {
        let (min, max) = (
            f64::from(*self.powers.start()),
            f64::from(*self.powers.end()),
        );
        from + (to - from) * ((log10 - min) / (max - min)).clamp(0.0, 1.0) as f32
    }
}

pub fn power_of_ten_label(power: i32) -> Text {
    if (0..4).contains(&power) {
        text!("${}$", 10i32.pow(power as u32))
    } else {
        // In `text!`, `^[…]` is a superscript.
        text!("$10^[{power}]$", power)
    }
}

pub fn log_log_plot(
    label: &str,
    caption: Text,
    [x_axis, y_axis]: [LogAxis; 2],
    series: &[Series],
) -> Figure {
    let legend_row = |row: usize| BOTTOM + 60.0 + 24.0 * row as f32;
    let size = (WIDTH, legend_row(series.len().div_ceil(2)) - 6.0);
    let mut figure = Figure {
        accessible_name: label.into(),
        caption,
        size,
        ..Figure::default()
    };
    let (x_position, y_position) = (
        |log10| x_axis.position(log10, LEFT, RIGHT),
        |log10| y_axis.position(log10, BOTTOM, TOP),
    );
    for power in x_axis.powers.clone() {
        let tick_x = x_position(power.into());
        figure.draw(
            "rule",
            ShapeKind::Line(vec![(tick_x, BOTTOM), (tick_x, TOP)]),
        );
        figure.draw(
            "muted",
            ShapeKind::Label((tick_x, BOTTOM + 14.0), (x_axis.tick_label)(power)),
        );
    }
    for power in y_axis.powers.clone() {
        let tick_y = y_position(power.into());
        figure.draw(
            "rule",
            ShapeKind::Line(vec![(LEFT, tick_y), (RIGHT, tick_y)]),
        );
        figure.draw(
            "muted",
            ShapeKind::Label((LEFT / 2.0 - 2.0, tick_y), (y_axis.tick_label)(power)),
        );
    }
    figure.draw(
        "muted",
        ShapeKind::Label(((LEFT + RIGHT) / 2.0, BOTTOM + 34.0), text!("rank $n$")),
    );
    for (
        index,
        Series {
            name,
            style,
            points,
        },
    ) in series.iter().enumerate()
    {
        let class = format!("series series-{style}");
        let line: Vec<_> = points
            .iter()
            .map(|point| (x_position(point.0.log10()), y_position(point.1.log10())))
            .collect();
        for &(x, y) in line.iter().filter(|_| line.len() < MIN_POINTS_WITHOUT_DOTS) {
            // A square with fully rounded corners is a dot.
            figure.draw(
                format!("dot series-{style}"),
                ShapeKind::Rectangle((x - 2.5, y - 2.5), (5.0, 5.0), 2.5),
            );
        }
        figure.draw(&class, ShapeKind::Line(line));
        let (left, row_y) = (LEFT + 190.0 * (index % 2) as f32, legend_row(index / 2));
        figure.draw(
            class,
            ShapeKind::Line(vec![(left, row_y), (left + 36.0, row_y)]),
        );
        figure.draw(
            "muted legend",
            ShapeKind::Label((left + 44.0, row_y), (*name).into()),
        );
    }
    figure
}
