// Bad values get a clear error, and the library works afterwards.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import init, * as abelia from "../../dist/lib/abelia.js";

assert.throws(() => abelia.describe("Z2"), /init/);
await init();

function refuses(call, expected) {
  assert.throws(call, (error) => error instanceof Error && error.message.length > 10);
  assert.throws(call, expected);
  assert.equal(abelia.areAutomorphic([4], [1], [3]), true);
}

/** The code of the error for each of some texts, where the wasm has so many pages of 64 kB. */
function codesUnderCap(pages, texts) {
  const script = `
    import init, { describe } from ${JSON.stringify(new URL("../../dist/lib/abelia.js", import.meta.url))};
    await init();
    for (const text of ${texts}) {
      try { describe(text); } catch (error) { console.log(error.code); }
    }`;
  const caps = [`--wasm-max-mem-pages=${pages}`, "--max-old-space-size=256"];
  return execFileSync(process.execPath, [...caps, "--input-type=module", "-e", script], { encoding: "utf8" });
}

test("a value that is no integer is refused wherever it stands", () => {
  for (const bad of [
    Number.NaN,
    1.5,
    2 ** 53,
    -(2 ** 60),
    1 / 0,
    null,
    undefined,
    true,
    "",
    "1.0",
    " 1",
    "0x10",
    "1_0",
    {},
    Symbol("bad"),
  ]) {
    refuses(() => abelia.describe([2, bad]), { code: "syntax", argument: "group" });
    refuses(() => abelia.quotient([2, 4], [1, bad]), { code: "syntax", argument: "generators" });
    refuses(() => abelia.areAutomorphic([2, 4], [1, 1], [1, bad]), { code: "syntax", argument: "y" });
    refuses(() => abelia.smithForm([[1, bad]]), { code: "syntax", argument: "matrix" });
    refuses(() => abelia.countElementsOfOrder([2], bad), { code: "syntax", argument: "order" });
  }
  for (const bad of [Number.NaN, 0.5, 2 ** 53])
    refuses(() => abelia.areAutomorphic([4], Float64Array.of(bad), [1]), { code: "syntax", argument: "x" });
  for (const bad of [null, undefined, 4, {}, () => {}])
    refuses(() => abelia.describe(bad), { code: "syntax", argument: "group" });
  refuses(() => abelia.quotient([4], null), { code: "syntax" });
  refuses(() => abelia.areAutomorphic(Int32Array.of(-4), Int32Array.of(1), Int32Array.of(1)), {
    code: "syntax",
    argument: "group",
  });
});

test("a wrong shape is refused", () => {
  refuses(() => abelia.areAutomorphic([2, 4], [1], [1, 1]), { code: "mismatch", argument: "x" });
  refuses(() => abelia.quotient([2, 4], [[1, 1], [1]]), { code: "mismatch" });
  refuses(() => abelia.smithForm([[1, 2], [3]]), { code: "syntax" });
  refuses(() => abelia.smithForm([1, 2]), { code: "syntax" });
  refuses(() => abelia.quotient([2], [1], { method: "fast" }), { code: "syntax", argument: "options" });
  refuses(() => abelia.orbits([2], { offset: -1 }), { code: "syntax" });
});

test("a question that does not apply is unsupported", () => {
  for (const name of ["orbitCount", "orbits", "automorphismCount"])
    refuses(() => abelia[name]("Z x Z2"), { code: "unsupported" });
  refuses(() => abelia.orbitCount("<a, b | 2a = 4b>"), { code: "unsupported" });
});

test("a panic is a fault, and a lack of memory is a limit", () => {
  // No input panics, so the wrapper is made to pass a method that the engine does not have.
  const outOfRange = () => {
    const { indexOf } = Array.prototype;
    Array.prototype.indexOf = () => 7;
    try {
      abelia.quotient("Z4", "2");
    } finally {
      Array.prototype.indexOf = indexOf;
    }
  };
  refuses(outOfRange, { code: "fault", message: /main\.rs.*fault in Abelia/ });
  assert.equal(codesUnderCap(200, `["Z4^1000000/<(1,…,1)>"]`), "limit\n");
});

test("a place in text is in UTF-16 units", () => {
  refuses(() => abelia.describe("𝐙₆ × banana"), { code: "syntax", argument: "group", start: 6, end: 12 });
  refuses(() => abelia.describe("Z2 x Z/3^2"), {
    code: "ambiguous",
    start: 5,
    end: 10,
    readings: ["(Z/3)^2", "Z/(3^2)"],
  });
  refuses(() => abelia.elementOrder("U(20) x Z2", "(5, 1)"), {
    code: "mismatch",
    argument: "x",
    start: 1,
    end: 2,
  });
});

test("huge input and huge results meet a limit", () => {
  refuses(() => abelia.describe({ length: 2 ** 40 }), { code: "limit" });
  refuses(() => abelia.describe([10n ** 30000n]), { code: "limit" });
  refuses(() => abelia.smithForm(Array(5000).fill(Array(5000).fill(1))), { code: "limit" });
  refuses(() => abelia.orbits("Z(10^10000)", { limit: 10n ** 9n }), { code: "limit" });
  refuses(() => abelia.orbitCount("(2^89-1)*(2^107-1)"), { code: "limit" });
});

test("hostile text is refused under a cap on memory", () => {
  const long = `"lorem ipsum ".repeat(2e6), "(".repeat(2e7), "7".repeat(4e7), "x".repeat(6e7)`;
  assert.equal(codesUnderCap(4096, `["Z7^4000000000", "3^3^3^3", ${long}]`), "limit\n".repeat(6));
});
