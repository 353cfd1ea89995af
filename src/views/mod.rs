//! The views, which are the page's tools: Group, Quotient, Compare and so on. Each folder lays out
//! the answers of one view, with the files that it can export. `gap` writes scripts for the algebra
//! system GAP. `solved_page` adds the tabs, step controls and exports that most views have.
//!
//! A view's name, input fields and examples are declared in `url/view.rs`.

mod ask;
mod compare;
mod gap;
mod group;
mod help;
mod maps;
mod orbits;
mod practice;
mod quotient;
mod solved_page;
mod speed;
mod subgroups;

use crate::document::InputError;
use crate::page::{Context, Page, not_loaded};
use crate::url::{Param, StepMethod, UrlState, View};
use solved_page::SolvedPage;

/// Reads and answers the question in a URL state, which is the parameters after the URL's `#`.
/// `context` gives the view a clock, a way to report progress, and a way to open other views.
pub fn open(url: &UrlState, context: Context) -> Result<Box<dyn Page>, InputError> {
    let solve = match url.view() {
        View::Group => group::page::solve,
        View::Quotient => quotient::page::solve,
        View::Compare => compare::page::solve,
        View::Orbits => orbits::page::solve,
        View::Subgroups => subgroups::page::solve,
        View::Maps => maps::page::solve,
        View::Ask => ask::page::solve,
        View::Practice => return Ok(Box::new(practice::page::PracticePage::default())),
        View::Help => return Ok(Box::new(help::page::HelpPage)),
        View::Speed => {
            let group_family = url.get(Param::Family);
            return Ok(Box::new(speed::benchmark::Benchmark::new(group_family)));
        }
    };
    Ok(SolvedPage::open(url, context, solve))
}

/// Returns whether [`open_startup_view`] can answer the question in a URL state.
pub fn is_startup_view(url: &UrlState) -> bool {
    url.view() == View::Quotient
        && !url.has(Param::Present)
        && !matches!(url.method(), Some(StepMethod::Cosets | StepMethod::Matrix))
}

/// Opens the Quotient view, which the page starts on, with only its tab for column erasing.
///
/// To start quickly, the page loads a small WebAssembly module before the full engine. That module
/// calls this instead of [`open`], so the linker leaves out the code of the other views.
pub fn open_startup_view(url: &UrlState, context: Context) -> Result<Box<dyn Page>, InputError> {
    if !is_startup_view(url) {
        return Err(not_loaded().into());
    }
    Ok(SolvedPage::open_screen_only(
        url,
        context,
        quotient::page::solve_at_startup,
    ))
}
