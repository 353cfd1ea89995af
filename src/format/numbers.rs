//! Formats numbers, counts and lists as formulas. Long ones are abbreviated, so that no result
//! takes more than a few lines.

use dashu_int::ops::Abs;

use crate::algebra::arith::{Integer, divide_out, is_negative, log10};
use crate::algebra::group::{Element, InvariantFactors};
use crate::algebra::orbits::count::FactoredCount;
use crate::document::template::TemplateArgument;
use crate::document::{Atom, Formula, formula};
use crate::limits::with_thousands_separators;

/// The maximum number of digits that are shown in full.
pub const MAX_FULL_DIGITS: f64 = 45.0;
/// A round number that ends in more zeros than this is written with a power of ten.
const MAX_TRAILING_ZEROS: u32 = 8;
/// The maximum number of terms in a list that is shown in full.
const MAX_TERMS: usize = 14;

/// Formats a number in full, without any abbreviation.
pub fn unabbreviated_number(n: impl TemplateArgument) -> Formula {
    formula!("{n}", n)
}

/// Formats an integer. The middle digits of a very long one are left out.
pub fn number(n: &Integer) -> Formula {
    if is_negative(n) {
        return formula!("−{}", number(&n.abs()));
    }
    if n.trailing_zeros()
        .is_some_and(|twos| twos >= MAX_TRAILING_ZEROS as usize)
    {
        let mut leading_part = n.clone();
        let zero_count = divide_out(&mut leading_part, &10.into());
        if zero_count > MAX_TRAILING_ZEROS && log10(&leading_part) < 6.0 {
            let power = formula!("10^[{zero_count}]", zero_count);
            return if leading_part.is_one() {
                power
            } else {
                formula!("{leading_part} · {power}", leading_part, power)
            };
        }
    }
    if log10(n) < MAX_FULL_DIGITS {
        return unabbreviated_number(n);
    }
    let dropped_digits = log10(n) as usize - 8;
    let leading_digits = (n / Integer::from(10).pow(dropped_digits)).to_string();
    let (trailing_digits, digits) = (
        format!("{:06}", n % 1_000_000u32),
        with_thousands_separators(dropped_digits + leading_digits.len()),
    );
    formula!(
        "{}…{trailing_digits} ({digits} digits)",
        &leading_digits[..6],
        trailing_digits,
        digits
    )
}

/// Formats an integer for use in a sum or a product, with parentheses if it is negative.
pub fn operand(n: &Integer) -> Formula {
    if is_negative(n) {
        formula!("({})", number(n))
    } else {
        number(n)
    }
}

/// Formats the subgroup nG for use in G/nG, with parentheses if n has several terms.
pub fn subgroup_of_multiples(n: &Formula) -> Formula {
    if n.to_plain_text().contains(' ') {
        formula!("({})G", n)
    } else {
        formula!("{}G", n)
    }
}

/// Formats the order of an element or a group, where `None` means infinite.
pub fn format_order(n: Option<&Integer>) -> Formula {
    n.map_or("∞".into(), number)
}

/// Formats an approximation such as `≈ 3.2 · 10⁵⁰`, given the base-10 logarithm of a number.
fn approximately(log10: f64) -> Formula {
    let (tenths, exponent) = match (10f64.powf(log10.fract()) * 10.0).round() as u64 {
        100 => (10, log10 as u64 + 1),
        tenths => (tenths, log10 as u64),
    };
    // Such a large logarithm has too little precision left in its fraction to give a mantissa.
    if log10 > 1e12 {
        formula!("≈ 10^[{exponent}]", exponent)
    } else {
        formula!(
            "≈ {}.{} · 10^[{exponent}]",
            tenths / 10,
            tenths % 10,
            exponent
        )
    }
}

/// Formats a power. The exponent is left out if it is 1.
pub fn power(base: &Formula, exponent: impl TemplateArgument) -> Formula {
    match unabbreviated_number(exponent) {
        one if one == "1".into() => parenthesize_if_compound(base),
        exponent => power_showing_exponent(base, exponent),
    }
}

/// Formats a power with its exponent, even if that is 1.
pub fn power_showing_exponent(base: &Formula, exponent: impl TemplateArgument) -> Formula {
    formula!("{}^[{exponent}]", parenthesize_if_compound(base), exponent)
}

/// Puts parentheses around a power, a sum, a product or a negative number, so that it can be raised
/// to a power or multiplied. `GroupFormatter::parenthesized_if_needed` differs in that it takes an
/// integer, and wraps only a negative number or a sum such as p + 1.
pub fn parenthesize_if_compound(operand: &Formula) -> Formula {
    let has_exponent = operand
        .atoms()
        .iter()
        .any(|atom| matches!(atom, Atom::Superscript(_)));
    let text = operand.to_plain_text();
    if has_exponent || text.contains(' ') || text.starts_with('−') {
        formula!("({operand})", operand)
    } else {
        operand.clone()
    }
}

/// Formats a prime power, as a single number if it is less than a million.
pub fn prime_power(base: &Integer, exponent: u32) -> Formula {
    if log10(base) * f64::from(exponent) < 6.0 {
        unabbreviated_number(base.pow(exponent as usize))
    } else {
        power(&number(base), exponent)
    }
}

/// Formats a count in full if it is short, or else factored. If it also has too many factors, the
/// result is an approximation.
pub fn count(count: &FactoredCount) -> Formula {
    if let Some(Ok(value)) = (count.log10() < 24.0).then(|| count.value()) {
        return number(&value);
    }
    // A `FactoredCount`, such as |Aut(G)|, has one contribution pᵇ · ∏ (pᵏ − 1) from each prime p.
    // `p_adic_valuation` is b, and `factor_exponents` yields each k. A contribution whose
    // `exponent` (its degree in p) is 0 equals 1.
    let contributions: Vec<_> = count
        .0
        .iter()
        .filter(|contribution| contribution.exponent > 0)
        .collect();
    let factor_counts = contributions
        .iter()
        .map(|contribution| 1 + contribution.factor_exponents().take(6).count());
    if factor_counts.sum::<usize>() > 6 {
        return approximately(count.log10());
    }
    // The small factors pᵏ − 1 are multiplied into `small_product`. Each prime of the count is then
    // divided out of that product, so that the prime appears in only one power.
    let (mut small_product, mut large_factors) = (Integer::ONE, Vec::new());
    for (prime, k) in contributions.iter().flat_map(|contribution| {
        contribution
            .factor_exponents()
            .map(|k| (&contribution.prime, k))
    }) {
        if log10(prime) * (k as f64) < 6.0 {
            small_product *= prime.pow(k as usize) - 1u8;
        } else {
            large_factors.push(formula!("({} − 1)", power(&number(prime), k)));
        }
    }
    let mut factors = Vec::new();
    for contribution in contributions {
        let exponent = contribution.p_adic_valuation()
            + u64::from(divide_out(&mut small_product, &contribution.prime));
        factors.extend((exponent > 0).then(|| power(&number(&contribution.prime), exponent)));
    }
    factors.extend((!small_product.is_one()).then(|| number(&small_product)));
    factors.append(&mut large_factors);
    Formula::join(factors, " · ")
}

/// Formats the order of a finite group: in full, as a product, or else as an approximation.
pub fn group_order(factors: &InvariantFactors) -> Formula {
    // Each run is a distinct invariant factor with its multiplicity.
    match factors.runs() {
        _ if factors.log10_torsion_order() < MAX_FULL_DIGITS => {
            format_order(factors.order().ok().flatten().as_ref())
        }
        runs if runs.len() <= 3 => {
            abbreviated_list(runs, " · ", |(d, count)| power(&number(d), count))
        }
        _ => approximately(factors.log10_torsion_order()),
    }
}

/// Formats each of the terms. The middle of a long list is replaced by one `…`.
pub fn abbreviate<T>(terms: &[T], format_term: impl Fn(&T) -> Formula) -> Vec<Formula> {
    terms_with_ellipsis(terms.len(), &|index| format_term(&terms[index]))
}

/// Like [`abbreviate`], but for `count` terms that are formatted from their indices. Only the terms
/// that are shown are computed.
pub fn terms_with_ellipsis(count: usize, format_term: &dyn Fn(usize) -> Formula) -> Vec<Formula> {
    if count <= MAX_TERMS {
        return (0..count).map(format_term).collect();
    }
    let mut terms: Vec<_> = (0..6).map(format_term).collect();
    terms.extend(["…".into(), format_term(count - 2), format_term(count - 1)]);
    terms
}

/// Formats a list with a separator between its entries. A long list is abbreviated.
pub fn abbreviated_list<T>(
    entries: &[T],
    separator: &str,
    format_entry: impl Fn(&T) -> Formula,
) -> Formula {
    Formula::join(abbreviate(entries, format_entry), separator)
}

/// Formats a sum of `count` terms, such as `3a − b`. `term_at` returns the coefficient and the name
/// of the term at an index. The name of a constant term is empty.
pub fn signed_sum(
    count: usize,
    term_at: impl Fn(usize) -> (Integer, Formula),
    format_magnitude: impl Fn(&Integer) -> Formula,
) -> Formula {
    let format_term = |index: usize| {
        let (coefficient, name) = term_at(index);
        let sign = match (index, is_negative(&coefficient)) {
            (0, false) => "",
            (0, true) => "−",
            (_, false) => " + ",
            (_, true) => " − ",
        };
        let magnitude = coefficient.abs();
        let magnitude = if magnitude.is_one() && !name.is_empty() {
            Formula::default()
        } else {
            format_magnitude(&magnitude)
        };
        formula!("{}{}{}", sign, magnitude, name)
    };
    let mut sum = Formula::default();
    for term in terms_with_ellipsis(count, &format_term) {
        sum += if term == "…".into() {
            " + …".into()
        } else {
            term
        };
    }
    if sum.is_empty() { "0".into() } else { sum }
}

/// Formats a tuple, such as `(1, 2)`. A single entry is written without parentheses.
pub fn tuple<T>(entries: &[T], format_entry: impl Fn(&T) -> Formula) -> Formula {
    let contents = abbreviated_list(entries, ", ", format_entry);
    if entries.len() == 1 {
        contents
    } else {
        formula!("({contents})", contents)
    }
}

pub fn element_as_tuple(x: &Element) -> Formula {
    tuple(x.coordinates(), number)
}

pub fn subgroup(generators: &[Element]) -> Formula {
    match generators {
        [] => "⟨0⟩".into(),
        _ => formula!("⟨{}⟩", abbreviated_list(generators, ", ", element_as_tuple)),
    }
}

/// Returns the English ordinal of a zero-based index: `1st` for 0, `2nd` for 1, and so on.
pub fn ordinal(index: usize) -> String {
    let n = index + 1;
    let suffix = match (n % 100, n % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{}{suffix}", with_thousands_separators(n))
}

/// Returns the run-length encoding of a list: each run of equal neighbours with its length.
pub fn run_lengths<T: PartialEq>(terms: &[T]) -> Vec<(&T, usize)> {
    let runs = terms.chunk_by(|a, b| a == b);
    runs.map(|run| (&run[0], run.len())).collect()
}
