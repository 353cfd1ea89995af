//! One problem, with the student's attempt at it.

use super::posed::{
    DEFAULT_SEED, LEVEL, PROBLEM, Posed, SEED, SHEET, is_homework, kind, kinds, level, number,
};
use super::sheet::{self, ANSWER_KEY, PROBLEMS};
use crate::document::{
    Address, Block, Exercise, Export, Fault, Feedback, Judgement, Key, Layout, Link, Screen,
    SmallField, Table, TableKind, Text, latex,
};
use crate::limits;
use crate::topics::topic::{Context, Page};

#[derive(Default)]
pub struct Runner {
    posed: Option<Posed>,
}

impl Page for Runner {
    fn screen(&mut self, address: &Address, context: Context) -> Screen {
        self.filled(address, context).unwrap_or_else(Screen::from)
    }

    fn export(
        &mut self,
        export: &Export,
        address: &Address,
        context: Context,
    ) -> Result<String, Fault> {
        if [PROBLEMS, ANSWER_KEY].contains(export) {
            return Ok(latex::document(&sheet::sheet(
                address,
                *export == ANSWER_KEY,
                context,
            )?));
        }
        let (page, place) = self.posed(address, context)?.solution(address, context)?;
        page.export(export, &place, context)
    }
}

impl Runner {
    fn posed(&mut self, address: &Address, context: Context) -> Result<&mut Posed, Fault> {
        let posed = match self.posed.take() {
            Some(posed) => posed,
            None => Posed::new(address, number(address), context)?,
        };
        Ok(self.posed.insert(posed))
    }

    fn filled(&mut self, address: &Address, context: Context) -> Result<Screen, Fault> {
        let mut screen = Screen {
            is_answer_last: true,
            ..Screen::default()
        };
        if !is_homework(address) && !address.is_embed() {
            screen.blocks.push(settings(address, context)?);
        }
        if address.has(SHEET) {
            screen.blocks.extend(sheet::view(address, context)?);
            return Ok(screen);
        }
        let split = |made| str::split_once(made, ':').unwrap_or((made, ""));
        let moves: Vec<_> = address.all(Key::MOVE).map(split).collect();
        limits::MOVES.check(moves.len()).map_err(|error| Fault {
            fixes: vec![start_again()],
            ..error.into()
        })?;
        let posed = self.posed(address, context)?;
        let statement = posed.problem.statement();
        let mut attempt = posed.problem.attempt(&mut moves.iter());
        let right_moves = attempt.history.iter().filter(|own| own.is_right()).count();
        let feedback = attempt.history.last().cloned();
        let is_unread = |own: &Feedback| own.judgement == Judgement::Unread;
        let exercise = Exercise {
            moves: moves.len() - usize::from(feedback.as_ref().is_some_and(is_unread)),
            feedback,
            task: attempt.task,
            stage: format!("{right_moves} {}", statement.plain()),
        };
        attempt.history.retain(|own| !is_unread(own));
        // A second Enter repeats a mistake, and is no new one.
        attempt
            .history
            .dedup_by(|next, last| !next.is_right() && next == last);
        let mut card = vec![Block::Heading(title(address)), Block::Formula(statement)];
        card.extend(attempt.board);
        card.push(Block::Exercise(exercise.into()));
        screen
            .blocks
            .extend([Block::Group(Layout::Problem, card), actions(address)]);
        screen.blocks.extend(record(&attempt.history));
        if address.is_on(Key::REVEAL) {
            let (page, place) = posed.solution(address, context)?;
            let solved = page.screen(&place, context);
            solved.fault.map_or(Ok(()), Err)?;
            (screen.answer, screen.working) = (solved.answer, solved.working);
            let panels = screen.working.iter_mut().flat_map(|shown| &mut shown.steps);
            for panel in panels.flat_map(|step| &mut step.panels) {
                panel.blocks = panel.blocks.drain(..).filter_map(inert).collect();
            }
            screen
                .blocks
                .extend(solved.blocks.into_iter().take(1).filter_map(inert));
        }
        if !attempt.history.is_empty() {
            screen
                .blocks
                .push(Block::Group(Layout::Exports, vec![Block::Print]));
        }
        Ok(screen)
    }
}

fn title(address: &Address) -> Text {
    if is_homework(address) {
        "Homework".into()
    } else {
        format!("Problem {}", number(address)).into()
    }
}

/// The choice of the kind, the level and the seed.
fn settings(address: &Address, context: Context) -> Result<Block, Fault> {
    let (_, chosen) = kind(address, context)?;
    let kinds = kinds(context).filter_map(|(_, own)| {
        let link = Link::new(own.seeded?.0, &[(Key::KIND, own.name), (PROBLEM, "")]);
        Some(link.current(own.name == chosen.name))
    });
    let levels = [1, 2, 3].map(|own| {
        let changes = [(LEVEL, &*own.to_string()), (PROBLEM, "")];
        Link::new(format!("Level {own}"), &changes).current(own == level(address))
    });
    let seed = SmallField {
        placeholder: Some(DEFAULT_SEED.into()),
        ..SmallField::new(SEED, "Seed")
    };
    Ok(Block::bar(vec![
        Block::Links(kinds.collect()),
        Block::Links(levels.into()),
        Block::Field(seed),
    ]))
}

fn start_again() -> Link {
    Link::new("Start again", &[(Key::MOVE, ""), (Key::REVEAL, "")])
}

fn actions(address: &Address) -> Block {
    let mut links = Vec::new();
    if !is_homework(address) {
        links.push(Link::new(
            "Next problem",
            &[(PROBLEM, &(number(address) + 1).to_string())],
        ));
    }
    links.push(match address.is_on(Key::REVEAL) {
        true => Link::new("Hide the working", &[(Key::REVEAL, "")]),
        false => Link::new("Reveal the working", &[(Key::REVEAL, "1")]),
    });
    if address.has(Key::MOVE) {
        links.push(start_again());
    }
    if !address.is_embed() {
        links.push(Link::new("Problem sheet", &[(SHEET, "problems")]));
    }
    Block::Links(links)
}

/// The student's moves, to look back on or to print.
fn record(history: &[Feedback]) -> Option<Block> {
    let mut table = Table::new(
        TableKind::List,
        "Your moves",
        ["Move", "What you did", "Result"],
    );
    for (feedback, number) in history.iter().zip(1..) {
        let result = if feedback.is_right() {
            "Right"
        } else {
            "Wrong"
        };
        table.push([
            number.to_string().into(),
            feedback.made.clone(),
            result.into(),
        ]);
    }
    (!history.is_empty()).then(|| Block::Record("Your moves".into(), vec![Block::Table(table)]))
}

/// A block without its controls, which would change the problem.
fn inert(mut block: Block) -> Option<Block> {
    match &mut block {
        Block::Prompt(_) | Block::Links(_) | Block::Field(_) | Block::Export(_) => return None,
        Block::Group(_, inner) => *inner = inner.drain(..).filter_map(inert).collect(),
        Block::Table(table) => table
            .rows
            .iter_mut()
            .flatten()
            .for_each(|cell| cell.changes.clear()),
        Block::Figure(figure) => figure.make_inert(),
        _ => {}
    }
    Some(block)
}
