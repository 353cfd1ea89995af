// What a build gives for a call or an address, as plain data.

import { pathToFileURL } from "node:url";

const digits = (_, value) =>
  typeof value === "bigint" || value === Number.POSITIVE_INFINITY ? String(value) : value;

/** A function from a call to `{ answer }` or `{ refusal }`, for the library in a `dist` folder. */
export async function library(dist) {
  const abelia = await import(pathToFileURL(`${dist}/lib/abelia.js`));
  await abelia.default();
  return ([name, ...given]) => {
    try {
      const answer = abelia[name](...given);
      // A doubt stands beside an answer, and is no part of it.
      delete answer?.doubts;
      return { answer: JSON.parse(JSON.stringify(answer, digits)) };
    } catch (error) {
      return { refusal: error.code };
    }
  };
}

/** In the page: its answer for programs, its place in the working, and all that it says. */
function observe() {
  const text = (selector) =>
    [...document.querySelectorAll(selector)].map((node) => node.textContent).join("\n");
  const said = text(".results");
  if (document.querySelector("[role=alert]:not(.results *)")) return { refusal: "alert" };
  const data = document.querySelector("[data-answer]")?.dataset.answer ?? null;
  return { answer: { data, step: said.match(/Step \d+ of \d+/)?.[0] ?? null }, said };
}

/** The same for an address, in a browser's page. */
export async function playground(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  const open = async (address, awaited) => {
    await page.evaluate((hash) => location.replace(`#${hash}`), address);
    await page.locator(awaited).first().waitFor({ state: "attached" });
  };
  return async (address) => {
    // Another view comes between, so that nothing is left of the last address.
    await open("view=speed", ".speed .results[aria-busy=false]");
    await open(address, ".abelia:not(.speed) .results[aria-busy=false]");
    return page.evaluate(observe);
  };
}
