//! The section of the Help view that says why column erasing works, and where it comes from.

use crate::document::template::fill_text;
use crate::document::{Block, Link};

/// The paragraphs, as templates in which `$…$` is a formula and `^[…]` is a superscript.
const PARAGRAPHS: [&str; 9] = [
    "Suppose that $G$ has generators $a$ and $b$, with the relations $2a = 0$ and $8b = 0$. In the \
     quotient by $x = a + 2b$, we also have $a + 2b = 0$. The aim is to choose generators for \
     which each relation mentions only one generator, because then each gives a cyclic factor.",
    "Take the term of $x$ whose coefficient has the fewest factors $2$, here $a$. Use \
     $u = a + 2b$ as a generator in place of $a$. Nothing is lost, since $a = u − 2b$. The new \
     relation is then simply $u = 0$.",
    "The old relation $2a = 0$ becomes $2u − 4b = 0$, and so it says that $4b = 0$. This is what \
     you get by multiplying $a + 2b = 0$ by $2$. It no longer mentions $a$, so the same idea can be \
     applied to the remaining generators. Here only $b$ is left, and it has order $4$ in the quotient.",
    "The method keeps track of this in a table for a prime $p$, with a column for each generator. A \
     column has two numbers: the generator’s coefficient is $p^[f]$, and its order is $p^[e]$. Take \
     the column with the least $f$, and suppose that $f < e$. Its new generator has order $p^[f]$ in \
     the quotient, so $e$ is erased from the column. Multiplying the relation from $x$ by \
     $p^[e − f]$ removes that term, and adds $e − f$ to the $f$ in each remaining column.",
    "Every step can be undone, so the relations at the end say exactly what those \
     at the start said. Each mentions one generator, so there are no hidden \
     relations, and each new generator has exactly the order that its relation \
     gives.",
    "A coefficient may be $p^[f]$ times a number $k$ that is coprime to $p$. That changes nothing. \
     The order of the generator $a$ is a power of $p$, so $ka$ generates the same subgroup as $a$, \
     and can be used in its place.",
    "With several primes, write each generator as a sum of multiples of itself whose orders are \
     powers of primes. If $a$ has order $12$, then $a = 9a + 4a$. The multiplier $9$ is chosen to be \
     $1$ modulo $4$ and $0$ modulo $3$, and $4$ the other way round, so the parts have orders $4$ \
     and $3$. If $12x = 0$, then likewise $x = 9x + 4x$, so setting $x = 0$ is the same as setting \
     both parts to $0$. That is why each prime has a table of its own.",
    "Quotients also tell elements apart. An automorphism that takes $x$ to $y$ \
     takes the cosets of $⟨x⟩$ to the cosets of $⟨y⟩$, so then $G/⟨x⟩ ≅ G/⟨y⟩$. \
     In a finite abelian group the converse holds too, but it is harder to prove.",
    "The method and that theorem are from Agarwal, Chen, Garg and Kettinger, “Automorphically Equivalent Elements of Finite \
     Abelian Groups”.",
];

pub fn why_erasing_works() -> Block {
    let mut blocks = vec![Block::Introduction("Why column erasing works".into())];
    blocks.extend(PARAGRAPHS.map(|template| Block::Text(fill_text(template, &[]))));
    let example = "view=quotient&g=Z2 x Z8&x=(1, 2)";
    blocks.push(Block::Link(Link::to_example("Follow these steps", example)));
    Block::card(blocks)
}
