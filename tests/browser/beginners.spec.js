// Tests what helps a beginner: the definitions of terms, the guided tour and the menus.

import AxeBuilder from "@axe-core/playwright";
import { button, expect, expectAnswer, field, link, test } from "./fixtures.js";

const definition = (page) => page.getByRole("complementary", { name: "Definition" });

test("a term shows its definition on hover and on focus, and links to its entry", async ({ page, open }) => {
  await open();
  const term = link(page, "cosets");
  await term.hover();
  await expect(definition(page)).toContainText("exactly one coset");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  // The pointer can move into the definition without closing it.
  await definition(page).hover();
  await expect(definition(page)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(definition(page)).toHaveCount(0);
  await page.mouse.move(0, 0);
  await term.focus();
  await expect(term).toHaveAccessibleDescription(/exactly one coset/);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Coset", exact: true })).toBeVisible();
  await expect(definition(page)).toHaveCount(0);
  await page.goBack();
  await expectAnswer(page, "2,8,8");
});

test("a term in an embed shows its definition without leaving the example", async ({ page, open }) => {
  await open("embed=1");
  await link(page, "cosets").click();
  await expect(definition(page).getByRole("link")).toHaveAttribute("target", "_blank");
  await expectAnswer(page, "2,8,8");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 700 } });

  test("a tap on any term shows its definition inside the screen", async ({ page, open }) => {
    await open();
    const terms = await page.locator(".term").all();
    expect(terms.length).toBeGreaterThan(5);
    for (const term of terms) {
      await term.tap();
      await expect(definition(page)).toBeInViewport({ ratio: 0.99 });
      await page.keyboard.press("Escape");
    }
    await link(page, "cosets").tap();
    await definition(page).getByRole("link").tap();
    await expect(page).toHaveURL(/view=help.*term=coset/);
  });
});

test("the tour can be taken with the keyboard alone", async ({ page, open }) => {
  await open();
  const tour = page.getByRole("region", { name: "Guided tour" });
  await link(page, "New to quotients? Take the tour").press("Enter");
  await expect(field(page, "Group")).toHaveValue("Z2 x Z4");
  await button(tour, "Continue").focus();
  for (const [index, answer] of ["2", "4", "4", "4", "true"].entries()) {
    await expect(tour).toContainText(`part ${index + 1} of 5`);
    await expectAnswer(page, answer);
    await page.keyboard.press("Enter");
  }
  await expect(tour).toHaveCount(0);
});

test("a menu opens and closes by keyboard and by mouse, and returns the focus", async ({ page, open }) => {
  await open("view=orbits");
  const [menu, item] = [button(page, "Export"), button(page, "Orders as CSV")];
  await expect(item).toHaveCount(0);
  await menu.press("Enter");
  await expect(item).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Escape");
  await expect(item).toHaveCount(0);
  await expect(menu).toBeFocused();
  await menu.click();
  await field(page, "Group").click();
  await expect(item).toHaveCount(0);
  await menu.click();
  await button(page, "Copy as LaTeX").press("Enter");
  await button(page, "Close").click();
  await expect(menu).toBeFocused();
  await button(page, "Teach").click();
  await button(page, "Make a problem sheet").click();
  await expect(button(page, "Add these problems")).toBeVisible();
});
