// Asks a release and this build the same questions, and fails on a difference that has no name.

import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { chromium } from "@playwright/test";
import { DIST, serve } from "../../www/tools/server.js";
import { addresses, calls } from "./cases.js";
import { NAMED } from "./differences.js";
import { library, playground } from "./outcomes.js";

const [root, record] = process.argv.slice(2);
const scale = Number(process.env.SCALE ?? 1);
const builds = [`${root}/dist`, DIST];
const [tally, sample] = [new Map(), []];

/** One case in `stride` goes into the sample, if both builds give it the same answer. */
async function compare(inputs, askers, stride) {
  for (const [index, input] of inputs.entries()) {
    const [before, after] = await Promise.all(askers.map((ask) => ask(input)));
    const named = () => NAMED.find(([, fits]) => fits({ input, before, after }))?.[0];
    const name = isDeepStrictEqual(before, after) ? "The same" : (named() ?? "UNNAMED");
    tally.set(name, (tally.get(name) ?? 0) + 1);
    if (name === "UNNAMED") console.log(JSON.stringify({ input, before, after }));
    if (!isDeepStrictEqual(before.answer, after.answer) || "refusal" in before || index % stride !== 0)
      continue;
    const line = JSON.stringify({ input, answer: before.answer });
    if (line.length < 600) sample.push(line);
  }
}

await compare(calls(root, 20_000 * scale), await Promise.all(builds.map(library)), 25);

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const sites = await Promise.all(builds.map((dist) => serve({ root: dist })));
await compare(addresses(600 * scale), await Promise.all(sites.map(({ url }) => playground(browser, url))), 2);
await browser.close();
for (const site of sites) site.close();

for (const [name, count] of tally) console.log(`${String(count).padStart(7)}  ${name}`);
if (record) writeFileSync(record, `${sample.join("\n")}\n`);
process.exitCode = tally.has("UNNAMED") ? 1 : 0;
