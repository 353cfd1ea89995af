// The ways in which this build may differ from the release. Each has a name, and a test on the
// input and on what the release and this build give.

import { isDeepStrictEqual } from "node:util";

/** All the text in a call or an address. */
function typed(input) {
  const texts = Array.isArray(input) ? input.slice(1) : [...new URLSearchParams(input).values()];
  return texts.filter((text) => typeof text === "string");
}

const has =
  (pattern) =>
  ({ input }) =>
    typed(input).some((text) => pattern.test(text));

/** Text that calls itself a matrix, and has one row or one column. */
function isNarrowMatrix(text) {
  const body = text.match(/[Mm]atrix[(}](.*)/s)?.[1];
  if (body === undefined) return false;
  const rows = body.split(/\]\s*,?\s*\[|\\\\/);
  return rows.length === 1 || rows.every((row) => !/\d[\s,&]+-?\d/.test(row));
}

export const NAMED = [
  ["A refusal became an answer", ({ before, after }) => "refusal" in before && "answer" in after],
  ["A refusal has another cause", ({ before, after }) => "refusal" in before && "refusal" in after],
  [
    "The same answer at the same step, in other words",
    ({ before, after }) => isDeepStrictEqual(before.answer, after.answer),
  ],
  ["A matrix with one row or column is a matrix", ({ input }) => typed(input).some(isNarrowMatrix)],
  ["A relation goes on past a line break before a sign", has(/\|.*\n\s*[+-]/s)],
  ["A first line with an open bracket is no title", has(/^[^\n)]*\([^\n)]*\n/)],
  ["Under titles, a column that counts the rows is no generator", has(/\n[01][,\t].*\n[12][,\t]/)],
  ["A number below the letter of a group is its index", has(/^[A-Z]\n\d+$/)],
  ["e1, e2, … are the generators of a sum", has(/<[^>]*\de\d/)],
  ["Dots with no comma after a sum are refused", has(/\de\d…$/)],
];
