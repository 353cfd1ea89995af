//! The quotient made concrete: the map onto it, cosets that generate it, and all the cosets.

use crate::algebra::arith::Integer;
use crate::algebra::arith::budget::Budget;
use crate::algebra::group::{Element, Group, Naming};
use crate::algebra::quotient::classes::Classes;
use crate::algebra::quotient::{QuotientMap, quotient_map};
use crate::document::{Block, Cell, Columns, Formula, Step, Table, TableKind, Text, formula, text};
use crate::error::Result;
use crate::topics::common::fields::Setup;
use crate::topics::common::numbers::{self, element, list, number, terms, tuple};
use crate::topics::common::working::Working;
use crate::topics::common::writer::Writer;
use crate::{limits, sorting};

const MOST_COSETS: usize = 512;
/// A coset's members are found in a group of up to so many elements, and all written out if they
/// are so few.
const MOST_ELEMENTS: usize = 4096;
const MOST_MEMBERS: usize = 64;

/// A working that is one page.
pub struct Cosets(Step);

impl Working for Cosets {
    fn len(&self) -> usize {
        1
    }

    fn cells(&self) -> usize {
        4 * MOST_COSETS
    }

    fn step(&self, _: usize, _: Columns) -> Step {
        self.0.clone()
    }
}

struct CosetPage<'a> {
    writer: &'a Writer,
    budget: &'a Budget,
    group: &'a Group,
    generators: &'a [Element],
    /// How many of them are a presentation's relations.
    relations: usize,
    /// What the subgroup that the others generate is called.
    kernel: &'a str,
    /// Its elements are the least members of the cosets.
    quotient: Group,
    map: QuotientMap,
    orders: Vec<Integer>,
}

impl Cosets {
    /// The page for the quotient by some generators. The coset of `x` is picked out.
    pub fn new(
        setup: &Setup,
        generators: &[Element],
        kernel: &str,
        x: Option<&Element>,
    ) -> Result<Self> {
        let (writer, group, budget) = (&setup.writer, &setup.read.group, &setup.budget);
        limits::SHOWN_SIDE.check(group.factors().len())?;
        let map = quotient_map(group, generators, budget)?;
        let page = CosetPage {
            writer,
            budget,
            group,
            generators,
            relations: if writer.has_names() {
                setup.read.generators.len()
            } else {
                0
            },
            kernel,
            quotient: group.divided(generators, Naming::default(), budget)?,
            orders: map.invariant_factors.iter().cloned().collect(),
            map,
        };
        let mut blocks = page.map()?;
        let image = x.map(|x| page.image(x)).transpose()?;
        if let Some((x, image)) = x.zip(image.as_ref()) {
            let order = page.order(image)?;
            blocks.push(Block::Text(text!(
                "${} ↦ {}$, so {}${}$ has order ${order}$.",
                writer.member(x),
                written(image),
                if page.divisor().is_empty() {
                    ""
                } else {
                    "the coset "
                },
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
    if members.len() > MOST_MEMBERS {
        return formula!("{{{}}}", list(members, ", ", element));
    }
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

    /// The generators of the subgroup that G is divided by.
    fn divisor(&self) -> &[Element] {
        &self.generators[self.relations..]
    }

    fn coset(&self, x: &Element) -> Formula {
        let x = self.writer.member(x);
        if self.divisor().is_empty() {
            x
        } else if self.group.has_units() {
            formula!("{}{}", x, self.kernel)
        } else {
            formula!("{} + {}", x, self.kernel)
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
                formula!("{} ↦ {}", writer.member(x), written(image))
            }),
            ", ",
        );
        let mut kernel = match self.divisor() {
            [] => text!("This is an isomorphism from $G$ onto ${}$.", target),
            divisor => text!(
                "This maps $G$ onto ${}$, with the kernel ${} = {}$.",
                target,
                self.kernel,
                writer.subgroup(divisor)
            ),
        };
        match (self.relations, self.divisor()) {
            (0, []) => {}
            (_, []) => kernel += text!(" It keeps the relations: {}.", checks),
            _ => kernel += text!(" Check: {}.", checks),
        }
        let mut blocks = vec![
            Block::Heading("The map".into()),
            Block::Formula(text!("${formula}$", formula)),
            Block::Text(kernel),
        ];
        if !self.orders.is_empty() {
            let what = if self.divisor().is_empty() {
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
                let least = self.quotient.coset_of(x.clone(), self.budget)?;
                table.push(
                    [self.coset(&least), written(&image), self.order(&image)?].map(Cell::math),
                );
            }
            blocks.push(Block::Table(table));
        }
        Ok(blocks)
    }

    /// The subgroup's members and the cosets, or a word on why they are not listed.
    fn listing(&self, picked: Option<Vec<Integer>>) -> Result<Vec<Block>> {
        let (sum, is_divided) = (self.group.sum(), !self.divisor().is_empty());
        let has_members = is_divided && self.relations == 0;
        let members = has_members
            .then(|| sum.span(self.generators, MOST_ELEMENTS))
            .flatten();
        let mut blocks = Vec::new();
        if let Some(members) = &members {
            blocks.push(Block::Heading("The subgroup".into()));
            blocks.push(Block::Text(text!(
                "${} = {}$, of order ${}$.",
                self.kernel,
                set(members),
                members.len()
            )));
        }
        let things = if is_divided { "coset" } else { "element" };
        let Some(cosets) = self.cosets()? else {
            blocks.push(Block::Note(match self.map.invariant_factors.free_rank() {
                0 => text!(
                    "The {}s are listed only where there are at most {}.",
                    things,
                    MOST_COSETS
                ),
                _ => text!(
                    "There are infinitely many {}s, so they are not listed.",
                    things
                ),
            }));
            return Ok(blocks);
        };
        let members = members.filter(|own| own.len() * cosets.len() <= MOST_ELEMENTS);
        let head = [
            if is_divided { "Coset" } else { "Element" },
            "Its image",
            "Its order",
            "Its members",
        ];
        let head = head[..3 + usize::from(members.is_some())].iter().copied();
        let mut table = Table::new(TableKind::List, "The cosets", head);
        for (image, x) in &cosets {
            let mut cells = vec![self.coset(x), written(image), self.order(image)?];
            if let Some(members) = &members {
                let mut own: Vec<_> = members.iter().map(|h| sum.add(x, h)).collect();
                sorting::sort_by(&mut own, Ord::cmp);
                cells[0] = self.coset(&own[0]);
                cells.push(set(&own));
            }
            let is_picked = picked.as_ref() == Some(image);
            table.push(
                cells
                    .into_iter()
                    .map(|own| Cell::math(own).active(is_picked)),
            );
        }
        blocks.extend([
            Block::Heading(text!("Every {}", things)),
            Block::Table(table),
        ]);
        if has_members && members.is_none() {
            blocks.push(Block::Note(
                "The members of each coset are too many to list.".into(),
            ));
        }
        Ok(blocks)
    }

    /// A member of each coset, by ascending image, if they are few.
    fn cosets(&self) -> Result<Option<Vec<Imaged>>> {
        let Some(least) = self.quotient.elements(MOST_COSETS) else {
            return Ok(None);
        };
        let mut cosets = Vec::new();
        for x in least {
            cosets.push((self.image(&x)?, x));
        }
        sorting::sort_by(&mut cosets, Ord::cmp);
        Ok(Some(cosets))
    }
}

/// An element's image, and the element.
type Imaged = (Vec<Integer>, Element);
