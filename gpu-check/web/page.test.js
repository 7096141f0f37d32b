// Drives the built page in headless Chromium. `scripts/web test` sets the variables that this reads.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { chromium } from "playwright-core";

const { CHROMIUM, GPU_CHECK, SITE, SHOTS } = process.env;
const PHONE = { width: 390, height: 844 };
const DESKTOP = { width: 1280, height: 800 };
const WHOLE_RUN_MS = 900_000;

let browser, server, origin;

before(async () => {
  mkdirSync(SHOTS, { recursive: true });
  const serve = ["-u", "-m", "http.server", "--bind", "127.0.0.1", "--directory", SITE, "0"];
  server = spawn("python3", serve, { stdio: ["ignore", "pipe", "ignore"] });
  origin = `http://localhost:${/port (\d+)/.exec(await once(server.stdout, "data"))[1]}`;
  browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ["--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader", "--disable-quic"],
  });
});

after(async () => {
  await browser?.close();
  server?.kill();
});

async function open(t, query = "", prepare = async () => {}) {
  const context = await browser.newContext({ viewport: PHONE, deviceScaleFactor: 2 });
  context.setDefaultTimeout(120_000);
  const strays = [];
  context.on("request", (request) => request.url().startsWith(origin) || strays.push(request.url()));
  context.on("weberror", (error) => strays.push(error.error()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(strays, []);
  });
  const page = await context.newPage();
  await prepare(page);
  await page.goto(`${origin}/${query}`);
  return page;
}

async function photograph(page, name) {
  for (const [size, viewport, colorScheme] of [["desktop", DESKTOP, "light"], ["phone", PHONE, "dark"]]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: join(SHOTS, `${name}-${size}.png`), fullPage: true, scale: "css" });
  }
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page is too wide");
}

async function outcome(page) {
  await page.getByRole("button", { name: "Run again" }).waitFor({ timeout: WHOLE_RUN_MS });
  return page.locator(".verdict:visible").first().textContent();
}

async function saveReport(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  await download.saveAs(join(SHOTS, name));
  return JSON.parse(readFileSync(join(SHOTS, name), "utf8"));
}

function compare(...names) {
  return spawnSync(GPU_CHECK, ["compare", ...names], { cwd: SHOTS, encoding: "utf8" });
}

test("a clean run agrees, and its report loads in compare", async (t) => {
  const page = await open(t);
  await photograph(page, "before");
  await page.click("#run");
  await page.locator("#step", { hasText: "quat_" }).waitFor({ timeout: WHOLE_RUN_MS });
  assert.match(await page.textContent("#adapter"), /swiftshader.*software/);
  await photograph(page, "during");
  const verdict = await outcome(page);
  await photograph(page, "after");
  const report = await saveReport(page, "clean.json");
  assert.match(verdict, /^AGREES/);
  assert.ok(report.probes.length > 0 && report.throughput.length > 0);
  assert.equal(compare("clean.json", "clean.json").status, 0);
  const shades = await page.$eval("#picture", (canvas) => {
    return new Set(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data).size;
  });
  assert.ok(shades > 50, `the picture has ${shades} shades`);
});

test("an injected fault fails, and compare calls it a regression", async (t) => {
  const page = await open(t, "?inject=sloppy-trig&filter=real_sin,hex_pick");
  await page.click("#run");
  assert.equal(await outcome(page), "DISAGREES in 1 of 2 checks: real_sin.");
  await photograph(page, "fault");
  await saveReport(page, "fault.json");
  const compared = compare("clean.json", "fault.json");
  assert.equal(compared.status, 1);
  assert.match(compared.stdout, /real_sin went from agrees to DISAGREES/);
});

test("the compatibility level is enough", async (t) => {
  const page = await open(t, "?level=compatibility&filter=hex_pick,ssao");
  await page.click("#run");
  assert.match(await outcome(page), /^AGREES/);
  assert.match(await page.textContent("#report"), /compatibility level/);
  assert.ok(await page.isVisible("#picture"));
});

test("cancelling keeps the results so far", async (t) => {
  const page = await open(t);
  await page.click("#run");
  await page.locator("#step", { hasText: "vec" }).waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  assert.match(await outcome(page), /^STOPPED at .*cancelled/);
  assert.equal((await saveReport(page, "cancelled.json")).rows[0].verdict, "agrees");
});

test("a bad setting is named, as text", async (t) => {
  const page = await open(t, "?filter=<b>x</b>");
  await page.click("#run");
  assert.match(await outcome(page), /no check matches "<b>x<\/b>"/);
});

test("without WebGPU, or on an insecure origin, it says what to do", async (t) => {
  for (const [spoil, advice] of [
    [() => delete Navigator.prototype.gpu, /no WebGPU.*Chrome.*Safari/s],
    [() => Object.defineProperty(window, "isSecureContext", { value: false }), /HTTPS.*adb reverse/s],
  ]) {
    const page = await open(t, "", (page) => page.addInitScript(spoil));
    assert.match(await page.textContent("#problem"), advice);
    assert.ok(await page.isDisabled("#run"));
  }
});

async function checked(page) {
  await page.locator("#report .verdict").waitFor();
  await page.getByRole("button", { name: "Check the shader" }).waitFor();
  return page.textContent("#report");
}

test("the example shader is checked when asked, and tried on this device", async (t) => {
  const modules = [];
  const note = (request) => request.url().endsWith(".wasm") && modules.push(request.url().split("/").pop());
  const page = await open(t, "", (page) => page.context().on("request", note));
  await page.getByRole("link", { name: "Check a shader" }).click();
  await photograph(page, "shader-before");
  assert.deepEqual(modules, []);
  await page.click("#run");
  assert.match(await checked(page), /1 with an error, 1 with a note, 1 proved safe.*base of `pow`.*gives /s);
  assert.deepEqual(modules, ["shader_check_bg.wasm"]);
  await page.getByRole("button", { name: "shader.wgsl:2:10" }).click();
  const selected = await page.$eval("#source", (area) => area.value.slice(area.selectionStart, area.selectionEnd));
  assert.equal(selected, "pow(1.0 - cosine, 5.0)");
  await photograph(page, "shader-after");

  const { findings } = await saveReport(page, "shader.json");
  const input = await page.inputValue("#source");
  const native = JSON.parse(spawnSync(GPU_CHECK, ["shader", "-", "--json", "-"], { input, encoding: "utf8" }).stdout);
  const essence = (finding) => [finding.message, finding.label, finding.inputs];
  assert.deepEqual(findings.map(essence), native.findings.map(essence));
});

test("a dropped shader needs no WebGPU, and its text stays text", async (t) => {
  const page = await open(t, "shader.html", (page) =>
    page.context().route("**/adapter.js", async (route) => {
      const body = `delete WorkerNavigator.prototype.gpu;\n${await (await route.fetch()).text()}`;
      await route.fulfill({ contentType: "text/javascript", body });
    }),
  );
  const text = "\uFEFFfn f(x: f32) -> f32 {\r\n  return 1.0 / x; // <img src=x>\r\n}";
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "<i>a.wgsl"));
    return transfer;
  }, text);
  await page.dispatchEvent("#source", "drop", { dataTransfer });
  assert.match(await checked(page), /`x` must not be 0.*<i>a\.wgsl:2:10.*<img src=x>/s);
  assert.equal(await page.locator("#report :is(img, i)").count(), 0);
  assert.match(await page.textContent("#step"), /^With WebGPU/);
  await page.fill("#source", "fn f( {");
  await page.click("#run");
  assert.match(await checked(page), /cannot check: expected/);
});
