//! Numbers, groups and elements as mathematics, in the reader's own letters and signs.
//! Nothing here adds the `$` signs, and nothing comes out longer than a few lines.

use dashu_int::ops::Abs;

use crate::algebra::arith::{Integer, is_negative, log10, remove};
use crate::algebra::erasing::Exponent;
use crate::algebra::group::{Element, Group, InvariantFactors, Summand};
use crate::algebra::orbits::count::Count;
use crate::limits::grouped;
use crate::notation::{CyclicLetter, Presentation, ProductSign, Style};

/// The most digits that are written out.
const LONGEST: f64 = 45.0;
/// A round number with more zeros is written with a power of ten.
const MOST_ZEROS: u32 = 8;
/// The most terms of a list that are written out.
const MOST_TERMS: usize = 14;

/// A number, with its middle left out if it is very long.
pub fn number(n: &Integer) -> String {
    if is_negative(n) {
        return format!("−{}", number(&n.abs()));
    }
    if n.trailing_zeros()
        .is_some_and(|twos| twos >= MOST_ZEROS as usize)
    {
        let mut rest = n.clone();
        let zeros = remove(&mut rest, &10.into());
        if zeros > MOST_ZEROS && log10(&rest) < 6.0 {
            return if rest.is_one() {
                format!("10^{{{zeros}}}")
            } else {
                format!("{rest} · 10^{{{zeros}}}")
            };
        }
    }
    if log10(n) < LONGEST {
        return n.to_string();
    }
    let dropped = log10(n) as usize - 8;
    let head = (n / Integer::from(10).pow(dropped)).to_string();
    format!(
        "{}…{:06} ({} digits)",
        &head[..6],
        n % 1_000_000u32,
        grouped(dropped + head.len())
    )
}

/// A number as a term among others: a negative one has brackets.
pub fn operand(n: &Integer) -> String {
    if is_negative(n) {
        format!("({})", number(n))
    } else {
        number(n)
    }
}

/// The subgroup nG, fit to stand after a slash.
pub fn multiples(n: &Integer) -> String {
    match number(n) {
        long if long.contains(' ') => format!("({long})G"),
        short => short + "G",
    }
}

pub fn order(n: Option<&Integer>) -> String {
    n.map_or("∞".into(), number)
}

/// A number that is known only by its logarithm.
pub fn approximately(log10: f64) -> String {
    let tenths = (10f64.powf(log10.fract()) * 10.0).round() as u64;
    let (tenths, exponent) = if tenths == 100 {
        (10, log10 as u64 + 1)
    } else {
        (tenths, log10 as u64)
    };
    // A float has no digits to spare for the mantissa of a huge power.
    if log10 > 1e12 {
        format!("≈ 10^{{{exponent}}}")
    } else {
        format!("≈ {}.{} · 10^{{{exponent}}}", tenths / 10, tenths % 10)
    }
}

/// A power, or its base alone for the exponent 1.
pub fn power(base: &str, exponent: impl ToString) -> String {
    match exponent.to_string() {
        one if one == "1" => bracketed(base),
        exponent => raised(base, exponent),
    }
}

/// A power that shows its exponent, even 1.
pub fn raised(base: &str, exponent: impl ToString) -> String {
    format!("{}^{{{}}}", bracketed(base), exponent.to_string())
}

fn bracketed(base: &str) -> String {
    if base.contains([' ', '^']) {
        format!("({base})")
    } else {
        base.into()
    }
}

/// A count: in full, factored, or marked as approximate.
pub fn count(count: &Count) -> String {
    if let Some(value) = (count.log10() < 24.0).then(|| count.value().ok()).flatten() {
        return number(&value);
    }
    let shares: Vec<_> = count.0.iter().filter(|share| share.exponent > 0).collect();
    if shares
        .iter()
        .map(|share| 1 + share.ks().take(6).count())
        .sum::<usize>()
        > 6
    {
        return approximately(count.log10());
    }
    // The short pᵏ − 1 multiply to one number, whose powers of the other primes join those primes'.
    let (mut rest, mut long) = (Integer::ONE, Vec::new());
    for (prime, k) in shares
        .iter()
        .flat_map(|share| share.ks().map(|k| (&share.prime, k)))
    {
        if log10(prime) * (k as f64) < 6.0 {
            rest *= prime.pow(k as usize) - 1u8;
        } else {
            long.push(format!("({} − 1)", power(&number(prime), k)));
        }
    }
    let mut factors = Vec::new();
    for share in shares {
        let exponent = share.bare_exponent() + u64::from(remove(&mut rest, &share.prime));
        factors.extend((exponent > 0).then(|| power(&number(&share.prime), exponent)));
    }
    factors.extend((!rest.is_one()).then(|| number(&rest)));
    [factors, long].concat().join(" · ")
}

/// The order of a finite group.
pub fn group_order(factors: &InvariantFactors) -> String {
    match factors.runs() {
        _ if factors.log10_order() < LONGEST => order(factors.order().ok().flatten().as_ref()),
        runs if runs.len() <= 3 => runs
            .iter()
            .map(|(d, count)| power(&number(d), count))
            .collect::<Vec<_>>()
            .join(" · "),
        _ => approximately(factors.log10_order()),
    }
}

/// Terms with a separator, and dots for the middle of a long list.
pub fn list<T>(terms: &[T], separator: &str, write: impl Fn(&T) -> String) -> String {
    let written = |terms: &[T]| terms.iter().map(&write).collect::<Vec<_>>().join(separator);
    if terms.len() <= MOST_TERMS {
        return written(terms);
    }
    format!(
        "{}{separator}…{separator}{}",
        written(&terms[..6]),
        written(&terms[terms.len() - 2..])
    )
}

/// Coordinates in brackets, or one by itself.
pub fn tuple<T>(terms: &[T], write: impl Fn(&T) -> String) -> String {
    if let [only] = terms {
        write(only)
    } else {
        format!("({})", list(terms, ", ", write))
    }
}

pub fn element(x: &Element) -> String {
    tuple(x.coordinates(), number)
}

/// An element as text for a field.
pub fn typed(x: &Element) -> String {
    if let [only] = x.coordinates() {
        only.to_string()
    } else {
        x.to_string()
    }
}

/// `1st` for 0, `2nd` for 1, and so on.
pub fn ordinal(index: usize) -> String {
    let n = index + 1;
    let suffix = if (11..=13).contains(&(n % 100)) {
        "th"
    } else {
        ["th", "st", "nd", "rd"].get(n % 10).unwrap_or(&"th")
    };
    format!("{}{suffix}", grouped(n))
}

/// Writes groups and formulas for one reader's group.
#[derive(Clone, Debug, Default)]
pub struct Writer {
    style: Style,
    names: Vec<String>,
}

impl Writer {
    pub fn new(presentation: &Presentation) -> Self {
        Self {
            style: presentation.style,
            names: presentation.names(),
        }
    }

    pub fn sign(&self) -> &'static str {
        if self.style.sign == Some(ProductSign::Plus) {
            " ⊕ "
        } else {
            " × "
        }
    }

    /// A cyclic group whose order is a formula.
    pub fn cyclic_of(&self, order: &str) -> String {
        format!(
            "{}_{{{order}}}",
            if self.style.letter == Some(CyclicLetter::C) {
                'C'
            } else {
                'ℤ'
            }
        )
    }

    pub fn cyclic(&self, order: &Integer) -> String {
        if order.is_zero() {
            "ℤ".into()
        } else {
            self.cyclic_of(&number(order))
        }
    }

    /// The cyclic group of order `base` to a power.
    pub fn primary(&self, base: &Integer, exponent: Exponent) -> String {
        match exponent.finite() {
            None => "ℤ".into(),
            Some(exponent) => self.cyclic_of(&prime_power(base, exponent)),
        }
    }

    /// A product of factors, each so many times. Long repeats become powers.
    pub fn product<T>(&self, runs: &[(T, usize)], write: impl Fn(&T) -> String) -> String {
        let is_short = runs.iter().map(|run| run.1).sum::<usize>() <= 6;
        let run = |(factor, count): &(T, usize)| match (write(factor), *count) {
            (factor, count) if count == 1 || (is_short && count <= 3) => {
                vec![factor; count].join(self.sign())
            }
            (factor, count) if factor.ends_with('}') => format!("({factor})^{{{count}}}"),
            (factor, count) => format!("{factor}^{{{count}}}"),
        };
        if runs.is_empty() {
            self.cyclic(&Integer::ONE)
        } else {
            list(runs, self.sign(), run)
        }
    }

    pub fn invariants(&self, factors: &InvariantFactors) -> String {
        self.product(factors.runs(), |order| self.cyclic(order))
    }

    /// Cyclic factors in their typed order.
    pub fn factors(&self, orders: &[Integer]) -> String {
        self.product(&runs(orders), |order| self.cyclic(order))
    }

    pub fn group(&self, group: &Group) -> String {
        self.product(&runs(group.summands()), |summand| match summand {
            Summand::Cyclic(order) => self.cyclic(order),
            Summand::Units(units) => format!("U({})", number(&units.modulus)),
        })
    }

    /// A group with its subgroup, as it was read.
    pub fn presentation(&self, read: &Presentation) -> String {
        let group = self.group(&read.group);
        if !self.names.is_empty() {
            let places: Vec<_> = (0..self.names.len()).collect();
            let relation = |x: &Element| format!("{} = 0", self.combination(x));
            let generators = list(&places, ", ", |&place| self.variable(place, places.len()));
            return format!(
                "⟨{generators} | {}⟩",
                list(&read.generators, ", ", relation)
            );
        }
        if !read.is_quotient {
            return group;
        }
        let group = if group.contains(self.sign()) {
            format!("({group})")
        } else {
            group
        };
        format!("{group} / {}", subgroup(&read.generators))
    }

    /// The name of a coordinate, among so many.
    pub fn variable(&self, position: usize, rank: usize) -> String {
        let name = self
            .names
            .get(position)
            .and_then(|name| Some(name.split_at(name.chars().next()?.len_utf8())));
        match name {
            Some((letter, "")) => letter.into(),
            Some((letter, index)) => format!("{letter}_{{{index}}}"),
            None if rank <= 4 => ["a", "b", "c", "d"][position].into(),
            None => format!("a_{{{}}}", position + 1),
        }
    }

    pub fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    /// An element in the generators' names.
    pub fn combination(&self, x: &Element) -> String {
        self.linear(x.coordinates().iter().enumerate(), x.coordinates().len())
    }

    /// A sum of multiples of the coordinates, such as `3a − b`.
    pub fn linear<'a>(
        &self,
        terms: impl Iterator<Item = (usize, &'a Integer)>,
        rank: usize,
    ) -> String {
        let term = |(position, coefficient): &(usize, &Integer)| {
            let multiple = match number(coefficient).as_str() {
                "1" => String::new(),
                "−1" => "−".into(),
                other => other.into(),
            };
            multiple + &self.variable(*position, rank)
        };
        let terms: Vec<_> = terms
            .filter(|(_, coefficient)| !coefficient.is_zero())
            .collect();
        if terms.is_empty() {
            "0".into()
        } else {
            list(&terms, " + ", term).replace("+ −", "− ")
        }
    }

    /// The element whose coordinate in each cyclic factor is a formula. In U(n) those are exponents.
    pub fn general_element(&self, group: &Group, formula: impl Fn(usize) -> String) -> String {
        let mut next = 0;
        let firsts = group.summands().iter().map(|summand| {
            (summand, {
                let first = next;
                next += summand.rank();
                first
            })
        });
        tuple(
            &firsts.collect::<Vec<_>>(),
            |&(summand, first)| match summand {
                Summand::Cyclic(_) => formula(first),
                Summand::Units(_) if summand.rank() == 0 => "1".into(),
                Summand::Units(units) => {
                    let powers: Vec<_> = units.generators().zip(first..).collect();
                    list(&powers, " · ", |&(generator, position)| {
                        raised(&number(generator), formula(position))
                    })
                }
            },
        )
    }
}

/// A power, multiplied out where that is short.
pub fn prime_power(base: &Integer, exponent: u32) -> String {
    if log10(base) * f64::from(exponent) < 6.0 {
        base.pow(exponent as usize).to_string()
    } else {
        power(&number(base), exponent)
    }
}

pub fn subgroup(generators: &[Element]) -> String {
    if generators.is_empty() {
        "⟨0⟩".into()
    } else {
        format!("⟨{}⟩", list(generators, ", ", element))
    }
}

/// Each run of equal neighbours, with its length.
pub fn runs<T: PartialEq>(terms: &[T]) -> Vec<(&T, usize)> {
    terms
        .chunk_by(|a, b| a == b)
        .map(|run| (&run[0], run.len()))
        .collect()
}
