// Defines <abelia-playground>. Its attributes are the keys of the page's address.

import { mount } from "./host.js";
import { furnish } from "./styles.js";

class Playground extends HTMLElement {
  #root = furnish(this.attachShadow({ mode: "open" }));
  /** @type {Promise<import("./glue/app.js").Mounted | undefined> | undefined} */
  #mounted;
  #attributes = new MutationObserver(() => this.#reopen());
  #opened = "";

  /** It is compact unless it has `embed="0"`. The playground passes over keys that it does not know. */
  get #address() {
    const pairs = [...this.attributes].filter(
      ({ name }) => !/^(class|style|id|hidden|aria-.*|data-.*)$/.test(name),
    );
    return [
      "embed=1",
      ...pairs.map(({ name, value }) => `${name}=${encodeURIComponent(value.toWellFormed())}`),
    ].join("&");
  }

  async #reopen() {
    const mounted = await this.#mounted;
    if (this.#opened === this.#address) return;
    this.#opened = this.#address;
    mounted?.open(this.#opened);
  }

  connectedCallback() {
    const base = import.meta.url;
    // A click anywhere inside gives it the keys.
    this.#root.tabIndex = -1;
    this.#root.replaceChildren(
      Object.assign(document.createElement("p"), {
        className: "starting",
        textContent: "Abelia is starting.",
      }),
    );
    const place = { base, page: new URL("index.html", base).href, isPage: false, keyTarget: this.#root };
    const mounted = mount(this.#root, place, () => {
      this.#opened = this.#address;
      return this.#mounted === mounted ? this.#opened : undefined;
    });
    this.#mounted = mounted;
    this.#attributes.observe(this, { attributes: true });
  }

  disconnectedCallback() {
    this.#attributes.disconnect();
    this.#mounted?.then((mounted) => mounted?.destroy());
    this.#mounted = undefined;
    // A move within the page connects it again at once, and the old one needs its root to leave.
    this.#root.remove();
    this.#root = furnish(/** @type {ShadowRoot} */ (this.shadowRoot));
  }
}

if (!customElements.get("abelia-playground")) customElements.define("abelia-playground", Playground);
