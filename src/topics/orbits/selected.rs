//! The selected orbit: its members, its reduced forms, its stabiliser and its size.

use super::browser::{Browser, TYPED_RANK};
use crate::algebra::arith::log10;
use crate::algebra::erasing::Exponent;
use crate::algebra::group::Element;
use crate::algebra::orbits::Orbit;
use crate::algebra::orbits::count::{Count, Share};
use crate::algebra::orbits::sylow::Sylow;
use crate::document::{Block, Cell, Formula, Key, Link, Table, TableKind, Text, formula, text};
use crate::sorting;
use crate::topics::common::numbers::{self, list, number, power, prime_power, runs, typed};

const MOST_PARTS: usize = 12;

pub fn selection(browser: &Browser) -> Vec<Block> {
    let Some(orbit) = &browser.selected else {
        return vec![Block::Text(
            "Select an orbit, or type an element, to see its members.".into(),
        )];
    };
    let rank = browser.rank();
    let most = if browser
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
            .map(|x| text!("${}$", browser.writer.member(x)))
            .collect();
        let plural = if list.len() == 1 { "" } else { "s" };
        text!(
            "{noun}{plural}: {}{dots}",
            noun,
            plural,
            Text::joined(list, ", "),
            dots
        )
    };
    let mut blocks = vec![
        Block::Heading(text!("Orbit {}", browser.name(orbit))),
        Block::Text(some("Element", &mut orbit.members())),
        Block::Text(some("Reduced form", &mut orbit.reduced_forms())),
        Block::Note(text!(
            "In a reduced form, each coordinate of each Sylow part is a power of its prime, or $0$."
        )),
    ];
    if browser.is_quotient() {
        let factors = browser.writer.cyclic_factors(&browser.orbits.group);
        blocks.push(Block::Note(text!(
            "Those are the coordinates in its cyclic factors: {factors}",
            factors
        )));
    }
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
            if browser.is_quotient() {
                Link::new(
                    "See its quotient",
                    &[(Key::VIEW, "quotient"), (Key::X, &format!("<{x}>"))],
                )
            } else {
                Link::new(
                    "See its column erasing",
                    &[
                        (Key::VIEW, "quotient"),
                        (Key::X, &x),
                        (Key::METHOD, "erasing"),
                    ],
                )
            },
            Link::new(
                "Compare two members",
                &[(Key::VIEW, "compare"), (Key::X, &x), (Key::Y, &y)],
            ),
        ]));
    }
    blocks.push(Block::Details(
        text!("Its stabiliser, its Sylow parts and its size in $p$"),
        anatomy(browser, orbit),
    ));
    blocks
}

fn anatomy(browser: &Browser, orbit: &Orbit) -> Vec<Block> {
    let [all, size, fixed] = [
        browser.orbits.automorphisms(),
        orbit.count(Sylow::size),
        orbit.count(Sylow::stabiliser),
    ]
    .map(|count| numbers::count(&count));
    let stabiliser = text!(
        "Of the ${all}$ automorphisms, ${fixed}$ fix any one member: their number divided by the \
         orbit’s size, ${size}$.",
        all,
        fixed,
        size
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
                browser.writer.product(&runs, |&exponent| {
                    browser.writer.primary(&sylow.prime, Exponent(exponent))
                }),
                prime_power(&sylow.prime, sylow.order_exponent(heights)),
                numbers::count(&Count(vec![share.clone()])),
                browser.writer.product(&runs, |exponent| {
                    browser.writer.cyclic_of(&power(&"p".into(), exponent))
                }),
                polynomial(&share),
            ]
            .map(Cell::math),
        );
    }
    let shown = if browser.orbits.sylows.len() > MOST_PARTS {
        " Only the first parts are listed."
    } else {
        ""
    };
    let parts = text!(
        "An orbit of $G$ is one orbit from each Sylow part, and their sizes multiply. Each part \
         has the same orbits for every prime $p$.{shown}",
        shown
    );
    vec![
        Block::Text(stabiliser),
        Block::Text(parts),
        Block::Table(table),
    ]
}

/// An orbit's size, for any prime p.
fn polynomial(size: &Share) -> Formula {
    let mut ks: Vec<_> = size.ks().collect();
    sorting::sort_by(&mut ks, Ord::cmp);
    let p = Formula::from("p");
    let deficit = |k| formula!("{} − 1", power(&p, k));
    let deficits = list(&runs(&ks), "", |&(&k, times)| power(&deficit(k), times));
    match (size.bare_exponent(), &ks[..]) {
        (0, []) => "1".into(),
        (0, &[only]) => deficit(only),
        (0, _) => deficits,
        (bare, _) => power(&p, bare) + deficits,
    }
}
