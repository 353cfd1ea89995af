//! The screen, which is the data that a view (one of the page's tools, such as Quotient) returns
//! for display. It holds everything that the page draws for one set of URL parameters.

use serde::{Deserialize, Serialize};

use super::blocks::Block;
use super::export_menu::ExportMenu;
use super::input_error::{InputError, link_to_reading};
use super::link::Link;
use super::marks::SheetProgress;
use super::step::Step;
use super::text::Text;
use crate::error::Doubt;
use crate::limits::with_thousands_separators;
use crate::url::{Param, UrlState};

/// The output of a view.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    /// How the text in each input field was understood.
    pub readings: Vec<Reading>,
    pub error: Option<InputError>,
    pub answer: Option<Answer>,
    /// The question, which is shown instead of the answer while the answer is hidden.
    pub question: Option<Text>,
    pub export_menu: ExportMenu,
    /// The link that turns the question into a practice problem, for the Teach menu.
    pub homework_link: Option<Link>,
    pub blocks: Vec<Block>,
    pub steps: Option<VisibleSteps>,
    pub blocks_after_steps: Vec<Block>,
    /// Whether the answer is drawn after everything else, so that it is not seen too early.
    pub shows_answer_at_bottom: bool,
    /// While a lecturer presents the results as a slide, they may be too tall for the display, and
    /// are then shown in several parts. This is the number of parts after the first.
    pub extra_screenfuls: usize,
    /// The student's score and work, if a sheet of practice problems is open.
    pub marks: Option<SheetProgress>,
}

impl Screen {
    pub fn needs_full_engine(&self) -> bool {
        self.steps
            .as_ref()
            .is_some_and(|steps| steps.needs_full_engine)
    }

    /// Moves every [`Block::Export`] into the Export menu.
    pub fn with_exports_in_menu(mut self) -> Self {
        self.export_menu.take_from(&mut self.blocks);
        self.export_menu.take_from(&mut self.blocks_after_steps);
        self
    }
}

impl From<InputError> for Screen {
    fn from(error: InputError) -> Self {
        Self {
            error: Some(error),
            ..Self::default()
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    /// The answer in machine-readable form, for the page's `data-answer` attribute.
    pub data: String,
    pub headline: Text,
    /// Further facts, which are shown below the headline.
    pub facts: Vec<Text>,
}

/// The “Read as” line, which tells the user how the text in an input field was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The URL parameter that holds the field's text.
    pub param: Param,
    /// The text after the words “Read as”.
    pub text: Text,
    /// A link to more about the input in another view, such as “Its orbit”.
    pub link: Option<Link>,
    /// Links that each substitute a number for a letter in the text, such as the p in `Z_p`.
    pub choices: Vec<Link>,
    /// Warnings that the text could also be understood in another way.
    pub doubts: Vec<AlternativeReading>,
    /// Sentences that say which parts of the text were skipped.
    pub notes: Vec<String>,
}

/// A note that a field's text has a second reasonable reading, with a link that rewrites the text
/// so that it has that reading.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AlternativeReading {
    pub message: String,
    pub link: Link,
}

impl AlternativeReading {
    pub(crate) fn new(param: Param, text: &str, doubt: &Doubt) -> Self {
        Self {
            message: doubt.message.clone(),
            // The answer used the doubt's first reading, so the link leads to its second.
            link: link_to_reading(param, text, doubt, &doubt.readings[1]),
        }
    }
}

/// The worked steps that are currently on the screen, with their controls.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct VisibleSteps {
    /// One link for each method whose steps can be shown.
    pub tabs: Vec<Link>,
    /// The total number of steps, including those that are not on the screen.
    pub count: usize,
    /// The index of `steps[0]` among all the steps.
    pub first: usize,
    pub steps: Vec<Step>,
    /// The number of steps on a page, which is 1 if they are shown one at a time.
    pub steps_per_page: usize,
    /// A sentence that says why the steps cannot be shown.
    pub unavailable_reason: Option<String>,
    /// Whether the steps are missing because the small engine does not have their code. The page
    /// then shows the answer, and asks the full engine for the same screen.
    pub needs_full_engine: bool,
    /// Links that change the input so that the steps can be shown.
    pub fixes: Vec<Link>,
}

impl VisibleSteps {
    /// Returns the index of the step that the URL state selects, and the total number of steps.
    /// Returns `None` if there are no steps.
    pub fn position(&self, url: &UrlState) -> Option<(usize, usize)> {
        let last = self.count.checked_sub(1)?;
        Some((
            url.value_as_index(Param::Step).unwrap_or(0).min(last),
            self.count,
        ))
    }

    /// Returns sentences that say what is missing when these steps are printed.
    pub fn notes_on_unprinted_parts(&self) -> Vec<String> {
        let missing_steps = (self.steps.len() < self.count).then(|| {
            let [printed, count] = [self.steps.len(), self.count].map(with_thousands_separators);
            let verb = if self.steps.len() == 1 { "is" } else { "are" };
            format!("Only {printed} of the {count} steps {verb} shown here.")
        });
        let mut panels = self.steps.iter().flat_map(|step| &step.panels);
        let collapsed_section = panels.find_map(|panel| panel.aside.as_ref());
        let missing_aside = collapsed_section.map(|(title, _)| {
            format!(
                "On the screen, the steps also have the section “{}”.",
                title.to_plain_text()
            )
        });
        missing_steps.into_iter().chain(missing_aside).collect()
    }
}
