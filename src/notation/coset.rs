//! Cosets: `5 + <4>`, `(1, 2) + H`, `5 + 4Z`, and among units `3H`.

use std::ops::Range;

use super::lexer::Kind;
use super::parser::Parser;
use super::vocabulary::Word;
use crate::algebra::arith::Integer;
use crate::algebra::group::{Element, Group, Summand};
use crate::error::{Error, Result};

/// The letters that name a subgroup.
const NAMES: &str = "HKN";

/// The subgroup that is typed after a representative.
pub struct Coset {
    span: Range<usize>,
    /// `None` for a name, such as H.
    generators: Option<Vec<Vec<Integer>>>,
}

impl Coset {
    /// Refuses a coset of any subgroup but the one that the group's text divides by, if it has one.
    pub fn check(self, group: &Group, divisor: Option<&[Element]>) -> Result<()> {
        let is_same = match self.generators {
            None => divisor.is_some(),
            Some(typed) => {
                let typed = typed
                    .into_iter()
                    .map(|x| group.element(x))
                    .collect::<Result<Vec<_>>>()?;
                let divisor = divisor.unwrap_or_default();
                // A finitely generated abelian group is isomorphic to none of its proper quotients.
                let by_both = group.quotient(&[divisor, &typed].concat())?;
                by_both == group.quotient(divisor)? && by_both == group.quotient(&typed)?
            }
        };
        let message = match divisor {
            _ if is_same => return Ok(()),
            Some(_) => "This is not the subgroup that the group is divided by.",
            None => "A coset lies in a quotient. Give the quotient as the group, as in Z12/<4>.",
        };
        Err(Error::mismatch(message).at(self.span))
    }
}

impl Parser<'_> {
    /// The rest of a text, as one element or a coset of it.
    pub fn representative(
        &mut self,
        summands: &[Summand],
    ) -> Result<(Vec<Integer>, Option<Coset>)> {
        let Some(joint) = self.coset_joint(summands) else {
            return Ok((self.element(summands)?, None));
        };
        let element = self.up_to(joint, |parser| parser.element(summands))?;
        self.eat("+*");
        let start = self.at;
        let is_name = self.pass_if(
            self.letter(0).is_some_and(|letter| NAMES.contains(letter)) && !self.sees_pdf_open(),
        );
        let generators = if is_name {
            None
        } else {
            Some(self.subgroup(summands, true)?)
        };
        let coset = Coset {
            span: self.since(start),
            generators,
        };
        self.finish("the end").map(|()| (element, Some(coset)))
    }

    /// The token at which a representative ends and its subgroup follows.
    fn coset_joint(&self, summands: &[Summand]) -> Option<usize> {
        if self.sees(0, "<{") {
            return None;
        }
        let is_multiplicative = summands
            .iter()
            .all(|summand| matches!(summand, Summand::Units(_)));
        let (mut depth, mut plus) = (0, None);
        for count in (0..).take_while(|&count| self.ahead(count) != Kind::End) {
            if depth == 0 && count > 0 && self.sees(count, "+") {
                // In `1 + 4Z, 2 + 6Z`, each coordinate is a residue class.
                let is_residue = summands.len() > 1
                    && self.ahead(count - 1) == Kind::Number
                    && self.letter(count + 2) == Some('Z');
                plus = Some(count).filter(|_| !is_residue);
            } else if count > 0 && self.marks_subgroup(count) {
                let is_factor = is_multiplicative && depth == 0 && self.starts_factor(count);
                if let Some(joint) =
                    plus.or(is_factor.then(|| count - usize::from(self.sees(count - 1, "*"))))
                {
                    return Some(self.at + joint);
                }
            }
            depth += self.deepening(count) + i32::from(self.sees(count, "<"))
                - i32::from(self.sees(count, ">"));
        }
        None
    }

    /// Whether the token so far ahead can stand in a subgroup, but not in an element.
    fn marks_subgroup(&self, count: usize) -> bool {
        match self.ahead(count) {
            Kind::Letter(own) => {
                let capital = own.to_ascii_uppercase();
                (NAMES.contains(capital) || "ZCUG".contains(capital)) && !self.sees_generator(count)
            }
            Kind::Symbol('{') => self.sees(count - 1, "+"),
            kind => matches!(kind, Kind::Symbol('<') | Kind::Word(Word::Span)),
        }
    }

    /// Whether `H`, `<9>` or `U_5(105)` is so far ahead. `2U(20)` is a subgroup, the squares.
    fn starts_factor(&self, count: usize) -> bool {
        match self.letter(count) {
            Some('U') => self.sees(count + 1, "_"),
            Some(letter) => NAMES.contains(letter),
            None => self.sees(count, "<"),
        }
    }

    /// Whether the h that a PDF makes of an opening angle bracket is next.
    fn sees_pdf_open(&self) -> bool {
        self.peek() == Kind::Letter('h') && (self.ahead(1) == Kind::Number || self.sees(1, "(-"))
    }
}
