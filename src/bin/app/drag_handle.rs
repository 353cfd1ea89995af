//! A drag handle in a figure, which moves with the pointer or the arrow keys.
//!
//! The web worker that computes the figure also lists every position that the handle can take,
//! called a "stop". Each stop comes with the URL changes to apply when the handle is moved to it.
//! This code only snaps to the nearest stop.

use abelia::document::ParamChanges;
use abelia::document::figure::{Handle, Point, format_length};
use abelia::session::Action;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgGraphicsElement};
use yew::prelude::*;

use crate::message::Message;

#[derive(Properties, PartialEq)]
pub struct HandleProps {
    pub send: Callback<Message>,
    pub handle: Handle,
    pub children: Html,
}

/// A drag in progress. It keeps the stops from when it began, because the figure is redrawn while
/// the pointer moves.
struct Drag {
    stops: Vec<(Point, ParamChanges)>,
    start_stop: usize,
    latest_stop: Option<usize>,
    /// The position at which the pointer went down, in pixels.
    start_pointer: Point,
    /// The number of pixels in one SVG user unit.
    scale: f32,
    /// The figure, and where it was in the window when the drag began.
    svg: SvgGraphicsElement,
    svg_origin: (f64, f64),
}

impl Drag {
    /// The text above the figure changes during a drag, and may push the figure around. This shifts
    /// the figure back, so that it stays still under the pointer.
    fn hold_figure_still(&self) {
        self.release_figure();
        let (x, y) = origin_of(&self.svg);
        let [dx, dy] =
            [self.svg_origin.0 - x, self.svg_origin.1 - y].map(|shift| shift.round() as i32);
        _ = self
            .svg
            .style()
            .set_property("translate", &format!("{dx}px {dy}px"));
    }

    fn release_figure(&self) {
        _ = self.svg.style().remove_property("translate");
    }

    /// Returns an action if the pointer is now nearest to a different stop.
    fn move_to(&mut self, (x, y): Point) -> Option<Action> {
        let (start_x, start_y) = self.stops[self.start_stop].0;
        let target = (
            start_x + (x - self.start_pointer.0) / self.scale,
            start_y + (y - self.start_pointer.1) / self.scale,
        );
        let stop = nearest_stop(&self.stops, target, &|_| true)?;
        (stop != self.latest_stop.unwrap_or(self.start_stop)).then_some(())?;
        let continues_drag = self.latest_stop.replace(stop).is_some();
        Some(Action::Drag(self.stops[stop].1.clone(), continues_drag))
    }
}

/// Returns the index of the stop nearest to `target`. Only stops whose offset from `target`
/// satisfies `is_allowed` are considered.
fn nearest_stop(
    stops: &[(Point, ParamChanges)],
    target: Point,
    is_allowed: &dyn Fn(Point) -> bool,
) -> Option<usize> {
    let offset = |index: usize| (stops[index].0.0 - target.0, stops[index].0.1 - target.1);
    let distance = |&index: &usize| {
        let (x, y) = offset(index);
        (x * x + y * y) as u32
    };
    (0..stops.len())
        .filter(|&index| is_allowed(offset(index)))
        .min_by_key(distance)
}

/// Returns the index of the stop that a key moves to. The result is `Some(None)` if there is no
/// stop in that direction, and `None` if the key does not move handles.
fn stop_for_key(handle: &Handle, key: &str) -> Option<Option<usize>> {
    let current = handle.stops[handle.current_stop].0;
    let is_vertical = handle.stops.iter().all(|((x, _), _)| *x == current.0);
    let (dx, dy) = match key {
        "Home" => return Some(Some(0)),
        "End" => return Some(Some(handle.stops.len() - 1)),
        "ArrowRight" if !is_vertical => (1.0, 0.0),
        "ArrowLeft" if !is_vertical => (-1.0, 0.0),
        "ArrowUp" | "ArrowRight" => (0.0, -1.0),
        "ArrowDown" | "ArrowLeft" => (0.0, 1.0),
        _ => return None,
    };
    Some(nearest_stop(&handle.stops, current, &|(x, y)| {
        x * dx + y * dy > 0.0
    }))
}

fn origin_of(svg: &Element) -> (f64, f64) {
    let bounds = svg.get_bounding_client_rect();
    (bounds.left(), bounds.top())
}

fn pointer_position(event: &PointerEvent) -> Point {
    (event.client_x() as f32, event.client_y() as f32)
}

/// Returns an event listener that sends the action for its event, if there is one.
fn action_listener<E: 'static>(
    send: &Callback<Message>,
    action: impl Fn(E) -> Option<Action> + 'static,
) -> Callback<E> {
    let send = send.clone();
    Callback::from(move |event| {
        if let Some(action) = action(event) {
            send.emit(Message::Action(action));
        }
    })
}

#[component]
pub fn HandleView(props: &HandleProps) -> Html {
    let (node, drag) = (use_node_ref(), use_mut_ref(|| None::<Drag>));
    // Safari scrolls when an SVG shape is touched, whatever its `touch-action` says. Cancelling
    // `touchstart` prevents that.
    use_effect_with(node.clone(), |node| {
        let options = EventListenerOptions::enable_prevent_default();
        let listen = |element: Element| {
            EventListener::new_with_options(&element, "touchstart", options, Event::prevent_default)
        };
        let listener = node.cast().map(listen);
        || drop(listener)
    });
    let (handle, handle_node, drag_on_down) = (props.handle.clone(), node.clone(), drag.clone());
    let begin_drag = move |event: &PointerEvent| {
        let element: Element = handle_node.cast()?;
        element.set_pointer_capture(event.pointer_id()).ok()?;
        let svg: SvgGraphicsElement = element.closest("svg").ok()??.unchecked_into();
        Some(Drag {
            stops: handle.stops.clone(),
            start_stop: handle.current_stop,
            latest_stop: None,
            start_pointer: pointer_position(event),
            scale: svg.get_screen_ctm()?.a(),
            svg_origin: origin_of(&svg),
            svg,
        })
    };
    let onpointerdown = move |event: PointerEvent| _ = drag_on_down.replace(begin_drag(&event));
    let drag_on_move = drag.clone();
    let onpointermove = action_listener(&props.send, move |event: PointerEvent| {
        drag_on_move
            .borrow_mut()
            .as_mut()?
            .move_to(pointer_position(&event))
    });
    let drag_on_render = drag.clone();
    use_effect(move || {
        drag_on_render
            .borrow()
            .iter()
            .for_each(Drag::hold_figure_still)
    });
    let end_drag =
        Callback::from(move |_: PointerEvent| drag.take().iter().for_each(Drag::release_figure));
    let handle = props.handle.clone();
    let onkeydown = action_listener(&props.send, move |event: KeyboardEvent| {
        let stop = stop_for_key(&handle, &event.key())?;
        event.prevent_default();
        let continues_drag = false;
        Some(Action::Drag(handle.stops[stop?].1.clone(), continues_drag))
    });
    let Handle {
        name,
        value,
        stops,
        current_stop: current,
        min_value,
        ..
    } = &props.handle;
    let (x, y) = stops[*current].0;
    // For screen readers, the handle is a slider whose stops are numbered from `min_value`.
    html! {
        <g
            ref={node}
            class="handle"
            transform={format!("translate({} {})", format_length(&x), format_length(&y))}
            role="slider"
            tabindex="0"
            aria-label={name.clone()}
            aria-valuemin={min_value.to_string()}
            aria-valuemax={(min_value + stops.len() - 1).to_string()}
            aria-valuenow={(min_value + current).to_string()}
            aria-valuetext={value.clone()}
            {onpointerdown}
            {onpointermove}
            onpointerup={&end_drag}
            onpointercancel={&end_drag}
            {onkeydown}
        >
            { props.children.clone() }
        </g>
    }
}
