// Tests presenter mode, and the printable problem sheets and handouts that are made from slides.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  button,
  CORS,
  choose,
  downloadedText,
  expect,
  expectAnswer,
  exportedText,
  field,
  link,
  openCoursePage,
  test,
  waitForResults,
} from "./fixtures.js";

/** Together with the slides of the sample lectures in `unit.html`, these cover every view and every tab. */
const SLIDES = [
  "title=The paper&line=A line of the lecturer’s own, which is long enough to wrap",
  "g=Z^2/<(2,1),(-1,2)>&method=cosets",
  "g=Z^3/<(2,4,6),(1,1,1)>",
  "view=compare",
  "view=compare&g=Z2xZ8&x=(0,1)&y=(1,3)&method=moves",
  "view=compare&g=Z2xZ4&x=(0,1)&y=(1,3)&method=matrix",
  "view=compare&g=C2xC4xC8&x=<(1,0,0),(0,2,2)>&y=<(1,0,2),(0,2,0)>",
  "view=orbits&g=Z2xZ4xZ16&x=(1,2,4)",
  "view=subgroups",
  "view=group&g=order 200",
  "view=group&g=U(40)&order=4",
  "view=maps&g=Z2xZ4",
  "view=ask&q=Let G = U(32) and H = <15>. (a) List the cosets of H. (b) Is G/H cyclic? (c) Find the order of 3H. (d) Is G nice?",
  ..."smith forms groups subgroups maps verdict orbits"
    .split(" ")
    .map((kind) => `view=practice&kind=${kind}`),
];
const encodeSlides = (slides) => slides.map((slide) => `slide=${encodeURIComponent(slide)}`).join("&");

/** Returns the URL state of the link with this name, for each of the three sample lectures. */
async function sampleLectureStates(page, site, name) {
  await page.goto(`${site}unit.html`);
  const hashes = await link(page, name).evaluateAll((anchors) =>
    anchors.map((anchor) => anchor.hash.slice(1)),
  );
  expect(hashes).toHaveLength(3);
  return hashes;
}

/** Runs in the page. Presses Page Down until the presentation ends, and measures each screen. */
async function clickThrough() {
  const screens = [];
  const resultsText = () => document.querySelector(".results[aria-busy=false]")?.textContent;
  for (let previousText; ; ) {
    // Wait for the next screen. If none comes within four seconds, the presentation has ended.
    for (
      const start = Date.now();
      [previousText, undefined].includes(resultsText());
      await new Promise(requestAnimationFrame)
    )
      if (Date.now() - start > 4000 && resultsText() !== undefined) return screens;
    await new Promise(requestAnimationFrame);
    const slide = document.querySelector(".presenting");
    previousText = resultsText();
    const scrollers = [document.documentElement, slide, ...slide.querySelectorAll(".scroll")];
    screens.push({
      text: slide.textContent.slice(0, 200),
      overflows: scrollers.some(
        (element) =>
          element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1,
      ),
      fontSize: Number.parseFloat(getComputedStyle(slide).fontSize),
      hasError: slide.querySelector("[role=alert]") !== null,
    });
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  }
}

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`every kind of slide fits ${width} × ${height} with a font of at least 17 px`, async ({
    page,
    open,
    site,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    for (const urlState of [
      ...(await sampleLectureStates(page, site, "present it")),
      `present=1&${encodeSlides(SLIDES)}`,
    ]) {
      await open(urlState);
      const screens = await page.evaluate(clickThrough);
      await expect(page.getByText(/^Example (\d+) of \1$/)).toBeVisible();
      expect
        .soft(
          screens
            .filter((screen) => screen.overflows || screen.hasError || screen.fontSize < 17)
            .map((screen) => JSON.stringify(screen)),
        )
        .toEqual([]);
    }
  });
}

test("a lecturer can edit a list, present it, leave and resume", async ({ page, open }) => {
  await open(encodeSlides(["g=Z8&x=6", "view=group&g=Z9"]));
  await choose(page, "Teach", "Present slides");
  await field(page, "Title of example 2").pressSequentially("<i>Nine</i> & more");
  await button(page, "Up").last().click();
  await button(page, "Edit").first().click();
  await field(page, "Element x").fill("3");
  await button(page, "Save").click();
  await button(page, "Start presenting").click();
  await expect(page.getByRole("heading", { name: "<i>Nine</i> & more" })).toBeVisible();
  // The title appears before the slide's content, which decides what the key does.
  await waitForResults(page);
  await page.keyboard.press("PageDown");
  await expectAnswer(page, "3");
  await button(page, "Next example").click();
  await button(page, "Next step").click();
  await page.keyboard.press("Escape");
  await link(page, "Orbits").click();
  await choose(page, "Teach", "Present slides");
  await button(page, "Resume at example 2").click();
  await expect(page.getByText("Step 2 of 6")).toBeVisible();
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageUp");
  await expectAnswer(page, "3");
  await expect(page.getByText(/^Screen (\d) of \1$/)).toBeVisible();
});

test("the HTML to embed and the one-file download include the slides", async ({ page, host, folder }) => {
  const slides = Array.from({ length: 11 }, (_, index) => `g=Z${index + 2}&title=" No. ${index + 1}`);
  // `host(CORS)` serves the site so that other origins can load it. `openCoursePage` embeds it in such a page.
  await page.goto(`${await host(CORS)}index.html#${encodeSlides(slides)}`);
  await button(page, "Share or embed").click();
  await field(page, "Hosted address").fill("");
  const code = await field(page, "Element code").inputValue();
  writeFileSync(join(folder, "list.html"), await downloadedText(page, "Download as a single file"));
  await openCoursePage(page, host, code);
  await button(page, "Present").click();
  await button(page, "Next example").click();
  await expect(page.getByRole("heading", { name: '" No. 2' })).toBeVisible();
  await page.goto(pathToFileURL(join(folder, "list.html")).href);
  await choose(page, "Teach", "Present slides");
  await expect(field(page, "Title of example 11")).toHaveValue('" No. 11');
});

test("a sheet with every kind of problem compiles in LaTeX, as do answer keys and handouts", async ({
  page,
  open,
  site,
  folder,
}) => {
  test.slow();
  const compiledText = async (name) => {
    await waitForResults(page);
    writeFileSync(join(folder, "sheet.tex"), await exportedText(page, `${name} as LaTeX`));
    execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "sheet.tex"], { cwd: folder });
    return execFileSync("pdftotext", ["sheet.pdf", "-"], { cwd: folder, encoding: "utf8" });
  };
  await open("view=ask&q=Is U(8) cyclic%3F");
  await choose(page, "Teach", "Present slides");
  await button(page, "Add the example on screen").click();
  await button(page, "Open as a sheet").click();
  await field(page, "Title").fill("Übung 1 \\input{x} 50%");
  await field(page, "How many").fill("1");
  const kinds = await page.locator(".on-screen .card .choices").first().getByRole("button").allTextContents();
  expect(kinds).toHaveLength(11);
  for (const level of ["Level 1", "Level 2", "Level 3"]) {
    for (const name of kinds.flatMap((kind) => [level, kind, "Add these problems"])) {
      await button(page, name).click();
      await waitForResults(page);
    }
  }
  await expect(page.locator(".numbered-item")).toHaveCount(34);
  expect(await compiledText("Problems")).toMatch(/bung 1 \\input\{x\} 50%[\s\S]*34\. /);
  await button(page, "Answer key").click();
  expect(await compiledText("Answer key")).toContain("Step 2");
  for (const [name, label] of [
    ["handout", "Handout"],
    ["answer key", "Answer key"],
  ]) {
    for (const urlState of await sampleLectureStates(page, site, name)) {
      await open(urlState);
      expect(await compiledText(label)).not.toMatch(
        /no answer|could\s+not\s+solve|no problem|cannot\s+be\s+set|repeating\s+a\s+problem|Not answered/,
      );
    }
  }
});
