//! Renders a figure as SVG, with its buttons and drag handles.

use abelia::document::ParamChanges;
use abelia::document::figure::{
    Figure, Point, Shape, ShapeKind, TextSpan, format_length, format_points, text_spans,
};
use abelia::session::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use crate::drag_handle::HandleView;
use crate::message::Message;
use crate::text::typeset;
use crate::ui_context::{action_callback, button};
use crate::zoom::Zoomable;

/// A zoomable figure that is wider or taller than this is given the whole width of its card.
const LARGE_SIZE: (f32, f32) = (640.0, 700.0);

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    /// Sends a message to the app's root component.
    pub send: Callback<Message>,
    pub figure: Figure,
}

#[component]
pub fn FigureView(FigureProps { send, figure }: &FigureProps) -> Html {
    let has_played = use_state_eq(|| false);
    let (width, height) = (format_length(&figure.size.0), format_length(&figure.size.1));
    let has_controls = figure.shapes.iter().any(is_control);
    let is_large =
        figure.is_zoomable && (figure.size.0 > LARGE_SIZE.0 || figure.size.1 > LARGE_SIZE.1);
    let renderer = ShapeRenderer {
        send,
        has_played: *has_played,
        sole_tab_stop: tab_stop(&figure.shapes).filter(|_| is_large),
    };
    let svg = html! {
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
    };
    let animation_button = figure.animation_labels.as_ref().map(|labels| {
        let has_played = has_played.clone();
        let label = &labels[usize::from(*has_played)];
        button(
            label,
            "animate",
            Callback::from(move |_| has_played.set(!*has_played)),
        )
    });
    html! {
        <figure class={is_large.then_some("large")}>
            if figure.is_zoomable {
                <Zoomable natural_width={figure.size.0}>{ svg }</Zoomable>
            } else {
                { svg }
            }
            <figcaption>
                { for animation_button }
                { typeset(&figure.caption) }{ " " }{ typeset(&figure.truncation_note) }
                if has_controls && !figure.interaction_hint.is_empty() {
                    <span class="hint">{ typeset(&figure.interaction_hint) }</span>
                }
            </figcaption>
        </figure>
    }
}

/// Returns the selected button, or else the first.
fn tab_stop(shapes: &[Shape]) -> Option<&Shape> {
    let mut buttons = shapes.iter().filter(|shape| is_control(shape));
    buttons
        .clone()
        .find(|shape| shape.class.contains("selected"))
        .or(buttons.next())
}

/// Returns whether a shape is, or contains, a button or a drag handle.
fn is_control(shape: &Shape) -> bool {
    match &shape.kind {
        ShapeKind::Button(_, url_changes, _) => !url_changes.is_empty(),
        ShapeKind::Group(_, children) => children.iter().any(is_control),
        ShapeKind::Handle(_) => true,
        _ => false,
    }
}

struct ShapeRenderer<'a> {
    send: &'a Callback<Message>,
    /// Whether the animated shapes are at their second position.
    has_played: bool,
    /// In a figure with very many buttons, the Tab key stops at only this one. The arrow keys reach
    /// the others.
    sole_tab_stop: Option<&'a Shape>,
}

impl ShapeRenderer<'_> {
    /// Renders shapes keyed by index. A shape whose index is unchanged keeps its DOM element, so
    /// that its movement is animated.
    fn shapes(&self, shapes: &[Shape]) -> Html {
        let keyed = |(key, shape): (usize, _)| html! { <key={key}>{ self.shape(shape) }</> };
        shapes.iter().enumerate().map(keyed).collect()
    }

    fn shape(&self, shape: &Shape) -> Html {
        let class = shape.class.clone();
        match &shape.kind {
            ShapeKind::Rectangle((x, y), (width, height), radius) => {
                let [x, y, width, height, rx] = [x, y, width, height, radius].map(format_length);
                html! { <rect {class} {x} {y} {width} {height} {rx} /> }
            }
            ShapeKind::Line(line) => html! { <polyline {class} points={format_points(line)} /> },
            ShapeKind::Label((x, y), text) => {
                let spans = text_spans(text).into_iter().map(tspan);
                html! { <text {class} x={format_length(x)} y={format_length(y)}>{ for spans }</text> }
            }
            ShapeKind::Group(origin, children) => self.group(class, origin, children),
            ShapeKind::Animated(origins, children) => {
                self.group(class, &origins[usize::from(self.has_played)], children)
            }
            ShapeKind::Handle(handle) => html! {
                <HandleView send={self.send} handle={(**handle).clone()}>
                    { self.shapes(&handle.shapes) }
                </HandleView>
            },
            // A button that would change nothing in the URL is drawn as plain shapes.
            ShapeKind::Button(_, url_changes, children) if url_changes.is_empty() => {
                html! { <g {class}>{ self.shapes(children) }</g> }
            }
            ShapeKind::Button(name, url_changes, children) => {
                self.button(shape, name, url_changes, children)
            }
        }
    }

    fn group(&self, class: String, (x, y): &Point, children: &[Shape]) -> Html {
        let transform = format!("translate({} {})", format_length(x), format_length(y));
        html! { <g class={class + " movable"} {transform}>{ self.shapes(children) }</g> }
    }

    fn button(
        &self,
        shape: &Shape,
        name: &str,
        url_changes: &ParamChanges,
        children: &[Shape],
    ) -> Html {
        let class = shape.class.clone();
        let is_tab_stop = self
            .sole_tab_stop
            .is_none_or(|tab_stop| std::ptr::eq(tab_stop, shape));
        let has_arrow_keys = self.sole_tab_stop.is_some();
        let apply_changes = action_callback(self.send, Action::FollowLink(url_changes.clone()));
        let onclick = apply_changes.reform(|_| ());
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                apply_changes.emit(());
            } else if has_arrow_keys {
                focus_neighbour(&event);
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
                tabindex={if is_tab_stop { "0" } else { "-1" }}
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

/// Moves the focus to the previous or the next button with the left and right arrow keys.
fn focus_neighbour(event: &KeyboardEvent) -> Option<()> {
    let button: Element = event.target_dyn_into()?;
    let neighbour = match event.key().as_str() {
        "ArrowLeft" => button.previous_element_sibling(),
        "ArrowRight" => button.next_element_sibling(),
        _ => return None,
    };
    event.prevent_default();
    let neighbour = neighbour.filter(|neighbour| neighbour.has_attribute("tabindex"))?;
    neighbour.unchecked_into::<SvgElement>().focus().ok()
}

fn tspan(span: TextSpan) -> Html {
    html! { <tspan class={span.class} dy={span.dy.to_string()}>{ span.text }</tspan> }
}
