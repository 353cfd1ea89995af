//! The Practice view: one problem with its attempt, or a sheet of them.

use super::question::Subject;
use super::screen::{Exercise, Fault, Screen};
use super::{Address, Session, View};
use crate::error::{Error, Result};
use crate::explain::link::{Key, Link};
use crate::explain::model::{Block, Format, Layout};
use crate::limits;
use crate::practice::seeded::{self, Typed};
use crate::practice::{Kind, Problem};

/// How many problems a sheet has.
const SHEET: u64 = 6;
pub const DEFAULT_SEED: &str = "1";

fn level(address: &Address) -> u8 {
    address
        .index(Key::Level)
        .map_or(1, |index| index.min(2) as u8 + 1)
}

fn number(address: &Address) -> u64 {
    address
        .index(Key::Problem)
        .map_or(1, |index| index.min(999_999) as u64 + 1)
}

fn seed(address: &Address) -> &str {
    Some(address.get(Key::Seed))
        .filter(|seed| !seed.is_empty())
        .unwrap_or(DEFAULT_SEED)
}

/// The kind of problem, and the address of the view that solves it. A typed group is homework.
pub fn posed(address: &Address) -> Result<(Kind, Address)> {
    let named = Kind::ALL
        .iter()
        .find(|kind| kind.1 == address.get(Key::Kind))
        .map(|kind| kind.0);
    let kind = named.unwrap_or(if address.has(Key::G) && address.has(Key::Y) {
        Kind::Verdict
    } else {
        Kind::Erasing
    });
    let mut solution = address.only(&[
        Key::G,
        Key::X,
        Key::Y,
        Key::Method,
        Key::Step,
        Key::All,
        Key::Column,
    ]);
    if !address.has(Key::G) {
        let Typed { g, x, y } =
            seeded::problem(kind, level(address), seed(address), number(address))?;
        [(Key::G, g), (Key::X, x), (Key::Y, y)]
            .iter()
            .for_each(|(key, text)| solution.set(*key, text));
    }
    let view = match kind {
        Kind::Verdict => View::Compare,
        Kind::Orbits => View::Orbits,
        Kind::Erasing | Kind::Quotient => View::Quotient,
    };
    solution.set(Key::View, view.name());
    Ok((kind, solution))
}

impl Session {
    fn problem(&mut self, address: &Address) -> std::result::Result<(Problem, Address), Fault> {
        let (kind, solution) = posed(address)?;
        let question = self
            .current(&solution)
            .question
            .as_ref()
            .map_err(Fault::clone)?;
        let elements = match &question.subject {
            Subject::Quotient { generators, .. } => generators.clone(),
            Subject::Compare { pair, .. } => pair.to_vec(),
            Subject::Orbits { .. } => Vec::new(),
            Subject::Unfinished => {
                return Err(Error::syntax("A verdict needs two elements, x and y.").into());
            }
        };
        Ok((Problem::new(kind, &question.read, elements)?, solution))
    }

    pub(super) fn practice(
        &mut self,
        address: &Address,
        screen: &mut Screen,
    ) -> std::result::Result<(), Fault> {
        let (is_homework, kind) = (address.has(Key::G), posed(address)?.0);
        let bar = |blocks| Block::Group(Layout::Bar, blocks);
        if !is_homework && !address.is_on(Key::Embed) {
            let kinds = Kind::ALL.map(|own| {
                Link::new(own.2, &[(Key::Kind, own.1), (Key::Problem, "")]).current(own.0 == kind)
            });
            let levels = [1, 2, 3].map(|own| {
                Link::new(
                    format!("Level {own}"),
                    &[(Key::Level, &own.to_string()), (Key::Problem, "")],
                )
                .current(own == level(address))
            });
            screen.blocks.push(bar(vec![
                Block::Links(kinds.into()),
                Block::Links(levels.into()),
                Block::Field(Key::Seed, "Seed".into(), None),
            ]));
        }
        if address.has(Key::Sheet) {
            let is_key = address.get(Key::Sheet) == "key";
            let pages = [
                ("Problems", "problems"),
                ("Answer key", "key"),
                ("Back to practice", ""),
            ];
            let pages = pages.map(|(label, value)| {
                Link::new(label, &[(Key::Sheet, value)])
                    .current(!value.is_empty() && is_key == (value == "key"))
            });
            screen.blocks.push(bar(vec![
                Block::Links(pages.into()),
                Block::Export(if is_key {
                    Format::AnswerKey
                } else {
                    Format::Problems
                }),
            ]));
            screen.blocks.push(Block::Group(
                Layout::Card,
                vec![Block::Group(Layout::Stack, self.sheet(address, is_key)?)],
            ));
            return Ok(());
        }

        limits::MOVES.check(address.all(Key::Move).count())?;
        let (problem, solution) = self.problem(address)?;
        let attempt = problem.attempt(address.all(Key::Move))?;
        let title = if is_homework {
            "Homework".into()
        } else {
            format!("Problem {}", number(address))
        };

        let is_revealed = address.is_on(Key::Reveal);
        let next = (number(address) + 1).to_string();
        let links = [
            (!is_homework).then(|| Link::new("Next problem", &[(Key::Problem, &next)])),
            Some(Link::new(
                if is_revealed {
                    "Hide the working"
                } else {
                    "Reveal the working"
                },
                &[(Key::Reveal, if is_revealed { "" } else { "1" })],
            )),
            address
                .has(Key::Move)
                .then(|| Link::new("Start again", &[(Key::Move, ""), (Key::Reveal, "")])),
            (!address.is_on(Key::Embed))
                .then(|| Link::new("Problem sheet", &[(Key::Sheet, "problems")])),
        ];
        let mut afterwards = vec![Block::Links(links.into_iter().flatten().collect())];
        if !attempt.history.is_empty() {
            afterwards.push(Block::Details(
                "Your moves".into(),
                vec![Block::Table(attempt.record())],
            ));
        }
        if is_revealed {
            let mut solved = Screen::default();
            self.fill(&solution, &mut solved)?;
            (screen.answer, screen.working) = (solved.answer, solved.working);
            afterwards.extend(solved.blocks.into_iter().take(1).map(inert));
        }
        screen.exercise = Some(Exercise {
            problem: [Block::Heading(title), Block::Formula(problem.statement())]
                .into_iter()
                .chain(attempt.board)
                .collect(),
            feedback: attempt.history.last().cloned(),
            task: attempt.task,
            stage: format!(
                "{} {}",
                attempt
                    .history
                    .iter()
                    .filter(|feedback| feedback.is_right)
                    .count(),
                problem.statement()
            ),
            afterwards,
        });
        Ok(())
    }

    /// A set of problems, with or without their answers.
    pub(super) fn sheet(
        &mut self,
        address: &Address,
        is_key: bool,
    ) -> std::result::Result<Vec<Block>, Fault> {
        let mut blocks = vec![Block::Heading(
            if is_key { "Answer key" } else { "Problems" }.into(),
        )];
        let first = (number(address) - 1) / SHEET * SHEET + 1;
        for number in first..first + if address.has(Key::G) { 1 } else { SHEET } {
            let mut own = address.clone();
            own.set(Key::Problem, &number.to_string());
            let (problem, solution) = self.problem(&own)?;
            blocks.push(Block::Text(format!("{number}. {}", problem.statement())));
            if is_key {
                let mut solved = Screen::default();
                self.fill(&solution, &mut solved)?;
                blocks.extend(solved.answer.into_iter().flat_map(|answer| {
                    [
                        Block::Formula(answer.headline),
                        Block::Note(answer.facts[0].clone()),
                    ]
                }));
            }
        }
        Ok(blocks)
    }
}

/// A block without its controls, which would change the problem.
fn inert(block: Block) -> Block {
    use crate::explain::figure::Form;
    match block {
        Block::Group(layout, inner) => {
            let is_control = |block: &Block| {
                matches!(block, Block::Links(_) | Block::Field(..) | Block::Export(_))
            };
            Block::Group(
                layout,
                inner
                    .into_iter()
                    .filter(|block| !is_control(block))
                    .map(inert)
                    .collect(),
            )
        }
        Block::Table(mut table) => {
            table
                .rows
                .iter_mut()
                .flatten()
                .for_each(|cell| cell.changes.clear());
            Block::Table(table)
        }
        Block::Figure(mut figure) => {
            for shape in &mut figure.shapes {
                if let Form::Button(_, changes, _) = &mut shape.form {
                    changes.clear();
                }
            }
            Block::Figure(figure)
        }
        other => other,
    }
}
