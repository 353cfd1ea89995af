// Tests two of the page's tools: the Subgroups view, and the Compare view on a pair of subgroups.
//
// The Subgroups view shows a lattice of subgroups, a grid of the elements and a list of subgroups.
// Its answer is the number of subgroups. Once one is selected, the answer is that subgroup's
// invariant factors: "2,8" for Z2 x Z8, and "" for the trivial group.

import { button, expect, expectAnswer, expectNoAnswer, exportedFile, field, test } from "./fixtures.js";

const section = (page, name) => page.getByRole("group", { name, exact: true });
const pressedButton = (scope) => scope.getByRole("button", { pressed: true });

for (const width of [1280, 375]) {
  test(`the lattice, the grid, the list and the input all show the selected subgroup at ${width} px`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await open("view=subgroups&g=Z2xZ8");
    const [lattice, grid, list] = ["The lattice of subgroups", "Every element", "The subgroups"].map((name) =>
      section(page, name),
    );
    await expectAnswer(page, "11");
    await lattice.getByRole("button", { name: /^Subgroup ⟨\(1, 2\)⟩/ }).click();
    await expectAnswer(page, "4");
    await expect(field(page, "Subgroup H")).toHaveValue("<(1, 2)>");
    await expect(grid.getByRole("button", { name: /in H$/ })).toHaveCount(4);

    await lattice.getByRole("button", { name: /^Subgroup G/ }).press("Enter");
    await expectAnswer(page, "2,8");
    await button(grid, "(0, 0), in H").focus();
    for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expectAnswer(page, "8");
    await button(list, "1").press("Space");
    await expectAnswer(page, "");

    await field(page, "Subgroup H").fill("2G ∩ G[2]");
    await expect(pressedButton(lattice)).toContainText("(0, 4)");
    await field(page, "Test an element").fill("(1, 4)");
    await expect(page).toHaveURL(/element=/);
    await page.reload();
    await expect(page.getByText("its coset has order")).toBeVisible();
    await button(page, "See the quotient").click();
    await expectAnswer(page, "2,4");
  });
}

test("a long list supports filtering, jumping and export, and a large lattice is shown in part", async ({
  page,
  open,
}) => {
  await open("view=subgroups&g=Z2xZ4xZ8xZ16xZ32");
  const list = section(page, "The subgroups");
  await expectAnswer(page, "471156");
  await field(page, "Go to number").fill("471156");
  await expect(list.getByRole("button")).toHaveText(["471156"]);
  await field(page, "Only order").fill("2");
  await expect(page.getByText("has 31 subgroups of order")).toBeVisible();
  expect((await exportedFile(page, "Subgroups as CSV")).trim().split("\n")).toHaveLength(32);
  await button(list, "1").click();
  await expect(page.getByText("The whole lattice is too large")).toBeVisible();
  expect(await exportedFile(page, "Picture as SVG")).toContain("too large");
  await button(page, "Isomorphism types").click();
  await expect(section(page, "The lattice of isomorphism types")).toBeVisible();
});

test("Subgroups hides the answer until it is requested, when embedded in another page and on a slide", async ({
  page,
  open,
}) => {
  for (const modeParams of ["embed=1&answer=hidden", "present=1"]) {
    await open(`view=subgroups&g=Z36&${modeParams}`);
    await expect(page.getByText("How many subgroups?")).toBeVisible();
    await expectNoAnswer(page);
    await page.getByRole("button", { name: /answer/i }).click();
    await expectAnswer(page, "9");
  }
});

test("Compare decides whether two subgroups are automorphic", async ({ page, open }) => {
  await open("view=compare");
  // This example has two isomorphic subgroups with isomorphic quotients that are not automorphic.
  await page.getByRole("link", { name: "Two subgroups" }).click();
  await expectAnswer(page, "false");
  await expect(page.getByText("every automorphism maps C onto itself")).toBeVisible();
  await field(page, "Element y").fill("<(1,0,4), (0,2,2)>");
  await expectAnswer(page, "true");
  await expect(page.getByText("The inverse of φ is")).toBeVisible();
});
