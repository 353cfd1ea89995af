//! Why a verdict holds: the automorphism and its moves, or the reason that there is none.

use super::Working;
use super::model::{Block, Cell, Layout, Mark, Step, Table, TableKind, Window};
use super::rich::Rich;
use super::writer::{self, Writer, element, list, number, operand, ordinal, tuple};
use crate::algebra::arith::{Integer, gcd, reduce};
use crate::algebra::automorphism::moves::{LinearForm as Form, Move};
use crate::algebra::automorphism::{Automorphism, Obstruction};
use crate::algebra::group::{Element, Group};
use crate::error::Result;
use crate::limits::{self, grouped};

/// The largest rank at which the matrices are drawn.
const DRAWN_RANK: usize = 12;

/// The reason for a no.
pub fn obstruction(
    writer: &Writer,
    group: &Group,
    pair: [&Element; 2],
    obstruction: &Obstruction,
) -> Vec<Block> {
    let (fact, why) = match obstruction {
        Obstruction::Orders([x, y]) => (
            format!("$x$ has order ${}$, but $y$ has order ${}$.", writer::order(x.as_ref()), writer::order(y.as_ref())),
            "An automorphism keeps the order of every element.".into(),
        ),
        Obstruction::FreeGcds([x, y]) => (
            format!("The coordinates in the factors $ℤ$ have gcd ${}$ for $x$, but ${}$ for $y$.", number(x), number(y)),
            "An automorphism keeps that gcd: it is the largest $n$ for which the element is an $n$-fold multiple plus an element of finite order.".into(),
        ),
        Obstruction::OrdersModulo { d, orders } => {
            let moduli: Vec<_> = group.factors().iter().map(|order| gcd(order, d)).collect();
            let image = |side: usize| match group.additive(pair[side], &Default::default()) {
                Ok(x) => format!("becomes ${}$, of", tuple(&x.iter().zip(&moduli).collect::<Vec<_>>(), |(a, m)| number(&reduce(a, m)))),
                Err(_) => "has".into(),
            };
            let multiples = if group.has_units() { format!("G^{{{}}}", number(d)) } else { writer::multiples(d) };
            let [of_x, of_y] = orders.each_ref().map(number);
            (
                format!("In $G/{multiples} ≅ {}$, $x$ {} order ${of_x}$, but $y$ {} order ${of_y}$.", writer.factors(&moduli), image(0), image(1)),
                format!("An automorphism takes ${multiples}$ to itself, so it keeps the order of every element in $G/{multiples}$."),
            )
        }
    };
    vec![
        Block::Heading("Why not".into()),
        Block::Text(fact),
        Block::Text(why),
    ]
}

/// The automorphism for a yes, as a formula and a matrix, with its inverse and its check.
pub fn automorphism(
    writer: &Writer,
    group: &Group,
    x: &Element,
    phi: &Automorphism,
) -> Result<Vec<Block>> {
    let rank = group.factors().len();
    let mut blocks = vec![Block::Heading("The automorphism".into())];
    let check = format!(
        "Check: $φ(x) = φ{} = {} = y$.",
        bracketed(element(x)),
        element(&phi.apply(x)?)
    );
    if rank > limits::MATRIX_SIDE.most as usize {
        let moves = match phi.moves() {
            [] => "$φ$ is the identity.".into(),
            [only] => format!("$φ$ is one move: {}", sentence(only, group.factors())),
            moves => {
                format!(
                    "$φ$ is made of {} elementary moves, which are shown below.",
                    grouped(moves.len())
                )
            }
        };
        blocks.extend([Block::Text(moves), Block::Text(check)]);
        return Ok(blocks);
    }
    let formulas = phi.formulas()?;
    let (forward, backward) = (formulas.forward, formulas.backward);
    let argument =
        bracketed(writer.general_element(group, |position| writer.variable(position, rank)));
    let formula = |name: &str, forms: &[Form]| {
        let coordinate = |i: usize| {
            writer.linear(
                forms[i].iter().map(|(&j, coefficient)| (j, coefficient)),
                rank,
            )
        };
        format!(
            "${name}{argument} = {}$",
            writer.general_element(group, coordinate)
        )
    };
    blocks.push(Block::Formula(formula("φ", &forward)));
    blocks.push(Block::Text(format!(
        "{check} Its inverse is {}.",
        formula("φ^{−1}", &backward)
    )));
    if (1..=DRAWN_RANK).contains(&rank) {
        let matrices = [("φ", &forward), ("φ^{−1}", &backward)].map(|(name, forms)| {
            let variable = |position| Cell::math(writer.variable(position, rank));
            let label = format!("The matrix of {}", super::rich::plain(name));
            let mut table = Table::new(
                TableKind::Matrix,
                &label,
                [Cell::math(name)]
                    .into_iter()
                    .chain((0..rank).map(variable)),
            );
            for (i, form) in forms.iter().enumerate() {
                let entry = |j| {
                    form.get(&j)
                        .map_or(Cell::math(0).mark(Mark::Faint), |entry| {
                            Cell::math(number(entry))
                        })
                };
                table.push(
                    [Cell::math(writer.cyclic(&group.factors()[i]))]
                        .into_iter()
                        .chain((0..rank).map(entry)),
                );
            }
            Block::Table(table)
        });
        let note = "Each column is the image of one factor’s generator, and each row is read in its own factor.";
        blocks.extend([
            Block::Group(Layout::Bar, matrices.into()),
            Block::Note(note.into()),
        ]);
    }
    Ok(blocks)
}

fn bracketed(argument: String) -> String {
    if argument.starts_with('(') {
        argument
    } else {
        format!("({argument})")
    }
}

/// What a move does, as the end of a sentence.
fn sentence(step: &Move, orders: &[Integer]) -> Rich {
    let unit_for = |order: &Integer| {
        if order.is_zero() {
            String::new()
        } else {
            format!(", a unit modulo ${}$", number(order))
        }
    };
    match step {
        Move::Multiply(unit) => {
            format!("multiply every coordinate by the unit ${}$.", number(unit))
        }
        Move::Scale { target, unit } => format!(
            "multiply the {} coordinate by ${}${}.",
            ordinal(*target),
            number(unit),
            unit_for(&orders[*target])
        ),
        Move::Swap(a, b) => {
            format!(
                "swap the {} and the {} coordinate, whose factors are equal.",
                ordinal(*a),
                ordinal(*b)
            )
        }
        Move::Add {
            target,
            source,
            factor,
        } => {
            let times = if factor.is_one() {
                String::new()
            } else {
                format!("${}$ times ", number(factor))
            };
            let (from, to) = (&orders[*source], &orders[*target]);
            let why = match from.is_zero() {
                true => String::new(),
                false => format!(
                    ", which is well defined as ${} · {} ≡ 0 mod {}$",
                    operand(factor),
                    number(from),
                    number(to)
                ),
            };
            format!(
                "add {times}the {} coordinate to the {}{why}.",
                ordinal(*source),
                ordinal(*target)
            )
        }
    }
}

/// The elementary moves of an automorphism, as they take x to y.
pub struct Moves {
    writer: Writer,
    group: Group,
    pair: [Vec<Integer>; 2],
    moves: Vec<Move>,
}

impl Moves {
    pub fn new(
        writer: &Writer,
        group: &Group,
        [x, y]: [&Element; 2],
        phi: &Automorphism,
    ) -> Result<Self> {
        let pair = [
            group.additive(x, &Default::default())?.into_owned(),
            group.additive(y, &Default::default())?.into_owned(),
        ];
        Ok(Self {
            writer: writer.clone(),
            group: group.clone(),
            pair,
            moves: phi.moves().to_vec(),
        })
    }
}

impl Working for Moves {
    fn len(&self) -> usize {
        self.moves.len() + 1
    }

    fn step(&self, index: usize, column: Option<usize>) -> Step {
        let (orders, [x, y]) = (self.group.factors(), &self.pair);
        let (last, earlier) = self.moves[..index].split_last().unzip();
        let mut before = x.clone();
        earlier
            .into_iter()
            .flatten()
            .for_each(|step| step.apply(orders, &mut before));
        let mut after = before.clone();
        last.iter().for_each(|step| step.apply(orders, &mut after));

        let window = Window::new(
            column,
            before
                .iter()
                .zip(&after)
                .position(|(a, b)| a != b)
                .unwrap_or(0),
            orders.len(),
        );
        let heading = |i: usize| {
            Cell::math(self.writer.cyclic(&orders[i])).gloss(format!("{} factor", ordinal(i)))
        };
        let mut table = Table::new(
            TableKind::Erasing,
            "The coordinates",
            ["In".into()]
                .into_iter()
                .chain(window.columns().map(heading)),
        );
        let mut row = |name: &str, values: &[Integer], marks_changes: bool| {
            let cell = |i: usize| match marks_changes && before[i] != after[i] {
                true => Cell::math(number(&values[i]))
                    .mark(Mark::Changed)
                    .active(true),
                false => Cell::math(number(&values[i])),
            };
            table.push([name.into()].into_iter().chain(window.columns().map(cell)));
        };
        row(if index <= 1 { "$x$" } else { "Before" }, &before, false);
        last.iter().for_each(|_| row("After", &after, true));
        row("The goal, $y$", y, false);

        let here = element(&self.group.element_at(&after.clone()));
        let sentence = match last {
            None if self.moves.is_empty() => format!("$x = y = {here}$, so the identity serves."),
            None => {
                format!(
                    "Start from $x = {here}$. Each move is an automorphism, and together they make $φ$."
                )
            }
            Some(step) => format!(
                "Now {} That gives ${here}{}$.",
                sentence(step, orders),
                if after == *y { " = y" } else { "" }
            ),
        };
        let mut blocks = vec![Block::Table(table)];
        if self.group.has_units() {
            let general = self.writer.general_element(&self.group, |position| {
                self.writer.variable(position, orders.len())
            });
            let names = list(&(0..orders.len()).collect::<Vec<_>>(), ", ", |&position| {
                self.writer.variable(position, orders.len())
            });
            blocks.push(Block::Note(format!(
                "The coordinates are the exponents ${names}$ in ${general}$."
            )));
        }
        Step::new(vec![Block::Group(Layout::Stack, blocks)], sentence).through(window)
    }
}
