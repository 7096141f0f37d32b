// Finds an adapter, and hands over to the wasm.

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

/**
 * wgpu cannot ask for the compatibility level, so its request is answered with the adapter found here.
 * @returns {Promise<{ info: GPUAdapterInfo, level: string }>}
 */
async function chooseAdapter() {
  const wanted = new URLSearchParams(location.search).get("level");
  for (const level of wanted === "compatibility" ? [wanted] : ["core", "compatibility"]) {
    /** @type {GPURequestAdapterOptions & { featureLevel: string }} */
    const options = { featureLevel: level };
    const adapter = await navigator.gpu?.requestAdapter(options);
    if (adapter) {
      navigator.gpu.requestAdapter = async () => adapter;
      return { info: adapter.info, level };
    }
  }
  throw new Error(
    "This browser has WebGPU, but offers no adapter.\n" +
      "Turn on hardware acceleration, or update the browser. In Chrome, chrome://gpu gives the reason, and " +
      "chrome://flags/#enable-unsafe-webgpu lifts its block list.",
  );
}

async function main() {
  const [{ info, level }] = await Promise.all([chooseAdapter(), init()]);
  const settings = new URLSearchParams(location.search);
  const { html, json, picture, width } = await run({
    name: [info.vendor, info.architecture, info.device, info.description].filter(Boolean).join(" "),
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
