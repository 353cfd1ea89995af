// What two builds are asked: calls of the library, and addresses of the page.

import { below, damaged, element, known, orders, pick, product, question, seed, several } from "./texts.js";

const GROUPS = ["Z6 x Z8 x Z8 x Z10", "Z4 x Z6", "Z12/<4>", "Z^2/<(2,4)>", "U(40)/U_8(40)", "<a,b | 4a, 6b>"];

function call({ g, x, y, h }) {
  const method = { method: pick(["auto", "erasing", "matrix"]) };
  return pick([
    ["describe", g],
    ["describe", g],
    ["quotient", g, h],
    ["quotient", g, h, method],
    ["quotientMap", g, h],
    ["elementOrder", g, x],
    ["areAutomorphic", g, x, y, method],
    ["automorphism", g, x, y],
    ["erasingSteps", g, x],
    ["orbitCount", g],
    ["orbits", g, { offset: below(3), limit: 3 }],
    ["automorphismCount", g],
    ["countElementsOfOrder", g, 1 + below(12)],
  ]);
}

/** Each call is a function's name and its arguments. `root` is the release's checkout. */
export function calls(root, count) {
  seed(1);
  const texts = known(root);
  const asGenerators = (text) => ["quotientMap", pick(GROUPS), text];
  const rows = () => several(1 + below(4), () => several(3, () => below(40) - 20));
  return [
    ...texts.map((text) => ["describe", text]),
    ...GROUPS.flatMap((group) => texts.map((text) => ["quotientMap", group, text])),
    ...several(count, () => call(question())),
    ...several(count / 50, () => ["smithForm", rows()]),
    ...several(count / 2, () => ["describe", damaged(pick([pick(texts), question().g]))]),
    ...several(count / 4, () => asGenerators(damaged(pick(texts)))),
    ...several(count / 4, () => {
      const { g, h } = question();
      return ["quotientMap", g, damaged(h)];
    }),
  ];
}

function address() {
  const moduli = orders();
  const plain = { g: product(moduli), x: element(moduli), y: element(moduli) };
  const { g, x, y, h } = pick([question(), { ...plain, h: plain.x }]);
  const place = { step: 1 + below(9), ...pick([{}, {}, {}, { all: 1 }, { answer: "hidden" }]) };
  const kind = pick(["erasing", "quotient", "verdict", "orbits"]);
  const reveal = pick([
    {},
    { reveal: 1 },
    { sheet: "key" },
    { move: "answer:Z2 x Z4" },
    { move: "fill:0;1;2;3" },
  ]);
  return pick([
    { g, x: pick(["", x, h]), method: pick(["erasing", "matrix", "cosets"]), ...place },
    { g, x, ...place },
    { view: "compare", g, x, y: pick([x, y]), method: pick(["erasing", "matrix", "moves"]), ...place },
    { view: "orbits", g, ...pick([{}, { x }, { order: 2 }, { orbit: 2 }, { row: 3 }]) },
    { view: "practice", kind, level: 1 + below(3), seed: below(100), problem: 1 + below(9), ...reveal },
    { view: "practice", kind, g, x, y, ...reveal },
  ]);
}

/** What stands after the `#`. */
export function addresses(count) {
  seed(2);
  const pair = ([key, value]) => `${key}=${encodeURIComponent(value)}`;
  return several(count, () => Object.entries(address()).map(pair).join("&"));
}
