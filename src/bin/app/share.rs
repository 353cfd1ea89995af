//! The Share dialog: a link, code for a frame and for the element, and the single file.

use abelia::document::Key;
use abelia::session::sharing::{Site, shared};
use wasm_bindgen::closure::Closure;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::dialog::{Copyable, Modal};
use crate::shell::{ShellProps, button};

const IS_LOCAL: &str = "This copy of Abelia is on your own computer, so students cannot open a \
    link to it. Give the address where it is hosted, or hand out the single file.";
const NO_WEB_ADDRESS: &str =
    "This is not a web address. It should look like https://example.edu/abelia/.";
const NO_SINGLE_FILE: &str =
    "The single file could not be made, because inline.js or inline-more.js did not load.";

#[component]
pub fn Share(ShellProps { shell }: &ShellProps) -> Html {
    let hosted = use_state(String::new);
    let height = use_state(|| None::<u32>);
    let has_failed = use_state(|| false);
    let hides = use_state(|| shell.address.get(Key::ANSWER) == "hidden");
    let address = shared(&shell.address, *hides);
    let (own, named) = (Site::new(&shell.host.page()), Site::hosted(&hosted));
    let site = named.as_ref().unwrap_or(&own);

    let (host, measured) = (shell.host.clone(), height.setter());
    use_effect_with(shared(&shell.address, false), move |address| {
        let all_steps = format!("{}&embed=1&all=1", address.without(&[Key::ALL]));
        let on_height = Closure::once_into_js(move |height: u32| measured.set(Some(height)));
        host.measure(&all_steps, &on_height);
    });
    let set_hides = hides.setter();
    let onchange = move |event: Event| set_hides.set(input(&event).checked());
    let (host, preset, failed) = (shell.host.clone(), address.to_string(), has_failed.setter());
    let download = Callback::from(move |_| {
        let failed = failed.clone();
        host.download_single_file(&preset, &Closure::once_into_js(move || failed.set(true)));
    });
    let copyable = |label: &'static str, text: String, rows: u8| {
        html! { <Copyable shell={shell.clone()} {label} {text} {rows} /> }
    };
    html! {
        <Modal shell={shell.clone()} title="Share or embed">
            if own.is_local() {
                { hosting(&hosted, named.is_some()) }
            }
            <div class="bar tabs">
                <label class="check">
                    <input type="checkbox" checked={*hides} {onchange} />
                    { "Hold the answer back until the last step" }
                </label>
                { button("Download as a single file", "", download) }
            </div>
            if *has_failed {
                <p class="fault" role="alert">{ NO_SINGLE_FILE }</p>
            }
            { copyable("Link", site.link(&address), 2) }
            if let Some(height) = *height {
                { copyable("Iframe code", site.iframe(&address, height), 3) }
                { copyable("Element code", site.element(&address), 3) }
                <b>{ "Preview" }</b>
                <iframe
                    title="Preview of the embed"
                    src={own.embed_link(&address)}
                    height={height.to_string()}
                />
            } else {
                <progress aria-label="Measuring the embed" />
            }
        </Modal>
    }
}

/// The field for the address at which students find the site.
fn hosting(hosted: &UseStateHandle<String>, is_sound: bool) -> Html {
    let (value, set_hosted) = (hosted.to_string(), hosted.setter());
    let oninput = move |event: InputEvent| set_hosted.set(input(&event).value());
    html! {
        <div class="remark stack">
            <p>{ IS_LOCAL }</p>
            <label>
                { "Hosted address" }
                <input type="url" placeholder="https://example.edu/abelia/" {value} {oninput} />
            </label>
            if !is_sound && !hosted.trim().is_empty() {
                <p class="fault" role="alert">{ NO_WEB_ADDRESS }</p>
            }
        </div>
    }
}

fn input(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}
