//! The inside of the JavaScript library, `www/library/`. It has no Yew, and is built for speed.
#![allow(
    missing_docs,
    reason = "`www/library/abelia.d.ts` documents these functions"
)]

mod values;

use abelia::api::library::{self, CAPACITY};
use abelia::{Element, Exponent, Integer, Matrix, Method, Presentation};
use wasm_bindgen::prelude::*;

use values::{Argument, Thrown, elements, integer, integers, invariants, list, objects, order};

type Outcome<T = JsValue> = Result<T, Thrown>;

/// The wrapper passes a method as its place in this list.
const METHODS: [Method; 3] = [Method::Auto, Method::Erasing, Method::Matrix];

fn plain(group: &Argument) -> Outcome<Presentation> {
    Ok(group.input("group")?.group()?)
}

fn element(read: &Presentation, name: &'static str, x: &Argument) -> Outcome<Element> {
    Ok(x.input(name)?.element(name, read)?)
}

fn divided(
    group: &Argument,
    generators: Option<Argument>,
) -> Outcome<(Presentation, Vec<Element>)> {
    let read = group.input("group")?.presentation()?;
    let generators = match generators {
        Some(generators) => generators.input("generators")?.generators(&read)?,
        None => read.generators().to_vec(),
    };
    Ok((read, generators))
}

fn single(name: &'static str, number: &Argument) -> Outcome<Integer> {
    Ok(number.input(name)?.numbers()?.pop().unwrap_or_default())
}

#[wasm_bindgen]
pub fn capacity() -> Vec<f64> {
    CAPACITY.map(|most| most as f64).into()
}

#[wasm_bindgen]
pub fn describe(group: &Argument) -> Outcome {
    let (read, _) = divided(group, None)?;
    let factors = read.invariant_factors()?;
    let basis = library::basis(read.group())?.map_or(JsValue::UNDEFINED, |basis| elements(&basis));
    let values = [
        integers(read.group().factors()),
        invariants(&factors),
        order(factors.order()?),
        basis,
    ];
    Ok(objects(["factors", "invariantFactors", "order", "basis"])(
        values,
    ))
}

#[wasm_bindgen]
pub fn quotient(group: &Argument, generators: Option<Argument>, method: usize) -> Outcome {
    let (read, generators) = divided(group, generators)?;
    Ok(invariants(
        &read.group().quotient_with(&generators, METHODS[method])?,
    ))
}

#[wasm_bindgen(js_name = quotientOfWords)]
pub fn quotient_of_words(orders: &[f64], x: &[f64]) -> JsValue {
    library::quotient_of_words(orders, x)
        .as_ref()
        .map_or(JsValue::UNDEFINED, invariants)
}

#[wasm_bindgen(js_name = areAutomorphic)]
pub fn are_automorphic(
    group: &Argument,
    x: &Argument,
    y: &Argument,
    method: usize,
) -> Outcome<bool> {
    let read = plain(group)?;
    Ok(read.group().are_automorphic_with(
        &element(&read, "x", x)?,
        &element(&read, "y", y)?,
        METHODS[method],
    )?)
}

#[wasm_bindgen(js_name = verdictOfWords)]
pub fn verdict_of_words(orders: &[f64], x: &[f64], y: &[f64]) -> Option<bool> {
    library::verdict_of_words(orders, x, y)
}

#[wasm_bindgen(js_name = verdictOfInt32)]
pub fn verdict_of_int32(orders: &[i32], x: &[i32], y: &[i32]) -> Option<bool> {
    library::verdict_of_words(orders, x, y)
}

#[wasm_bindgen(js_name = verdictOfUint32)]
pub fn verdict_of_uint32(orders: &[u32], x: &[u32], y: &[u32]) -> Option<bool> {
    library::verdict_of_words(orders, x, y)
}

#[wasm_bindgen(js_name = erasingSteps)]
pub fn erasing_steps(group: &Argument, x: &Argument) -> Outcome {
    let read = plain(group)?;
    let exponent = |exponent: Exponent| exponent.finite().map_or(f64::INFINITY, f64::from).into();
    let object = objects(["base", "isPrime", "columns", "f", "e", "kept"]);
    Ok(list(
        read.group().erasing_steps(&element(&read, "x", x)?)?,
        |table| {
            object([
                integer(&table.base),
                table.is_prime.into(),
                list(&table.columns, |column| column.position.into()),
                list(&table.columns, |column| exponent(column.f)),
                list(&table.columns, |column| exponent(column.e)),
                list(table.kept, exponent),
            ])
        },
    ))
}

#[wasm_bindgen(js_name = orbitCount)]
pub fn orbit_count(group: &Argument) -> Outcome {
    Ok(integer(&plain(group)?.group().orbits()?.count()))
}

#[wasm_bindgen]
pub fn orbits(group: &Argument, offset: &Argument, limit: &Argument) -> Outcome {
    let rows = library::orbit_rows(
        plain(group)?.group(),
        &single("offset", offset)?,
        &single("limit", limit)?,
    )?;
    let object = objects(["representative", "size", "elementOrder", "quotient"]);
    Ok(list(rows, |row| {
        object([
            integers(row.representative.coordinates()),
            integer(&row.size),
            integer(&row.element_order),
            invariants(&row.quotient),
        ])
    }))
}

#[wasm_bindgen(js_name = automorphismCount)]
pub fn automorphism_count(group: &Argument) -> Outcome {
    Ok(integer(
        &plain(group)?.group().orbits()?.automorphism_count()?,
    ))
}

#[wasm_bindgen(js_name = countElementsOfOrder)]
pub fn count_elements_of_order(group: &Argument, order: &Argument) -> Outcome {
    Ok(integer(
        &plain(group)?
            .group()
            .count_elements_of_order(&single("order", order)?)?,
    ))
}

#[wasm_bindgen]
pub fn automorphism(group: &Argument, x: &Argument, y: &Argument) -> Outcome {
    let read = plain(group)?;
    let Some(phi) = read
        .group()
        .automorphism(&element(&read, "x", x)?, &element(&read, "y", y)?)?
    else {
        return Ok(JsValue::NULL);
    };
    Ok(objects(["images", "inverseImages"])([
        elements(&phi.images()?),
        elements(&phi.inverse_images()?),
    ]))
}

#[wasm_bindgen(js_name = smithForm)]
pub fn smith_form(matrix: &Argument) -> Outcome {
    let form = matrix.input("matrix")?.matrix()?.smith_form()?;
    let rows = |matrix: &Matrix| list(matrix.rows(), integers);
    Ok(objects(["diagonal", "left", "right"])([
        integers(&form.diagonal),
        rows(&form.left),
        rows(&form.right),
    ]))
}

#[wasm_bindgen(js_name = elementOrder)]
pub fn element_order(group: &Argument, x: &Argument) -> Outcome {
    let (read, generators) = divided(group, None)?;
    Ok(order(
        read.group()
            .coset_order(&generators, &element(&read, "x", x)?)?,
    ))
}

#[wasm_bindgen(js_name = quotientMap)]
pub fn quotient_map(group: &Argument, generators: Option<Argument>) -> Outcome {
    let (read, generators) = divided(group, generators)?;
    let map = read.group().quotient_map(&generators)?;
    let values = [
        invariants(&map.invariant_factors),
        list(&map.images, |image| integers(image)),
        elements(&map.generators),
    ];
    Ok(objects(["invariantFactors", "images", "generators"])(
        values,
    ))
}

fn main() {}
