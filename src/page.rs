//! The interface between a view, which is one of the site's tools such as Quotient or Orbits, and
//! the session that displays it.
//!
//! The session opens a view with the inputs in the URL and gets a [`Page`]. It then asks that page
//! for a new [`Screen`], the data to display, whenever the view state changes. View state is
//! anything that does not affect the answer, such as the current step.

use std::any::Any;

use crate::document::{Block, Export, InputError, Screen, Text};
use crate::error::{Error, Result};
use crate::url::{ProblemKind, UrlState};

/// A question that has been parsed and answered. The session keeps the page, so that moving to
/// another step does not parse the input again.
pub trait Page {
    /// Returns what to draw for the view state in `url`, such as the current step or list page.
    fn screen(&mut self, url: &UrlState, context: Context) -> Screen;

    /// Like [`screen`](Self::screen), but keeps only what belongs on the slide that is presented.
    fn slide(&mut self, url: &UrlState, context: Context) -> Screen {
        self.screen(url, context)
            .with_exports_in_menu()
            .into_slide(url)
    }

    /// Returns the text of one of the exports that the screen offers.
    fn export(
        &mut self,
        export: &Export,
        url: &UrlState,
        context: Context,
    ) -> Result<String, InputError>;

    /// Returns the kind of practice problem that this page's input can be turned into, if any. A
    /// lecturer uses this to set the question on the page as homework.
    fn homework_kind(&self) -> Option<ProblemKind> {
        None
    }

    /// Hands over what the page has parsed and computed, so that a practice problem of its
    /// [`homework_kind`](Self::homework_kind) can be built without doing that work again.
    fn into_precomputed(self: Box<Self>) -> PrecomputedValues {
        PrecomputedValues::default()
    }

    /// Returns the extra questions that the options in `url` ask. For example, a filter on a list
    /// asks “List the subgroups of order 4”. A practice problem covers only the main question.
    fn follow_ups<'a>(&'a self, _url: &'a UrlState) -> Vec<FollowUp<'a>> {
        Vec::new()
    }

    /// Does the next part of a long computation, such as a benchmark. If `restart` is true, the
    /// computation starts again. Returns false if nothing was left to do.
    fn run_next_part(&mut self, _restart: bool, _context: Context) -> bool {
        false
    }
}

/// The values that a page has parsed or computed, at most one of each type.
///
/// A page passes these to the practice code as `dyn Any`, so that it need not call that code. The
/// practice code is loaded on demand, and calling it would make it part of the initial download.
#[derive(Default)]
pub struct PrecomputedValues(Vec<Box<dyn Any>>);

impl PrecomputedValues {
    /// Starts with one value.
    pub fn new(value: impl Any) -> Self {
        Self::default().with(value)
    }

    /// Adds a value.
    pub fn with(mut self, value: impl Any) -> Self {
        self.0.push(Box::new(value));
        self
    }

    /// Removes and returns the value of type `T`, if there is one.
    pub fn take<T: Any>(&mut self) -> Option<T> {
        let index = self.0.iter().position(|value| value.is::<T>())?;
        Some(*self.0.swap_remove(index).downcast().ok()?)
    }
}

/// An additional question that a view's options ask, such as “List the subgroups of order 4”.
pub struct FollowUp<'a> {
    pub question: Text,
    pub answer: Box<dyn Fn() -> Result<Vec<Block>, Error> + 'a>,
}

impl<'a> FollowUp<'a> {
    pub fn new(question: Text, answer: impl Fn() -> Result<Vec<Block>, Error> + 'a) -> Self {
        let answer = Box::new(answer);
        Self { question, answer }
    }
}

/// The services that a view needs from the environment in which it runs.
pub trait Runtime {
    /// Reports which computation is about to start, for the status line.
    fn progress(&self, activity: &str);

    /// Returns the time in milliseconds since an arbitrary fixed moment.
    fn now(&self) -> f64;

    /// Whether there is no web worker, so that a long computation would freeze the browser tab.
    fn is_on_main_thread(&self) -> bool;
}

/// A function that opens a view: it reads and answers the question in a URL state.
pub type OpenViewFn = fn(&UrlState, Context) -> Result<Box<dyn Page>, InputError>;

/// The environment that is passed to a page's methods.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub runtime: &'a dyn Runtime,
    /// Opens any view. The Practice view uses this to show the solutions that other views give.
    pub open_view: OpenViewFn,
}

impl Context<'_> {
    /// Opens the view that `url` selects.
    pub fn open(self, url: &UrlState) -> Result<Box<dyn Page>, InputError> {
        (self.open_view)(url, self)
    }
}

/// Returns the error for an export that a page does not offer.
pub fn nothing_to_export() -> Error {
    Error::unsupported("There is nothing of this kind to export here.")
}

/// Returns the error for something that the small engine in the page's first download leaves out.
pub fn not_loaded() -> Error {
    Error::internal("This part of Abelia has not been loaded.")
}
