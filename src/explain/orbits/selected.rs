//! The selected orbit: its members, its reduced forms, its stabiliser and its size.

use super::{Browser, TYPED_RANK};
use crate::algebra::arith::log10;
use crate::algebra::erasing::Exponent;
use crate::algebra::group::Element;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::count::{Count, Share};
use crate::algebra::orbits::sylow::Sylow;
use crate::error::Result;
use crate::explain::link::{Key, Link};
use crate::explain::model::{Block, Cell, Table, TableKind};
use crate::explain::writer::{self, element, list, number, power, prime_power, runs, typed};
use crate::sorting;

const MOST_PARTS: usize = 12;

impl Browser<'_> {
    pub(super) fn selection(&self) -> Result<Vec<Block>> {
        let Some(orbit) = &self.selected else {
            return Ok(vec![Block::Text(
                "Select an orbit, or type an element, to see its members.".into(),
            )]);
        };
        let rank = self.orbits.group.factors().len();
        let most = if self
            .orbits
            .group
            .factors()
            .iter()
            .map(|order| log10(order) + 1.0)
            .sum::<f64>()
            < 12.0
        {
            24
        } else if rank <= TYPED_RANK {
            6
        } else {
            2
        };
        let some = |noun: &str, members: &mut dyn Iterator<Item = Element>| {
            let mut members: Vec<_> = members.take(most + 1).collect();
            let dots = if members.len() > most { ", …" } else { "" };
            members.truncate(most);
            sorting::sort_by(&mut members, Ord::cmp);
            let list: Vec<_> = members
                .iter()
                .map(|x| format!("${}$", element(x)))
                .collect();
            format!(
                "{noun}{}: {}{dots}",
                if list.len() == 1 { "" } else { "s" },
                list.join(", ")
            )
        };
        let mut blocks = vec![
            Block::Heading(format!("Orbit {}", self.name(orbit))),
            Block::Text(some("Element", &mut orbit.members())),
            Block::Text(some("Reduced form", &mut orbit.reduced_forms())),
            Block::Note(
                "In a reduced form, each coordinate of each Sylow part is a power of its prime, or $0$."
                    .into(),
            ),
        ];
        if rank <= 50_000 {
            let x = orbit.representative();
            let y = orbit
                .members()
                .take(most)
                .filter(|member| *member != x)
                .last()
                .unwrap_or_else(|| x.clone());
            let (x, y) = (typed(&x), typed(&y));
            blocks.push(Block::Links(vec![
                Link::new(
                    "See its column erasing",
                    &[
                        (Key::View, "quotient"),
                        (Key::X, &x),
                        (Key::Method, "erasing"),
                    ],
                ),
                Link::new(
                    "Compare two members",
                    &[(Key::View, "compare"), (Key::X, &x), (Key::Y, &y)],
                ),
            ]));
        }
        blocks.push(Block::Details(
            "Its stabiliser, its Sylow parts and its size in $p$".into(),
            self.anatomy(orbit),
        ));
        Ok(blocks)
    }

    fn anatomy(&self, orbit: &Orbit) -> Vec<Block> {
        let [all, size, fixed] = [
            self.orbits.automorphisms(),
            orbit.count(Sylow::size),
            orbit.count(Sylow::stabiliser),
        ]
        .map(|count| writer::count(&count));
        let stabiliser = format!(
            "Of the ${all}$ automorphisms, ${fixed}$ fix any one member: their number divided by the orbit’s size, ${size}$."
        );
        let head = [
            "Prime",
            "Sylow part",
            "Order",
            "Size",
            "Its family",
            "Size there",
        ];
        let mut table = Table::new(TableKind::List, "The orbit in each Sylow part", head);
        for (sylow, heights) in orbit.parts().take(MOST_PARTS) {
            let runs: Vec<_> = sylow
                .blocks
                .iter()
                .map(|block| (block.exponent, block.positions.len()))
                .collect();
            let share = sylow.size(heights);
            table.push(
                [
                    number(&sylow.prime),
                    self.writer.product(&runs, |&exponent| {
                        self.writer.primary(&sylow.prime, Exponent(exponent))
                    }),
                    prime_power(&sylow.prime, sylow.order_exponent(heights)),
                    writer::count(&Count(vec![share.clone()])),
                    self.writer.product(&runs, |exponent| {
                        self.writer.cyclic_of(&power("p", exponent))
                    }),
                    polynomial(&share),
                ]
                .map(Cell::math),
            );
        }
        let shown = if self.orbits.sylows.len() > MOST_PARTS {
            " Only the first parts are listed."
        } else {
            ""
        };
        let parts = format!(
            "An orbit of $G$ is one orbit from each Sylow part, and their sizes multiply. Each part has the same orbits for every prime $p$.{shown}"
        );
        vec![
            Block::Text(stabiliser),
            Block::Text(parts),
            Block::Table(table),
        ]
    }
}

/// An orbit's size, for any prime p.
fn polynomial(size: &Share) -> String {
    let mut ks: Vec<_> = size.ks().collect();
    sorting::sort_by(&mut ks, Ord::cmp);
    let deficits = list(&runs(&ks), "", |&(k, times)| {
        power(&format!("{} − 1", power("p", k)), times)
    });
    let deficits = if ks.len() == 1 && size.bare_exponent() == 0 {
        deficits.trim_matches(['(', ')'])
    } else {
        &deficits
    };
    match size.bare_exponent() {
        0 if ks.is_empty() => "1".into(),
        0 => deficits.into(),
        bare => power("p", bare) + deficits,
    }
}
