//! The Compare view, which is the page's tool that decides whether two elements x and y of a group
//! G are automorphic. That means that some automorphism takes x to y, and it holds exactly when
//! G/⟨x⟩ ≅ G/⟨y⟩.
//!
//! The page shows either an automorphism φ with φ(x) = y or the reason that there is none. If x and
//! y are subgroups or lists of elements, [`SubgroupsOrLists`] compares them instead.

use std::slice::from_ref;

use super::exponent_table::exponent_tables;
use super::side_by_side::SideBySide;
use super::subgroups_or_lists::{SubgroupsOrLists, images_as_text};
use crate::algebra::arith::budget::Budget;
use crate::algebra::automorphism::{self, Automorphism};
use crate::algebra::group::{Element, Group};
use crate::algebra::quotient;
use crate::document::{Answer, Block, Export, Formula, Layout, Screen, Text, formula, text};
use crate::error::Result;
use crate::format::formatter::GroupFormatter;
use crate::format::numbers::{element_as_tuple, terms_with_ellipsis};
use crate::input::element_pair::ElementPair;
use crate::input::reader::InputReader;
use crate::page::{PrecomputedValues, nothing_to_export};
use crate::query::automorphic::proof;
use crate::query::automorphic::verdict::Verdict;
use crate::steps::automorphism::AutomorphismSteps;
use crate::steps::erasing::{ErasingPair, ErasingSteps};
use crate::steps::sequence::{HiddenAnswerPolicy, StepSequence, Tab};
use crate::steps::smith::SmithSteps;
use crate::url::{Param, ProblemKind, StepMethod, UrlState};
use crate::views::gap;
use crate::views::solved_page::{Solution, SolveResult};

/// The comparison of two elements.
struct ElementComparison {
    input: ElementPair,
    /// G as a direct sum of cyclic groups, in which the calculation is done. It differs from the
    /// input if the user entered G as a quotient or a presentation.
    direct_sum: Group,
    /// x and y as elements of `direct_sum`.
    pair: [Element; 2],
    formatter: GroupFormatter,
    is_automorphic: bool,
    /// An automorphism that takes x to y. It is `None` if there is none, if finding one exceeded a
    /// limit, or if the input has the letter p for an arbitrary prime (a symbolic prime).
    phi: Option<Automorphism>,
    answer: Answer,
    proof: Vec<Block>,
    /// For each prime p, a table of the exponents e of the factors ℤ/pᵉ of G/⟨x⟩ and of G/⟨y⟩.
    exponent_tables: Vec<Block>,
}

/// The page that is shown while the input field for x or y is empty.
struct MissingInput;

pub fn solve(reader: &mut InputReader) -> SolveResult {
    let (parsed_group, group) = reader.read_described_group()?;
    let pair = match ElementPair::read_elements(reader, &parsed_group, &group) {
        Ok(Some(pair)) => pair,
        Ok(None) => return Ok(Box::new(MissingInput)),
        Err(error) if !reader.is_list_or_subgroup(error.param, &parsed_group) => return Err(error),
        Err(_) => {
            // A reading tells the user how one input was understood. Keep only the group's, since x
            // and y are about to be parsed again.
            reader.readings.truncate(1);
            let comparison = SubgroupsOrLists::read(reader, parsed_group, group)?;
            return Ok(comparison.map_or(Box::new(MissingInput), |comparison| {
                Box::new(comparison) as _
            }));
        }
    };
    let mut comparison = ElementComparison::new(ElementPair {
        parsed: parsed_group,
        group,
        pair,
    })?;
    if reader.has_angle_brackets(Param::X) || reader.has_angle_brackets(Param::Y) {
        let negation = if comparison.is_automorphic {
            ""
        } else {
            " not"
        };
        comparison.answer.facts.push(text!(
            "So the subgroups $⟨x⟩$ and $⟨y⟩$ are{} automorphic.",
            negation
        ));
    }
    Ok(Box::new(comparison))
}

impl ElementComparison {
    fn new(input: ElementPair) -> Result<Self> {
        let (direct_sum, pair) = input.in_direct_sum()?;
        let (budget, formatter) = (
            &input.parsed.budget,
            input.parsed.formatter.without_generator_names(),
        );
        let [x, y] = pair.each_ref();
        let verdict = Verdict::new(&direct_sum, [x, y], budget)?;
        let phi = if formatter.has_symbolic_prime() {
            Ok(None)
        } else {
            automorphism::find(&direct_sum, [x, y], budget)
        };
        let proof = match (&verdict.obstruction, &phi) {
            (Some(obstruction), _) => Ok(proof::explain_obstruction(
                &formatter,
                &direct_sum,
                [x, y],
                obstruction,
                budget,
            )),
            (None, Ok(Some(phi))) => {
                proof::describe_automorphism(&formatter, &direct_sum, x, phi, budget)
            }
            (None, _) if formatter.has_symbolic_prime() => Ok(proof::explain_for_symbolic_prime()),
            (None, phi_or_error) => phi_or_error.clone().map(|_| Vec::new()),
        };
        let explain_failure = |error| {
            vec![Block::Text(
                format!(
                    "An automorphism that maps x to y exists, but it could not be computed. \
                     {error}"
                )
                .into(),
            )]
        };
        let mut comparison = Self {
            answer: verdict.summary(&formatter),
            is_automorphic: verdict.are_automorphic(),
            proof: proof.unwrap_or_else(explain_failure),
            // If the tables exceed a limit, they are omitted here, and the steps report the error.
            exponent_tables: exponent_tables(&formatter, &direct_sum, [x, y], budget)
                .unwrap_or_default(),
            phi: phi.ok().flatten(),
            input,
            direct_sum,
            pair,
            formatter,
        };
        if !comparison.input.group.is_given_as_direct_sum() {
            comparison.explain_change_of_coordinates()?;
        }
        Ok(comparison)
    }

    /// Extends the proof for a group that was not entered as a direct sum. The new start gives the
    /// coordinates of x and y in `direct_sum`. The new end gives φ on the user's own generators.
    fn explain_change_of_coordinates(&mut self) -> Result<()> {
        let (formatter, [x, y]) = (
            &self.input.parsed.formatter,
            self.pair.each_ref().map(element_as_tuple),
        );
        let factors = formatter.describe_cyclic_factors(&self.input.group);
        let mut blocks = vec![Block::Text(match self.direct_sum.factors() {
            [] => factors,
            _ => text!(
                "{factors} In these coordinates, $x = {x}$ and $y = {y}$.",
                factors,
                x,
                y
            ),
        })];
        if let Some(images) = self.generator_images()? {
            let generators = self.input.parsed.presentation.group.basis()?;
            let arrow = |index: usize| -> Formula {
                formula!(
                    "{} ↦ {}",
                    formatter.element(&generators[index]),
                    formatter.element(&images[index])
                )
            };
            let arrows = Text::join(terms_with_ellipsis(images.len(), &arrow), ", ");
            self.proof.push(Block::Text(text!(
                "In the original notation for $G$, $φ$ maps {arrows}.",
                arrows
            )));
        }
        blocks.append(&mut self.proof);
        self.proof = blocks;
        Ok(())
    }

    /// Returns the image under φ of each generator that the user entered, or `None` without a φ.
    fn generator_images(&self) -> Result<Option<Vec<Element>>> {
        let (Some(phi), group) = (&self.phi, &self.input.group) else {
            return Ok(None);
        };
        if group.is_given_as_direct_sum() {
            return phi.images().map(Some);
        }
        let image = |generator: &Vec<_>| {
            let image = phi.image_of(
                &self.direct_sum.element_from_factor_coordinates(generator),
                &self.input.parsed.budget,
            )?;
            Ok(group.element_from_factor_coordinates(image.coordinates()))
        };
        group
            .factor_coordinates_of_generators()
            .iter()
            .map(image)
            .collect::<Result<_>>()
            .map(Some)
    }

    /// Returns the steps that compute G/⟨x⟩ and G/⟨y⟩.
    fn quotient_steps(&self, method: StepMethod) -> Result<SideBySide> {
        let (formatter, group) = (&self.formatter, &self.direct_sum);
        let (budget, [x, y]) = (&self.input.parsed.budget, &self.pair);
        Ok(match method {
            StepMethod::Matrix => SideBySide::Smith(Box::new([
                SmithSteps::new(formatter, group, from_ref(x), "G/⟨x⟩", budget)?,
                SmithSteps::new(formatter, group, from_ref(y), "G/⟨y⟩", budget)?,
            ])),
            _ => SideBySide::Erasing(Box::new(ErasingPair::new([
                ErasingSteps::new(formatter, group, Some(('x', x)), "G/⟨x⟩", budget)?,
                ErasingSteps::new(formatter, group, Some(('y', y)), "G/⟨y⟩", budget)?,
            ]))),
        })
    }
}

impl Solution for ElementComparison {
    fn question_text(&self) -> Option<Text> {
        Some(text!("Are $x$ and $y$ automorphic?"))
    }

    fn show(&self, _: &UrlState, screen: &mut Screen) -> Result<()> {
        screen.answer = Some(self.answer.clone());
        let sections = [&self.proof, &self.exponent_tables]
            .into_iter()
            .filter(|blocks| !blocks.is_empty());
        screen.blocks = vec![Block::Group(
            Layout::Card,
            sections.cloned().map(Block::stack).collect(),
        )];
        Ok(())
    }

    fn tabs(&self) -> Vec<Tab> {
        let mut tabs = vec![Tab::erasing("Column erasing"), Tab::smith_form()];
        // This tab writes φ as a product of elementary automorphisms ("moves"). Its presence gives
        // the answer away, so it is hidden while the answer is.
        let automorphism_tab = Tab::new(
            StepMethod::Moves,
            text!("Elementary automorphisms"),
            HiddenAnswerPolicy::HideTab,
        );
        tabs.extend(self.phi.is_some().then_some(automorphism_tab));
        tabs
    }

    fn steps(&self, method: StepMethod) -> Result<Box<dyn StepSequence>> {
        let [x, y] = self.pair.each_ref();
        Ok(match &self.phi {
            Some(phi) if method == StepMethod::Moves => Box::new(AutomorphismSteps::new(
                &self.formatter,
                &self.direct_sum,
                [x, y],
                phi,
                &self.input.parsed.budget,
            )?),
            _ => Box::new(self.quotient_steps(method)?),
        })
    }

    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        if self.formatter.has_symbolic_prime() {
            return (vec![Export::SVG], None);
        }
        let mut exports = vec![Export::GAP, Export::SVG];
        exports.extend(self.is_automorphic.then_some(Export::ANSWER));
        // As homework, this becomes the practice problem "are x and y automorphic?".
        (exports, Some(ProblemKind::Verdict))
    }

    fn into_precomputed(mut self: Box<Self>) -> PrecomputedValues {
        // A practice problem is about to be built from this input. Reset the limit on computation,
        // so that enough is left to check the student's answers.
        self.input.parsed.budget = Budget::default();
        PrecomputedValues::new(self.input)
    }

    fn export(&self, export: &Export, _: &UrlState) -> Result<String> {
        if *export == Export::GAP {
            return gap::automorphic_script(
                &self.input.parsed,
                self.input.pair.each_ref(),
                self.is_automorphic,
            );
        }
        let images = self
            .generator_images()?
            .filter(|_| *export == Export::ANSWER);
        let images = images.ok_or_else(nothing_to_export)?;
        let quotient =
            quotient::by_generators(&self.direct_sum, &self.pair[..1], &Budget::default())?;
        Ok(format!(
            "Automorphic: true\nG/<x> and G/<y>: {}\n{}",
            self.formatter.invariant_factors_as_text(&quotient),
            images_as_text(&self.input.parsed, &images)?
        ))
    }
}

impl Solution for MissingInput {
    fn question_text(&self) -> Option<Text> {
        None
    }

    fn show(&self, _: &UrlState, screen: &mut Screen) -> Result<()> {
        screen.blocks = vec![Block::Hint(text!(
            "Enter two elements, two subgroups or two lists of elements to see whether an \
             automorphism maps one to the other."
        ))];
        Ok(())
    }
}
