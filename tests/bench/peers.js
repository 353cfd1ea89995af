// Abelia beside PARI/GP and GAP, on the same inputs.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import init, { areAutomorphic, orbits, quotient, smithForm } from "../../dist/lib/abelia.js";
import { dense, dividingTenToTheTwenty, duration, figures, time } from "./measure.js";

export const head = ["Work", "Abelia", "Peer", "Times as fast", "Target"];

/** PARI's answer, and its milliseconds for one call: the best of five batches. */
function pari(setup, call) {
  const batch = `my(start = getwalltime(), count = 0, size = 1); while (getwalltime() - start < 200, for (i = 1, size, answer = ${call}); count += size; size *= 2); (getwalltime() - start) * 1. / count`;
  const input = `${setup};\nbatch() = ${batch};\ntimes = vecsort(vector(5, k, batch())); printf("%.6f\\n", times[1]); print(if (type(answer) == "t_VEC" && #answer == 3, vector(#answer[3], i, answer[3][i, i]), answer));\n`;
  const [ms, answer] = execFileSync("gp", ["-q", "-f", "-s", "1G"], { input, encoding: "utf8" })
    .trim()
    .split("\n");
  return { name: "PARI", ms: Number(ms), answer: answer.replaceAll(/[[\] ]/g, "") };
}

function row(work, call, peer, target) {
  assert.equal(String(call()), peer.answer, work);
  const ms = time(call);
  return [work, duration(ms), `${peer.name} ${duration(peer.ms)}`, figures(peer.ms / ms), target];
}

function verdict(work, [orders, x, y], target) {
  const of = (element) => `matsnf(mathnfmodid(${element}, m), 4)`;
  const peer = pari(`m = [${orders}]~; x = Mat([${x}]~); y = Mat([${y}]~)`, `${of("x")} == ${of("y")}`);
  return row(work, () => Number(areAutomorphic(orders, x, y)), peer, target);
}

function gapOrbits(orders) {
  const input = `start := NanosecondsSinceEpoch();; G := AbelianGroup([${orders}]);;
    sizes := SortedList(List(OrbitsDomain(AutomorphismGroup(G), Elements(G)), Length));;
    Print(QuoInt(NanosecondsSinceEpoch() - start, 10^6), "@", sizes);`;
  const [ms, sizes] = execFileSync("gap", ["-q", "-b", "-o", "4g"], { input, encoding: "utf8" }).split("@");
  return { name: "GAP", ms: Number(ms.match(/\d+$/)), answer: sizes.replaceAll(/[[\]\s]/g, "") };
}

export async function* rows() {
  await init();
  const fours = (rank) => [4, 1, 3].map((value) => Array(rank).fill(value));
  yield verdict("A verdict in C₄⁸", fours(8), "1");
  yield verdict("A verdict in C₄⁵¹²", fours(512), "1,000");
  yield verdict(
    "A verdict at rank 64, unsorted orders that divide 10²⁰",
    dividingTenToTheTwenty(64),
    "2,000",
  );

  const tower = [2, 4, 8, 16, 32];
  const sizes = () =>
    orbits(tower)
      .map(({ size }) => Number(size))
      .sort((a, b) => a - b);
  yield row("The orbits of C₂⊕C₄⊕C₈⊕C₁₆⊕C₃₂", sizes, gapOrbits(tower), "20,000");

  const matrix = dense(100);
  const setup = `A = [${matrix.join(";")}]`;
  const free = Array(100).fill(0);
  yield row(
    "Smith form, dense 100×100",
    () => quotient(free, matrix).invariantFactors.toReversed(),
    pari(setup, "matsnf(A, 4)"),
    "1/3",
  );
  yield row(
    "The same with transforms",
    () => smithForm(matrix).diagonal.toReversed(),
    pari(setup, "matsnf(A, 1)"),
    "1/3",
  );
}
