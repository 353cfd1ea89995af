//! Subgroups: `<(3, 2)>`, `(3, 2)Z`, `{0, 3}`, `2G`, `2Z4 x {0}`.

use super::coset::Coset;
use super::lexer::Kind;
use super::parser::Parser;
use super::set::closed;
use super::sum::Sum;
use super::tuple::Tuple;
use super::vocabulary::Word;
use crate::algebra::arith::{Integer, divides, power_mod};
use crate::algebra::group::units::Units;
use crate::algebra::group::{Summand, wrong_length};
use crate::error::{Error, ErrorCode, Result};
use crate::limits;

impl Parser<'_> {
    /// The generators of a subgroup. Unless it is `enclosed`, a group after a sign is left unread,
    /// as the next factor of the quotient.
    pub fn subgroup(&mut self, summands: &[Summand], enclosed: bool) -> Result<Vec<Vec<Integer>>> {
        let start = self.at;
        let mut subgroup = self.pieces(summands, enclosed, true)?;
        if subgroup.summands.len() != summands.len() {
            return Err(wrong_length(subgroup.summands.len(), summands.len()).at(self.since(start)));
        }
        Ok(subgroup.full_generators())
    }

    /// A whole text that is an element, a coset, a list of elements or a subgroup.
    pub fn generators(
        &mut self,
        summands: &[Summand],
    ) -> Result<(Vec<Vec<Integer>>, Option<Coset>)> {
        self.naming();
        let start = self.at;
        let is_set = self.sees(0, "{") && self.sees(1, "(");
        let first_error = match self.representative(summands) {
            Ok((element, coset)) if !is_set => return Ok((vec![element], coset)),
            Ok(_) => self.expected("a subgroup"),
            Err(error) => error,
        };
        self.at = start;
        Ok((self.list_or_subgroup(summands, first_error)?, None))
    }

    /// Where the text is neither, the error is the one that it gave `as_element`.
    fn list_or_subgroup(
        &mut self,
        summands: &[Summand],
        as_element: Error,
    ) -> Result<Vec<Vec<Integer>>> {
        let start = self.at;
        if let Some(tuples) = self
            .attempt(|parser| parser.tuples(summands))?
            .filter(|tuples| tuples.len() > 1)
        {
            self.finish("a comma or the end")?;
            return tuples
                .into_iter()
                .map(|tuple| self.fit(tuple, summands))
                .collect();
        }
        (self.at, self.elements_generate) = (start, false);
        let is_marked = self.sees(0, "<{") || self.peek() == Kind::Word(Word::Span);
        let generators = self
            .subgroup(summands, true)
            .and_then(|generators| self.finish("the end").map(|()| generators));
        generators.map_err(|error| {
            if is_marked || error.code() == ErrorCode::Limit {
                error
            } else {
                as_element
            }
        })
    }

    /// A product of subgroups of the first few summands, or a sum of subgroups of all.
    fn pieces(&mut self, summands: &[Summand], enclosed: bool, is_whole: bool) -> Result<Sum> {
        let mut product = Sum::default();
        loop {
            let (start, covered) = (self.at, product.summands.len());
            if covered == summands.len() && covered > 0 {
                product = product
                    .divided_by(self.nested(|parser| parser.subgroup(summands, enclosed))?)?;
            } else {
                let piece = self.piece(&summands[covered..], is_whole && covered == 0)?;
                product
                    .append(piece)
                    .map_err(|error| error.at(self.since(start)))?;
            }
            let (end, is_sum) = (
                self.at,
                self.sees(0, "+⊕") || (self.sees(1, "<") && self.letter(2).is_none()),
            );
            let has_room = product.summands.len() < summands.len() || is_sum;
            if !(has_room
                && !self.sees(0, ",;")
                && self.product_sign()
                && (enclosed || !self.sees_group(0)))
            {
                self.at = end;
                return Ok(product);
            }
        }
    }

    /// One subgroup of the first few summands. If it `may_be_all`, no other stands before it.
    fn piece(&mut self, summands: &[Summand], may_be_all: bool) -> Result<Sum> {
        let start = self.at;
        let read = |parser: &mut Self| parser.tuples(summands);
        let is_span = self.pass_span_mark();
        if let Some(kernel) = self.units_congruent_to_one()? {
            return self.check_summands(kernel, summands, start);
        }
        if self.pass_if(self.peek() == Kind::Letter('h')) {
            let tuples = read(self)?;
            if !self.eat_letter('I') {
                return Err(self.expected("a closing bracket"));
            }
            return self.generated(tuples, summands, may_be_all, true);
        }
        if self.sees(0, "<") {
            let read_set = |parser: &mut Self| parser.bracketed(|parser| parser.bracketed(read));
            let set = if self.sees(1, "{<") {
                self.attempt(read_set)?
            } else {
                None
            };
            let tuples = set.map_or_else(|| self.bracketed(read), Ok)?;
            self.pass_ring();
            return self.generated(tuples, summands, may_be_all, true);
        }
        if self.sees(0, "([{") {
            let (is_braced, is_term) = (self.sees(0, "{"), self.sees_term());
            let is_set = is_braced && !is_span;
            if let Some(tuples) = self.attempt(|parser| parser.bracketed(read))? {
                let is_element = !self.ideal_mark() && !is_braced && !is_span && tuples.len() == 1;
                if is_element && is_term {
                    self.refuse_sum_of_tuples(start, summands)?;
                }
                // The bare members of a set in a product lie in one factor.
                let may_be_all = may_be_all && !(is_set && tuples[0].is_bare && self.sees_sign());
                let listed = self.generated(tuples, summands, may_be_all, is_braced || is_span)?;
                return match (is_set, is_element) {
                    (true, _) => closed(listed).map_err(|error| error.at(self.since(start))),
                    (_, true) => self.of_element(listed, start),
                    _ => Ok(listed),
                };
            }
            let inner = self.bracketed(|parser| {
                parser.pieces(summands, true, may_be_all && !parser.sees_power_after())
            })?;
            if !self.sees(0, "^") {
                return Ok(inner);
            }
            let times = self.exponent()?;
            let power = self.repeat(inner, times, start)?;
            return self.check_summands(power, summands, start);
        }
        self.multiples(summands, may_be_all)
    }

    /// A subgroup that is typed as a mere element. The identity may be, anywhere: `0 x <3>`.
    fn of_element(&self, subgroup: Sum, start: usize) -> Result<Sum> {
        let identity: Vec<_> = subgroup.summands.iter().map(Summand::identity).collect();
        if self.elements_generate
            || subgroup
                .generators
                .iter()
                .all(|(_, generator)| *generator == identity)
        {
            return Ok(subgroup);
        }
        let message = "This is an element. For the subgroup that it generates, put it in < >.";
        Err(Error::syntax(message).at(self.since(start)))
    }

    /// Passes `span`, or the Z of `Z(3, 2)`. Without a comma, `Z(3)` is a group.
    fn pass_span_mark(&mut self) -> bool {
        if self.pass_if(self.peek() == Kind::Word(Word::Span)) {
            self.pass_ring();
            return true;
        }
        let open = 1 + usize::from(self.sees(1, "*"));
        let is_mark =
            self.letter(0) == Some('Z') && self.sees(open, "(") && self.has_comma_inside(open);
        self.at += if is_mark { open } else { 0 };
        is_mark
    }

    /// Passes the `_Z` that says over which ring a span is taken.
    fn pass_ring(&mut self) {
        self.at += if self.sees(0, "_") && self.letter(1) == Some('Z') {
            2
        } else {
            0
        };
    }

    /// After a slash, `(1, 0) + (0, 1)` is one generator or two. Its first tuple has just been read.
    fn refuse_sum_of_tuples(&mut self, start: usize, summands: &[Summand]) -> Result<()> {
        if !(self.sees(0, "+") && self.sees_term()) {
            return Ok(());
        }
        self.at = start;
        self.sum_of_tuples(summands)?;
        let typed = &self.text[self.since(start)];
        let readings = vec![
            format!("<{typed}>"),
            format!("<{}>", typed.replace('+', ">+<")),
        ];
        Err(crate::notation::number::ambiguous(
            "This could be a sum of elements, or of subgroups.",
            readings,
        )
        .at(self.since(start)))
    }

    /// Whether a product sign is next.
    fn sees_sign(&self) -> bool {
        self.sees(0, "×⊕+*") || (self.letter(0) == Some('X') && !self.sees_naming())
    }

    /// Gallian's `U_k(n)`, the units modulo n that are 1 modulo k.
    fn units_congruent_to_one(&mut self) -> Result<Option<Sum>> {
        let start = self.at;
        let k = if self.eat_letter('U') {
            self.attempt(Self::index)?.flatten()
        } else {
            None
        };
        let n = if k.is_some() && self.sees(0, "(") {
            self.index()?
        } else {
            None
        };
        let Some((k, n)) = k.zip(n) else {
            self.at = start;
            return Ok(None);
        };
        if !divides(&k, &n) {
            return Err(Error::mismatch("In U_k(n), k must divide n.").at(self.since(start)));
        }
        let units = Units::new(n, &mut self.effort.effort())
            .map_err(|error| error.at(self.since(start)))?;
        let generators = units
            .congruent_to_one(&k)
            .map(|generator| vec![generator])
            .collect();
        Sum::of(vec![Summand::Units(units.into())])
            .divided_by(generators)
            .map(Some)
    }

    /// Whether the bracket that has just opened is followed by a power.
    fn sees_power_after(&self) -> bool {
        let mut depth = 1;
        let close = (0..).find(|&count| {
            depth += self.deepening(count);
            depth == 0 || self.ahead(count) == Kind::End
        });
        close.is_some_and(|close| self.sees(close + 1, "^"))
    }

    /// What some tuples generate. Bare numbers are one element, unless they `may_list` several.
    fn generated(
        &mut self,
        mut tuples: Vec<Tuple>,
        summands: &[Summand],
        may_be_all: bool,
        may_list: bool,
    ) -> Result<Sum> {
        let is_short = |tuple: &Tuple| tuple.values.len() < summands.len();
        // In `<4, 6> x <3>`, the numbers are two generators in the first factor.
        let is_list = |tuple: &Tuple| {
            let next_is_single =
                self.sees(1, "<{") && self.ahead(2) == Kind::Number && self.sees(3, ">}");
            tuple.is_bare && next_is_single && !self.sees(0, "+")
        };
        let is_part = self.sees_sign()
            && tuples
                .first()
                .is_some_and(|tuple| is_short(tuple) || is_list(tuple));
        let is_all = may_be_all && !is_part;
        if may_list && (summands.len() == 1 || !is_all) && tuples.len() == 1 && tuples[0].is_bare {
            self.expand(&mut tuples[0], 0)?;
            tuples = tuples.remove(0).split(1);
        }
        let width = if is_all {
            summands.len()
        } else {
            tuples
                .first()
                .map_or(0, |tuple| tuple.values.len())
                .clamp(summands.len().min(1), summands.len())
        };
        let generators: Result<_> = tuples
            .into_iter()
            .map(|tuple| self.fit(tuple, &summands[..width]))
            .collect();
        Sum::of(summands[..width].to_vec()).divided_by(generators?)
    }

    /// `2G`, `G^2`, `2Z4`, `Z3`, `3Z`, or a bare number.
    fn multiples(&mut self, summands: &[Summand], may_be_all: bool) -> Result<Sum> {
        let start = self.at;
        let mut multiplier = Integer::ONE;
        if self.peek() == Kind::Number || self.sees(0, "-") {
            multiplier = self.signed()?;
            self.pass_if(self.sees(0, "*") && self.letter(1).is_some());
        }
        let named = if self.eat_letter(self.group_name) {
            multiplier *= if self.eat("^") {
                self.signed()?
            } else {
                Integer::ONE
            };
            Sum::of(summands.to_vec())
        } else if self.sees_group(0) {
            let group = self.power()?;
            if group.is_quotient {
                return Err(Error::unsupported("A quotient cannot stand as a subgroup.")
                    .at(self.since(start)));
            }
            self.check_summands(group, summands, start)?
        } else if self.at > start || self.letter(0) == Some('E') {
            self.at = start;
            let tuples = self.tuples(summands)?;
            let generated = self.generated(tuples, summands, may_be_all, false)?;
            return self.of_element(generated, start);
        } else {
            return Err(self.expected("a subgroup, such as <(1, 2)>"));
        };
        let multiple = |(place, summand): (usize, &Summand)| match summand {
            Summand::Cyclic(_) => vec![(place, vec![multiplier.clone()])],
            Summand::Units(units) => {
                let power = |generator| {
                    (
                        place,
                        vec![power_mod(generator, &multiplier, &units.modulus)],
                    )
                };
                units.generators().map(power).collect()
            }
        };
        let rank = named.summands.len();
        limits::GENERATOR_ENTRIES
            .check(rank.saturating_mul(rank))
            .map_err(|error| error.at(self.since(start)))?;
        Ok(Sum {
            generators: named
                .summands
                .iter()
                .enumerate()
                .flat_map(multiple)
                .collect(),
            ..named
        })
    }

    /// Holds the factors that a subgroup names against those of the group. `Z` fits any cyclic one.
    fn check_summands(&self, named: Sum, summands: &[Summand], start: usize) -> Result<Sum> {
        let fits = |(named, actual): (&Summand, &Summand)| {
            named == actual || (named.modulus().is_zero() && matches!(actual, Summand::Cyclic(_)))
        };
        if named.summands.len() > summands.len() || !named.summands.iter().zip(summands).all(fits) {
            let message = "This is not the group's factor in that place. Write the subgroup by its generators, as in <2>.";
            return Err(Error::mismatch(message).at(self.since(start)));
        }
        Ok(Sum {
            summands: summands[..named.summands.len()].to_vec(),
            ..named
        })
    }
}
