// Tests accessibility, keyboard use and colour themes.

import AxeBuilder from "@axe-core/playwright";
import { button, expect, expectAnswer, test } from "./fixtures.js";

/** URL fragments that cover each of the page's tools in its main states. */
const URL_STATES = [
  "",
  "step=4",
  "g=Z^2/<(2,1),(-1,2)>&method=cosets",
  "g=Z_p x Z_{p^3}&x=(1,2p)&step=99",
  "step=6&embed=1&answer=hidden",
  "method=matrix&step=3",
  "g=Z4xZ6/<(2,3)>&x=(1,2)&method=cosets",
  "g=Z/3^2",
  "g=C4^99&x=(1,…,1)&step=4&present=1",
  "view=compare&g=Z2xZ8&x=(0,1)&y=(1,3)&step=4",
  "view=orbits",
  "view=orbits&g=C(10^20)xC(10^10)",
  "view=subgroups",
  "view=subgroups&g=Z2xZ4xZ8xZ16xZ32&order=8",
  "view=compare&g=C2xC4xC8&x=<(1,0,0),(0,2,2)>&y=<(1,0,2),(0,2,0)>",
  "view=group&order=6",
  "view=group&g=U(40)",
  "view=group&g=order 2^1000&row=10^30",
  "view=maps&g=Z18&h=Z12&map=1->8&value=4",
  "view=maps&g=Z2xZ4xZ8",
  "view=practice&move=fill:9",
  "view=ask",
  "view=ask&q=(a) List the generators of Z12. (b) Is it nice%3F",
  "view=practice&kind=smith&move=operate:r1-r2",
  "view=practice&kind=forms&from=seed&sheet=key",
  "view=practice&from=list&sheet=problems&slide=view%3Dpractice",
  "view=practice&kind=order&from=seed&sheet=work&move=1.reveal",
  "view=maps&present=1&reveal=1&slide=view%3Dmaps%26title%3DMaps%26line%3DCount them",
  "view=speed",
  "view=help",
  "view=subgroups&g=Z2^8&x=<(1,1,1,1,1,1,1,1)>",
  "tour=3&g=Z2 x Z4&x=(1, 2)&method=cosets",
  "view=subgroups&g=Z2xZ4xZ8&x=<(1,1,1)>",
];

/** Expects no violations from the axe checker, and no horizontal overflow. `state` labels a failure. */
async function expectAccessible(page, state) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`),
      state,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), state)
    .toBeLessThanOrEqual(0);
}

for (const [width, colorScheme] of [
  [1280, "light"],
  [375, "dark"],
]) {
  test(`no view has axe violations or overflows at ${width} px in the ${colorScheme} theme`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    for (const state of URL_STATES) {
      await open(state);
      for (const summary of await page.locator("summary:visible").all()) await summary.click();
      await expectAccessible(page, state);
    }
    await open();
    await button(page, "Share or embed").click();
    // The dialog previews the embedded page in a frame. Let it load, and then remove it to check only the dialog.
    await expectAnswer(page.frameLocator("iframe"), "2,8,8");
    await page.locator("iframe").evaluate((frame) => frame.remove());
    await expectAccessible(page, "the Share dialog");
  });
}

test("the fields and the steps can be used with the keyboard alone", async ({ page, open }) => {
  const tabTo = async (target) => {
    for (
      let count = 0;
      count < 40 && !(await target.evaluate((element) => element === document.activeElement));
      count++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await open();
  for (const [label, text] of [
    ["Group", "Z4 x Z8"],
    ["Element x", "1, 2"],
  ]) {
    await tabTo(page.getByLabel(label, { exact: true }));
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type(text);
  }
  await expectAnswer(page, "8");
  await tabTo(button(page, "Next step"));
  for (let count = 0; count < 9; count++) await page.keyboard.press("Enter");
  await expect(page.getByText("Step 8 of 8")).toBeVisible();
  await expect(button(page, "Next step")).toBeFocused();
});

test("in every view, the Tab key reaches every control, or a group that the arrow keys move through", async ({
  page,
  open,
}) => {
  for (const view of "group quotient compare orbits subgroups maps practice ask speed help".split(" ")) {
    await open(`view=${view}`);
    const controls = "a[href], button, input, textarea, summary, [role=button], [role=slider]";
    const count = await page.evaluate((selector) => {
      window.unreached = new Set(
        [...document.querySelectorAll(selector)].filter((control) =>
          control.checkVisibility({ visibilityProperty: true }),
        ),
      );
      document.addEventListener("focusin", ({ target }) => {
        const group = target.closest(".grid");
        for (const control of [target, ...(group?.querySelectorAll("button") ?? [])])
          window.unreached.delete(control);
      });
      return window.unreached.size;
    }, controls);
    // Scrolling tables are tab stops too, so allow for some extra presses.
    for (let press = 0; press < count + 15; press++) await page.keyboard.press("Tab");
    expect.soft(await page.evaluate("[...unreached].map((control) => control.outerHTML)"), view).toEqual([]);
  }
});

test("the theme follows the system unless the URL sets it, and print is light with no buttons", async ({
  page,
  open,
}) => {
  const playground = page.locator(".abelia");
  await page.emulateMedia({ colorScheme: "dark" });
  await open();
  await expect(playground).toHaveCSS("background-color", "rgb(21, 23, 31)");
  await open("theme=light");
  await expect(playground).toHaveCSS("background-color", "rgb(250, 248, 244)");
  for (const view of ["quotient", "compare", "orbits", "practice", "speed"]) {
    await open(`view=${view}&theme=dark`);
    await page.emulateMedia({ media: "print" });
    await expect(playground).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await expect(page.locator("button:visible:not(.badge, [aria-pressed=true])")).toHaveCount(0);
    await page.emulateMedia({ media: "screen" });
  }
});
