//! The Share dialog. It offers a link, and embed code for an iframe or for the custom HTML element
//! `<abelia-playground>`. It also offers two downloads: the single file (the whole site in one HTML
//! file), and a SCORM package (a zip file that course systems such as Moodle can import).

use abelia::session::Storage;
use abelia::session::sharing::{EmbedHeights, Site, url_for_scorm_package, url_for_sharing};
use abelia::url::{Param, UrlState};
use wasm_bindgen::closure::Closure;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::dialog::{CopyableText, Modal};
use crate::storage::BrowserStorage;
use crate::ui_context::{UiProps, button};

const HOSTED_STORAGE_KEY: &str = "hosted";
const CUSTOM_ELEMENT_NOTE: &str = "The element needs a page that may run scripts. If your course \
    system removes scripts, use the iframe code.";
const ANSWER_KEY_NOTE: &str = "An answer key cannot be kept secret in a browser. Leaving it out \
    removes its buttons, but a student can still edit the link or type a problem into Abelia.";
const NO_CUSTOM_ELEMENT_NOTE: &str = "There is no element code for the single file. The element \
    needs the whole site, hosted.";
const INPUT_TOO_LONG_ERROR: &str = "This input is too long for a link or a frame, which browsers \
    would refuse. Use the single file.";
const LOCAL_SITE_NOTE: &str = "This copy of Abelia is on your own computer, so students cannot \
    open a link to it. Give the address where it is hosted, or hand out the single file.";
const INVALID_URL_ERROR: &str =
    "This is not a web address. It should look like https://example.edu/abelia/.";
const PACKAGE_NOTE: &str = "For Moodle or Canvas. Marks are computed in the student’s browser, \
    so they suit practice and not exams.";
const SINGLE_FILE_ERROR: &str =
    "The single file could not be made, because inline.js or inline-more.js did not load.";

#[component]
pub fn Share(UiProps { ui }: &UiProps) -> Html {
    let hosted_url = use_state(|| BrowserStorage::Local.get(HOSTED_STORAGE_KEY));
    let embed_heights = use_state(|| None::<EmbedHeights>);
    let has_download_failed = use_state(|| false);
    // `Param::Sheet` is set while a problem sheet is shown.
    let is_problem_sheet = ui.url.has(Param::Sheet);
    let hides_answer = use_state(|| ui.url.has_hidden_answers() || is_problem_sheet);
    let url = url_for_sharing(&ui.url, *hides_answer);
    // `ui.host` gives access to the browser, and is unrelated to where the site is hosted.
    let page_url = ui.host.page();
    let (current_site, hosted_site) = (Site::new(&page_url), Site::parse(&hosted_url));
    let hosted_site = hosted_site.filter(|_| current_site.is_local());
    let site = hosted_site.as_ref().unwrap_or(&current_site);
    let is_single_file =
        site.is_single_file() || (hosted_site.is_none() && ui.host.is_single_file());

    let (host, set_heights) = (ui.host.clone(), embed_heights.setter());
    // The checkbox causes a new measurement only on a problem sheet, which is shorter without its
    // answer key. Elsewhere a hidden answer keeps its space, so the height does not change.
    let measured_url = url_for_sharing(&ui.url, *hides_answer && is_problem_sheet);
    use_effect_with(measured_url, move |url| {
        // `Param::All` shows all the steps of a solution at once.
        let all_steps_url = format!("{}&embed=1&all=1", url.without(&[Param::All]));
        // There is one height for each range of window widths.
        let on_heights = Closure::once_into_js(move |heights: Vec<u32>| {
            set_heights.set(heights.try_into().ok().map(EmbedHeights))
        });
        host.measure(&all_steps_url, &on_heights);
    });
    let set_hides_answer = hides_answer.setter();
    let onchange = move |event: Event| set_hides_answer.set(target_input(&event).checked());
    let download = |label, initial_url: &UrlState, is_package: bool| {
        let (host, initial_url, set_failed) = (
            ui.host.clone(),
            initial_url.clone(),
            has_download_failed.setter(),
        );
        let onclick = Callback::from(move |_| {
            let set_failed = set_failed.clone();
            let (text, on_failure) = (
                initial_url.to_string(),
                Closure::once_into_js(move || set_failed.set(true)),
            );
            match is_package {
                true => {
                    host.download_package(&text, initial_url.get(Param::ListTitle), &on_failure)
                }
                false => host.download_single_file(&text, &on_failure),
            }
        });
        button(label, "", onclick)
    };
    // Only a problem sheet can be packaged, so this is `None` for anything else.
    let package_url = url_for_scorm_package(&ui.url);
    let checkbox_label = match package_url {
        Some(_) => "Leave out the answer key",
        None => "Hold the answer back until the last step",
    };
    let copyable = |label: &'static str, text: String, rows: u8| {
        html! { <CopyableText ui={ui.clone()} {label} {text} {rows} /> }
    };
    html! {
        <Modal ui={ui.clone()} title="Share or embed">
            if current_site.is_local() {
                { hosted_url_field(&hosted_url, hosted_site.is_some()) }
            }
            <div class="bar space-between">
                if !ui.url.is_sheet_for_students() {
                    <label class="checkbox">
                        <input type="checkbox" checked={*hides_answer} {onchange} />
                        { checkbox_label }
                    </label>
                }
                { download("Download as a single file", &url, false) }
            </div>
            if let Some(package_url) = &package_url {
                if !ui.url.is_sheet_for_students() {
                    <p class="note">{ ANSWER_KEY_NOTE }</p>
                }
                <div class="bar package">
                    { download("Download as a SCORM package", package_url, true) }
                    <p class="note">{ PACKAGE_NOTE }</p>
                </div>
            }
            if *has_download_failed {
                <p class="error" role="alert">{ SINGLE_FILE_ERROR }</p>
            }
            if !url.fits_in_a_link() {
                <p class="error" role="alert">{ INPUT_TOO_LONG_ERROR }</p>
            }
            { copyable("Link", site.link(&url), 2) }
            if let Some(heights) = *embed_heights {
                { copyable("Iframe code", site.iframe(&url, heights), 3) }
                if is_single_file {
                    <p class="note">{ NO_CUSTOM_ELEMENT_NOTE }</p>
                } else {
                    { copyable("Element code", site.custom_element_html(&url), 4) }
                    <p class="note">{ CUSTOM_ELEMENT_NOTE }</p>
                }
                <b>{ "Preview" }</b>
                <iframe
                    title="Preview of the embed"
                    src={current_site.embed_link(&url)}
                    height={heights.desktop().to_string()}
                />
            } else {
                <progress aria-label="Measuring the embed" />
            }
        </Modal>
    }
}

/// Renders the field for the URL at which students can reach the site.
fn hosted_url_field(hosted_url: &UseStateHandle<String>, is_valid: bool) -> Html {
    let (value, set_hosted) = (hosted_url.to_string(), hosted_url.setter());
    let oninput = move |event: InputEvent| {
        let text = target_input(&event).value();
        BrowserStorage::Local.set(HOSTED_STORAGE_KEY, &text);
        set_hosted.set(text);
    };
    html! {
        <div class="notice stack">
            <p>{ LOCAL_SITE_NOTE }</p>
            <label>
                { "Hosted address" }
                <input
                    type="url"
                    placeholder="https://example.edu/abelia/"
                    autocapitalize="off"
                    autocorrect="off"
                    {value}
                    {oninput}
                />
            </label>
            if !is_valid && !hosted_url.trim().is_empty() {
                <p class="error" role="alert">{ INVALID_URL_ERROR }</p>
            }
        </div>
    }
}

fn target_input(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}
