// Fixtures and helpers for the browser tests. The built site is served from a subfolder, on the
// loopback address. A `scope` is a page, a frame or a locator to search in.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../www/tools/server.js";

export { expect };

export const test = base.extend({
  /**
   * `host(options)` starts a web server for this test and returns its URL. A test that uses it also
   * fails on an uncaught error in a page, or on a request that leaves this machine.
   */
  host: async ({ context }, use) => {
    const [servers, problems] = [[], []];
    context.on("weberror", (error) => problems.push(error.error().message));
    context.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && problems.push(request.url()),
    );
    await use(async (options) => {
      servers.push(await serve({ prefix: "/course/abelia/", ...options }));
      return servers.at(-1).url;
    });
    for (const server of servers) server.close();
    expect(problems).toEqual([]);
  },
  /** The URL of the site, served with the default options. */
  site: async ({ host }, use) => use(await host()),
  /** `open(urlState)` loads `index.html#<urlState>` and waits for the results. */
  open: async ({ page, site }, use) =>
    use(async (urlState = "") => {
      await page.goto("about:blank");
      await page.goto(`${site}index.html#${urlState}`);
      await waitForResults(page);
    }),
  /** An empty folder outside the checkout. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "abelia-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

export const waitForResults = (scope) =>
  scope.locator(".results[aria-busy=false]").waitFor({ state: "attached" });
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
/** Checks the machine-readable answer. For a group it lists the invariant factors, as in "2,4". */
export const expectAnswer = (scope, answer) =>
  expect(scope.locator("[data-answer]")).toHaveAttribute("data-answer", answer);
export const expectNoAnswer = (scope) => expect(scope.locator("[data-answer]")).toHaveCount(0);

/** Opens the menu "Export" or "Teach", and clicks an item. */
export async function choose(scope, menu, item) {
  await button(scope, menu).click();
  await button(scope, item).click();
}

/** Chooses an export, and returns the text in the dialog that it opens. */
export async function exportedText(page, name) {
  await choose(page, "Export", name);
  const text = await page.getByRole("dialog").getByRole("textbox").inputValue();
  await button(page, "Close").click();
  return text;
}

/** Clicks a download button, and returns the contents of the file. */
export async function downloadedText(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

/** Options for `host` that let pages from other origins load the site's files. */
export const CORS = { headers: () => ({ "access-control-allow-origin": "*" }) };

/** Serves `body` as a course page that could embed the site, on another origin. Returns its URL. */
export async function serveCoursePage(host, body) {
  const pages = { "/course.html": `<!doctype html><meta charset="utf-8">${body}` };
  // This server must not offer the site's files too, so they go under a path that nothing uses.
  return new URL("/course.html", await host({ prefix: "/none/", pages })).href;
}

export const openCoursePage = async (page, host, body) => page.goto(await serveCoursePage(host, body));

/** Chooses an export that is a download, and returns the contents of the file. */
export async function exportedFile(page, name) {
  await button(page, "Export").click();
  return downloadedText(page, name);
}
