// The page's wasm and its worker: fetched where the browser allows it, and otherwise unpacked from a script.

/**
 * @typedef {{ wasm: string, worker: string, css: string, boot: string, icon: string }} Payload
 * The whole playground as text. The wasm is gzipped and in base 64.
 */

const globals = /** @type {{ abeliaPayload?: Payload }} */ (globalThis);

export const isSingleFile = globals.abeliaPayload !== undefined;

/** @type {Promise<Payload> | undefined} */
let loading;

/**
 * A classic script loads where `fetch` may not: from a file, and in a sandboxed frame.
 * @param {string} base
 * @returns {Promise<Payload>}
 */
export function payload(base) {
  loading ??= new Promise((resolve, reject) => {
    if (globals.abeliaPayload) return resolve(globals.abeliaPayload);
    const script = document.createElement("script");
    script.onerror = () => reject(new Error("its files could not be loaded"));
    script.onload = () => (globals.abeliaPayload ? resolve(globals.abeliaPayload) : script.onerror?.(""));
    script.src = new URL("inline.js", base).href;
    document.head.append(script);
  });
  return loading;
}

/**
 * @param {string} name
 * @param {string} base
 * @returns {Promise<Response | undefined>}
 */
async function fetched(name, base) {
  if (isSingleFile || base.startsWith("file:")) return undefined;
  const response = await fetch(new URL(name, base)).catch(() => undefined);
  return response?.ok ? response : undefined;
}

/**
 * Bytes, and not a stream, so that it does not matter what type the host serves them as.
 * @param {string} base
 * @returns {Promise<ArrayBuffer>}
 */
export async function wasm(base) {
  const response = await fetched("app_bg.wasm", base);
  if (response) return response.arrayBuffer();
  const text = atob((await payload(base)).wasm);
  const packed = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * The worker's script as a blob, for where it cannot be started from its own address.
 * @param {string} base
 * @returns {Promise<string>}
 */
export async function workerBlob(base) {
  const source = (await (await fetched("worker.js", base))?.text()) ?? (await payload(base)).worker;
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}
