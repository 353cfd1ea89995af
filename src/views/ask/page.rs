//! Lays out the results of Ask, the tool that answers exercises written in English. There is one
//! row for each part of the exercise.

use super::examples::example_questions;
use crate::document::{Answer, Block, Export, Layout, Link, Screen, Text, parse_latex_text, text};
use crate::english::exercise::{AnsweredPart, PastedExercise, Refusal, url_changes_to_ask};
use crate::error::Result;
use crate::export::plain_text;
use crate::input::reader::InputReader;
use crate::page::{PrecomputedValues, nothing_to_export};
use crate::url::{Param, ProblemKind, UrlState};
use crate::views::solved_page::{Solution, SolveResult};

pub fn solve(reader: &mut InputReader) -> SolveResult {
    Ok(Box::new(PastedExercise::read(reader)?))
}

/// Says why a question has no answer, and links to similar questions that do have one.
fn explain_refusal(
    Refusal {
        message,
        excerpt,
        suggestions,
    }: &Refusal,
) -> Vec<Block> {
    let mut blocks = Vec::from_iter(
        excerpt
            .clone()
            .map(|pieces| Block::InputExcerpt(pieces.into())),
    );
    blocks.push(Block::Text(text!("Not answered. {}", message)));
    let links = suggestions.iter().map(|(question, label)| {
        Block::Link(Link {
            label: label.clone(),
            changes: url_changes_to_ask(question),
            is_current: false,
        })
    });
    if !suggestions.is_empty() {
        blocks.push(Block::Group(
            Layout::RelatedLinks,
            [Block::Hint("Try instead:".into())]
                .into_iter()
                .chain(links)
                .collect(),
        ));
    }
    blocks
}

impl PastedExercise {
    /// Returns the row for one part: its label, its restatement, its answer or the reason why it
    /// has none, and the "Show why" link.
    fn part_row(&self, part: &AnsweredPart, url: &UrlState) -> Block {
        let mut blocks = Vec::from_iter(part.typeset_reading.clone().map(Block::Note));
        let mut link = None;
        match &part.outcome {
            Err(refusal) => blocks.extend(explain_refusal(refusal)),
            Ok(answer) => {
                // For a yes-or-no question, `answer.data` is "true" or "false".
                // A part such as “Show that U(8) is cyclic” claims an answer.
                let verdict = match part
                    .claimed_answer
                    .map(|claimed| claimed.to_string() == answer.data)
                {
                    Some(true) => "The claim is true. ",
                    Some(false) => "The claim is false. ",
                    None => "",
                };
                blocks.extend([
                    Block::Formula(answer.headline.clone()),
                    Block::Text(text!("{}{}", verdict, answer.reason)),
                ]);
                // A list that was asked for is always shown. The `details` are optional reasoning.
                blocks.extend(answer.listing.clone());
                link = answer
                    .view
                    .clone()
                    .filter(|_| !url.is_embedded())
                    .map(|view| Link {
                        label: "Show why".into(),
                        changes: view.changes,
                        is_current: false,
                    });
                match self.parts.len() {
                    1 => blocks.extend(answer.details.clone()),
                    _ if answer.details.is_empty() || link.is_some() => {}
                    _ => blocks.push(Block::Details("Solution".into(), answer.details.clone())),
                }
            }
        }
        let label = (!part.label.is_empty()).then(|| Block::Heading(part.label.as_str().into()));
        Block::Group(
            Layout::ExercisePart,
            [label, Some(Block::stack(blocks)), link.map(Block::Link)]
                .into_iter()
                .flatten()
                .collect(),
        )
    }
}

impl Solution for PastedExercise {
    fn question_text(&self) -> Option<Text> {
        (!self.parts.is_empty()).then(|| parse_latex_text(&self.text))
    }

    fn show(&self, url: &UrlState, screen: &mut Screen) -> Result<()> {
        if self.parts.is_empty() {
            let has_text = !url.get(Param::Q).trim().is_empty();
            screen.blocks = example_questions(has_text);
            return Ok(());
        }
        let (total, answered_count) = (
            self.parts.len(),
            self.parts
                .iter()
                .filter(|part| part.answer_data().is_some())
                .count(),
        );
        let headline = match (answered_count, total) {
            (0, 1) => "This question could not be answered".into(),
            (1, 1) => "1 question answered".into(),
            (2, 2) => "Both questions answered".into(),
            _ if answered_count == total => text!("All {} questions answered", total),
            _ => text!("{} of {} questions answered", answered_count, total),
        };
        screen.answer = Some(Answer {
            data: self.data(),
            headline,
            facts: Vec::new(),
        });
        screen.blocks = vec![Block::card(
            self.parts
                .iter()
                .map(|part| self.part_row(part, url))
                .collect(),
        )];
        // A slide show displays the exercise as typeset text above its answers.
        if url.has(Param::Present) {
            screen
                .blocks
                .insert(0, Block::Text(parse_latex_text(&self.text)));
        }
        Ok(())
    }

    /// Returns the available exports, and the kind of practice problem that this input can become.
    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        (
            vec![Export::LATEX, Export::ANSWER],
            (!self.parts.is_empty()).then_some(ProblemKind::Exercise),
        )
    }

    /// Hands the answered exercise on, so that a practice problem need not answer it again.
    fn into_precomputed(self: Box<Self>) -> PrecomputedValues {
        PrecomputedValues::new(*self)
    }

    fn export(&self, export: &Export, _: &UrlState) -> Result<String> {
        let part_line = |part: &AnsweredPart| {
            let mut line = format!(
                "{}\t{}",
                part.reading,
                part.answer_data().unwrap_or("not answered")
            );
            // The machine-readable answer gives only the length of a list, so append its entries.
            if let Some(answer) = part
                .outcome
                .as_ref()
                .ok()
                .filter(|answer| !answer.listing.is_empty())
            {
                line += &format!("\t{}", plain_text::lines(&answer.listing).join("; "));
            }
            line + "\n"
        };
        (*export == Export::ANSWER)
            .then(|| self.parts.iter().map(part_line).collect())
            .ok_or_else(nothing_to_export)
    }
}
