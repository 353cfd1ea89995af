//! Describes the exports, such as LaTeX or CSV, that the page offers with a result. Their content
//! is produced only on request.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// An export that the user can choose from the Export menu.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    /// The label in the menu.
    pub label: Cow<'static, str>,
    pub file_name: Cow<'static, str>,
    /// The title of the dialog that shows the text for copying. If this is `None`, the file is
    /// downloaded at once.
    pub dialog_title: Option<Cow<'static, str>>,
}

impl Export {
    /// The unabbreviated answer, in a notation that can be pasted back into an input field.
    pub const ANSWER: Self = Self::dialog("Answer as text", "answer.txt", "The answer in full");
    pub const LATEX: Self = Self::dialog("Copy as LaTeX", "working.tex", "LaTeX");
    /// A script that checks the answer in the computer algebra system GAP.
    pub const GAP: Self = Self::dialog("Check in GAP", "check.g", "GAP code");
    pub const SVG: Self = Self::download("Picture as SVG", "picture.svg");

    /// Describes an export whose text is shown in a dialog.
    pub const fn dialog(label: &'static str, file_name: &'static str, title: &'static str) -> Self {
        Self {
            label: Cow::Borrowed(label),
            file_name: Cow::Borrowed(file_name),
            dialog_title: Some(Cow::Borrowed(title)),
        }
    }

    /// Describes an export that is downloaded as a file.
    pub const fn download(label: &'static str, file_name: &'static str) -> Self {
        Self {
            label: Cow::Borrowed(label),
            file_name: Cow::Borrowed(file_name),
            dialog_title: None,
        }
    }
}
