//! Renders a figure as SVG, with its buttons and drag handles.

use abelia::document::ParamChanges;
use abelia::document::figure::{
    Figure, Shape, ShapeKind, TextSpan, format_length, format_points, text_spans,
};
use abelia::session::Action;
use yew::prelude::*;

use crate::drag_handle::HandleView;
use crate::message::Message;
use crate::text::typeset;
use crate::ui_context::action_callback;

/// A figure wider than this scrolls on a phone, so it must be focusable for the keyboard to scroll
/// it.
const MAX_UNSCROLLED_WIDTH: f32 = 300.0;

/// Up to this width, a figure that is alone in its column stays legible when shrunk to fit a phone.
const MAX_SHRINKABLE_WIDTH: f32 = 400.0;

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    /// Sends a message to the app's root component.
    pub send: Callback<Message>,
    pub figure: Figure,
}

#[component]
pub fn FigureView(FigureProps { send, figure }: &FigureProps) -> Html {
    let (width, height) = (format_length(&figure.size.0), format_length(&figure.size.1));
    let has_controls = figure.shapes.iter().any(is_control);
    let renderer = ShapeRenderer {
        send,
        figure_width: figure.size.0,
    };
    let is_focusable = figure.size.0 > MAX_UNSCROLLED_WIDTH && !has_controls;
    let can_shrink = figure.size.0 <= MAX_SHRINKABLE_WIDTH;
    html! {
        <figure tabindex={is_focusable.then_some("0")} class={can_shrink.then_some("shrinkable")}>
            <svg
                class="figure"
                viewBox={format!("0 0 {width} {height}")}
                {width}
                {height}
                role={if has_controls { "group" } else { "img" }}
                aria-label={figure.accessible_name.clone()}
            >
                { renderer.shapes(&figure.shapes) }
            </svg>
            <figcaption>
                { typeset(&figure.caption) }{ " " }{ typeset(&figure.truncation_note) }
                if !figure.interaction_hint.is_empty() {
                    <span class="hint">{ typeset(&figure.interaction_hint) }</span>
                }
            </figcaption>
        </figure>
    }
}

/// Returns whether a shape is, or contains, a button or a drag handle.
fn is_control(shape: &Shape) -> bool {
    match &shape.kind {
        ShapeKind::Button(_, url_changes, _) => !url_changes.is_empty(),
        ShapeKind::Group(_, children) => children.iter().any(is_control),
        ShapeKind::Handle(_) => true,
        ShapeKind::Rectangle(..) | ShapeKind::Line(_) | ShapeKind::Label(..) => false,
    }
}

struct ShapeRenderer<'a> {
    send: &'a Callback<Message>,
    figure_width: f32,
}

impl ShapeRenderer<'_> {
    /// Renders shapes keyed by index. A shape whose index is unchanged keeps its DOM element, so
    /// that its movement is animated.
    fn shapes(&self, shapes: &[Shape]) -> Html {
        let keyed = |(key, shape): (usize, _)| html! { <key={key}>{ self.shape(shape) }</> };
        shapes.iter().enumerate().map(keyed).collect()
    }

    fn shape(&self, Shape { class, kind }: &Shape) -> Html {
        let class = class.clone();
        match kind {
            ShapeKind::Rectangle((x, y), (width, height), radius) => {
                let [x, y, width, height, rx] = [x, y, width, height, radius].map(format_length);
                html! { <rect {class} {x} {y} {width} {height} {rx} /> }
            }
            ShapeKind::Line(line) => html! { <polyline {class} points={format_points(line)} /> },
            ShapeKind::Label((x, y), text) => {
                let spans = text_spans(text).into_iter().map(tspan);
                html! { <text {class} x={format_length(x)} y={format_length(y)}>{ for spans }</text> }
            }
            ShapeKind::Group((x, y), children) => {
                let transform = format!("translate({} {})", format_length(x), format_length(y));
                html! { <g class={class + " movable"} {transform}>{ self.shapes(children) }</g> }
            }
            ShapeKind::Handle(handle) => html! {
                <HandleView send={self.send} handle={(**handle).clone()} width={self.figure_width}>
                    { self.shapes(&handle.shapes) }
                </HandleView>
            },
            // A button that would change nothing in the URL is drawn as plain shapes.
            ShapeKind::Button(_, url_changes, children) if url_changes.is_empty() => {
                html! { <g {class}>{ self.shapes(children) }</g> }
            }
            ShapeKind::Button(name, url_changes, children) => {
                self.button(class, name, url_changes, children)
            }
        }
    }

    fn button(
        &self,
        class: String,
        name: &str,
        url_changes: &ParamChanges,
        children: &[Shape],
    ) -> Html {
        let apply_changes = action_callback(self.send, Action::FollowLink(url_changes.clone()));
        let onclick = apply_changes.reform(|_| ());
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                apply_changes.emit(());
            }
        };
        // A node of a Hasse diagram is a toggle button, which is pressed while it is selected.
        let pressed = class
            .contains("node")
            .then(|| class.contains("selected").to_string());
        html! {
            <g
                {class}
                role="button"
                tabindex="0"
                aria-label={name.to_owned()}
                aria-pressed={pressed}
                {onclick}
                {onkeydown}
            >
                { self.shapes(children) }
            </g>
        }
    }
}

fn tspan(span: TextSpan) -> Html {
    html! { <tspan class={span.class} dy={span.dy.to_string()}>{ span.text }</tspan> }
}
