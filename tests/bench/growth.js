// How time and memory grow with the input.

import assert from "node:assert/strict";
import { duration, figures, alone as once } from "./measure.js";

export const head = ["Work", "From", "To", "Ratio", "Peak memory", "Target"];

const WORK = [
  ["A verdict in C₄ⁿ, rank 10⁵ to 10⁶", "fours", 1e5, 1e6, "12"],
  ["Unsorted orders from three primes, rank 10⁴ to 10⁵", "fewPrimes", 1e4, 1e5, "12"],
  ["The same, rank 10⁵ to 10⁶", "fewPrimes", 1e5, 1e6, "12"],
  ["Bigint orders that divide 10²⁰, rank 10⁴ to 10⁵", "longOrders", 1e4, 1e5, "12"],
  ["1,000 to 10,000 distinct primes", "manyPrimes", 1e3, 1e4, ""],
  ["The orders 1, 2, …, n, from 10⁴ to 10⁵", "everyOrder", 1e4, 1e5, ""],
  ["Numbers of 1,000 to 10,000 digits", "hugeNumbers", 1e3, 1e4, ""],
  ["Tables of 10⁵ to 10⁶ columns", "longTable", 1e5, 1e6, ""],
  ["LaTeX text of 10⁵ to 10⁶ factors", "longText", 1e5, 1e6, ""],
  ["An automorphism's matrices, rank 100 to 1,000", "automorphism", 100, 1000, ""],
  ["The matrix method at exponent 10²⁰, rank 51 to 512", "matrixMethod", 51, 512, ""],
  ["Dense Smith form with transforms, 10×10 to 100×100", "transforms", 10, 100, ""],
];

/** The machine's speed drifts between processes, so a short case gets three. */
function alone(name, size) {
  const first = once(name, size);
  const others = first.ms < 50 ? [once(name, size), once(name, size)] : [];
  return [first, ...others].toSorted((a, b) => a.ms - b.ms)[0];
}

function row(work, before, after, target) {
  assert.deepEqual([before.outcome, after.outcome], ["answer", "answer"], work);
  return [
    work,
    duration(before.ms),
    duration(after.ms),
    figures(after.ms / before.ms),
    `${after.megabytes} MB`,
    target,
  ];
}

export function* rows() {
  const pass = alone("onePass", 1e6);
  yield row("One JavaScript pass, to a verdict in C₄ⁿ, at rank 10⁶", pass, alone("fours", 1e6), "10");
  yield row("The same with unsorted orders from three primes", pass, alone("fewPrimes", 1e6), "10");
  yield row("The same from a Float64Array", alone("onePassOfDoubles", 1e6), alone("doubles", 1e6), "10");
  for (const [work, name, from, to, target] of WORK)
    yield row(work, alone(name, from), alone(name, to), target);
}
