// What it means when the wasm stops short.

/**
 * Rust ends in `unreachable` after a panic, and also when it gets no more memory.
 * @param {unknown} error
 * @param {string | undefined} panic Its place in the source, if there was one.
 * @returns {{ code: "limit" | "fault", message: string }}
 */
export function explainTrap(error, panic) {
  const cause = panic ?? String(error);
  const lacksMemory =
    error instanceof RangeError ? !/stack/i.test(cause) : /unreachable|out of memory/i.test(cause);
  return lacksMemory && panic === undefined
    ? { code: "limit", message: "This is past the limit of the memory that is available." }
    : { code: "fault", message: `The engine stopped (${cause}). This is a fault in Abelia.` };
}
