//! The implementation of [`Page`] for every view (a tool such as Quotient) that has input fields,
//! an answer and worked steps. The data that it returns for display is a [`Screen`].
//!
//! A view only has to provide a [`Solution`]. [`SolvedPage`] adds the tabs, moves through the
//! steps, hides the answer on request, and writes the LaTeX and SVG exports.

use crate::document::figure::Figure;
use crate::document::{
    Block, Export, InputError, Link, Reading, RequestedColumns, Screen, Text, VisibleSteps,
};
use crate::error::{Error, Result};
use crate::export::{latex, svg};
use crate::input::reader::InputReader;
use crate::input::summary::describe_input;
use crate::input::symbolic_prime::prime_choice_links;
use crate::limits;
use crate::page::{Context, FollowUp, Page, PrecomputedValues, not_loaded, nothing_to_export};
use crate::steps::sequence::{HiddenAnswerPolicy, StepSequence, Tab};
use crate::url::{Param, ProblemKind, StepMethod, UrlState, View};

/// Limits on the steps and table cells that “Show all” puts on one page.
const MAX_VISIBLE_STEPS: usize = 100;
const MAX_VISIBLE_CELLS: usize = 12_000;

/// A question with its answer.
pub trait Solution {
    /// Returns the question, which is shown in place of a hidden answer. If there is no question,
    /// the answer is never hidden.
    fn question_text(&self) -> Option<Text>;

    /// Puts the answer and the blocks below it on the screen.
    fn show(&self, url: &UrlState, screen: &mut Screen) -> Result<()>;

    /// Like [`show`](Self::show), but for an export, in which lists are not split into pages.
    fn show_unpaged(&self, url: &UrlState, screen: &mut Screen) -> Result<()> {
        self.show(url, screen)
    }

    /// Returns the extra questions that options such as list filters ask. See [`Page::follow_ups`].
    fn follow_ups<'a>(&'a self, _url: &'a UrlState) -> Vec<FollowUp<'a>> {
        Vec::new()
    }

    /// Returns a tab for each method whose steps can be shown. The first is the default.
    fn tabs(&self) -> Vec<Tab> {
        Vec::new()
    }

    /// Computes the steps of one of the methods in [`tabs`](Self::tabs).
    fn steps(&self, _method: StepMethod) -> Result<Box<dyn StepSequence>> {
        Err(Error::internal("A tab has no steps."))
    }

    /// Returns the exports that the Export menu offers, and the kind of practice problem that
    /// the “Set as homework” link makes from the same input.
    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        (Vec::new(), None)
    }

    /// Hands over the results so far, so that a practice problem can reuse them. See
    /// [`Page::into_precomputed`]. The results include a `Budget`, which limits the total work. If
    /// the view spent some on other things, it must reset it, or checking answers could run out.
    fn into_precomputed(self: Box<Self>) -> PrecomputedValues {
        PrecomputedValues::default()
    }

    /// Returns the text of an export that is specific to this view. LaTeX and SVG are not handled
    /// here, because they are generated from the screen.
    fn export(&self, _: &Export, _: &UrlState) -> Result<String> {
        Err(nothing_to_export())
    }
}

pub type SolveResult = Result<Box<dyn Solution>, InputError>;

/// The steps of one method, or the reason why they cannot be shown.
type StepsResult = Result<Box<dyn StepSequence>>;

pub struct SolvedPage {
    /// How the text in each input field was understood.
    readings: Vec<Reading>,
    solution: SolveResult,
    /// If the input uses the letter p for an arbitrary prime, a sentence that says for which primes
    /// the answer holds, and whether it holds for all of them.
    note_on_primes: Option<(Text, bool)>,
    /// Cached, so that switching tabs does not count again towards the limit on work.
    steps_by_method: Vec<(StepMethod, StepsResult)>,
}

impl SolvedPage {
    pub fn open(
        url: &UrlState,
        context: Context,
        solve: fn(&mut InputReader) -> SolveResult,
    ) -> Box<dyn Page> {
        Box::new(Self::new(url, context, solve))
    }

    /// Opens a page that can only draw its screen. A binary that opens pages only in this way does
    /// not include the code for slides and exports.
    pub fn open_screen_only(
        url: &UrlState,
        context: Context,
        solve: fn(&mut InputReader) -> SolveResult,
    ) -> Box<dyn Page> {
        Box::new(ScreenOnly(Self::new(url, context, solve)))
    }

    fn new(url: &UrlState, context: Context, solve: fn(&mut InputReader) -> SolveResult) -> Self {
        let mut input = InputReader::new(url, context);
        input.allows_symbolic_prime = true;
        Self {
            solution: solve(&mut input),
            note_on_primes: input.validity_note(),
            readings: input.readings,
            steps_by_method: Vec::new(),
        }
    }

    fn solution(&self) -> Result<&dyn Solution, InputError> {
        self.solution.as_deref().map_err(InputError::clone)
    }

    /// Adds the note on primes to the `facts`, which are the lines below the answer. If some primes
    /// are exceptions, it goes first, because a presentation may have room for only one line.
    fn add_note_on_primes(&self, screen: &mut Screen) {
        if let Some(((note, holds_for_all), answer)) =
            self.note_on_primes.as_ref().zip(screen.answer.as_mut())
        {
            let index = if *holds_for_all {
                answer.facts.len()
            } else {
                0
            };
            answer.facts.insert(index, note.clone());
        }
    }

    /// Returns the tabs to list, the selected tab, and that tab's steps.
    fn selected_steps(&mut self, url: &UrlState) -> Option<(Vec<Tab>, Tab, &StepsResult)> {
        let (solution, method) = (self.solution.as_ref().ok()?, url.method());
        let mut tabs = solution.tabs();
        // While the answer is hidden, omit the tabs that would give it away, unless one is open.
        tabs.retain(|tab| {
            !url.hides_answer()
                || tab.hidden_answer_policy == HiddenAnswerPolicy::Show
                || Some(tab.method) == method
        });
        let tab = tabs
            .iter()
            .find(|tab| Some(tab.method) == method)
            .or(tabs.first())?
            .clone();
        if self
            .steps_by_method
            .iter()
            .all(|(cached_method, _)| *cached_method != tab.method)
        {
            let steps = if self.note_on_primes.is_some() && !tab.supports_symbolic_prime {
                Err(Error::unsupported(
                    "They depend on the prime, so choose a number for p.",
                ))
            } else {
                solution.steps(tab.method)
            };
            self.steps_by_method.push((tab.method, steps));
        }
        let (_, steps) = self
            .steps_by_method
            .iter()
            .find(|(cached_method, _)| *cached_method == tab.method)?;
        Some((tabs, tab, steps))
    }

    /// Returns the steps that are on the screen.
    fn visible_steps(&mut self, url: &UrlState) -> Option<VisibleSteps> {
        let has_symbolic_prime = self.note_on_primes.is_some();
        let (tabs, selected, sequence) = self.selected_steps(url)?;
        let link = |tab: Tab| {
            Link::new(tab.title, &[(Param::Method, tab.method.name())])
                .current_if(tab.method == selected.method)
        };
        let mut visible = VisibleSteps {
            tabs: tabs.into_iter().map(link).collect(),
            ..VisibleSteps::default()
        };
        match (sequence, selected.hidden_answer_policy) {
            (Err(error), _) if *error == not_loaded() => {
                visible.needs_full_engine = true;
                visible.unavailable_reason = Some("The steps have not loaded yet.".into());
            }
            (Err(error), _) => {
                visible.unavailable_reason = Some(format!("These steps cannot be shown. {error}"));
                visible.fixes = if has_symbolic_prime {
                    prime_choice_links(&[])
                } else {
                    Vec::new()
                };
            }
            (_, HiddenAnswerPolicy::HideTabAndSteps(message)) if url.hides_answer() => {
                visible.unavailable_reason = Some(message.into())
            }
            (Ok(sequence), _) => {
                visible.count = sequence.len();
                let (step, count) = visible.position(url)?;
                let shows_all = url.is_on(Param::All);
                let steps_that_fit =
                    (MAX_VISIBLE_CELLS / sequence.cells_per_step()).clamp(2, MAX_VISIBLE_STEPS);
                visible.steps_per_page = if shows_all { steps_that_fit } else { 1 };
                visible.first = step - step % visible.steps_per_page;
                let indices = visible.first..count.min(visible.first + visible.steps_per_page);
                // A wide table shows only some of its columns.
                let columns = RequestedColumns {
                    first: url.value_as_index(Param::Column),
                    shows_all,
                };
                visible.steps = indices.map(|index| sequence.step(index, columns)).collect();
            }
        }
        Some(visible)
    }

    fn fill_screen(&mut self, url: &UrlState, screen: &mut Screen) -> Result<(), InputError> {
        let visible = self.visible_steps(url);
        let solution = self.solution()?;
        let is_at_end = |visible: &VisibleSteps| {
            visible.count > 1 && visible.first + visible.steps.len() == visible.count
        };
        // A hidden answer is revealed when the user reaches the last step.
        let is_answer_hidden = url.hides_answer() && !visible.as_ref().is_some_and(is_at_end);
        screen.question = solution.question_text().filter(|_| is_answer_hidden);
        if screen.question.is_none() {
            solution.show(url, screen)?;
            self.add_note_on_primes(screen);
        }
        if url.hides_answer() && visible.is_some() {
            // These blocks go below the steps. Above them, they would move the step buttons when
            // the answer is revealed.
            screen.blocks_after_steps.append(&mut screen.blocks);
        }
        screen.steps = visible;
        if !url.is_embedded() {
            fill_menus(solution, url, screen);
        }
        Ok(())
    }

    /// Returns the input, the answer and all the steps of the selected tab, for the LaTeX export.
    fn full_solution(&mut self, url: &UrlState) -> Result<Vec<Block>, InputError> {
        let mut screen = Screen {
            readings: self.readings.clone(),
            ..Screen::default()
        };
        self.solution()?.show_unpaged(url, &mut screen)?;
        self.add_note_on_primes(&mut screen);
        let mut blocks = describe_input(screen.readings);
        if let Some(answer) = screen.answer {
            blocks.push(Block::Formula(answer.headline));
            blocks.extend(answer.facts.into_iter().map(Block::Note));
        }
        blocks.extend(screen.blocks);
        if let Some((_, tab, steps)) = self.selected_steps(url) {
            let steps = steps.as_ref().map_err(Error::clone)?;
            limits::MAX_EXPORTED_STEPS.check(steps.len())?;
            limits::MAX_EXPORTED_CELLS.check(steps.len() * steps.cells_per_step())?;
            blocks.push(Block::Heading(tab.title));
            for index in 0..steps.len() {
                let number = (steps.len() > 1).then_some(index + 1);
                blocks.extend(latex::step_blocks(
                    steps.step(index, RequestedColumns::ALL),
                    number,
                ));
            }
        }
        Ok(blocks)
    }
}

impl Page for SolvedPage {
    fn screen(&mut self, url: &UrlState, context: Context) -> Screen {
        context.runtime.progress("Preparing the steps");
        let mut screen = Screen {
            readings: self.readings.clone(),
            ..Screen::default()
        };
        match self.fill_screen(url, &mut screen) {
            Ok(()) => screen,
            Err(error) => Screen {
                readings: screen.readings,
                ..error.into()
            },
        }
    }

    fn follow_ups<'a>(&'a self, url: &'a UrlState) -> Vec<FollowUp<'a>> {
        let solution = self.solution();
        solution.map_or(Vec::new(), |solution| solution.follow_ups(url))
    }

    fn homework_kind(&self) -> Option<ProblemKind> {
        self.solution().ok()?.exports_and_problem_kind().1
    }

    fn into_precomputed(self: Box<Self>) -> PrecomputedValues {
        self.solution
            .map(Solution::into_precomputed)
            .unwrap_or_default()
    }

    fn export(
        &mut self,
        export: &Export,
        url: &UrlState,
        context: Context,
    ) -> Result<String, InputError> {
        let mut url = url.clone();
        url.set(Param::Reveal, "1");
        if *export == Export::LATEX {
            return Ok(latex::document(&self.full_solution(&url)?));
        }
        if *export != Export::SVG {
            return Ok(self.solution()?.export(export, &url)?);
        }
        let screen = self.screen(&url, context);
        match &figures(&screen)[..] {
            [] => Err(screen.error.unwrap_or_else(|| nothing_to_export().into())),
            figures => Ok(svg::document(figures)),
        }
    }
}

/// See [`SolvedPage::open_screen_only`].
struct ScreenOnly(SolvedPage);

impl Page for ScreenOnly {
    fn screen(&mut self, url: &UrlState, context: Context) -> Screen {
        self.0.screen(url, context)
    }

    fn slide(&mut self, _: &UrlState, _: Context) -> Screen {
        InputError::from(not_loaded()).into()
    }

    fn export(&mut self, _: &Export, _: &UrlState, _: Context) -> Result<String, InputError> {
        Err(not_loaded().into())
    }
}

/// Offers the ways to export the result, print it, or set it as homework.
fn fill_menus(solution: &dyn Solution, url: &UrlState, screen: &mut Screen) {
    // The steps can be exported even while the answer is hidden.
    if screen
        .steps
        .as_ref()
        .is_some_and(|visible| visible.count > 0)
    {
        screen.export_menu.add(Export::LATEX);
    }
    if screen.answer.is_none() {
        return;
    }
    let (mut exports, kind) = solution.exports_and_problem_kind();
    exports.retain(|export| *export != Export::SVG || !figures(screen).is_empty());
    exports
        .into_iter()
        .for_each(|export| screen.export_menu.add(export));
    screen.export_menu.offers_printing = true;
    screen.homework_link = kind.map(|kind| {
        let changes = [
            (Param::View, View::Practice.name()),
            (Param::Kind, kind.name()),
            (Param::Method, ""),
            (Param::Q, url.get(Param::Q)),
        ];
        Link::new("Set as homework", &changes)
    });
}

/// Returns all the figures on a screen.
fn figures(screen: &Screen) -> Vec<&Figure> {
    let steps = screen.steps.iter().flat_map(|visible| &visible.steps);
    let mut figures = Vec::new();
    for panel in steps.flat_map(|step| &step.panels) {
        collect_figures(&panel.blocks, &mut figures);
    }
    collect_figures(&screen.blocks, &mut figures);
    figures
}

fn collect_figures<'a>(blocks: &'a [Block], figures: &mut Vec<&'a Figure>) {
    for block in blocks {
        match block {
            Block::Figure(figure) => figures.push(figure),
            Block::Group(_, inner) => collect_figures(inner, figures),
            _ => {}
        }
    }
}
