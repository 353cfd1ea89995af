//! Writes figures as TikZ pictures. One unit of a figure's coordinates is drawn as 0.667pt.

use super::symbols::text_to_latex;
use crate::document::figure::{Figure, Point, ShapeKind, format_length};
use crate::export::paint::{Colour, Paint, painted_shapes};

/// The largest width and height that fit the page. A larger figure is scaled down.
const MAX_SIZE: (f32, f32) = (720.0, 820.0);

/// Writes the figures of one document, and collects the colours that its preamble must define.
#[derive(Default)]
pub struct TikzWriter {
    colours: Vec<Colour>,
}

impl TikzWriter {
    /// Returns the preamble lines that the figures written so far need.
    pub fn preamble(&self) -> String {
        let define = |colour: &Colour| {
            format!(
                "\\definecolor{{{}}}{{HTML}}{{{}}}\n",
                colour.name, colour.hex
            )
        };
        if self.colours.is_empty() {
            return String::new();
        }
        let definitions: String = self.colours.iter().map(define).collect();
        format!("\\usepackage{{tikz}}\n{definitions}")
    }

    /// Returns the `tikzpicture` environment that draws a figure.
    pub fn picture(&mut self, figure: &Figure) -> String {
        let mut picture =
            String::from("\\begin{tikzpicture}[x=0.667pt, y=-0.667pt, line join=round]\n");
        for (kind, paint) in painted_shapes(figure) {
            picture += &self.shape_command(&kind, paint);
        }
        picture += "\\end{tikzpicture}";
        let (width_ratio, height_ratio) = (figure.size.0 / MAX_SIZE.0, figure.size.1 / MAX_SIZE.1);
        if width_ratio.max(height_ratio) <= 1.0 {
            picture
        } else if width_ratio > height_ratio {
            format!("\\resizebox{{\\linewidth}}{{!}}{{{picture}}}")
        } else {
            format!("\\resizebox{{!}}{{0.8\\textheight}}{{{picture}}}")
        }
    }

    /// Returns the TikZ command that draws one shape. `paint` holds its colours and line style.
    fn shape_command(&mut self, kind: &ShapeKind, paint: Paint) -> String {
        let mut options = Vec::new();
        if let Some(colour) = paint.fill {
            let option = if matches!(kind, ShapeKind::Label(..)) {
                "text"
            } else {
                "fill"
            };
            options.push(format!("{option}={}", self.use_colour(colour)));
        }
        if let Some((colour, width)) = paint.stroke {
            options.push(format!(
                "draw={}, line width={width}*0.667pt",
                self.use_colour(colour)
            ));
        }
        options.extend(paint.is_dashed.then(|| "dashed".into()));
        options.extend(paint.is_small.then(|| "font=\\scriptsize".into()));
        let options = options.join(", ");
        match kind {
            ShapeKind::Rectangle(corner, size, radius) => {
                let (corner, size, radius) = (
                    format_point(corner),
                    format_point(size),
                    // The radius is in points. It is rounded down a little, because TikZ draws a
                    // corner badly if the radius is more than half of the side.
                    format_length(&(radius * 0.6)),
                );
                format!(
                    "\\path[{options}, rounded corners={radius}pt] {corner} rectangle +{size};\n"
                )
            }
            ShapeKind::Line(line) => {
                let points: Vec<_> = line.iter().map(format_point).collect();
                format!("\\path[{options}] {};\n", points.join(" -- "))
            }
            ShapeKind::Label(centre, text) => format!(
                "\\node[{options}] at {} {{{}}};\n",
                format_point(centre),
                text_to_latex(text)
            ),
            // `painted_shapes` has removed the interactive controls and flattened the groups.
            _ => String::new(),
        }
    }

    /// Records that the preamble must define a colour, and returns the colour's name.
    fn use_colour(&mut self, colour: Colour) -> &'static str {
        if self.colours.iter().all(|used| used.name != colour.name) {
            self.colours.push(colour);
        }
        colour.name
    }
}

fn format_point((x, y): &Point) -> String {
    format!("({}, {})", format_length(x), format_length(y))
}
