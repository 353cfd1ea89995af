// The worker. Its first message is the engine's wasm, and each later one is a request.

import { startEngine } from "./engine.js";

self.onmessage = async ({ data: bytes }) => {
  try {
    const handle = await startEngine(bytes, false, (kind, value) => self.postMessage([kind, value]));
    self.onmessage = ({ data: request }) => handle(request);
    self.postMessage(["ready"]);
  } catch (error) {
    self.postMessage(["failure", String(error)]);
  }
};
