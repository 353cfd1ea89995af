//! A figure, as SVG.

use abelia::api::Action;
use abelia::api::figure::{Figure, Form, Run, Shape, points, runs, unit};
use yew::prelude::*;

use crate::playground::Message;
use crate::shell::act;
use crate::text::rich;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub send: Callback<Message>,
    pub figure: Figure,
}

#[component]
pub fn FigureView(Props { send, figure }: &Props) -> Html {
    let (width, height) = (unit(&figure.size.0), unit(&figure.size.1));
    let has_buttons = figure
        .shapes
        .iter()
        .any(|shape| matches!(&shape.form, Form::Button(_, changes, _) if !changes.is_empty()));
    html! {
        <figure>
            <svg class="figure" viewBox={format!("0 0 {width} {height}")} {width} {height} role={if has_buttons { "group" } else { "img" }} aria-label={figure.label.clone()}>
                { for figure.shapes.iter().map(|own| shape(send, own)) }
            </svg>
            <figcaption>{ rich(&figure.caption) }</figcaption>
        </figure>
    }
}

fn shape(send: &Callback<Message>, Shape { class, form }: &Shape) -> Html {
    let class = class.clone();
    match form {
        Form::Box((x, y), (width, height), radius) => {
            html! { <rect {class} x={unit(x)} y={unit(y)} width={unit(width)} height={unit(height)} rx={unit(radius)} /> }
        }
        Form::Line(line) => html! { <polyline {class} points={points(line)} /> },
        Form::Label((x, y), text) => {
            let span = |run: Run| html! { <tspan class={run.class} dy={run.drop.to_string()}>{ run.text.to_owned() }</tspan> };
            html! { <text {class} x={unit(x)} y={unit(y)}>{ for runs(text).into_iter().map(span) }</text> }
        }
        Form::Button(name, changes, shapes) => {
            let inner: Html = shapes.iter().map(|own| shape(send, own)).collect();
            if changes.is_empty() {
                return html! { <g {class}>{ inner }</g> };
            }
            let (action, is_selected) =
                (Action::Follow(changes.clone()), class.contains("selected"));
            let (onclick, send) = (act(send, action.clone()), send.clone());
            let onkeydown = move |event: KeyboardEvent| {
                if matches!(event.key().as_str(), "Enter" | " ") {
                    event.prevent_default();
                    send.emit(Message::Act(action.clone()));
                }
            };
            html! { <g {class} role="button" tabindex="0" aria-label={name.clone()} aria-pressed={is_selected.to_string()} {onclick} {onkeydown}>{ inner }</g> }
        }
    }
}
