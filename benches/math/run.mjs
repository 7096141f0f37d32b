// Runs the benchmarks as WebAssembly. Usage: node --no-liftoff run.mjs MODULE [ARGUMENT...]
import { readFileSync } from "node:fs";

const input = [...Buffer.from(process.argv.slice(3).join(" "))];
const output = [];
const host = {
  nanoseconds: () => performance.now() * 1e6,
  read_byte: () => input.shift() ?? 0,
  write_byte: (byte) => output.push(byte),
};
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
try {
  instance.exports.main(0, 0);
} finally {
  process.stdout.write(Buffer.from(output));
}
