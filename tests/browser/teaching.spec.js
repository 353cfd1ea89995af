// Tests homework, practice problems and slide shows, from start to finish. Homework is a problem made
// from the lecturer's own input. Other practice problems are generated from a seed.
//
// `expectAnswer` takes a group as its invariant factors, so "2,2" is ℤ₂ × ℤ₂.

import { button, choose, expect, expectAnswer, expectNoAnswer, field, link, test } from "./fixtures.js";

test("a student can solve a homework problem after correcting a mistake", async ({ page, open }) => {
  await open("g=Z4xZ8&x=(1,2)");
  await choose(page, "Teach", "Set as homework");
  await expect(page.getByText("by column erasing")).toBeVisible();
  await expectNoAnswer(page);
  // Column erasing finds G/⟨x⟩ from a table with a column for each cyclic factor. Here f is the
  // exponent of 2 in x's coordinate, and e is the exponent of 2 in the factor's order.
  const cells = {
    "f of the 1st factor": "0",
    "f of the 2nd factor": "2",
    "e of the 1st factor": "2",
    "e of the 2nd factor": "3",
  };
  for (const [name, value] of Object.entries(cells)) await field(page, name).fill(value);
  await button(page, "Check").click();
  await expect(page.getByRole("alert")).toContainText("f is an exponent. How many times does 2 divide 2?");
  await field(page, "f of the 2nd factor").fill("1");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Which column should be used next?")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(button(page, "1st factor")).toBeFocused();
  await page.keyboard.press("Enter");
  await field(page, "Amount to add").fill("2");
  await page.keyboard.press("Enter");
  await button(page, "Erase e = 2").click();
  await page.reload();
  await button(page, "Erase f = 3").click();
  await field(page, "Your answer").fill("ℤ/8ℤ × C1");
  await button(page, "Check").click();
  await expect(page.getByText("✓ Solved")).toBeVisible();
  await page.emulateMedia({ media: "print" });
  expect(
    await page
      .getByRole("cell", { name: "Wrong", includeHidden: true })
      .evaluate((cell) => cell.checkVisibility()),
  ).toBe(true);
  await page.emulateMedia({ media: "screen" });
  await button(page, "Reveal the solution").click();
  await expectAnswer(page, "8");
});

test("the same seed gives the same problems on screen and on a printed sheet with an answer key", async ({
  page,
  open,
}) => {
  await open("view=practice");
  await button(page, "Automorphic elements").click();
  await button(page, "Level 2").click();
  await field(page, "Seed").pressSequentially("algebra");
  await button(page, "Next problem").click();
  await expect(page.getByRole("heading", { name: "Problem 2" })).toBeVisible();
  const statement = await page.locator(".formula").textContent();
  await open("view=practice&kind=verdict&level=2&seed=algebra&problem=2");
  await expect(page.locator(".formula")).toHaveText(statement);
  await button(page, "Problem sheet").click();
  await expect(page.getByText(`2. ${statement}`)).toBeVisible();
  await expect(page.locator(".formula")).toHaveCount(0);
  await button(page, "Answer key").click();
  await expect(page.locator(".formula")).toHaveCount(6);
});

test("Page Down and Page Up move through the slides of a presentation", async ({ page, open }) => {
  await open("g=Z8&x=6");
  for (const nextGroup of ["U(32)", "Z2"]) {
    await choose(page, "Teach", "Present slides");
    await button(page, "Add the example on screen").click();
    await button(page, "Close").click();
    await field(page, "Group").fill(nextGroup);
    await field(page, "Element x").fill("17");
  }
  await choose(page, "Teach", "Present slides");
  await button(page, "Start presenting").click();
  await expect(page.getByText("Example 1 of 2")).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  for (let step = 1; step < 6; step++) {
    await expect(page.getByText(`Step ${step} of 6`)).toBeVisible();
    await expectNoAnswer(page);
    await page.keyboard.press("PageDown");
  }
  await expectAnswer(page, "2");
  await page.keyboard.press("PageDown");
  await expect(field(page, "Group")).toHaveValue("U(32)");
  await field(page, "Element x").fill("9");
  await expectNoAnswer(page);
  await button(page, "Show the answer").click();
  await expectAnswer(page, "2,2");
  await page.keyboard.press("PageUp");
  await expect(field(page, "Group")).toHaveValue("Z8");
  await page.keyboard.press("Escape");
  await expect(link(page, "Compare")).toBeVisible();
});

test("typing a seed loses no character while the web worker is slow", async ({ page, open }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      setTimeout(() => post.apply(this, message), 600);
    };
  });
  await open("view=practice");
  await field(page, "Seed").pressSequentially("algebra", { delay: 150 });
  await expect(field(page, "Seed")).toHaveValue("algebra");
  await expect(page).toHaveURL(/seed=algebra/);
});
