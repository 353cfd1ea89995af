// Tests the page's Orbits tool, which lists the orbits of a group's elements under its automorphisms.
// Orbits are named A, B, C…, or by numbers if there are many. The default group is Z2 x Z8, and the
// default element is in its orbit B. The tool's answer, which `expectAnswer` checks, is the number of orbits.

import { button, expect, expectAnswer, exportedFile, field, link, test } from "./fixtures.js";

const sections = (page) => ({
  table: page.getByRole("group", { name: "The orbits", exact: true }),
  lattice: page.getByRole("group", { name: "The lattice of orbits" }),
  grid: page.getByRole("group", { name: "Every element, with its orbit" }),
});

/** Expects the orbit `name`, which has `size` elements, to be selected in all three sections. */
async function expectSelected(page, name, size) {
  const { table, lattice, grid } = sections(page);
  await expect(table.getByRole("button", { pressed: true })).toHaveText(name);
  await expect(lattice.getByRole("button", { pressed: true })).toContainText(name);
  await expect(grid.getByRole("button", { pressed: true })).toHaveText(Array(size).fill(name));
}

for (const width of [1280, 375]) {
  test(`the table, the lattice and the grid share one selection at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 800 });
    await open("view=orbits");
    const { table, lattice, grid } = sections(page);
    await expectAnswer(page, "6");
    await expect(lattice.locator(".edge")).toHaveCount(6);
    await expectSelected(page, "B", 2);
    await button(table, "Orbit A").click();
    await expectSelected(page, "A", 8);
    await lattice.getByRole("button", { name: /^Orbit D/ }).click();
    await expectSelected(page, "D", 2);
    await button(grid, "(1, 4), orbit C").click();
    await page.reload();
    await expectSelected(page, "C", 2);

    await lattice.getByRole("button", { name: /^Orbit F/ }).press("Enter");
    await expectSelected(page, "F", 1);
    await button(grid, "(0, 0), orbit F").focus();
    for (const key of ["ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expectSelected(page, "B", 2);
    await button(table, "Orbit E").press("Space");
    await expectSelected(page, "E", 1);
    await field(page, "Element x").fill("(1, 7)");
    await expectSelected(page, "A", 8);
  });
}

test("an orbit shows its elements and its stabiliser, and links to the Quotient view and back", async ({
  page,
  open,
}) => {
  await open("view=orbits");
  await expect(page.getByText("Elements: (1, 2), (1, 6)")).toBeVisible();
  await page.getByText("Stabiliser and Sylow subgroups").click();
  await expect(
    page.getByText(
      "automorphisms, 16, divided by the size of the orbit, 2. So each element of this orbit has a stabiliser of order 8.",
    ),
  ).toBeVisible();
  // The final 2 is a superscript on the page.
  await expect(page.getByRole("cell", { name: "p(p − 1)2" })).toBeVisible();
  await page.getByText("Finding the orbits from reduced forms").click();
  await expect(page.getByText("8 reduced forms, 6 orbits")).toBeVisible();
  await button(page, "Find the quotient by column erasing").click();
  // The Quotient view answers that G/⟨x⟩ is Z4.
  await expectAnswer(page, "4");
  await link(page, "Show its orbit").click();
  await expectSelected(page, "B", 2);
  await field(page, "Group").fill("Z2 x Z4 x Z8");
  await expectAnswer(page, "8");
});

test("a long table of orbits supports paging, jumping, filtering and CSV export", async ({ page, open }) => {
  await open("view=orbits&g=C(10^20)xC(10^10)");
  const { table, lattice } = sections(page);
  await expectAnswer(page, "14641");
  await button(page, "Next page").first().click();
  await expect(table.getByRole("button").first()).toHaveText("17");
  await field(page, "Go to orbit").fill("14000");
  await expect(table.getByRole("button", { pressed: true })).toHaveText("14000");
  await expect(lattice.getByRole("button", { pressed: true })).toContainText("14000");
  await field(page, "Only order").fill("2");
  await expect(table.getByRole("button")).toHaveCount(2);
  expect((await exportedFile(page, "Orbits as CSV")).trim().split("\n")).toHaveLength(3);
  await page.getByText("The number of elements of each order").click();
  // A long number is written as the formula ="…", so that a spreadsheet does not round it.
  expect(await exportedFile(page, "Orders as CSV")).toContain(
    '"=""100000000000000000000""","=""400000000000000000000000000000"""',
  );
});

test("an infinite group or an order that cannot be factored gets a clear error", async ({ page, open }) => {
  await open("view=orbits&g=ZxZ2");
  await expect(page.getByRole("alert")).toContainText("infinitely many orbits");
  await field(page, "Group").fill("(2^89-1)*(2^107-1)");
  await expect(page.getByRole("alert")).toContainText("could not be factored");
  await field(page, "Group").fill("Z4 x Z6 / <(2,3)>");
  await expectAnswer(page, "6");
});
