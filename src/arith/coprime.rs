//! A coprime base: pairwise coprime numbers of which all the given ones are products of powers.
//! It takes gcds alone, and serves wherever primes would.

use super::tree::sharing_pairs;
use super::{Integer, bits, coprime_part, gcd, log10, remove};
use crate::error::Result;
use crate::limits;
use crate::sorting;

/// A number as powers of the base: (place in the base, exponent), ascending.
pub type Powers = Vec<(usize, u32)>;

/// Whether trying each member of the base in turn beats a product tree.
fn is_small(base: &[Integer]) -> bool {
    base.len() <= 1 || (base.len() <= 32 && base.iter().map(bits).sum::<usize>() <= 8192)
}

/// A coprime base of positive numbers, ascending.
pub fn base_of(numbers: &[Integer]) -> Result<Vec<Integer>> {
    let mut base = Vec::new();
    for (index, number) in numbers.iter().enumerate() {
        if !is_small(&base) {
            let (left, right) = numbers[index..].split_at((numbers.len() - index) / 2);
            base = merge(merge(base, base_of(left)?)?, base_of(right)?)?;
            break;
        }
        refine(&mut base, number.clone());
    }
    sorting::sort_by(&mut base, Ord::cmp);
    Ok(base)
}

/// Each number as powers of a base that covers it.
pub fn powers_over(base: &[Integer], numbers: &[Integer]) -> Vec<Powers> {
    let mut rests = numbers.to_vec();
    let mut powers = vec![Powers::new(); numbers.len()];
    let mut divide = |(index, place): (usize, usize)| {
        let exponent = remove(&mut rests[index], &base[place]);
        if exponent > 0 {
            powers[index].push((place, exponent));
        }
    };
    if is_small(base) {
        (0..numbers.len()).for_each(|index| (0..base.len()).for_each(|place| divide((index, place))));
    } else {
        sharing_pairs(numbers, base).into_iter().for_each(divide);
    }
    powers
}

/// Makes the base cover one more number.
fn refine(base: &mut Vec<Integer>, number: Integer) {
    let mut pending = vec![number];
    while let Some(mut rest) = pending.pop() {
        for member in base.iter() {
            remove(&mut rest, member);
        }
        if rest.is_one() {
            continue;
        }
        let shared =
            base.iter().map(|member| gcd(member, &rest)).enumerate().find(|(_, common)| !common.is_one());
        match shared {
            Some((place, common)) => pending.extend([rest, base.swap_remove(place), common]),
            None => base.push(rest),
        }
    }
}

/// One base that covers two. The primes that a pair shares occur in no other pair.
fn merge(mut left: Vec<Integer>, mut right: Vec<Integer>) -> Result<Vec<Integer>> {
    let mut merged = Vec::new();
    for (i, j) in sharing_pairs(&left, &right) {
        let common = gcd(&left[i], &right[j]);
        let mut pieces = Vec::new();
        for member in [&mut left[i], &mut right[j]] {
            let rest = coprime_part(member, &common);
            refine(&mut pieces, &*member / &rest);
            *member = rest;
        }
        merged.append(&mut pieces);
    }
    merged.extend(left.into_iter().chain(right).filter(|member| !member.is_one()));
    limits::PRIMES.check(merged.len())?;
    limits::PRIME_DIGITS.check_estimate(merged.iter().map(log10).sum())?;
    Ok(merged)
}
