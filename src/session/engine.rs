//! The engine, which does the computing for the user interface and usually runs in a web worker. It
//! receives the state in the URL, and replies with a [`Screen`], the data to display.
//!
//! Its [`Session`] caches the latest question with its solution, so that moving between steps does
//! not solve the question again.

use serde::{Deserialize, Serialize};

use crate::document::{Export, InputError, Screen, VisibleSteps};
use crate::page::{Context, OpenViewFn, Page, Runtime};
use crate::url::{Param, UrlState};

/// A message from the user interface to the engine.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    Screen(UrlState),
    Export(UrlState, Export),
    /// Asks for all the steps of the solution, for printing. They are computed in batches, each of
    /// which fills one page. The `usize` is the maximum number of batches.
    AllSteps(UrlState, usize),
    /// Runs the next part of a long task, such as a benchmark. The `bool` restarts the task.
    Run(UrlState, bool),
}

impl Request {
    pub fn url(&self) -> &UrlState {
        let (Self::Screen(url) | Self::Export(url, _) | Self::AllSteps(url, _) | Self::Run(url, _)) =
            self;
        url
    }
}

/// The engine's response to the [`Request`] of the same name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Screen(Box<Screen>),
    /// The exported text, or an error message.
    Export(Result<String, String>),
    AllSteps(Option<Box<VisibleSteps>>),
    /// The screen with the results so far, and whether the task has finished.
    Run(Box<Screen>, bool),
}

/// The state that the engine keeps between requests.
pub struct Session {
    runtime: Box<dyn Runtime>,
    open_view: OpenViewFn,
    /// The input parameters of the latest question, and the [`Page`] that holds its solution.
    current: Option<(UrlState, Box<dyn Page>)>,
}

impl Session {
    pub fn new(runtime: impl Runtime + 'static, open_view: OpenViewFn) -> Self {
        Self {
            runtime: Box::new(runtime),
            open_view,
            current: None,
        }
    }

    pub fn reply(&mut self, request: &Request) -> Reply {
        match request {
            Request::Screen(url) => Reply::Screen(self.screen(url).into()),
            Request::Export(url, export) => {
                let page_and_context = self.page(url);
                let text =
                    page_and_context.and_then(|(page, context)| page.export(export, url, context));
                Reply::Export(text.map_err(|error| error.message))
            }
            Request::AllSteps(url, max_batches) => {
                Reply::AllSteps(self.all_steps(url, *max_batches).map(Box::new))
            }
            Request::Run(url, restart) => {
                let has_more = self
                    .page(url)
                    .is_ok_and(|(page, context)| page.run_next_part(*restart, context));
                Reply::Run(self.screen(url).into(), !has_more)
            }
        }
    }

    pub fn screen(&mut self, url: &UrlState) -> Screen {
        match self.page(url) {
            Ok((page, context)) if url.has(Param::Present) => page.slide(url, context),
            Ok((page, context)) => page.screen(url, context).with_exports_in_menu(),
            Err(error) => error.into(),
        }
    }

    /// Collects the first `max_batches` pages of steps that the “Show all” button would display.
    fn all_steps(&mut self, url: &UrlState, max_batches: usize) -> Option<VisibleSteps> {
        let mut url = url.without(&[Param::Step, Param::Column]);
        url.set(Param::All, "1");
        let mut visible_steps = self.screen(&url).steps?;
        for _ in 1..max_batches {
            if visible_steps.steps.len() >= visible_steps.count {
                break;
            }
            url.set(Param::Step, &(visible_steps.steps.len() + 1).to_string());
            visible_steps.steps.extend(self.screen(&url).steps?.steps);
        }
        Some(visible_steps)
    }

    /// Returns the page for a URL state. The question is parsed and solved only if it has changed.
    fn page(&mut self, url: &UrlState) -> Result<(&mut dyn Page, Context<'_>), InputError> {
        let question = url.only_input_params();
        let context = Context {
            runtime: &*self.runtime,
            open_view: self.open_view,
        };
        let current = match self
            .current
            .take()
            .filter(|(cached, _)| *cached == question)
        {
            Some(current) => current,
            None => (question, context.open(url)?),
        };
        Ok((&mut *self.current.insert(current).1, context))
    }
}
