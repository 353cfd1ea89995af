// Checks that the focus, the scroll position and the user's input survive navigation, and tests the
// layout on phones.

import { button, expect, expectAnswer, field, link, test, waitForResults } from "./fixtures.js";

// Each view (a tool of the page) opens with an example group and element.
test("editing the group clears the example's element, but keeps an element that the user typed", async ({
  page,
  open,
}) => {
  for (const view of ["quotient", "compare", "orbits"]) {
    await open(`view=${view}`);
    await field(page, "Group").fill("Z4 x Z6 x Z9");
    await expect(field(page, "Element x")).toHaveValue("");
    await waitForResults(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await field(page, "Element x").fill("(1, 1, 1)");
  await field(page, "Group").fill("Z4");
  await expect(page.getByRole("alert")).toContainText("3 coordinates");
});

test("Shift+Enter starts a new line in the element field", async ({ page, open }) => {
  await open("g=ZxZ");
  await field(page, "Element x").pressSequentially("2 4");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("6 8");
  // The answer is ℤ₂ × ℤ₄, given by its invariant factors.
  await expectAnswer(page, "2,4");
});

test("a click anywhere on a row selects it, and controls keep the focus when the table updates", async ({
  page,
  open,
}) => {
  await open("view=orbits&g=Z6xZ72");
  const rows = page.getByRole("group", { name: "The orbits" }).getByRole("row");
  await button(page, "Next page").press("Enter");
  await expect(page.getByText("Rows 17 to 24 of 24")).toBeVisible();
  await expect(button(page, "Next page")).toBeFocused();
  await rows.nth(2).getByRole("cell").last().click();
  await expect(page.getByRole("heading", { name: "Orbit R" })).toBeVisible();
  await rows.nth(3).getByRole("button").press("Enter");
  await expect(page.getByRole("heading", { name: "Orbit S" })).toBeVisible();
  await expect(rows.nth(3).getByRole("button")).toBeFocused();
  await page.locator(".node").first().click();
  await expect(page.getByText("Rows 1 to 16 of 24")).toBeVisible();
  await field(page, "Only order").pressSequentially("12", { delay: 150 });
  await expect(page.getByText("whose elements have order 12 (")).toBeVisible();
  await expect(field(page, "Only order")).toBeFocused();
});

test("Back, Forward and a reload return to the same scroll position", async ({ page, open }) => {
  const scrollPosition = () => page.evaluate(() => Math.round(scrollY));
  await open("view=orbits&g=Z6xZ72&x=(1,1)");
  await button(page, "Find the quotient by column erasing").scrollIntoViewIfNeeded();
  const before = await scrollPosition();
  expect(before).toBeGreaterThan(500);
  await button(page, "Find the quotient by column erasing").click();
  await expectAnswer(page, "6");
  await page.evaluate(() => scrollTo(0, 30));
  await page.goBack();
  await expect.poll(scrollPosition).toBe(before);
  await page.goForward();
  await expect.poll(scrollPosition).toBe(30);
  await page.goBack();
  await expect.poll(scrollPosition).toBe(before);
  await page.reload();
  await expect.poll(scrollPosition).toBe(before);
});

test("the theme is remembered, and changing it or opening a dialog loses no input or results", async ({
  page,
  open,
}) => {
  await open("view=practice");
  // In this practice problem, f and e are the two rows of a table of exponents.
  await field(page, "f of the 1st factor").fill("1");
  await button(page, "Share or embed").click();
  await button(page, "Close").click();
  await expect(button(page, "Share or embed")).toBeFocused();
  await button(page, "Dark").click();
  await expect(page.locator(".abelia")).toHaveCSS("background-color", "rgb(21, 23, 31)");
  await expect(field(page, "f of the 1st factor")).toHaveValue("1");
  await open("view=speed");
  await expect(button(page, "Dark")).toHaveAttribute("aria-pressed", "true");
  // The benchmark times several algorithms, and plots a dot for each measurement.
  await button(page, "Run the benchmark").click();
  await expect(page.locator(".dot").nth(3)).toBeVisible();
  await button(page, "Stop").click();
  const timingsHtml = await page.locator(".results").innerHTML();
  await button(page, "Light").click();
  await expect(page.locator(".abelia")).toHaveCSS("background-color", "rgb(250, 248, 244)");
  expect(await page.locator(".results").innerHTML()).toBe(timingsHtml);
  await open("theme=dark");
  await expect(page.locator(".abelia")).toHaveCSS("background-color", "rgb(21, 23, 31)");
});

test("the web worker that does the computing restarts after Cancel, even offline", async ({
  page,
  open,
  context,
}) => {
  await open();
  await page.waitForLoadState("networkidle");
  await context.setOffline(true);
  await context.route("**", (route) => route.abort());
  // A large matrix with arbitrary entries, which takes long enough to be cancelled.
  const entry = (i, j) => ((i * 7919 + j * j * 104729 + i * i * j * 31) % 1009) - 500;
  const rows = Array.from({ length: 250 }, (_, i) => Array.from({ length: 250 }, (_, j) => entry(i, j)));
  await field(page, "Group").fill(rows.map((row) => row.join(" ")).join("\n"));
  await button(page, "Cancel").click();
  await field(page, "Element x").fill("");
  // The main thread refuses a group of this size, so an answer shows that a worker is running.
  await field(page, "Group").fill("Z2^500");
  await expect(page.locator(".headline")).toContainText("(ℤ2)500");
});

test("a repeated Enter or a double click submits a practice step once, and switching views keeps it", async ({
  page,
  open,
}) => {
  await open("view=practice&g=Z4xZ8xZ8&x=(2,1,2)");
  const cells = { "f of the 1st": 1, "f of the 2nd": 0, "f of the 3rd": 1 };
  Object.assign(cells, { "e of the 1st": 2, "e of the 2nd": 3, "e of the 3rd": 3 });
  await button(page, "Check").click();
  await expect(page.getByRole("alert")).toContainText("does not count");
  for (const [name, value] of Object.entries(cells)) await field(page, `${name} factor`).fill(String(value));
  await page.keyboard.press("Enter");
  await expect(page.getByText("Which column should be used next?")).toBeFocused();
  await page.keyboard.press("Enter");
  await button(page, "2nd factor").dblclick({ delay: 60 });
  await page.keyboard.press("Enter");
  await field(page, "Amount to add").fill("3");
  await button(page, "Check").dblclick({ delay: 60 });
  await link(page, "Quotient").click();
  await expectAnswer(page, "2,8,8");
  await link(page, "Practice").click();
  await expect(button(page, "Erase e = 3")).toBeVisible();
  await expect(page.locator(".always-printed tbody td:last-child")).toHaveText(["Right", "Right", "Right"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 667 } });

  test("the table scrolls to keep the current column visible", async ({ page, open }) => {
    await open("g=Z8^8&x=(1,2,2,2,4,4,4,4)&step=4");
    for (let step = 4; step < 13; step++) {
      await expect(page.getByText(`Step ${step} of`)).toBeVisible();
      await button(page, "Next step").scrollIntoViewIfNeeded();
      const { x, width } = await page.locator(".scroll th.active").boundingBox();
      expect([x >= 0, x + width <= 375]).toEqual([true, true]);
      if (step === 12) break;
      await button(page, "Next step").click();
    }
  });

  test("each step of the Compare view fits on the display with its buttons", async ({ page, open }) => {
    await open("view=compare");
    for (let step = 1; step <= 8; step++) {
      await expect(page.getByText(`Step ${step} of`)).toBeVisible();
      const nextButton = await button(page, "Next step").boundingBox();
      const panels = await page.locator(".panels").boundingBox();
      expect(nextButton.y).toBeLessThan(panels.y);
      expect(panels.y + panels.height - nextButton.y).toBeLessThan(560);
      await page.keyboard.press("ArrowRight");
    }
  });

  test("no label is smaller than 11 px, and no field uses autocorrect", async ({ page, open }) => {
    const smallLabels = () => {
      const isLabel = (element) =>
        element.checkVisibility() && [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE);
      const svgScale = (element) => element.getScreenCTM?.().a ?? 1;
      const size = (element) => Number.parseFloat(getComputedStyle(element).fontSize) * svgScale(element);
      const small = [...document.querySelectorAll(".abelia *")].filter(
        (element) => isLabel(element) && size(element) < 10.99,
      );
      return small.map((element) => `${element.textContent} at ${size(element)}`);
    };
    const states = [
      "step=4",
      "g=Z8^8&x=(1,…,1)&step=5",
      "method=matrix&step=2",
      "view=compare&step=4",
      "step=4&embed=1",
    ];
    states.push(
      "view=orbits",
      "view=orbits&g=Z6xZ72",
      "view=orbits&g=Z36&x=1",
      "view=practice",
      "view=speed",
    );
    for (const state of states) {
      await open(state);
      for (const summary of await page.locator("summary:visible").all()) await summary.click();
      expect.soft(await page.evaluate(smallLabels), state).toEqual([]);
      const autocorrectingFields =
        ":is(textarea, input:not([type=range], [type=file])):not([autocorrect=off][autocapitalize=off])";
      await expect(page.locator(autocorrectingFields)).toHaveCount(0);
    }
    await open("view=practice");
    await expect(field(page, "f of the 1st factor")).toHaveAttribute("inputmode", "numeric");
    await open("view=practice&g=ZxZ4&x=(2,1)");
    await expect(field(page, "e of the 1st factor")).not.toHaveAttribute("inputmode");
  });
});
