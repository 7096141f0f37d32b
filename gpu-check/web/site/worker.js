// Finds an adapter, and hands over to the wasm.

import { chooseAdapter } from "./adapter.js";
import init, { run } from "./gpu_check.js";

/**
 * @typedef {{ kind: "done", html: string, json: string, picture: Uint8Array, width: number }} Done
 * @typedef {Done
 *   | { kind: "adapter", description: string }
 *   | { kind: "progress", name: string, share: number }
 *   | { kind: "failed", message: string }} News
 */

/** @param {News} news */
function tell(news) {
  postMessage(news);
}

let cancelled = false;
addEventListener("message", () => (cancelled = true));

async function main() {
  const [adapter] = await Promise.all([chooseAdapter(), init()]);
  if (!adapter) {
    throw new Error(
      "This browser has WebGPU, but offers no adapter.\n" +
        "Turn on hardware acceleration, or update the browser. In Chrome, chrome://gpu gives the reason, and " +
        "chrome://flags/#enable-unsafe-webgpu lifts its block list.",
    );
  }
  const { name, level } = adapter;
  const settings = new URLSearchParams(location.search);
  const { html, json, picture, width } = await run({
    name,
    driver: `${navigator.userAgent.replace(/^Mozilla\/5\.0 | \(KHTML, like Gecko\)/g, "")}, ${level} level`,
    filter: settings.get("filter"),
    inject: settings.get("inject"),
    showAdapter: (description) => tell({ kind: "adapter", description }),
    advance(name, share) {
      tell({ kind: "progress", name, share });
      return !cancelled;
    },
  });
  tell({ kind: "done", html, json, picture, width });
}

main().catch((error) => tell({ kind: "failed", message: error instanceof Error ? error.message : String(error) }));
