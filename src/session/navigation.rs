//! Builds the links to views (the page's tools, such as Quotient) and to their examples, and
//! computes the [`UrlState`] (the set of URL parameters) that a link leads to.
//!
//! A link is a list of changes to URL parameters. Following it also resets the parameters that the
//! changes make meaningless, such as the current step when the group changes.

use crate::document::Link;
use crate::url::{Example, NavLinkLocation, Param, ParamRole, ResetOn, UrlState, View};

impl View {
    /// Returns the link that switches to this view.
    pub fn link(self) -> Link {
        Link::new(self.title(), &[(Param::View, self.name())])
    }

    /// Returns the link to one of this view's examples. It clears every other input field.
    pub fn example_link(self, example: &Example) -> Link {
        let mut changes = vec![(Param::View, self.name()), (Param::Method, "")];
        changes.extend(Param::USER_INPUTS.map(|param| (param, self.example_text(example, param))));
        Link::new(example.title, &changes)
    }

    /// Returns an example's text for one field, or "" if it has none.
    fn example_text(self, example: &Example, param: Param) -> &'static str {
        let mut field_texts = self.fields().iter().zip(example.field_texts);
        field_texts
            .find(|(field, _)| field.param == param)
            .map_or("", |(_, text)| text)
    }
}

impl UrlState {
    /// Returns the URL state that a link with these changes leads to.
    pub fn follow(&self, changes: &[(Param, String)]) -> Self {
        if let [(Param::View, name)] = changes {
            return self.switch_to_view(name);
        }
        let mut next = self.clone();
        if changes
            .iter()
            .all(|(param, value)| self.input_with_default_equals(*param, value))
        {
            return next;
        }
        for &(changed, _) in changes {
            next = next.without(changed.params_to_clear());
            match changed {
                Param::View => next.reset(ResetOn::ViewChange),
                // G is the text of the group.
                Param::G => next.reset(ResetOn::GroupChange),
                _ if changed.role() == ParamRole::Input => next.reset(ResetOn::InputChange),
                _ => {}
            }
        }
        for (param, value) in changes {
            match param.role() {
                ParamRole::MultiValued => next.push(*param, value),
                _ => next.set(*param, value),
            }
        }
        // Practice would take even an empty group for a lecturer's homework.
        if next.view() == View::Practice && next.get(Param::G).is_empty() {
            next = next.without(&[Param::G]);
        }
        next.with_default_inputs()
    }

    /// Returns whether `param` is an input that has a default, and its value is already `value`.
    fn input_with_default_equals(&self, param: Param, value: &str) -> bool {
        let default = param.default_value();
        let is_same = self.get(param) == value || (!self.has(param) && value == default);
        param.role() == ParamRole::Input && !default.is_empty() && is_same
    }

    /// Removes the parameters that `event` resets. The events are ordered from minor to major, and
    /// each also resets what the lesser ones do.
    pub(super) fn reset(&mut self, event: ResetOn) {
        self.retain(&|param| param.reset_on() > event);
    }

    /// Returns the URL state after the user picks the view `name`. The text in the input fields is
    /// carried over, unless that text is the old view's first example or either view is Practice.
    fn switch_to_view(&self, name: &str) -> Self {
        // A view at `QuestionBox` is opened by typing in the header, so keep what was typed.
        if name == self.view().name() && self.view().nav_position() == NavLinkLocation::QuestionBox
        {
            return self.clone();
        }
        if name == self.view().name() && self.view() == View::Practice {
            if !self.has(Param::Sheet) {
                return self.clone();
            }
            // Close the sheet of problems, unless it is a student's copy with hidden answers.
            // Closing that would show the same problems with their solutions.
            if !self.has_hidden_answers() {
                // `From` says where the sheet's problems come from.
                let sheet_params = [Param::Sheet, Param::From, Param::Variant];
                return self.follow(&sheet_params.map(|param| (param, String::new())));
            }
        }
        let mut next = self.clone();
        next.reset(ResetOn::HeaderLink);
        next.set(Param::View, name);
        let first_example = self.without_entered_text().with_default_inputs();
        let is_example =
            self.filtered(&Param::is_user_input) == first_example.filtered(&Param::is_user_input);
        if is_example || self.view() == View::Practice || next.view() == View::Practice {
            next = next.without_entered_text();
        }
        let mut next = next.with_default_inputs();
        if next.reveals_homework_answer_of(self) {
            next = next.without_entered_text();
            next.set(Param::G, "");
        }
        next
    }

    /// Returns whether this state would show the answer to a homework problem in `other`. Homework
    /// is a practice problem about a group that the lecturer entered, rather than a generated one.
    pub(super) fn reveals_homework_answer_of(&self, other: &Self) -> bool {
        let is_homework = other.view() == View::Practice && other.has(Param::G);
        is_homework && self.view() != View::Practice && self.get(Param::G) == other.get(Param::G)
    }

    /// Returns whether the fields hold one of the view's examples.
    pub(super) fn is_example(&self) -> bool {
        let view = self.view();
        let matches_fields = |example| {
            view.fields()
                .iter()
                .all(|field| self.get(field.param) == view.example_text(example, field.param))
        };
        view.examples().iter().any(matches_fields)
    }

    fn without_entered_text(&self) -> Self {
        self.filtered(&|param| !param.is_user_input())
    }
}
