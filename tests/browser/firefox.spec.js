// A smoke test in Firefox. It uses Puppeteer, because Playwright cannot drive the system's Firefox.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { DIST } from "../../www/tools/server.js";
import { expect, test } from "./fixtures.js";

test("in Firefox a user can type, take a step and switch views, online and offline", async ({ site }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    for (const url of [site, pathToFileURL(join(DIST, "abelia.html")).href]) {
      const page = await browser.newPage();
      const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
      await page.goto(url);
      // The page opens on an example whose quotient has these invariant factors.
      await page.waitForSelector('[data-answer="2,8,8"]');
      await page.$eval("#field-x", (field) => field.select());
      await page.type("#field-x", "(1, 0, 0, 0)");
      await page.waitForSelector('[data-answer="4,8,8"]');
      await page.click('[aria-label="Next step"]');
      await expect.poll(() => textOf(".sentence")).toContain("Find the exponent of 2 in each coefficient");
      await page.click("nav a[href*=orbits]");
      await page.waitForSelector('[data-answer="8"]');
      expect(await textOf(".selected")).toContain("(1, 0, 0, 0)");
    }
  } finally {
    await browser.close();
  }
});
