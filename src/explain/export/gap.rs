//! GAP code that computes an answer afresh, and prints whether it agrees.

use crate::algebra::arith::Integer;
use crate::algebra::group::{Element, Group, InvariantFactors, Summand};
use crate::error::Result;
use crate::limits;

/// Up to this order, GAP runs Aut(G) over the elements.
const ENUMERATED: usize = 256;

const QUOTIENT: &str = "\
# The invariant factors of the quotient by some generators, with 0 for Z.
QuotientBy := function(generators)
  local diagonal;
  if orders = [] then return []; fi;
  diagonal := DiagonalOfMat(SmithNormalFormIntegerMat(Concatenation(generators, DiagonalMat(orders))));
  return Filtered(diagonal, d -> d <> 1);
end;;
";

fn list<'a>(numbers: impl IntoIterator<Item = &'a Integer>) -> String {
    format!(
        "[{}]",
        numbers
            .into_iter()
            .map(Integer::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    )
}

/// The group, and some elements under their names. For U(n), GAP checks the logarithms too.
fn setting(group: &Group, elements: &[(String, &Element)]) -> Result<String> {
    limits::MATRIX_SIDE.check(group.factors().len())?;
    let mut code = format!(
        "# Written by Abelia. Every line that it prints should end in true.\norders := {};;\n",
        list(group.factors())
    );
    for (name, x) in elements {
        code += &format!(
            "{name} := {};;\n",
            list(group.additive(x, &Default::default())?.iter())
        );
        let mut first = 1;
        for (summand, residue) in group.summands().iter().zip(x.coordinates()) {
            if let Summand::Units(units) = summand {
                let (n, generators, rank) =
                    (&units.modulus, list(units.generators()), summand.rank());
                let product = format!(
                    "Product([1..{rank}], i -> PowerModInt({generators}[i], {name}[i + {}], {n}))",
                    first - 1
                );
                code += &format!(
                    "Print(\"{name} holds the exponents of {residue} in U({n}): \", {product} mod {n} = {residue}, \"\\n\");\n"
                );
            }
            first += summand.rank();
        }
    }
    Ok(code + QUOTIENT)
}

fn check(computed: &str, claimed: impl std::fmt::Display) -> String {
    format!(
        "answer := {computed};;\nPrint(\"GAP finds \", answer, \", as Abelia does: \", answer = {claimed}, \"\\n\");\n"
    )
}

pub fn quotient(
    group: &Group,
    generators: &[Element],
    answer: &InvariantFactors,
) -> Result<String> {
    let named: Vec<_> = generators
        .iter()
        .zip(1..)
        .map(|(x, index)| (format!("x{index}"), x))
        .collect();
    let names: Vec<_> = named.iter().map(|pair| pair.0.as_str()).collect();
    Ok(setting(group, &named)?
        + &check(
            &format!("QuotientBy([{}])", names.join(", ")),
            list(answer.iter()),
        ))
}

pub fn verdict(group: &Group, [x, y]: [&Element; 2], answer: bool) -> Result<String> {
    Ok(setting(group, &[("x".into(), x), ("y".into(), y)])?
        + &check("QuotientBy([x]) = QuotientBy([y])", answer))
}

pub fn orbit_count(group: &Group, answer: &Integer) -> Result<String> {
    let (setup, count) = match group
        .elements(ENUMERATED)
        .filter(|elements| elements.len() > 1)
    {
        Some(_) => (
            "G := AbelianGroup(QuotientBy([]));;\n",
            "Length(OrbitsDomain(AutomorphismGroup(G), Elements(G)))",
        ),
        None => (
            "# Too large to enumerate: this is Dutta and Prasad's count.\nd := Concatenation([1], QuotientBy([]));;\n",
            "Product([2..Length(d)], i -> Tau(d[i] / d[i - 1]))",
        ),
    };
    Ok(setting(group, &[])? + setup + &check(count, answer))
}
