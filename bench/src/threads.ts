// Evaluations on two threads against one, in the same time: node bench/dist/threads.js
// Two separate commands at once show how much a second core can give on this machine.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Random } from "@symreg/kernel";
import { COMMAND } from "./harness/command";

const SEEDS = [0, 1, 2];
const TARGET = 1.7;

// The noise keeps the search from ending early.
const random = new Random(0);
const lines = Array.from({ length: 1000 }, () => {
  const [a, b, c, d] = Array.from({ length: 4 }, () => random.uniform(1, 4));
  return [a, b, c, d, (a * Math.sin(b)) / (c + d) + 0.01 * random.normal()].join(",");
});
const folder = mkdtempSync(join(tmpdir(), "symreg-"));
const file = join(folder, "noisy.csv");
writeFileSync(file, ["a,b,c,d,y", ...lines].join("\n"));

async function evaluations(seed: number, threads: number): Promise<number> {
  const flags = ["--seed", String(seed), "--threads", String(threads), "--json"];
  const { stdout } = await promisify(execFile)(process.execPath, [COMMAND, "fit", file, ...flags]);
  return JSON.parse(stdout).evaluations;
}

let [onOne, onTwo, inPairs] = [0, 0, 0];
for (const seed of SEEDS) {
  const one = await evaluations(seed, 1);
  const two = await evaluations(seed, 2);
  const [first, second] = await Promise.all([evaluations(seed, 1), evaluations(seed, 1)]);
  console.log(`Seed ${seed}: ${one} on one thread, ${two} on two, ${first + second} in two processes`);
  onOne += one;
  onTwo += two;
  inPairs += first + second;
}
rmSync(folder, { recursive: true });
console.log(`Two processes do ${(inPairs / onOne).toFixed(2)}× the evaluations of one`);
console.log(`Two threads do ${(onTwo / onOne).toFixed(2)}× the evaluations of one (target ${TARGET}×)`);
if (onTwo / onOne < TARGET) process.exitCode = 1;
