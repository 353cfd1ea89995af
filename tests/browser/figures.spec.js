// Tests the interactive figures: their drag handles, animation and fonts.
//
// The page computes the quotient of a group G by an element x. `expectAnswer` takes the quotient's
// invariant factors, such as "2,16" for Z2 x Z16.
//
// The main figure draws a cyclic factor of order p^e as a stack (or column) of e boxes. The stacks
// are named a, b and so on. A horizontal line across a stack shows the power of p in x's coordinate.

import { button, expect, expectAnswer, field, test, waitForResults } from "./fixtures.js";

const slider = (page, name) => page.getByRole("slider", { name, exact: true });

async function handleCentre(page, name) {
  await slider(page, name).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider(page, name).locator("rect").last().boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Returns the height of one box in pixels. Stack b must be two boxes taller than stack a. */
async function boxHeight(page) {
  const [low, high] = await Promise.all([handleCentre(page, "Top of a"), handleCentre(page, "Top of b")]);
  return (low.y - high.y) / 2;
}

async function drag(page, name, dx, dy) {
  const { x, y } = await handleCentre(page, name);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 12 });
  await page.mouse.up();
}

test("dragging a stack's top edits G, dragging its line edits x, and each drag is one history entry", async ({
  page,
  open,
}) => {
  await open("g=C2xC8&x=(1,2)");
  const boxPixels = await boxHeight(page);
  await drag(page, "Top of a", 0, -3 * boxPixels);
  await expect(field(page, "Group")).toHaveValue("C16 x C8");
  await expectAnswer(page, "8");
  await drag(page, "Line of a", 5, -2 * boxPixels);
  await expect(field(page, "Element x")).toHaveValue("(4, 2)");
  await expectAnswer(page, "2,16");
  expect(decodeURIComponent(page.url())).toContain("g=C16 x C8&x=(4, 2)");
  await page.goBack();
  await page.goBack();
  await expect(field(page, "Group")).toHaveValue("C2xC8");
});

test("a handle moves with the keyboard, and columns can be added and removed", async ({ page, open }) => {
  await open("g=Z_p x Z_{p^3}&x=(1,p)");
  await slider(page, "Top of b").press("ArrowUp");
  await expect(slider(page, "Top of b")).toHaveAttribute("aria-valuenow", "4");
  await page.keyboard.press("ArrowRight");
  await expect(field(page, "Group")).toHaveValue("Z_p x Z_{p^5}");
  await expect(page.getByText("Step 1 of")).toBeVisible();
  await waitForResults(page);
  await slider(page, "Line of a").press("End");
  await expectAnswer(page, "p,p");
  await button(page, "Add a column").press("Enter");
  await expect(field(page, "Element x")).toHaveValue("(0, p, p)");
  await expectAnswer(page, "p,p,p^2");
  await button(page, "Remove the column of a").click();
  await expect(field(page, "Group")).toHaveValue("Z_{p^5} x Z_{p^2}");
  await button(page, "p = 3").click();
  await expectAnswer(page, "3,9");
});

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test("a touch drag moves a line without scrolling the page", async ({ page, open, context }) => {
    await open("g=Z2xZ8&x=(1,1)");
    const boxPixels = await boxHeight(page);
    const { x, y } = await handleCentre(page, "Line of b");
    const initialScrollY = await page.evaluate("scrollY");
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (let step = 1; step <= 8; step++) await touch("touchMove", { x, y: y - (step * boxPixels) / 4 });
    await touch("touchEnd");
    await expect(field(page, "Element x")).toHaveValue("(1, 4)");
    expect(await page.evaluate("scrollY")).toBe(initialScrollY);
  });
});

test("clicking an element takes the quotient by it, and a generator of a subgroup of Z^2 can be dragged", async ({
  page,
  open,
}) => {
  await open("g=Z4xZ6&x=(2,2)&method=cosets");
  await button(page, "(2, 3), coset A").click();
  await expectAnswer(page, "12");
  await expect(button(page, "(2, 3), coset 0")).toBeFocused();
  await open("g=Z^2/<(2,1),(-1,2)>&method=cosets");
  const [first, second] = [await handleCentre(page, "Generator 1"), await handleCentre(page, "Generator 2")];
  const gridSpacing = (first.x - second.x) / 3;
  await drag(page, "Generator 1", gridSpacing, gridSpacing);
  await expect(field(page, "Group")).toHaveValue("Z^2 / <(3, 0), (-1, 2)>");
  await expectAnswer(page, "6");
  await slider(page, "Generator 2").press("ArrowUp");
  await expectAnswer(page, "9");
});

test("the boxes are animated between steps, unless reduced motion is preferred", async ({ page, open }) => {
  for (const [reducedMotion, shouldAnimate] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await open("step=2");
    await page.evaluate(() =>
      addEventListener("transitionrun", (event) => (window.moved ||= event.propertyName === "transform")),
    );
    await button(page, "Next step").click();
    await expect(page.getByText("Step 3 of")).toBeVisible();
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    expect(await page.evaluate("window.moved ?? false")).toBe(shouldAnimate);
  }
});

test("the boxes are not animated while a field has the focus", async ({ page, open }) => {
  await open("view=compare&step=2");
  await page.getByLabel("Element x").focus();
  await expect(page.locator(".figure .movable").first()).toHaveCSS("transition-duration", "0s");
  await button(page, "Next step").focus();
  await expect(page.locator(".figure .movable").first()).toHaveCSS("transition-duration", "0.6s");
});

test("the step buttons are above the step, and do not move between steps", async ({ page, open }) => {
  for (const width of [1280, 375]) {
    await page.setViewportSize({ width, height: 1400 });
    for (const query of [
      "g=Z12xZ18&x=(2,3)",
      "g=Z12xZ18&x=(2,3)&answer=hidden",
      "view=compare&answer=hidden",
    ]) {
      await open(query);
      const initialBox = await button(page, "Next step").boundingBox();
      expect(initialBox.y).toBeLessThan((await page.locator(".step").boundingBox()).y);
      const count = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
      for (let step = 2; step <= count; step++) {
        await button(page, "Next step").click();
        await expect(page.getByText(`Step ${step} of`)).toBeVisible();
        expect(await button(page, "Next step").boundingBox(), `${query}, step ${step}`).toEqual(initialBox);
      }
    }
  }
});

test("every symbol in a formula uses the bundled font", async ({ page, open, context }) => {
  const session = await context.newCDPSession(page);
  for (const query of [
    "g=Z2+Z8+Z&x=(1,2,4)&step=99",
    "method=matrix&step=2",
    "view=compare&g=Z8&x=1&y=3",
    "g=Z4&x=2&method=cosets",
  ]) {
    await open(query);
    await session.send("DOM.enable");
    await session.send("CSS.enable");
    const { root } = await session.send("DOM.getDocument");
    const { nodeIds } = await session.send("DOM.querySelectorAll", {
      nodeId: root.nodeId,
      selector: ".main .math",
    });
    expect(nodeIds.length).toBeGreaterThan(10);
    for (const nodeId of nodeIds) {
      const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
      expect(
        fonts.filter((font) => !font.isCustomFont),
        query,
      ).toEqual([]);
    }
  }
});

test("the axes of the plane stay still on the screen during a drag", async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 1100 });
  await open("g=Z^2/<(2,1),(-1,2)>&method=cosets");
  const axes = page.locator("svg:has(.tile) > .edge");
  const positions = () =>
    axes.evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().toJSON()));
  const [before, handle] = [
    await positions(),
    await page.getByRole("slider", { name: "Generator 1" }).boundingBox(),
  ];
  await page.mouse.move(handle.x + handle.width / 2, handle.y + handle.height / 2);
  await page.mouse.down();
  const seen = new Set();
  // The drag passes through the origin, where the quotient is infinite, and ends outside the picture.
  for (const [dx, dy] of [
    [100, -40],
    [-72, 36],
    [-180, 140],
    [900, -400],
  ]) {
    const previous = await field(page, "Group").inputValue();
    await page.mouse.move(handle.x + handle.width / 2 + dx, handle.y + handle.height / 2 + dy);
    await expect(field(page, "Group")).not.toHaveValue(previous);
    await waitForResults(page);
    seen.add(await page.locator("[data-answer]").getAttribute("data-answer"));
    for (const [index, after] of (await positions()).entries())
      for (const side of ["left", "right", "top", "bottom"])
        expect(Math.abs(after[side] - before[index][side])).toBeLessThan(1);
  }
  expect(seen).toContain("0");
});

test("the cosets collapse onto the elements of the quotient, at once if motion is reduced", async ({
  page,
  open,
}) => {
  await open("g=Z12&x=4&method=cosets");
  const members = page.locator(".member");
  const distinctPositions = () =>
    members.evaluateAll(
      (all) => new Set(all.map((member) => JSON.stringify(member.firstChild.getBoundingClientRect()))).size,
    );
  expect(await distinctPositions()).toBe(12);
  await expect(members.first()).toHaveCSS("transition-duration", "1.2s");
  await button(page, "Collapse the cosets").click();
  await expect.poll(distinctPositions).toBe(4);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(members.first()).toHaveCSS("transition-duration", "0s");
  await button(page, "Expand the cosets").click();
  await expect.poll(distinctPositions).toBe(12);
});

test("a large lattice can be zoomed, panned and used with the keyboard", async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 1200 });
  await open("view=subgroups&g=Z2xZ4xZ8");
  const lattice = page.getByRole("group", { name: "The lattice of subgroups" });
  await expect(lattice.getByRole("button")).toHaveCount(81);
  const fitted = await lattice.boundingBox();
  for (let count = 0; count < 2; count++) await button(page, "Zoom in").click();
  const zoomed = await lattice.boundingBox();
  expect(zoomed.width / fitted.width).toBeCloseTo(2.25, 1);
  const [x, y] = [fitted.x + fitted.width / 2, fitted.y + fitted.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 60, { steps: 6 });
  await page.mouse.up();
  expect((await lattice.boundingBox()).x - zoomed.x).toBeCloseTo(120, -1);
  // The drag began on a node, but did not select it.
  await expectAnswer(page, "81");
  await lattice.locator('[tabindex="0"]').press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(lattice.getByRole("button", { pressed: true })).toBeFocused();
  expect((await lattice.boundingBox()).width).toBe(zoomed.width);
  await button(page, "Fit").click();
  expect((await lattice.boundingBox()).width).toBe(fitted.width);
});

test("on a phone, every figure fits the screen", async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  for (const state of [
    "g=Z2^8&x=(1,...,1)&step=4",
    "g=Z^2/<(9,7),(4,-14)>&method=cosets",
    "view=subgroups&g=Z2xZ4xZ8",
    "view=maps&g=Z18&h=Z12&map=1->8",
    "view=group",
  ]) {
    await open(state);
    const figures = await page.locator("svg.figure").all();
    expect(figures.length, state).toBeGreaterThan(0);
    for (const figure of figures) {
      const { x, width } = await figure.boundingBox();
      expect(x >= 0 && x + width <= 375, state).toBe(true);
    }
  }
});
