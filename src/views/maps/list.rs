//! Lists the homomorphisms from G to H, with their kernels and images, one page at a time or as
//! CSV.

use crate::algebra::arith::budget::Budget;
use crate::algebra::arith::{Integer, unit_vector};
use crate::algebra::homomorphism::Homomorphism;
use crate::algebra::maps::{
    JointDecomposition, MapEnumeration, MapFamily, MapKind, MapWithKernelAndImage,
};
use crate::document::{Block, Cell, Export, Link, Table, TableKind, Text, text};
use crate::error::Result;
use crate::export::csv::Csv;
use crate::format::numbers::{abbreviated_list, number};
use crate::input::group_pair::GroupPair;
use crate::input::list_options::{ListOptions, all_row_indices, rows_sorted_if_few};
use crate::input::named_group::MAX_MAP_RANK;
use crate::input::symbolic_prime::prime_choice_links;
use crate::url::Param;

pub const MAPS_CSV: Export = Export::download("Maps as CSV", "maps.csv");

/// Each filter of the list, with its value in the URL (as in `only=injective`) and its label.
const FILTERS: [(MapKind, &str, &str); 3] = [
    (MapKind::All, "all", "All"),
    (MapKind::Injective, "injective", "One-to-one"),
    (MapKind::Surjective, "surjective", "Onto"),
];

pub struct MapList<'a> {
    pub groups: &'a GroupPair,
    /// The primary decompositions of G and H, from which the maps are counted and enumerated.
    pub decomposition: &'a JointDecomposition,
    /// If the user entered the images of too few elements to determine a map, these are all the
    /// homomorphisms that agree with those images.
    pub candidates: Option<&'a MapFamily>,
    pub selected: Option<&'a Homomorphism>,
    pub options: ListOptions<'a>,
}

impl MapList<'_> {
    /// Returns whether G and H are the same finite group, so that the one-to-one maps and the onto
    /// maps are both the automorphisms.
    fn are_same_finite_group(&self) -> bool {
        self.groups.are_same_group() && self.groups.source.group.is_finite()
    }

    /// Returns the kind of map that is listed.
    fn kind(&self) -> MapKind {
        let requested = FILTERS
            .iter()
            .find(|(_, value, _)| *value == self.options.url.get(Param::Only));
        match requested {
            _ if self.candidates.is_some() => MapKind::All,
            Some(&(kind, _, _)) => kind,
            None if self.are_same_finite_group() && self.selected.is_none() => MapKind::Injective,
            None => MapKind::All,
        }
    }

    fn filter_links(&self) -> Block {
        let mut filters = FILTERS.to_vec();
        if self.are_same_finite_group() {
            filters.splice(1.., [(MapKind::Injective, FILTERS[1].1, "Automorphisms")]);
        }
        let is_current = |kind| {
            kind == self.kind()
                || (self.are_same_finite_group() && ![kind, self.kind()].contains(&MapKind::All))
        };
        Block::Links(
            filters
                .iter()
                .map(|&(kind, value, label)| {
                    Link::new(label, &[(Param::Only, value)]).current_if(is_current(kind))
                })
                .collect(),
        )
    }

    fn family(&self) -> Result<MapFamily> {
        self.candidates
            .cloned()
            .map_or_else(|| MapFamily::all(self.groups.groups()), Ok)
    }

    /// Returns the number of maps in the list, or `None` if it is infinite.
    fn count(&self) -> Result<Option<Integer>> {
        self.candidates.map_or_else(
            || self.decomposition.map_count(self.kind())?.value(),
            |family| Ok(family.count()),
        )
    }

    /// Returns the maps at these indices of the list, which has `total` entries. The list is sorted
    /// by the images of the generators if it is short enough.
    fn maps_at(&self, indices: &[Integer], total: &Integer) -> Result<Vec<Homomorphism>> {
        let (family, enumeration) = (
            self.family()?,
            MapEnumeration::new(self.decomposition, self.kind()),
        );
        let images_and_map = |index: &Integer| {
            let map = if self.kind() == MapKind::All {
                family.get(index)
            } else {
                enumeration.get(index)?
            };
            Ok((map.images(), map))
        };
        Ok(
            rows_sorted_if_few(indices, total, images_and_map, |row| &row.0)?
                .into_iter()
                .map(|row| row.1)
                .collect(),
        )
    }

    fn title(&self) -> Text {
        match self.kind() {
            _ if self.candidates.is_some() => "The homomorphisms with these values",
            MapKind::All => "The homomorphisms",
            _ if self.are_same_finite_group() => "The automorphisms",
            MapKind::Injective => "The homomorphisms that are one-to-one",
            MapKind::Surjective => "The homomorphisms that are onto",
        }
        .into()
    }

    /// Returns the question that the list answers, if the user has chosen a filter.
    pub fn question(&self) -> Option<Text> {
        // There is no question unless the URL has a filter.
        self.options.text(Param::Only)?;
        Some(match self.kind() {
            MapKind::All => return None,
            _ if self.are_same_finite_group() => text!("Find the automorphisms of $G$."),
            MapKind::Injective => text!("Find the one-to-one homomorphisms from $G$ to $H$."),
            MapKind::Surjective => text!("Find the homomorphisms from $G$ onto $H$."),
        })
    }

    pub fn blocks(&self) -> Result<Vec<Block>> {
        let mut blocks = vec![Block::Heading(self.title())];
        // In a group such as `Z_p`, where p stands for any prime, maps cannot be written out.
        if self.groups.has_symbolic_prime() {
            blocks.extend([
                Block::Hint(text!("Choose a number for $p$ to list the homomorphisms.")),
                Block::Links(prime_choice_links(&[])),
            ]);
            return Ok(blocks);
        }
        if !self.groups.can_explain_maps() {
            blocks.push(Block::Note(text!(
                "The homomorphisms are listed only when each group has at most {} factors.",
                MAX_MAP_RANK
            )));
            return Ok(blocks);
        }
        blocks.extend(self.candidates.is_none().then(|| self.filter_links()));
        let (maps, pager) = match self.count()? {
            Some(total) if total.is_zero() => {
                return Ok([
                    blocks,
                    vec![Block::Text("There are no such homomorphisms.".into())],
                ]
                .concat());
            }
            Some(total) => {
                // The page starts at the row that the URL gives, or else at the first row.
                let pager = self.options.pager(Param::Row, Integer::ZERO, total.clone());
                (self.maps_at(&pager.indices, &total)?, pager)
            }
            None if self.kind() == MapKind::All => {
                // Every map is `family.representative` plus a combination of some basis maps. List
                // `representative`, and then its sum with each basis map.
                let family = self.family()?;
                let basis_size = family.orders().len();
                blocks.push(Block::Text(
                    "There are infinitely many. To get them all, subtract the first map below \
                     from each of the others, and add integer multiples of these differences to \
                     the first map."
                        .into(),
                ));
                let pager = self
                    .options
                    .pager(Param::Row, Integer::ZERO, (basis_size + 1).into());
                let map_at = |index: &Integer| {
                    usize::try_from(index - 1u8).map_or(family.representative.clone(), |i| {
                        family.combination(&unit_vector(i, basis_size))
                    })
                };
                (pager.indices.iter().map(map_at).collect(), pager)
            }
            None => {
                return Ok([
                    blocks,
                    vec![Block::Text(
                        "There are infinitely many, so they are not listed.".into(),
                    )],
                ]
                .concat());
            }
        };
        blocks.push(Block::Table(self.table(maps)?));
        let page_links = pager.navigation_bar("Maps", Param::Row, number);
        let export = self.count()?.map(|_| self.export());
        blocks.push(self.options.list_footer(page_links, export));
        Ok(blocks)
    }

    fn export(&self) -> Export {
        let file = match self.kind() {
            _ if self.candidates.is_some() => "maps-with-values.csv",
            MapKind::All => return MAPS_CSV,
            MapKind::Injective => "maps-one-to-one.csv",
            MapKind::Surjective => "maps-onto.csv",
        };
        Export {
            file_name: file.into(),
            ..MAPS_CSV
        }
    }

    fn table(&self, maps: Vec<Homomorphism>) -> Result<Table> {
        let (GroupPair { source, target, .. }, generators) =
            (self.groups, self.groups.source_generators()?);
        let names = abbreviated_list(&generators, ", ", |x| source.format_element(x));
        let first_header = match generators.len() {
            0 => "Map".into(),
            1 => text!("${}$ maps to", names),
            _ => text!("${}$ map to", names),
        };
        let mut table = Table::new(
            TableKind::List,
            "The homomorphisms",
            [first_header, text!("Kernel $≅$"), text!("Image $≅$")],
        );
        // A budget limits the work done for one question. The table gets a new one, so that turning
        // pages does not count against the question's limit.
        let budget = Budget::default();
        for map in maps {
            let images = if generators.is_empty() {
                self.groups.format_map(&map)?
            } else {
                abbreviated_list(&map.images(), ", ", |y| target.format_element(y))
            };
            let link_cell = Cell {
                // A click selects this map.
                changes_on_click: vec![
                    (Param::Map, self.groups.map_input_text(&map)?),
                    (Param::Only, self.filter_value().into()),
                ],
                ..Cell::math(images)
            };
            let (is_selected, structure) = (
                self.selected == Some(&map),
                MapWithKernelAndImage::new(map, &budget)?,
            );
            let kernel_and_image = [
                structure.kernel_basis.invariant_factors(),
                structure.image_type,
            ]
            .map(|factors| Cell::math(source.formatter.invariant_factors(&factors)));
            table.push(
                [link_cell]
                    .into_iter()
                    .chain(kernel_and_image)
                    .map(|cell| cell.active(is_selected)),
            );
        }
        Ok(table)
    }

    /// Returns the value of [`Param::Only`] that keeps the current filter when a map is selected.
    fn filter_value(&self) -> &str {
        FILTERS
            .iter()
            .find(|&&(kind, _, _)| kind == self.kind() && kind != MapKind::All)
            .map_or("", |&(_, value, _)| value)
    }

    pub fn csv(&self) -> Result<String> {
        let (total, budget, formatter) = (
            self.count()?.unwrap_or_default(),
            Budget::default(),
            &self.groups.source.formatter,
        );
        let mut csv = Csv::new(&["number", "map", "kernel", "image"]);
        for (map, number) in self
            .maps_at(&all_row_indices(&total)?, &total)?
            .into_iter()
            .zip(1usize..)
        {
            let (map_text, structure) = (
                self.groups.map_input_text(&map)?,
                MapWithKernelAndImage::new(map, &budget)?,
            );
            let [kernel, image] = [
                structure.kernel_basis.invariant_factors(),
                structure.image_type,
            ]
            .map(|factors| formatter.invariant_factors_as_text(&factors));
            // The prefix `f: ` stops a spreadsheet from reading a leading minus sign as a formula.
            csv.push_row([number.to_string(), format!("f: {map_text}"), kernel, image])?;
        }
        Ok(csv.text)
    }
}
