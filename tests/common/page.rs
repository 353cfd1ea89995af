//! The engine as the page uses it.

use abelia::api::model::{Block, Format, Step, Table};
use abelia::api::{Address, Host, Key, Reply, Request, Screen, Session};

pub struct Worker;

impl Host for Worker {
    fn progress(&self, _: &str) {}

    fn now(&self) -> f64 {
        std::time::UNIX_EPOCH.elapsed().unwrap().as_secs_f64() * 1000.0
    }

    fn is_on_main_thread(&self) -> bool {
        false
    }
}

pub fn screen(address: &str) -> Screen {
    Session::new(Worker).screen(&Address::parse(address))
}

pub fn export(address: &str, format: Format) -> Result<String, String> {
    let Reply::Export(text) =
        Session::new(Worker).reply(&Request::Export(Address::parse(address), format))
    else {
        panic!()
    };
    text
}

/// Every step of a working, asked for one at a time.
pub fn steps(address: &str) -> Vec<Step> {
    let (mut session, mut address) = (Session::new(Worker), Address::parse(address));
    let count = session.screen(&address).working.unwrap().count;
    let step = |number: usize| {
        address.set(Key::Step, &number.to_string());
        session.screen(&address).working.unwrap().steps.remove(0)
    };
    (1..=count).map(step).collect()
}

/// Every block, with those inside others.
pub fn flat(blocks: &[Block]) -> Vec<&Block> {
    let own = |block| match block {
        &Block::Group(_, ref inner) | &Block::Details(_, ref inner) => flat(inner),
        other => vec![other],
    };
    blocks.iter().flat_map(own).collect()
}

pub fn tables(blocks: &[Block]) -> Vec<&Table> {
    flat(blocks)
        .into_iter()
        .filter_map(|block| {
            if let Block::Table(table) = block {
                Some(table)
            } else {
                None
            }
        })
        .collect()
}

/// A table's cells without their markup, and without the rows' headings.
pub fn cells(table: &Table) -> Vec<Vec<String>> {
    table
        .rows
        .iter()
        .map(|row| {
            row[1..]
                .iter()
                .map(|cell| abelia::api::rich::plain(&cell.text))
                .collect()
        })
        .collect()
}

/// All the sentences and formulas.
pub fn prose(blocks: &[Block]) -> String {
    let text = |block: &Block| match block {
        Block::Heading(text) | Block::Text(text) | Block::Note(text) | Block::Formula(text) => {
            Some(abelia::api::rich::plain(text))
        }
        _ => None,
    };
    flat(blocks)
        .into_iter()
        .filter_map(text)
        .collect::<Vec<_>>()
        .join("\n")
}
