// Written by tools/bundle.js.

/** The wasm, in base 64. */
declare const wasm: string;
export default wasm;
