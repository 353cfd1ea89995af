//! Problems that ask how many orbits there are, and how large one is, with a hint for each way of
//! getting it wrong.

use super::question::Partition;
use crate::algebra::arith::Integer;
use crate::algebra::group::Element;
use crate::algebra::orbits::sylow::Sylow;
use crate::algebra::orbits::{self, Orbits};
use crate::document::{Address, Fault, Feedback, Text, text};
use crate::error::{Error, Result};
use crate::topics::common::exercise::typed_answer;
use crate::topics::common::fields::Fields;
use crate::topics::common::numbers::number;
use crate::topics::common::{entries, seeded};
use crate::topics::topic::{Attempt, Context, ExerciseKind, MoveList, Problem};

pub const COUNTS: ExerciseKind = ExerciseKind {
    name: "orbits",
    seeded: Some(("Orbits", seeded::group)),
    pose: |address, context| pose(address, context, false),
};

/// The count, and then the size of x's orbit.
pub const COUNT_AND_SIZE: ExerciseKind = ExerciseKind {
    name: "orbit",
    seeded: None,
    pose: |address, context| pose(address, context, true),
};

fn pose(address: &Address, context: Context, with_x: bool) -> Result<Box<dyn Problem>, Fault> {
    let mut partition = Partition::new(&mut Fields::new(address, context))?;
    partition.x.take_if(|_| !with_x);
    Ok(Box::new(partition))
}

impl Problem for Partition {
    fn statement(&self) -> Text {
        let writer = &self.setup.writer;
        let group = writer.presentation(&self.setup.read);
        let mut statement = text!(
            "Into how many orbits do its automorphisms divide $G = {}$?",
            group
        );
        if let Some(x) = &self.x {
            statement += text!(
                " How many elements has the orbit of $x = {}$?",
                writer.member(x)
            );
        }
        statement
    }

    fn attempt(&self, moves: &mut MoveList) -> Attempt {
        let mut attempt = Attempt::default();
        let task = typed_answer("How many orbits are there?".into());
        attempt.ask(task, moves, &|typed| {
            Ok(judge_count(&self.orbits, &finite(typed)?))
        });
        if let Some(x) = &self.x {
            let task = typed_answer(text!("How many elements has the orbit of $x$?"));
            attempt.ask(task, moves, &|typed| self.judge_size(x, &finite(typed)?));
        }
        attempt
    }
}

fn finite(typed: &str) -> Result<Integer> {
    entries::count(typed)?.ok_or_else(|| Error::syntax("The group is finite, so give a number."))
}

impl Partition {
    fn judge_size(&self, x: &Element, given: &Integer) -> Result<Feedback> {
        let budget = &self.setup.budget;
        let orbit = self.orbits.containing(x, budget)?;
        let (size, order) = (orbit.size()?, orbit.element_order());
        let remark = if *given == size {
            Ok(text!("The orbit’s size is ${}$.", number(given)))
        } else if *given == orbits::count_elements_of_order(&self.orbits.group, &order, budget)? {
            Err(text!(
                "That counts all the elements of order ${}$, and not all of them are automorphic \
                 to $x$.",
                number(&order)
            ))
        } else {
            Err(text!(
                "That is too {}. Count the elements $y$ with $G/⟨y⟩ ≅ G/⟨x⟩$, one prime at a time.",
                if *given > size { "many" } else { "few" }
            ))
        };
        Ok(Feedback::new(
            text!("Answered ${}$ elements", number(given)),
            remark,
        ))
    }
}

fn judge_count(orbits: &Orbits, given: &Integer) -> Feedback {
    let in_part = |sylow: &Sylow| -> Integer {
        let gaps = sylow.blocks.iter().map(|block| block.gap);
        gaps.map(|gap| Integer::from(gap + 1)).product()
    };
    let remark = match orbits.count() {
        right if right == *given => Ok(text!("The number of orbits is ${}$.", number(given))),
        _ if orbits.order_count() == *given => Err(text!(
            "That counts the orders of elements. Elements of one order can lie in different \
             orbits."
        )),
        _ if orbits.sylows.iter().map(in_part).sum::<Integer>() == *given => {
            Err("An orbit is one orbit from each Sylow part, so their counts multiply.".into())
        }
        right if right == given + 1u8 => Err(text!(
            "One is missing. Did you count the identity, which is an orbit by itself?"
        )),
        right => Err(text!(
            "That is too {}. For each prime, list the distinct exponents from $0$ up, add $1$ to \
             each gap between them, and multiply.",
            if *given > right { "many" } else { "few" }
        )),
    };
    Feedback::new(text!("Answered ${}$", number(given)), remark)
}
