//! The page of the Practice view. It shows either one problem with the student's attempt at it, or
//! a *sheet*, which is a list of problems.
//!
//! A *move* is a step or an answer that the student has submitted, and the URL holds all of them.
//! *Homework* is a problem whose group a lecturer typed in. Other problems are generated at random.

use super::card::{self, problem_card};
use super::{controls, on_screen, printed};
use crate::document::{Block, Export, InputError, Link, MoveLog, Screen};
use crate::error::Result;
use crate::export::latex;
use crate::limits;
use crate::page::{Context, Page};
use crate::practice::instance::ProblemInstance;
use crate::practice::problem::{is_parse_failure, split_move};
use crate::practice::settings::{is_homework, problem_number};
use crate::practice::sheet::items::{Sheet, sheet_params};
use crate::practice::sheet::wording;
use crate::url::{Param, SheetPage, UrlState};

#[derive(Default)]
pub struct PracticePage {
    cached_problem: Option<ProblemInstance>,
    /// The sheet, with the URL parameters that it was built from. A lecturer can make a sheet from
    /// questions saved as slides, and edit them while this page is open. So the parameters are
    /// compared on each use.
    cached_sheet: Option<(UrlState, Sheet)>,
}

impl Page for PracticePage {
    fn screen(&mut self, url: &UrlState, context: Context) -> Screen {
        let screen = match url.sheet_page() {
            None => self.problem_screen(url, context),
            // The student works through the sheet on the screen. The other pages are for printing.
            Some(SheetPage::Work) => self
                .sheet(url, context)
                .and_then(|sheet| on_screen::screen(sheet, url, context)),
            _ => self
                .sheet(url, context)
                .and_then(|sheet| printed::screen(sheet, url, context)),
        };
        screen.unwrap_or_else(Screen::from)
    }

    fn export(
        &mut self,
        export: &Export,
        url: &UrlState,
        context: Context,
    ) -> Result<String, InputError> {
        if let Some(page) = printed::page_for_export(export) {
            // Students can get different versions of a sheet, called variants, in one document.
            return Ok(latex::document(&printed::variant_blocks(
                self.sheet(url, context)?,
                page,
                url,
                context,
            )?));
        }
        let problem = match url.has(Param::Sheet) {
            true => on_screen::current_problem(self.sheet(url, context)?, url, context)?,
            false => self.problem(url, context)?,
        };
        let (page, solution_url) = problem.solution_page(url, context)?;
        page.export(export, &solution_url, context)
    }
}

impl PracticePage {
    /// Returns the single problem that the URL describes, building it on first use.
    fn problem(
        &mut self,
        url: &UrlState,
        context: Context,
    ) -> Result<&mut ProblemInstance, InputError> {
        let problem = match self.cached_problem.take() {
            Some(problem) => problem,
            None => ProblemInstance::new(url, problem_number(url), context)?,
        };
        Ok(self.cached_problem.insert(problem))
    }

    /// Returns the sheet that the URL describes, rebuilding it if its parameters have changed.
    fn sheet(&mut self, url: &UrlState, context: Context) -> Result<&mut Sheet, InputError> {
        let sheet_params = sheet_params(url);
        let sheet = match self
            .cached_sheet
            .take()
            .filter(|(params, _)| *params == sheet_params)
        {
            Some((_, sheet)) => sheet,
            None => Sheet::new(url, url.get(Param::Variant), context)?,
        };
        Ok(&mut self.cached_sheet.insert((sheet_params, sheet)).1)
    }

    fn problem_screen(&mut self, url: &UrlState, context: Context) -> Result<Screen, InputError> {
        // `Param::Present` is set during a slide show.
        let (is_slide, is_revealed) = (url.has(Param::Present), url.is_on(Param::Reveal));
        let mut screen = Screen {
            // A revealed answer goes below the problem, so that it is not seen too early.
            shows_answer_at_bottom: true,
            ..Screen::default()
        };
        if !is_homework(url) && !url.is_embedded() && !is_slide {
            screen.blocks.push(controls::problem_settings_bar(url)?);
        }
        // A move such as `answer:12` is split into its verb and its argument.
        let moves: Vec<_> = url.all(Param::Move).map(split_move).collect();
        limits::MAX_MOVES
            .check(moves.len())
            .map_err(|error| InputError {
                fixes: vec![start_again_link()],
                ..error.into()
            })?;
        let instance = self.problem(url, context)?;
        let (statement, attempt) = (
            wording::problem_statement(instance, context),
            instance.problem.attempt(&mut moves.iter()),
        );
        if is_slide && is_revealed {
            screen.blocks.push(card::statement_block(statement));
            card::reveal_solution(instance, url, context, &mut screen)?;
            return Ok(screen);
        }
        let title = if is_homework(url) {
            "Homework".into()
        } else {
            format!("Problem {}", problem_number(url))
        };
        // If the last move could not be parsed, it is dropped, and does not count as a mistake.
        let parsed_move_count =
            moves.len() - usize::from(attempt.history.last().is_some_and(is_parse_failure));
        let log = MoveLog {
            // Only a sheet needs a prefix, to tell the moves of its problems apart.
            prefix: String::new(),
            moves: Vec::from_iter(
                url.all(Param::Move)
                    .take(parsed_move_count)
                    .map(String::from),
            ),
        };
        let (card, history) =
            problem_card(vec![Block::Heading(title.into())], statement, attempt, log);
        screen.blocks.extend([card, action_links(url)]);
        screen
            .blocks
            .extend(card::move_table(&history).filter(|_| !is_slide));
        if is_revealed {
            card::reveal_solution(instance, url, context, &mut screen)?;
        }
        screen.export_menu.offers_printing = !history.is_empty();
        Ok(screen)
    }
}

fn start_again_link() -> Link {
    Link::new("Start again", &[(Param::Move, ""), (Param::Reveal, "")])
}

/// Returns the link that leads from a lecturer's homework to generated problems.
fn more_practice_link() -> Link {
    let mut link = Link::to_example("More practice", "view=practice");
    link.changes.push((Param::Kind, String::new()));
    link
}

fn action_links(url: &UrlState) -> Block {
    let (mut links, is_slide) = (Vec::new(), url.has(Param::Present));
    if !is_homework(url) && !is_slide {
        links.push(Link::new(
            "Next problem",
            &[(Param::Problem, &(problem_number(url) + 1).to_string())],
        ));
    }
    links.push(match url.is_on(Param::Reveal) {
        true => Link::new("Hide the solution", &[(Param::Reveal, "")]),
        false => Link::new("Reveal the solution", &[(Param::Reveal, "1")]),
    });
    if url.has(Param::Move) {
        links.push(start_again_link());
    }
    if !url.is_embedded() && !is_slide {
        // A sheet's problems are generated from a random `seed`, or taken from a `list` of slides.
        links.push(Link::new(
            "Problem sheet",
            &[
                (Param::Sheet, SheetPage::Problems.name()),
                (Param::From, "seed"),
            ],
        ));
        links.push(match is_homework(url) {
            true => more_practice_link(),
            false => Link::new(
                "Your own sheet",
                &[
                    (Param::Sheet, SheetPage::Problems.name()),
                    (Param::From, "list"),
                ],
            ),
        });
    }
    Block::Links(links)
}
