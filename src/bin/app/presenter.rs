//! The bar that replaces the header in presenter mode, which shows a lecturer's saved examples as
//! slides. It has the buttons that move between slides, and the slide's title and caption.

use abelia::document::Link;
use abelia::session::SlideAction;
use abelia::url::Param;
use yew::prelude::*;

use crate::ui_context::{UiContext, button};

/// Renders the bar. A slide that is too tall for the window is shown one screenful at a time, and
/// `last_screen_index` is the index of its last screenful.
pub fn bar(ui: &UiContext, last_screen_index: usize) -> Html {
    let (url, slides) = (&ui.url, ui.url.slides());
    // The parameter `present` holds the number of the current slide.
    let index = url
        .value_as_index(Param::Present)
        .unwrap_or(0)
        .min(slides.len() - 1);
    let screen_number = url.screen_index(last_screen_index) + 1;
    let screen_label = (last_screen_index > 0)
        .then(|| format!("Screen {screen_number} of {}", last_screen_index + 1));
    let next_screen = (screen_number % (last_screen_index + 1) + 1).to_string();
    let screen_link = screen_label.map(|label| Link::new(label, &[(Param::Screen, &next_screen)]));
    let slide_button =
        |label, action| button(label, "subtle", ui.listener_for_slide_action(action));
    let caption = slides[index].get(Param::Line);
    html! {
        <header>
            <h1>{ format!("Example {} of {}", index + 1, slides.len()) }</h1>
            <div class="bar">
                { for screen_link.map(|link| ui.button(&link)) }
                { slide_button("Previous example", SlideAction::Present(index.saturating_sub(1))) }
                { slide_button("Next example", SlideAction::Present(index + 1)) }
                { slide_button("Stop presenting", SlideAction::Stop) }
            </div>
            if slides[index].has(Param::Title) {
                <h2>{ slides[index].get(Param::Title) }</h2>
            }
            <p>{ caption }</p>
        </header>
    }
}
