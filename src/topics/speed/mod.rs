//! A race between four ways to a verdict, timed in the reader's browser.

mod families;
mod plot;
mod race;
mod report;

use super::topic::{KeyUse, Lasts, Listing, Role, Spot, Topic};
use families::FAMILY;
use race::Race;

pub const LISTING: Listing = Listing {
    topic: &Topic {
        name: "speed",
        title: "Speed",
        spot: Spot::Footer,
        is_in_opening: false,
        fields: &[],
        keys: &[KeyUse::new(FAMILY, Role::Question, Lasts::Visit)],
        telling_methods: &[],
        examples: &[],
    },
    open: Some(|address, _| Box::new(Race::new(address.get(FAMILY)))),
    exercises: &[],
};
