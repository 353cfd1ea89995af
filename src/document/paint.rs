//! How an exported shape is painted. The page goes by `figure.css`, and a test compares the two.

use super::figure::{Form, Shape};

#[derive(Clone, Copy)]
pub struct Colour {
    /// What LaTeX calls it.
    pub name: &'static str,
    pub hex: &'static str,
}

const fn colour(name: &'static str, hex: &'static str) -> Colour {
    Colour { name, hex }
}

const INK: Colour = colour("ink", "1B2033");
const MUTED: Colour = colour("muted", "555C72");
const EDGE: Colour = colour("pencil", "949BB0");
const WARM: Colour = colour("cream", "FDEED3");
const WARM_BOX: Colour = colour("amber", "F3CD8A");
const WARM_INK: Colour = colour("umber", "854A00");
const BOX: Colour = colour("sky", "B7CBF0");

/// Those of the classes `colour-0`, `colour-1` and so on.
pub const PALETTE: [Colour; 12] = [
    colour("peach", "F6C9A8"),
    BOX,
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

#[derive(Clone, Copy, Default)]
pub struct Paint {
    pub fill: Option<Colour>,
    /// A colour, and a width in the figure's units.
    pub stroke: Option<(Colour, &'static str)>,
    pub is_dashed: bool,
}

/// Every shape that is drawn, with its paint.
pub fn painted(shapes: &[Shape]) -> Vec<(&Form, Paint)> {
    let mut all = Vec::new();
    for shape in shapes {
        match &shape.form {
            Form::Button(_, _, inner) => {
                let is_selected = shape.class.contains("selected");
                all.extend(inner.iter().map(|own| (&own.form, paint(own, is_selected))));
            }
            form => all.push((form, paint(shape, false))),
        }
    }
    all
}

fn paint(shape: &Shape, is_selected: bool) -> Paint {
    let has = |class| shape.class.split(' ').any(|own| own == class);
    let place = shape
        .class
        .strip_prefix("colour-")
        .and_then(|own| own.parse::<usize>().ok());
    let (fill, stroke) = match shape.form {
        Form::Label(..) if has("small") => (Some(MUTED), None),
        Form::Label(..) => (Some(INK), None),
        Form::Line(_) if has("level") => (None, Some((INK, "2.5"))),
        Form::Line(_) if has("arrow") => (None, Some((WARM_INK, "1.6"))),
        Form::Line(_) if has("near") => (None, Some((INK, "2"))),
        Form::Line(_) => (None, Some((EDGE, "1.4"))),
        _ if has("doomed") && has("active") => (Some(WARM), Some((WARM_INK, "1"))),
        _ if has("doomed") => (None, Some((MUTED, "1"))),
        _ if has("active") => (Some(WARM_BOX), None),
        _ => (
            Some(place.map_or(BOX, |place| PALETTE[place])),
            is_selected.then_some((INK, "3")),
        ),
    };
    Paint {
        fill,
        stroke,
        is_dashed: has("doomed"),
    }
}
