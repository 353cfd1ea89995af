//! Presentations, additive or multiplicative, and elements written in their generators.

use std::collections::BTreeMap;

use dashu_int::ops::Abs;

use super::lexer::{Gap, Kind};
use super::parser::Parser;
use super::sum::Sum;
use crate::algebra::arith::Integer;
use crate::error::{Error, Result};
use crate::{limits, sorting};

/// A word in the generators, as an abelian group sees it.
#[derive(Default)]
pub struct Combination {
    coefficients: BTreeMap<usize, Integer>,
    /// The generators in their order, with `None` for anything but a generator or its inverse.
    letters: Vec<Option<usize>>,
    is_multiplicative: bool,
}

impl Combination {
    fn add(&mut self, factor: &Integer, other: Self) -> Result<()> {
        for (generator, coefficient) in other.coefficients {
            let sum = self.coefficients.entry(generator).or_default();
            *sum += coefficient * factor;
            crate::algebra::arith::check_numbers([&*sum])?;
        }
        let is_plain = factor.abs().is_one() && other.letters.len() == 1 || factor.is_one();
        self.letters
            .extend(if is_plain { other.letters } else { vec![None] });
        self.is_multiplicative |= other.is_multiplicative;
        Ok(())
    }

    pub fn coordinates(mut self, rank: usize) -> Vec<Integer> {
        (0..rank)
            .map(|generator| self.coefficients.remove(&generator).unwrap_or_default())
            .collect()
    }

    fn is_zero(&self) -> bool {
        self.coefficients.values().all(Integer::is_zero)
    }
}

impl Parser<'_> {
    /// Whether a presentation starts here: an angle bracket, or any other before generators and a bar.
    pub fn sees_presentation(&self) -> bool {
        let is_listing = |&count: &usize| {
            self.letter(count).is_some()
                || self.ahead(count) == Kind::Number
                || self.sees(count, ",_")
        };
        let is_pdf = self.peek() == Kind::Letter('h') && self.sees(2, ",|:");
        let has_bar = || self.sees(1 + (1..).take_while(is_listing).count(), "|");
        self.sees(0, "<")
            || (self.letter(1).is_some() && (is_pdf || (self.sees(0, "([{") && has_bar())))
    }

    /// `<a, b | 3a + 6b = 0, 4b = 0>`.
    pub fn presentation(&mut self, is_abelian: bool) -> Result<Sum> {
        let start = self.at;
        let read = |parser: &mut Self| parser.generators_and_relations(is_abelian, start);
        if !self.pass_if(self.peek() == Kind::Letter('h')) {
            return self.bracketed(read);
        }
        let sum = read(self)?;
        if self.eat_letter('I') {
            Ok(sum)
        } else {
            Err(self.expected("a closing bracket"))
        }
    }

    fn generators_and_relations(&mut self, is_abelian: bool, start: usize) -> Result<Sum> {
        self.names.clear();
        loop {
            let first = self.at;
            let name = self
                .name()
                .ok_or_else(|| self.expected("a generator, such as a"))?;
            if self.names.contains(&name) {
                return Err(Error::syntax("This generator is listed twice.").at(self.since(first)));
            }
            self.names.push(name);
            limits::MATRIX_SIDE.check(self.names.len())?;
            if !self.eat(",") {
                break;
            }
        }
        if !self.eat("|:;") {
            return Err(self.expected("“|” and the relations"));
        }
        let rank = self.names.len();
        let (mut relations, mut commuting, mut is_multiplicative) = (Vec::new(), Vec::new(), false);
        while !self.sees(0, ">)]}") && self.peek() != Kind::End && !self.sees_pdf_close() {
            let mut sides = vec![self.combination(rank)?];
            while self.eat("=") {
                sides.push(self.combination(rank)?);
            }
            let last = if sides.len() > 1 {
                sides.pop().unwrap_or_default()
            } else {
                Combination::default()
            };
            for mut relator in sides {
                let letters = last.letters.iter().rev().copied().collect();
                let mut coefficients = last.coefficients.clone();
                coefficients
                    .values_mut()
                    .for_each(|coefficient| *coefficient *= -1);
                relator.add(
                    &Integer::ONE,
                    Combination {
                        coefficients,
                        letters,
                        ..last
                    },
                )?;
                is_multiplicative |= relator.is_multiplicative;
                match relator.letters[..] {
                    [Some(a), Some(b), Some(c), Some(d)]
                        if relator.is_zero() && a != b && (a, b) == (c, d) =>
                    {
                        commuting.push((a.min(b), a.max(b)));
                    }
                    _ => relations.push(relator.coordinates(rank)),
                }
                limits::MATRIX_SIDE.check(relations.len())?;
            }
            if !self.eat(",;") && self.gap() < Gap::Line {
                break;
            }
        }
        sorting::sort_by(&mut commuting, Ord::cmp);
        let mut pairs = (0..rank).flat_map(|b| (0..b).map(move |a| (a, b)));
        if let Some((a, b)) = pairs
            .find(|pair| commuting.binary_search(pair).is_err())
            .filter(|_| is_multiplicative && !is_abelian)
        {
            let (a, b) = (&self.names[a], &self.names[b]);
            let message = format!(
                "This group need not be abelian. Add the relation {a}{b} = {b}{a}, or write “abelian” in front."
            );
            return Err(Error::unsupported(message).at(self.since(start)));
        }
        Sum::free(rank).divided_by(relations)
    }

    /// Whether the next token is the i that a PDF makes of a closing angle bracket.
    pub fn sees_pdf_close(&self) -> bool {
        self.peek() == Kind::Letter('i') && !self.names.iter().any(|name| name == "i")
    }

    /// A letter, perhaps with an index: `a`, `x1`, `e_2`.
    fn name(&mut self) -> Option<String> {
        let Kind::Letter(letter) = self.peek() else {
            return None;
        };
        let braced = self.sees(1, "_") && self.sees(2, "{") && self.sees(4, "}");
        let place = 1 + usize::from(self.sees(1, "_")) + usize::from(braced);
        let has_index = self.ahead(place) == Kind::Number && (place > 1 || self.touches(1));
        let index = if has_index {
            self.digits_of(self.at + place)
        } else {
            String::new()
        };
        self.at += if has_index {
            place + 1 + usize::from(braced)
        } else {
            1
        };
        Some(format!("{letter}{index}"))
    }

    /// A sum of words, such as `2a - 3(b + c)` or `a^2 b^-1`.
    pub fn combination(&mut self, rank: usize) -> Result<Combination> {
        let mut sum = Combination::default();
        loop {
            let mut factor = if self.sees(0, "-") {
                Integer::NEG_ONE
            } else {
                Integer::ONE
            };
            self.eat("+-");
            let start = self.at;
            let has_number = self.peek() == Kind::Number;
            // `2e1` is twice a generator here, and no power of ten.
            factor *= match has_number {
                true if self.sees(1, "^") => self.signed()?,
                true => self.digit_run()?,
                false => Integer::ONE,
            };
            self.pass_if(has_number && self.sees(0, "*"));
            if has_number && !self.sees_syllable() {
                if !factor.is_zero() && !factor.is_one() {
                    return Err(
                        Error::syntax("A number needs a generator after it.").at(self.since(start))
                    );
                }
                sum.is_multiplicative |= factor.is_one();
            } else {
                let word = self.word(rank)?;
                sum.add(&factor, word)?;
            }
            if !self.sees(0, "+-") || self.gap() == Gap::Line {
                return Ok(sum);
            }
        }
    }

    fn sees_syllable(&self) -> bool {
        (self.letter(0).is_some() || self.sees(0, "(["))
            && self.gap() < Gap::Line
            && !self.sees_pdf_close()
    }

    fn word(&mut self, rank: usize) -> Result<Combination> {
        let mut word = Combination::default();
        loop {
            let syllable = self.syllable(rank)?;
            let has_power = self.eat("^");
            let exponent = if has_power {
                self.signed()?
            } else {
                Integer::ONE
            };
            word.add(&exponent, syllable)?;
            let goes_on = self.eat("*") || self.sees_syllable();
            word.is_multiplicative |= has_power || goes_on;
            if !goes_on {
                return Ok(word);
            }
        }
    }

    fn syllable(&mut self, rank: usize) -> Result<Combination> {
        if self.sees(0, "(") {
            return self.bracketed(|parser| parser.combination(rank));
        }
        if self.sees(0, "[") {
            let pair = self.bracketed(|parser| {
                let first = parser.word(rank)?;
                if parser.eat(",") {
                    Ok([first, parser.word(rank)?])
                } else {
                    Err(parser.expected("“,”"))
                }
            })?;
            let letters = pair
                .map(|word| {
                    if let [only] = word.letters[..] {
                        only
                    } else {
                        None
                    }
                })
                .repeat(2);
            return Ok(Combination {
                letters,
                is_multiplicative: true,
                ..Combination::default()
            });
        }
        let start = self.at;
        let name = self.name().ok_or_else(|| self.expected("a generator"))?;
        // Without names, the factors' generators are e1, e2, ….
        let standard = name
            .strip_prefix('e')
            .and_then(|index| index.parse::<usize>().ok()?.checked_sub(1));
        let standard = standard.filter(|&index| index < rank && self.names.is_empty());
        match self
            .names
            .iter()
            .position(|known| *known == name)
            .or(standard)
        {
            Some(generator) => {
                let mut coefficients = BTreeMap::new();
                coefficients.insert(generator, Integer::ONE);
                Ok(Combination {
                    coefficients,
                    letters: vec![Some(generator)],
                    is_multiplicative: false,
                })
            }
            None if name == "e" => Ok(Combination {
                is_multiplicative: true,
                ..Combination::default()
            }),
            None => {
                self.at = start;
                Err(self.expected(if self.names.is_empty() {
                    "a number"
                } else {
                    "one of the generators"
                }))
            }
        }
    }
}
