//! One factor of a product: `Z6`, `Z/6Z`, `U(20)`, `V4`, a call, or a group in brackets.

use std::sync::Arc;

use dashu_int::ops::Abs;

use super::Letter;
use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::sum::Sum;
use super::vocabulary::Word;
use crate::algebra::arith::{Integer, is_negative};
use crate::algebra::group::units::Units;
use crate::algebra::group::{Summand, negative_order};
use crate::error::{Error, Result};

const A_GROUP: &str = "a group, such as Z4 or C6";

impl Parser<'_> {
    pub fn factor(&mut self) -> Result<Sum> {
        let start = self.at;
        if self.sees_presentation() {
            return self.presentation(false);
        }
        if self.sees(0, "{")
            && matches!(&self.text[self.token(start + 1).span()], "0" | "1" | "e")
            && self.sees(2, "}")
        {
            self.at += 3;
            return Ok(Sum::cyclic(Integer::ONE));
        }
        if self.sees(0, "([{") && !self.sees_table() {
            return self
                .bracketed(|parser| parser.quotient().and_then(|sum| parser.with_operation(sum)));
        }
        let kind = match (self.peek(), self.letter(0)) {
            (_, Some(letter @ ('S' | 'A' | 'D' | 'Q')))
                if self.ahead(1) == Kind::Number || self.sees(1, "_(") =>
            {
                Kind::Word(Word::Family(letter))
            }
            (_, Some(letter)) => Kind::Letter(letter),
            (kind, None) => kind,
        };
        let is_in_word = self.letter(1).is_some_and(|next| !"XZ".contains(next)) && self.touches(1);
        self.at += 1;
        match kind {
            Kind::Letter(letter @ ('Z' | 'C')) if !is_in_word => self.cyclic(letter, start),
            Kind::Letter('U') if !is_in_word => {
                let ring = if self.sees(0, "(") && self.sees_group(1) {
                    self.factor()?
                } else {
                    Sum::cyclic(self.required_index()?)
                };
                self.units_of(&ring, start)
            }
            Kind::Letter('V' | 'K') | Kind::Word(Word::Klein) if !is_in_word => {
                if self.empty_call() || self.index()?.is_none_or(|index| index == 4.into()) {
                    return Sum::cyclic(2.into()).repeated(2);
                }
                Err(Error::syntax("The Klein four-group is written V4.").at(self.since(start)))
            }
            Kind::Letter('Q' | 'R' | 'ℚ' | 'ℝ' | 'ℂ') if !is_in_word => {
                Err(Error::unsupported("This group is not finitely generated.")
                    .at(self.since(start)))
            }
            Kind::Letter('F') if self.index()?.is_some() => {
                let message = "A free group is not abelian from rank 2 on. For the field with p elements, write Z_p, or U(p) for its units, with a number for p.";
                Err(Error::unsupported(message).at(self.since(start)))
            }
            Kind::Word(Word::Trivial) => {
                self.empty_call();
                Ok(Sum::cyclic(Integer::ONE))
            }
            Kind::Word(Word::Orders) => self.call(false),
            Kind::Word(Word::Matrix) => self.call(true),
            Kind::Word(Word::Free) => {
                let rank = usize::try_from(self.required_index()?).unwrap_or(usize::MAX);
                self.repeat(Sum::free(1), rank, start)
            }
            Kind::Word(Word::Units) => {
                let ring = self.nested(Self::factor)?;
                self.units_of(&ring, start)
            }
            Kind::Word(Word::Abelian) => self.presentation(true),
            Kind::Word(Word::Family(family)) => self.family(family, start),
            _ => {
                self.at = start;
                Err(self.expected(A_GROUP))
            }
        }
    }

    /// Passes the operation in `(Z6, +)` or `(U(20), ·)`, which must be the group's own.
    fn with_operation(&mut self, sum: Sum) -> Result<Sum> {
        if !(self.sees(0, ",") && self.sees(1, "+*×") && self.sees(2, ")")) {
            return Ok(sum);
        }
        let is_additive = self.sees(1, "+");
        self.at += 2;
        if sum
            .summands
            .iter()
            .all(|summand| matches!(summand, Summand::Cyclic(_)) == is_additive)
        {
            return Ok(sum);
        }
        let message =
            "Z_n is a group under addition, and its units U(n) are one under multiplication.";
        Err(Error::unsupported(message).at(self.since(self.at - 1)))
    }

    fn empty_call(&mut self) -> bool {
        let is_call = self.sees(0, "(") && self.sees(1, ")");
        self.at += 2 * usize::from(is_call);
        is_call
    }

    /// What follows the letter of a cyclic group.
    fn cyclic(&mut self, letter: char, start: usize) -> Result<Sum> {
        self.pass_if(letter == 'Z' && self.letter(0) == Some('Z') && self.touches(0));
        let before = self.at;
        // Scripts come in either order, and a PDF's `Z*20` has lost them.
        let is_units = self.units_mark()?
            || self.pass_if(self.sees(0, "*") && self.ahead(1) == Kind::Number && self.touches(1));
        let times = if self.sees(0, "^") {
            Some(self.exponent()?)
        } else {
            None
        };
        let mut order = if times.is_none() || self.sees(0, "_") {
            self.index()?
        } else {
            None
        };
        if order.is_some()
            && self.peek() == Kind::Number
            && self.gap() < Gap::Line
            && self.at == before + 1
        {
            let (first, second) = (self.digits_of(before), self.digits_of(self.at));
            self.at += 1;
            let readings = vec![
                format!("{letter}_{second}^{first}"),
                format!("{letter}_{first}^{second}"),
            ];
            return Err(crate::notation::number::ambiguous(
                "Either of these numbers could be the power.",
                readings,
            )
            .at(self.since(start)));
        }
        if order.is_none() && letter == 'Z' && self.at == before {
            order = self.modulus(start)?;
        }
        match &order {
            Some(_) => {
                self.style.letter =
                    self.style
                        .letter
                        .or(Some(if letter == 'Z' { Letter::Z } else { Letter::C }))
            }
            None if letter == 'C' => {
                return Err(Error::syntax("C needs an order, as in C6.").at(self.since(start)));
            }
            None => {}
        }
        let order = order.unwrap_or_default();
        if is_negative(&order) {
            return Err(negative_order().at(self.since(start)));
        }
        let sum = if is_units {
            self.units_of(&Sum::cyclic(order), start)?
        } else {
            Sum::cyclic(order)
        };
        match times {
            Some(times) => self.repeat(sum, times, start),
            None => Ok(sum),
        }
    }

    /// The 6 of `Z6`, `Z_6`, `Z_{6}`, `Z(6)` or `Z[6]`.
    pub fn index(&mut self) -> Result<Option<Integer>> {
        let is_script = self.eat("_");
        // The centre `Z(Z4)` and the group ring `Z[C2]` are no products.
        let is_next_factor = !is_script && !self.touches(0) && self.sees_group(0);
        let is_bracket = self.sees(0, "([{") && self.gap() < Gap::Line && !is_next_factor;
        if is_script || is_bracket {
            self.refuse_variable()?;
        }
        let inner = |parser: &mut Self| {
            let mut product = if parser.eat("∞") {
                Integer::ZERO
            } else {
                parser.number()?
            };
            while parser.eat("×") {
                product *= parser.number()?;
                crate::algebra::arith::check_numbers([&product])?;
            }
            Ok(product)
        };
        Ok(match self.peek() {
            _ if is_bracket => Some(self.bracketed(inner)?),
            Kind::Symbol('∞') => self.eat("∞").then_some(Integer::ZERO),
            Kind::Number if self.gap() <= Gap::Space || self.sees_index_below() => {
                Some(self.literal()?)
            }
            _ if is_script => return Err(self.expected("a number")),
            _ => None,
        })
    }

    /// A product that is copied from a web page has each symbol on a line of its own.
    fn sees_index_below(&self) -> bool {
        let is_lone_sign = |index: usize| {
            matches!(self.token(index).kind, Kind::Symbol('×' | '⊕'))
                && self.token(index).gap == Gap::Line
        };
        self.gap() == Gap::Line
            && (is_lone_sign(self.at + 1) || self.at.checked_sub(2).is_some_and(is_lone_sign))
    }

    fn required_index(&mut self) -> Result<Integer> {
        self.index()?.ok_or_else(|| self.expected("a number"))
    }

    /// Refuses the p of `Z_p`, `Z_{2p}` or `Z^n`.
    pub fn refuse_variable(&self) -> Result<()> {
        let reach = if self.sees(0, "([{") { 12 } else { 1 };
        let mut inside = (0..reach).take_while(|&count| !self.sees(count, ")]}"));
        let is_variable = |&count: &usize| {
            self.letter(count)
                .is_some_and(|letter| letter != 'E' && letter != 'Z')
        };
        inside.find(is_variable).map_or(Ok(()), |count| {
            let message = "A letter cannot stand for a number here. Put a number in its place.";
            Err(Error::unsupported(message).at(self.token(self.at + count).span()))
        })
    }

    /// The 6 of `Z/6`, `Z/6Z`, `Z/(6)` or `Z/<6>`. After any other slash comes a subgroup.
    fn modulus(&mut self, start: usize) -> Result<Option<Integer>> {
        if !self.sees(0, "/") {
            return Ok(None);
        }
        let is_pdf_bracket =
            self.ahead(1) == Kind::Letter('h') && self.ahead(3) == Kind::Letter('i');
        if self
            .letter(1)
            .is_some_and(|letter| "PNMKQ".contains(letter))
        {
            self.at += 1;
            self.refuse_variable()?;
        }
        self.attempt(|parser| {
            parser.at += 1;
            parser.eat("_");
            let first = parser.at;
            let multiples =
                |parser: &mut Self| parser.number().inspect(|_| _ = parser.ideal_mark());
            if parser.pass_if(is_pdf_bracket) {
                return parser.digit_run().inspect(|_| parser.at += 1);
            }
            if parser.sees(0, "(<{[") {
                // An ideal has two generators, n and −n.
                return parser
                    .bracketed(multiples)
                    .map(Abs::abs)
                    .inspect(|_| _ = parser.ideal_mark());
            }
            let modulus = parser.term()?;
            if parser.letter(0) == Some(parser.group_name) {
                return Err(parser.expected("a modulus"));
            }
            let end = parser.at;
            if parser.ideal_mark()
                || end < first + 3
                || parser.token(first + 1).kind != Kind::Symbol('^')
            {
                return Ok(modulus);
            }
            let (base, power) = (
                parser.digits_of(first),
                &parser.text
                    [parser.token(first + 1).span().start..parser.token(end - 1).span().end],
            );
            let readings = vec![format!("(Z/{base}){power}"), format!("Z/({base}{power})")];
            Err(crate::notation::number::ambiguous(
                "The power could belong to the group or to the number.",
                readings,
            )
            .at(parser.since(start)))
        })
    }

    /// Passes the Z of `6Z`, unless it starts the next factor.
    pub fn ideal_mark(&mut self) -> bool {
        let star = usize::from(
            self.sees(0, "*") && self.touches(0) && self.touches(1) && self.letter(2) == Some('Z'),
        );
        let length =
            star + 1 + usize::from(self.letter(star + 1) == Some('Z') && self.touches(star + 1));
        let has_order =
            self.sees(length, "_") || (self.ahead(length) == Kind::Number && self.touches(length));
        let has_modulus =
            !self.touches(0) && self.sees(length, "/") && self.ahead(length + 1) == Kind::Number;
        let is_mark = self.letter(star) == Some('Z')
            && self.gap() <= Gap::Space
            && !has_order
            && !has_modulus;
        self.at += if is_mark { length } else { 0 };
        is_mark
    }

    pub fn units_of(&mut self, ring: &Sum, start: usize) -> Result<Sum> {
        let modulus = ring.cyclic_order().ok_or_else(|| {
            Error::unsupported(
                "Units and automorphisms are read only for a cyclic group, as in U(20).",
            )
        });
        let units =
            modulus.and_then(|modulus| Units::new(modulus.clone(), &mut self.effort.effort()));
        Ok(Sum::of(vec![Summand::Units(Arc::new(
            units.map_err(|error| error.at(self.since(start)))?,
        ))]))
    }

    /// A symmetric, alternating, dihedral, quaternion or linear group.
    fn family(&mut self, family: char, start: usize) -> Result<Sum> {
        let index = self
            .attempt(Self::index)
            .ok()
            .flatten()
            .flatten()
            .and_then(|index| u8::try_from(index).ok());
        let kind = match (family, index) {
            ('S', Some(1)) | ('A', Some(1 | 2)) => return Ok(Sum::cyclic(1.into())),
            ('S', Some(2)) => return Ok(Sum::cyclic(2.into())),
            ('A', Some(3)) => return Ok(Sum::cyclic(3.into())),
            ('D', Some(1 | 2)) => {
                let message = "Books differ on which group this is. Write it as Z2 or Z2 x Z2.";
                return Err(Error::unsupported(message).at(self.since(start)));
            }
            ('S', _) => "symmetric",
            ('A', _) => "alternating",
            ('D', _) => "dihedral",
            ('Q', _) => "quaternion",
            _ => "linear",
        };
        let message =
            format!("This {kind} group is not abelian, and Abelia works with abelian groups only.");
        Err(Error::unsupported(message).at(self.since(start)))
    }
}
