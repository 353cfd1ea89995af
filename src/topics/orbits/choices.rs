//! What the reader has chosen to see, as the address has it.

use crate::algebra::arith::Integer;
use crate::document::{Address, Key};
use crate::topics::common::entries::integer;
use crate::topics::topic::{KeyUse, Lasts, Role};

pub const ORBIT: Key = Key::new("orbit");
pub const ROW: Key = Key::new("row");
pub const ORDER: Key = Key::new("order");
pub const PRIME: Key = Key::new("prime");
pub const ORDERS: Key = Key::new("orders");
pub const MEMBER: Key = Key::new("member");

pub const KEYS: &[KeyUse] = &[
    KeyUse::new(ORBIT, Role::Place, Lasts::Question).clearing(&[Key::X, ROW, ORDER, MEMBER]),
    KeyUse::new(MEMBER, Role::Place, Lasts::Question),
    KeyUse::new(ROW, Role::Place, Lasts::Typing),
    KeyUse::new(ORDER, Role::Place, Lasts::Group).clearing(&[ROW]),
    KeyUse::new(PRIME, Role::Place, Lasts::Group),
    KeyUse::new(ORDERS, Role::Place, Lasts::Group),
];

pub struct Choices {
    /// The selected orbit's place, from 0.
    pub orbit: Option<Integer>,
    /// The first row of the table of orbits, from 0, and that of the table of orders.
    pub row: Option<Integer>,
    pub orders_row: Integer,
    /// The first of the selected orbit's members that is listed, from 0.
    pub member: Integer,
    /// The element order to filter by.
    pub order: Option<Integer>,
    /// The prime whose lattice is shown.
    pub prime: Option<Integer>,
    /// What is wrong with a field's value.
    pub faults: Vec<(Key, &'static str)>,
}

impl Choices {
    /// An order may be typed in p, where that has a value.
    pub fn new(address: &Address, p: Option<&Integer>) -> Self {
        let mut faults = Vec::new();
        let mut number = |key: Key| -> Option<Integer> {
            let typed = Some(address.get(key).trim()).filter(|typed| !typed.is_empty())?;
            let number = match typed.as_bytes() {
                [letter] if key == ORBIT && letter.is_ascii_alphabetic() => {
                    Some((letter.to_ascii_uppercase() - b'A' + 1).into())
                }
                _ => integer(typed, p.filter(|_| key == ORDER))
                    .ok()
                    .filter(|number| *number >= Integer::ONE),
            };
            faults.extend(
                number
                    .is_none()
                    .then_some((key, "Type a positive whole number.")),
            );
            number
        };
        let [orbit, row, orders_row, member] =
            [ORBIT, ROW, ORDERS, MEMBER].map(|key| Some(number(key)? - 1u8));
        Self {
            orbit,
            row,
            orders_row: orders_row.unwrap_or_default(),
            member: member.unwrap_or_default(),
            order: number(ORDER),
            prime: number(PRIME),
            faults,
        }
    }
}
