//! A figure, as SVG.

use abelia::document::figure::{Figure, Form, Run, Shape, points, runs, unit};
use abelia::session::Action;
use yew::prelude::*;

use crate::message::Message;
use crate::shell::act;
use crate::text::typeset;

/// On a phone a wider figure scrolls, and so must be within reach of the keys.
const NARROW: f32 = 300.0;

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub send: Callback<Message>,
    pub figure: Figure,
}

#[component]
pub fn FigureView(FigureProps { send, figure }: &FigureProps) -> Html {
    let (width, height) = (unit(&figure.size.0), unit(&figure.size.1));
    let is_button = |own: &Shape| matches!(&own.form, Form::Button(_, to, _) if !to.is_empty());
    let has_buttons = figure.shapes.iter().any(is_button);
    let is_wide = figure.size.0 > NARROW && !has_buttons;
    html! {
        <figure tabindex={is_wide.then_some("0")}>
            <svg
                class="figure"
                viewBox={format!("0 0 {width} {height}")}
                {width}
                {height}
                role={if has_buttons { "group" } else { "img" }}
                aria-label={figure.label.clone()}
            >
                { shapes(send, &figure.shapes) }
            </svg>
            <figcaption>{ typeset(&figure.caption) }{ " " }{ typeset(&figure.scope) }</figcaption>
        </figure>
    }
}

fn shapes(send: &Callback<Message>, shapes: &[Shape]) -> Html {
    shapes.iter().map(|own| shape(send, own)).collect()
}

fn shape(send: &Callback<Message>, Shape { class, form }: &Shape) -> Html {
    let class = class.clone();
    match form {
        Form::Box((x, y), (width, height), radius) => {
            let [x, y, width, height, rx] = [x, y, width, height, radius].map(unit);
            html! { <rect {class} {x} {y} {width} {height} {rx} /> }
        }
        Form::Line(line) => html! { <polyline {class} points={points(line)} /> },
        Form::Label((x, y), text) => {
            let span = |run: Run| {
                html! { <tspan class={run.class} dy={run.drop.to_string()}>{ run.text }</tspan> }
            };
            let spans = runs(text).into_iter().map(span);
            html! { <text {class} x={unit(x)} y={unit(y)}>{ for spans }</text> }
        }
        Form::Button(_, changes, inner) if changes.is_empty() => {
            html! { <g {class}>{ shapes(send, inner) }</g> }
        }
        Form::Button(name, changes, inner) => {
            let follow = act(send, Action::Follow(changes.clone()));
            let onclick = follow.reform(|_| ());
            let onkeydown = move |event: KeyboardEvent| {
                if matches!(event.key().as_str(), "Enter" | " ") {
                    event.prevent_default();
                    follow.emit(());
                }
            };
            let pressed = class.contains("selected").to_string();
            html! {
                <g
                    {class}
                    role="button"
                    tabindex="0"
                    aria-label={name.clone()}
                    aria-pressed={pressed}
                    {onclick}
                    {onkeydown}
                >
                    { shapes(send, inner) }
                </g>
            }
        }
    }
}
