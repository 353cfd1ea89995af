//! The table of symbols in the Help view.

use crate::document::template::fill_text;
use crate::document::{Block, Cell, Table, TableKind};

/// Each symbol and its meaning, as templates in which `$…$` is a formula and `_[…]` a subscript.
const SYMBOLS: [[&str; 2]; 14] = [
    ["$ℤ$", "The integers, under addition"],
    [
        "$ℤ_[n]$ or $C_[n]$",
        "The remainders $0, 1, …, n − 1$, under addition modulo $n$",
    ],
    ["$a mod n$", "The remainder of $a$ on division by $n$"],
    [
        "$A × B$ or $A ⊕ B$",
        "The direct product, whose elements are the pairs $(a, b)$",
    ],
    [
        "$G ≅ H$",
        "The groups are isomorphic: the same, apart from the names of their elements",
    ],
    ["$|G|$", "The order of $G$"],
    ["$⟨x⟩$", "The subgroup of all multiples of $x$"],
    [
        "$G/H$",
        "The quotient group, whose elements are the cosets of $H$",
    ],
    ["$2G$", "The subgroup of all elements $2g$, with $g$ in $G$"],
    ["$G[2]$", "The subgroup of all elements $g$ with $2g = 0$"],
    ["$H ∩ K$", "The elements that lie in both $H$ and $K$"],
    ["$x ↦ 3x$", "The function that takes $x$ to $3x$"],
    [
        "$ker φ$ and $im φ$",
        "The kernel and the image of the homomorphism $φ$",
    ],
    [
        "$gcd$ and $lcm$",
        "The greatest common divisor and the least common multiple",
    ],
];

pub fn symbols_table() -> Block {
    let mut table = Table::new(TableKind::List, "Symbols", ["Symbol", "Meaning"]);
    for row in SYMBOLS {
        table.push(row.map(|template| Cell::from(fill_text(template, &[]))));
    }
    Block::card(vec![Block::Table(table)])
}
