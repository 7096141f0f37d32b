// Shows a shader beside its findings. The analysis is loaded, in a worker, only when it is asked for.

import { element, make, offerToSave } from "./dom.js";

/** @typedef {import("./shader-worker.js").Card} Card */

const LARGEST_BYTES = 4 << 20;
/** @type {Record<string, string>} */
const COLOURS = { error: "bad", "cannot check": "bad", warning: "warn" };

const button = element("run", HTMLButtonElement);
const half = element("half", HTMLInputElement);
const chooser = element("file", HTMLInputElement);
const save = element("save", HTMLAnchorElement);
const source = element("source", HTMLTextAreaElement);
const lines = element("lines", HTMLElement);
const progress = element("progress", HTMLProgressElement);
const step = element("step", HTMLElement);
const report = element("report", HTMLElement);

/** @type {Worker | undefined} */
let worker;
let name = "shader.wgsl";

/** @param {Card[]} cards The worst come first. */
function numberLines(cards) {
  const colours = new Map(cards.toReversed().map((card) => [card.place?.line, COLOURS[card.level] ?? ""]));
  /** @type {(Node | string)[]} */
  const parts = [""];
  for (let line = 1, count = source.value.split("\n").length; line <= count; line++) {
    const colour = colours.get(line);
    if (colour === undefined) parts[parts.length - 1] += `${line}\n`;
    else parts.push(make("mark", colour, String(line)), "\n");
  }
  lines.replaceChildren(...parts, "\n\n");
  lines.scrollTop = source.scrollTop;
}

/** @param {NonNullable<Card["place"]>} place */
function select({ line, column, length }) {
  const all = source.value.split("\n");
  const before = all.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  // Columns count characters, and a selection counts UTF-16 units.
  const units = (/** @type {number} */ count) => [...(all[line - 1] ?? "")].slice(0, count).join("").length;
  source.focus();
  source.setSelectionRange(before + units(column - 1), before + units(column - 1 + length));
  source.scrollTop = (line - 4) * parseFloat(getComputedStyle(source).lineHeight);
}

/** @param {Card} card */
function article({ level, message, place, label, details }) {
  const made = make("article", "finding", make("h3", "", make("span", COLOURS[level] ?? "", `${level}: `), message));
  if (place) {
    const [before, marked, after] = place.parts;
    const link = make("button", "place", `${name}:${place.line}:${place.column}`);
    link.addEventListener("click", () => select(place));
    made.append(link, make("pre", "", before.trimStart(), make("mark", "", marked), after, make("small", "", label)));
  }
  made.append(make("ul", "", ...details.map((line) => make("li", "", line))));
  return made;
}

/** @param {import("./shader-worker.js").View} view */
function show(view) {
  const rows = view.functions.map((cells) => make("tr", "", ...cells.map((cell) => make("td", "", cell))));
  report.replaceChildren(
    make("p", `verdict ${view.passes ? "good" : "bad"}`, view.summary),
    ...view.cards.map(article),
    make("table", "", make("tbody", "", ...rows)),
  );
  numberLines(view.cards);
  offerToSave(save, view.report);
}

/** @param {string} status */
function finish(status) {
  worker?.terminate();
  worker = undefined;
  progress.hidden = true;
  step.textContent = status;
  button.textContent = "Check the shader";
}

/** @param {MessageEvent<import("./shader-worker.js").News>} event */
function receive({ data }) {
  if (data.kind === "view") return show(data.view);
  if (data.kind === "done") return finish(data.status);
  progress.value = data.share;
  step.textContent = data.status;
}

function start() {
  finish("Loading…");
  report.replaceChildren();
  numberLines([]);
  progress.removeAttribute("value");
  [progress.hidden, save.hidden, button.textContent] = [false, true, "Cancel"];
  worker = new Worker("shader-worker.js", { type: "module" });
  worker.addEventListener("message", receive);
  worker.addEventListener("error", (event) => finish(`The check could not go on. ${event.message ?? ""}`));
  worker.postMessage({ name, text: source.value, isHalf: half.checked });
}

/** @param {File | undefined} file */
async function load(file) {
  if (!file) return;
  if (file.size > LARGEST_BYTES) return finish(`${file.name} is larger than the limit of 4 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) return finish(`${file.name} is not text.`);
  [name, source.value, chooser.value] = [file.name, text, ""];
  start();
}

button.addEventListener("click", () => (worker ? finish("Cancelled.") : start()));
chooser.addEventListener("change", () => load(chooser.files?.[0]));
source.addEventListener("scroll", () => (lines.scrollTop = source.scrollTop));
source.addEventListener("input", () => {
  if (worker || report.hasChildNodes()) finish("The source has changed since it was checked.");
  numberLines([]);
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  load(event.dataTransfer.files[0]);
});
numberLines([]);
