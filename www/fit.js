// Chooses the largest font size at which a slide fits the screen. `styles/slides.css` maps each
// value of the `data-fit` attribute to a size, from 0 (the largest) to `MAX_SHRINK_LEVEL`.

const MAX_SHRINK_LEVEL = 8;

/**
 * The window size and the header text when each slide was last fitted. If they have not changed, the
 * slide still shows the same example in the same space.
 * @type {WeakMap<HTMLElement, string>}
 */
const lastConditions = new WeakMap();

/** @param {HTMLElement} root */
export function fitSlide(root) {
  const slide = /** @type {HTMLElement | null} */ (root.querySelector(".presenting"));
  if (!slide) return;
  const scrollers = [slide, ...slide.querySelectorAll(".scroll, figure, textarea")];
  const overflows = () =>
    scrollers.some((element) => element.scrollWidth > element.clientWidth + 1) ||
    [slide, ...slide.querySelectorAll(".scroll, textarea")].some(
      (element) => element.scrollHeight > element.clientHeight + 1,
    );
  // `.player` holds a solution that is shown one step at a time. From step to step the font only
  // shrinks, so that it does not jump about.
  const conditions = `${innerWidth} ${innerHeight} ${slide.querySelector("header")?.textContent}`;
  const isSameSolution = lastConditions.get(slide) === conditions && slide.querySelector(".player");
  let level = isSameSolution ? Number(slide.dataset.fit) : 0;
  lastConditions.set(slide, conditions);
  do slide.dataset.fit = String(level++);
  while (level <= MAX_SHRINK_LEVEL && overflows());
}

/**
 * Fits the slide whenever new results are drawn, `root` is resized, or a `<details>` element is toggled.
 * @param {HTMLElement} root
 */
export function keepSlideFitted(root) {
  const scheduleFit = () => requestAnimationFrame(() => fitSlide(root));
  new ResizeObserver(scheduleFit).observe(root);
  // An observer runs before the browser paints, so a slide is never seen at the wrong size.
  const fitIfComplete = () => root.querySelector(".presenting .results[aria-busy=false]") && fitSlide(root);
  new MutationObserver(fitIfComplete).observe(root, { childList: true, subtree: true });
  root.addEventListener("toggle", scheduleFit, true);
}
