// Clocks, seeded inputs and number formats for the benchmark.

import { execFileSync } from "node:child_process";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function batch(call) {
  const start = performance.now();
  let count = 0;
  for (let size = 1; performance.now() - start < 100; size *= 2) {
    for (let index = 0; index < size; index++) call();
    count += size;
  }
  return (performance.now() - start) / count;
}

/**
 * Milliseconds for each call: the best of some batches, since other work on the machine only ever adds.
 * The calls take turns, since the machine's speed drifts.
 */
export function times(...calls) {
  const turn = () => calls.map(batch);
  const turns = Array.from({ length: Math.max(...turn()) > 500 ? 3 : 15 }, turn);
  return calls.map((_, index) => Math.min(...turns.map((own) => own[index])));
}

export const time = (call) => times(call)[0];

export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** Unsorted orders that divide 10^20, and two elements. */
export function dividingTenToTheTwenty(rank) {
  const below = seeded(rank);
  const smooth = () => 2n ** BigInt(below(21)) * 5n ** BigInt(below(21));
  const orders = Array.from({ length: rank }, smooth);
  const element = () => orders.map((order) => (smooth() * BigInt(below(2 ** 30))) % order);
  return [orders, element(), element()];
}

export function dense(side) {
  const below = seeded(side);
  return Array.from({ length: side }, () => Array.from({ length: side }, () => below(201) - 100));
}

/** Runs `cases.js` in a process of its own, so that the peak memory is the case's. */
export function alone(...words) {
  const script = new URL("cases.js", import.meta.url).pathname;
  return JSON.parse(execFileSync(process.execPath, [script, ...words.map(String)], { encoding: "utf8" }));
}

export const figures = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");

export function duration(ms) {
  if (ms < 1) return `${figures(ms * 1000)} µs`;
  return ms < 1000 ? `${figures(ms)} ms` : `${figures(ms / 1000)} s`;
}
