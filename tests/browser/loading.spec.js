// Tests which files load at the start, which load on first use, and what happens if loading fails.
// The page starts with app_bg.wasm. A second wasm file, more_bg.wasm, is loaded for some views
// (tools), such as Practice. The fixture `host` starts a web server, and `site` is the site's URL.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { DIST } from "../../www/tools/server.js";
import { button, expect, expectAnswer, field, link, test } from "./fixtures.js";

const readBuiltFile = (name) => readFileSync(join(DIST, name));
const expectPracticeProblem = (scope) => expect(scope.getByText("Fill in the exponent of")).toBeVisible();

/** Returns a built file with its trailing build ID changed, as if it came from another build. */
function withOtherBuildId(name) {
  const bytes = readBuiltFile(name);
  return Buffer.concat([bytes.subarray(0, -1), Buffer.from("x")]);
}

test("the first load is at most 550 kB gzipped, and the second wasm loads once, on first use", async ({
  page,
  host,
}) => {
  const served = [];
  // The server calls `headers` with the path of each request, so the test uses it as a log.
  const headers = (path) => void served.push(path.split("/").at(-1));
  await page.goto(await host({ headers }));
  // The page opens with an example, whose answer has the invariant factors 2, 8 and 8.
  await expectAnswer(page, "2,8,8");
  const sizes = [...new Set(served)].map((name) => gzipSync(readBuiltFile(name)).length);
  expect(served).toContain("app_bg.wasm");
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(550_000);
  expect(served).not.toContain("more_bg.wasm");
  for (let round = 0; round < 2; round++) {
    await link(page, "Practice").click();
    await expectPracticeProblem(page);
    await link(page, "Quotient").click();
    await expectAnswer(page, "2,8,8");
  }
  expect(served.filter((name) => name === "more_bg.wasm")).toHaveLength(1);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a quotient by several elements switches to the second wasm, with no error on the way", async ({
  page,
  open,
}) => {
  await open();
  await page.evaluate(() => {
    window.sawError = false;
    const check = () =>
      Object.assign(window, { sawError: window.sawError || !!document.querySelector("[role=alert]") });
    new MutationObserver(check).observe(document.body, { childList: true, subtree: true });
  });
  await field(page, "Element x").fill("(0, 1, 0, 0), (0, 0, 1, 0)");
  await expectAnswer(page, "2,8");
  await expect(page.locator("table.matrix")).toBeVisible();
  expect(await page.evaluate("sawError")).toBe(false);
});

test("a presentation is answered even if the code for its steps cannot be loaded", async ({ page, open }) => {
  await open();
  await page.route(/more/, (route) => route.abort());
  await field(page, "Element x").fill("");
  await field(page, "Group").fill("<a, b | 2a, 6b>");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expectAnswer(page, "2,6");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.locator("table.matrix")).toBeVisible();
});

test("the second wasm loads from a file: URL, in a sandboxed frame and without a worker", async ({
  page,
  host,
  site,
}) => {
  const policy = { "content-security-policy": "worker-src 'none'" };
  const files = ["abelia.html", "index.html"].map((name) => pathToFileURL(join(DIST, name)));
  for (const url of [...files, await host({ headers: () => policy })]) {
    await page.goto(`${url}#view=practice`);
    await expectPracticeProblem(page);
  }
  await page.goto("about:blank");
  const frame = `<iframe sandbox="allow-scripts" src="${site}#view=practice"></iframe>`;
  await page.goto(new URL("/", await host({ pages: { "/index.html": frame } })).href);
  await expectPracticeProblem(page.frameLocator("iframe"));
});

test("a view that fails to load shows an error and can be retried, while other views still work", async ({
  page,
  open,
}) => {
  await open("g=Z4xZ8&x=(1,2)");
  await page.route(/more/, (route) => route.abort());
  await link(page, "Practice").click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await link(page, "Quotient").click();
  await field(page, "Group").fill("Z4^2");
  await expectAnswer(page, "4");
  await link(page, "Practice").click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expectPracticeProblem(page);
});

test("a file from another build is fetched again, and an error appears if it is still stale", async ({
  page,
  host,
  site,
}) => {
  await page.route(/app_bg/, (route) => route.fulfill({ body: withOtherBuildId("app_bg.wasm") }), {
    times: 1,
  });
  await page.goto(site);
  await expectAnswer(page, "2,8,8");
  for (const name of ["app_bg.wasm", "more_bg.wasm"]) {
    await page.goto(
      `${await host({ pages: { [`/course/abelia/${name}`]: withOtherBuildId(name) } })}#view=practice`,
    );
    await expect(page.getByRole("alert")).toContainText("from different versions");
  }
});
