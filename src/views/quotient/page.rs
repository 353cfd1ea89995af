//! The Quotient view, the tool that finds the structure of a quotient group. Its tabs show three
//! methods: column erasing (see `algebra::erasing`), the Smith normal form, and listing the cosets.

use super::cosets::Cosets;
use crate::algebra::arith::{Integer, reduce};
use crate::document::{Block, Export, Screen, Text, text};
use crate::error::Result;
use crate::input::reader::{InputReader, ParsedGroup};
use crate::page::{FollowUp, PrecomputedValues, not_loaded, nothing_to_export};
use crate::query::quotient::Quotient;
use crate::steps::erasing::ErasingSteps;
use crate::steps::sequence::{HiddenAnswerPolicy, StepSequence, Tab};
use crate::steps::smith::SmithSteps;
use crate::url::{Param, ProblemKind, StepMethod, UrlState};
use crate::views::gap;
use crate::views::solved_page::{Solution, SolveResult};

/// A longer element gets no remark on its reduced coordinates.
const MAX_EXPLAINED_BYTES: usize = 200;

struct QuotientPage {
    quotient: Quotient,
    /// The value of [`Param::Axes`].
    plane_axes: String,
}

impl QuotientPage {
    fn smith_steps(&self) -> Result<Box<dyn StepSequence>> {
        let Quotient {
            parsed_group,
            generators,
            name,
            ..
        } = &self.quotient;
        let ParsedGroup {
            presentation,
            formatter,
            budget,
        } = parsed_group;
        Ok(Box::new(SmithSteps::new(
            formatter,
            &presentation.group,
            generators,
            name,
            budget,
        )?))
    }

    fn cosets(&self) -> Result<Box<dyn StepSequence>> {
        let Quotient {
            parsed_group,
            generators,
            subgroup_name,
            ..
        } = &self.quotient;
        let x = self.quotient.x_and_coset_order.as_ref().map(|(x, _)| x);
        Ok(Box::new(Cosets::new(
            parsed_group,
            generators,
            subgroup_name,
            x,
            &self.plane_axes,
        )?))
    }
}

/// Reads the view's input fields and computes the quotient.
pub fn solve(input: &mut InputReader) -> SolveResult {
    Ok(Box::new(QuotientPage {
        quotient: Quotient::read(input)?,
        plane_axes: input.text(Param::Axes).into(),
    }))
}

/// Like [`solve`], but with only the code for column erasing. The other tabs and the exports are
/// only listed. The page's first download contains this version.
pub fn solve_at_startup(input: &mut InputReader) -> SolveResult {
    let quotient = Quotient::read(input)?;
    Ok(Box::new(StartupPage(QuotientPage {
        quotient,
        plane_axes: String::new(),
    })))
}

struct StartupPage(QuotientPage);

impl Solution for StartupPage {
    fn question_text(&self) -> Option<Text> {
        self.0.question_text()
    }

    fn show(&self, url: &UrlState, screen: &mut Screen) -> Result<()> {
        self.0.show(url, screen)
    }

    fn tabs(&self) -> Vec<Tab> {
        self.0.tabs()
    }

    fn steps(&self, method: StepMethod) -> Result<Box<dyn StepSequence>> {
        let quotient = &self.0.quotient;
        if method == StepMethod::Erasing {
            return erasing_steps(quotient);
        }
        // A quotient by several elements opens on the Smith normal form. If its matrix is too large
        // to show, there is no need to load the code for the steps.
        SmithSteps::check_size(
            &quotient.parsed_group.presentation.group,
            &quotient.generators,
        )?;
        Err(not_loaded())
    }

    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        self.0.exports_and_problem_kind()
    }
}

fn erasing_steps(quotient: &Quotient) -> Result<Box<dyn StepSequence>> {
    let ParsedGroup {
        presentation,
        formatter,
        budget,
    } = &quotient.parsed_group;
    let (group, generators) = (&presentation.group, &quotient.generators);
    // The generator came from after the slash in G/⟨h⟩, or from the input field for x.
    let element_name = if presentation.is_quotient { 'h' } else { 'x' };
    let element = generators.first().map(|x| (element_name, x));
    let mut steps = ErasingSteps::new(formatter, group, element, quotient.name, budget)?;
    steps.is_editable = !presentation.is_quotient
        && group.is_given_as_direct_sum()
        && !group.has_unit_group_summand();
    Ok(Box::new(steps))
}

/// If the user typed a coordinate that has been reduced modulo the order of its cyclic factor,
/// returns a remark on the first such coordinate.
fn reduction_note(quotient: &Quotient, typed_x: &str) -> Option<Text> {
    let ParsedGroup {
        presentation,
        formatter,
        ..
    } = &quotient.parsed_group;
    let (group, [x]) = (&presentation.group, &quotient.generators[..]) else {
        return None;
    };
    let is_plain_tuple = typed_x.len() <= MAX_EXPLAINED_BYTES
        && !presentation.is_quotient
        && group.is_given_as_direct_sum()
        && !group.has_unit_group_summand();
    is_plain_tuple.then_some(())?;
    let typed_coordinates = typed_x.trim().trim_matches(['(', ')']).split(',');
    let mut coordinates = typed_coordinates.zip(x.coordinates()).zip(group.factors());
    coordinates.find_map(|((typed, reduced), order)| {
        let typed: Integer = typed.trim().parse::<i64>().ok()?.into();
        (typed != *reduced && reduce(&typed, order) == *reduced).then(|| {
            let [typed, reduced] = [&typed, reduced].map(|n| formatter.number(n));
            text!(
                ". Note that ${typed} = {reduced}$ in ${}$.",
                typed,
                reduced,
                formatter.cyclic(order)
            )
        })
    })
}

impl Solution for QuotientPage {
    fn question_text(&self) -> Option<Text> {
        Some(text!("${} ≅ ?$", self.quotient.name))
    }

    fn show(&self, url: &UrlState, screen: &mut Screen) -> Result<()> {
        let reading = screen
            .readings
            .iter_mut()
            .find(|reading| reading.param == Param::X);
        if let Some(reading) = reading {
            reading.text += reduction_note(&self.quotient, url.get(Param::X)).unwrap_or_default();
        }
        screen.answer = Some(self.quotient.summary.clone());
        Ok(())
    }

    fn follow_ups<'a>(&'a self, _: &'a UrlState) -> Vec<FollowUp<'a>> {
        let quotient = &self.quotient;
        // A lecturer can turn this input into a practice problem. If it has both a quotient and an
        // element x, that problem asks only for the order of x's coset. So the structure of the
        // quotient becomes a follow-up question.
        let question = text!("Write ${}$ as a product of cyclic groups.", quotient.name);
        let answer = || Ok(vec![Block::Text(quotient.summary.headline.clone())]);
        Vec::from_iter(
            quotient
                .x_and_coset_order
                .is_some()
                .then(|| FollowUp::new(question, answer)),
        )
    }

    fn tabs(&self) -> Vec<Tab> {
        let quotient = &self.quotient;
        let cosets_tab = Tab::new(
            StepMethod::Cosets,
            "Cosets",
            HiddenAnswerPolicy::HideTabAndSteps("The cosets are hidden until the answer is shown."),
        );
        match quotient.generators.len() {
            0 => vec![
                Tab::erasing("Prime by prime"),
                Tab::smith_form(),
                cosets_tab,
            ],
            1 => vec![
                Tab::erasing("Column erasing"),
                Tab::smith_form(),
                cosets_tab,
            ],
            _ => vec![Tab::smith_form(), cosets_tab],
        }
    }

    fn steps(&self, method: StepMethod) -> Result<Box<dyn StepSequence>> {
        match method {
            StepMethod::Cosets => self.cosets(),
            StepMethod::Matrix => self.smith_steps(),
            _ => erasing_steps(&self.quotient),
        }
    }

    /// Returns the available exports, and the kind of practice problem that this input can become.
    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        let quotient = &self.quotient;
        // Neither a practice problem nor a script for the GAP system can have a symbolic prime p.
        if quotient.parsed_group.formatter.has_symbolic_prime() {
            return (vec![Export::SVG, Export::ANSWER], None);
        }
        let presentation = &quotient.parsed_group.presentation;
        let has_generators_in_x_field = quotient.generators.len() > presentation.generators.len();
        let kind = match quotient.x_and_coset_order {
            Some(_) => ProblemKind::Coset,
            None if presentation.is_quotient
                && (has_generators_in_x_field
                    || quotient.parsed_group.formatter.has_user_named_generators()) =>
            {
                ProblemKind::Presentation
            }
            None => ProblemKind::Erasing,
        };
        (vec![Export::GAP, Export::SVG, Export::ANSWER], Some(kind))
    }

    /// Hands over the quotient, so that a practice problem need not compute it again.
    fn into_precomputed(self: Box<Self>) -> PrecomputedValues {
        PrecomputedValues::new(self.quotient)
    }

    fn export(&self, export: &Export, _: &UrlState) -> Result<String> {
        let quotient = &self.quotient;
        if *export == Export::GAP {
            gap::quotient_script(
                &quotient.parsed_group,
                &quotient.generators,
                &quotient.factors,
            )
        } else if *export == Export::ANSWER {
            let formatter = &quotient.parsed_group.formatter;
            let factors = formatter.invariant_factors_as_text(&quotient.factors);
            let Some((_, order)) = &quotient.x_and_coset_order else {
                return Ok(factors);
            };
            let order = order
                .as_ref()
                .map_or("inf".into(), |n| formatter.number_as_text(n));
            let name = quotient.name;
            Ok(format!("{name}: {factors}\nOrder of x in {name}: {order}"))
        } else {
            Err(nothing_to_export())
        }
    }
}
