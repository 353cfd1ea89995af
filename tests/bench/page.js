// The page's first load, and the time from a keystroke to the answer.

import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "../../www/tools/server.js";
import { duration, median } from "./measure.js";

export const head = ["The page", "Measured", "Target"];

/** What the browser alone takes. */
const BARE = `<textarea aria-label="Element x" oninput="answer.textContent = this.value">(2, 4)</textarea><p id="answer" data-answer>2`;

/** In the page: milliseconds from each key going down until its answer is laid out. */
function watch() {
  window.delays = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const answer = document.querySelector("[data-answer]");
    if (pressed === undefined || !answer) return;
    answer.getBoundingClientRect();
    window.delays.push(performance.now() - pressed);
    pressed = undefined;
  }).observe(document.body, { subtree: true, attributeFilter: ["data-answer"], childList: true });
}

async function keystrokes(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await page.locator("[data-answer]").waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.evaluate(watch);
  await page.getByLabel("Element x").press("End");
  await page.keyboard.press("ArrowLeft");
  for (let count = 1; count <= 30; count++) {
    await page.keyboard.press(count % 2 ? String(count % 10) : "Backspace");
    // A typist's pause. Asking the page any sooner would take its time from the answer.
    await setTimeout(250);
    await page.waitForFunction((wanted) => window.delays.length >= wanted, count, { polling: 100 });
  }
  const delays = await page.evaluate(() => window.delays);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  return `median ${duration(median(delays))}, slowest ${duration(Math.max(...delays))}`;
}

export async function* rows() {
  const [site, browser] = await Promise.all([
    serve({ pages: { "/bare.html": BARE } }),
    chromium.launch({ executablePath: process.env.CHROMIUM }),
  ]);
  const page = await browser.newPage();
  const urls = new Set();
  page.context().on("request", (request) => urls.add(request.url()));
  await page.goto(site.url);
  await page.locator("[data-answer]").waitFor();
  const sizes = await Promise.all(
    [...urls].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  yield ["First load, gzipped", `${Math.round(sizes.reduce((a, b) => a + b) / 1000)} kB`, "500 kB"];
  for (const view of ["quotient", "compare", "orbits"]) {
    yield [
      `Keystroke to answer in ${view}, processor slowed four times`,
      await keystrokes(page, `${site.url}#view=${view}`),
      "50 ms",
    ];
  }
  yield [
    "The same on a page that only copies the field to an answer",
    await keystrokes(page, `${site.url}bare.html`),
    "",
  ];
  await browser.close();
  site.close();
}
