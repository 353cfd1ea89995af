//! Products and quotients of groups.

use dashu_int::ops::Abs;

use super::ambient::{Ambient, GeneratorNames};
use super::factor::{copies, elementary, family, field_units, klein, repeat, units, with_mark};
use super::number::{order, value};
use super::scope::Scope;
use super::subgroup::{Reader, is_trivial};
use super::sum::Sum;
use super::table::table;
use super::word::{distinct_names, presented};
use crate::algebra::arith::{Integer, gcd};
use crate::algebra::group::Summand;
use crate::error::{Doubt, Error, ErrorCode, Result};
use crate::limits;
use crate::notation::tokens::Span;
use crate::notation::tree::{Clause, GroupForm, GroupNode, MultiplesOf, Piece, SubgroupNode};

pub fn group(scope: &mut Scope, node: &GroupNode) -> Result<Sum> {
    scope.deeper(node.span, |scope| match &node.form {
        GroupForm::Cyclic(None) => Ok(Sum::free(1)),
        GroupForm::Cyclic(Some(number)) => order(scope, number).map(Sum::cyclic),
        GroupForm::Residues(generator) => Ok(Sum::cyclic(value(scope, generator)?.abs())),
        GroupForm::Units(modulus) => order(scope, modulus).and_then(|n| units(scope, n)),
        GroupForm::FieldUnits(size) => field_units(scope, size),
        GroupForm::Elementary(size) => elementary(scope, size),
        GroupForm::Klein(index) => klein(scope, index.as_ref()),
        GroupForm::Trivial => Ok(Sum::cyclic(Integer::ONE)),
        GroupForm::Family(letter, index) => family(scope, *letter, index.as_ref()),
        GroupForm::Named(name) => match scope.definition(*name, node.span)? {
            Some(clause) => defined(scope, clause),
            None => Err(Error::syntax("This name has no definition.")),
        },
        GroupForm::Table(numbers) => table(scope, numbers, node.span),
        GroupForm::Presented(relations) => presented(scope, relations),
        GroupForm::Product(factors) => product(scope, factors),
        GroupForm::Marked(marked) => {
            let (inner, marks) = &**marked;
            let inner = group(scope, inner)?;
            marks
                .iter()
                .try_fold(inner, |own, mark| with_mark(scope, own, mark, node.span))
        }
        GroupForm::Quotients(stages) => quotients(scope, stages),
        GroupForm::Multiples(multiples) => multiples_of(scope, multiples, node.span),
        GroupForm::Doubted(doubted) => {
            scope.doubt(doubted.1.clone());
            group(scope, &doubted.0)
        }
    })
}

/// The group that a clause gives.
pub fn defined(scope: &mut Scope, clause: &Clause) -> Result<Sum> {
    let node = clause.group.as_ref().map_err(Error::clone)?;
    let outer = std::mem::replace(&mut scope.ambient_name, clause.name.unwrap_or('G'));
    let sum = group(scope, node);
    scope.ambient_name = outer;
    let mut sum = sum?;
    if !clause.generators.is_empty() {
        if clause.generators.len() != sum.summands.len() {
            let message = "The group needs one name for each of its factors.";
            return Err(Error::mismatch(message).at(clause.span));
        }
        sum.names = distinct_names(&clause.generators)?;
    }
    Ok(sum)
}

fn product(scope: &mut Scope, factors: &[GroupNode]) -> Result<Sum> {
    limits::RANK.check(factors.len())?;
    let mut product = Sum::of(Vec::with_capacity(factors.len()));
    for factor in factors {
        match &factor.form {
            // The usual factor needs no sum of its own.
            GroupForm::Cyclic(Some(number)) => {
                let order = order(scope, number).map_err(|error| error.at(factor.span))?;
                product.summands.push(Summand::Cyclic(order));
            }
            _ => product.append(group(scope, factor)?)?,
        }
    }
    product.append(Sum::default()).map(|()| product)
}

/// `3Z/12Z` has no coordinate of its own: its element 6 would be misread as 6 in Z4.
fn multiples_of(scope: &mut Scope, node: &MultiplesOf, span: Span) -> Result<Sum> {
    let (step, ring) = (value(scope, &node.step)?, group(scope, &node.group)?);
    let name = ring
        .cyclic_order()
        .filter(|_| !step.is_zero())
        .map(|order| match order.is_zero() {
            true => "Z".to_owned(),
            false => format!("Z{}", order / gcd(order, &step)),
        });
    let Some(name) = name else {
        return Err(Error::unsupported(
            "A group of multiples is read only after a slash.",
        ));
    };
    if !node.may_be_copies {
        return Err(Error::unsupported(format!(
            "A group of multiples is read only after a slash. This one is isomorphic to {name}. \
                Write that, and k for its element {step}k."
        )));
    }
    // Nobody writes the trivial group as a summand of multiples.
    if name != "Z1" {
        let message =
            format!("This was read as {step} copies. It could be the multiples of {step}.");
        let power = format!("({})^{step}", node.group.span.of(scope.text));
        scope.doubt(Doubt::new(&message, span.range(), [power, name]));
    }
    let times = copies(scope, &node.step)?;
    repeat(scope, ring, times, span)
}

/// Each subgroup divides the product before it, or all that stands before it if it fits only there.
fn quotients(scope: &mut Scope, stages: &[(GroupNode, Vec<SubgroupNode>)]) -> Result<Sum> {
    let mut whole = Sum::default();
    for (dividend, divisors) in stages {
        let mut latest = group(scope, dividend)?;
        let name = match dividend.form {
            GroupForm::Named(name) => name,
            _ => scope.ambient_name,
        };
        let is_named = matches!(dividend.form, GroupForm::Named(_));
        let outer = std::mem::replace(&mut scope.ambient_name, name);
        for divisor in divisors {
            // In a subgroup no quotient can stand, and a second try at each depth would double the
            // time.
            let may_reach_back = !whole.summands.is_empty() && !scope.is_in_subgroup;
            let is_integers = latest.cyclic_order().is_some_and(Integer::is_zero)
                && latest.names.is_empty()
                && !is_named;
            match divide(scope, &mut latest, divisor) {
                Err(error) if error.code() == ErrorCode::Mismatch && may_reach_back => {
                    whole.append(latest)?;
                    latest = std::mem::take(&mut whole);
                    divide(scope, &mut latest, divisor)?;
                }
                // `Z/2G` is one cyclic factor, as `Z/2Z` is.
                Ok(()) if is_integers && latest.generators.len() == 1 => {
                    let order = latest.generators.remove(0).coordinates.remove(0).abs();
                    latest.summands[0] = Summand::Cyclic(order);
                    latest.is_quotient = false;
                }
                result => result?,
            }
        }
        scope.ambient_name = outer;
        if whole.summands.is_empty() {
            whole = latest;
        } else {
            whole.append(latest)?;
        }
    }
    Ok(whole)
}

/// Divides a group, which stays as it was if the subgroup does not fit it.
pub fn divide(scope: &mut Scope, sum: &mut Sum, divisor: &SubgroupNode) -> Result<()> {
    let names = GeneratorNames::new(&sum.names, sum.is_multiplicative);
    let reader = Reader::new(group, Ambient::new(&sum.summands, &names), true);
    let (generators, rest) = reader.leading(scope, divisor)?;
    // In `Z4/<2> x {0}` the set is a factor.
    let is_factor = |piece: &Piece| is_trivial(piece, scope.text);
    if let Some(extra) = rest.iter().find(|piece| !is_factor(piece)) {
        return Err(Reader::one_too_many(extra));
    }
    sum.generators
        .iter_mut()
        .for_each(|own| own.is_inherited = true);
    let divided = std::mem::take(sum).divided_by(generators);
    *sum = divided.map_err(|error| error.at(divisor.span))?;
    sum.append(Sum::of(vec![Summand::Cyclic(Integer::ONE); rest.len()]))
}

/// The generators of a subgroup. Unless `elements_generate`, a mere element is no subgroup.
pub fn generators(
    scope: &mut Scope,
    node: &SubgroupNode,
    ambient: Ambient,
    elements_generate: bool,
) -> Result<Vec<Vec<Integer>>> {
    Reader::new(group, ambient, elements_generate).whole(scope, node)
}
