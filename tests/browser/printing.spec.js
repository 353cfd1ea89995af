// Checks that printouts, compiled LaTeX and exported SVG are complete and match the page.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { choose, expect, exportedFile, exportedText, test } from "./fixtures.js";
import { listUrlState } from "./sheets.js";

const run = (folder, program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8" });

/** Returns the words of paper.pdf, and asserts that none extends into the right margin. */
function readPdfWords(folder, marginInPoints) {
  const boxes = run(folder, "pdftotext", "-bbox", "paper.pdf", "-");
  const width = Number(boxes.match(/<page width="([\d.]+)"/)[1]);
  const matches = [...boxes.matchAll(/xMax="([\d.]+)"[^>]*>([^<]*)</g)];
  const overflowing = matches.filter((match) => Number(match[1]) > width - marginInPoints);
  expect(overflowing.map((match) => match[2])).toEqual([]);
  return matches.map((match) => match[2]);
}

/** Prints the page to a PDF, and returns its words. */
async function printedWords(page, folder) {
  const margin = { left: "15mm", right: "15mm", top: "15mm", bottom: "15mm" };
  await page.pdf({ path: join(folder, "paper.pdf"), format: "A4", margin });
  return readPdfWords(folder, 41);
}

/** Compiles the LaTeX that the button with this label exports, and returns the words of the PDF. */
async function latexWords(page, folder, label = "Copy as LaTeX") {
  writeFileSync(join(folder, "paper.tex"), await exportedText(page, label));
  run(folder, "pdflatex", "-halt-on-error", "-interaction=batchmode", "paper.tex");
  return readPdfWords(folder, 50);
}

const countOf = (words, word) => words.filter((candidate) => candidate === word).length;

test("the printout and the LaTeX have every column of a table", async ({ page, open, folder }) => {
  for (const rank of [6, 12]) {
    // Each column's heading shows its coordinate, and these numbers appear nowhere else.
    const x = Array.from({ length: rank }, (_, index) => 102 + 4 * index);
    await open(`g=Z256^${rank}&x=${x}&all=1`);
    await expect(page.locator(".step").nth(3).getByRole("columnheader")).toHaveCount(rank + 1);
    // Every step but the last shows a table with a heading for each factor.
    const tableCount = (await page.locator(".step").count()) - 1;
    for (const pdfWords of [await printedWords(page, folder), await latexWords(page, folder)])
      for (const coordinate of x)
        expect(countOf(pdfWords, String(coordinate))).toBeGreaterThanOrEqual(tableCount);
  }
});

test("the printout and the LaTeX have every entry of a wide matrix", async ({ page, open, folder }) => {
  const orders = Array.from({ length: 14 }, (_, index) => 1001 * 2 ** index);
  await open(`g=${orders}&method=matrix`);
  for (const pdfWords of [await printedWords(page, folder), await latexWords(page, folder)])
    for (const order of orders) expect(pdfWords).toContain(String(order));
});

test("the element grid and the orbits are printed in full, and the printout states its filter", async ({
  page,
  open,
  folder,
}) => {
  await open("view=orbits&g=Z6xZ72");
  // The grid labels each of the 432 elements with its orbit's letter, and 144 of them have the letter A.
  for (const pdfWords of [await printedWords(page, folder), await latexWords(page, folder)]) {
    expect(countOf(pdfWords, "A")).toBeGreaterThanOrEqual(144);
    expect(pdfWords).toContain("71");
    expect(pdfWords).not.toContain("Select");
  }
  await open("view=orbits&g=Z6xZ72&order=6");
  expect((await printedWords(page, folder)).join(" ")).toContain(
    "Showing only the orbits whose elements have order 6",
  );
});

test("a printout has every step with its reason, and no mouse hints", async ({ page, open, folder }) => {
  await open("all=1");
  const reasonCount = await page.locator(".reason").count();
  await open("step=3");
  await expect.poll(async () => countOf(await printedWords(page, folder), "Why:")).toBe(reasonCount);
  expect((await printedWords(page, folder)).join(" ")).not.toMatch(/drag|click/i);
  await expect(page.locator(".step")).toHaveCount(1);
});

test("the Print button waits until all the steps of a long computation are rendered", async ({
  page,
  open,
}) => {
  await open(`g=Z256^60&x=${Array.from({ length: 60 }, (_, index) => index + 1)}`);
  const total = Number((await page.getByText(/^Step 1 of/).innerText()).match(/\d+$/)[0]);
  await page.evaluate(() => {
    window.print = () => Object.assign(window, { printedSteps: document.querySelectorAll(".step").length });
  });
  await choose(page, "Export", "Print");
  await expect.poll(() => page.evaluate("window.printedSteps")).toBe(total);
});

test("a lecturer’s formulas are typeset on the screen and compile in LaTeX", async ({
  page,
  open,
  folder,
}) => {
  // Only three of these formulas are valid. The one with 590 open braces tests deep nesting.
  const text = String.raw`Let $G = \Z_{12} × \mathbb{Z}_2$, for $5 or $10. <img src=x>

(a) Is $G$ cyclic? $\unknown$ ${"$"}${"{".repeat(590)}$
(b) Interpret $$\begin{pmatrix} 2 & 4 \\ 0 & \frac{1}{2} \end{pmatrix}$$`;
  // `listUrlState` makes a problem sheet from these slides. In this one, an unsupported \def replaces the braces.
  const slides = [`view=ask&q=${encodeURIComponent(text.replace(/\{{590}/, "\\def"))}`, "g=Z4xZ8&x=(1,2)"];
  await open(`${listUrlState(slides)}&sheet=key`);
  await expect(page.locator(".numbered-item math")).toHaveCount(3);
  await expect(page.locator(".numbered-item math mfrac")).toBeVisible();
  await expect(page.locator(".numbered-item").first()).toContainText("for $5 or $10. <img src=x>");
  const pdfWords = await latexWords(page, folder, "Answer key as LaTeX");
  for (const word of ["Interpret", "src=x&gt;", "Why:"]) expect(pdfWords).toContain(word);
  await open(`${listUrlState([`view=ask&q=${encodeURIComponent(text)}`])}&sheet=problems`);
  await expect(page.locator(".numbered-item math")).toHaveCount(3);
});

/**
 * Runs in the page. Takes two Base64 PNGs and their size, and compares their mean colours in
 * squares of 12 × 12 pixels. Returns the largest difference, from 0 to 255.
 */
async function imageDifference([firstPng, secondPng, size]) {
  const decode = async (text) => {
    const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${text}`)).blob());
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    return (x, y) => context.getImageData(x, y, 12, 12).data;
  };
  const [first, second] = await Promise.all([firstPng, secondPng].map(decode));
  const mean = (square, channel) =>
    square.reduce((sum, intensity, index) => sum + (index % 4 === channel ? intensity : 0), 0) / 144;
  let maxDifference = 0;
  for (let x = 0; x + 12 <= size.width; x += 12)
    for (let y = 0; y + 12 <= size.height; y += 12)
      for (const channel of [0, 1, 2])
        maxDifference = Math.max(
          maxDifference,
          Math.abs(mean(first(x, y), channel) - mean(second(x, y), channel)),
        );
  return maxDifference;
}

/** Runs in the page. Returns the fill, stroke and font size of each shape in an SVG element. */
function shapeStyles(svg) {
  const styles = [...svg.querySelectorAll("rect, polyline, text:has(tspan)")].map((shape) =>
    getComputedStyle(shape),
  );
  return styles.map((style) => [
    style.fill,
    style.stroke,
    style.strokeWidth,
    style.strokeDasharray,
    style.fontSize,
  ]);
}

for (const state of [
  "",
  "step=4",
  "step=6",
  "g=ZxZ4&x=(2,1)&step=2",
  "g=Z12xZ90&x=(2,3)",
  "g=<a,b|3a+b,-a+4b>&method=cosets",
  "g=Z12&x=4&method=cosets",
  "view=subgroups",
  "view=orbits",
  "view=orbits&g=Z6xZ12",
]) {
  test(`librsvg draws the picture as the page does: ${state}`, async ({ page, open, folder }) => {
    await open(state);
    const file = await exportedFile(page, "Picture as SVG");
    writeFileSync(join(folder, "picture.svg"), file);
    run(folder, "rsvg-convert", "picture.svg", "--output", "picture.png");
    const svg = page.locator("figure svg");
    const size = await svg.evaluate((element) => {
      const { width, height } = element.viewBox.baseVal;
      element.style.cssText = `position: fixed; top: 0; left: 0; z-index: 1; background: white;
        width: ${width}px; height: ${height}px; --math: "Times New Roman", "Liberation Serif"`;
      for (const control of element.querySelectorAll(".handle, .edit-button")) control.remove();
      element.closest(".abelia").prepend(element.closest("figure"));
      return { width, height };
    });
    const screenshot = await page.screenshot({ clip: { x: 0, y: 0, ...size } });
    const pictures = [screenshot, readFileSync(join(folder, "picture.png"))].map((png) =>
      png.toString("base64"),
    );
    // Allow for differences in anti-aliasing. A black or missing shape differs by far more.
    expect(await page.evaluate(imageDifference, [...pictures, size])).toBeLessThan(35);
    const stylesOnPage = await svg.evaluate(shapeStyles);
    await page.setContent(file);
    expect(await page.locator("svg").evaluate(shapeStyles)).toEqual(stylesOnPage);
  });
}
