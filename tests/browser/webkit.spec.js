// Playwright drives only its own build of WebKit. The system's is driven by WebDriver, under Xvfb.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Builder, By, Key, until } from "selenium-webdriver";
import { test as base, CORS, coursePage, expect } from "./fixtures.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use) => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const server = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], {
      detached: true,
      stdio: "ignore",
    });
    try {
      await expect
        .poll(() =>
          fetch(`${url}/status`).then(
            (reply) => reply.ok,
            () => false,
          ),
        )
        .toBe(true);
      const driver = await new Builder()
        .usingServer(url)
        .withCapabilities({ browserName: "MiniBrowser" })
        .build();
      await use(driver);
      await driver.quit();
    } finally {
      process.kill(-server.pid);
    }
  },
});

test.skip(process.platform !== "linux", "WebKitGTK runs on Linux.");

test("WebKit types, steps, practises, shares and embeds", async ({ webkit, host }) => {
  const find = (locator) => webkit.wait(until.elementLocated(locator), 30_000);
  const css = (selector) => find(By.css(selector));
  const withText = (tag, text) => find(By.xpath(`//${tag}[contains(., "${text}")]`));
  const named = (name) => css(`[aria-label="${name}"]`);
  const retype = async (field, text) => {
    await webkit.executeScript("arguments[0].focus(); arguments[0].select()", field);
    await field.sendKeys(text);
  };
  const site = await host(CORS);

  await webkit.get(site);
  await css('[data-answer="2,8,8"]');
  await retype(await css("#field-g"), "Z4 x Z8");
  await css('[data-answer="4,8"]');
  await (await css("#field-x")).sendKeys("1, 2");
  await css('[data-answer="8"]');
  await (await named("Next step")).click();
  await withText("p", "Count how often 2 divides");

  await (await withText("button", "Share or embed")).click();
  const code = [];
  for (const name of ["Iframe code", "Element code"])
    code.push(await (await named(name)).getProperty("value"));
  await (await withText("button", "Close")).click();

  await (await withText("a", "Set as homework")).click();
  for (const [name, value] of [
    ["f of the 1st", "0"],
    ["f of the 2nd", "1"],
    ["e of the 1st", "2"],
    ["e of the 2nd", `3${Key.ENTER}`],
  ])
    await (await named(`${name} factor`)).sendKeys(value);
  await withText("p", "The table is right");

  await webkit.get(await coursePage(host, code.join("\n")));
  await webkit.switchTo().frame(0);
  await css('[data-answer="8"]');
  await (await named("Next step")).click();
  await withText("span", "Step 3 of 8");
  await webkit.switchTo().defaultContent();
  const inElement = (selector) =>
    `return document.querySelector("abelia-playground").shadowRoot?.querySelector('${selector}')`;
  const fromElement = (selector) => webkit.wait(() => webkit.executeScript(inElement(selector)), 30_000);
  await fromElement('[data-answer="8"]');
  await retype(await fromElement("#field-x"), "2, 2");
  await fromElement('[data-answer="2,4"]');
});
