//! Drawings as plain shapes, so that the page and an exported file show the same.

use serde::{Deserialize, Serialize};

use super::link::Changes;
use super::rich::{Piece, Rich, parse};

pub type Point = (f32, f32);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Form {
    /// Its top left corner, its size and its corners' radius.
    Box(Point, Point, f32),
    Line(Vec<Point>),
    /// Text, centred on a point.
    Label(Point, Rich),
    /// Shapes that act as one button, with its name.
    Button(String, Changes, Vec<Shape>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    /// Its classes in `figure.css`.
    pub class: String,
    pub form: Form,
}

impl Shape {
    pub fn new(class: impl Into<String>, form: Form) -> Self {
        Self {
            class: class.into(),
            form,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// What it shows, for those who cannot see it.
    pub label: String,
    pub caption: Rich,
    pub size: Point,
    pub shapes: Vec<Shape>,
}

impl Figure {
    pub fn draw(&mut self, class: impl Into<String>, form: Form) {
        self.shapes.push(Shape::new(class, form));
    }
}

/// A length as SVG gets it. Whole units are fine enough, and spare the code that prints floats.
pub fn unit(length: &f32) -> String {
    (length.round() as i32).to_string()
}

/// A line's points as SVG lists them.
pub fn points(line: &[Point]) -> String {
    line.iter()
        .map(|(x, y)| format!("{},{}", unit(x), unit(y)))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A piece of a label, as SVG sets it.
pub struct Run<'a> {
    pub text: &'a str,
    pub class: &'static str,
    /// How far it lies below the piece before.
    pub drop: i32,
}

pub fn runs(text: &str) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    flatten(parse(text), 0, &mut runs);
    // Each depth becomes a drop from the one before. The first centres the line on its point.
    let mut depth = -5;
    runs.iter_mut()
        .for_each(|run| run.drop -= std::mem::replace(&mut depth, run.drop));
    runs
}

fn flatten<'a>(pieces: Vec<Piece<'a>>, drop: i32, runs: &mut Vec<Run<'a>>) {
    for piece in pieces {
        let class = |upright, script| if drop == 0 { upright } else { script };
        match piece {
            Piece::Plain(text) | Piece::Name(text) => runs.push(Run {
                text,
                class: class("", "script"),
                drop,
            }),
            Piece::Variable(text) => runs.push(Run {
                text,
                class: class("variable", "variable script"),
                drop,
            }),
            Piece::Math(inner) => flatten(inner, drop, runs),
            Piece::Below(inner) => flatten(inner, drop + 4, runs),
            Piece::Above(inner) => flatten(inner, drop - 6, runs),
        }
    }
}
