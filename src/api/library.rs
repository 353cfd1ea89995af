//! The JavaScript library's arguments and failures, short of the crossing itself.

use std::ops::Range;

use crate::algebra::arith::{Integer, log10};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::algebra::orbits::sylow::Sylow;
use crate::algebra::quotient::classes::Classes;
use crate::algebra::smith::Matrix;
use crate::error::{Error, Result};
use crate::limits;
use crate::notation::Presentation;

/// The longest list, matrix and text that are worth carrying over from JavaScript.
pub const CAPACITY: [u64; 3] = [
    limits::RANK.most,
    limits::GENERATOR_ENTRIES.most,
    limits::TEXT.most,
];

pub enum Input {
    Text(String),
    Numbers(Vec<Integer>),
    Rows(Vec<Vec<Integer>>),
}

/// An error, with the argument that caused it and its place there in UTF-16 units.
#[derive(Debug)]
pub struct Failure {
    pub error: Error,
    pub argument: Option<&'static str>,
    pub place: Option<Range<usize>>,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self {
            error,
            argument: None,
            place: None,
        }
    }
}

impl Input {
    /// Reads this as the named argument.
    fn read<T>(
        self,
        argument: &'static str,
        text: impl FnOnce(&str) -> Result<T>,
        other: impl FnOnce(Self) -> Result<T>,
    ) -> std::result::Result<T, Failure> {
        let Self::Text(typed) = self else {
            return other(self).map_err(|error| Failure {
                argument: Some(argument),
                ..error.into()
            });
        };
        text(&typed).map_err(|error| {
            let units = |bytes: usize| {
                typed
                    .get(..bytes)
                    .map_or(0, |before| before.chars().map(char::len_utf16).sum())
            };
            let place = error.span().map_or(0..units(typed.len()), |span| {
                units(span.start)..units(span.end)
            });
            Failure {
                error,
                argument: Some(argument),
                place: Some(place),
            }
        })
    }

    pub fn numbers(self) -> Result<Vec<Integer>> {
        if let Self::Numbers(numbers) = self {
            Ok(numbers)
        } else {
            Err(Error::syntax("A flat list of integers is needed here."))
        }
    }

    pub fn matrix(self) -> std::result::Result<Matrix, Failure> {
        let not_rows = || Error::syntax("A matrix is a list of rows.");
        self.read(
            "matrix",
            |_| Err(not_rows()),
            |given| {
                if let Self::Rows(rows) = given {
                    Matrix::new(rows)
                } else {
                    Err(not_rows())
                }
            },
        )
    }

    /// The group, perhaps with a subgroup.
    pub fn presentation(self) -> std::result::Result<Presentation, Failure> {
        self.read("group", str::parse, |orders| {
            Ok(Group::new(orders.numbers()?)?.into())
        })
    }

    /// The group, which may not be a quotient.
    pub fn group(self) -> std::result::Result<Presentation, Failure> {
        let whole = |text: &str| {
            let read: Presentation = text.parse()?;
            read.undivided()?;
            Ok(read)
        };
        self.read("group", whole, |orders| {
            Ok(Group::new(orders.numbers()?)?.into())
        })
    }

    pub fn element(
        self,
        argument: &'static str,
        read: &Presentation,
    ) -> std::result::Result<Element, Failure> {
        self.read(
            argument,
            |text| read.parse_element(text),
            |coordinates| read.group.element(coordinates.numbers()?),
        )
    }

    /// The presentation's own generators, and these as well.
    pub fn generators(self, read: &Presentation) -> std::result::Result<Vec<Element>, Failure> {
        let given = self.read(
            "generators",
            |text| read.parse_generators(text),
            |given| match given {
                Self::Rows(rows) => rows
                    .into_iter()
                    .map(|row| read.group.element(row))
                    .collect(),
                flat => Ok(vec![read.group.element(flat.numbers()?)?]),
            },
        )?;
        Ok(read.generators.iter().cloned().chain(given).collect())
    }
}

/// The generators of the factors, for a group with a U(n).
pub fn basis(group: &Group) -> Result<Option<Vec<Element>>> {
    group.has_units().then(|| group.basis()).transpose()
}

/// One orbit, as the library lists it.
pub struct OrbitRow {
    pub representative: Element,
    pub size: Integer,
    pub element_order: Integer,
    pub quotient: InvariantFactors,
}

/// At most `limit` orbits from `offset` on. Their size is checked before any is worked out.
pub fn orbit_rows(group: &Group, offset: &Integer, limit: &Integer) -> Result<Vec<OrbitRow>> {
    if *offset < Integer::ZERO || *limit < Integer::ZERO {
        return Err(Error::syntax(
            "The offset and the limit cannot be negative.",
        ));
    }
    let orbits = group.orbits()?;
    let count = usize::try_from((orbits.count() - offset).clamp(Integer::ZERO, limit.clone()))
        .unwrap_or(usize::MAX);
    limits::RESULT_ENTRIES
        .check_estimate(count as f64 * (2.0 * group.factors().len() as f64 + 8.0))?;
    let page: Vec<_> = (0..count)
        .map_while(|index| orbits.get(&(offset + index)))
        .collect();
    let digits: f64 = group.factors().iter().map(log10).sum();
    if digits * count as f64 > limits::RESULT_DIGITS.most as f64 {
        limits::RESULT_DIGITS.check_estimate(
            page.iter()
                .map(|orbit| orbit.count(Sylow::size).log10() + digits.min(1e4))
                .sum(),
        )?;
    }
    let row = |orbit: &crate::Orbit| {
        Ok(OrbitRow {
            representative: orbit.representative(),
            size: orbit.size()?,
            element_order: orbit.element_order(),
            quotient: orbit.quotient()?,
        })
    };
    page.iter().map(row).collect()
}

/// An entry of a JavaScript typed array.
pub trait Word: Copy {
    /// Its magnitude, whether it is an integer that this path takes, and whether it is negative.
    fn read(self) -> (u64, bool, bool);
}

impl Word for f64 {
    fn read(self) -> (u64, bool, bool) {
        // Adding 2⁵² leaves an integer below that in the low bits, and is faster than a conversion.
        const SHIFT: f64 = (1u64 << 52) as f64;
        let (magnitude, shifted) = (self.abs(), self.abs() + SHIFT);
        (
            shifted.to_bits() & ((1 << 52) - 1),
            (magnitude < SHIFT) & (shifted - SHIFT == magnitude),
            self < 0.0,
        )
    }
}

impl Word for u32 {
    fn read(self) -> (u64, bool, bool) {
        (self.into(), true, false)
    }
}

impl Word for i32 {
    fn read(self) -> (u64, bool, bool) {
        (self.unsigned_abs().into(), true, self < 0)
    }
}

/// A group and `K` elements, merged straight from machine words. `None` leaves anything unusual,
/// errors too, to the general path.
fn classes_of_words<W: Word, const K: usize>(
    orders: &[W],
    elements: [&[W]; K],
) -> Option<Classes<K>> {
    if limits::RANK.check(orders.len()).is_err() || elements.iter().any(|x| x.len() != orders.len())
    {
        return None;
    }
    let mut is_sound = true;
    let classes = Classes::from_words(orders.iter().enumerate().map(|(i, order)| {
        let (order, is_integer, is_negative) = order.read();
        is_sound &= is_integer & !is_negative;
        let magnitudes = std::array::from_fn(|k| {
            let (magnitude, is_integer, _) = elements[k][i].read();
            is_sound &= is_integer;
            magnitude
        });
        (order, magnitudes)
    }));
    is_sound.then_some(classes)
}

pub fn verdict_of_words<W: Word>(orders: &[W], x: &[W], y: &[W]) -> Option<bool> {
    classes_of_words(orders, [x, y])?.are_automorphic().ok()
}

pub fn quotient_of_words(orders: &[f64], x: &[f64]) -> Option<InvariantFactors> {
    classes_of_words(orders, [x])?.quotient(0).ok()
}

/// Numbers as the JavaScript wrapper packs them: doubles, with a NaN for each of the `long` ones,
/// which are decimal or have `x` before their hexadecimal digits. Rows have their `lengths`.
pub fn unpack(words: &[f64], long: &str, lengths: Option<&[u32]>) -> Result<Input> {
    if lengths.is_some() {
        limits::GENERATOR_ENTRIES
    } else {
        limits::RANK
    }
    .check(words.len())?;
    limits::GENERATOR_ENTRIES.check(lengths.map_or(0, <[_]>::len))?;
    limits::TOTAL_DIGITS.check(long.len())?;
    let mut long = long.split(',');
    let mut numbers = words.iter().map(|&word| {
        let Some(text) = word.is_nan().then(|| long.next()).flatten() else {
            return Ok((word as i64).into());
        };
        limits::DIGITS.check(text.trim_start_matches(['+', '-', 'x']).len())?;
        let number = text
            .strip_prefix('x')
            .map_or_else(|| text.parse(), |hex| Integer::from_str_radix(hex, 16));
        number.map_err(|_| Error::syntax("This is not an integer."))
    });
    Ok(match lengths {
        Some(lengths) => Input::Rows(
            lengths
                .iter()
                .map(|&length| numbers.by_ref().take(length as usize).collect())
                .collect::<Result<_>>()?,
        ),
        None => Input::Numbers(numbers.collect::<Result<_>>()?),
    })
}
