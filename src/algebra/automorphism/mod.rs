//! The proof of a verdict: an automorphism for a yes, an obstruction for a no.

pub mod moves;
mod pivots;
mod reason;
mod search;
mod simple;

pub use reason::Obstruction;

use moves::{Form, Linear, Move};

use crate::algebra::arith::{Integer, divides, reduce};
use crate::algebra::group::{Element, Group};
use crate::error::{Error, Result};
use crate::limits;

/// An automorphism that has passed its certificate, as a list of elementary moves.
#[derive(Clone, Debug)]
pub struct Automorphism {
    group: Group,
    moves: Vec<Move>,
}

impl Group {
    /// An automorphism that takes x to y, or `None` if there is none.
    ///
    /// ```
    /// let group = abelia::Group::new([2, 8])?;
    /// let (x, y) = (group.element([1, 2])?, group.element([1, 6])?);
    /// let phi = group.automorphism(&x, &y)?.expect("they are automorphic");
    /// assert_eq!(phi.apply(&x)?, y);
    /// # Ok::<(), abelia::Error>(())
    /// ```
    pub fn automorphism(&self, x: &Element, y: &Element) -> Result<Option<Automorphism>> {
        if !self.are_automorphic(x, y)? {
            return Ok(None);
        }
        let orders = self.factors();
        let reduced = |element| -> Result<Vec<Integer>> {
            Ok(self
                .additive(element)?
                .iter()
                .zip(orders)
                .map(|(c, order)| reduce(c, order))
                .collect())
        };
        let (mut x, y) = (reduced(x)?, reduced(y)?);
        let moves = find_moves(orders, &x, &y)?;
        moves.iter().for_each(|step| step.apply(orders, &mut x));
        certify(x == y && moves.iter().all(|step| step.is_automorphism(orders)))?;
        Ok(Some(Automorphism {
            group: self.clone(),
            moves,
        }))
    }
}

fn find_moves(orders: &[Integer], x: &[Integer], y: &[Integer]) -> Result<Vec<Move>> {
    let swaps = simple::swaps(orders, x, y);
    if let Some(swaps) = swaps.as_ref().filter(|swaps| swaps.len() <= 1) {
        return Ok(swaps.clone());
    }
    match simple::multiplication(orders, x, y)
        .map(|multiplication| vec![multiplication])
        .or(swaps)
    {
        Some(moves) => Ok(moves),
        None => pivots::moves(orders, x, y),
    }
}

fn certify(holds: bool) -> Result<()> {
    let failure =
        || Error::fault("The automorphism that was found failed its check, so it is not shown.");
    holds.then_some(()).ok_or_else(failure)
}

impl Automorphism {
    /// The image of an element.
    pub fn apply(&self, x: &Element) -> Result<Element> {
        let mut image = self.group.additive(x)?.into_owned();
        self.moves
            .iter()
            .for_each(|step| step.apply(self.group.factors(), &mut image));
        Ok(self.group.element_at(image))
    }

    /// The image of each factor's generator.
    pub fn images(&self) -> Result<Vec<Element>> {
        self.images_of(0)
    }

    /// The image of each factor's generator under the inverse.
    pub fn inverse_images(&self) -> Result<Vec<Element>> {
        self.images_of(1)
    }

    fn images_of(&self, direction: usize) -> Result<Vec<Element>> {
        let rank = self.group.factors().len();
        limits::MATRIX_SIDE.check(rank)?;
        let forms = &self.formulas()?[direction];
        let column = |j| {
            forms
                .iter()
                .map(|form| form.get(&j).cloned().unwrap_or_default())
                .collect()
        };
        Ok((0..rank)
            .map(|j| self.group.element_at(column(j)))
            .collect())
    }

    pub(crate) fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// The formula for each coordinate of the image, and the same for the inverse. Both are checked
    /// to be well defined and to compose to the identity.
    pub(crate) fn formulas(&self) -> Result<[Vec<Form>; 2]> {
        let orders = self.group.factors();
        let identity = |i: usize| {
            let mut form = Form::new();
            form.extend((!orders[i].is_one()).then_some((i, Integer::ONE)));
            form
        };
        let mut forward: Vec<_> = (0..orders.len()).map(identity).collect();
        let mut backward = forward.clone();
        self.moves
            .iter()
            .for_each(|step| step.apply(orders, &mut forward));
        self.moves
            .iter()
            .rev()
            .for_each(|step| step.undo(orders, &mut backward));
        for (i, order) in orders.iter().enumerate() {
            let mut composite = Form::new();
            backward[i].iter().for_each(|(&j, coefficient)| {
                composite.add_multiple(coefficient, &forward[j], order)
            });
            let mut terms = forward[i].iter().chain(&backward[i]);
            certify(
                composite == identity(i) && terms.all(|(&j, c)| divides(order, &(c * &orders[j]))),
            )?;
        }
        Ok([forward, backward])
    }
}
