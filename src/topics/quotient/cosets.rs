//! The quotient made concrete: the map onto it, cosets that generate it, and all the cosets.

use std::collections::BTreeMap;

use crate::algebra::arith::Integer;
use crate::algebra::arith::budget::Budget;
use crate::algebra::group::{Element, Group};
use crate::algebra::quotient::classes::Classes;
use crate::algebra::quotient::{QuotientMap, quotient_map};
use crate::document::{Block, Cell, Formula, Step, Table, TableKind, Text, formula, text};
use crate::error::Result;
use crate::limits;
use crate::topics::common::fields::Setup;
use crate::topics::common::numbers::{self, element, list, number, subgroup, terms, tuple};
use crate::topics::common::working::Working;
use crate::topics::common::writer::Writer;

/// The largest group whose cosets are all listed.
const MOST_ELEMENTS: usize = 512;
const MOST_COSETS: usize = 128;

/// A working that is one page.
pub struct Cosets(Step);

impl Working for Cosets {
    fn len(&self) -> usize {
        1
    }

    fn step(&self, _: usize, _: Option<usize>) -> Step {
        self.0.clone()
    }
}

struct CosetPage<'a> {
    writer: &'a Writer,
    budget: &'a Budget,
    group: &'a Group,
    generators: &'a [Element],
    map: QuotientMap,
    orders: Vec<Integer>,
}

impl Cosets {
    /// The page for the quotient by some generators. The coset of `x` is picked out.
    pub fn new(setup: &Setup, generators: &[Element], x: Option<&Element>) -> Result<Self> {
        let (writer, group, budget) = (&setup.writer, &setup.read.group, &setup.budget);
        limits::SHOWN_SIDE.check(group.factors().len())?;
        let map = quotient_map(group, generators, budget)?;
        let page = CosetPage {
            writer,
            budget,
            group,
            generators,
            orders: map.invariant_factors.iter().cloned().collect(),
            map,
        };
        let mut blocks = page.map()?;
        let image = x.map(|x| page.image(x)).transpose()?;
        if let Some((x, image)) = x.zip(image.as_ref()) {
            let order = page.order(image)?;
            blocks.push(Block::Text(text!(
                "${} ↦ {}$, so the coset ${}$ has order ${order}$.",
                element(x),
                written(image),
                page.coset(x),
                order
            )));
        }
        blocks.extend(page.listing(image)?);
        Ok(Self(Step::new(vec![Block::stack(blocks)], Text::default())))
    }
}

fn written(image: &[Integer]) -> Formula {
    if image.is_empty() {
        "0".into()
    } else {
        tuple(image, number)
    }
}

fn set(members: &[Element]) -> Formula {
    formula!("{{{}}}", Formula::joined(members.iter().map(element), ", "))
}

impl CosetPage<'_> {
    fn image(&self, x: &Element) -> Result<Vec<Integer>> {
        Ok(self
            .map
            .homomorphism()
            .image_of(x, self.budget)?
            .coordinates()
            .to_vec())
    }

    fn order(&self, image: &[Integer]) -> Result<Formula> {
        Ok(numbers::order(
            Classes::new(&self.orders, [image])
                .element_order(0)?
                .as_ref(),
        ))
    }

    fn coset(&self, x: &Element) -> Formula {
        match self.writer.has_names() {
            true => self.writer.member(x),
            false if self.generators.is_empty() => element(x),
            false => formula!(
                "{}{}H",
                element(x),
                if self.group.has_units() { "" } else { " + " }
            ),
        }
    }

    fn map(&self) -> Result<Vec<Block>> {
        let (writer, rank) = (self.writer, self.group.factors().len());
        let target = writer.invariants(&self.map.invariant_factors);
        let places: Vec<_> = (0..rank).collect();
        let formula = if writer.has_names() {
            list(&places, ",  ", |&j| {
                formula!(
                    "{} ↦ {}",
                    writer.variable(j, rank),
                    written(&self.map.images[j])
                )
            })
        } else {
            let coordinate = |&(k, order): &(usize, &Integer)| {
                let sum = writer.linear(
                    self.map.images.iter().map(|image| &image[k]).enumerate(),
                    rank,
                );
                if order.is_zero() {
                    sum
                } else {
                    formula!("{sum} mod {}", sum, number(order))
                }
            };
            let image = if self.orders.is_empty() {
                "0".into()
            } else {
                tuple(
                    &self.orders.iter().enumerate().collect::<Vec<_>>(),
                    coordinate,
                )
            };
            formula!("{} ↦ {image}", writer.variable_element(self.group), image)
        };
        let images = self
            .generators
            .iter()
            .map(|x| Ok((x, self.image(x)?)))
            .collect::<Result<Vec<_>>>()?;
        let checks = Text::joined(
            terms(&images, |(x, image)| {
                formula!("{} ↦ {}", element(x), written(image))
            }),
            ", ",
        );
        let kernel = match self.generators {
            [] => text!("This is an isomorphism from $G$ onto ${target}$.", target),
            generators => text!(
                "This maps $G$ onto ${target}$, with the kernel $H = {}$. Check: {checks}.",
                target,
                subgroup(generators),
                checks
            ),
        };
        let mut blocks = vec![
            Block::Heading("The map".into()),
            Block::Formula(text!("${formula}$", formula)),
            Block::Text(kernel),
        ];
        if !self.orders.is_empty() {
            let what = if self.generators.is_empty() {
                "Generator"
            } else {
                "Generating coset"
            };
            let mut table = Table::new(
                TableKind::List,
                "Generators of the quotient",
                [what, "Its image", "Its order"],
            );
            for x in &self.map.generators {
                let image = self.image(x)?;
                table.push([self.coset(x), written(&image), self.order(&image)?].map(Cell::math));
            }
            blocks.push(Block::Table(table));
        }
        Ok(blocks)
    }

    /// The subgroup's members and the cosets, where there are few enough.
    fn listing(&self, picked: Option<Vec<Integer>>) -> Result<Vec<Block>> {
        let Some(members) = self.group.sum().span(self.generators, 64) else {
            return Ok(Vec::new());
        };
        let mut blocks = Vec::new();
        if !self.generators.is_empty() {
            blocks.extend([
                Block::Heading("The subgroup".into()),
                Block::Text(text!(
                    "$H = {}$, of order ${}$.",
                    set(&members),
                    members.len()
                )),
            ]);
        }
        let Some(elements) = self
            .group
            .elements(MOST_ELEMENTS.min(MOST_COSETS * members.len()))
        else {
            return Ok(blocks);
        };
        let mut cosets: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for x in elements {
            cosets.entry(self.image(&x)?).or_default().push(x);
        }
        let mut table = Table::new(
            TableKind::List,
            "The cosets",
            ["Coset", "Its image", "Its order", "Its members"],
        );
        for (image, members) in &cosets {
            let cells = [
                self.coset(&members[0]),
                written(image),
                self.order(image)?,
                set(members),
            ];
            table.push(cells.map(|text| Cell::math(text).active(picked.as_ref() == Some(image))));
        }
        let title = if self.generators.is_empty() {
            "Every element"
        } else {
            "Every coset"
        };
        blocks.extend([Block::Heading(title.into()), Block::Table(table)]);
        Ok(blocks)
    }
}
