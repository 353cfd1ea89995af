// The engine behind messages, in a worker or on the main thread.

import init, { Engine } from "./glue/app.js";

/** @typedef {(kind: "progress" | "reply" | "failure", value: unknown) => void} Listener */

/**
 * @param {ArrayBuffer} bytes
 * @param {boolean} isMainThread
 * @param {Listener} emit
 * @returns {Promise<(request: unknown) => void>}
 */
export async function startEngine(bytes, isMainThread, emit) {
  await init({ module_or_path: bytes });
  /** @param {string} doing */
  const progress = (doing) => emit("progress", doing);
  const engine = new Engine({ isMainThread, progress, now: () => performance.now() });
  return (request) => {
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
