// Tests editing, saving and sharing a lecturer's list of slides.

import { button, choose, downloadedText, expect, field, test } from "./fixtures.js";
import { SHEET_URL_STATE } from "./sheets.js";

const slides = (page) => page.locator(".slides li");

async function createList(page, open, groups) {
  await open("g=Z2");
  for (const group of groups) {
    await field(page, "Group").fill(group);
    await choose(page, "Teach", "Present slides");
    await button(page, "Add the example on screen").click();
    await button(page, "Close").click();
  }
  await choose(page, "Teach", "Present slides");
  await field(page, "Title of the list").fill("Week 1");
}

async function openFile(page, text) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page.getByRole("dialog"), "Open a file").click(),
  ]);
  await chooser.setFiles({ name: "slides.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
}

test("a list is still saved on the next visit, and Back does not undo edits to it", async ({
  page,
  open,
}) => {
  await createList(page, open, ["Z4", "Z6", "Z8"]);
  for (const _ of [1, 2, 3]) await page.goBack();
  await expect(slides(page)).toHaveCount(3);
  await open();
  await choose(page, "Teach", "Present slides");
  await expect(page.locator(".saved-lists li")).toHaveText([/Week 1 \(3 examples\)/]);
  await button(page, "Open").click();
  await expect(slides(page)).toHaveText([/Z4/, /Z6/, /Z8/]);
});

test("a double click removes one slide, and every removal can be undone", async ({ page, open }) => {
  await createList(page, open, ["Z4", "Z6", "Z8"]);
  await button(page, "Remove").first().dblclick();
  await expect(slides(page)).toHaveText([/Z6/, /Z8/]);
  await button(page, "Remove").last().click();
  await button(page, "Remove").click();
  for (const _ of [1, 2, 3]) await button(page, "Undo").click();
  await expect(slides(page)).toHaveText([/Z4/, /Z6/, /Z8/]);
  await button(page, "Delete").click();
  await expect(page.getByText("No lists are saved")).toBeVisible();
  await button(page, "Restore").click();
  await expect(page.locator(".saved-lists li")).toHaveText([/Week 1 \(3 examples\)/]);
});

test("a list can be saved to a file and reopened, and starting a new list keeps the old one", async ({
  page,
  open,
}) => {
  await createList(page, open, ["Z4", "ℤ6"]);
  const file = await downloadedText(page, "Save to a file");
  await button(page, "Start a new list").click();
  await button(page, "Add the example on screen").click();
  await expect(page.locator(".saved-lists li")).toHaveText([/Untitled list \(1 example\)/, /Week 1/]);
  await page.evaluate(() => localStorage.clear());
  await openFile(page, "2 4\n0 6");
  await expect(page.getByRole("alert")).toContainText("This file has no slides");
  await openFile(page, `\ufeff${file.replaceAll("\n", "\r\n")}`);
  await expect(slides(page)).toHaveText([/Z4/, /ℤ6/]);
  await expect(field(page, "Title of the list")).toHaveValue("Week 1");
});

test("a warning appears when the browser cannot store the list", async ({ page, open }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await createList(page, open, ["Z4"]);
  await expect(page.getByRole("alert")).toContainText("has not stored your latest changes");
});

test("a shared problem sheet does not offer its answer key or its handout", async ({ page, open }) => {
  await open(`${SHEET_URL_STATE}&sheet=key`);
  await button(page, "Share or embed").click();
  await expect(page.getByText("cannot be kept secret")).toBeVisible();
  const sharedUrl = await field(page, "Link").inputValue();
  await open(sharedUrl.split("#")[1]);
  await expect(page.locator(".numbered-item")).toHaveCount(4);
  await expect(page.getByText("Its order is")).toHaveCount(0);
  for (const name of ["Answer key", "Handout", "Teach"]) await expect(button(page, name)).toHaveCount(0);
  await button(page, "Share or embed").click();
  await expect(page.getByRole("checkbox")).toHaveCount(0);
});
