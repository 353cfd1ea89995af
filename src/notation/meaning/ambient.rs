//! The ambient group, in which elements and subgroups are evaluated, and its generators' names. A
//! *summand* is one factor of that group as the user wrote it: a cyclic group or the units U(n).

use crate::algebra::group::{DirectSum, Group, Summand};
use crate::error::{Error, Result};
use crate::notation::tree::Name;

/// A lookup table from the name of a generator to the index of its summand.
pub struct GeneratorNames<'a> {
    /// Pairs of a name and an index, sorted by name.
    sorted_entries: Vec<(&'a str, usize)>,
    /// Whether the group is written multiplicatively, so that 1 is the identity.
    pub is_multiplicative: bool,
}

impl<'a> GeneratorNames<'a> {
    pub fn new(names: &'a [(usize, String)], is_multiplicative: bool) -> Self {
        let mut sorted_entries: Vec<_> = names
            .iter()
            .map(|(index, name)| (name.as_str(), *index))
            .collect();
        sorted_entries.sort_unstable();
        Self {
            sorted_entries,
            is_multiplicative,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.sorted_entries.is_empty()
    }

    /// If two generators have the same name, returns the index of the later one.
    pub fn duplicate_index(&self) -> Option<usize> {
        let mut pairs = self.sorted_entries.array_windows();
        pairs
            .find(|[(a, _), (b, _)]| a == b)
            .map(|[_, (_, index)]| *index)
    }

    /// Returns the sorted entries, starting at the first whose name is not less than `name`.
    fn entries_from(&self, name: &str) -> &[(&'a str, usize)] {
        &self.sorted_entries[self
            .sorted_entries
            .partition_point(|&(other, _)| other < name)..]
    }
}

/// Builds the ambient group on demand. It may be a subgroup or a quotient of the direct sum.
#[derive(Clone, Copy)]
pub struct LazyGroup<'a> {
    /// Whether it was entered as a subgroup of the direct sum, like `2Z`.
    pub is_subgroup: bool,
    pub build: &'a dyn Fn() -> Result<Group>,
}

/// The summands in which an element or subgroup is evaluated. In a product of subgroups such as
/// `<2> x <3>`, each piece sees only the summands that the earlier pieces have not used.
#[derive(Clone, Copy)]
pub struct Ambient<'a> {
    pub summands: &'a [Summand],
    pub names: &'a GeneratorNames<'a>,
    /// The full group. It is `None` once `skip` has dropped a summand from the front.
    pub lazy_group: Option<LazyGroup<'a>>,
    /// The number of summands that `skip` has dropped.
    offset: usize,
}

impl<'a> Ambient<'a> {
    pub fn new(summands: &'a [Summand], names: &'a GeneratorNames) -> Self {
        Self {
            summands,
            names,
            lazy_group: None,
            offset: 0,
        }
    }

    pub fn with_group(self, lazy_group: LazyGroup<'a>) -> Self {
        Self {
            lazy_group: Some(lazy_group),
            ..self
        }
    }

    /// Returns the direct sum of the first `summand_count` summands. If that is all of them, it
    /// returns the full group instead, which may be a subgroup or a quotient of their sum.
    pub fn group(self, summand_count: usize) -> Result<Group> {
        match self.lazy_group.filter(|_| summand_count == self.rank()) {
            Some(lazy_group) => (lazy_group.build)(),
            None => Ok(DirectSum::new(self.summands[..summand_count].to_vec())?.into()),
        }
    }

    /// Returns the number of summands, which is the number of coordinates of an element.
    pub fn rank(self) -> usize {
        self.summands.len()
    }

    /// Drops the first `count` summands.
    pub fn skip(self, count: usize) -> Self {
        Self {
            summands: &self.summands[count..],
            offset: self.offset + count,
            lazy_group: self.lazy_group.filter(|_| count == 0),
            ..self
        }
    }

    /// Returns the index of the named generator, or `None` for the identity `e`.
    pub fn index_of(self, name: &Name) -> Result<Option<usize>> {
        let index = match self.names.entries_from(&name.text) {
            [(first, _), (second, _), ..] if *first == name.text && first == second => {
                let message = "Two generators have this name. Give them different names.";
                return Err(Error::syntax(message).at(name.span));
            }
            [(found, index), ..] if *found == name.text => index.checked_sub(self.offset),
            _ if name.text == "e" => return Ok(None),
            _ => self.default_name_index(&name.text),
        };
        let unknown_name_error =
            || Error::syntax(format!("The group has no generator “{}”.", name.text));
        index
            .filter(|&index| index < self.rank())
            .map(Some)
            .ok_or_else(|| unknown_name_error().at(name.span))
    }

    /// Looks up a default name. The generators are called e1, e2, …, and the first four also a, b,
    /// c and d, unless the user has chosen names that conflict with these.
    fn default_name_index(self, name: &str) -> Option<usize> {
        let has_name_starting_with_e = self
            .names
            .entries_from("e")
            .first()
            .is_some_and(|(other, _)| other.starts_with('e'));
        let has_unnamed_summand = self.names.sorted_entries.len() < self.offset + self.rank();
        match name.as_bytes() {
            [letter @ b'a'..=b'd'] if self.names.is_empty() => {
                usize::from(letter - b'a').checked_sub(self.offset)
            }
            [b'e', ..] if has_unnamed_summand && !has_name_starting_with_e => {
                name[1..].parse::<usize>().ok()?.checked_sub(1)
            }
            _ => None,
        }
    }
}
