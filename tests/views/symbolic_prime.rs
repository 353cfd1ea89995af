//! Checks that an answer in terms of a symbolic prime p equals the numeric answer, at each prime
//! for which it is claimed to hold.
//!
//! `screen` returns what the page displays for a URL. The answer on a screen has `data`, its
//! machine-readable form, and `facts`, the sentences below it. `answer` returns only the `data`.

use crate::common::config_with_cases;
use crate::common::page::{answer_at_url, cells, export, screen, steps, tables};
use crate::common::text::{formulas, without_prose};
use abelia::document::{Screen, Text};
use abelia::url::{Param, UrlState};
use abelia::{Group, Integer, Presentation};
use proptest::prelude::*;

/// Evaluates a polynomial such as `p^2(p − 1)^2` or `2p+1`, without using the crate.
fn evaluate(text: &str, p: i128) -> i128 {
    let text = text.replace('−', "-").replace(' ', "");
    parse_sum(&mut text.chars().peekable(), p)
}

type Chars<'a> = std::iter::Peekable<std::str::Chars<'a>>;

fn parse_sum(text: &mut Chars, p: i128) -> i128 {
    let mut total = 0;
    while text.peek().is_some() && text.next_if_eq(&')').is_none() {
        let mut term = if text.next_if(|c| "+-".contains(*c)) == Some('-') {
            -1
        } else {
            1
        };
        while text.peek().is_some_and(|c| !"+-)".contains(*c)) {
            let base = match text.next_if(|c| "p(".contains(*c)) {
                Some('p') => p,
                Some(_) => parse_sum(text, p),
                None => parse_number(text),
            };
            term *= base.pow(
                text.next_if_eq(&'^')
                    .map_or(1, |_| parse_number(text) as u32),
            );
        }
        total += term;
    }
    total
}

fn parse_number(text: &mut Chars) -> i128 {
    let digits: String = std::iter::from_fn(|| text.next_if(char::is_ascii_digit)).collect();
    digits.parse().unwrap()
}

/// If a fact says for which primes the answer holds, returns the primes that it excludes. Such a
/// fact has the formula `p`, and then one formula for each exception. If there are exceptions, it
/// ends with a reason that mentions `p` again.
fn excluded_primes(fact: &Text) -> Option<Vec<i128>> {
    let formulas = formulas(fact);
    let (_, exceptions) = formulas.split_first().filter(|(first, _)| *first == "p")?;
    let exceptions = match exceptions {
        [] => exceptions,
        [primes @ .., last] if last == "p" && !primes.is_empty() => primes,
        _ => return None,
    };
    exceptions.iter().map(|prime| prime.parse().ok()).collect()
}

/// Returns those of 2, 3 and 5 for which the answer is claimed to hold.
fn claimed_primes(screen: &Screen) -> Vec<i128> {
    let facts = &screen.answer.as_ref().unwrap().facts;
    let excluded = facts.iter().find_map(excluded_primes).unwrap();
    [2, 3, 5]
        .into_iter()
        .filter(|p| !excluded.contains(p))
        .collect()
}

fn polynomial() -> impl Strategy<Value = String> {
    let coefficient = prop::sample::select(vec![0, 1, 1, 1, 1, -1, -1, 2, 3, 10]);
    (coefficient, 0..3, -3..4i32).prop_map(|(a, k, b)| format!("{a}p^{k}{b:+}p^{}", k + 1))
}

proptest! {
    #![proptest_config(config_with_cases(500))]

    #[test]
    fn symbolic_answers_match_numeric_answers(
        // For each cyclic factor: the exponent of p in its order, and the coordinates of x and y.
        factors in prop::collection::vec((0..4u32, polynomial(), polynomial()), 1..4),
    ) {
        let g: Vec<_> = factors
            .iter()
            .map(|factor| format!("Z_{{p^{}}}", factor.0))
            .collect();
        let (x, y): (Vec<_>, Vec<_>) = factors.iter().map(|(_, a, b)| (&**a, &**b)).unzip();
        let params = format!(
            "g={}&x=({})&y=({})",
            g.join(" x "),
            x.join(","),
            y.join(",")
        );
        let [quotient, compare, orbits] =
            ["quotient", "compare", "orbits"].map(|view| screen(&format!("view={view}&{params}")));
        let numeric_url = |view, p: i128| {
            let orders: Vec<_> = factors.iter().map(|factor| p.pow(factor.0)).collect();
            let [x, y] =
                [&x, &y].map(|element| Vec::from_iter(element.iter().map(|a| evaluate(a, p))));
            format!("view={view}&g={orders:?}&x={x:?}&y={y:?}")
        };
        for p in [2, 3, 5] {
            prop_assert_eq!(
                answer_at_url(&format!("{params}&p={p}")),
                answer_at_url(&numeric_url("quotient", p))
            );
        }
        for p in claimed_primes(&quotient) {
            let data = &quotient.answer.as_ref().unwrap().data;
            let quotient_factors = data
                .split_terminator(',')
                .map(|factor| evaluate(factor, p).to_string());
            prop_assert_eq!(
                quotient_factors.collect::<Vec<_>>().join(","),
                answer_at_url(&numeric_url("quotient", p))
            );
        }
        for p in claimed_primes(&compare) {
            prop_assert_eq!(
                &compare.answer.as_ref().unwrap().data,
                &answer_at_url(&numeric_url("compare", p))
            );
        }
        for p in claimed_primes(&orbits) {
            let numeric_screen = screen(&numeric_url("orbits", p));
            prop_assert_eq!(
                &orbits.answer.as_ref().unwrap().data,
                &numeric_screen.answer.unwrap().data
            );
            let [symbolic_table, numeric_table] =
                [&orbits.blocks, &numeric_screen.blocks].map(|blocks| tables(blocks)[0]);
            for (row, numeric_row) in symbolic_table.rows.iter().zip(&numeric_table.rows) {
                // The active row is the orbit of x.
                prop_assert_eq!(row[0].is_active, numeric_row[0].is_active);
                // These columns hold the order of the orbit's elements, and its size.
                for column in [2, 3] {
                    prop_assert_eq!(
                        evaluate(&row[column].text.to_plain_text(), p).to_string(),
                        numeric_row[column].text.to_plain_text()
                    );
                }
            }
            // Apart from the fact about excluded primes, the first gives |G| and |Aut(G)|.
            let mut facts = orbits.answer.as_ref().unwrap().facts.iter();
            let counts = formulas(facts.find(|fact| excluded_primes(fact).is_none()).unwrap());
            let group = Group::new(factors.iter().map(|factor| p.pow(factor.0))).unwrap();
            prop_assert_eq!(
                Integer::from(evaluate(&counts[1], p)),
                group.orbits().unwrap().automorphism_count().unwrap()
            );
        }
    }
}

#[test]
fn common_notations_with_a_symbolic_prime_are_parsed() {
    let groups = [
        r"\mathbb{Z}_p \oplus \mathbb{Z}_{p^3}",
        "Z/pZ x Z/p^3Z",
        "Cp x C(p³)",
        "ℤₚ × ℤ_{p³}",
    ];
    for g in groups {
        for x in [
            "(1, p)",
            "1 p",
            "(p+1, -p)",
            "(1, p(p+1))",
            "(1,0) + (0,p)",
            "a + pb",
            "pb + a",
            "p(0,1) + (1,p^2)",
        ] {
            assert_eq!(answer_at_url(&format!("g={g}&x={x}")), "p^2", "{g} {x}");
        }
    }
    assert_eq!(answer_at_url("g=(Z_p x Z_{p^3})/<(0,p)>"), "p,p");
    assert_eq!(answer_at_url("g=Z_p^2 x Z_{p^2}"), "p,p,p^2");
    assert_eq!(answer_at_url("g=Z_p x Z_{p^2}, where p = 3"), "3,9");
}

#[test]
fn the_steps_and_exports_are_written_in_terms_of_p() {
    let steps = steps("g=Z_p x Z_{p^3}&x=(1,p+p^2)");
    let reason = without_prose(&steps[3].panels[0].reason);
    assert_eq!(
        reason,
        "$a + (p^2 + p)b = 0$ $p^e − f = p$ $p$ $a$ $p$ $pa = 0$ $(p^3 + p^2)b = 0$ $f$ $1$ $pa = 0$"
    );
    assert_eq!(cells(tables(&steps[3].panels[0].blocks)[0])[0], ["0", "2"]);
    let csv = export(
        "view=orbits&g=Z_p x Z_{p^3}&order=p^2",
        "orbits-of-order-p^2.csv",
    )
    .unwrap();
    assert!(csv.contains("B,\"(1, p)\",p^2,p^3-2p^2+p,Z_{p^2}"), "{csv}");
}

#[test]
fn input_that_needs_a_numeric_prime_offers_a_choice_of_primes() {
    for (url, answer_at_three) in [
        ("g=Z_{2p}xZ_p", "3,6"),
        ("g=U(p^2)", "6"),
        ("g=<a,b | pa, p^2b>", "3,9"),
        ("g=Z_p^p", "3,3,3"),
        ("g=Z_p x Z&x=(1,p)", "9"),
        ("g=Z_p^2&x=(1,1),(1,-1)", ""),
        ("g=Z_{p^4}&x=2^p", ""),
        ("g=Z_p&x=618970019642690137449562111", ""),
        ("view=orbits&g=Z_{p^2}^2/<(p,0)>", "4"),
        ("g=Z_p&p=4", "3"),
    ] {
        let error = screen(url).error.unwrap_or_else(|| panic!("{url}"));
        // The error offers links that set p, and the second of them chooses 3.
        assert!(
            error.is_informational && error.fixes[1].changes == [(Param::P, "3".into())],
            "{error:?}"
        );
        let chosen = UrlState::parse(url).follow(&error.fixes[1].changes);
        assert_eq!(answer_at_url(&chosen.to_string()), answer_at_three, "{url}");
    }
    let matrix = screen("g=Z_p x Z_p&x=(1,1)&method=matrix").steps.unwrap();
    assert!(matrix.steps.is_empty() && matrix.fixes.len() == 3);
    assert!("Z_p x Z_{p^3}".parse::<Presentation>().is_err());
}
