// Entry point of the standalone page. It mounts the playground (the whole user interface) and keeps the URL state
// (the text after `#`) in the browser's history. It is bundled into a classic script, because sandboxed frames and
// `file:` pages cannot load modules.

import { mount } from "./host.js";
import { connectScorm } from "./scorm.js";
import * as scrolling from "./scrolling.js";
import { connectSplice } from "./splice.js";
import { prepareShadowRootFromPage } from "./styles.js";

/**
 * Browsers ignore history changes that come too often, so they are limited by a token bucket. A change over the
 * limit is delayed, and only the latest is kept.
 */
const THROTTLE = { burstSize: 40, refillMs: 400 };

const root = /** @type {HTMLElement} */ (document.getElementById("abelia"));
const pageUrl = location.href.split("#")[0];
const baseUrl = /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src || pageUrl;
// An exported HTML file stores its initial URL state in the attribute `data-address`.
const currentUrlState = () => location.hash.slice(1) || root.dataset.address || "";

let remainingChanges = THROTTLE.burstSize;
/** @type {{ urlState: string, timer: ReturnType<typeof setTimeout> } | undefined} */
let pendingChange;
setInterval(() => {
  remainingChanges = Math.min(THROTTLE.burstSize, remainingChanges + 1);
}, THROTTLE.refillMs);

/**
 * Stores the URL state in the history. Adding a history entry is never delayed, but replacing one may be.
 * @param {string} urlState
 * @param {boolean} isNewEntry
 */
function saveUrlState(urlState, isNewEntry) {
  const pendingUrlState = cancelPendingChange();
  if (isNewEntry && pendingUrlState !== undefined) writeHistory(pendingUrlState, false);
  if (isNewEntry || remainingChanges > 0) writeHistory(urlState, isNewEntry);
  else pendingChange = { urlState, timer: setTimeout(saveUrlState, THROTTLE.refillMs, urlState, false) };
}

/** Cancels the delayed change, if there is one, and returns its URL state. */
function cancelPendingChange() {
  const change = pendingChange;
  clearTimeout(change?.timer);
  pendingChange = undefined;
  return change?.urlState;
}

/**
 * @param {string} urlState
 * @param {boolean} isNewEntry
 */
function writeHistory(urlState, isNewEntry) {
  remainingChanges -= 1;
  // A frame shares its history with the parent page, so it never adds entries.
  const shouldPush = isNewEntry && parent === self;
  // Each history entry has its own scroll position.
  if (shouldPush) scrolling.startNewEntry();
  try {
    history[shouldPush ? "pushState" : "replaceState"](
      scrolling.historyState(),
      "",
      `${pageUrl}#${urlState}`,
    );
  } catch {
    // A frame made from `srcdoc` has no URL to update.
  }
}

/** Whether the first results have been rendered in full. A slow render can take several frames. */
let hasDrawn = false;

/**
 * Tells the parent page how tall this frame's content is. It sends nothing while the results are
 * empty (before the first reply, and between views), since that height would be misleading.
 */
function reportHeight() {
  const content = hasDrawn ? ".results:not(:empty), [role=alert]" : ".starting[role=alert]";
  if (parent === self || !root.querySelector(content)) return;
  parent.postMessage(
    { subject: "lti.frameResize", height: Math.ceil(root.getBoundingClientRect().height) },
    "*",
  );
}

if (parent === self) {
  history.scrollRestoration = "manual";
  scrolling.syncWithHistory();
  addEventListener("beforeunload", scrolling.savePosition);
}
new ResizeObserver(reportHeight).observe(root);

// SCORM and SPLICE are the protocols by which a course site receives a student's score and work.
const course = root.dataset.host === "scorm" ? connectScorm() : parent === self ? undefined : connectSplice();
// `MountOptions` in host.js describes these.
const options = {
  baseUrl,
  page: pageUrl,
  prepareShadowRoot: prepareShadowRootFromPage,
  isPage: true,
  keyTarget: document,
  save: saveUrlState,
  drawn() {
    scrolling.restorePosition();
    if (hasDrawn) return;
    hasDrawn = true;
    reportHeight();
  },
  course,
};
mount(root, options, currentUrlState).then((playground) => {
  addEventListener("hashchange", () => {
    cancelPendingChange();
    if (parent === self) scrolling.syncWithHistory();
    playground?.open(currentUrlState());
  });
});
