//! One page of a list that may be too long to count in a machine word.

use super::blocks::Block;
use super::key::Key;
use super::link::Link;
use super::template::text;
use super::text::Formula;
use crate::algebra::arith::{Integer, is_negative};

const ROWS: u32 = 16;

pub struct Pager {
    /// The places on this page, from 0.
    pub places: Vec<Integer>,
    total: Integer,
}

/// The first place on the page that has this one.
pub fn start_of_page(place: &Integer) -> Integer {
    place / ROWS * ROWS
}

impl Pager {
    /// The page from `first` on, or else the last.
    pub fn new(first: &Integer, total: Integer) -> Self {
        let exists = *first < total && !is_negative(first);
        let first = if exists {
            first.clone()
        } else {
            start_of_page(&(&total - 1u8))
        };
        let places = (0..ROWS).map(|offset| &first + offset);
        Self {
            places: places.take_while(|place| *place < total).collect(),
            total,
        }
    }

    /// Which rows these are, and links that set a key to other pages. One page alone has none.
    pub fn bar(&self, key: Key, number: fn(&Integer) -> Formula) -> Option<Block> {
        let (first, last, total) = (self.places.first()?, self.places.last()?, &self.total);
        (*total > self.places.len().into()).then_some(())?;
        let link = |label, row: Integer| {
            Link::new(label, &[(key, &(row.max(Integer::ZERO) + 1u8).to_string())])
        };
        let mut links = Vec::new();
        if !first.is_zero() {
            links.push(link("First", Integer::ZERO));
            links.push(link("Previous page", first - ROWS));
        }
        if last + 1u8 < *total {
            links.push(link("Next page", last + 1u8));
            links.push(link("Last", start_of_page(&(total - 1u8))));
        }
        let [from, to] = [first, last].map(|place| number(&(place + 1u8)));
        let rows = text!("Rows ${from}$ to ${to}$ of ${}$", from, to, number(total));
        Some(Block::bar(vec![Block::Note(rows), Block::Links(links)]))
    }
}
