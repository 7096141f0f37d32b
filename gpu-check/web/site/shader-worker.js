// Analyses one shader, and then tries its findings on this device if it has WebGPU.

import { chooseAdapter } from "./adapter.js";
import init, { Checked } from "./shader_check.js";

/**
 * @typedef {{ line: number, column: number, length: number, parts: [string, string, string] }} Place
 * @typedef {{ level: string, message: string, place: Place | null, label: string, details: string[] }} Card
 * @typedef {{ summary: string, passes: boolean, cards: Card[], functions: string[][], report: string }} View
 * @typedef {{ kind: "view", view: View }
 *   | { kind: "progress", status: string, share: number }
 *   | { kind: "done", status: string }} News
 */

/** @param {News} news */
function tell(news) {
  postMessage(news);
}

/**
 * The wasm calls this.
 * @param {string} name
 * @param {number} share
 */
function showProgress(name, share) {
  tell({ kind: "progress", status: `${Math.floor(share * 100)}%: ${name}`, share });
}
Object.assign(globalThis, { showProgress });

/**
 * @param {{ name: string, text: string, isHalf: boolean }} job
 * @returns {Promise<string>} What became of trying it on the device.
 */
async function check({ name, text, isHalf }) {
  await init();
  const checked = new Checked(name, text, isHalf);
  tell({ kind: "view", view: JSON.parse(checked.view()) });
  showProgress("on this device", 1);
  const adapter = await chooseAdapter();
  if (!adapter) return "With WebGPU, each finding would also show what this device gives.";
  await checked.witness();
  tell({ kind: "view", view: JSON.parse(checked.view()) });
  return `This device: ${adapter.name}`;
}

addEventListener("message", ({ data }) => {
  check(data)
    .catch((error) => `The check could not go on. ${error instanceof Error ? error.message : error}`)
    .then((status) => tell({ kind: "done", status }));
});
