// Where the paper's two algorithms cross at exponent 10^20, factoring included.

import assert from "node:assert/strict";
import init, { areAutomorphic } from "../../dist/lib/abelia.js";
import { dividingTenToTheTwenty, duration, times } from "./measure.js";

export const head = [
  "Rank",
  "Divisors of 10²⁰: matrix",
  "erasing",
  "Two primes near 10¹⁰: matrix",
  "erasing",
];

export async function* rows() {
  await init();
  for (const rank of [2, 32, 128, 256, 400]) {
    const smooth = dividingTenToTheTwenty(rank);
    const hard = [Array(rank).fill(9_999_999_967n * 10_000_000_019n), ...smooth.slice(1)];
    const timed = (input) => {
      const calls = ["matrix", "erasing"].map((method) => () => areAutomorphic(...input, { method }));
      for (const call of calls) assert.equal(call(), areAutomorphic(...input));
      return times(...calls).map(duration);
    };
    yield [rank, ...timed(smooth), ...timed(hard)];
  }
}
