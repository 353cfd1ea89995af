// Starts an engine in the best place that the browser allows here.

import { isSingleFile } from "./assets.js";
import { startEngine } from "./engine.js";

/**
 * @typedef {import("./engine.js").Listener} Listener
 * @typedef {{ post: (request: unknown) => void, terminate: () => void }} Connection
 */

/**
 * @param {string} url
 * @param {ArrayBuffer} bytes
 * @param {Listener} emit
 * @param {AbortSignal} ended
 * @returns {Promise<Connection["post"]>}
 */
function inWorker(url, bytes, emit, ended) {
  return new Promise((resolve, reject) => {
    // A refusal comes as an exception here, or as an error event later.
    const worker = new Worker(url);
    ended.addEventListener("abort", () => worker.terminate());
    worker.onerror = worker.onmessage = (event) => {
      if (!(event instanceof MessageEvent && event.data[0] === "ready")) {
        worker.terminate();
        return reject(new Error("no worker"));
      }
      worker.onmessage = ({ data: [kind, value] }) => emit(kind, value);
      worker.onerror = worker.onmessageerror = () => emit("failure", "its worker died");
      resolve((request) => worker.postMessage(request));
    };
    worker.postMessage(bytes);
  });
}

/** @type {string | undefined} */
let blob;

/**
 * @param {Promise<ArrayBuffer>} wasm
 * @param {string} base
 * @param {Listener} listener
 * @returns {Connection}
 */
export function connect(wasm, base, listener) {
  const life = new AbortController();
  /** @type {Listener} */
  const emit = (kind, value) => life.signal.aborted || listener(kind, value);
  const ready = wasm.then(async (bytes) => {
    blob ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    for (const url of isSingleFile ? [blob] : [new URL("worker.js", base).href, blob]) {
      if (life.signal.aborted) break;
      const post = await inWorker(url, bytes, emit, life.signal).catch(() => undefined);
      if (post) return post;
    }
    return life.signal.aborted ? () => {} : startEngine(bytes, true, emit);
  });
  return {
    post: (request) => void ready.then((post) => post(request), (error) => emit("failure", error.message)),
    terminate: () => life.abort(),
  };
}
