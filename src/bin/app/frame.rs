//! What surrounds every view: the header, the answer and the footer.

use abelia::api::{Action, Key, Link, Screen, View};
use yew::prelude::*;

use crate::about;
use crate::blocks::paragraph;
use crate::playground::{Dialog, Message};
use crate::shell::{Shell, ShellProps, button};

fn view_link(shell: &Shell, view: View) -> Html {
    shell.link(
        &Link::new(view.title(), &[(Key::View, view.name())]).current(view == shell.address.view()),
    )
}

#[component]
pub fn Header(ShellProps { shell }: &ShellProps) -> Html {
    if shell.is_embed() {
        return Html::default();
    }
    html! {
        <header>
            <h1>{ "Abelia" }</h1>
            <nav aria-label="Views">{ for View::ALL.into_iter().filter(|view| *view != View::Speed).map(|view| view_link(shell, view)) }</nav>
            <div class="bar">
                if !shell.address.view().fields().is_empty() {
                    { button("Present", "quiet", shell.on(|| Message::Open(Some(Dialog::Slides)))) }
                }
                { button("Share or embed", "", shell.on(|| Message::Open(Some(Dialog::Share)))) }
            </div>
        </header>
    }
}

/// Inside another page, the playground is no landmark of its own.
pub fn main(shell: &Shell, body: Html) -> Html {
    let is_page = shell.host.is_page();
    html! {
        <@{if is_page { "main" } else { "div" }} class="main">
            if is_page && shell.is_embed() {
                <h1 class="unseen">{ "Abelia" }</h1>
            }
            { body }
            if shell.is_embed() {
                <div class="bar embed-bar">
                    { button("Reset", "", shell.act(Action::Reset)) }
                    <a href={format!("{}#{}", shell.host.page(), shell.address.without(&[Key::Embed]))} target="_blank" rel="noopener">{ "Open in Abelia" }</a>
                </div>
            }
        </@>
    }
}

pub fn answer(shell: &Shell, screen: &Screen, is_current: bool) -> Html {
    let inner = match (&screen.answer, &screen.withheld) {
        (Some(answer), _) => html! {
            <div data-answer={is_current.then(|| answer.data.clone())}>
                { paragraph("headline", &answer.headline) }
                { for answer.facts.iter().map(|fact| paragraph("fact", fact)) }
            </div>
        },
        (None, Some(question)) => {
            html! { <div>{ paragraph("headline", question) }{ shell.button(&Link::new("Show the answer", &[(Key::Reveal, "1")])) }</div> }
        }
        (None, None) => Html::default(),
    };
    html! { <div class="answer" aria-live="polite">{ inner }</div> }
}

#[component]
pub fn Footer(ShellProps { shell }: &ShellProps) -> Html {
    if shell.is_embed() || shell.address.has(Key::Present) {
        return Html::default();
    }
    let themes = [("Auto", ""), ("Light", "light"), ("Dark", "dark")];
    let themes = themes.map(|(label, theme)| {
        Link::new(label, &[(Key::Theme, theme)]).current(theme == shell.address.get(Key::Theme))
    });
    html! {
        <footer>
            <about::About />
            <div class="bar">
                { view_link(shell, View::Speed) }
                if let Some(lesson) = shell.host.lesson() {
                    <a href={lesson}>{ "A sample lesson" }</a>
                }
                <div role="group" aria-label="Theme">{ shell.choices(&themes) }</div>
            </div>
        </footer>
    }
}
