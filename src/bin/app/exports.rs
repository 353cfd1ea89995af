//! The export buttons, and the dialog that shows exported text.

use abelia::api::model::Format;
use abelia::api::{Key, Link, Screen, View};
use yew::prelude::*;

use crate::dialog::{Copyable, Modal};
use crate::playground::Message;
use crate::shell::{self, Shell};

/// The label of a format's button, its file's name, and what the text is called.
pub fn names(format: Format) -> (&'static str, &'static str, &'static str) {
    match format {
        Format::Answer => ("Answer as text", "answer.txt", "The answer in full"),
        Format::Latex => ("Copy as LaTeX", "working.tex", "LaTeX"),
        Format::Gap => ("Check in GAP", "check.g", "GAP code"),
        Format::Svg => ("Picture as SVG", "picture.svg", "SVG"),
        Format::OrbitsCsv => ("Orbits as CSV", "orbits.csv", "CSV"),
        Format::OrdersCsv => ("Orders as CSV", "orders.csv", "CSV"),
        Format::Problems => ("Problems as LaTeX", "problems.tex", "LaTeX"),
        Format::AnswerKey => ("Answer key as LaTeX", "answer-key.tex", "LaTeX"),
    }
}

/// Whether a format is saved at once. The others are shown, to be copied.
pub fn is_download(format: Format) -> bool {
    matches!(format, Format::Svg | Format::OrbitsCsv | Format::OrdersCsv)
}

pub fn button(shell: &Shell, format: Format) -> Html {
    shell::button(
        names(format).0,
        "quiet",
        shell.on(move || Message::Export(format)),
    )
}

pub fn print(shell: &Shell) -> Html {
    html! { <div class="bar exports">{ print_button(shell) }</div> }
}

fn print_button(shell: &Shell) -> Html {
    let host = shell.host.clone();
    shell::button("Print", "quiet", Callback::from(move |_| host.print()))
}

/// What can be done with the answer on the screen.
pub fn row(shell: &Shell, screen: &Screen) -> Html {
    let Some(answer) = screen
        .answer
        .as_ref()
        .filter(|_| !shell.is_embed() && !shell.address.has(Key::Present))
    else {
        return Html::default();
    };
    let view = shell.address.view();
    let has_picture = screen.working.as_ref().is_some_and(|shown| {
        shown
            .tabs
            .iter()
            .any(|tab| tab.is_current && tab.changes[0].1 == "erasing")
    });
    let formats = [
        (Format::Latex, view == View::Orbits),
        (Format::Gap, true),
        (Format::Svg, has_picture),
        (Format::Answer, answer.data != "false"),
    ];
    let kind = match view {
        View::Compare => "verdict",
        View::Orbits => "orbits",
        _ => "erasing",
    };
    html! {
        <div class="bar exports">
            { for formats.into_iter().filter(|format| format.1).map(|format| button(shell, format.0)) }
            { print_button(shell) }
            { shell.link(&Link::new("Set as homework", &[(Key::View, "practice"), (Key::Kind, kind), (Key::Method, "")])) }
        </div>
    }
}

pub fn dialog(shell: &Shell, format: Format, text: &Result<String, String>) -> Html {
    let (_, file, label) = names(format);
    let inner = match text {
        Ok(text) => {
            let (host, saved) = (shell.host.clone(), text.clone());
            let download = shell::button(
                "Download",
                "",
                Callback::from(move |_| host.download(file, &saved)),
            );
            html! { <><Copyable shell={shell.clone()} {label} text={text.clone()} rows=14 /><div class="bar">{ download }</div></> }
        }
        Err(why) => html! { <p class="fault" role="alert">{ why }</p> },
    };
    html! { <Modal shell={shell.clone()} title="Export">{ inner }</Modal> }
}
