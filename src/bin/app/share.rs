//! The Share dialog: a link, code for a frame and for the element, and the single file.

use abelia::api::Key;
use abelia::api::sharing::{Site, shared};
use wasm_bindgen::closure::Closure;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::dialog::{Copyable, Modal};
use crate::shell::{ShellProps, button};

#[component]
pub fn Share(ShellProps { shell }: &ShellProps) -> Html {
    let (hosted, height, has_failed) = (
        use_state(String::new),
        use_state(|| None::<u32>),
        use_state(|| false),
    );
    let hides = use_state(|| shell.address.get(Key::Answer) == "hidden");
    let address = shared(&shell.address, *hides);
    let own = Site::new(&shell.host.page());
    let named = Site::hosted(&hosted);
    let site = named.as_ref().unwrap_or(&own);

    let (host, measured) = (shell.host.clone(), height.setter());
    use_effect_with(shared(&shell.address, false), move |address| {
        host.measure(
            &format!("{}&embed=1&all=1", address.without(&[Key::All])),
            &Closure::once_into_js(move |height: u32| measured.set(Some(height))),
        );
    });
    let input = |event: &Event| event.target_unchecked_into::<HtmlInputElement>();
    let (set_hosted, set_hides) = (hosted.setter(), hides.setter());
    let (host, preset, failed) = (shell.host.clone(), address.to_string(), has_failed.setter());
    let download = Callback::from(move |_| {
        let failed = failed.clone();
        host.download_single_file(&preset, &Closure::once_into_js(move || failed.set(true)));
    });
    let copyable = |label: &'static str, text: String, rows: u8| html! { <Copyable shell={shell.clone()} {label} {text} {rows} /> };
    html! {
        <Modal shell={shell.clone()} title="Share or embed">
            if own.is_local() {
                <div class="remark stack">
                    <p>{ "This copy of Abelia is on your own computer, so students cannot open a link to it. Give the address where it is hosted, or hand out the single file." }</p>
                    <label>
                        { "Hosted address" }
                        <input type="url" placeholder="https://example.edu/abelia/" value={(*hosted).clone()} oninput={move |event: InputEvent| set_hosted.set(input(&event).value())} />
                    </label>
                    if named.is_none() && !hosted.trim().is_empty() {
                        <p class="fault" role="alert">{ "This is not a web address. It should look like https://example.edu/abelia/." }</p>
                    }
                </div>
            }
            <div class="bar tabs">
                <label class="check">
                    <input type="checkbox" checked={*hides} onchange={move |event: Event| set_hides.set(input(&event).checked())} />
                    { "Hold the answer back until the last step" }
                </label>
                { button("Download as a single file", "", download) }
            </div>
            if *has_failed {
                <p class="fault" role="alert">{ "The single file could not be made, because inline.js did not load." }</p>
            }
            { copyable("Link", site.link(&address), 2) }
            if let Some(height) = *height {
                { copyable("Iframe code", site.iframe(&address, height), 3) }
                { copyable("Element code", site.element(&address), 3) }
                <b>{ "Preview" }</b>
                <iframe title="Preview of the embed" src={own.embed_link(&address)} height={height.to_string()} />
            } else {
                <progress aria-label="Measuring the embed" />
            }
        </Modal>
    }
}
