//! The problem that an address asks for.

use crate::document::{Address, Fault, Key};
use crate::error::Error;
use crate::topics::topic::{Context, ExerciseKind, KeyUse, Lasts, Page, Problem, Role, Topic};

pub const LEVEL: Key = Key::new("level");
pub const SEED: Key = Key::new("seed");
pub const PROBLEM: Key = Key::new("problem");
pub const SHEET: Key = Key::new("sheet");

pub const KEYS: &[KeyUse] = &[
    KeyUse::new(Key::KIND, Role::Question, Lasts::Visit),
    KeyUse::new(LEVEL, Role::Question, Lasts::Visit),
    KeyUse::new(SEED, Role::Question, Lasts::Always),
    KeyUse::new(PROBLEM, Role::Question, Lasts::Visit),
    KeyUse::new(SHEET, Role::Place, Lasts::View),
    KeyUse::new(Key::MOVE, Role::PrivateList, Lasts::Question),
];

pub const DEFAULT_SEED: &str = "1";

pub fn level(address: &Address) -> u8 {
    address
        .index(LEVEL)
        .map_or(1, |index| index.min(2) as u8 + 1)
}

pub fn number(address: &Address) -> usize {
    address
        .index(PROBLEM)
        .map_or(1, |index| index.min(999_999) + 1)
}

/// A typed group is homework.
pub fn is_homework(address: &Address) -> bool {
    address.has(Key::G)
}

/// Every kind of problem, with the topic that solves it.
pub fn kinds(
    context: Context,
) -> impl Iterator<Item = (&'static Topic, &'static ExerciseKind)> + Clone + use<> {
    let listings = context.listings.iter();
    listings.flat_map(|listing| listing.exercises.iter().map(|kind| (listing.topic, kind)))
}

/// The kind that is named, or else the first whose topic has a field for all that is typed.
pub fn kind(
    address: &Address,
    context: Context,
) -> Result<(&'static Topic, &'static ExerciseKind), Fault> {
    let fields = context
        .listings
        .iter()
        .flat_map(|listing| listing.topic.fields);
    let typed = fields
        .map(|field| field.key)
        .filter(|&key| is_homework(address) && address.has(key));
    let mut possible =
        kinds(context).filter(|(_, kind)| kind.seeded.is_some() || is_homework(address));
    let named = possible.find(|(_, kind)| kind.name == address.get(Key::KIND));
    let fitting =
        || kinds(context).find(|(topic, _)| typed.clone().all(|key| topic.has_field(key)));
    named
        .or_else(fitting)
        .ok_or_else(|| Error::unsupported("No kind of problem fits what is typed.").into())
}

pub struct Posed {
    pub problem: Box<dyn Problem>,
    topic: &'static Topic,
    /// Its fields, as its topic reads them.
    typed: Address,
    solution: Option<Box<dyn Page>>,
}

impl Posed {
    /// The problem with this number, or the homework.
    pub fn new(address: &Address, number: usize, context: Context) -> Result<Self, Fault> {
        let (topic, kind) = kind(address, context)?;
        let mut typed = address.clone();
        if let Some((_, seeded)) = kind.seeded.filter(|_| !is_homework(address)) {
            let seed = Some(address.get(SEED))
                .filter(|seed| !seed.is_empty())
                .unwrap_or(DEFAULT_SEED);
            let level = level(address);
            typed = Address::default();
            for (key, value) in seeded(&format!("{}/{level}/{number}/{seed}", kind.name), level)? {
                typed.set(key, &value);
            }
        }
        typed.retain(&|key| key == Key::P || topic.has_field(key));
        Ok(Self {
            problem: (kind.pose)(&typed, context)?,
            topic,
            typed,
            solution: None,
        })
    }

    /// The page that solves it, and its address at the place in the working that this one has.
    pub fn solution(
        &mut self,
        address: &Address,
        context: Context,
    ) -> Result<(&mut dyn Page, Address), Fault> {
        let mut place = self.typed.clone();
        for key in [Key::METHOD, Key::STEP, Key::ALL, Key::COLUMN, Key::EMBED] {
            place.set(key, address.get(key));
        }
        let page = match self.solution.take() {
            Some(page) => page,
            None => context.open(self.topic.name, &place)?,
        };
        Ok((&mut **self.solution.insert(page), place))
    }
}
