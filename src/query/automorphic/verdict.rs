//! Decides whether two elements x and y are automorphic, that is, whether an automorphism maps x to
//! y. This holds exactly when G/⟨x⟩ ≅ G/⟨y⟩.

use std::rc::Rc;
use std::slice::from_ref;

use crate::algebra::arith::budget::Budget;
use crate::algebra::automorphism::{self, Obstruction};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::algebra::quotient;
use crate::document::{self, text};
use crate::error::Result;
use crate::format::facts;
use crate::format::formatter::GroupFormatter;
use crate::input::named_group::NamedGroup;
use crate::query::Query;
use crate::query::answer::{Answer, sentence_defining_letters};
use crate::query::view_link::ViewLink;
use crate::url::{Param, View};

/// The result of comparing two elements x and y of a group G.
pub struct Verdict {
    /// The reason why no automorphism maps x to y, or `None` if one does.
    pub obstruction: Option<Obstruction>,
    /// G/⟨x⟩ and G/⟨y⟩.
    quotients: [InvariantFactors; 2],
}

impl Verdict {
    pub fn new(group: &Group, [x, y]: [&Element; 2], budget: &Budget) -> Result<Self> {
        let quotient_by = |element| quotient::by_generators(group, from_ref(element), budget);
        Ok(Self {
            obstruction: automorphism::obstruction(group, [x, y], budget)?,
            quotients: [quotient_by(x)?, quotient_by(y)?],
        })
    }

    pub fn are_automorphic(&self) -> bool {
        self.obstruction.is_none()
    }

    /// Returns the answer as a view displays it. Its headline states the verdict, and its only fact
    /// compares G/⟨x⟩ with G/⟨y⟩.
    pub fn summary(&self, formatter: &GroupFormatter) -> document::Answer {
        facts::automorphic_answer(formatter, self.are_automorphic(), self.quotients.each_ref())
    }
}

/// “Does some automorphism map x to y?”
pub struct AreAutomorphic {
    pub group: Rc<NamedGroup>,
    pub pair: [Element; 2],
}

impl Query for AreAutomorphic {
    fn answer(&self, budget: &Budget) -> Result<Answer> {
        let (group, [x, y]) = (&self.group, &self.pair);
        let verdict = Verdict::new(&group.group, [x, y], budget)?;
        let summary = verdict.summary(&group.formatter);
        let reason = text!(
            "{} Then {}, so {}.",
            sentence_defining_letters(&[
                ('G', &group.name),
                ('x', &group.format_element(x)),
                ('y', &group.format_element(y))
            ]),
            summary.facts[0],
            summary.headline
        );
        let fields = [
            (Param::G, &*group.text),
            (Param::X, &group.formatter.element_as_text(x)),
            (Param::Y, &group.formatter.element_as_text(y)),
        ];
        let view_link = ViewLink::showing_answer_at_top(View::Compare, &fields);
        Ok(Answer::yes_or_no(verdict.are_automorphic(), reason).with_view_link(view_link))
    }
}
