//! Whether a subgroup H of G is a direct summand, which means that G = H × K for some subgroup K.

use crate::algebra::arith::budget::Budget;
use crate::algebra::quotient;
use crate::document::{Text, text};
use crate::error::Result;
use crate::format::formatter::GroupFormatter;
use crate::input::entered_subgroup::EnteredSubgroup;

/// Returns a sentence that says whether H is a direct summand. If it is, the sentence names a
/// complement K. If not, it names a number q and an element of H ∩ qG that is not in qH. That is a
/// proof, because a direct summand has H ∩ qG = qH for every q.
pub fn explain_whether_summand(
    formatter: &GroupFormatter,
    h: &EnteredSubgroup,
    budget: &Budget,
) -> Result<Text> {
    let (group, product_sign) = (h.subgroup.group(), formatter.product_sign());
    let witness = match h.subgroup.find_complement(budget)? {
        Ok(complement) => {
            return Ok(text!(
                "$H$ is a direct summand of $G$, since $G = H{}K$ with the complement $K = {}$.",
                product_sign,
                formatter
                    .subgroup_in_group_notation(group, &complement.minimal_generators(budget)?)
            ));
        }
        Err(witness) => witness,
    };
    // `h.factors` and `h.quotient` are the invariant factors of H and of G/H.
    let cyclic_factor_orders: Vec<_> = h.factors.iter().chain(h.quotient.iter()).cloned().collect();
    // The element of H ∩ qG is `witness.member`, which equals q times `witness.root`.
    Ok(text!(
        "$H$ is not a direct summand of $G$, since $G ≇ H{}G/H ≅ {}$. Also, ${} = {}$ lies in $H$ \
         and in ${}$ but not in ${}$, which cannot happen for a direct summand.",
        product_sign,
        formatter.invariant_factors(&quotient::invariant_factors_of_sum(&cyclic_factor_orders)?),
        formatter.element(&witness.member),
        formatter.multiple(group, &witness.q, &formatter.element(&witness.root)),
        formatter.multiple_of_letter(group, &witness.q, 'G'),
        formatter.multiple_of_letter(group, &witness.q, 'H')
    ))
}
