//! Shows the definition of a term of the glossary when its link is hovered over, focused or tapped.
//!
//! The links are rendered by `text.rs`, anywhere in the page. Their events bubble up to the one
//! component here, which draws the definition outside the card or table that would clip it.

use abelia::document::glossary::{self, Entry};
use abelia::document::template::fill_text;
use abelia::session::Action;
use abelia::url::UrlState;
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::message::Message;
use crate::text::typeset;
use crate::ui_context::UiContext;

const DEFINITION_ID: &str = "definition";

#[derive(Properties, PartialEq)]
pub struct DefinitionsProps {
    pub ui: UiContext,
    pub children: Html,
}

pub struct WithDefinitions {
    /// The link whose definition is shown.
    term: Option<Element>,
    /// Whether the latest input was a touch, which cannot hover.
    is_touching: bool,
    popup: NodeRef,
    _key_listener: Option<EventListener>,
}

pub enum TermEvent {
    PointerOver { target: Element, is_touch: bool },
    Focus(Element),
    Click(Element),
    Hide,
}

impl Component for WithDefinitions {
    type Message = TermEvent;
    type Properties = DefinitionsProps;

    fn create(context: &Context<Self>) -> Self {
        let hide = context.link().callback(|()| TermEvent::Hide);
        let on_key = move |event: &Event| {
            if event.unchecked_ref::<KeyboardEvent>().key() == "Escape" {
                hide.emit(());
            }
        };
        Self {
            term: None,
            is_touching: false,
            popup: NodeRef::default(),
            _key_listener: web_sys::window()
                .map(|window| EventListener::new(&window, "keydown", on_key)),
        }
    }

    fn update(&mut self, context: &Context<Self>, event: TermEvent) -> bool {
        let term = match event {
            TermEvent::PointerOver { target, is_touch } => {
                self.is_touching = is_touch;
                if is_touch {
                    return false;
                }
                self.term_to_show(&target)
            }
            TermEvent::Focus(target) => self.term_to_show(&target),
            TermEvent::Click(target) => self.click(&context.props().ui, &target),
            TermEvent::Hide => None,
        };
        let has_changed = term != self.term;
        self.show(term);
        has_changed
    }

    /// Hides the popup when the URL changes, because the text with the term may be replaced.
    fn changed(&mut self, context: &Context<Self>, old: &DefinitionsProps) -> bool {
        if context.props().ui.url != old.ui.url {
            self.show(None);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (link, ui) = (context.link(), &context.props().ui);
        let is_touch = |event: &PointerEvent| event.pointer_type() == "touch";
        let onpointerover = link.callback(move |event: PointerEvent| TermEvent::PointerOver {
            target: event.target_unchecked_into(),
            is_touch: is_touch(&event),
        });
        let onpointerleave =
            link.batch_callback(move |event| (!is_touch(&event)).then_some(TermEvent::Hide));
        let onfocusin =
            link.callback(|event: FocusEvent| TermEvent::Focus(event.target_unchecked_into()));
        // The focus may move to the header or the footer, whose events do not reach this wrapper.
        let onfocusout = link.batch_callback(|event: FocusEvent| {
            Some(TermEvent::Focus(event.related_target()?.unchecked_into()))
        });
        let onclick = link.batch_callback(|event: MouseEvent| {
            // With one of these keys, the browser opens the link in a new tab or window.
            (!event.ctrl_key() && !event.meta_key() && !event.shift_key()).then_some(())?;
            let target: Element = event.target_unchecked_into();
            if closest(&target, ".term").is_some() {
                event.prevent_default();
            }
            Some(TermEvent::Click(target))
        });
        html! {
            <div class="with-definitions" {onpointerover} {onpointerleave} {onfocusin} {onfocusout} {onclick}>
                { context.props().children.clone() }
                if let Some(entry) = self.term.as_ref().and_then(entry_of) {
                    <aside ref={&self.popup} class="definition" aria-label="Definition">
                        <b>{ entry.term }</b>
                        <p id={DEFINITION_ID}>{ typeset(&fill_text(entry.definition, &[])) }</p>
                        { help_link(ui, entry) }
                    </aside>
                }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.position_popup();
    }
}

impl WithDefinitions {
    /// Changes the term, and tells screen readers that the popup describes it.
    fn show(&mut self, term: Option<Element>) {
        if let Some(previous) = std::mem::replace(&mut self.term, term) {
            _ = previous.remove_attribute("aria-describedby");
        }
        if let Some(term) = &self.term {
            _ = term.set_attribute("aria-describedby", DEFINITION_ID);
        }
    }

    /// Returns the term that an event's target is in. A target in the popup keeps the current term.
    fn term_to_show(&self, target: &Element) -> Option<Element> {
        match closest(target, ".definition") {
            Some(_) => self.term.clone(),
            None => closest(target, ".term"),
        }
    }

    /// A click on a term opens Help. A tap only shows the definition, which has its own link to
    /// Help. When Abelia is embedded in another site, a click acts like a tap, so that the reader
    /// does not lose the embedded example.
    fn click(&self, ui: &UiContext, target: &Element) -> Option<Element> {
        match closest(target, ".term").as_ref().and_then(entry_of) {
            Some(entry) if !self.is_touching && !ui.is_embed() => {
                ui.send
                    .emit(Message::Action(Action::FollowLink(entry.link().changes)));
                None
            }
            _ => self.term_to_show(target),
        }
    }

    /// Puts the popup under its term, or above it if only that fits in the window.
    fn position_popup(&self) -> Option<()> {
        let (term, popup) = (self.term.as_ref()?, self.popup.cast::<HtmlElement>()?);
        let anchor = term.get_bounding_client_rect();
        let page = popup.offset_parent()?.get_bounding_client_rect();
        let height = f64::from(popup.offset_height());
        let window_height = web_sys::window()?.inner_height().ok()?.as_f64()?;
        let goes_above = anchor.bottom() + height > window_height.min(page.bottom())
            && anchor.top() - height > page.top().max(0.0);
        let top = if goes_above {
            anchor.top() - height
        } else {
            anchor.bottom()
        };
        let set = |name, pixels: f64| {
            popup
                .style()
                .set_property(name, &format!("{}px", pixels as i32))
        };
        // The style sheet clamps `--left`, so that the popup stays inside the page.
        set("--left", anchor.left() - page.left()).ok()?;
        set("top", top - page.top()).ok()
    }
}

fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

fn entry_of(term: &Element) -> Option<&'static Entry> {
    glossary::find(&term.get_attribute("data-term")?)
}

fn help_link(ui: &UiContext, entry: &Entry) -> Html {
    let link = entry.link();
    if !ui.is_embed() {
        return ui.link(&link);
    }
    let href = format!(
        "{}#{}",
        ui.host.page(),
        UrlState::default().follow(&link.changes)
    );
    html! { <a {href} target="_blank" rel="noopener">{ link.label.to_plain_text() }</a> }
}
