// The library's functions. `abelia.d.ts` documents them.

import load, * as engine from "../glue/engine.js";
import * as check from "./arguments.js";

/** @typedef {typeof import("./abelia.js")} Library */

/** @type {Promise<void> | undefined} */
let loading;
let isReady = false;

/**
 * @param {unknown} source
 * @returns {Promise<BufferSource | WebAssembly.Module>}
 */
async function bytes(source) {
  let found = (await source) ?? new URL("./abelia_bg.wasm", import.meta.url);
  if (typeof found === "string" || found instanceof URL) {
    if (globalThis.process?.versions?.node && !/^(https?|data|blob):/.test(String(found))) {
      // The name is a variable so that a bundler for the browser leaves it alone.
      const files = "node:fs/promises";
      const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ files);
      return readFile(String(found).startsWith("file:") ? new URL(found) : found);
    }
    found = await fetch(found);
  }
  if (!(found instanceof Response)) return found;
  if (!found.ok) throw new Error(`Abelia's wasm could not be loaded from ${found.url}: status ${found.status}.`);
  return found.arrayBuffer();
}

/** @type {Library["default"]} */
const init = (source) => {
  loading ??= bytes(source)
    .then((module_or_path) => load({ module_or_path }))
    .then(() => {
      const [list, matrix, text] = engine.capacity();
      Object.assign(check.capacity, { list, matrix, text });
      isReady = true;
    })
    .catch((error) => {
      loading = undefined;
      throw error;
    });
  return loading;
};
export default init;

/**
 * @param {unknown} group
 * @returns {string | check.Packed}
 */
function checked(group) {
  if (!isReady) throw Object.assign(new Error("Call `await init()` before any other function of Abelia."), { code: "unsupported" });
  return check.textOrList("group", group);
}

/** @type {Library["describe"]} */
export const describe = (group) => engine.describe(checked(group));

/** @type {Library["quotient"]} */
export const quotient = (group, generators, options) => {
  const method = check.method(options);
  const orders = isReady && method === 0 && check.words(group);
  const x = orders && check.words(generators);
  const quick = orders && x && engine.quotientOfWords(orders, x);
  return { invariantFactors: quick || engine.quotient(checked(group), check.generators(generators), method) };
};

/** @type {Library["areAutomorphic"]} */
export const areAutomorphic = (group, x, y, options) => {
  const method = check.method(options);
  const orders = isReady && method === 0 && check.words(group);
  const first = orders && check.words(x);
  const second = first && check.words(y);
  const quick = orders && first && second ? engine.verdictOfWords(orders, first, second) : undefined;
  return quick ?? engine.areAutomorphic(checked(group), check.textOrList("x", x), check.textOrList("y", y), method);
};

/** @type {Library["erasingSteps"]} */
export const erasingSteps = (group, x) => engine.erasingSteps(checked(group), check.textOrList("x", x));

/** @type {Library["orbitCount"]} */
export const orbitCount = (group) => engine.orbitCount(checked(group));

/** @type {Library["orbits"]} */
export const orbits = (group, range) => {
  const { offset = 0, limit = 1000 } = check.settings(range);
  return engine.orbits(checked(group), check.integer("offset", offset), check.integer("limit", limit));
};

/** @type {Library["automorphismCount"]} */
export const automorphismCount = (group) => engine.automorphismCount(checked(group));

/** @type {Library["countElementsOfOrder"]} */
export const countElementsOfOrder = (group, order) => engine.countElementsOfOrder(checked(group), check.integer("order", order));

/** @type {Library["automorphism"]} */
export const automorphism = (group, x, y) => engine.automorphism(checked(group), check.textOrList("x", x), check.textOrList("y", y));

/** @type {Library["smithForm"]} */
export const smithForm = (matrix) => {
  checked("");
  return engine.smithForm(check.rows("matrix", matrix));
};

/** @type {Library["elementOrder"]} */
export const elementOrder = (group, x) => engine.elementOrder(checked(group), check.textOrList("x", x));

/** @type {Library["quotientMap"]} */
export const quotientMap = (group, generators) => engine.quotientMap(checked(group), check.generators(generators));
