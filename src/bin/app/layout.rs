//! The parts of the page that surround the current tool, or *view*: the header, the footer and the
//! open dialog. An *embed* is the app shown inside another page, and has no header or footer.

use abelia::document::{Link, Screen};
use abelia::session::{Action, SlideAction, State};
use abelia::url::{NavLinkLocation, Param, SheetPage, View};
use yew::prelude::*;

use crate::definitions::WithDefinitions;
use crate::menu::Menu;
use crate::message::{Dialog, Message};
use crate::share::Share;
use crate::ui_context::{UiContext, button};
use crate::{exports, fields, presenter, slide_list};

/// Each theme's button label, and the value that selects it in the URL parameter `theme`.
const THEMES: [(&str, &str); 3] = [("Auto", ""), ("Light", "light"), ("Dark", "dark")];

/// The parameters that the header depends on.
const HEADER_PARAMS: [Param; 5] = [
    Param::View,
    Param::Theme,
    Param::Q,
    Param::Sheet,
    Param::Answer,
];

/// The label and the file of each sample page that the footer links to.
const SAMPLES: [(&str, &str); 2] = [
    ("A sample lesson", "lesson.html"),
    ("A unit of three lectures", "unit.html"),
];

/// Renders the whole page around `body`. `screen` holds the latest results, if there are any.
pub fn page(
    ui: &UiContext,
    body: Html,
    screen: Option<&Screen>,
    theme: &str,
    dialog: Option<Html>,
) -> Html {
    let extra_screenfuls = screen.map_or(0, |screen| screen.extra_screenfuls);
    let homework_link = screen.and_then(|screen| screen.homework_link.clone());
    // The header and the footer get only some parameters, so that typing does not redraw them.
    let footer_ui = ui.with_only_params(&[Param::View, Param::Embed, Param::Theme, Param::Present]);
    let mut themes = THEMES.iter().map(|(_, name)| *name);
    let theme = themes.find(|name| *name == theme).unwrap_or_default();
    let class = classes!(
        "abelia",
        ui.url.view().name(),
        theme,
        ui.is_embed().then_some("embed"),
        ui.is_presenting().then_some("presenting"),
    );
    html! {
        <div {class}>
            if ui.is_presenting() {
                { presenter::bar(ui, extra_screenfuls) }
            } else if !ui.is_embed() {
                <Header ui={ui.with_only_params(&HEADER_PARAMS)} {homework_link} />
            }
            { main_region(ui, body) }
            if !ui.is_presenting() && !ui.is_embed() {
                <Footer ui={footer_ui} {theme} />
            }
            { dialog.unwrap_or_default() }
        </div>
    }
}

pub fn dialog(ui: &UiContext, dialog: &Dialog, state: &State) -> Html {
    match dialog {
        Dialog::Share => html! { <Share ui={ui.clone()} /> },
        Dialog::Slides => slide_list::dialog(ui, state.removed_slides.last()),
        Dialog::Export(export, text) => exports::dialog(ui, export, text),
    }
}

fn view_links(ui: &UiContext, nav_position: NavLinkLocation) -> Html {
    let views = View::ALL.iter().copied();
    views
        .filter(|view| view.nav_position() == nav_position)
        .map(|view| ui.link(&view.link().current_if(view == ui.url.view())))
        .collect()
}

/// Renders the header's input field for questions in English. A click on it opens the Ask view,
/// which shows what can be asked.
fn question_box(ui: &UiContext) -> Html {
    let onclick = ui.listener_for_action(Action::FollowLink(View::Ask.link().changes));
    fields::textarea(ui, &View::Ask.fields()[0], false, Some(onclick))
}

#[derive(Properties, PartialEq)]
struct HeaderProps {
    ui: UiContext,
    homework_link: Option<Link>,
}

#[component]
fn Header(HeaderProps { ui, homework_link }: &HeaderProps) -> Html {
    let open =
        |dialog: Dialog| ui.listener_for_message(move || Message::SetDialog(Some(dialog.clone())));
    let open_sheet = ui.listener_for_slide_action(SlideAction::OpenAsSheet(SheetPage::Problems));
    html! {
        <header>
            <h1>{ "Abelia" }</h1>
            { question_box(ui) }
            <nav aria-label="Views">{ view_links(ui, NavLinkLocation::Header) }</nav>
            <div class="bar">
                if !ui.url.is_sheet_for_students() {
                    <Menu label="Teach">
                        { button("Present slides", "", open(Dialog::Slides)) }
                        { button("Make a problem sheet", "", open_sheet) }
                        { for homework_link.iter().map(|link| ui.button(link)) }
                    </Menu>
                }
                { button("Share or embed", "", open(Dialog::Share)) }
            </div>
        </header>
    }
}

/// Wraps the body in `<main>`. Inside another page it uses a `<div>`, because that page already has
/// a `<main>`.
fn main_region(ui: &UiContext, body: Html) -> Html {
    let is_whole_document = ui.host.is_page();
    html! {
        <@{if is_whole_document { "main" } else { "div" }} class="main">
            if is_whole_document && ui.is_embed() {
                <h1 class="visually-hidden">{ "Abelia" }</h1>
            }
            { for slide_list::editing_bar(ui) }
            <WithDefinitions ui={ui.clone()}>{ body }</WithDefinitions>
            if ui.is_embed() && !ui.is_presenting() {
                { embed_bar(ui) }
            }
        </@>
    }
}

/// Renders the buttons at the bottom of an embed.
fn embed_bar(ui: &UiContext) -> Html {
    let standalone_url = ui.url.without(&[Param::Embed]);
    let present_action = if ui.url.has(Param::Paused) {
        SlideAction::Resume
    } else {
        SlideAction::Present(0)
    };
    let standalone_page_url = ui.host.page();
    let href = format!("{standalone_page_url}#{standalone_url}");
    html! {
        <div class="bar embed-bar">
            { button("Reset", "", ui.listener_for_action(Action::Reset)) }
            if ui.url.has(Param::Slide) && !ui.url.has(Param::Sheet) {
                { button("Present", "", ui.listener_for_slide_action(present_action)) }
            }
            <a {href} target="_blank" rel="noopener">{ "Open in Abelia" }</a>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct FooterProps {
    ui: UiContext,
    theme: &'static str,
}

#[component]
fn Footer(FooterProps { ui, theme }: &FooterProps) -> Html {
    let themes = THEMES.map(|(label, name)| {
        let (onclick, pressed) = (
            ui.listener_for_message(move || Message::Theme(name)),
            name == *theme,
        );
        html! {
            <button type="button" {onclick} aria-pressed={pressed.to_string()}>{ label }</button>
        }
    });
    let samples = SAMPLES.into_iter().filter_map(|(label, file)| {
        let site_folder_url = ui.host.folder()?;
        let href = site_folder_url + file;
        Some(html! { <a {href}>{ label }</a> })
    });
    html! {
        <footer>
            <div class="bar">
                { view_links(ui, NavLinkLocation::Footer) }
                { for samples }
                <div role="group" aria-label="Theme" class="choices">{ for themes }</div>
            </div>
        </footer>
    }
}
