// How soon, and in how much memory, hostile text is refused.

import { alone, duration } from "./measure.js";

export const head = ["Text", "Outcome", "Time", "Peak memory"];

const TEXTS = {
  hugePower: "`Z7^4000000000`",
  tower: "`3^3^3^3`",
  megabytesOfWords: "24 MB of words",
  megabytesOfNumbers: "A list of 12 million numbers",
  megabytesOfBrackets: "20 MB of opening brackets",
  megabytesOfDigits: "A number of 40 million digits",
  megabytesOfPowers: "A million numbers of 19,000 digits, as powers",
};

export function* rows() {
  for (const [name, text] of Object.entries(TEXTS)) {
    const { outcome, ms, megabytes } = alone(name);
    yield [text, outcome, duration(ms), `${megabytes} MB`];
  }
}
