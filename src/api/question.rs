//! A question as it was read and answered. It is kept, so that a step costs no second parse.

use std::slice::from_ref;

use super::screen::{Fault, Reading};
use super::{Address, View};
use crate::algebra::automorphism::Automorphism;
use crate::algebra::group::{Element, InvariantFactors};
use crate::algebra::orbits::Orbits;
use crate::error::{Error, ErrorCode, Result};
use crate::explain::cosets::Cosets;
use crate::explain::erasing::Erasing;
use crate::explain::link::{Key, Link};
use crate::explain::matrix::MatrixWorking;
use crate::explain::model::{Answer, Block, Layout};
use crate::explain::proof::{self, Moves};
use crate::explain::writer::{self, Writer};
use crate::explain::{SideBySide, Working, facts};
use crate::notation::Presentation;

/// A way to show the working: its name in the address, and its tab.
pub type Tab = (&'static str, &'static str);

const ERASING: Tab = ("erasing", "Column erasing");
const PRIMES: Tab = ("erasing", "Prime by prime");
const MATRIX: Tab = ("matrix", "Matrix");
pub const COSETS: Tab = ("cosets", "Cosets and map");
pub const MOVES: Tab = ("moves", "Moves of $φ$");

pub enum Subject {
    Quotient {
        generators: Vec<Element>,
        coset: Option<Element>,
        factors: InvariantFactors,
        name: &'static str,
    },
    Compare {
        pair: [Element; 2],
        phi: Option<Automorphism>,
    },
    Orbits {
        orbits: Orbits,
        x: Option<Element>,
    },
    /// A comparison that lacks an element.
    Unfinished,
}

pub struct Question {
    pub read: Presentation,
    pub writer: Writer,
    pub subject: Subject,
    /// The orbit browser makes its own.
    pub answer: Option<Answer>,
    pub proof: Vec<Block>,
}

/// Reads the fields in turn, and notes how each was read.
struct Reader<'a> {
    address: &'a Address,
    read: &'a Presentation,
    writer: &'a Writer,
    readings: &'a mut Vec<Reading>,
}

impl Reader<'_> {
    /// The elements in a field: none if it is empty, and several only if it `may_be_subgroup`.
    fn elements(
        &mut self,
        key: Key,
        may_be_subgroup: bool,
    ) -> std::result::Result<Vec<Element>, Fault> {
        let (text, group) = (self.address.get(key), &self.read.group);
        if text.trim().is_empty() {
            return Ok(Vec::new());
        }
        let elements = if may_be_subgroup {
            self.read.parse_generators(text)
        } else {
            self.read.parse_element(text).map(|x| vec![x])
        };
        let elements = elements.map_err(|error| {
            let is_needless = error.code() == ErrorCode::Mismatch
                && (self.read.is_quotient || self.address.view() == View::Orbits);
            Fault {
                is_needless,
                ..Fault::new(key, text, &error)
            }
        })?;
        let (text, link) = match &elements[..] {
            // Its order in the free group would be taken for its order in the presented one.
            [x] if self.writer.has_names() => {
                (format!("Read as ${}$", self.writer.combination(x)), None)
            }
            [x] => {
                let has_orbit = group.is_finite()
                    && !self.read.is_quotient
                    && self.address.view() != View::Orbits
                    && text.len() < 10_000;
                let link = has_orbit
                    .then(|| Link::new("Its orbit", &[(Key::View, "orbits"), (Key::X, text)]));
                let order = facts::of_element_order(group.element_order(x)?.as_ref());
                let place = if self.read.is_quotient {
                    format!(" in ${}$", self.writer.group(group))
                } else {
                    String::new()
                };
                (
                    format!("Read as ${}$, {order}{place}", writer::element(x)),
                    link,
                )
            }
            several => (
                format!("Read as the subgroup $H = {}$", writer::subgroup(several)),
                None,
            ),
        };
        self.readings.push(Reading { key, text, link });
        Ok(elements)
    }
}

impl Question {
    /// Reads and answers a question. `admit` can refuse the group before any work is done on it.
    pub fn new(
        address: &Address,
        readings: &mut Vec<Reading>,
        admit: &dyn Fn(&Presentation) -> Result<()>,
    ) -> std::result::Result<Self, Fault> {
        let text = address.get(Key::G);
        if text.trim().is_empty() {
            return Err(Error::syntax("Type a group, such as Z4 x Z6.").into());
        }
        let read: Presentation = text
            .parse()
            .map_err(|error| Fault::new(Key::G, text, &error))?;
        admit(&read)?;
        let (writer, group) = (Writer::new(&read), &read.group);
        let whole = group.invariant_factors()?;
        let size = if read.is_quotient {
            String::new()
        } else {
            format!(", {}", facts::of_order(&whole))
        };
        readings.push(Reading {
            key: Key::G,
            text: format!("Read as ${}${size}", writer.presentation(&read)),
            link: None,
        });
        if read.is_quotient && address.view() != View::Quotient {
            let plain = read.invariant_factors()?.to_string();
            let fixes = vec![Link::new(
                "Use the quotient’s invariant factors",
                &[(Key::G, &plain), (Key::X, ""), (Key::Y, "")],
            )];
            let message =
                "This view needs a product of cyclic groups, without a subgroup or relations.";
            return Err(Fault {
                fixes,
                ..Error::unsupported(message).into()
            });
        }

        let mut reader = Reader {
            address,
            read: &read,
            writer: &writer,
            readings,
        };
        let (mut answer, mut proof) = (None, Vec::new());
        let subject = match address.view() {
            View::Compare => {
                match (
                    reader.elements(Key::X, false)?.pop(),
                    reader.elements(Key::Y, false)?.pop(),
                ) {
                    (Some(x), Some(y)) => {
                        let obstruction = group.obstruction(&x, &y)?;
                        let quotients =
                            [group.quotient(from_ref(&x))?, group.quotient(from_ref(&y))?];
                        answer = Some(facts::verdict(
                            &writer,
                            obstruction.is_none(),
                            quotients.each_ref(),
                        ));
                        let phi = group.automorphism(&x, &y);
                        let blocks = match (&obstruction, &phi) {
                            (Some(obstruction), _) => {
                                Ok(proof::obstruction(&writer, group, [&x, &y], obstruction))
                            }
                            (None, Ok(Some(phi))) => proof::automorphism(&writer, group, &x, phi),
                            (None, other) => other.clone().map(|_| Vec::new()),
                        };
                        let blocks = blocks.unwrap_or_else(|error| {
                            vec![Block::Text(format!(
                                "The automorphism itself is out of reach. {error}"
                            ))]
                        });
                        proof = vec![Block::Group(
                            Layout::Card,
                            vec![Block::Group(Layout::Stack, blocks)],
                        )];
                        Subject::Compare {
                            pair: [x, y],
                            phi: phi.ok().flatten(),
                        }
                    }
                    _ => Subject::Unfinished,
                }
            }
            View::Orbits => {
                let orbits = group.orbits().map_err(|error| Fault {
                    is_remark: !group.is_finite(),
                    ..error.into()
                })?;
                Subject::Orbits {
                    orbits,
                    x: reader.elements(Key::X, false)?.pop(),
                }
            }
            _ => {
                let mut typed = reader.elements(Key::X, true)?;
                let coset = if read.is_quotient && typed.len() == 1 {
                    typed.pop()
                } else {
                    None
                };
                let generators = [read.generators.clone(), typed].concat();
                let name = match generators.len() {
                    count if writer.has_names() && count == read.generators.len() => "G",
                    0 => "G",
                    1 if !read.is_quotient => "G/⟨x⟩",
                    _ => "G/H",
                };
                let factors = group.quotient(&generators)?;
                let mut own = facts::classification(
                    &writer,
                    name,
                    &factors,
                    Some(&whole).filter(|_| !generators.is_empty()),
                )?;
                if let Some(x) = &coset {
                    let further = group.quotient(&[&generators, from_ref(x)].concat())?;
                    own.facts.push(facts::coset(
                        &writer,
                        group.coset_order(&generators, x)?.as_ref(),
                        &further,
                    ));
                }
                answer = Some(own);
                Subject::Quotient {
                    generators,
                    coset,
                    factors,
                    name,
                }
            }
        };
        Ok(Self {
            read,
            writer,
            subject,
            answer,
            proof,
        })
    }

    /// The question, to stand in the place of a hidden answer.
    pub fn asked(&self) -> String {
        match &self.subject {
            Subject::Quotient { name, .. } => format!("${name} ≅ ?$"),
            Subject::Orbits { .. } => "How many orbits?".into(),
            _ => "Are $x$ and $y$ automorphic?".into(),
        }
    }

    /// The workings on offer, the usual one first.
    pub fn tabs(&self) -> Vec<Tab> {
        match &self.subject {
            Subject::Quotient { generators, .. } if generators.is_empty() => {
                vec![PRIMES, MATRIX, COSETS]
            }
            Subject::Quotient { generators, .. } if generators.len() == 1 => {
                vec![ERASING, MATRIX, COSETS]
            }
            Subject::Quotient { .. } => vec![MATRIX, COSETS],
            Subject::Compare { phi: Some(_), .. } => vec![ERASING, MATRIX, MOVES],
            Subject::Compare { .. } => vec![ERASING, MATRIX],
            Subject::Orbits { .. } | Subject::Unfinished => Vec::new(),
        }
    }

    pub fn working(&self, tab: Tab) -> Result<Box<dyn Working>> {
        let (writer, group) = (&self.writer, &self.read.group);
        let of = |letter: char, generators: &[Element], name: &str| -> Result<Box<dyn Working>> {
            Ok(match tab {
                MATRIX => Box::new(MatrixWorking::new(writer, group, generators, name)?),
                _ => Box::new(Erasing::new(
                    writer,
                    group,
                    generators.first().map(|x| (letter, x)),
                    name,
                )?),
            })
        };
        Ok(match &self.subject {
            Subject::Quotient {
                generators, coset, ..
            } if tab == COSETS => Box::new(Cosets::new(writer, group, generators, coset.as_ref())?),
            Subject::Quotient {
                generators, name, ..
            } => of(
                if self.read.is_quotient { 'h' } else { 'x' },
                generators,
                name,
            )?,
            Subject::Compare {
                pair,
                phi: Some(phi),
            } if tab == MOVES => Box::new(Moves::new(writer, group, pair.each_ref(), phi)?),
            Subject::Compare { pair: [x, y], .. } => Box::new(SideBySide([
                of('x', from_ref(x), "G/⟨x⟩")?,
                of('y', from_ref(y), "G/⟨y⟩")?,
            ])),
            Subject::Orbits { .. } | Subject::Unfinished => {
                return Err(Error::unsupported("There is no working to show here."));
            }
        })
    }
}
