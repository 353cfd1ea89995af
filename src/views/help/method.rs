//! The section of the Help view that says why column erasing works, and where it comes from.

use crate::document::template::fill_text;
use crate::document::{Block, Link};

/// The paragraphs, as templates in which `$…$` is a formula and `^[…]` is a superscript.
const PARAGRAPHS: [&str; 5] = [
    "Suppose that $G$ has generators $a$ and $b$, with the relations $2a = 0$ and $8b = 0$. In the \
     quotient by $x = a + 2b$, we also have $a + 2b = 0$. The aim is to choose generators for \
     which each relation mentions only one generator, because then each gives a cyclic factor.",
    "Take the term of $x$ whose coefficient has the smallest power of the prime, here $a$. Use \
     $u = a + 2b$ as a generator in place of $a$. Nothing is lost, since $a = u − 2b$. The new \
     relation is then simply $u = 0$.",
    "The old relation $2a = 0$ becomes $2u − 4b = 0$, and so it says that $4b = 0$. This is what \
     you get by multiplying $a + 2b = 0$ by $2$. It no longer mentions $a$, so the same idea can be \
     applied to the remaining generators. Here only $b$ is left, and it has order $4$.",
    "In general, let the chosen term have the coefficient $p^[f]$, and let its generator have \
     order $p^[e]$, with $f < e$. The new generator has order $p^[f]$, so $e$ is erased. \
     Multiplying the relation by $p^[e − f]$ removes that term, and adds $e − f$ to every other $f$.",
    "The method, and the theorem that $x$ and $y$ are automorphic exactly when $G/⟨x⟩ ≅ G/⟨y⟩$, are \
     from Agarwal, Chen, Garg and Kettinger, “Automorphically Equivalent Elements of Finite \
     Abelian Groups”.",
];

pub fn why_erasing_works() -> Block {
    let mut blocks = vec![Block::Introduction("Why column erasing works".into())];
    blocks.extend(PARAGRAPHS.map(|template| Block::Text(fill_text(template, &[]))));
    let example = "view=quotient&g=Z2 x Z8&x=(1, 2)";
    blocks.push(Block::Link(Link::to_example("Follow these steps", example)));
    Block::card(blocks)
}
