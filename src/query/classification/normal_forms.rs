//! The steps from the cyclic factors that the user entered to the primary decomposition, and from
//! there to the invariant factors. Each step is drawn as a factor diagram, in which each cyclic
//! factor is a stack of boxes, with one box for each prime factor of its order.

use crate::algebra::arith::{Integer, divide_out};
use crate::algebra::group::invariants::PrimaryComponent;
use crate::algebra::group::sylow::sylow_parts;
use crate::diagrams::factor_diagram::{FactorDiagram, RepeatedFactor};
use crate::document::figure::Figure;
use crate::document::{Block, Export, Formula, Layout, Text, text};
use crate::error::Result;
use crate::format::facts::primary_product;
use crate::format::numbers::run_lengths;
use crate::input::group_input::GroupInput;

/// The diagrams are drawn for at most this many distinct factors and this many primes.
const MAX_FACTORS: usize = 64;
const MAX_PRIMES: usize = 12;

/// Draws the three steps, or returns a note if the group is too large to draw.
pub fn draw_normal_form_steps(
    GroupInput {
        parsed,
        group,
        factors: invariant_factors,
        ..
    }: &GroupInput,
) -> Result<Vec<Block>> {
    // A run is an order, with the number of consecutive cyclic factors that have it.
    let (formatter, factor_runs) = (&parsed.formatter, run_lengths(group.factors()));
    let heading = Block::Heading("Primary decomposition and invariant factors".into());
    let limit_note = text!(
        "The diagram is drawn only for at most {} different factors and {} primes. The invariant \
         factor decomposition is $G ≅ {}$.",
        MAX_FACTORS,
        MAX_PRIMES,
        formatter.invariant_factors(invariant_factors)
    );
    if factor_runs.len() > MAX_FACTORS {
        return Ok(vec![heading, Block::Note(limit_note)]);
    }
    let orders: Vec<_> = factor_runs
        .iter()
        .map(|&(order, _)| order.clone())
        .collect();
    // Each Sylow part belongs to one `base`, which is a prime or a number that could not be
    // factored. Its exponent in `orders[positions[i]]` is `e[i]`.
    let no_elements = &[];
    let sylows = sylow_parts(&orders, no_elements, &parsed.budget)?;
    if sylows.len() > MAX_PRIMES {
        return Ok(vec![heading, Block::Note(limit_note)]);
    }

    let repeated_factor = |order: &Integer, copies| {
        let exponents = sylows
            .iter()
            .map(|sylow| divide_out(&mut order.clone(), &sylow.base))
            .enumerate();
        RepeatedFactor {
            // A factor ℤ, whose order is given as 0, has no prime powers.
            prime_powers: (!order.is_zero())
                .then(|| exponents.filter(|&(_, exponent)| exponent > 0).collect()),
            multiplicity: copies,
        }
    };
    let components: Vec<_> = sylows
        .iter()
        .map(|sylow| {
            PrimaryComponent::new(
                &sylow.base,
                sylow
                    .order_exponents
                    .iter()
                    .zip(&sylow.positions)
                    .map(|(&e, &run_index)| (e, factor_runs[run_index].1)),
            )
        })
        .collect();
    let mut primary_factors = Vec::new();
    for (prime_index, component) in components.iter().enumerate() {
        primary_factors.extend(component.counts.iter().map(|(&exponent, &copies)| {
            RepeatedFactor {
                prime_powers: Some(vec![(prime_index, exponent)]),
                multiplicity: copies,
            }
        }));
    }
    primary_factors.extend(
        (invariant_factors.free_rank() > 0)
            .then(|| repeated_factor(&Integer::ZERO, invariant_factors.free_rank())),
    );

    let prime_labels: Vec<_> = sylows
        .iter()
        .map(|sylow| formatter.number(&sylow.base))
        .collect();
    let draw_step = |cyclic_factors: Vec<RepeatedFactor>, name: Formula, caption: Text| {
        let (changes_on_click, is_highlighted) = (Vec::new(), false);
        let diagram = FactorDiagram(&prime_labels);
        Block::Figure(Figure {
            caption,
            ..diagram.figure(&cyclic_factors, &name, changes_on_click, is_highlighted)
        })
    };
    let primary_caption = match sylows.iter().all(|sylow| sylow.is_prime) {
        true => {
            "2. Split each finite factor into factors of prime power order. This is the primary \
             decomposition."
        }
        false => {
            "2. Split each finite factor into factors of coprime orders. Not every order could be \
             factored, so this may not be the primary decomposition."
        }
    };
    let steps = vec![
        draw_step(
            factor_runs
                .iter()
                .map(|&(order, copies)| repeated_factor(order, copies))
                .collect(),
            formatter.cyclic_product(group.factors()),
            "1. Each finite cyclic factor is a stack, with one box for each prime factor of its \
             order."
                .into(),
        ),
        draw_step(
            primary_factors,
            primary_product(formatter, components, invariant_factors.free_rank()),
            primary_caption.into(),
        ),
        draw_step(
            invariant_factors
                .runs()
                .iter()
                .map(|(order, copies)| repeated_factor(order, *copies))
                .collect(),
            formatter.invariant_factors(invariant_factors),
            "3. Combine the tallest stack of each prime, then the next tallest, and so on. This \
             gives the invariant factors."
                .into(),
        ),
    ];
    let gallery = Block::Group(Layout::Gallery, steps);
    Ok(vec![heading, gallery, Block::Export(Export::SVG)])
}
