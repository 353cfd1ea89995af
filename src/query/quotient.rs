//! The quotient of a group by some of its elements, and the order of a coset in that quotient.
//!
//! This code is in the WebAssembly binary that the page loads first. To keep that download small,
//! it must not call the other modules in `query`.

use std::slice::from_ref;

use crate::algebra::arith::Integer;
use crate::algebra::group::{Element, InvariantFactors};
use crate::algebra::quotient;
use crate::document::{self, InputError};
use crate::error::Result;
use crate::format::facts;
use crate::input::quotient_input::QuotientInput;
use crate::input::reader::{InputReader, ParsedGroup};

/// A computed quotient, with the input that it came from.
pub struct Quotient {
    pub parsed_group: ParsedGroup,
    /// The generators of the subgroup that is divided out.
    pub generators: Vec<Element>,
    /// The name of the quotient in explanations, such as `G/H`.
    pub name: &'static str,
    /// The name of the subgroup. It is empty if the quotient is called G.
    pub subgroup_name: &'static str,
    /// The element whose coset the user asked about, if any, and the order of that coset (`None` if
    /// infinite).
    pub x_and_coset_order: Option<(Element, Option<Integer>)>,
    /// The invariant factors of the quotient.
    pub factors: InvariantFactors,
    /// The answer for display: the quotient's isomorphism type, and facts such as its order.
    pub summary: document::Answer,
}

impl Quotient {
    /// Reads the input fields of the page's Quotient view, and computes the quotient.
    pub fn read(input: &mut InputReader) -> Result<Self, InputError> {
        Ok(Self::new(QuotientInput::read(input)?)?)
    }

    fn new(input: QuotientInput) -> Result<Self> {
        let QuotientInput {
            parsed,
            generators,
            coset_representative: coset,
            name,
            subgroup_name,
        } = input;
        let (group, formatter, budget) = (
            &parsed.presentation.group,
            &parsed.formatter,
            &parsed.budget,
        );
        let factors = quotient::by_generators(group, &generators, budget)?;
        let group_factors = (!generators.is_empty())
            .then(|| group.invariant_factors())
            .transpose()?;
        let mut summary = facts::classification_answer(
            formatter,
            name,
            &factors,
            group_factors.as_ref(),
            budget,
        )?;
        let mut coset_order = None;
        if let Some(x) = &coset {
            let generators_with_x = [&generators, from_ref(x)].concat();
            let quotient_by_h_and_x = quotient::by_generators(group, &generators_with_x, budget)?;
            // The coset of x generates the kernel of G/H → G/(H + ⟨x⟩).
            coset_order = quotient::element_order_from_quotient(&factors, &quotient_by_h_and_x)?;
            summary.facts.push(facts::coset_sentence(
                formatter,
                coset_order.as_ref(),
                &quotient_by_h_and_x,
            ));
        }
        Ok(Self {
            parsed_group: parsed,
            generators,
            name,
            subgroup_name,
            x_and_coset_order: coset.map(|x| (x, coset_order)),
            factors,
            summary,
        })
    }
}
