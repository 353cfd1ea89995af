// Back, Forward and a reload return to where the page was scrolled. The browser would do that before
// the engine's reply is drawn, when the page is still too short.

/** @type {Map<number, number>} */
const positions = new Map();
/** The entry of the history that is on the screen. */
let entry = 0;
/** @type {number | undefined} */
let awaited;

/** The state to keep with the address. */
export const state = () => ({ entry, position: scrollY });

/** Begins an entry, at the same position. */
export function begin() {
  positions.set(entry, awaited ?? scrollY);
  [entry, awaited] = [Math.random(), undefined];
}

/** Takes up the entry that the browser has gone to. One that is new to this page starts where it is. */
export function arrive() {
  begin();
  if (history.state?.entry === undefined) return keep();
  entry = history.state.entry;
  awaited = positions.get(entry) ?? history.state.position;
}

export function restore() {
  if (awaited !== undefined) scrollTo(0, awaited);
  awaited = undefined;
}

export function keep() {
  try {
    history.replaceState(state(), "");
  } catch {
    // A frame made from `srcdoc` has no history.
  }
}
