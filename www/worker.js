// The worker. Its first message is the engine's program, and each later one is a request.

import { startEngine } from "./engine.js";

/** @type {import("./engine.js").Listener} */
const post = (kind, value) => self.postMessage([kind, value]);

self.onmessage = async ({ data: program }) => {
  try {
    const handle = await startEngine(program, false, post);
    self.onmessage = ({ data: request }) => handle(request);
    self.postMessage(["ready"]);
  } catch (error) {
    post("failure", String(error));
  }
};
