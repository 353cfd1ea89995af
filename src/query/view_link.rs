//! An answer can link to a view (one of the page's tools) that shows the same result in more
//! detail. A view has one main answer at its top. Any result further down is a *secondary* answer.

use crate::algebra::group::Element;
use crate::document::ParamChanges;
use crate::input::named_group::NamedGroup;
use crate::url::{Param, View};

#[derive(Clone)]
pub struct ViewLink {
    /// The changes to the URL parameters that open the view.
    pub changes: ParamChanges,
    /// Whether the query's answer is the view's main answer, rather than one of its details.
    pub is_main_answer: bool,
}

impl ViewLink {
    /// Links to a view that shows the query's answer at its top, as the view's main answer.
    pub fn showing_answer_at_top(view: View, fields: &[(Param, &str)]) -> Self {
        Self::new(view, fields, true)
    }

    /// Links to a view that shows the query's answer among its details.
    pub fn showing_answer_in_details(view: View, fields: &[(Param, &str)]) -> Self {
        Self::new(view, fields, false)
    }

    /// Links to a view with these values in its input fields. The other input fields are cleared.
    pub fn new(view: View, fields: &[(Param, &str)], is_main_answer: bool) -> Self {
        let mut changes = vec![(Param::View, view.name().to_owned())];
        changes.extend(
            fields
                .iter()
                .map(|&(param, value)| (param, value.to_owned())),
        );
        for param in [Param::X, Param::Y, Param::H, Param::Map, Param::P] {
            if fields.iter().all(|&(field_param, _)| field_param != param) {
                changes.push((param, String::new()));
            }
        }
        Self {
            changes,
            is_main_answer,
        }
    }

    /// Links to the details of a group in the Group view.
    pub fn to_group(group: &NamedGroup) -> Self {
        Self::showing_answer_in_details(View::Group, &[(Param::G, &group.text)])
    }

    /// Links to the Group view of an element, whose main answer is the element's order.
    pub fn to_element(group: &NamedGroup, x: &Element) -> Self {
        let x_text = group.formatter.element_as_text(x);
        Self::showing_answer_at_top(View::Group, &[(Param::G, &group.text), (Param::X, &x_text)])
    }

    /// Links to the elements of one order in the Group view. If `order` is empty, the link opens
    /// the view with no order selected.
    pub fn to_elements_of_order(group: &NamedGroup, order: &str) -> Self {
        Self::showing_answer_in_details(
            View::Group,
            &[(Param::G, &group.text), (Param::Order, order)],
        )
    }

    /// Returns the same link, but records that the answer is not the view's main answer.
    pub fn not_main_answer(self) -> Self {
        Self {
            is_main_answer: false,
            ..self
        }
    }
}
