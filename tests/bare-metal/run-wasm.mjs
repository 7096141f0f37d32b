// Runs the module that src/bin/wasm.rs builds. Usage: node run-wasm.mjs MODULE
import { readFileSync } from "node:fs";

let output = "";
const print = (address, length) => {
  output += Buffer.from(instance.exports.memory.buffer, address, length).toString();
};
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host: { print } });
try {
  instance.exports.run();
} finally {
  process.stdout.write(output);
}
