//! Evaluates words in generators, such as `2a + b` or `a^2 b`, and presentations such as
//! `<a, b | 2a + 4b = 0, 6b = 0>`.
//!
//! A word is a sum of terms, and a term is a product of *syllables* such as `a^2`. The `ambient`
//! group is the one whose generators the word names.

use super::ambient::{Ambient, GeneratorNames};
use super::number::{coefficient, evaluate_number};
use super::scope::Scope;
use super::sum::Sum;
use crate::algebra::arith::{Integer, check_digit_limits};
use crate::error::{Error, Result};
use crate::limits;
use crate::notation::tree::{Base, Name, PresentationNode, Syllable, Word};

/// A word as a linear combination of generators.
#[derive(Clone, Default)]
pub struct Combination {
    /// Pairs of a generator's index and a coefficient. An index may occur more than once.
    terms: Vec<(usize, Integer)>,
    /// The index of each generator as it was written, for recognising `ab = ba`. For example,
    /// `a b^-1 a^2` gives `[Some(0), Some(1), None]`, since only the exponents ±1 are recognised.
    letters: Vec<Option<usize>>,
    is_multiplicative: bool,
}

impl Combination {
    /// Adds `factor` times `other`. Errors point at `word`.
    fn add(&mut self, scope: &mut Scope, factor: &Integer, other: Self, word: &Word) -> Result<()> {
        for (generator, coefficient) in other.terms {
            let product = coefficient * factor;
            // Nested powers can make huge coefficients, so their total size is limited.
            scope.count_towards_digit_limit(check_digit_limits([&product])?, word.span)?;
            self.terms.push((generator, product));
        }
        // `other` can be part of `ab = ba` only if it is unchanged, or is one inverted generator.
        let keeps_letters =
            factor.is_one() || (*factor == Integer::NEG_ONE && other.letters.len() == 1);
        self.letters.extend(if keeps_letters {
            other.letters
        } else {
            vec![None]
        });
        self.is_multiplicative |= other.is_multiplicative;
        Ok(())
    }

    /// Appends the inverse of `other`, which turns the relation u = v into the relator uv⁻¹.
    fn times_inverse(mut self, other: &Self) -> Self {
        self.terms.extend(
            other
                .terms
                .iter()
                .map(|(generator, coefficient)| (*generator, -coefficient)),
        );
        self.letters.extend(other.letters.iter().rev());
        self.is_multiplicative |= other.is_multiplicative;
        self
    }

    pub fn coordinates(self, rank: usize) -> Vec<Integer> {
        let mut coordinates = vec![Integer::ZERO; rank];
        for (generator, coefficient) in self.terms {
            coordinates[generator] += coefficient;
        }
        coordinates
    }

    /// If this relator says that two generators commute, returns their indices in ascending order.
    fn commuting_pair(&self) -> Option<(usize, usize)> {
        let [Some(a), Some(b), Some(c), Some(d)] = self.letters[..] else {
            return None;
        };
        let has_zero_exponent_sum = |generator: usize| {
            let terms = self.terms.iter().filter(|(index, _)| *index == generator);
            terms
                .map(|(_, coefficient)| coefficient)
                .sum::<Integer>()
                .is_zero()
        };
        (a != b && (a, b) == (c, d) && has_zero_exponent_sum(a) && has_zero_exponent_sum(b))
            .then(|| (a.min(b), a.max(b)))
    }
}

/// Evaluates a word. A term `1` is the identity, and marks the word as multiplicative.
pub fn combination(scope: &mut Scope, word: &Word, ambient: Ambient) -> Result<Combination> {
    let mut total = Combination::default();
    for term in &word.terms {
        let factor = coefficient(scope, term.is_negative, term.coefficient.as_ref())?;
        if !term.syllables.is_empty() {
            let product = product(scope, &term.syllables, word, ambient)?;
            total.add(scope, &factor, product, word)?;
        } else if factor.is_one() {
            total.is_multiplicative = true;
        } else if !factor.is_zero() {
            let span = term
                .coefficient
                .as_ref()
                .map_or(word.span, |number| number.span);
            return Err(Error::syntax("A number needs a generator after it.").at(span));
        }
    }
    Ok(total)
}

/// Evaluates a product of powers, such as `a^2 b^-1`.
fn product(
    scope: &mut Scope,
    syllables: &[Syllable],
    word: &Word,
    ambient: Ambient,
) -> Result<Combination> {
    let mut product = Combination::default();
    for syllable in syllables {
        let base = match &syllable.base {
            Base::Generator(name) => evaluate_generator(name, ambient)?,
            Base::Bracketed(inner) => combination(scope, inner, ambient)?,
            Base::Commutator(pair) => evaluate_commutator(scope, pair, word, ambient)?,
        };
        let exponent = syllable
            .exponent
            .as_ref()
            .map_or(Ok(Integer::ONE), |number| evaluate_number(scope, number))?;
        product.add(scope, &exponent, base, word)?;
        product.is_multiplicative |= syllable.exponent.is_some() || syllables.len() > 1;
    }
    Ok(product)
}

fn evaluate_generator(name: &Name, ambient: Ambient) -> Result<Combination> {
    // There is no index if the name stands for the identity, as `e` can.
    let index = ambient.index_of(name)?;
    Ok(Combination {
        terms: index
            .map(|index| (index, Integer::ONE))
            .into_iter()
            .collect(),
        letters: index.map(Some).into_iter().collect(),
        is_multiplicative: index.is_none(),
    })
}

/// Evaluates `[a, b]`. It is trivial in an abelian group, so only its letters are recorded.
fn evaluate_commutator(
    scope: &mut Scope,
    pair: &[Vec<Syllable>; 2],
    word: &Word,
    ambient: Ambient,
) -> Result<Combination> {
    let mut letters = Vec::new();
    for side in pair {
        let side_letters = product(scope, side, word, ambient)?.letters;
        letters.push(if let [only] = side_letters[..] {
            only
        } else {
            None
        });
    }
    Ok(Combination {
        terms: Vec::new(),
        letters: letters.repeat(2),
        is_multiplicative: true,
    })
}

/// Pairs each name with its index. It is an error if a name occurs twice.
pub fn distinct_names(names: &[Name]) -> Result<Vec<(usize, String)>> {
    let indexed_names: Vec<_> = names
        .iter()
        .map(|name| name.text.clone())
        .enumerate()
        .collect();
    let is_multiplicative = false;
    match GeneratorNames::new(&indexed_names, is_multiplicative).duplicate_index() {
        Some(index) => Err(Error::syntax("This generator is listed twice.").at(names[index].span)),
        None => Ok(indexed_names),
    }
}

/// Evaluates a presentation as a direct sum of copies of ℤ, modulo the relators. A multiplicative
/// presentation must say that its generators commute, or be called abelian.
pub fn presentation(scope: &mut Scope, node: &PresentationNode) -> Result<Sum> {
    let mut free_group = Sum::free(node.generators.len());
    let indexed_names = distinct_names(&node.generators)?;
    let is_multiplicative = false;
    let names = GeneratorNames::new(&indexed_names, is_multiplicative);
    let ambient = Ambient::new(&free_group.summands, &names);
    let (mut relations, mut commuting_pairs) = (Vec::new(), Vec::new());
    for sides in &node.relations {
        // A chain u = v = w gives the relators uw⁻¹ and vw⁻¹. A word on its own is a relator.
        let (last, sides) = match &sides[..] {
            [others @ .., last] if !others.is_empty() => {
                (combination(scope, last, ambient)?, others)
            }
            only => (Combination::default(), only),
        };
        for side in sides {
            scope.count_towards_digit_limit(last.terms.len() as f64, side.span)?;
            let relator = combination(scope, side, ambient)?.times_inverse(&last);
            free_group.is_multiplicative |= relator.is_multiplicative;
            match relator.commuting_pair() {
                Some(pair) => commuting_pairs.push(pair),
                None => relations.push(relator.coordinates(ambient.rank())),
            }
            limits::MAX_MATRIX_SIDE.check(relations.len())?;
        }
    }
    if free_group.is_multiplicative && !node.is_called_abelian {
        require_commuting(&node.generators, commuting_pairs)?;
    }
    free_group.names = indexed_names;
    // The relators generate the subgroup that is divided out.
    free_group.with_subgroup_generators(relations)
}

fn require_commuting(names: &[Name], mut commuting_pairs: Vec<(usize, usize)>) -> Result<()> {
    commuting_pairs.sort_unstable();
    let mut pairs = (0..names.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
    let Some((a, b)) = pairs.find(|pair| commuting_pairs.binary_search(pair).is_err()) else {
        return Ok(());
    };
    let (a, b) = (&names[a].text, &names[b].text);
    Err(Error::unsupported(format!(
        "This group need not be abelian. Add the relation {a}{b} = {b}{a}, or write “abelian” in \
         front."
    )))
}
