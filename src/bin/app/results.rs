//! Renders a [`Screen`], which holds the results for the current input. It has an answer, some
//! blocks (paragraphs, tables and figures), and the steps of a worked solution.

use std::rc::Rc;

use abelia::document::{Link, Screen};
use abelia::url::Param;
use yew::prelude::*;

use crate::text::paragraph;
use crate::ui_context::UiContext;
use crate::{blocks, exports, player};

/// Renders the answer, or the question while the answer is hidden, with the Export menu beside it.
/// The `data-answer` attribute has the answer in machine-readable form. It is left out if the input
/// has changed since (that is, if `is_current` is false).
pub fn answer(ui: &UiContext, screen: &Screen, is_current: bool) -> Html {
    let inner = match (&screen.answer, &screen.question) {
        (Some(answer), _) => html! {
            <div data-answer={is_current.then(|| answer.data.clone())}>
                { paragraph("headline", &answer.headline) }
                <div class="facts">{ for answer.facts.iter().map(|fact| paragraph("fact", fact)) }</div>
            </div>
        },
        (None, Some(question)) => html! {
            <div>
                { paragraph("headline", question) }
                { ui.button(&Link::new("Show the answer", &[(Param::Reveal, "1")])) }
            </div>
        },
        (None, None) => Html::default(),
    };
    // Keep room for the answer, so that the steps do not move when it appears.
    let reserves_space = ui.url.has_hidden_answers() || ui.is_presenting();
    let class = if reserves_space && screen.steps.is_some() {
        "answer reserved"
    } else {
        "answer"
    };
    html! {
        <div class="answer-row">
            <div {class} aria-live="polite">{ inner }</div>
            { for exports::menu(ui, &screen.export_menu) }
        </div>
    }
}

#[derive(Properties)]
pub struct ResultsProps {
    pub ui: UiContext,
    pub screen: Rc<Screen>,
    /// Whether the step player is advancing through the steps by itself.
    pub is_playing: bool,
}

/// Screens are compared by pointer, which is much faster than by content.
impl PartialEq for ResultsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.screen, &other.screen)
            && self.ui == other.ui
            && self.is_playing == other.is_playing
    }
}

/// Renders everything except the answer. A keystroke updates the page twice: at once, and when the
/// new results arrive. Making this a separate component lets it skip the first update.
#[component]
pub fn Results(props: &ResultsProps) -> Html {
    let (ui, screen) = (&props.ui, &props.screen);
    html! {
        <>
            { blocks::render_blocks(ui, &screen.blocks) }
            if let Some(visible_steps) = &screen.steps {
                { player::player(ui, visible_steps, props.is_playing) }
            }
            { blocks::render_blocks(ui, &screen.blocks_after_steps) }
        </>
    }
}
