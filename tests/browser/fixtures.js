// What the browser tests share. The release is served from a sub-folder, on the loopback address.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../www/tools/server.js";

export { expect };

export const test = base.extend({
  /** Starts a server, which is closed after the test, and gives its address. */
  host: async ({ context }, use) => {
    const [servers, trouble] = [[], []];
    context.on("weberror", (error) => trouble.push(error.error().message));
    context.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && trouble.push(request.url()),
    );
    await use(async (options) => {
      servers.push(await serve({ prefix: "/course/abelia/", ...options }));
      return servers.at(-1).url;
    });
    for (const server of servers) server.close();
    expect(trouble).toEqual([]);
  },
  site: async ({ host }, use) => use(await host()),
  /** Opens an address, and waits for the engine's reply. */
  open: async ({ page, site }, use) =>
    use(async (address = "") => {
      await page.goto("about:blank");
      await page.goto(`${site}index.html#${address}`);
      await settled(page);
    }),
  /** An empty folder outside the checkout. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "abelia-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

export const settled = (scope) => scope.locator(".results[aria-busy=false]").waitFor({ state: "attached" });
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const expectAnswer = (scope, answer) =>
  expect(scope.locator("[data-answer]")).toHaveAttribute("data-answer", answer);
export const expectNoAnswer = (scope) => expect(scope.locator("[data-answer]")).toHaveCount(0);

/** The text behind an export button that opens a dialog. */
export async function exported(page, name) {
  await button(page, name).click();
  const text = await page.getByRole("dialog").getByRole("textbox").inputValue();
  await button(page, "Close").click();
  return text;
}

/** The file that a button saves. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

export const CORS = { headers: () => ({ "access-control-allow-origin": "*" }) };

/** The address of a course page on another origin. */
export async function coursePage(host, body) {
  const pages = { "/course.html": `<!doctype html><meta charset="utf-8">${body}` };
  return new URL("/course.html", await host({ prefix: "/none/", pages })).href;
}

export const course = async (page, host, body) => page.goto(await coursePage(host, body));
