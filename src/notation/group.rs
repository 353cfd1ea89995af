//! Products, powers and quotients of groups.

use super::Sign;
use super::lexer::Kind;
use super::parser::Parser;
use super::sum::Sum;
use super::vocabulary::Word;
use crate::error::{Error, ErrorCode, Result};
use crate::limits;

impl Parser<'_> {
    /// A whole text, with its names: `G = Z6 x Z8, H = <(3, 2)>`.
    pub fn statement(&mut self) -> Result<Sum> {
        let stray = self.pass_titles();
        let asked = self.question();
        self.group_name = self.naming().unwrap_or('G');
        let mut sum = self
            .quotient()
            .map_err(|error| stray.filter(|_| self.at == 0).unwrap_or(error))?;
        self.pass_stops_before(Self::sees_naming);
        let name = self.naming();
        if let Some(name) = name {
            let generators = self.subgroup(&sum.summands, true)?;
            sum = sum.divided_by(generators)?;
            let asks = |parser: &Self| {
                parser.letter(0) == Some(parser.group_name)
                    && parser.sees(1, "/")
                    && parser.letter(2) == Some(name)
            };
            self.pass_stops_before(asks);
            self.at += if asks(self) { 3 } else { 0 };
        }
        self.finish("a product sign such as x, or the end")?;
        let message = match asked {
            _ if name == Some(self.group_name) => {
                "The group and its subgroup need different names."
            }
            Some(asked) if Some(asked) != name.map(|name| (self.group_name, name)) => {
                "Give the group and then its subgroup by these names, as in G/H, where G = Z12 and H = <4>."
            }
            _ => return Ok(sum),
        };
        Err(Error::syntax(message))
    }

    /// Passes the start of `G/H = …` or of `G/H, where G = …`. The second gives the names to expect.
    fn question(&mut self) -> Option<(char, char)> {
        let start = self.at;
        let names = self
            .letter(0)
            .zip(self.letter(2))
            .filter(|_| self.sees(1, "/"))?;
        self.at += 3;
        self.pass_stops_before(Self::sees_naming);
        if self.sees_naming() {
            return Some(names);
        }
        if !self.eat("=") {
            self.at = start;
        }
        None
    }

    fn pass_stops_before(&mut self, follows: impl Fn(&Self) -> bool) {
        let start = self.at;
        while self.eat(",;.") {}
        if !follows(self) {
            self.at = start;
        }
    }

    /// A product and the slashes after it. A slash divides all that stands since the last one.
    pub fn quotient(&mut self) -> Result<Sum> {
        let (first, mut whole) = (self.at, Sum::default());
        let mut latest = if self.sees_table() {
            self.table()?
        } else {
            self.product()?
        };
        while self.eat("/") {
            let start = self.at;
            let generators = match self.subgroup(&latest.summands, false) {
                Err(error) if error.code() == ErrorCode::Mismatch && !whole.summands.is_empty() => {
                    whole.append(latest)?;
                    (latest, self.at) = (std::mem::take(&mut whole), start);
                    self.subgroup(&latest.summands, false)?
                }
                result => result?,
            };
            latest = match (latest.cyclic_order(), &generators[..]) {
                (Some(order), [only]) if order.is_zero() && self.names.is_empty() => {
                    Sum::cyclic(crate::algebra::arith::gcd(order, &only[0]))
                }
                _ => latest
                    .divided_by(generators)
                    .map_err(|error| error.at(self.since(start)))?,
            };
            let joint = self.at;
            if self.product_sign() {
                self.refuse_two_groups(first, joint)?;
                whole.append(std::mem::replace(&mut latest, self.product()?))?;
            }
        }
        if whole.summands.is_empty() {
            return Ok(latest);
        }
        whole.append(latest).map(|()| whole)
    }

    fn product(&mut self) -> Result<Sum> {
        let start = self.at;
        let mut product = self.power()?;
        let (mut joint, mut comma, mut has_sign) = (self.at, None, false);
        while self.product_sign() || self.sees_group(0) {
            if self.token(joint).kind.is_comma() {
                comma = Some(joint)
            } else {
                has_sign = true
            }
            product
                .append(self.power()?)
                .map_err(|error| error.at(self.since(start)))?;
            joint = self.at;
        }
        if let Some(comma) = comma.filter(|&comma| has_sign || self.is_spelled_out(comma)) {
            self.refuse_two_groups(start, comma)?;
        }
        let refusal = match self.peek() {
            Kind::Symbol('⊗') => {
                "This is the sign of a tensor product. For a direct product, write x."
            }
            Kind::Symbol(sign @ ('⋊' | ':')) if sign == '⋊' || self.sees_group(1) => {
                "A semidirect or wreath product is in general not abelian, and Abelia works with abelian groups only."
            }
            _ => return Ok(product),
        };
        Err(Error::unsupported(refusal).at(self.token(self.at).span()))
    }

    /// `Z8 x Z2, Z4 x Z4` is no product, except as the arguments of `DirectProduct`.
    fn refuse_two_groups(&self, start: usize, joint: usize) -> Result<()> {
        let is_argument =
            start > 0 && matches!(self.token(start - 1).kind, Kind::Symbol('(' | '['));
        if is_argument || !self.token(joint).kind.is_comma() {
            return Ok(());
        }
        let message =
            "These look like two groups. Give one at a time, or write x here for their product.";
        Err(Error::unsupported(message).at(self.token(joint).span()))
    }

    /// Whether a group starts so far ahead.
    pub fn sees_group(&self, count: usize) -> bool {
        let first = (count..)
            .find(|&count| !self.sees(count, "([{"))
            .unwrap_or(count);
        match self.ahead(first) {
            Kind::Word(word) => word != Word::Span,
            Kind::Letter(_) => {
                matches!(
                    self.letter(first),
                    Some('Z' | 'C' | 'U' | 'V' | 'K' | 'S' | 'A' | 'D' | 'Q')
                ) && !self.sees(first + 1, "=")
            }
            _ => false,
        }
    }

    /// Passes a sign between two factors, and notes the first that is used.
    pub fn product_sign(&mut self) -> bool {
        let sign = match self.peek() {
            Kind::Symbol('+' | '⊕') => Some(Sign::Plus),
            Kind::Symbol('×' | '*') => Some(Sign::Times),
            Kind::Letter('x' | 'X') if !self.sees_naming() => {
                self.pass_if(self.letter(1) == Some('X') && self.touches(1));
                Some(Sign::Times)
            }
            Kind::Symbol(',' | ';') => {
                let after = (0..).find(|&count| !self.sees(count, ",;")).unwrap_or(0);
                if !self.sees_group(after) {
                    return false;
                }
                self.at += after - 1;
                None
            }
            _ => return false,
        };
        self.at += 1;
        self.style.sign = self.style.sign.or(sign);
        true
    }

    /// A factor, with its powers and the mark for its units.
    pub fn power(&mut self) -> Result<Sum> {
        let start = self.at;
        let mut sum = self.factor()?;
        loop {
            if self.units_mark()? {
                sum = self.units_of(&sum, start)?;
            } else if self.sees(0, "^") {
                let times = self.exponent()?;
                sum = self.repeat(sum, times, start)?;
            } else {
                return Ok(sum);
            }
        }
    }

    pub fn repeat(&mut self, sum: Sum, times: usize, start: usize) -> Result<Sum> {
        let span = self.since(start);
        let checked = limits::RANK.check_estimate(sum.summands.len() as f64 * times as f64);
        self.digits += sum.digits() * times as f64;
        checked
            .and(limits::TOTAL_DIGITS.check_estimate(self.digits))
            .and_then(|()| sum.repeated(times))
            .map_err(|error| error.at(span))
    }

    /// `^3` or `^{⊕3}`.
    pub fn exponent(&mut self) -> Result<usize> {
        self.at += 1;
        let start = self.at;
        self.refuse_variable()?;
        let inner = |parser: &mut Self| {
            parser.eat("⊕×");
            parser.number()
        };
        let exponent = if self.sees(0, "{") && self.sees(1, "⊕×") {
            self.bracketed(inner)
        } else {
            self.eat("⊕");
            self.signed()
        }?;
        if crate::algebra::arith::is_negative(&exponent) {
            return Err(Error::syntax("A group's power cannot be negative.").at(self.since(start)));
        }
        Ok(usize::try_from(exponent).unwrap_or(usize::MAX))
    }

    /// Passes `^*`, `^{×}`, a star that no factor follows, or Sage's `.unit_group()`.
    pub fn units_mark(&mut self) -> Result<bool> {
        let is_mark = |count| self.sees(count, "*×") || self.letter(count) == Some('X');
        let after_bracket = self.touches(0) && self.behind() == Kind::Symbol(')');
        let is_last = self.ahead(1) == Kind::End
            || self.sees(1, "/)]}×⊕+,.;_^")
            || self.letter(1) == Some('X');
        let length = match self.peek() {
            Kind::Symbol('^') if is_mark(1) => 2,
            Kind::Symbol('^') if self.sees(1, "{") && is_mark(2) && self.sees(3, "}") => 4,
            Kind::Symbol('.')
                if self.ahead(1) == Kind::Word(Word::Units)
                    && self.sees(2, "(")
                    && self.sees(3, ")") =>
            {
                4
            }
            Kind::Symbol('*') if is_last && self.touches(0) => 1,
            Kind::Symbol('×') if is_last && after_bracket => 1,
            Kind::Symbol('*') if self.touches(0) && !self.touches(1) && self.sees_group(1) => {
                let doubt = "This star could mark the units, or a product.";
                return Err(crate::notation::number::ambiguous(
                    doubt,
                    vec!["^* x".into(), " x".into()],
                )
                .at(self.token(self.at).span()));
            }
            _ => 0,
        };
        self.at += length;
        Ok(length > 0)
    }
}
