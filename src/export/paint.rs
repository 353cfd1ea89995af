//! Chooses the colours and strokes of the shapes in an exported figure from their CSS classes.
//!
//! The page takes the same styles from `figure.css`, and a test checks that the two agree.

use crate::document::figure::{FADING_CLASS, Figure, Point, Shape, ShapeKind};

#[derive(Clone, Copy)]
pub struct Colour {
    /// The name under which a LaTeX export defines the colour.
    pub name: &'static str,
    pub hex: &'static str,
}

const fn colour(name: &'static str, hex: &'static str) -> Colour {
    Colour { name, hex }
}

// In a step-by-step solution, the `HIGHLIGHT` colours mark the shapes that the step changes.
const INK: Colour = colour("ink", "1B2033");
const MUTED: Colour = colour("muted", "555C72");
const LINE: Colour = colour("pencil", "949BB0");
const HIGHLIGHT_BACKGROUND: Colour = colour("cream", "FDEED3");
const HIGHLIGHT_FILL: Colour = colour("amber", "F3CD8A");
const HIGHLIGHT_STROKE: Colour = colour("umber", "854A00");
const ACCENT: Colour = colour("cobalt", "2A5DB8");
const PALE_BACKGROUND: Colour = colour("mist", "E4EBF9");
const WHITE: Colour = colour("snow", "FFFFFF");
const DEFAULT_FILL: Colour = colour("sky", "B7CBF0");

/// The colours of the CSS classes `colour-0`, `colour-1` and so on.
pub const PALETTE: [Colour; 12] = [
    colour("peach", "F6C9A8"),
    DEFAULT_FILL,
    colour("mint", "BCE4C8"),
    colour("lilac", "DFC3EC"),
    colour("straw", "F3E199"),
    colour("silver", "DCDCDC"),
    colour("rose", "F5B9C6"),
    colour("aqua", "A8E0E4"),
    colour("pear", "D3E39C"),
    colour("iris", "C3BDF5"),
    colour("sand", "DCC7AC"),
    colour("sage", "A9C9BD"),
];

/// The style of one exported shape.
#[derive(Clone, Copy, Default)]
pub struct Paint {
    pub fill: Option<Colour>,
    /// A colour, and a width in the figure's units.
    pub stroke: Option<(Colour, &'static str)>,
    pub is_dashed: bool,
    /// Whether a label is set in the size of a subscript.
    pub is_small: bool,
}

/// Flattens a figure to rectangles, lines and labels in absolute coordinates, each with its paint.
/// Empty labels are left out, as are drag handles and the buttons that edit the figure.
pub fn painted_shapes(figure: &Figure) -> Vec<(ShapeKind, Paint)> {
    let (mut figure, mut output) = (figure.clone(), Vec::new());
    figure.remove_controls();
    collect_shapes(figure.shapes, (0.0, 0.0), false, &mut output);
    output
}

/// Appends the shapes to `output`, shifted by `origin`. `is_selected` is true inside the selected
/// node of a diagram.
fn collect_shapes(
    shapes: Vec<Shape>,
    origin: Point,
    is_selected: bool,
    output: &mut Vec<(ShapeKind, Paint)>,
) {
    let translate = |(x, y): Point| (x + origin.0, y + origin.1);
    for shape in shapes {
        let paint = choose_paint(&shape, is_selected);
        match shape.kind {
            _ if shape.class == FADING_CLASS => {}
            ShapeKind::Rectangle(corner, size, radius) => {
                output.push((ShapeKind::Rectangle(translate(corner), size, radius), paint))
            }
            ShapeKind::Line(line) => output.push((
                ShapeKind::Line(line.into_iter().map(translate).collect()),
                paint,
            )),
            ShapeKind::Label(_, text) if text.is_empty() => {}
            ShapeKind::Label(centre, text) => {
                output.push((ShapeKind::Label(translate(centre), text), paint))
            }
            ShapeKind::Button(_, _, children) => {
                collect_shapes(children, origin, shape.class.contains("selected"), output)
            }
            ShapeKind::Group(offset, children) | ShapeKind::Animated([offset, _], children) => {
                collect_shapes(children, translate(offset), is_selected, output)
            }
            ShapeKind::Handle(_) => {}
        }
    }
}

/// Returns a shape's style. Several figures draw a cyclic factor of order pᵉ as a stack of e boxes.
/// The less obvious classes are:
///
/// - `height-line`: a line that marks a height in such a stack.
/// - `tile`: the outline of a fundamental region in the plane.
/// - `tag`: the small disc on a node of a lattice.
/// - `hit-area`: an invisible area for clicking.
/// - `prime-1` to `prime-3`: a box that is coloured to tell its prime from the others.
/// - `script`: a label in the size of a subscript.
fn choose_paint(shape: &Shape, is_selected: bool) -> Paint {
    let has_class = |class| shape.class.split(' ').any(|name| name == class);
    let palette_index = shape
        .class
        .strip_prefix("colour-")
        .and_then(|digits| digits.parse::<usize>().ok());
    let (fill, stroke) = match shape.kind {
        ShapeKind::Label(..) if has_class("muted") => (Some(MUTED), None),
        ShapeKind::Label(..) => (Some(INK), None),
        ShapeKind::Line(_) if has_class("height-line") => (None, Some((INK, "2.5"))),
        ShapeKind::Line(_) if has_class("arrow") => (None, Some((HIGHLIGHT_STROKE, "1.6"))),
        ShapeKind::Line(_) if has_class("bold") => (None, Some((INK, "2"))),
        ShapeKind::Line(_) if has_class("tile") => (Some(PALE_BACKGROUND), Some((ACCENT, "2"))),
        ShapeKind::Line(_) => (None, Some((LINE, "1.4"))),
        _ if has_class("hit-area") => (None, None),
        _ if has_class("outline") => (None, Some((LINE, "1"))),
        _ if has_class("tag") => (Some(WHITE), Some((LINE, "1"))),
        _ if has_class("highlight") => (Some(PALE_BACKGROUND), None),
        _ if has_class("dashed") && has_class("active") => {
            (Some(HIGHLIGHT_BACKGROUND), Some((HIGHLIGHT_STROKE, "1")))
        }
        _ if has_class("dashed") => (None, Some((MUTED, "1"))),
        _ if has_class("active") => (Some(HIGHLIGHT_FILL), None),
        _ if has_class("prime-1") => (Some(PALETTE[2]), None),
        _ if has_class("prime-2") => (Some(PALETTE[3]), None),
        _ if has_class("prime-3") => (Some(PALETTE[6]), None),
        _ => (
            Some(palette_index.map_or(DEFAULT_FILL, |palette_index| PALETTE[palette_index])),
            is_selected.then_some((INK, "3")),
        ),
    };
    Paint {
        fill,
        stroke,
        is_dashed: has_class("dashed"),
        is_small: has_class("script"),
    }
}
