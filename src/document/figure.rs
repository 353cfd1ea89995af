//! Figures as lists of simple shapes, from which both the page and the exports draw them.
//!
//! Coordinates are those of SVG: the origin is at the top left, and y increases downwards.

use serde::{Deserialize, Serialize};

use super::formula::{Atom, Formula};
use super::link::ParamChanges;
use super::text::{Segment, Text};

pub type Point = (f32, f32);

/// The class of a shape that is no longer there. The page animates it away, and exports omit it.
pub const FADING_CLASS: &str = "fading";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ShapeKind {
    /// A rectangle, given by its top left corner, its size and the radius of its corners.
    Rectangle(Point, Point, f32),
    /// A polyline through these points.
    Line(Vec<Point>),
    /// Text, centred on a point.
    Label(Point, Text),
    /// A button: its accessible name, the changes that a click makes to the URL, and its shapes.
    Button(String, ParamChanges, Vec<Shape>),
    /// Shapes whose coordinates are relative to an origin, as in an SVG `<g>`. If the origin moves
    /// from one step of a solution to the next, the page animates the move.
    Group(Point, Vec<Shape>),
    /// Like `Group`, with two origins. The shapes are at the first, and move to the second when the
    /// user plays the figure's animation.
    Animated([Point; 2], Vec<Shape>),
    Handle(Box<Handle>),
}

/// A drag handle, which appears only on the screen. It snaps to the nearest of its *stops*, which
/// are all the positions that it can take. Assistive technology sees it as a slider.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    /// The accessible name.
    pub name: String,
    /// The current value in words, for `aria-valuetext`.
    pub value: String,
    /// The position of each stop, with the changes to the URL state that dragging there makes.
    pub stops: Vec<(Point, ParamChanges)>,
    /// The index of the stop that the handle is at.
    pub current_stop: usize,
    /// The slider value of the first stop, for `aria-valuemin`.
    pub min_value: usize,
    /// The shapes that draw the handle, relative to its position.
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    /// Space-separated class names, which `figure.css` styles.
    pub class: String,
    pub kind: ShapeKind,
}

impl Shape {
    pub fn new(class: impl Into<String>, kind: ShapeKind) -> Self {
        Self {
            class: class.into(),
            kind,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// A description for screen readers.
    pub accessible_name: String,
    pub caption: Text,
    /// If the figure shows only part of its subject, a note that says which part. Every export of
    /// the figure includes this note.
    pub truncation_note: Text,
    /// A hint on how to interact with the figure, which appears only on the screen.
    pub interaction_hint: Text,
    /// If the figure has `Animated` shapes, the labels of the button that moves them there and back.
    pub animation_labels: Option<[String; 2]>,
    /// Whether the figure may be too detailed to read at the size that fits the page.
    pub is_zoomable: bool,
    pub size: Point,
    pub shapes: Vec<Shape>,
}

impl Figure {
    pub fn draw(&mut self, class: impl Into<String>, kind: ShapeKind) {
        self.shapes.push(Shape::new(class, kind));
    }

    /// Makes the figure static. Removes the drag handles, the hint, and the buttons that only edit
    /// the figure (such as “Add a column”). Other buttons stay, but do nothing.
    pub fn remove_controls(&mut self) {
        remove_controls(&mut self.shapes);
        (self.interaction_hint, self.animation_labels) = (Text::default(), None);
    }
}

fn remove_controls(shapes: &mut Vec<Shape>) {
    shapes.retain(|shape| {
        shape.class != "edit-button" && !matches!(shape.kind, ShapeKind::Handle(_))
    });
    for shape in shapes {
        match &mut shape.kind {
            ShapeKind::Button(_, changes, _) => changes.clear(),
            ShapeKind::Group(_, children) => remove_controls(children),
            _ => {}
        }
    }
}

/// Formats a length for SVG or TikZ. Rounding to a whole number is precise enough.
pub fn format_length(length: &f32) -> String {
    (length.round() as i32).to_string()
}

/// Formats the `points` attribute of an SVG polyline.
pub fn format_points(points: &[Point]) -> String {
    points
        .iter()
        .map(|(x, y)| format!("{},{}", format_length(x), format_length(y)))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A piece of a label that has one style, and becomes one SVG `<tspan>`.
pub struct TextSpan<'a> {
    pub text: &'a str,
    pub class: &'static str,
    /// The downward shift from the previous span, for the `dy` attribute.
    pub dy: i32,
}

/// Splits a label into spans.
pub fn text_spans(text: &Text) -> Vec<TextSpan<'_>> {
    let mut spans = Vec::new();
    for segment in text.segments() {
        match segment {
            Segment::Prose(text) | Segment::Term { words: text, .. } => spans.push(TextSpan {
                text,
                class: "",
                dy: 0,
            }),
            Segment::Math(formula) => push_formula_spans(formula, 0, &mut spans),
            Segment::Latex(formula) => spans.push(TextSpan {
                text: &formula.source,
                class: "",
                dy: 0,
            }),
        }
    }
    // So far each `dy` is measured from the baseline, so make it relative to the previous span. The
    // initial offset centres the label vertically on its point.
    let mut previous_offset = -5;
    for span in &mut spans {
        let offset = span.dy;
        span.dy = offset - previous_offset;
        previous_offset = offset;
    }
    spans
}

/// Appends the spans of a formula that lies `offset` units below the baseline of its label.
fn push_formula_spans<'a>(formula: &'a Formula, offset: i32, spans: &mut Vec<TextSpan<'a>>) {
    for atom in formula.atoms() {
        let (text, class, script_class) = match atom {
            Atom::Symbols(text) | Atom::Name(text) => (text, "", "script"),
            Atom::Variable(text) => (text, "variable", "variable script"),
            Atom::Subscript(script) | Atom::Superscript(script) => {
                let shift = if matches!(atom, Atom::Subscript(_)) {
                    4
                } else {
                    -6
                };
                push_formula_spans(script, offset + shift, spans);
                continue;
            }
        };
        let class = if offset == 0 { class } else { script_class };
        spans.push(TextSpan {
            text,
            class,
            dy: offset,
        });
    }
}

/// Estimates the width of a span in the font Times.
pub fn estimate_span_width(span: &TextSpan) -> f32 {
    let width_in_ems = |character| match character {
        ' ' | ',' | 'f' | 'i' | 'j' | 'l' | 't' => 0.26,
        '(' | ')' | '⟨' | '⟩' | 'I' | 'J' => 0.33,
        '⊕' | 'ℤ' | '=' | '+' | '−' | '×' => 0.56,
        capital if char::is_uppercase(capital) => 0.68,
        _ => 0.5,
    };
    let font_size = if span.class.contains("script") {
        12.0
    } else {
        15.0
    };
    span.text.chars().map(width_in_ems).sum::<f32>() * font_size
}

/// Estimates the width of a label.
pub fn estimate_label_width(text: &Text) -> f32 {
    text_spans(text).iter().map(estimate_span_width).sum()
}
