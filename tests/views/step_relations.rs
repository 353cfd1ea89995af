//! Parses the relations and generators that a step-by-step solution displays, and checks them in
//! the quotient.
//!
//! `steps(url)` returns the steps that the page shows. Each has a `Panel`: a table with its
//! explanation. The default method is column erasing, which finds G/⟨x⟩ from one table of exponents
//! for each prime. `method=matrix` uses the Smith normal form instead.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::common::config_with_cases;
use crate::common::page::{cells, screen, steps, tables};
use crate::common::text::{formulas, notes, without_prose, words_only};
use abelia::document::{Panel, Table, TableKind, Text};
use abelia::{Group, Integer, Method};
use proptest::prelude::*;

type Vector = Vec<i128>;

/// A quotient group, and the element that each generator name in the steps stands for.
struct Checker {
    group: Group,
    relations: Vec<Vector>,
    names: BTreeMap<String, Vector>,
}

impl Checker {
    fn new(orders: &[u32], relations: Vec<Vector>) -> Self {
        let unit_vector = |i| (0..orders.len()).map(|j| i128::from(i == j)).collect();
        let names = "abcd"
            .chars()
            .enumerate()
            .map(|(i, name)| (name.into(), unit_vector(i)));
        Self {
            group: Group::new(orders.to_vec()).unwrap(),
            relations,
            names: names.collect(),
        }
    }

    /// Parses `2a − b2`, `4(b + 2c)` or `(1, 2) + ⟨x⟩`.
    fn parse_element(&self, text: &str) -> Vector {
        let text = text.replace('−', "-").replace(' ', "");
        if let Some(tuple) = text.strip_suffix("+⟨x⟩") {
            return tuple.split(['(', ',', ')']).flat_map(str::parse).collect();
        }
        if let Some((factor, inner)) = text.split_once('(') {
            let factor: i128 = factor.parse().unwrap();
            return self
                .parse_element(inner.trim_end_matches(')'))
                .iter()
                .map(|entry| entry * factor)
                .collect();
        }
        let mut sum = vec![0; self.group.factors().len()];
        for term in text
            .replace('-', "+-")
            .split('+')
            .filter(|term| !["", "0"].contains(term))
        {
            let (factor, name) = term.split_at(term.find(char::is_alphabetic).unwrap());
            let factor: i128 = factor.parse().unwrap_or(if factor == "-" { -1 } else { 1 });
            sum.iter_mut()
                .zip(&self.names[name])
                .for_each(|(total, entry)| *total += factor * entry);
        }
        sum
    }

    /// Returns the invariant factors after also dividing by `extra_relations`.
    fn quotient(&self, extra_relations: &[Vector]) -> Vec<Integer> {
        let relations = self.relations.iter().chain(extra_relations);
        let elements: Vec<_> = relations
            .map(|row| self.group.element(row.clone()).unwrap())
            .collect();
        crate::common::invariant_factor_list(
            &self.group.quotient_with(&elements, Method::Matrix).unwrap(),
        )
    }

    /// Returns the order of x in the quotient, or `None` if it is infinite.
    fn order(&self, x: &Vector) -> Option<Integer> {
        let [before, after] = [&[][..], std::slice::from_ref(x)]
            .map(|extra_relations| self.quotient(extra_relations));
        let torsion_order =
            |factors: &[Integer]| factors.iter().filter(|d| !d.is_zero()).product::<Integer>();
        let free_rank = |factors: &[Integer]| factors.iter().filter(|d| d.is_zero()).count();
        (free_rank(&before) == free_rank(&after))
            .then(|| torsion_order(&before) / torsion_order(&after))
    }

    /// Checks every formula of the form `… = 0` in a text, and returns how many there are.
    fn check_relations(&self, text: &Text) -> usize {
        let formulas = formulas(text);
        let relations: Vec<_> = formulas
            .iter()
            .filter_map(|formula| formula.strip_suffix(" = 0"))
            .collect();
        for relation in &relations {
            assert_eq!(
                self.order(&self.parse_element(relation)),
                Some(1.into()),
                "{}",
                text.to_plain_text()
            );
        }
        relations.len()
    }

    /// Records the generators that the first step defines in its notes and table. For example,
    /// `a2 = 3a` names the generator of the 2-part of ⟨a⟩.
    fn learn_names(&mut self, first_panel: &Panel) {
        let notes = notes(&first_panel.blocks).into_iter().map(formulas);
        let in_table = cells(tables(&first_panel.blocks)[0]).into_iter().skip(2);
        for formula in notes.chain(in_table).flatten() {
            if let Some((name, meaning)) = formula.split_once(" = ") {
                self.names.insert(name.into(), self.parse_element(meaning));
            }
        }
    }

    /// Returns the new generators in a table's third row, and checks the order stated under each.
    fn new_generators(&self, table: &Table) -> Vec<Vector> {
        let mut generators = Vec::new();
        for cell in table.rows[2][1..]
            .iter()
            .filter(|cell| !cell.text.is_empty())
        {
            let order = formulas(&cell.caption)[0].parse().unwrap();
            generators.push(self.parse_element(&cell.text.to_plain_text()));
            assert_eq!(
                self.order(generators.last().unwrap()),
                Some(order),
                "{cell:?}"
            );
        }
        generators
    }

    /// Checks that the elements generate the quotient, that the number of those of infinite order
    /// is the free rank, and that the other orders multiply to the order of the torsion subgroup.
    fn check_basis(&self, basis: &[Vector]) {
        assert_eq!(self.quotient(basis), []);
        let factors = self.quotient(&[]).into_iter();
        let (free, finite): (Vec<_>, Vec<_>) = factors.partition(Integer::is_zero);
        let orders: Vec<_> = basis.iter().filter_map(|x| self.order(x)).collect();
        assert_eq!(basis.len() - orders.len(), free.len());
        assert_eq!(orders.iter().product::<Integer>(), finite.iter().product());
    }
}

/// The wording of the only explanation that states no relation. A factor ℤ can use up the relation
/// x = 0, and each later column then gets this explanation.
static NO_RELATION_LEFT: LazyLock<String> =
    LazyLock::new(|| words_only(&steps("g=ZxZxZ6&x=(2,4,1)")[11].panels[0].reason));

/// Generates the order of each cyclic factor, where 0 means ℤ, with x's coordinate in that factor.
fn orders_with_coordinates() -> impl Strategy<Value = Vec<(u32, i128)>> {
    let orders = vec![
        0, 0, 1, 2, 3, 4, 6, 8, 9, 12, 16, 18, 20, 27, 32, 36, 60, 72,
    ];
    let coordinate = (-6..7i128, prop::sample::select(vec![1, 1, 2, 3, 4, 6, 8]));
    let column = (
        prop::sample::select(orders),
        coordinate.prop_map(|(a, b)| a * b),
    );
    prop::collection::vec(column, 1..5)
}

proptest! {
    #![proptest_config(config_with_cases(3000))]

    #[test]
    fn relations_hold_and_the_new_generators_are_a_basis(pairs in orders_with_coordinates()) {
        let (orders, x): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        let steps = steps(&format!("g={orders:?}&x={x:?}"));
        let panels: Vec<_> = steps.iter().map(|step| &step.panels[0]).collect();
        let [first_panel, middle @ .., last_panel] = &panels[..] else {
            panic!()
        };
        let mut checker = Checker::new(&orders, vec![x]);
        checker.learn_names(first_panel);
        prop_assert_eq!(checker.check_relations(&first_panel.sentence), 1);
        let mut basis = Vec::new();
        // The top left cell of a table names its prime.
        let prime_of = |panel: &Panel| tables(&panel.blocks)[0].header[0].clone();
        for (index, panel) in middle.iter().enumerate() {
            let count = checker.check_relations(&panel.reason);
            let generators = checker.new_generators(tables(&panel.blocks)[0]);
            let is_last_of_prime =
                middle.get(index + 1).is_none_or(|next| prime_of(next) != prime_of(panel));
            if is_last_of_prime {
                basis.extend(generators);
            } else {
                prop_assert!(count > 0 || words_only(&panel.reason) == *NO_RELATION_LEFT);
            }
        }
        // A note lists the generators of the factors ℤ.
        let is_coset = |formula: &String| formula.ends_with("+ ⟨x⟩");
        let in_notes = notes(&last_panel.blocks).into_iter().flat_map(formulas);
        let free_generators: Vec<_> = in_notes
            .filter(is_coset)
            .map(|coset| checker.parse_element(&coset))
            .collect();
        checker.check_basis(&[&basis[..], &free_generators].concat());

        let table = tables(&last_panel.blocks)[0];
        let row = table.rows.iter().find(|row| is_coset(&row[1].text.to_plain_text()));
        let mut final_generators = Vec::new();
        for (cell, factor) in row.into_iter().flatten().zip(&table.header).skip(1) {
            final_generators.push(checker.parse_element(&cell.text.to_plain_text()));
            prop_assert_eq!(
                checker.order(final_generators.last().unwrap()),
                factor.text.to_plain_text().replace('ℤ', "").parse().ok()
            );
        }
        checker.check_basis(&[final_generators, free_generators].concat());
    }
}

proptest! {
    #![proptest_config(config_with_cases(400))]

    #[test]
    fn the_matrix_steps_state_true_relations_and_end_with_a_basis(
        pairs in orders_with_coordinates(),
        y_entries in [-9..9i128, -9..9, -9..9, -9..9],
    ) {
        let (orders, x): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        let y = y_entries[..x.len()].to_vec();
        let steps = steps(
            &format!("g={orders:?}&x=<{x:?},{y:?}>&method=matrix")
                .replace(['[', '{'], "(")
                .replace(']', ")"),
        );
        let checker = Checker::new(&orders, vec![x, y]);
        for step in &steps {
            prop_assert!(!step.panels[0].reason.is_empty());
            checker.check_relations(&step.panels[0].reason);
        }
        let last_formulas = formulas(&steps.last().unwrap().panels[0].reason);
        let basis = Vec::from_iter(last_formulas.iter().map(|text| checker.parse_element(text)));
        checker.check_basis(&basis);
    }
}

#[test]
fn the_relations_match_an_example_worked_by_hand() {
    let steps = steps("g=Z2xZ8xZ16&x=(1,2,4)");
    let reason = |number: usize| without_prose(&steps[number - 1].panels[0].reason);
    // An addition states the relation, its multiplier, the prime, the generator that is eliminated,
    // that generator's order (twice), the relation that remains, and the amount added to f.
    assert_eq!(
        reason(4),
        "$a + 2b + 4c = 0$ $2^e − f = 2$ $2$ $a$ $2$ $2a = 0$ $4b + 8c = 0$ $f$ $1$ $2a = 0$"
    );
    assert_eq!(
        reason(6),
        "$4b + 8c = 0$ $2^e − f = 2$ $2$ $b$ $8$ $8b = 0$ $16c = 0$ $f$ $1$ $8b = 0$"
    );
    assert_eq!(
        reason(7),
        "$4b + 8c = 0$ $4(b + 2c) = 0$ $b + 2c$ $b$ $b$ $2$ $4$"
    );
    assert_eq!(reason(8), "$16c = 0$ $c$ $0$ $16$ $c$ $c$ $16$");
}

#[test]
fn an_addition_multiplies_the_relation_by_the_prime_to_the_excess() {
    // Here the prime 3, the excess 2, the multiplier 9 and the order 27 are all different.
    let steps = steps("g=Z27xZ243&x=(3,9)");
    assert_eq!(
        without_prose(&steps[3].panels[0].reason),
        "$3a + 9b = 0$ $3^e − f = 9$ $3$ $a$ $27$ $27a = 0$ $81b = 0$ $f$ $2$ $27a = 0$"
    );
}

#[test]
fn comparing_two_quotients_highlights_the_first_exponents_that_differ() {
    let highlighted_cells = |pair: &str| -> Vec<String> {
        let blocks = screen(&format!("view=compare&g=Z6xZ27&{pair}")).blocks;
        let exponent_tables = tables(&blocks)
            .into_iter()
            .filter(|table| table.kind == TableKind::Relations);
        let cells = exponent_tables.flat_map(|table| table.rows.concat());
        cells
            .filter(|cell| cell.highlight.is_some())
            .map(|cell| cell.text.to_plain_text())
            .collect()
    };
    // At the prime 3 the quotients are ℤ₃ × ℤ₃ and ℤ₉.
    assert_eq!(highlighted_cells("x=(3,3)&y=(1,3)"), ["1", "0"]);
    assert_eq!(highlighted_cells("x=(1,3)&y=(5,6)"), [""; 0]);
}
