// Tests saving a student's work on a problem sheet in the browser, when no course system (such as
// Moodle) stores it. A mark is the credit for one problem. A variant is a version of a sheet with
// different generated numbers.

import { button, expect, field, link, openCoursePage, test, waitForResults } from "./fixtures.js";
import {
  expectMarks,
  finishSheet,
  goToProblem,
  SHEET_URL_STATE,
  SLIDES,
  solveFirst,
  solveSecond,
  startSheet,
  submitAnswer,
  VERSION_2_WORK,
} from "./sheets.js";

// A URL state is the text after the `#`. `SLIDES` has one for each of the sheet's problems.
const WORK_URL_STATE = `${SHEET_URL_STATE}&sheet=work`;

async function newTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(url);
  await waitForResults(tab);
  return tab;
}

// `site` is Abelia's URL. `host` starts a second server, for a lecturer's plain web page that embeds Abelia.
test("<abelia-playground> saves a student's work across a reload", async ({ page, host, site }) => {
  const attributes = SLIDES.map((slide, index) => `slide-${index + 1}="${slide}"`).join(" ");
  const element = `<script src="${site}element.js"></script><abelia-playground view="practice" from="list" sheet="work" ${attributes}>`;
  await openCoursePage(page, host, element);
  await startSheet(page);
  await page.reload();
  await finishSheet(page);
});

test("revealing a solution forfeits the mark, even after pressing Back", async ({ page, open }) => {
  await open(WORK_URL_STATE);
  await goToProblem(page, 2);
  await goToProblem(page, 1);
  await button(page, "Reveal the solution, for no mark").click();
  await expect(button(page, "1 ✗")).toBeVisible();
  await page.goBack();
  await button(page, "1 ✗").click();
  await submitAnswer(page, "3", "✓ Solved");
  await expectMarks(page, 0);
});

test("work from two tabs is merged problem by problem", async ({ page, context, open, site }) => {
  await open(WORK_URL_STATE);
  const newerTab = await newTab(context, `${site}#${WORK_URL_STATE}`);
  await solveFirst(newerTab);
  await goToProblem(newerTab, 3);
  await button(newerTab, "Reveal the solution, for no mark").click();
  await expect(button(newerTab, "3 ✗")).toBeVisible();
  await solveSecond(page);
  await open(WORK_URL_STATE);
  for (const label of ["1 ✓", "2 ✓", "3 ✗", "4"]) await expect(button(page, label)).toBeVisible();
});

test("neither an older tab nor Back brings back cleared work", async ({ page, context, open, site }) => {
  await open(WORK_URL_STATE);
  await solveFirst(page);
  await goToProblem(page, 2);
  await field(page, "Your answer").fill("half an answer");
  const [oldUrl, olderTab] = [page.url(), await newTab(context, `${site}#${WORK_URL_STATE}`)];
  await expectMarks(olderTab, 1);
  await button(page, "Clear my work").click();
  await expectMarks(page, 0);
  await expect(field(page, "Your answer")).toHaveValue("");
  await expectMarks(olderTab, 0);
  await solveSecond(olderTab);
  await page.goBack();
  await expect(button(page, "2 ✓")).toBeVisible();
  for (const tab of [page, await newTab(context, oldUrl)]) await expect(button(tab, "1")).toBeVisible();
});

test("clearing the work can be undone", async ({ page, open }) => {
  await open(WORK_URL_STATE);
  await solveFirst(page);
  await button(page, "Clear my work").dblclick();
  await expectMarks(page, 0);
  await button(page, "Undo").click();
  await expectMarks(page, 1);
  await open(WORK_URL_STATE);
  await expectMarks(page, 1);
});

test("work that was saved in the browser in format version 2 still loads", async ({ page, open }) => {
  for (const { link: sheetUrlState, browser: storedItems, earned, possible } of VERSION_2_WORK) {
    await open();
    await page.evaluate((items) => {
      localStorage.clear();
      Object.assign(localStorage, items);
    }, storedItems);
    for (const _ of ["first visit", "second visit"]) {
      await open(sheetUrlState);
      await expectMarks(page, earned, possible);
    }
  }
});

test("a student gets the same variant on paper and on screen, and can type in a paper's variant number", async ({
  page,
  open,
}) => {
  const sheet = "view=practice&kind=order&level=2&from=seed&personal=1&sheet=problems";
  const firstProblemOnPaper = (copyIndex) =>
    page.locator(".sheet").nth(copyIndex).locator(".numbered-item .stack").first().innerText();
  const expectOnScreen = (text) =>
    expect(page.locator(".problem .formula")).toHaveText(text, { useInnerText: true });
  await open(`${sheet}&copies=3`);
  const thirdVariantProblem = await firstProblemOnPaper(2);
  await open(`${sheet}&answer=hidden`);
  await expect(page.getByText(/^Variant \d{6}$/)).toBeVisible();
  const assignedProblem = await firstProblemOnPaper(0);
  await open(`${sheet.replace("problems", "work")}&answer=hidden`);
  await expectOnScreen(assignedProblem);
  await field(page, "Variant").fill("");
  await field(page, "Variant").pressSequentially("3");
  await expectOnScreen(thirdVariantProblem);
  await open(`${sheet.replace("problems", "work")}&answer=hidden`);
  await expectOnScreen(thirdVariantProblem);
});

test("a half-filled table survives a reload and navigation within Practice", async ({ page, open }) => {
  await open("view=practice&level=2");
  const cells = page.locator(".task input");
  await cells.nth(0).fill("1");
  await cells.nth(2).fill("4");
  for (const leaveAndReturn of [
    () => page.reload(),
    () => link(page, "Practice").click(),
    () => button(page, "Level 2").click(),
    async () => {
      await button(page, "Problem sheet").click();
      await button(page, "Back to practice").click();
    },
  ]) {
    await leaveAndReturn();
    await waitForResults(page);
    for (const [index, value] of ["1", "", "4"].entries()) await expect(cells.nth(index)).toHaveValue(value);
  }
  await button(page, "Next problem").click();
  await expect(cells.nth(0)).toHaveValue("");
});

test("submitted answers survive navigation within Practice", async ({ page, open }) => {
  await open("view=practice&kind=forms&level=2");
  await submitAnswer(page, "Z997", "Not yet");
  await link(page, "Practice").click();
  await button(page, "Level 2").click();
  await button(page, "Problem sheet").click();
  await button(page, "Back to practice").click();
  await expect(page.getByText("Not yet")).toBeVisible();
});
