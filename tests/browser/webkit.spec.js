// A smoke test in WebKit. It uses WebDriver under Xvfb, because Playwright cannot drive the
// system's WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Builder, By, Key, until } from "selenium-webdriver";
import { test as base, CORS, expect, serveCoursePage } from "./fixtures.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from this pattern.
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

test("typing, stepping, a practice problem, sharing and embeds work in WebKit", async ({ webkit, host }) => {
  const waitFor = (locator) => webkit.wait(until.elementLocated(locator), 30_000);
  const waitForCss = (selector) => waitFor(By.css(selector));
  const waitForText = (tag, text) => waitFor(By.xpath(`//${tag}[contains(., "${text}")]`));
  const waitForLabel = (name) => waitForCss(`[aria-label="${name}"]`);
  const retype = async (field, text) => {
    await webkit.executeScript("arguments[0].focus(); arguments[0].select()", field);
    await field.sendKeys(text);
  };
  // The `host` fixture starts a server for the site.
  const siteUrl = await host(CORS);

  await webkit.get(siteUrl);
  // `data-answer` holds the answer's invariant factors. The page opens with an example.
  await waitForCss('[data-answer="2,8,8"]');
  await retype(await waitForCss("#field-g"), "Z4 x Z8");
  await waitForCss('[data-answer="4,8"]');
  await (await waitForCss("#field-x")).sendKeys("1, 2");
  await waitForCss('[data-answer="8"]');
  await (await waitForLabel("Next step")).click();
  await waitForText("p", "Find the exponent of 2 in each coefficient");

  await (await waitForText("button", "Share or embed")).click();
  const embedSnippets = [];
  for (const name of ["Iframe code", "Element code"])
    embedSnippets.push(await (await waitForLabel(name)).getProperty("value"));
  await (await waitForText("button", "Close")).click();

  await (await waitForText("button", "Teach")).click();
  await (await waitForText("button", "Set as homework")).click();
  // The problem's table asks for the exponent of 2 in each coordinate (f) and in each order (e).
  for (const [name, value] of [
    ["f of the 1st", "0"],
    ["f of the 2nd", "1"],
    ["e of the 1st", "2"],
    ["e of the 2nd", `3${Key.ENTER}`],
  ])
    await (await waitForLabel(`${name} factor`)).sendKeys(value);
  await waitForText("p", "The table is right");

  // Paste both snippets into a lecturer's page on another origin.
  await webkit.get(await serveCoursePage(host, embedSnippets.join("\n")));
  await webkit.switchTo().frame(0);
  await waitForCss('[data-answer="8"]');
  await (await waitForLabel("Next step")).click();
  await waitForText("span", "Step 3 of 8");
  await webkit.switchTo().defaultContent();
  const shadowQueryScript = (selector) =>
    `return document.querySelector("abelia-playground").shadowRoot?.querySelector('${selector}')`;
  const waitInShadowRoot = (selector) =>
    webkit.wait(() => webkit.executeScript(shadowQueryScript(selector)), 30_000);
  await waitInShadowRoot('[data-answer="8"]');
  await retype(await waitInShadowRoot("#field-x"), "2, 2");
  await waitInShadowRoot('[data-answer="2,4"]');
});
