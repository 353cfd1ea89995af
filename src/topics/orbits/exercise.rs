//! Problems that ask how many orbits there are, with a hint for each way of getting it wrong.

use super::question::Partition;
use crate::algebra::arith::Integer;
use crate::algebra::orbits::Orbits;
use crate::algebra::orbits::sylow::Sylow;
use crate::document::{Feedback, Text, text};
use crate::error::Result;
use crate::topics::common::exercise::{answering, integer, typed_answer, unread};
use crate::topics::common::fields::Fields;
use crate::topics::common::numbers::number;
use crate::topics::common::seeded;
use crate::topics::topic::{Attempt, ExerciseKind, Problem};

pub const COUNTS: ExerciseKind = ExerciseKind {
    name: "orbits",
    title: "Orbits",
    seeded: seeded::group,
    pose: |address, context| {
        Ok(Box::new(Partition::new(&mut Fields::new(
            address, context,
        ))?))
    },
};

impl Problem for Partition {
    fn statement(&self) -> Text {
        let group = self.setup.writer.presentation(&self.setup.read);
        text!(
            "Into how many orbits do its automorphisms divide $G = {group}$?",
            group
        )
    }

    fn attempt(&self, moves: &[(&str, &str)]) -> Result<Attempt> {
        let task = typed_answer("How many orbits are there?".into());
        answering(
            Attempt::default(),
            task,
            moves,
            &|answer| match integer(answer) {
                Ok(given) => Ok(judge(&self.orbits, &given)),
                Err(error) => Ok(unread(&error)),
            },
        )
    }
}

fn judge(orbits: &Orbits, given: &Integer) -> Feedback {
    let in_part = |sylow: &Sylow| -> Integer {
        sylow
            .blocks
            .iter()
            .map(|block| Integer::from(block.gap + 1))
            .product()
    };
    let remark = match orbits.count() {
        right if right == *given => Ok(text!("There are ${}$ orbits.", number(given))),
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
