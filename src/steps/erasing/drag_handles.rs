//! The controls with which the user edits G and x in the figure that starts the computation of
//! G/⟨x⟩ by column erasing (see `algebra/erasing.rs`).
//!
//! The figure has a column for each cyclic factor and prime. A column is a *stack* of e boxes with
//! a horizontal *line* at height f, where e and f are the exponents of the prime in the factor's
//! order and in x's coordinate. The code calls the prime the `base`, because it may be a number
//! that could not be factored. If G has several factors ℤ, the algorithm may merge them into one
//! column, which cannot be edited. `steps.relation` holds the factors' orders and x's coordinates.
//!
//! Dragging the top of a stack changes its e, and dragging its line changes its f. Buttons add and
//! remove columns. A *stop* is a position that a handle can snap to. Every stop is computed here,
//! with the URL parameters that it sets.

use dashu_int::ops::Abs;

use super::schedule::ErasingSteps;
use super::stack_diagram::{BOX_WIDTH, LABEL_Y, Stack, StackLayout};
use crate::algebra::arith::{Integer, largest_coprime_divisor, reduce};
use crate::algebra::erasing::Exponent;
use crate::document::figure::{Figure, Handle, Point, Shape, ShapeKind};
use crate::document::{ColumnWindow, ParamChanges, text};
use crate::url::Param;

/// A figure taller than this many boxes gets no controls, as the stops would be too close together.
const MAX_LEVELS: u32 = 13;
/// The CSS class of the invisible area around a handle, which makes it easier to grab.
const HIT_AREA_CLASS: &str = "hit-area";
const BUTTON_CLASS: &str = "edit-button";

/// Builds the drag handles, and computes the new G and x for each control.
struct ControlBuilder<'a> {
    steps: &'a ErasingSteps,
    layout: StackLayout,
}

/// Adds the drag handles and buttons to `figure`, which must contain all of the stacks. Does
/// nothing if the stacks are too tall or the group has too many cyclic factors.
pub fn add_controls(
    figure: &mut Figure,
    steps: &ErasingSteps,
    stacks: &[Stack],
    layout: StackLayout,
) {
    if layout.levels > MAX_LEVELS
        || steps.group.factors().len() > ColumnWindow::DEFAULT_COLUMN_COUNT
    {
        return;
    }
    let builder = ControlBuilder { steps, layout };
    let mut buttons = Vec::new();
    for (index, stack) in stacks.iter().enumerate() {
        figure.shapes.extend(
            [
                builder.top_handle(index, stack),
                builder.line_handle(index, stack),
            ]
            .into_iter()
            .flatten(),
        );
        if stacks.len() > 1 && !steps.relation.is_merged(stack.factor_index) {
            let (x, _) = layout.point(index, Exponent::ZERO);
            let name = format!("Remove the column of {}", stack.name.to_plain_text());
            buttons.push(button(
                (x, LABEL_Y),
                "×",
                name,
                builder.remove_column(stack),
            ));
        }
    }
    if stacks.len() < ColumnWindow::DEFAULT_COLUMN_COUNT
        && steps.group.factors().len() < ColumnWindow::DEFAULT_COLUMN_COUNT
    {
        let (x, y) = layout.point(stacks.len(), Exponent::ZERO);
        buttons.push(button(
            (x - 8.0, y - 14.0),
            "+",
            "Add a column".into(),
            builder.add_column(),
        ));
        figure.size.0 += layout.spacing - 16.0;
    }
    figure.draw("", ShapeKind::Group((0.0, 0.0), buttons));
    figure.interaction_hint = match steps.element_name {
        Some(_) => text!("Drag the top of a stack to change $G$, or its line to change $x$."),
        None => text!("Drag the top of a stack to change $G$."),
    };
    figure.interaction_hint += " Press + or × to add or remove a stack.".into();
}

/// Returns a small button, centred on a point, that applies `changes`.
fn button((x, y): Point, symbol: &str, accessible_name: String, changes: ParamChanges) -> Shape {
    let frame = ShapeKind::Rectangle((x - 15.0, y - 12.0), (30.0, 24.0), 6.0);
    let shapes = vec![
        Shape::new("", frame),
        Shape::new("", ShapeKind::Label((x, y), symbol.into())),
    ];
    Shape::new(
        BUTTON_CLASS,
        ShapeKind::Button(accessible_name, changes, shapes),
    )
}

/// Returns `n` with the exponent of `base` in it replaced by `exponent`.
fn replace_exponent(n: &Integer, base: &Integer, exponent: Exponent) -> Integer {
    largest_coprime_divisor(&n.abs(), base) * base.pow(exponent.0 as usize) * n.signum()
}

impl ControlBuilder<'_> {
    /// Returns the URL changes that set G to these orders and then, if the problem has an element,
    /// set x.
    fn param_changes(&self, orders: &[Integer], x: &[Integer]) -> ParamChanges {
        let formatter = &self.steps.formatter;
        let x: Vec<_> = x.iter().zip(orders).map(|(a, m)| reduce(a, m)).collect();
        let mut changes = vec![(Param::G, formatter.group_as_text(orders))];
        changes.extend(
            self.steps
                .element_name
                .map(|_| (Param::X, formatter.coordinates_as_text(&x))),
        );
        changes
    }

    /// Returns the orders of the factors and the coordinates of x, with one stack's e and f
    /// replaced.
    fn with_exponents(&self, stack: &Stack, e: Exponent, f: Exponent) -> [Vec<Integer>; 2] {
        let (base, position) = (
            &self.steps.tables[stack.prime_index].base,
            stack.factor_index,
        );
        let (mut orders, mut x) = (
            self.steps.relation.factor_orders.clone(),
            self.steps.relation.x.clone(),
        );
        let coordinate = if x[position].is_zero() {
            &orders[position]
        } else {
            &x[position]
        };
        x[position] = replace_exponent(coordinate, base, f);
        if !orders[position].is_zero() {
            orders[position] = replace_exponent(&orders[position], base, e);
        }
        [orders, x]
    }

    /// Returns the handle that changes a stack's e, or `None` for a factor ℤ.
    fn top_handle(&self, index: usize, stack: &Stack) -> Option<Shape> {
        let (e, f) = (stack.height.finite()?, stack.line.unwrap_or(stack.height));
        let stop_at_level = |level| {
            let [orders, x] = self.with_exponents(stack, Exponent(level), f);
            let (handle_x, handle_y) = self.layout.point(index, Exponent(level));
            ((handle_x, handle_y - 7.0), self.param_changes(&orders, &x))
        };
        let handle = Handle {
            name: format!("Top of {}", stack.name.to_plain_text()),
            value: format!("e = {e}, order {}", self.order_text(stack, e)),
            stops: (1..=self.layout.levels).map(stop_at_level).collect(),
            current_stop: e as usize - 1,
            min_value: 1,
            shapes: vec![
                Shape::new(
                    HIT_AREA_CLASS,
                    ShapeKind::Rectangle((-18.0, -17.0), (32.0, 28.0), 0.0),
                ),
                Shape::new(
                    "grip",
                    ShapeKind::Rectangle((-12.0, -3.0), (24.0, 7.0), 3.0),
                ),
            ],
        };
        Some(Shape::new("", ShapeKind::Handle(handle.into())))
    }

    /// Returns the e-th power of a stack's base as plain text.
    fn order_text(&self, stack: &Stack, e: u32) -> String {
        let base = &self.steps.tables[stack.prime_index].base;
        self.steps.formatter.prime_power(base, e).to_plain_text()
    }

    /// Returns the handle that changes a stack's f, or `None` if the stack has no line or is the
    /// merged column. The handle changes only x, so its stops omit the change to G.
    fn line_handle(&self, index: usize, stack: &Stack) -> Option<Shape> {
        let f = stack
            .line
            .filter(|_| !self.steps.relation.is_merged(stack.factor_index))?;
        let stop_at_level = |level| {
            let [orders, x] = self.with_exponents(stack, stack.height, Exponent(level));
            let (handle_x, handle_y) = self.layout.point(index, Exponent(level));
            let mut changes = self.param_changes(&orders, &x);
            changes.retain(|(param, _)| *param != Param::G);
            ((handle_x + BOX_WIDTH / 2.0 + 9.0, handle_y), changes)
        };
        let handle = Handle {
            name: format!("Line of {}", stack.name.to_plain_text()),
            value: format!("f = {f}"),
            stops: (0..=stack.height.0.min(self.layout.levels))
                .map(stop_at_level)
                .collect(),
            current_stop: f.0 as usize,
            min_value: 0,
            shapes: vec![
                Shape::new(
                    HIT_AREA_CLASS,
                    ShapeKind::Rectangle((-15.0, -15.0), (30.0, 30.0), 0.0),
                ),
                Shape::new(
                    "ring",
                    ShapeKind::Rectangle((-7.0, -7.0), (14.0, 14.0), 7.0),
                ),
            ],
        };
        Some(Shape::new("", ShapeKind::Handle(handle.into())))
    }

    /// Returns the changes that remove a stack's column. If no other prime divides the order of its
    /// cyclic factor, the factor is removed too, unless it is the only one.
    fn remove_column(&self, stack: &Stack) -> ParamChanges {
        let [mut orders, mut x] = self.with_exponents(stack, Exponent::ZERO, Exponent::ZERO);
        let position = stack.factor_index;
        if orders[position] <= Integer::ONE && orders.len() > 1 {
            orders.remove(position);
            x.remove(position);
        }
        self.param_changes(&orders, &x)
    }

    /// Returns the changes that append a factor of order p² in which x has the coordinate p, where
    /// p is the base of the first table.
    fn add_column(&self) -> ParamChanges {
        let (relation, base) = (&self.steps.relation, &self.steps.tables[0].base);
        let orders = [&relation.factor_orders[..], &[base.pow(2)]].concat();
        self.param_changes(
            &orders,
            &[&relation.x[..], std::slice::from_ref(base)].concat(),
        )
    }
}
