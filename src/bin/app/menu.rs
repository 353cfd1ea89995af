//! A button that opens a short list of other buttons, such as the Export menu.

use gloo::events::EventListener;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: &'static str,
    /// The buttons in the menu.
    pub children: Html,
}

/// The menu closes when an item is chosen, on Escape, and when the user clicks or tabs elsewhere.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let (container, opener) = (use_node_ref(), use_node_ref());
    let is_open = use_state_eq(|| false);

    let (container_node, set_open) = (container.clone(), is_open.setter());
    use_effect_with(*is_open, move |&is_open| {
        let close_if_outside = move |event: &Event| {
            // In the custom element, the menu is inside a shadow root. From the window, only the
            // event's composed path reveals what was clicked there.
            let path = event.composed_path();
            if container_node
                .get()
                .is_some_and(|menu| !path.includes(&menu, 0))
            {
                set_open.set(false);
            }
        };
        let listeners = web_sys::window().filter(|_| is_open).map(|window| {
            ["pointerdown", "keyup"]
                .map(|name| EventListener::new(&window, name, close_if_outside.clone()))
        });
        || drop(listeners)
    });

    // The focused item is about to disappear, so the focus returns to the menu's own button.
    let (opener_node, set_open) = (opener.clone(), is_open.setter());
    let close = Callback::from(move |()| {
        set_open.set(false);
        _ = opener_node
            .cast::<HtmlElement>()
            .map(|opener| opener.focus());
    });
    let on_item_click = close.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close.emit(());
        }
    };
    let (is_expanded, set_open) = (*is_open, is_open.setter());
    html! {
        <div class="menu" ref={container} {onkeydown}>
            <button
                type="button"
                ref={opener}
                aria-expanded={is_expanded.to_string()}
                onclick={move |_| set_open.set(!is_expanded)}
            >
                { props.label }
            </button>
            <div class="menu-items" hidden={!is_expanded} onclick={on_item_click}>
                { props.children.clone() }
            </div>
        </div>
    }
}
