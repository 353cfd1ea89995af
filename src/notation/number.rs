//! Integers, and arithmetic on them: `2^61-1`, `2^5*3`, `1e20`, `2.0`.

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use crate::algebra::arith::{Integer, is_negative, log10};
use crate::error::{Error, Result};
use crate::limits;

/// The doubt about digits in groups, such as `2,000`.
pub fn thousands<'a>(groups: impl Iterator<Item = &'a str> + Clone) -> Error {
    let plain = |group: &'a str| {
        Some(group.trim_start_matches('0'))
            .filter(|rest| !rest.is_empty())
            .unwrap_or("0")
    };
    let readings = vec![
        groups.clone().collect(),
        groups.map(plain).collect::<Vec<_>>().join(", "),
    ];
    crate::notation::number::ambiguous(
        "This could be one number with a thousands mark, or several numbers.",
        readings,
    )
}

impl Parser<'_> {
    /// A sum of products. A sign with a space before it and none after starts the next number.
    pub fn number(&mut self) -> Result<Integer> {
        let start = self.at;
        let mut sum = self.term()?;
        while self.sees(0, "+-")
            && self.gap() <= Gap::Space
            && (self.touches(0) || !self.touches(1))
        {
            // `3 + 6Z` is a residue class.
            if !(self.ahead(1) == Kind::Number || self.sees(1, "(")) || self.letter(2) == Some('Z')
            {
                break;
            }
            sum += self.term()?;
            self.charge(log10(&sum), start)?;
        }
        Ok(sum)
    }

    /// A product of powers, with a sign.
    pub fn term(&mut self) -> Result<Integer> {
        let start = self.at;
        let mut product = self.signed()?;
        while self.sees(0, "*") && (self.ahead(1) == Kind::Number || self.sees(1, "(-")) {
            self.at += 1;
            product *= self.signed()?;
            self.charge(log10(&product), start)?;
        }
        Ok(product)
    }

    /// A power with a sign. Powers associate to the right.
    pub fn signed(&mut self) -> Result<Integer> {
        let is_minus = self.sees(0, "-");
        self.eat("+-");
        let start = self.at;
        let mut value = if self.sees(0, "({") {
            self.bracketed(Self::number)?
        } else {
            self.literal()?
        };
        if self.sees(0, "^") && (self.ahead(1) == Kind::Number || self.sees(1, "({-")) {
            self.at += 1;
            let exponent = self.nested(Self::signed)?;
            value = self.raise(value, &exponent, start)?;
        }
        Ok(if is_minus { -value } else { value })
    }

    fn raise(&mut self, base: Integer, exponent: &Integer, start: usize) -> Result<Integer> {
        if is_negative(exponent) {
            return Err(Error::syntax("A negative power is not an integer.").at(self.since(start)));
        }
        if log10(&base) == 0.0 && !exponent.is_zero() {
            return Ok(base.pow(2 - usize::from(exponent % 2u8 == 1)));
        }
        let exponent = usize::try_from(exponent).unwrap_or(usize::MAX);
        let digits = log10(&base) * exponent as f64;
        self.charge(digits, start)?;
        self.power_digits += if digits > 1000.0 { digits } else { 0.0 };
        limits::POWER_DIGITS
            .check_estimate(self.power_digits)
            .map_err(|error| error.at(self.since(start)))?;
        Ok(base.pow(exponent))
    }

    /// Counts a number of so many digits against the limits.
    pub fn charge(&mut self, digits: f64, start: usize) -> Result<()> {
        self.digits += digits;
        let checked = limits::DIGITS
            .check_estimate(digits)
            .and(limits::TOTAL_DIGITS.check_estimate(self.digits));
        checked.map_err(|error| error.at(self.since(start)))
    }

    /// A run of digits, and nothing more.
    pub fn digit_run(&mut self) -> Result<Integer> {
        if !self.pass_if(self.peek() == Kind::Number) {
            return Err(self.expected("a number"));
        }
        if let Ok(word) = self.text[self.token(self.at - 1).span()].parse::<u64>() {
            return Ok(word.into());
        }
        let digits = self.digits_of(self.at - 1);
        self.value_of(&digits, self.at - 1)
    }

    fn value_of(&mut self, digits: &str, start: usize) -> Result<Integer> {
        self.charge(digits.len() as f64, start)?;
        digits
            .parse()
            .map_err(|_| Error::syntax("This is not a number.").at(self.since(start)))
    }

    /// A whole number as a person or a spreadsheet writes it.
    pub fn literal(&mut self) -> Result<Integer> {
        let start = self.at;
        let whole = self.digit_run()?;
        self.refuse_thousands(start)?;
        let has_point = self.sees(0, ".")
            && self.touches(0)
            && self.ahead(1) == Kind::Number
            && self.touches(1);
        let decimals = if has_point {
            self.digits_of(self.at + 1)
        } else {
            String::new()
        };
        self.at += 2 * usize::from(has_point);
        let exponent_at = 1 + usize::from(self.sees(1, "+-"));
        let is_scientific = self.letter(0) == Some('E')
            && self.ahead(exponent_at) == Kind::Number
            && (0..=exponent_at).all(|k| self.touches(k));
        if !is_scientific && !has_point {
            return Ok(whole);
        }
        let not_whole =
            |parser: &Self| Error::syntax("This is not a whole number.").at(parser.since(start));
        let significant = decimals.trim_end_matches('0');
        if !is_scientific {
            let joined = format!("{whole}{decimals}");
            return match (decimals.len(), significant) {
                (3, "") if joined.len() <= 6 && !whole.is_zero() => {
                    let doubt = "This point could mark thousands or decimals.";
                    Err(
                        crate::notation::number::ambiguous(doubt, vec![joined, whole.to_string()])
                            .at(self.since(start)),
                    )
                }
                (_, "") => Ok(whole),
                _ => Err(not_whole(self)),
            };
        }
        let is_minus = self.sees(1, "-");
        self.at += exponent_at;
        let exponent = self.digit_run()?;
        let shift = &exponent - significant.len();
        if is_negative(&shift) || (is_minus && !exponent.is_zero()) {
            return Err(not_whole(self));
        }
        let mantissa = self.value_of(&format!("{whole}{significant}"), start)?;
        let value = &mantissa * self.raise(10.into(), &shift, start)?;
        if !significant.is_empty()
            && exponent > decimals.len().into()
            && (exponent_at == 2 || significant.len() > 2)
        {
            let doubt = "A spreadsheet may have rounded this number. Paste all its digits, unless it is exact.";
            let readings = vec![format!("{mantissa}*10^{shift}"), value.to_string()];
            return Err(crate::notation::number::ambiguous(doubt, readings).at(self.since(start)));
        }
        Ok(value)
    }

    /// Refuses `2,000` and `2 187` with a thin space. The first group has just been read.
    fn refuse_thousands(&mut self, start: usize) -> Result<()> {
        // The next group after a token, and whether it cannot well be a number of its own.
        let group_after = |last: usize| {
            let comma = self.token(last + 1).kind == Kind::Symbol(',')
                && self.token(last + 1).gap == Gap::None;
            let place = last + 1 + usize::from(comma);
            let token = self.token(place);
            let is_close = if comma {
                token.gap == Gap::None
            } else {
                matches!(token.gap, Gap::Thin | Gap::Space)
            };
            (token.kind == Kind::Number && is_close && token.span().len() > 1).then_some(())?;
            let digits = self.digits_of(place);
            let is_doubtful = (digits.len() > 1 && digits.starts_with('0'))
                || (token.gap == Gap::Thin && digits.len() == 3);
            Some((place, digits, is_doubtful))
        };
        let Some((mut last, second, true)) = group_after(start) else {
            return Ok(());
        };
        let mut groups = vec![self.digits_of(start), second];
        while let Some((place, digits, _)) = group_after(last).filter(|group| group.1.len() == 3) {
            last = place;
            groups.push(digits);
        }
        self.at = last + 1;
        Err(thousands(groups.iter().map(String::as_str)).at(self.since(start)))
    }
}

/// A doubt that has yet to be given its place.
pub fn ambiguous(doubt: &str, readings: Vec<String>) -> Error {
    Error::ambiguous(doubt, 0..0, readings.try_into().unwrap_or_default())
}
