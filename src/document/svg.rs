//! A figure as an SVG file.

use super::figure::{Figure, Form, Run, Shape, points, runs, unit};

/// The page's own look for figures, in its light colours.
const STYLE: &str = include_str!("figure.css");

/// Some figures, one below the other.
pub fn document(figures: &[&Figure]) -> String {
    let (mut width, mut height, mut groups) = (0f32, 0.0, String::new());
    for Figure {
        label,
        size,
        shapes,
        ..
    } in figures
    {
        let shapes: String = shapes.iter().map(shape).collect();
        let top = unit(&height);
        groups += &format!(
            "<g transform=\"translate(0 {top})\">\n<title>{}</title>\n{shapes}</g>\n",
            escape(label)
        );
        (width, height) = (width.max(size.0), height + size.1);
    }
    let (width, height) = (unit(&width), unit(&height));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"figure\" width=\"{width}\" \
         height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
         <style>{STYLE}</style>\n{groups}</svg>\n"
    )
}

fn shape(Shape { class, form }: &Shape) -> String {
    match form {
        Form::Box((x, y), (width, height), radius) => {
            let [x, y, width, height, radius] = [x, y, width, height, radius].map(unit);
            format!(
                "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" \
                 rx=\"{radius}\"/>\n"
            )
        }
        Form::Line(line) => format!(
            "<polyline class=\"{class}\" points=\"{}\"/>\n",
            points(line)
        ),
        Form::Label((x, y), text) => {
            let (x, y) = (unit(x), unit(y));
            let span = |run: Run| {
                format!(
                    "<tspan class=\"{}\" dy=\"{}\">{}</tspan>",
                    run.class,
                    run.drop,
                    escape(run.text)
                )
            };
            format!(
                "<text class=\"{class}\" x=\"{x}\" y=\"{y}\">{}</text>\n",
                runs(text).into_iter().map(span).collect::<String>()
            )
        }
        Form::Button(_, _, shapes) => {
            format!(
                "<g class=\"{class}\">{}</g>\n",
                shapes.iter().map(shape).collect::<String>()
            )
        }
    }
}

/// Text as it can stand in HTML or XML, also in an attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
