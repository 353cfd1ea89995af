// Tests two of the page's tools: the Group view and the Maps view.
// `expectAnswer` checks the main answer at the top of the view, whose meaning depends on the input.

import { button, expect, expectAnswer, expectNoAnswer, exportedFile, field, link, test } from "./fixtures.js";

const section = (page, name) => page.getByRole("group", { name, exact: true });

for (const width of [1280, 375]) {
  test(`a user picks a group of order 72, then an element, then other views, at ${width} px`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await open("g=Z4xZ6");
    await link(page, "About this group").click();
    await field(page, "Group").fill("order 72");
    await expectAnswer(page, "6"); // The number of abelian groups of that order.
    expect(await exportedFile(page, "Groups as CSV")).toContain("Z6 x Z12");
    await button(page, "ℤ2 × ℤ36").click();
    await expectAnswer(page, "2,36"); // The invariant factors.
    await button(page, "ℤ6 × ℤ12").press("Enter");
    await expect(field(page, "Group")).toHaveValue("Z6 x Z12");
    expect(await exportedFile(page, "Picture as SVG")).toContain("stacks of boxes");

    await button(section(page, "Elements of each order"), "4").press("Space");
    await button(section(page, "Elements"), "(0, 3)").focus();
    for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expect(field(page, "Element x")).toHaveValue("(0, 9)");
    await expectAnswer(page, "4"); // The order of x.
    await page.getByText("Multiples of").click();
    await button(section(page, "Multiples of x"), "2x = (0, 6)").click();
    await expectAnswer(page, "2");

    await link(page, "48 subgroups").click();
    await expectAnswer(page, "48");
    await link(page, "Maps").click();
    await expect(field(page, "Group")).toHaveValue("Z6 x Z12");
    await expectAnswer(page, "2592"); // The number of endomorphisms.
  });

  test(`a map can be selected or typed, and its preimages found, at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 800 });
    await open("view=maps");
    await field(page, "Group").fill("Z18");
    await field(page, "Second group").fill("Z12");
    await expectAnswer(page, "6"); // The number of homomorphisms.
    await button(section(page, "The homomorphisms"), "6").press("Enter");
    await expect(field(page, "Map")).toHaveValue("1 -> 6");
    await expectAnswer(page, "9"); // The order of the kernel.
    await field(page, "Map").fill("x ↦ 3x");
    await expectAnswer(page, "false"); // This is not a homomorphism.
    await field(page, "Map").fill("f(5) = 4");
    await expectAnswer(page, "6");
    await field(page, "Preimages of").fill("8");
    await expect(page.getByText("The elements that map to")).toContainText("{1, 4, 7, 10, 13, 16}");
    expect(await exportedFile(page, "Picture as SVG")).toContain("cosets of the kernel");
    await button(page, "Onto").click();
    await expect(page.getByText("There are no such homomorphisms.")).toBeVisible();
    await link(page, "The image").click();
    await expect(field(page, "Group")).toHaveValue("Z12");
    await expectAnswer(page, "3"); // The order of the image.
  });
}

test("the Group and Maps views hide the answer until it is requested, when embedded and on a slide", async ({
  page,
  open,
}) => {
  for (const [question, answer] of [
    ["view=group&g=U(20)&x=3", "4"],
    ["view=group&g=order 200", "6"],
    ["view=maps&g=Z18&h=Z12&map=1 -> 8", "6"],
  ]) {
    for (const modeParams of ["embed=1&answer=hidden", "present=1"]) {
      await open(`${question}&${modeParams}`);
      await expectNoAnswer(page);
      await expect(page.locator("figure")).toHaveCount(0);
      await page.getByRole("button", { name: /answer/i }).click();
      await expectAnswer(page, answer);
    }
  }
});
