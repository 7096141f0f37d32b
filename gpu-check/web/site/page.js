// Shows a run. All checking happens in the worker's wasm.

import { element, offerToSave } from "./dom.js";

const button = element("run", HTMLButtonElement);
const save = element("save", HTMLAnchorElement);
const progress = element("progress", HTMLProgressElement);
const picture = element("picture", HTMLCanvasElement);
const problem = element("problem", HTMLElement);
const running = element("running", HTMLElement);
const adapter = element("adapter", HTMLElement);
const step = element("step", HTMLElement);
const report = element("report", HTMLElement);
const scene = element("scene", HTMLElement);

/** @type {Worker | undefined} */
let worker;

/** @returns {string | undefined} What the user must do before a run can start. */
function obstacle() {
  if (!isSecureContext) {
    return (
      "WebGPU needs a secure origin, and this one is not.\n" +
      "Serve the page over HTTPS, or open it as localhost. On Android, connect the phone by USB and run " +
      "the adb reverse line that scripts/web serve prints."
    );
  }
  if (!navigator.gpu) {
    return (
      "This browser has no WebGPU.\n" +
      "On Android, use Chrome 121 or later, on Android 12 or later. On an iPhone or iPad, use Safari on " +
      "iOS 26 or later. Elsewhere, update the browser, or run the gpu-check command."
    );
  }
  return undefined;
}

/** @param {string | undefined} text */
function showProblem(text) {
  problem.textContent = text ?? "";
  problem.hidden = !text;
}

/** @param {string} [failure] */
function finish(failure) {
  worker?.terminate();
  worker = undefined;
  showProblem(failure);
  running.hidden = true;
  button.textContent = "Run again";
  button.disabled = false;
}

/** @param {import("./worker.js").Done} outcome */
function showOutcome(outcome) {
  // The wasm has escaped every value in this.
  report.innerHTML = outcome.html;
  offerToSave(save, outcome.json);
  if (outcome.picture.length > 0) {
    const image = new ImageData(new Uint8ClampedArray(outcome.picture), outcome.width);
    picture.width = image.width;
    picture.height = image.height;
    picture.getContext("2d")?.putImageData(image, 0, 0);
    scene.hidden = false;
  }
}

/** @param {MessageEvent<import("./worker.js").News>} event */
function receive({ data }) {
  if (data.kind === "adapter") {
    adapter.textContent = `Adapter: ${data.description}`;
  } else if (data.kind === "progress") {
    progress.value = data.share;
    step.textContent = `${Math.floor(data.share * 100)}%: ${data.name}`;
  } else if (data.kind === "done") {
    showOutcome(data);
    finish();
  } else {
    finish(data.message);
  }
}

function start() {
  showProblem(undefined);
  report.replaceChildren();
  adapter.textContent = "";
  step.textContent = "Loading…";
  progress.removeAttribute("value");
  save.hidden = scene.hidden = true;
  running.hidden = false;
  button.textContent = "Cancel";
  // A worker keeps the page responsive while the CPU derives bounds.
  worker = new Worker(`worker.js${location.search}`, { type: "module" });
  worker.addEventListener("message", receive);
  worker.addEventListener("error", (event) => finish(`The check could not go on. ${event.message ?? ""}`));
}

button.addEventListener("click", () => {
  if (!worker) return start();
  worker.postMessage("cancel");
  button.textContent = "Stopping…";
  button.disabled = true;
});

showProblem(obstacle());
button.disabled = !problem.hidden;
