//! A frame in which a large figure can be zoomed and panned.
//!
//! Zooming sets the width of the figure, and the frame scrolls. So touch, the mouse wheel and the
//! keyboard pan it as they would any other scrolling element, and only dragging needs code.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, SvgElement};
use yew::prelude::*;

use crate::ui_context::button;

/// The factor by which one click zooms.
const CLICK_FACTOR: f64 = 1.5;
/// Turning the wheel by this many pixels doubles or halves the size.
const WHEEL_PIXELS: f64 = 200.0;
/// The figure is enlarged to at most this multiple of its natural size.
const MAX_SCALE: f64 = 2.5;
/// The mouse may move by this many pixels at a time during a click.
const MAX_JITTER: f64 = 1.0;
const MIN_WIDTH: f64 = 60.0;

#[derive(Properties, PartialEq)]
pub struct ZoomableProps {
    pub natural_width: f32,
    /// The `<svg>` element.
    pub children: Html,
}

#[component]
pub fn Zoomable(props: &ZoomableProps) -> Html {
    let node = use_node_ref();
    let (frame_node, natural_width) = (node.clone(), props.natural_width);
    // A figure with another width is another figure, so it starts unzoomed.
    use_effect_with(natural_width, move |_| {
        _ = Frame::new(&frame_node).map(|frame| frame.reset())
    });
    let frame_node = node.clone();
    // The factor `None` fits the figure to the frame.
    let zoom = Callback::from(move |factor: Option<f64>| {
        _ = Frame::new(&frame_node).map(|frame| match factor {
            Some(factor) => frame.zoom(factor, f64::from(natural_width) * MAX_SCALE),
            None => frame.reset(),
        })
    });
    let zoom_button = |label, factor| button(label, "", zoom.reform(move |_| factor));
    // Pinching a trackpad also arrives as the wheel with Ctrl.
    let zoom_by_wheel = zoom.clone();
    let onwheel = move |event: WheelEvent| {
        if event.ctrl_key() {
            event.prevent_default();
            let change = 1.0 + event.delta_y().abs().min(WHEEL_PIXELS) / WHEEL_PIXELS;
            zoom_by_wheel.emit(Some(if event.delta_y() < 0.0 {
                change
            } else {
                1.0 / change
            }));
        }
    };
    let frame_node = node.clone();
    let onpointermove = move |event: PointerEvent| {
        if event.buttons() == 1 && event.pointer_type() == "mouse" {
            _ = Frame::new(&frame_node).map(|frame| frame.pan(&event));
        }
    };
    html! {
        <>
            <div class="bar zoom-buttons">
                { zoom_button("Zoom in", Some(CLICK_FACTOR)) }
                { zoom_button("Zoom out", Some(1.0 / CLICK_FACTOR)) }
                { zoom_button("Fit", None) }
            </div>
            <div class="zoom-frame" ref={node} {onwheel} {onpointermove}>{ props.children.clone() }</div>
        </>
    }
}

struct Frame {
    element: HtmlElement,
    svg: SvgElement,
}

impl Frame {
    fn new(node: &NodeRef) -> Option<Self> {
        let element: HtmlElement = node.cast()?;
        Some(Self {
            svg: element.first_element_child()?.unchecked_into(),
            element,
        })
    }

    /// Zooms about the centre of the frame.
    fn zoom(&self, factor: f64, max_width: f64) {
        let (frame, before) = (
            self.element.get_bounding_client_rect(),
            self.svg.get_bounding_client_rect(),
        );
        let width = (before.width() * factor).min(max_width).max(MIN_WIDTH);
        // The point to keep in the centre, as fractions of the figure's width and height.
        let x = (frame.left() + frame.width() / 2.0 - before.left()) / before.width();
        let y = (frame.top() + frame.height() / 2.0 - before.top()) / before.height();
        _ = self
            .svg
            .style()
            .set_property("--zoomed-width", &format!("{}px", width as i32));
        let after = self.svg.get_bounding_client_rect();
        self.centre_on(
            after.left() + x * after.width(),
            after.top() + y * after.height(),
        );
    }

    /// Fits the figure to the width of the frame, and scrolls to its selected node.
    fn reset(&self) {
        _ = self.svg.style().remove_property("--zoomed-width");
        if let Ok(Some(selected)) = self.svg.query_selector(".selected") {
            let bounds = selected.get_bounding_client_rect();
            self.centre_on(bounds.left() + bounds.width() / 2.0, bounds.top());
        }
    }

    /// Scrolls a point, which is given in the window's coordinates, to the centre of the frame.
    fn centre_on(&self, x: f64, y: f64) {
        let frame = self.element.get_bounding_client_rect();
        self.element.scroll_by_with_x_and_y(
            x - frame.left() - frame.width() / 2.0,
            y - frame.top() - frame.height() / 2.0,
        );
    }

    /// Follows the mouse. Once the figure has moved, the frame captures the pointer, so that the end
    /// of the drag does not count as a click on a node.
    fn pan(&self, event: &PointerEvent) {
        let position = || (self.element.scroll_left(), self.element.scroll_top());
        let before = position();
        let [dx, dy] = [event.movement_x(), event.movement_y()].map(f64::from);
        self.element.scroll_by_with_x_and_y(-dx, -dy);
        if position() != before && dx.abs() + dy.abs() > MAX_JITTER {
            _ = self.element.set_pointer_capture(event.pointer_id());
        }
    }
}
