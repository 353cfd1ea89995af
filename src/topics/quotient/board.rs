//! The student's own table. A move is right if it keeps the quotient, in whatever order it comes.

use crate::algebra::arith::Integer;
use crate::algebra::erasing::{Column, Exponent};
use crate::algebra::quotient::ErasingTable;
use crate::document::{Feedback, Text, text};
use crate::sorting;
use crate::topics::common::erasing::Erasing;
use crate::topics::common::numbers::{list, number, ordinal, plainly};

/// Praise, or else a hint.
type Remark = Result<Text, Text>;

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Fill,
    Take,
    Add,
    Erase,
    Finished,
}

pub struct Board<'a> {
    pub working: &'a Erasing,
    /// What the student kept in each finished table.
    pub finished: Vec<Vec<Exponent>>,
    /// The columns with their current f. Those that are done come first, and then the one in hand.
    pub columns: Vec<Column>,
    /// For each column that is done, whether its f was erased.
    pub erased_tops: Vec<bool>,
    pub phase: Phase,
}

fn exponent(text: &str) -> Option<Exponent> {
    match text.trim().to_ascii_lowercase().as_str() {
        "∞" | "inf" | "infinity" | "oo" => Some(Exponent::INFINITE),
        digits => digits.parse().ok().map(Exponent),
    }
}

impl<'a> Board<'a> {
    pub fn new(working: &'a Erasing) -> Self {
        let mut board = Self {
            working,
            finished: Vec::new(),
            columns: Vec::new(),
            erased_tops: Vec::new(),
            phase: Phase::Fill,
        };
        board.lay_out();
        board
    }

    pub fn table(&self) -> &'a ErasingTable {
        &self.working.tables[self.finished.len().min(self.working.tables.len() - 1)]
    }

    fn lay_out(&mut self) {
        (self.columns, self.erased_tops, self.phase) =
            (self.table().columns.clone(), Vec::new(), Phase::Fill);
        sorting::sort_by_key(&mut self.columns, |column| column.position);
    }

    pub fn is_finished(&self) -> bool {
        self.phase == Phase::Finished
    }

    pub fn waiting(&self) -> &[Column] {
        &self.columns[self.erased_tops.len()..]
    }

    /// Checks a move and makes it if it is right. One that does not belong here is passed over.
    pub fn make(&mut self, verb: &str, argument: &str) -> Option<Feedback> {
        let p = number(&self.table().base);
        Some(match (self.phase, verb) {
            (Phase::Fill, "fill") => {
                let given: Vec<_> = argument.split(';').map(exponent).collect();
                let row = |row: &[Option<Exponent>]| {
                    list(row, ", ", |entry| entry.map_or("?".into(), plainly))
                };
                let (f, e) = given.split_at(given.len() / 2);
                Feedback::new(
                    text!("For ${p}$, wrote $f = {}$ and $e = {}$", p, row(f), row(e)),
                    self.fill(f, e),
                )
            }
            (Phase::Take, "take") => {
                let place = self
                    .waiting()
                    .iter()
                    .position(|column| argument.parse() == Ok(column.position + 1))?;
                Feedback::new(
                    text!(
                        "Took the {} factor’s column",
                        ordinal(self.waiting()[place].position)
                    ),
                    self.take(place),
                )
            }
            (Phase::Take, "aside") => Feedback::new(
                text!("Set aside the columns with $f ≥ e$"),
                self.set_aside(),
            ),
            (Phase::Add, "add") => {
                let given = exponent(argument);
                Feedback::new(
                    text!(
                        "Added ${}$ to every later $f$",
                        given.map_or("?".into(), plainly)
                    ),
                    self.add(given),
                )
            }
            (Phase::Erase, "erase") => {
                let Column { f, e, .. } = self.waiting()[0];
                let made = if argument == "f" {
                    text!("Erased $f = {f}$", f)
                } else {
                    text!("Erased $e = {e}$", e)
                };
                Feedback::new(made, self.erase(argument == "f"))
            }
            _ => return None,
        })
    }

    fn fill(&mut self, f: &[Option<Exponent>], e: &[Option<Exponent>]) -> Remark {
        if f.len() != self.columns.len()
            || e.len() != f.len()
            || f.iter().chain(e).any(Option::is_none)
        {
            return Err(text!(
                "Put a whole number, 0 or more, in every cell. For $∞$, type inf."
            ));
        }
        let base = &self.table().base;
        let p = number(base);
        let given = self
            .columns
            .iter()
            .zip(f.iter().flatten().zip(e.iter().flatten()));
        let is_swapped = given
            .clone()
            .all(|(column, (&f, &e))| (f, e) == (column.e, column.f));
        for (column, (&f, &e)) in given {
            // Any f from e up says the same: that the coordinate is 0 in this part.
            if e == column.e && f.min(e) == column.f {
                continue;
            }
            let (x, order, place) = (
                &self.working.x[column.position],
                &self.working.group.factors()[column.position],
                ordinal(column.position),
            );
            let (name, given, right, of) = if e == column.e {
                ('f', f, column.f, x)
            } else {
                ('e', e, column.e, order)
            };
            let is_power = right
                .finite()
                .is_some_and(|right| base.pow(right as usize) == Integer::from(given.0));
            return Err(match () {
                () if is_swapped => text!(
                    "The rows are the wrong way round: $f$ comes from the coordinate, and $e$ from \
                     the order."
                ),
                () if right == Exponent::INFINITE => {
                    text!(
                        "The {place} factor is $ℤ$, which has $e = ∞$. Type inf.",
                        place
                    )
                }
                () if name == 'f' && column.f == column.e => text!(
                    "In the {place} factor the coordinate is $0$ modulo ${p}^[e]$, so it starts \
                     with $f = e$.",
                    place,
                    p
                ),
                () if is_power || Integer::from(given.0) == *of => text!(
                    "In the {place} factor, ${name}$ is an exponent: how often does ${p}$ divide \
                     ${}$?",
                    place,
                    name,
                    p,
                    number(of)
                ),
                () if given > right => text!(
                    "In the {place} factor, ${name} = {given}$ is too large: ${p}^[{given}]$ does \
                     not divide ${}$.",
                    place,
                    name,
                    given,
                    p,
                    number(of)
                ),
                () => text!(
                    "In the {place} factor, ${name} = {given}$ is too small: ${p}^[{}]$ divides \
                     ${}$ too.",
                    place,
                    name,
                    given,
                    p,
                    given.0 + 1,
                    number(of)
                ),
            });
        }
        self.phase = Phase::Take;
        Ok("The table is right.".into())
    }

    fn take(&mut self, place: usize) -> Remark {
        let taken = self.waiting()[place];
        let is_live = |column: &&Column| column.f < column.e;
        if let Some(lower) = self
            .waiting()
            .iter()
            .filter(is_live)
            .find(|other| other.f < taken.f)
            .filter(|_| taken.f < taken.e)
        {
            let (f, place) = (lower.f, ordinal(lower.position));
            return Err(text!(
                "Columns go in order of $f$. This one has $f = {}$, but the {place} factor’s has \
                 $f = {f}$.",
                taken.f,
                place,
                f
            ));
        }
        let done = self.erased_tops.len();
        self.columns[done..=done + place].rotate_right(1);
        self.phase = if self.waiting().len() > 1 {
            Phase::Add
        } else {
            Phase::Erase
        };
        Ok("That column can go next.".into())
    }

    fn set_aside(&mut self) -> Remark {
        let done = self.erased_tops.len();
        sorting::sort_by_key(&mut self.columns[done..], |column| column.f < column.e);
        let count = self
            .waiting()
            .iter()
            .filter(|column| column.f >= column.e)
            .count();
        if count == 0 {
            return Err(text!(
                "Every column that is left has $f < e$, so none is zero."
            ));
        }
        self.erased_tops.resize(done + count, true);
        self.go_on();
        Ok(text!("A zero column adds nothing and keeps its $e$."))
    }

    fn add(&mut self, given: Option<Exponent>) -> Remark {
        let Column { f, e, position } = self.waiting()[0];
        let first_f = self
            .table()
            .columns
            .iter()
            .find(|column| column.position == position)
            .map_or(f, |column| column.f);
        match given {
            Some(given) if given == e - f => {
                let later = self.erased_tops.len() + 1;
                self.columns[later..]
                    .iter_mut()
                    .for_each(|column| column.f = column.f + given);
                self.phase = Phase::Erase;
                Ok(if e > f {
                    text!("Yes: $e − f = {e} − {f} = {given}$.", e, f, given)
                } else {
                    text!("Yes: with $f ≥ e$ there is nothing to add.")
                })
            }
            Some(given) if given == e - first_f => Err(text!(
                "That uses this column’s first $f$, ${first_f}$. It has grown to ${f}$ since.",
                first_f,
                f
            )),
            _ if f >= e => Err(text!(
                "Here $f = {f}$ is not below $e = {e}$, and an addition is never negative.",
                f,
                e
            )),
            Some(given) if given == e || given == f => Err(text!(
                "That is one of the column’s own numbers. Add their difference, ${e} − {f}$.",
                e,
                f
            )),
            _ => Err(text!(
                "Add $e − f$, from the column in hand: it has $e = {e}$ and $f = {f}$.",
                e,
                f
            )),
        }
    }

    fn erase(&mut self, is_top: bool) -> Remark {
        let Column { f, e, .. } = self.waiting()[0];
        let (erased, kept) = if is_top { (f, e) } else { (e, f) };
        if erased < kept {
            return Err(text!(
                "That is the smaller number. Erase the larger, ${kept}$, and keep ${erased}$.",
                kept,
                erased
            ));
        }
        self.erased_tops.push(is_top);
        self.go_on();
        Ok(text!("The column keeps ${kept}$.", kept))
    }

    /// Moves on to the next column, the next table, or the end.
    fn go_on(&mut self) {
        self.phase = if self.waiting().len() == 1 {
            Phase::Erase
        } else {
            Phase::Take
        };
        if self.waiting().is_empty() {
            self.finished.push(
                self.columns
                    .iter()
                    .map(|column| column.f.min(column.e))
                    .collect(),
            );
            if self.finished.len() == self.working.tables.len() {
                self.phase = Phase::Finished
            } else {
                self.lay_out()
            }
        }
    }
}
