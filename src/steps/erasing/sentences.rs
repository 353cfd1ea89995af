//! The sentence that explains each step of column erasing, the method in `algebra/erasing.rs` that
//! finds G/⟨x⟩ from a table for each prime p.
//!
//! The table has a column for each cyclic factor. Its top number f is the exponent of p in x's
//! coordinate, and its bottom number e is the exponent of p in the factor's order. The columns take
//! turns. Each adds its *excess* e − f, if positive, to every later f, and then its larger number
//! is erased. The numbers that are kept are the exponents of p in the quotient.

use std::cmp::Ordering;

use super::reasons::TableExplainer;
use super::schedule::Stage;
use crate::algebra::arith::Integer;
use crate::algebra::erasing::{Column, Exponent, Turn};
use crate::document::{Text, formula, text};
use crate::format::facts::primary_product;
use crate::format::numbers::{
    abbreviated_list, ordinal, power_showing_exponent, unabbreviated_number,
};

impl TableExplainer<'_> {
    /// Says what a step does. `columns` are in the order in which they are displayed. If the step
    /// processes a column, `turn` holds that column and what earlier columns have added to its f.
    pub fn sentence(&self, stage: Stage, columns: &[Column], turn: Option<Turn>) -> Text {
        let (table, formatter) = (self.table, &self.steps.formatter);
        match (stage, turn) {
            // This step is shown only beside another calculation that does have something to add.
            (Stage::Add(index), Some(turn)) if turn.excess() == Exponent::ZERO => text!(
                "In the {} column, $f = {}$ is at least $e = {}$, so there is nothing to add.",
                ordinal_word(index),
                turn.f_with_carry(),
                turn.column.e
            ),
            (Stage::Add(index), Some(turn)) => {
                let (e, f, excess) = (turn.column.e, turn.f_with_carry(), turn.excess());
                text!(
                    "In the {} column, $e − f = {e} − {f} = {excess}$. Add ${excess}$ to every \
                     $f$ on its right.",
                    ordinal_word(index),
                    e,
                    f,
                    excess
                )
            }
            (Stage::Erase(index), Some(turn)) => erasure_sentence(&turn, index, columns.len()),
            (Stage::FillInExponents, _) => text!(
                "Find the exponent of ${}$ in each coefficient ($f$) and in each order ($e$).{}",
                formatter.number(&table.base),
                self.valuation_example(columns).unwrap_or_default()
            ),
            (Stage::Sort, _) => sorting_sentence(columns),
            // The last step shows the quotient's p-part, as a product with no extra factors ℤ.
            _ => text!(
                "The remaining {} ${}$. So the ${}$-component of the quotient is ${}$.",
                if table.kept.len() == 1 {
                    "exponent is"
                } else {
                    "exponents are"
                },
                abbreviated_list(&table.kept, ", ", |&kept_exponent| unabbreviated_number(
                    kept_exponent
                )),
                formatter.number(&table.base),
                primary_product(formatter, [table.primary_component()], 0)
            ),
        }
    }

    /// Returns a sentence that derives f and e for one column, as an example. It picks the one with
    /// the largest f among those with f < e < ∞, and is `None` if there is no such column.
    fn valuation_example(&self, columns: &[Column]) -> Option<Text> {
        let (base, formatter) = (&self.table.base, &self.steps.formatter);
        let candidates = columns
            .iter()
            .filter(|column| column.f < column.e && column.e != Exponent::INFINITE);
        let column = candidates.max_by_key(|column| column.f)?;
        let factorise = |n: &Integer, k: Exponent| {
            let (number, power) = (
                formatter.number(n),
                power_showing_exponent(&formatter.number(base), k),
            );
            match n / base.pow(k.0 as usize) {
                cofactor if cofactor.is_one() && number == power => number,
                cofactor if cofactor.is_one() => formula!("{} = {}", number, power),
                cofactor => formula!(
                    "{} = {} · {}",
                    number,
                    power,
                    formatter.parenthesized_if_needed(&cofactor)
                ),
            }
        };
        // The column's coefficient in the relation x = 0, before anything is added to its f.
        let coefficient = self
            .steps
            .relation
            .coefficient(base, column, Exponent::ZERO);
        let order = base.pow(column.e.0 as usize);
        Some(text!(
            " For ${}$, the coefficient ${}$ gives $f = {}$, and the order ${}$ gives $e = {}$.",
            self.generator_name(column),
            factorise(&coefficient, column.f),
            column.f,
            factorise(&order, column.e),
            column.e
        ))
    }
}

fn erasure_sentence(turn: &Turn, index: usize, column_count: usize) -> Text {
    let (e, f, kept_exponent, ordinal_text) = (
        turn.column.e,
        turn.f_with_carry(),
        turn.kept_exponent(),
        ordinal_word(index),
    );
    let no_addition_clause = if index + 1 < column_count {
        ", so there is nothing to add"
    } else {
        ""
    };
    match f.cmp(&e) {
        Ordering::Less => text!(
            "In the {} column, erase the larger number, $e = {}$. The exponent ${}$ remains.",
            ordinal_text,
            e,
            kept_exponent
        ),
        Ordering::Equal => text!(
            "In the {} column, $f = e = {}${}. Erase either number. The exponent ${}$ remains.",
            ordinal_text,
            e,
            no_addition_clause,
            kept_exponent
        ),
        Ordering::Greater => text!(
            "In the {} column, $f = {f} > e = {}${}. Erase the larger number, ${f}$. The exponent \
             ${}$ remains.",
            ordinal_text,
            f,
            e,
            no_addition_clause,
            kept_exponent
        ),
    }
}

fn sorting_sentence(columns: &[Column]) -> Text {
    let top_numbers = abbreviated_list(columns, " ≤ ", |column| unabbreviated_number(column.f));
    if columns.len() == 1 {
        text!(
            "There is only one column, with $f = {}$, so there is nothing to sort.",
            top_numbers
        )
    } else if columns.is_sorted_by_key(|column| column.position) {
        text!("The columns are already sorted by $f$: ${}$.", top_numbers)
    } else {
        text!("Sort the columns by $f$, so that ${}$.", top_numbers)
    }
}

/// Returns the ordinal for an index from 0: "first" to "eighth" in words, and then "9th" and so on.
fn ordinal_word(index: usize) -> String {
    let mut words = "first second third fourth fifth sixth seventh eighth".split(' ');
    words
        .nth(index)
        .map_or_else(|| ordinal(index), String::from)
}
