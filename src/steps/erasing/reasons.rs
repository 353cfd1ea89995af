//! The reason for each step of column erasing, the method that finds G/⟨x⟩ from a table of
//! exponents of one prime p (see [`crate::algebra::erasing`]).
//!
//! The table has a column for each cyclic factor of G. The top number f is the exponent of p in x's
//! coordinate. The bottom number e is the exponent of p in the factor's order. On its *turn*, a
//! column adds its *excess* e − f to every later f, and then its larger number is erased.
//!
//! In G/⟨x⟩, the element x becomes 0. For x = (2, 4) this gives “the relation” 2a + 4b = 0, where a
//! and b generate the factors. Each turn replaces its column's generator by a *new generator*, to
//! simplify that relation. [`crate::algebra::quotient::relation`] explains how.

use std::slice::from_ref;

use super::schedule::{ErasingSteps, Stage};
use crate::algebra::erasing::{self, Column, Exponent, Turn};
use crate::algebra::quotient::ErasingTable;
use crate::document::{Formula, Text, formula, text};
use crate::format::numbers::{power_showing_exponent, terms_with_ellipsis};

/// Writes the explanations for the steps on one table. The reasons are in this module, and the
/// sentences that say what each step does are in [`super::sentences`].
pub struct TableExplainer<'a> {
    pub steps: &'a ErasingSteps,
    pub table: &'a ErasingTable,
}

impl TableExplainer<'_> {
    pub fn generator_name(&self, column: &Column) -> Formula {
        self.steps.generator_name(Some(self.table), column.position)
    }

    /// Formats p to this power, where p is the table's prime, `table.base`.
    pub fn power(&self, exponent: Exponent) -> Formula {
        self.steps
            .formatter
            .prime_power(&self.table.base, exponent.0)
    }

    /// Returns the left side of the relation among `columns`. Each f is first increased by `carry`,
    /// the total that earlier columns have added.
    fn relation(&self, columns: &[Column], carry: Exponent) -> Formula {
        let (relation, base) = (&self.steps.relation, &self.table.base);
        let term = |index: usize| {
            let column = &columns[index];
            (
                relation.coefficient(base, column, carry),
                self.generator_name(column),
            )
        };
        self.steps.formatter.sum(columns.len(), &term)
    }

    /// Returns the generator of column k after its turn, in terms of the original generators.
    pub fn new_generator(&self, k: usize, turn: &Turn) -> Formula {
        let (columns, coefficient) = self.steps.relation.new_generator(self.table, k, turn);
        let term = |index: usize| {
            (
                coefficient(&columns[index]),
                self.generator_name(&columns[index]),
            )
        };
        self.steps.formatter.sum(columns.len(), &term)
    }

    /// Explains why a step is valid. `columns` are in the order in which they are displayed, and
    /// `turn` belongs to the column that the step processes, if any.
    ///
    /// In U(n), x's coordinates are discrete logarithms, which can be too hard to find exactly. The
    /// relation cannot then be written out, and the result is empty.
    pub fn reason(&self, stage: Stage, columns: &[Column], turn: Option<Turn>) -> Text {
        let p = self.steps.formatter.number(&self.table.base);
        match (stage, turn) {
            _ if !self.steps.has_exact_coordinates => Text::default(),
            (Stage::Add(k), Some(turn)) if turn.excess() > Exponent::ZERO => {
                self.addition_reason(k, &turn)
            }
            (Stage::Add(k) | Stage::Erase(k), Some(turn)) => self.erasure_reason(k, &turn),
            (Stage::FillInExponents, _) => self.exponents_reason(columns),
            (Stage::Sort, _) if columns.len() == 1 => text!(
                "the relation ${} = 0$ has only one term.",
                self.relation(columns, Exponent::ZERO)
            ),
            (Stage::Sort, _) => text!(
                "the terms of a sum can be reordered. In ${} = 0$, the power of ${}$ in each \
                 coefficient divides all later coefficients, so it can be factored out.",
                self.relation(columns, Exponent::ZERO),
                p
            ),
            _ => self.final_step_reason(),
        }
    }

    /// Explains why the table records only the exponents of p.
    fn exponents_reason(&self, columns: &[Column]) -> Text {
        let p = self.steps.formatter.number(&self.table.base);
        // A multiple of a generator of ℤ need not generate it, so ℤ needs a different argument.
        let justification = if columns.iter().any(|column| column.e == Exponent::INFINITE) {
            text!(
                "this table finds only the factors of the quotient whose orders are powers of ${}$",
                p
            )
        } else {
            text!(
                "multiplying a generator by a number coprime to ${}$ gives another generator",
                p
            )
        };
        text!(
            "{} ${} = 0${}. Only the powers of ${}$ matter, because {}.",
            if self.steps.tables.len() > 1 {
                "with its coefficients reduced modulo the orders in this component, the relation is"
            } else {
                "the relation is"
            },
            self.relation(columns, Exponent::ZERO),
            self.zero_term_remark(columns).unwrap_or_default(),
            p,
            justification
        )
    }

    /// A coefficient 0 is written as the generator's order, so that its exponent f is finite. If the
    /// relation has such a term, this returns a clause that points it out.
    fn zero_term_remark(&self, columns: &[Column]) -> Option<Text> {
        let is_zero = |column: &&Column| column.f == column.e && column.e != Exponent::INFINITE;
        let term = self.relation(from_ref(columns.iter().find(is_zero)?), Exponent::ZERO);
        Some(text!(", where ${}$ is another way to write $0$", term))
    }

    /// Explains why column k adds its excess to every later f.
    fn addition_reason(&self, k: usize, turn: &Turn) -> Text {
        let (columns, name) = (&self.table.columns, self.generator_name(&turn.column));
        let p = self.steps.formatter.number(&self.table.base);
        let relation = self.relation(&columns[k..], turn.carry);
        if turn.column.e == Exponent::INFINITE {
            return text!(
                "the relation is now ${} = 0$. Since ${}$ comes from a factor $ℤ$, no other \
                 relation can cancel its term. So no relation is left for the later columns, \
                 which we record as $f = ∞$.",
                relation,
                name
            );
        }
        let order = self.power(turn.column.e);
        let remaining_relation = self.relation(&columns[k + 1..], turn.carry + turn.excess());
        text!(
            "multiply the relation ${} = 0$ by ${} = {}$, the smallest power of ${}$ for which \
             the coefficient of ${name}$ becomes a multiple of ${order}$. Since \
             ${order}{name} = 0$, that term vanishes. This leaves ${} = 0$, in which each $f$ has \
             increased by ${}$. Nothing is lost, because ${order}{name} = 0$ follows from the \
             old and the new relation.",
            relation,
            power_showing_exponent(&p, formula!("e − f")),
            self.power(turn.excess()),
            p,
            name,
            order,
            remaining_relation,
            turn.excess()
        )
    }

    /// Explains why column k's new generator has order pᵐ, where m is the column's smaller number.
    fn erasure_reason(&self, k: usize, turn: &Turn) -> Text {
        let (name, order) = (
            self.generator_name(&turn.column),
            self.power(turn.kept_exponent()),
        );
        if turn.carry == Exponent::INFINITE {
            return text!(
                "no relation is left, so ${}$ still has order ${}$ in the quotient.",
                name,
                order
            );
        }
        let relation = self.relation(&self.table.columns[k..], turn.carry);
        if turn.excess() == Exponent::ZERO {
            return text!(
                "in the relation ${} = 0$, the term in ${name}$ is already $0$, because its \
                 coefficient is a multiple of ${order}$, the order of ${name}$. So the relation \
                 says nothing about ${name}$, which still has order ${order}$ in the quotient.",
                relation,
                name,
                order
            );
        }
        let new_generator = self.new_generator(k, turn);
        let p = self.steps.formatter.number(&self.table.base);
        if new_generator == name {
            text!(
                "the relation is now ${} = 0$, so ${}$ has order ${}$ in the quotient.",
                relation,
                name,
                order
            )
        } else if turn.f_with_carry() == Exponent::ZERO {
            text!(
                "${new_generator}$ can replace ${name}$ as a generator, because the coefficient \
                 of ${name}$ is coprime to ${}$. The relation says that ${new_generator} = 0$, so \
                 this new generator has order $1$ in the quotient.",
                new_generator,
                name,
                p
            )
        } else {
            let factored = formula!("{}({})", order, new_generator);
            text!(
                "the relation ${} = 0$ factors as ${} = 0$. The element ${}$ can replace ${name}$ \
                 as a generator, because its coefficient of ${name}$ is coprime to ${}$. This new \
                 generator has order ${}$ in the quotient.",
                relation,
                factored,
                new_generator,
                name,
                p,
                order
            )
        }
    }

    /// Explains why each nonzero new generator gives a cyclic factor of the quotient.
    fn final_step_reason(&self) -> Text {
        let turns = erasing::turns(&self.table.columns).enumerate();
        let nontrivial_turns: Vec<_> = turns
            .filter(|(_, turn)| turn.kept_exponent() > Exponent::ZERO)
            .collect();
        let generator = |index: usize| {
            let (k, turn) = &nontrivial_turns[index];
            self.new_generator(*k, turn)
        };
        let generators = Text::join(
            terms_with_ellipsis(nontrivial_turns.len(), &generator),
            ", ",
        );
        match nontrivial_turns.len() {
            0 => text!(
                "every new generator has order $1$, so together they generate the trivial group."
            ),
            1 => text!(
                "{} is the only nonzero new generator, so it gives the only cyclic factor here.",
                generators
            ),
            _ => text!(
                "the only relations left on the new generators {} are those that give their \
                 orders. So each generates one cyclic factor of a direct product.",
                generators
            ),
        }
    }
}
