//! Writes figures as an SVG file.
//!
//! The file uses presentation attributes and no style sheet, because many drawing programs support
//! style sheets only in part or not at all.

use super::paint::{Paint, painted_shapes};
use crate::document::figure::{
    Figure, ShapeKind, TextSpan, estimate_span_width, format_length, format_points, text_spans,
};

const FONT: &str = "font-family=\"Times New Roman, Liberation Serif, serif\" font-size=\"15\"";
// The dimensions of an omission note, the text below a figure that says what was left out of it.
const NOTE_LINE_HEIGHT: f32 = 18.0;
const NOTE_CHAR_WIDTH: f32 = 6.5;
const MIN_NOTE_WIDTH: f32 = 260.0;

/// Returns an SVG document with these figures, one below the other.
pub fn document(figures: &[&Figure]) -> String {
    let needed_width = |figure: &&Figure| match figure.truncation_note.is_empty() {
        true => figure.size.0,
        false => figure.size.0.max(MIN_NOTE_WIDTH),
    };
    let width = figures.iter().map(needed_width).fold(0.0, f32::max);
    let (mut height, mut body) = (0.0, String::new());
    for figure in figures {
        let (left, top) = (
            format_length(&((width - figure.size.0) / 2.0)),
            format_length(&height),
        );
        let shapes: String = painted_shapes(figure)
            .into_iter()
            .map(shape_to_svg)
            .collect();
        let [title, caption] =
            [&figure.accessible_name, &figure.caption.to_plain_text()].map(|text| escape(text));
        body += &format!(
            "<g transform=\"translate({left} {top})\">\n\
             <title>{title}</title>\n<desc>{caption}</desc>\n{shapes}</g>\n"
        );
        height += figure.size.1;
        for line in wrap_words(
            &figure.truncation_note.to_plain_text(),
            (width / NOTE_CHAR_WIDTH) as usize,
        ) {
            height += NOTE_LINE_HEIGHT;
            let (x, y, line) = (
                format_length(&(width / 2.0)),
                format_length(&(height - 5.0)),
                escape(&line),
            );
            body += &format!("<text x=\"{x}\" y=\"{y}\" font-size=\"13\">{line}</text>\n");
        }
    }
    let (width, height) = (format_length(&width), format_length(&height));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\">\n\
         <path d=\"M0 0H{width}V{height}H0Z\" fill=\"#FFFFFF\"/>\n\
         <g {FONT} text-anchor=\"middle\" stroke-linejoin=\"round\">\n{body}</g>\n</svg>\n"
    )
}

fn wrap_words(text: &str, max_length: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines
            .last_mut()
            .filter(|line| line.len() + word.len() < max_length)
        {
            Some(line) => line.extend([" ", word]),
            None => lines.push(word.into()),
        }
    }
    lines
}

fn shape_to_svg((kind, paint): (ShapeKind, Paint)) -> String {
    let font_size = if paint.is_small {
        " font-size=\"12\""
    } else {
        ""
    };
    let paint = paint_attributes(paint) + font_size;
    match &kind {
        ShapeKind::Rectangle((x, y), (width, height), radius) => {
            let [x, y, width, height, radius] = [x, y, width, height, radius].map(format_length);
            format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" \
                 rx=\"{radius}\" {paint}/>\n"
            )
        }
        ShapeKind::Line(line) => {
            format!("<polyline points=\"{}\" {paint}/>\n", format_points(line))
        }
        ShapeKind::Label((x, y), text) => {
            let mut spans = text_spans(text);
            // Some programs ignore `dy` on the first span, so that shift is added to `y` instead.
            let first_dy = spans
                .first_mut()
                .map_or(0, |span| std::mem::take(&mut span.dy));
            // LibreOffice centres each span separately, so several spans are anchored at the left.
            let (x, anchor) = match spans.len() {
                ..=1 => (*x, "middle"),
                _ => (
                    x - spans.iter().map(estimate_span_width).sum::<f32>() / 2.0,
                    "start",
                ),
            };
            let (x, y) = (format_length(&x), format_length(&(y + first_dy as f32)));
            let spans: String = spans.into_iter().map(span_to_svg).collect();
            format!(
                "<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\" {paint} \
                 xml:space=\"preserve\">{spans}</text>\n"
            )
        }
        // `painted_shapes` has removed the interactive controls and flattened the groups.
        _ => String::new(),
    }
}

fn paint_attributes(paint: Paint) -> String {
    let fill = paint
        .fill
        .map_or("none".into(), |colour| format!("#{}", colour.hex));
    let mut attributes = format!("fill=\"{fill}\"");
    if let Some((colour, width)) = paint.stroke {
        attributes += &format!(" stroke=\"#{}\" stroke-width=\"{width}\"", colour.hex);
    }
    if paint.is_dashed {
        attributes += " stroke-dasharray=\"4 3\"";
    }
    attributes
}

fn span_to_svg(span: TextSpan) -> String {
    let mut tag = String::from("<tspan");
    if span.dy != 0 {
        tag += &format!(" dy=\"{}\"", span.dy);
    }
    if span.class.contains("variable") {
        tag += " font-style=\"italic\"";
    }
    if span.class.contains("script") {
        tag += " font-size=\"12\"";
    }
    format!("{tag}>{}</tspan>", escape(span.text))
}

/// Escapes text for HTML or XML. The result is also safe inside a quoted attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
