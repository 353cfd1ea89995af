//! Reads the URL parameters that page through and filter long lists, and builds the input fields
//! and links that set them. Several views (tools such as Orbits or Subgroups) share these.

use super::inline_fields::parse_integer;
use crate::algebra::arith::Integer;
use crate::document::pager::{Pager, ROWS_PER_PAGE};
use crate::document::{Block, Export, InlineField, Layout, Link};
use crate::error::Result;
use crate::limits;
use crate::url::{Param, UrlState};

/// A list with at most this many rows is computed in full and sorted, so that its rows are in order
/// across pages.
const MAX_SORTED_ROWS: usize = 2048;

pub const UNSORTED_ORDERS_NOTE: &str =
    "There are too many orders to sort by size, so they are arranged by their prime factors.";

/// A URL state, with the settings that are needed to read the options of a list from it.
#[derive(Clone, Copy)]
pub struct ListOptions<'a> {
    pub url: &'a UrlState,
    /// The number that stands for p if the group uses that letter, as `Z_p` does. It lets the user
    /// filter by an order such as `p^2`.
    pub symbolic_prime_value: Option<&'a Integer>,
    /// Whether the output is for an export, in which lists are not split into pages.
    pub is_exported: bool,
}

impl ListOptions<'_> {
    /// Returns the trimmed value of a parameter, or `None` if it is empty.
    pub fn text(&self, param: Param) -> Option<&str> {
        Some(self.url.get(param).trim()).filter(|text| !text.is_empty())
    }

    /// Returns the value of a parameter, if it is a positive integer.
    pub fn positive_integer(&self, param: Param) -> Option<Integer> {
        let number = parse_integer(
            self.text(param)?,
            self.symbolic_prime_value.filter(|_| param == Param::Order),
        );
        number.ok().filter(|number| *number >= Integer::ONE)
    }

    /// Converts a parameter that counts from 1 to an index that counts from 0.
    pub fn index(&self, param: Param) -> Option<Integer> {
        Some(self.positive_integer(param)? - 1u8)
    }

    /// Returns an input field for a positive integer. It shows an error if it holds any other text.
    pub fn number_field(&self, param: Param, label: &str) -> Block {
        let is_invalid = self.text(param).is_some() && self.positive_integer(param).is_none();
        Block::Field(InlineField {
            error: is_invalid.then(|| "Type a positive whole number.".into()),
            is_numeric: param != Param::Order || self.symbolic_prime_value.is_none(),
            ..InlineField::new(param, label)
        })
    }

    /// Returns the bar under a view's main list, with its export if there is one. If the
    /// list has several pages, the bar also has links to them and a field for jumping to a row.
    pub fn list_footer(&self, page_links: Option<Block>, export: Option<Export>) -> Block {
        let jump_field = page_links
            .is_some()
            .then(|| self.number_field(Param::Row, "Go to number"));
        let controls = [page_links, jump_field, export.map(Block::Export)];
        Block::row(controls.into_iter().flatten().collect())
    }

    /// Returns an input field, followed by the content that `evaluate` builds from its text. If
    /// `evaluate` fails, the field shows the error instead.
    pub fn field_with_result(
        &self,
        param: Param,
        label: &str,
        evaluate: &dyn Fn(&str) -> Result<Vec<Block>>,
    ) -> Vec<Block> {
        let (blocks, message) = match self.text(param).map(evaluate).transpose() {
            Ok(blocks) => (blocks.unwrap_or_default(), None),
            Err(error) => (Vec::new(), Some(error.to_string())),
        };
        [
            vec![Block::Field(InlineField {
                error: message,
                ..InlineField::new(param, label)
            })],
            blocks,
        ]
        .concat()
    }

    /// Returns a row of links to other views. It is empty if the app is embedded in another site.
    pub fn related_links(&self, links: Vec<Link>) -> Block {
        let visible_links = links.into_iter().filter(|_| !self.url.is_embedded());
        Block::Group(
            Layout::RelatedLinks,
            visible_links.map(Block::Link).collect(),
        )
    }

    /// Returns the range of rows to show. It starts at the row number in `param`, or else at the
    /// index `default_start`. An export gets the whole list, unless it is too long.
    pub fn pager(&self, param: Param, default_start: Integer, total: Integer) -> Pager {
        let start = self.index(param).unwrap_or(default_start);
        self.unpaginated_if_exported(Pager::new(&start, ROWS_PER_PAGE, total))
    }

    /// Extends a page to the whole list if the output is for an export.
    pub fn unpaginated_if_exported(&self, pager: Pager) -> Pager {
        if self.is_exported {
            pager.into_single_page()
        } else {
            pager
        }
    }
}

/// Whether [`rows_sorted_if_few`] sorts a list of this length.
pub fn is_short_enough_to_sort(total: &Integer) -> bool {
    *total <= MAX_SORTED_ROWS.into()
}

/// Returns the rows at some consecutive indices of a list of length `total`.
///
/// A short list is first sorted by `sort_key`. A long list stays in the order of `row_at`, so that
/// only the requested rows need to be computed.
pub fn rows_sorted_if_few<T, K: Ord>(
    indices: &[Integer],
    total: &Integer,
    mut row_at: impl FnMut(&Integer) -> Result<T>,
    sort_key: impl Fn(&T) -> &K,
) -> Result<Vec<T>> {
    let offset = indices
        .first()
        .and_then(|index| usize::try_from(index).ok())
        .unwrap_or(0);
    let (indices_to_compute, offset) = match is_short_enough_to_sort(total) {
        true => (&all_row_indices(total)?[..], offset),
        false => (indices, 0),
    };
    let mut rows = indices_to_compute
        .iter()
        .map(&mut row_at)
        .collect::<Result<Vec<_>>>()?;
    if is_short_enough_to_sort(total) {
        rows.sort_by(|a, b| sort_key(a).cmp(sort_key(b)));
    }
    Ok(rows.drain(offset..offset + indices.len()).collect())
}

/// Returns every index of a list. Fails if the list is too long to compute in full. The limit is
/// the same as for a CSV export.
pub fn all_row_indices(total: &Integer) -> Result<Vec<Integer>> {
    let total = usize::try_from(total).unwrap_or(usize::MAX);
    limits::MAX_CSV_ROWS.check(total)?;
    Ok((0..total).map(Integer::from).collect())
}
