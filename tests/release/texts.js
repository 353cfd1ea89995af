// Seeded text for groups and elements: well-formed in mixed spellings, or slightly damaged.

import { readFileSync } from "node:fs";

let state = 1;

export function seed(number) {
  state = number;
}

export function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}

export const pick = (choices) => choices[below(choices.length)];
export const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const subscript = (n) => [...String(n)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("");

export const orders = () => several(1 + below(4), () => pick([0, 1, 2, 2, 3, 4, 4, 6, 8, 9, 12, 16, 18, 20]));

function cyclic(n) {
  if (n === 0) return pick(["Z", "ℤ", "\\mathbb{Z}", "ZZ", "C_\\infty"]);
  return pick([
    `Z${n}`,
    `Z_${n}`,
    `c${n}`,
    `C_{${n}}`,
    `ℤ${subscript(n)}`,
    `\\mathbb{Z}_{${n}}`,
    `Z/${n}`,
    `Z/${n}Z`,
    `(ℤ/${n}ℤ)`,
    `Z/<${n}>`,
    `Z(${n})`,
    `CyclicGroup(${n})`,
    `\\frac{\\Bbb Z}{${n}\\Bbb Z}`,
  ]);
}

const sign = () => pick([" x ", "x", " × ", " ⊕ ", " + ", " \\times ", " \\oplus ", " * ", " cross "]);

export function product(moduli) {
  const list = moduli.join(pick([", ", ",", " ", "\t", "\n", "; "]));
  if (below(5) === 0) return pick([list, `[${list}]`, `AbelianGroup([${moduli}])`]);
  return moduli.map(cyclic).join(sign());
}

const entries = (moduli) => moduli.map(() => below(24) - 4);
const tuple = (moduli) => `(${entries(moduli).join(pick([",", ", "]))})`;
const angled = (inside) => pick([`<${inside}>`, `⟨${inside}⟩`, `\\langle ${inside} \\rangle`]);

export function element(moduli) {
  const residues = entries(moduli).map((entry, place) => `[${entry}]_${moduli[place]}`);
  return pick([
    tuple(moduli),
    tuple(moduli),
    entries(moduli).join(pick([" ", ", "])),
    `[${entries(moduli)}]`,
    `(${residues.join(", ")})`,
    `${tuple(moduli)} ${pick(["+", "-"])} ${pick(["", "2", "3*"])}${tuple(moduli)}`,
    moduli.map((_, place) => `${1 + below(5)}e${place + 1}`).join(pick([" + ", " - "])),
    `(${below(5)}, ...)`,
    "0",
  ]);
}

export function subgroup(moduli) {
  const tuples = several(1 + below(3), () => tuple(moduli));
  return pick([
    angled(tuples.join(", ")),
    angled(tuples.join(", ")),
    angled(element(moduli)),
    `span{${tuples}}`,
    `(${tuples.map((own) => `${own}Z`).join(" + ")})`,
    `(${tuples.map(angled).join(" + ")})`,
    `${1 + below(6)}G`,
    `(${moduli.map((n) => pick([angled(below(6)), "{0}", `${1 + below(4)}Z${n || ""}`])).join(sign())})`,
  ]);
}

export function quotient(moduli) {
  const [g, h] = [product(moduli), subgroup(moduli)];
  return pick([`(${g})/${h}`, `${g} / ${h}`, `G = ${g}, H = ${h}`, `G/H, where G = ${g} and H = ${h}`]);
}

export function presentation(rank) {
  const letters = pick([[..."abcd"], [..."xyzw"], ["x_1", "x_2", "x_3", "x_4"]]).slice(0, rank);
  const relation = () => letters.map((letter) => `${below(7)}${letter}`).join(pick([" + ", " - ", "+"]));
  const relations = several(below(4), () => relation() + pick(["", " = 0", ` = ${relation()}`]));
  const words = letters.map((letter) => `${letter}^${1 + below(8)}`);
  return below(4) > 0 ? angled(`${letters} | ${relations.join(", ")}`) : `abelian <${letters} | ${words}>`;
}

export function matrix(width) {
  const rows = several(1 + below(4), () => entries(Array(width).fill(0)));
  const joined = (within, between) => rows.map((row) => row.join(within)).join(between);
  return pick([
    `[[${joined(",", "],[")}]]`,
    `Matrix([[${joined(", ", "], [")}]])`,
    `[${joined(" ", "; ")}]`,
    joined(pick(["\t", ",", " "]), pick(["\n", "\r\n"])),
    `Relations\n${joined(",", "\n")}`,
    `\\begin{pmatrix} ${joined(" & ", " \\\\ ")} \\end{pmatrix}`,
  ]);
}

/** A group of any kind, with texts for one of its elements and for some generators. */
export function question() {
  const moduli = orders();
  const n = pick([8, 15, 20, 21, 32, 40, 63]);
  const unit = () => String(pick([1, 11, 13, 17, 19, 23, -1]));
  const own = { x: element(moduli), y: element(moduli), h: pick([element, subgroup])(moduli) };
  return pick([
    () => ({ ...own, g: product(moduli) }),
    () => ({ ...own, g: product(moduli) }),
    () => ({ ...own, g: quotient(moduli) }),
    () => ({ ...own, g: `${quotient(moduli)} x ${cyclic(pick([2, 3]))}` }),
    () => ({ ...own, g: presentation(moduli.length) }),
    () => ({ ...own, g: matrix(moduli.length) }),
    () => ({ g: pick([`U(${n})`, `(Z/${n}Z)*`, `U_${n}/<${unit()}>`]), x: unit(), y: unit(), h: unit() }),
  ])();
}

/** Every spelling in a release's manual and in its table of typed text. */
export function known(root) {
  const manual = readFileSync(`${root}/docs/notation.md`, "utf8").split("`");
  const table = readFileSync(`${root}/tests/answers/typed.jsonl`, "utf8").trim().split("\n");
  const typed = (text) => text.replaceAll("\\|", "|").replaceAll("⏎", "\n").replaceAll("⇥", "\t");
  return [
    ...manual.filter((_, place) => place % 2 === 1).map(typed),
    ...table.map((line) => JSON.parse(line).typed),
  ];
}

const SLIPS = [..."ZCUGHeax01238()[]{}<>,;|=+-*/^_. \t\n×⊕…"];

/** The text with one character put in, taken out or replaced. */
export function damaged(text) {
  const characters = [...text];
  const [taken, put] = pick([
    [0, pick(SLIPS)],
    [1, ""],
    [1, pick(SLIPS)],
  ]);
  characters.splice(below(characters.length + 1), taken, put);
  return characters.join("");
}
