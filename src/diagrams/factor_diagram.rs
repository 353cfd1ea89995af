//! Draws a group as stacks of boxes. Each cyclic factor is a stack, with a box for each prime
//! factor of its order, counted with multiplicity. For example, ℤ₁₂ has the boxes 2, 2 and 3.

use crate::document::figure::{Figure, Shape, ShapeKind, estimate_label_width};
use crate::document::{Formula, ParamChanges, Text, formula, text, with_thousands_separators};
use crate::format::numbers::power;

const MIN_BOX_WIDTH: f32 = 26.0;
const BOX_HEIGHT: f32 = 19.0;
const GAP: f32 = 3.0;
const MARGIN: f32 = 8.0;
const NAME_HEIGHT: f32 = 28.0;
/// The group's name is part of the drawing up to this width. A wider name goes in a note below the
/// figure, where it can wrap.
const MAX_NAME_WIDTH: f32 = 260.0;
/// If any stack would have more boxes than this, each prime power is drawn as a single box.
const MAX_STACK_HEIGHT: u32 = 10;
const MAX_STACKS: usize = 10;
/// A factor that is repeated more often than this is drawn once, labelled with its multiplicity.
const MAX_COPIES: usize = 4;
/// The number of colours that the primes cycle through.
const COLOUR_COUNT: usize = 4;

/// A cyclic factor with its multiplicity.
#[derive(Clone, PartialEq)]
pub struct RepeatedFactor {
    /// The factorisation of the order, as pairs of an index into the diagram's prime labels and an
    /// exponent. It is `None` for ℤ.
    pub prime_powers: Option<Vec<(usize, u32)>>,
    pub multiplicity: usize,
}

/// Draws groups as stacks of boxes. The slice holds the primes, as they are written on the boxes.
pub struct FactorDiagram<'a>(pub &'a [Formula]);

impl FactorDiagram<'_> {
    /// Returns the CSS class and the label of each box in a factor's stack, from the bottom up. If
    /// `is_compact` is set, each prime power is a single box.
    fn stack_boxes(&self, factor: &RepeatedFactor, is_compact: bool) -> Vec<(String, Formula)> {
        let (prime_labels, mut boxes) = (self.0, Vec::new());
        for &(prime_index, exponent) in factor.prime_powers.iter().flatten() {
            let class = format!("box prime-{}", prime_index % COLOUR_COUNT);
            match is_compact {
                true => boxes.push((class, power(&prime_labels[prime_index], exponent))),
                false => boxes.extend(vec![
                    (class, prime_labels[prime_index].clone());
                    exponent as usize
                ]),
            }
        }
        // ℤ and the trivial group have no primes, so they get a placeholder box.
        match factor.prime_powers {
            None => boxes.push(("box dashed".into(), "∞".into())),
            Some(_) if boxes.is_empty() => boxes.push(("box dashed".into(), "1".into())),
            Some(_) => {}
        }
        if factor.multiplicity > 1 {
            boxes.push(("hit-area".into(), formula!("×{}", factor.multiplicity)));
        }
        boxes
    }

    /// Draws the group called `name`, which has these cyclic factors. The figure is a button if
    /// `changes_on_click`, a list of changes to the URL's parameters, is not empty.
    pub fn figure(
        &self,
        factors: &[RepeatedFactor],
        name: &Formula,
        changes_on_click: ParamChanges,
        is_highlighted: bool,
    ) -> Figure {
        let expand_copies = |factor: &RepeatedFactor| match factor.multiplicity {
            ..=MAX_COPIES => vec![
                RepeatedFactor {
                    multiplicity: 1,
                    ..factor.clone()
                };
                factor.multiplicity
            ],
            _ => vec![factor.clone()],
        };
        let all_factors: Vec<_> = factors.iter().flat_map(expand_copies).collect();
        let drawn_factors = &all_factors[all_factors.len().saturating_sub(MAX_STACKS)..];
        let is_compact = drawn_factors.iter().any(|factor| {
            factor
                .prime_powers
                .iter()
                .flatten()
                .map(|&(_, exponent)| exponent)
                .sum::<u32>()
                > MAX_STACK_HEIGHT
        });
        let stacks: Vec<_> = drawn_factors
            .iter()
            .map(|factor| self.stack_boxes(factor, is_compact))
            .collect();

        let spacing = stacks
            .iter()
            .flatten()
            .map(|(_, label)| estimate_label_width(&label.clone().into()) + 8.0)
            .fold(MIN_BOX_WIDTH, f32::max)
            + GAP;
        let baseline =
            MARGIN + (BOX_HEIGHT + GAP) * stacks.iter().map(Vec::len).max().unwrap_or(0) as f32;
        let name_width = estimate_label_width(&name.clone().into());
        let (name_fits, row_width) = (name_width <= MAX_NAME_WIDTH, spacing * stacks.len() as f32);
        let content_width = row_width.max(if name_fits { name_width } else { 0.0 });
        let size = (
            content_width + 2.0 * MARGIN,
            baseline + if name_fits { NAME_HEIGHT } else { MARGIN },
        );

        let background = |class| Shape::new(class, ShapeKind::Rectangle((0.0, 0.0), size, 8.0));
        let mut shapes = Vec::from_iter(is_highlighted.then(|| background("highlight")));
        for (index, boxes) in stacks.into_iter().enumerate() {
            let x = (size.0 - row_width) / 2.0 + spacing * (index as f32 + 0.5);
            for (level, (class, label)) in boxes.into_iter().enumerate() {
                let top = baseline - (BOX_HEIGHT + GAP) * (level + 1) as f32;
                shapes.push(Shape::new(
                    class,
                    ShapeKind::Rectangle(
                        (x - (spacing - GAP) / 2.0, top),
                        (spacing - GAP, BOX_HEIGHT),
                        4.0,
                    ),
                ));
                shapes.push(Shape::new(
                    "",
                    ShapeKind::Label((x, top + BOX_HEIGHT / 2.0), label.into()),
                ));
            }
        }
        let (mut notes, mut button_shapes) = (Vec::new(), vec![background("hit-area")]);
        match name_fits {
            true => button_shapes.push(Shape::new(
                "",
                ShapeKind::Label((size.0 / 2.0, baseline + 12.0), name.clone().into()),
            )),
            false => notes.push(Text::from(name.clone())),
        }
        if drawn_factors.len() < all_factors.len() {
            notes.push(text!(
                "Only the last {} of the {} stacks are shown.",
                MAX_STACKS,
                with_thousands_separators(all_factors.len())
            ));
        }
        shapes.push(Shape::new(
            "factor-diagram",
            ShapeKind::Button(name.to_plain_text(), changes_on_click, button_shapes),
        ));
        Figure {
            accessible_name: format!("{} as stacks of boxes", name.to_plain_text()),
            truncation_note: Text::join(notes, ". "),
            size,
            shapes,
            ..Figure::default()
        }
    }
}
