//! The last question of each problem, and a hint for each way of getting it wrong.

use super::{Entry, Feedback, Kind, Problem, Task};
use crate::algebra::arith::Integer;
use crate::algebra::automorphism::Obstruction;
use crate::algebra::group::{Group, InvariantFactors};
use crate::algebra::quotient::classes::Classes;
use crate::error::Result;
use crate::explain::rich::Rich;
use crate::explain::writer::{group_order, multiples, number, order};

/// Whether the orders form a divisor chain, in any order. Where no subgroup is given, any other
/// answer could be a copy of the question.
fn is_chain(group: &Group) -> bool {
    !group.has_units() && Classes::new(group.factors(), []).is_chain()
}

impl Problem {
    pub(super) fn last_task(&self) -> Task {
        let (prompt, entry, choices) = match self.kind {
            Kind::Verdict => {
                let choices = vec![
                    ("Automorphic".into(), "answer:yes".into()),
                    ("Not automorphic".into(), "answer:no".into()),
                ];
                ("What is your verdict?".into(), Entry::None, choices)
            }
            Kind::Orbits => (
                "How many orbits are there?".into(),
                Entry::Field("Your answer".into()),
                Vec::new(),
            ),
            _ => (
                format!(
                    "What is ${}$? Write a product such as Z2 x Z4.",
                    self.goal()
                ),
                Entry::Field("Your answer".into()),
                Vec::new(),
            ),
        };
        Task {
            prompt,
            verb: "answer".into(),
            entry,
            choices,
        }
    }

    pub(super) fn check_answer(&self, text: &str) -> Result<Feedback> {
        match self.kind {
            Kind::Verdict => self.check_verdict(text == "yes"),
            Kind::Orbits => match Group::new([0])?.parse_element(text) {
                Ok(count) => self.check_count(&count.coordinates()[0]),
                Err(error) => Ok(Feedback::unread(&error)),
            },
            _ => match text
                .parse::<Group>()
                .and_then(|given| Ok((given.invariant_factors()?, given)))
            {
                Ok((factors, given)) if self.elements.is_empty() && !is_chain(&given) => {
                    let hint = match factors == self.read.group.invariant_factors()? {
                        true => {
                            "That is isomorphic to $G$, but of invariant factors each divides the next."
                        }
                        false => {
                            "Each invariant factor divides the next. Start from the prime powers."
                        }
                    };
                    Ok(Feedback::new(
                        format!("Answered ${}$", self.writer.group(&given)),
                        Err(hint.into()),
                    ))
                }
                Ok((factors, given)) => {
                    let verdict =
                        self.judge_group(&factors, &self.read.group.quotient(&self.elements)?)?;
                    Ok(Feedback::new(
                        format!("Answered ${}$", self.writer.group(&given)),
                        verdict,
                    ))
                }
                Err(error) => Ok(Feedback::unread(&error)),
            },
        }
    }

    fn judge_group(
        &self,
        given: &InvariantFactors,
        right: &InvariantFactors,
    ) -> Result<std::result::Result<Rich, Rich>> {
        let goal = self.goal();
        if given == right {
            return Ok(Ok(format!("${goal} ≅ {}$.", self.writer.invariants(right))));
        }
        let kept = self
            .erasing
            .iter()
            .flat_map(|erasing| &erasing.tables)
            .flat_map(|table| &table.kept);
        let as_orders = Group::new(kept.map(|kept| kept.0.max(1)))?.invariant_factors()?;
        Ok(Err(match () {
            () if self.erasing.is_some() && *given == as_orders => "The numbers that you kept are exponents. Each gives a cyclic group of order $p$ to that power.".into(),
            () if given.free_rank() != right.free_rank() => {
                format!("Count the factors $ℤ$ again: yours has {}. Each independent relation among the infinite factors takes one away.", given.free_rank())
            }
            () if right.free_rank() == 0 && given.order()? != right.order()? => {
                let whole = self.read.group.invariant_factors()?;
                let sizes = match whole.order()?.zip(right.order()?) {
                    Some((whole, own)) if !self.elements.is_empty() => format!(" Here $G$ has order ${}$, and the subgroup has order ${}$.", number(&whole), number(&(&whole / own))),
                    _ => String::new(),
                };
                format!("Your group has order ${}$, which is not the order of ${goal}$.{sizes}", group_order(given))
            }
            () if given.exponent() > right.exponent() => format!(
                "The order is right, but yours has an element of order ${}$, and ${goal}$ has none. Factors merge only when their orders are coprime.",
                order(given.exponent().as_ref())
            ),
            () if given.exponent() < right.exponent() => {
                format!("The order is right, but ${goal}$ has an element of larger order than your largest, ${}$.", order(given.exponent().as_ref()))
            }
            () => "The largest factor fits, but the finite part is made up differently. Work out each prime’s powers again.".into(),
        }))
    }

    fn check_verdict(&self, says_yes: bool) -> Result<Feedback> {
        let verdict = match (
            self.read
                .group
                .obstruction(&self.elements[0], &self.elements[1])?,
            says_yes,
        ) {
            (None, true) => Ok("$G/⟨x⟩ ≅ G/⟨y⟩$, so an automorphism takes $x$ to $y$.".into()),
            (Some(_), false) => Ok("$G/⟨x⟩$ and $G/⟨y⟩$ are not isomorphic.".into()),
            (None, false) => Err(
                "Work out $G/⟨x⟩$ and $G/⟨y⟩$, and sort their factors before you compare them."
                    .into(),
            ),
            (Some(Obstruction::Orders(_)), true) => {
                Err("An automorphism keeps orders. What are those of $x$ and $y$?".into())
            }
            (Some(Obstruction::FreeGcds(_)), true) => {
                Err("Compare the gcds of their coordinates in the factors $ℤ$.".into())
            }
            (Some(Obstruction::OrdersModulo { d, .. }), true) => Err(format!(
                "Equal orders are not enough. Compare their orders in $G/{}$.",
                multiples(&d)
            )),
        };
        Ok(Feedback::new(
            if says_yes {
                "Answered that they are automorphic"
            } else {
                "Answered that they are not automorphic"
            },
            verdict,
        ))
    }

    fn check_count(&self, given: &Integer) -> Result<Feedback> {
        let orbits = self.read.group.orbits()?;
        let per_prime = orbits.sylows.iter().map(|sylow| {
            sylow
                .blocks
                .iter()
                .map(|block| Integer::from(block.gap + 1))
                .product::<Integer>()
        });
        let verdict = match orbits.count() {
            right if right == *given => Ok(format!("There are ${}$ orbits.", number(given))),
            _ if orbits.order_count() == *given => {
                Err("That counts the orders of elements. Elements of one order can lie in different orbits."
                    .into())
            }
            _ if per_prime.sum::<Integer>() == *given => {
                Err("An orbit is one orbit from each Sylow part, so their counts multiply.".into())
            }
            right if right == given + 1u8 => {
                Err("One is missing. Did you count the identity, which is an orbit by itself?".into())
            }
            right => Err(format!(
                "That is too {}. For each prime, list the distinct exponents from $0$ up, add $1$ to each gap between them, and multiply.",
                if *given > right { "many" } else { "few" }
            )),
        };
        Ok(Feedback::new(
            format!("Answered ${}$", number(given)),
            verdict,
        ))
    }
}
