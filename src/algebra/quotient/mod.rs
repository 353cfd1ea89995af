//! Quotients, and the verdict that follows from them: an automorphism takes x to y exactly when
//! G/⟨x⟩ ≅ G/⟨y⟩.

mod chain;
pub mod classes;
mod map;
pub mod tables;
mod words;

pub use map::QuotientMap;
pub use tables::ErasingTable;

use classes::Classes;

use crate::algebra::arith::{Integer, gcd, lcm};
use crate::algebra::group::{Element, Group, InvariantFactors};
use crate::algebra::smith::matrix::Axis;
use crate::algebra::smith::{self, Matrix};
use crate::error::{Error, Result};

/// How to compute a quotient or a verdict. Every method gives the same answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The fastest that applies. It never factors.
    #[default]
    Auto,
    /// The paper's column erasing, prime by prime. It takes at most one generator.
    Erasing,
    /// The Smith normal form of the relation matrix.
    Matrix,
}

impl Group {
    /// The group's own invariant factors.
    pub fn invariant_factors(&self) -> Result<InvariantFactors> {
        self.quotient(&[])
    }

    /// The quotient by the subgroup that some elements generate.
    ///
    /// ```
    /// let group = abelia::Group::new([2, 4, 8, 8])?;
    /// let x = group.element([2, 1, 2, 4])?;
    /// assert_eq!(group.quotient(&[x])?.to_string(), "C2 x C8^2");
    /// # Ok::<(), abelia::Error>(())
    /// ```
    pub fn quotient(&self, generators: &[Element]) -> Result<InvariantFactors> {
        self.quotient_with(generators, Method::Auto)
    }

    /// [`quotient`](Self::quotient), by a method of one's choice.
    pub fn quotient_with(
        &self,
        generators: &[Element],
        method: Method,
    ) -> Result<InvariantFactors> {
        let x = match (generators, method) {
            ([], _) => vec![Integer::ZERO; self.factors().len()].into(),
            ([x], _) => self.additive_up_to_units(x)?,
            (_, Method::Erasing) => {
                return Err(Error::unsupported(
                    "Column erasing takes one generator. Use the matrix method for several.",
                ));
            }
            (_, Method::Matrix) => return cokernel(self.relations(generators)?),
            (_, Method::Auto) => return self.quotient_by_several(generators),
        };
        match method {
            Method::Auto => Classes::new(self.factors(), [&x]).quotient(0),
            Method::Erasing => tables::quotient(self.factors(), &x),
            Method::Matrix => cokernel(relation_matrix(self.factors(), &[x])?),
        }
    }

    /// A generator within one factor only lowers that factor's order, and needs no row in a matrix.
    fn quotient_by_several(&self, generators: &[Element]) -> Result<InvariantFactors> {
        let (mut orders, mut rows) = (self.factors().to_vec(), Vec::new());
        for generator in generators {
            let x = self.additive(generator)?;
            let mut support = (0..x.len()).filter(|&i| !x[i].is_zero());
            match (support.next(), support.next()) {
                (Some(i), None) => orders[i] = gcd(&orders[i], &x[i]),
                (Some(_), Some(_)) => rows.push(x),
                (None, _) => {}
            }
        }
        match &rows[..] {
            [] => Classes::new(&orders, [&orders]).quotient(0),
            [x] => Classes::new(&orders, [x]).quotient(0),
            _ => cokernel(relation_matrix(&orders, &rows)?),
        }
    }

    /// Whether an automorphism takes x to y.
    pub fn are_automorphic(&self, x: &Element, y: &Element) -> Result<bool> {
        let (x, y) = (self.additive_up_to_units(x)?, self.additive_up_to_units(y)?);
        Classes::new(self.factors(), [&x, &y]).are_automorphic()
    }

    /// [`are_automorphic`](Self::are_automorphic), by a method of one's choice.
    pub fn are_automorphic_with(&self, x: &Element, y: &Element, method: Method) -> Result<bool> {
        if method == Method::Auto {
            return self.are_automorphic(x, y);
        }
        let quotient = |element| self.quotient_with(std::slice::from_ref(element), method);
        Ok(quotient(x)? == quotient(y)?)
    }

    /// The order of an element, or `None` if it is infinite.
    pub fn element_order(&self, x: &Element) -> Result<Option<Integer>> {
        Classes::new(self.factors(), [&self.additive_up_to_units(x)?]).element_order(0)
    }

    /// The order of x's coset modulo the subgroup that some elements generate.
    pub fn coset_order(&self, generators: &[Element], x: &Element) -> Result<Option<Integer>> {
        if generators.is_empty() {
            return self.element_order(x);
        }
        // ⟨x + H⟩ is the kernel of G/H → G/⟨H, x⟩. It is finite when the free ranks agree, and its
        // order is then the ratio of the finite parts.
        let (before, after) = (
            self.quotient(generators)?,
            self.quotient(&[generators, std::slice::from_ref(x)].concat())?,
        );
        let torsion = |group: &InvariantFactors| {
            InvariantFactors::from_chain(
                group.runs().iter().filter(|run| !run.0.is_zero()).cloned(),
            )
            .order()
        };
        let ratio = torsion(&before)?
            .zip(torsion(&after)?)
            .map(|(before, after)| before / after);
        Ok(ratio.filter(|_| before.free_rank() == after.free_rank()))
    }

    /// The relation matrix of a quotient.
    pub(crate) fn relations(&self, generators: &[Element]) -> Result<Matrix> {
        let rows: Result<Vec<_>> = generators.iter().map(|x| self.additive(x)).collect();
        relation_matrix(self.factors(), &rows?)
    }
}

/// A row for each generator, and then one for each finite factor's order.
pub fn relation_matrix(orders: &[Integer], generators: &[impl AsRef<[Integer]>]) -> Result<Matrix> {
    let finite: Vec<_> = orders
        .iter()
        .enumerate()
        .filter(|(_, order)| !order.is_zero())
        .collect();
    let mut matrix = Matrix::zero(generators.len() + finite.len(), orders.len())?;
    for (row, generator) in generators.iter().enumerate() {
        generator
            .as_ref()
            .iter()
            .enumerate()
            .for_each(|(column, entry)| matrix.set((row, column), entry.clone()));
    }
    for (row, (column, order)) in finite.into_iter().enumerate() {
        matrix.set((generators.len() + row, column), order.clone());
    }
    Ok(matrix)
}

/// The group that a Smith diagonal presents on so many generators.
pub fn read_diagonal(diagonal: Vec<Integer>, generators: usize) -> InvariantFactors {
    let free = (Integer::ZERO, generators - diagonal.len());
    InvariantFactors::from_chain(diagonal.into_iter().map(|entry| (entry, 1)).chain([free]))
}

fn cokernel(relations: Matrix) -> Result<InvariantFactors> {
    let generators = relations.lines(Axis::Column);
    Ok(read_diagonal(
        smith::reduce(relations, &mut ())?,
        generators,
    ))
}

/// The order of x in G/dG.
pub fn order_modulo(orders: &[Integer], x: &[Integer], d: &Integer) -> Integer {
    orders
        .iter()
        .zip(x)
        .fold(Integer::ONE, |order, (m, coordinate)| {
            let modulus = gcd(m, d);
            lcm(&order, &(&modulus / gcd(&modulus, coordinate)))
        })
}
