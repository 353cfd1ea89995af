//! Problems that ask for a quotient, with a hint for each way of getting it wrong.

use std::cmp::Ordering;

use super::board::Board;
use super::board_display;
use super::question::Divided;
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::algebra::quotient::classes::Classes;
use crate::document::{Address, Fault, Feedback, Text, formula, text};
use crate::error::{Error, Result};
use crate::notation::Presentation;
use crate::topics::common::erasing::Erasing;
use crate::topics::common::exercise::{answering, typed_answer, unread};
use crate::topics::common::fields::Fields;
use crate::topics::common::fields::Setup;
use crate::topics::common::numbers::order;
use crate::topics::common::numbers::{element, group_order, number, subgroup};
use crate::topics::common::seeded;
use crate::topics::topic::{Attempt, Context, ExerciseKind, Problem};

/// The most columns and tables that a student is asked to work through.
const BY_HAND: usize = 10;

pub const BY_ERASING: ExerciseKind = ExerciseKind {
    name: "erasing",
    title: "Column erasing",
    seeded: |seed, level| seeded::with_pair(seed, level, is_instructive),
    pose: |address, context| pose(address, context, true),
};

pub const BY_ANY_METHOD: ExerciseKind = ExerciseKind {
    name: "quotient",
    title: "Quotients",
    pose: |address, context| pose(address, context, false),
    ..BY_ERASING
};

/// An element in one factor would be too easy.
fn is_instructive(_: &Group, [x, _]: [&Element; 2], _: bool) -> Result<bool> {
    Ok(x.coordinates().iter().filter(|own| !own.is_zero()).count() >= 2)
}

struct QuotientProblem {
    divided: Divided,
    erasing: Option<Erasing>,
}

/// Column erasing that is too long, or that does not apply, becomes a question for the quotient.
fn pose(address: &Address, context: Context, by_erasing: bool) -> Result<Box<dyn Problem>, Fault> {
    let divided = Divided::new(&mut Fields::new(address, context))?;
    let Setup {
        read,
        writer,
        budget,
    } = &divided.setup;
    let erasing = match &divided.generators[..] {
        [x] if by_erasing && read.group.factors().len() <= BY_HAND => Some(Erasing::new(
            writer,
            &read.group,
            Some(('x', x)),
            "G/⟨x⟩",
            budget,
        )?),
        _ => None,
    };
    let erasing = erasing.filter(|erasing| (1..=BY_HAND).contains(&erasing.tables.len()));
    Ok(Box::new(QuotientProblem { divided, erasing }))
}

impl Problem for QuotientProblem {
    fn statement(&self) -> Text {
        let Setup { read, writer, .. } = &self.divided.setup;
        let (group, goal) = (writer.group(&read.group), self.goal());
        let how = if self.erasing.is_some() {
            "by column erasing"
        } else {
            "as a product of cyclic groups"
        };
        let given = match &self.divided.generators[..] {
            [] => return text!("Find the invariant factors of $G = {group}$.", group),
            [x] => formula!("x = {}", element(x)),
            generators => formula!("H = {}", subgroup(generators)),
        };
        text!(
            "Let $G = {group}$ and ${given}$. Find ${goal}$ {how}.",
            group,
            given,
            goal,
            how
        )
    }

    fn attempt(&self, moves: &[(&str, &str)]) -> Result<Attempt> {
        let (mut attempt, mut moves) = (Attempt::default(), moves.iter());
        if let Some(erasing) = &self.erasing {
            let mut board = Board::new(erasing);
            while !board.is_finished()
                && let Some((verb, argument)) = moves.next()
            {
                attempt.history.extend(board.make(verb, argument));
            }
            (attempt.board, attempt.task) =
                (board_display::blocks(&board), board_display::task(&board));
        }
        if attempt.task.is_some() {
            return Ok(attempt);
        }
        let prompt = text!(
            "What is ${}$? Write a product such as Z2 x Z4.",
            self.goal()
        );
        answering(attempt, typed_answer(prompt), moves.as_slice(), &|typed| {
            self.check(typed)
        })
    }
}

/// A direct sum. A quotient could be a copy of the question.
fn read_answer(typed: &str) -> Result<(InvariantFactors, Group)> {
    let read: Presentation = typed.parse()?;
    if read.is_quotient {
        let message = "This needs a group without a subgroup or relations. Give the quotient as a \
            sum of cyclic groups.";
        return Err(Error::unsupported(message));
    }
    Ok((read.invariant_factors()?, read.group))
}

/// Whether the orders form a divisor chain, in any order. Where no subgroup is given, any other
/// answer could be a copy of the question.
fn is_chain(group: &Group) -> bool {
    !group.has_units() && Classes::new(group.factors(), []).is_chain()
}

impl QuotientProblem {
    /// The name of the group that is asked for.
    fn goal(&self) -> &'static str {
        match self.divided.generators.len() {
            0 => "G",
            1 => "G/⟨x⟩",
            _ => "G/H",
        }
    }

    fn check(&self, typed: &str) -> Result<Feedback> {
        let (factors, given) = match read_answer(typed) {
            Ok(read) => read,
            Err(error) => return Ok(unread(&error)),
        };
        let remark = if !self.divided.generators.is_empty() || is_chain(&given) {
            self.judge_group(&factors)?
        } else if factors == self.divided.factors {
            Err(text!(
                "That is isomorphic to $G$, but of invariant factors each divides the next."
            ))
        } else {
            Err("Each invariant factor divides the next. Start from the prime powers.".into())
        };
        let made = text!("Answered ${}$", self.divided.setup.writer.group(&given));
        Ok(Feedback::new(made, remark))
    }

    fn judge_group(&self, given: &InvariantFactors) -> Result<Result<Text, Text>> {
        let (goal, right) = (self.goal(), &self.divided.factors);
        if given == right {
            return Ok(Ok(text!(
                "${goal} ≅ {}$.",
                goal,
                self.divided.setup.writer.invariants(right)
            )));
        }
        self.hint(given).map(Err)
    }

    /// What is wrong with a group that is not the answer.
    fn hint(&self, given: &InvariantFactors) -> Result<Text> {
        let right = &self.divided.factors;
        if let Some(erasing) = &self.erasing {
            let kept = erasing.tables.iter().flat_map(|table| &table.kept);
            if *given == Group::new(kept.map(|kept| kept.0.max(1)))?.invariant_factors()? {
                return Ok(text!(
                    "The numbers that you kept are exponents. Each gives a cyclic group of order \
                     $p$ to that power."
                ));
            }
        }
        if given.free_rank() != right.free_rank() {
            return Ok(text!(
                "Count the factors $ℤ$ again: yours has {}. Each independent relation among the \
                 infinite factors takes one away.",
                given.free_rank()
            ));
        }
        if right.free_rank() == 0 && given.order()? != right.order()? {
            return Ok(text!(
                "Your group has order ${}$, which is not the order of ${}$.{}",
                group_order(given),
                self.goal(),
                self.sizes()?
            ));
        }
        let largest = order(given.exponent().as_ref());
        Ok(match given.exponent().cmp(&right.exponent()) {
            Ordering::Greater => text!(
                "The order is right, but yours has an element of order ${}$, and ${}$ has none. \
                 Factors merge only when their orders are coprime.",
                largest,
                self.goal()
            ),
            Ordering::Less => text!(
                "The order is right, but ${}$ has an element of larger order than your largest, \
                 ${}$.",
                self.goal(),
                largest
            ),
            Ordering::Equal => text!(
                "The largest factor fits, but the finite part is made up differently. Work out \
                 each prime’s powers again."
            ),
        })
    }

    /// The orders of the group and of the subgroup, where there is one and both are finite.
    fn sizes(&self) -> Result<Text> {
        let whole = self.divided.setup.read.group.invariant_factors()?;
        Ok(match whole.order()?.zip(self.divided.factors.order()?) {
            Some((whole, index)) if !self.divided.generators.is_empty() => text!(
                " Here $G$ has order ${}$, and the subgroup has order ${}$.",
                number(&whole),
                number(&(&whole / index))
            ),
            _ => Text::default(),
        })
    }
}
