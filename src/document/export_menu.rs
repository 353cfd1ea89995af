//! The Export menu, which lists every way to take a result out of the page.
//!
//! The code that builds a table or a figure knows whether it can be exported, and says so with a
//! [`Block::Export`] beside it. Those blocks are moved into the menu before the screen is drawn.

use serde::{Deserialize, Serialize};

use super::blocks::Block;
use super::export::Export;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ExportMenu {
    pub exports: Vec<Export>,
    pub offers_printing: bool,
}

impl ExportMenu {
    pub fn is_empty(&self) -> bool {
        self.exports.is_empty() && !self.offers_printing
    }

    /// Appends an export, unless the menu already has it.
    pub fn add(&mut self, export: Export) {
        if !self.exports.contains(&export) {
            self.exports.push(export);
        }
    }

    /// Moves the exports out of `blocks`, and removes any container that held nothing else.
    pub(super) fn take_from(&mut self, blocks: &mut Vec<Block>) {
        blocks.retain_mut(|block| match block {
            Block::Export(export) => {
                self.add(export.clone());
                false
            }
            Block::Group(_, inner) | Block::Details(_, inner) if !inner.is_empty() => {
                self.take_from(inner);
                !inner.is_empty()
            }
            _ => true,
        });
    }
}
