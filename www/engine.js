// The engine behind messages, in a worker or on the main thread.

import init, { Engine } from "./glue/app.js";

/** Within so many milliseconds, word of progress would only delay the answer. */
const QUICK = 30;

/** @typedef {(kind: "progress" | "reply" | "failure", value: unknown) => void} Listener */

/**
 * @param {ArrayBuffer} bytes
 * @param {boolean} isMainThread
 * @param {Listener} emit
 * @returns {Promise<(request: unknown) => void>}
 */
export async function startEngine(bytes, isMainThread, emit) {
  await init({ module_or_path: bytes });
  let started = 0;
  /** @param {string} doing */
  const progress = (doing) => performance.now() - started > QUICK && emit("progress", doing);
  const engine = new Engine({ isMainThread, progress, now: () => performance.now() });
  return (request) => {
    started = performance.now();
    try {
      emit("reply", engine.reply(request));
    } catch (error) {
      emit(
        "failure",
        error instanceof WebAssembly.RuntimeError ? "it may have run out of memory" : String(error),
      );
    }
  };
}
