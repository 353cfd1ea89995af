//! Reading groups, subgroups and elements as textbooks, LaTeX, GAP, Sage and spreadsheets write them.
//!
//! ```text
//! statement = [name "="] quotient [name "=" subgroup]
//! quotient  = (table | product) {"/" subgroup [sign product]}
//! product   = power {[sign] power}
//! power     = factor {"^" number | "*"}
//! factor    = Z | Z_n | C_n | Z/n | U(n) | V4 | call | presentation | "(" quotient ")"
//! subgroup  = piece {sign piece}
//! piece     = "<" tuples ">" | "{" tuples "}" | tuple [Z] | (Z | "span") tuple | U_k(n)
//!           | [number] (G | power) | "(" subgroup ")"
//! coset     = element ["+"] (name | subgroup)
//! ```
//!
//! Where text has two readings, it is refused with both. `docs/notation.md` has examples.

mod call;
mod coset;
mod doubts;
mod element;
mod factor;
mod fold;
mod group;
mod lexer;
mod number;
mod parser;
mod relations;
mod set;
mod subgroup;
mod sum;
mod table;
mod titles;
mod tuple;
mod vocabulary;

use std::str::FromStr;

use parser::Parser;
pub use vocabulary::GREEK;

use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::error::{Error, ErrorCode, Result};

/// Up to so many bytes, an ambiguous text is read again with each reading.
const REREAD: usize = 10_000;

/// The letter for a finite cyclic group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letter {
    Z,
    C,
}

/// The sign between factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Times,
    Plus,
}

/// How the reader writes groups, as far as the text shows. Answers are written the same way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub letter: Option<Letter>,
    pub sign: Option<Sign>,
}

/// A group with the subgroup that its text divides it by, if any.
///
/// ```
/// let text: abelia::Presentation = "(Z4 x Z6) / <(2, 3)>".parse()?;
/// assert_eq!(text.generators().len(), 1);
/// assert_eq!(text.invariant_factors()?.to_string(), "C12");
/// # Ok::<(), abelia::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Presentation {
    pub(crate) group: Group,
    pub(crate) generators: Vec<Element>,
    pub(crate) is_quotient: bool,
    pub(crate) style: Style,
    /// The generators' names, where the text gave them.
    pub(crate) names: Vec<String>,
}

impl Presentation {
    /// The group before the slash. For relations or a matrix, it is a power of ℤ.
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// The generators of the subgroup.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// The invariant factors of the quotient.
    pub fn invariant_factors(&self) -> Result<InvariantFactors> {
        self.group.quotient(&self.generators)
    }

    /// Reads an element, in coordinates or in the generators' names. A coset gives its representative.
    pub fn parse_element(&self, text: &str) -> Result<Element> {
        parse_element(&self.group, self.divisor(), &self.names, text)
    }

    /// Reads an element, a list of elements or a subgroup, as generators.
    pub fn parse_generators(&self, text: &str) -> Result<Vec<Element>> {
        read(text, &self.names, |parser| {
            let (generators, coset) = parser.generators(self.group.summands())?;
            coset.map_or(Ok(()), |coset| coset.check(&self.group, self.divisor()))?;
            generators
                .into_iter()
                .map(|generator| self.group.element(generator))
                .collect()
        })
    }

    fn divisor(&self) -> Option<&[Element]> {
        self.is_quotient.then_some(&self.generators)
    }

    /// The group, unless the text was a quotient.
    pub(crate) fn undivided(&self) -> Result<&Group> {
        let message = "This needs a group without a subgroup or relations. Give the quotient as a sum of cyclic groups.";
        if self.is_quotient {
            Err(Error::unsupported(message))
        } else {
            Ok(&self.group)
        }
    }
}

impl From<Group> for Presentation {
    fn from(group: Group) -> Self {
        Self {
            group,
            generators: Vec::new(),
            is_quotient: false,
            style: Style::default(),
            names: Vec::new(),
        }
    }
}

impl FromStr for Presentation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, &[], |parser| {
            let mut sum = parser.statement()?;
            let generators = sum.full_generators();
            let group = Group::from(crate::algebra::group::DirectSum::new(sum.summands)?);
            let generators = generators
                .into_iter()
                .map(|generator| group.element(generator))
                .collect::<Result<_>>()?;
            // Names serve only where one presentation is the whole group.
            let names =
                Some(parser.names.clone()).filter(|names| names.len() == group.summands().len());
            Ok(Self {
                group,
                generators,
                is_quotient: sum.is_quotient,
                style: parser.style,
                names: names.unwrap_or_default(),
            })
        })
    }
}

impl FromStr for Group {
    type Err = Error;

    /// Reads a direct sum. Text with a subgroup or relations is a [`Presentation`].
    fn from_str(text: &str) -> Result<Self> {
        let presentation: Presentation = text.parse()?;
        presentation
            .undivided()
            .map_err(|error| error.at(0..text.len()))?;
        Ok(presentation.group)
    }
}

impl Group {
    /// Reads an element, such as `(2, 1, 2, 4)` or `(1, …, 1)`.
    pub fn parse_element(&self, text: &str) -> Result<Element> {
        parse_element(self, None, &[], text)
    }
}

fn parse_element(
    group: &Group,
    divisor: Option<&[Element]>,
    names: &[String],
    text: &str,
) -> Result<Element> {
    read(text, names, |parser| {
        parser.naming();
        let (coordinates, coset) = parser.representative(group.summands())?;
        coset.map_or(Ok(()), |coset| coset.check(group, divisor))?;
        group.element(coordinates)
    })
}

/// Runs a rule on a text, so that every error has a place in it.
fn read<T>(text: &str, names: &[String], rule: impl Fn(&mut Parser) -> Result<T>) -> Result<T> {
    let run = |text: &str| {
        let mut parser = Parser::new(text)?;
        parser.names = names.to_vec();
        rule(&mut parser)
    };
    run(text).map_err(|error| {
        with_sound_readings(error.at(0..text.len()), text, &|text| run(text).err())
    })
}

/// Drops a reading that cannot stand in its place, such as `1, 0` in `Z_{1,000}`.
fn with_sound_readings(
    error: Error,
    text: &str,
    fault_of: &dyn Fn(&str) -> Option<Error>,
) -> Error {
    let Some(mut doubt) = error.doubt().filter(|_| text.len() <= REREAD).cloned() else {
        return error;
    };
    let is_sound = |reading: &&String| {
        let fault = fault_of(&doubt.resolve(text, reading))
            .filter(|fault| fault.code() == ErrorCode::Syntax);
        let place = fault.and_then(|fault| fault.span());
        place.is_none_or(|place| {
            !(doubt.span.start..doubt.span.start + reading.len()).contains(&place.start)
        })
    };
    let sound: Vec<_> = doubt.readings.iter().filter(is_sound).cloned().collect();
    if !sound.is_empty() {
        doubt.readings = sound;
    }
    doubt.into()
}
