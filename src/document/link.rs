//! Links and buttons. A link is a label together with changes to the parameters of the page's URL.

use serde::{Deserialize, Serialize};

use super::text::Text;
use crate::url::{Param, UrlState};

/// New values for some URL parameters. An empty value removes its parameter.
pub type ParamChanges = Vec<(Param, String)>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub label: Text,
    /// If there are no changes, the link is shown but disabled.
    pub changes: ParamChanges,
    /// Whether the link is the selected one in a set of options.
    pub is_current: bool,
}

impl Link {
    pub fn new(label: impl Into<Text>, changes: &[(Param, &str)]) -> Self {
        Self {
            label: label.into(),
            changes: changes
                .iter()
                .map(|&(param, value)| (param, value.into()))
                .collect(),
            is_current: false,
        }
    }

    /// Returns a link to the view, tab and inputs in `url`. It clears the fields that `url` omits.
    pub fn to_example(label: &str, url: &str) -> Self {
        let example = UrlState::parse(url);
        let params = [Param::View, Param::Method]
            .into_iter()
            .chain(Param::USER_INPUTS);
        let changes: Vec<_> = params.map(|param| (param, example.get(param))).collect();
        Self::new(label, &changes)
    }

    pub fn current_if(self, is_current: bool) -> Self {
        Self { is_current, ..self }
    }
}
