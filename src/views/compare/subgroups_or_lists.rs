//! Decides and explains whether an automorphism of G takes a subgroup H to a subgroup K, or one
//! list of elements to another.
//!
//! For lists, the automorphism must take each element of the first list to the element at the same
//! position in the second.

use super::mismatch::{explain_lists, explain_subgroups};
use crate::algebra::group::{Element, Group};
use crate::algebra::homomorphism::Isomorphism;
use crate::algebra::subgroup::Subgroup;
use crate::algebra::{quotient, subgroup_equivalence};
use crate::document::{Answer, Block, Export, InputError, Screen, Text, formula, text};
use crate::error::Result;
use crate::format::facts;
use crate::format::numbers::{abbreviated_list, terms_with_ellipsis};
use crate::input::reader::{InputReader, ParsedGroup};
use crate::input::symbolic_prime::ask_for_prime_error;
use crate::notation::GivenElements;
use crate::page::nothing_to_export;
use crate::url::{Param, ProblemKind, UrlState};
use crate::views::gap::{code_to_check_answer, format_list as gap_list};
use crate::views::solved_page::Solution;

/// The exported script for the algebra system GAP searches an orbit by brute force, so it is
/// offered only within these limits. The orbit of a list of n elements has at most |G|ⁿ members.
const MAX_GAP_ORBIT_BOUND: f64 = 1e5;
const MAX_GAP_ORDER: usize = 256;
const MAX_GAP_CYCLIC_FACTORS: usize = 6;

pub struct SubgroupsOrLists {
    /// The input for G as it was written, with its formatter and its `Budget`, which stops a
    /// computation that takes too many operations. For the input `Z4 x Z6 / <(2, 3)>`,
    /// `parsed.presentation.group` is only the part before the slash, ℤ₄ × ℤ₆.
    parsed: ParsedGroup,
    /// The group G to compute in. For the input `Z4 x Z6 / <(2, 3)>`, G is that whole quotient.
    group: Group,
    /// The two lists, or the generators of the two subgroups.
    pair: [Vec<Element>; 2],
    are_subgroups: bool,
    /// An automorphism that takes the first subgroup or list to the second, if there is one.
    phi: Option<Isomorphism>,
    /// For subgroups, one line that is shown below the answer. It says whether H ≅ K and whether
    /// G/H ≅ G/K, and gives their isomorphism types. For lists, this is empty.
    type_comparison: Vec<Text>,
    /// For automorphic subgroups, the lines of the text export that give the isomorphism types of
    /// H and G/H.
    types_as_text: String,
    proof: Vec<Block>,
}

/// Formats an automorphism with one line for the image of each generator, in the user's notation.
pub fn images_as_text(parsed: &ParsedGroup, images: &[Element]) -> Result<String> {
    let formatter = &parsed.formatter;
    // Elements that are written as tuples give lines such as `e1 -> (3, 1)`.
    if !formatter.writes_words_in_generators() {
        return Ok(facts::images_as_text(images));
    }
    // Elements that are written as products of powers give lines such as `a -> a^3 b`. If G is a
    // quotient A/B, the map is described on the generators of A.
    let generators = parsed.presentation.group.basis()?;
    let line = |(x, image)| {
        format!(
            "{} -> {}\n",
            formatter.powers_as_text(x),
            formatter.powers_as_text(image)
        )
    };
    Ok(generators.iter().zip(images).map(line).collect())
}

impl SubgroupsOrLists {
    /// Reads the input fields x and y and compares their contents. Returns `None` if either is
    /// empty.
    pub fn read(
        reader: &mut InputReader,
        parsed: ParsedGroup,
        group: Group,
    ) -> Result<Option<Self>, InputError> {
        let inputs = [
            reader.read_elements(Param::X, &parsed)?,
            reader.read_elements(Param::Y, &parsed)?,
        ];
        let (formatter, budget) = (&parsed.formatter, &parsed.budget);
        // A symbolic prime is the letter p in a group such as `Z_p`.
        if formatter.has_symbolic_prime() {
            return Err(ask_for_prime_error(
                "For subgroups and lists of elements, the answer can depend on the prime.",
            ));
        }
        let are_subgroups = inputs
            .iter()
            .flatten()
            .any(|input| matches!(input.value, GivenElements::Subgroup(_)));
        let (mut pair, mut subgroups) = (Vec::new(), Vec::new());
        for ((input, param), name) in inputs.into_iter().zip([Param::X, Param::Y]).zip(['H', 'K']) {
            let Some(input) = input else { continue };
            let members = input.value.into_generators();
            let mut interpretation = text!(
                "the list ${}$",
                abbreviated_list(&members, ", ", |x| formatter.element(x))
            );
            if are_subgroups {
                let h = Subgroup::generated(&group, &members, budget)?;
                let order = facts::group_order_phrase(
                    formatter,
                    &h.invariant_factor_basis(budget)?.invariant_factors(),
                );
                interpretation = text!(
                    "${} = {}$, {}",
                    name,
                    formatter.subgroup_in_group_notation(&group, &members),
                    order
                );
                subgroups.push(h);
            }
            // Shows how the field was understood, and its `doubts`: other ways to read the text.
            reader.add_reading(param, interpretation, &input.doubts);
            pair.push(members);
        }
        let Ok(pair) = pair.try_into() else {
            return Ok(None);
        };
        let mut comparison = Self {
            parsed,
            group,
            pair,
            are_subgroups,
            phi: None,
            type_comparison: Vec::new(),
            types_as_text: String::new(),
            proof: Vec::new(),
        };
        let outcome = match &subgroups[..] {
            [h, k] => comparison.decide_subgroups([h, k]),
            _ => comparison.decide_lists(),
        };
        // An infinite group may be unsupported. That is not a mistake by the user, so the error is
        // then shown as a neutral notice, and no input field is marked as wrong.
        outcome.map_err(|error| match comparison.group.is_finite() {
            // The second argument is the text to quote from. It is empty because the error comes
            // from the computation, and not from a position in the field.
            true => InputError::new(Param::Y, "", &error),
            false => InputError {
                is_informational: true,
                ..error.into()
            },
        })?;
        Ok(Some(comparison))
    }

    fn decide_subgroups(&mut self, pair: [&Subgroup; 2]) -> Result<()> {
        let ParsedGroup {
            formatter, budget, ..
        } = &self.parsed;
        let phi_or_mismatch = subgroup_equivalence::find_subgroup_automorphism(pair, budget)?;
        let mut types = Vec::new();
        for h in pair {
            let factor_lists = [
                h.invariant_factor_basis(budget)?.invariant_factors(),
                quotient::by_subgroup(h, budget)?,
            ];
            if phi_or_mismatch.is_ok() {
                let [subgroup, quotient] = factor_lists
                    .each_ref()
                    .map(|factors| formatter.invariant_factors_as_text(factors));
                self.types_as_text = format!("H and K: {subgroup}\nG/H and G/K: {quotient}\n");
            }
            types.push(factor_lists.map(|factors| formatter.invariant_factors(&factors)));
        }
        for (index, [h_name, k_name]) in [["H", "K"], ["G/H", "G/K"]].into_iter().enumerate() {
            let (a, b) = (&types[0][index], &types[1][index]);
            self.type_comparison.push(match a == b {
                true => text!("${} ≅ {} ≅ {}$", h_name, k_name, a),
                false => text!("${} ≅ {}$, but ${} ≅ {}$", h_name, a, k_name, b),
            });
        }
        self.type_comparison = vec![Text::join(self.type_comparison.drain(..), " · ")];
        match phi_or_mismatch {
            Ok(phi) => self.set_automorphism(phi),
            Err(mismatch) => {
                explain_subgroups(&self.parsed, pair, &mismatch).map(|proof| self.proof = proof)
            }
        }
    }

    fn decide_lists(&mut self) -> Result<()> {
        let pair = [&self.pair[0][..], &self.pair[1]];
        match subgroup_equivalence::find_tuple_automorphism(&self.group, pair, &self.parsed.budget)?
        {
            Ok(phi) => self.set_automorphism(phi),
            Err(mismatch) => explain_lists(&self.parsed, &self.group, pair, &mismatch)
                .map(|proof| self.proof = proof),
        }
    }

    /// Stores the automorphism that was found, and writes the proof that displays and checks it.
    fn set_automorphism(&mut self, phi: Isomorphism) -> Result<()> {
        let ParsedGroup {
            formatter, budget, ..
        } = &self.parsed;
        let xs = &self.pair[0];
        let images = xs
            .iter()
            .map(|x| phi.homomorphism().image_of(x, budget))
            .collect::<Result<Vec<_>>>()?;
        let arrow = |index: usize| {
            formula!(
                "{} ↦ {}",
                formatter.element(&xs[index]),
                formatter.element(&images[index])
            )
        };
        let arrows = Text::join(terms_with_ellipsis(xs.len(), &arrow), ", ");
        let check_sentence = match self.are_subgroups {
            _ if xs.is_empty() => {
                text!("Both subgroups are trivial, so every automorphism maps $H$ onto $K$.")
            }
            true => text!(
                "Check: {}. So $φ$ maps $H$ into $K$. Since $H$ and $K$ have the same order, $φ(H) \
                 = K$.",
                arrows
            ),
            false => text!("Check: {}.", arrows),
        };
        // `map_rule` is called on the source's formatter and takes the target's. Both are G here.
        let rule = |map| formatter.map_rule(map, formatter);
        self.proof = vec![
            Block::Heading("The automorphism".into()),
            Block::Formula(text!("$φ: {}$", rule(phi.homomorphism())?)),
            Block::Text(text!(
                "{} The inverse of $φ$ is ${}$.",
                check_sentence,
                rule(phi.inverse())?
            )),
        ];
        self.phi = Some(phi);
        Ok(())
    }

    fn names_of_pair(&self) -> Text {
        if self.are_subgroups {
            text!("$H$ and $K$")
        } else {
            "the lists".into()
        }
    }

    fn is_small_enough_for_gap(&self) -> bool {
        let order = self
            .group
            .elements(MAX_GAP_ORDER)
            .map(|elements| elements.len() as f64);
        let length = if self.are_subgroups {
            1
        } else {
            self.pair[0].len() as i32
        };
        order.is_some_and(|order| order > 1.0 && order.powi(length) <= MAX_GAP_ORBIT_BOUND)
            && self.group.factors().len() <= MAX_GAP_CYCLIC_FACTORS
    }

    /// Returns a GAP script that checks the answer by searching an orbit of Aut(G). The script
    /// defines a function `at`, which turns coordinates [x₁, x₂, …] into the element g₁^x₁ · g₂^x₂
    /// ⋯ of G, where the gᵢ are GAP's generators.
    fn gap_script(&self) -> Result<String> {
        let orders = self.group.factors();
        let without_trivial_factors = |x: &[_]| {
            gap_list(
                x.iter()
                    .zip(orders)
                    .filter(|(_, order)| !order.is_one())
                    .map(|(entry, _)| entry),
            )
        };
        let mut code = format!(
            "# Written by Abelia, with G as a product of cyclic groups. The line that it prints \
             should end in true.\nG := AbelianGroup({});;\nat := x -> \
             Product(ListN(GeneratorsOfGroup(G), x, POW));;\n",
            without_trivial_factors(orders)
        );
        for (name, members) in ["xs", "ys"].into_iter().zip(&self.pair) {
            let rows = self
                .group
                .factor_coordinate_rows(members, &self.parsed.budget)?;
            code += &format!(
                "{name} := List([{}], at);;\n",
                rows.iter()
                    .map(|x| without_trivial_factors(x))
                    .collect::<Vec<_>>()
                    .join(", ")
            );
        }
        let search = match self.are_subgroups {
            true => {
                "AsSet(Subgroup(G, ys)) in Orbit(AutomorphismGroup(G), AsSet(Subgroup(G, xs)), \
                 OnSets)"
            }
            false => "ys in Orbit(AutomorphismGroup(G), xs, OnTuples)",
        };
        Ok(code + &code_to_check_answer(search, self.phi.is_some()))
    }
}

impl Solution for SubgroupsOrLists {
    fn question_text(&self) -> Option<Text> {
        Some(text!("Are {} automorphic?", self.names_of_pair()))
    }

    fn show(&self, _: &UrlState, screen: &mut Screen) -> Result<()> {
        let subject = if self.are_subgroups {
            self.names_of_pair()
        } else {
            "The lists".into()
        };
        screen.answer = Some(Answer {
            data: self.phi.is_some().to_string(),
            headline: text!(
                "{} are {}automorphic",
                subject,
                if self.phi.is_some() { "" } else { "not " }
            ),
            facts: self.type_comparison.clone(),
        });
        screen.blocks = vec![Block::card(self.proof.clone())];
        Ok(())
    }

    /// This comparison cannot be turned into a practice problem, so the kind is `None`.
    fn exports_and_problem_kind(&self) -> (Vec<Export>, Option<ProblemKind>) {
        let exports = [
            Some(Export::LATEX),
            self.is_small_enough_for_gap().then_some(Export::GAP),
            self.phi.as_ref().map(|_| Export::ANSWER),
        ];
        (exports.into_iter().flatten().collect(), None)
    }

    fn export(&self, export: &Export, _: &UrlState) -> Result<String> {
        match &self.phi {
            _ if *export == Export::GAP => self.gap_script(),
            Some(phi) if *export == Export::ANSWER => Ok(format!(
                "Automorphic: true\n{}{}",
                self.types_as_text,
                images_as_text(&self.parsed, &phi.images())?
            )),
            _ => Err(nothing_to_export()),
        }
    }
}
