//! Sentences with mathematics, as HTML.

use abelia::api::rich::{Piece, parse, plain};
use yew::prelude::*;

/// A formula up to this long is kept on one line.
const UNBROKEN: usize = 22;

pub fn rich(text: &str) -> Html {
    if !text.contains('$') {
        return text.to_owned().into();
    }
    let mut formulas = text
        .split('$')
        .skip(1)
        .step_by(2)
        .filter(|formula| !formula.is_empty());
    let piece = |piece: Piece| match piece {
        Piece::Math(inner) => {
            let is_short = formulas
                .next()
                .is_some_and(|formula| plain(formula).chars().count() <= UNBROKEN);
            html! { <span class={if is_short { "math short" } else { "math" }}>{ pieces(inner) }</span> }
        }
        other => pieces(vec![other]),
    };
    parse(text).into_iter().map(piece).collect()
}

fn pieces(list: Vec<Piece>) -> Html {
    let piece = |piece| match piece {
        Piece::Plain(text) | Piece::Name(text) => Html::from(text.to_owned()),
        Piece::Variable(text) => html! { <i>{ text.to_owned() }</i> },
        Piece::Below(inner) => html! { <sub>{ pieces(inner) }</sub> },
        Piece::Above(inner) => html! { <sup>{ pieces(inner) }</sup> },
        Piece::Math(inner) => pieces(inner),
    };
    list.into_iter().map(piece).collect()
}
