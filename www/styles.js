// The playground's styles, for a shadow root.

/** @type {CSSStyleSheet | undefined} */
let sheet;

/**
 * A constructed sheet needs no permission from a content security policy.
 * @param {ShadowRoot} shadow
 * @returns {HTMLElement} The element to mount in.
 */
export function furnish(shadow) {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
  }
  shadow.adoptedStyleSheets = [sheet];
  return shadow.appendChild(document.createElement("div"));
}
