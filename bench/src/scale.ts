// The default `symreg fit` on a long table, on a wide one, and over a long time: node bench/dist/scale.js [--minutes 10]
// Memory is read from /proc, so this needs Linux.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { Random } from "@symreg/kernel";
import { FittedModel } from "@symreg/regressor";
import { COMMAND } from "./harness/command";
import { report } from "./harness/target";

const ROWS_PER_WRITE = 10_000;
/** What the second half of a long run may add to the memory of the first. */
const FLAT = 1.15;

const { values: flags } = parseArgs({ options: { minutes: { type: "string", default: "10" } } });
const folder = mkdtempSync(join(tmpdir(), "symreg-scale-"));
const random = new Random(0);

type Law = (row: readonly number[]) => number;
const drawRows = (rows: number, columns: number): number[][] =>
  Array.from({ length: rows }, () => Array.from({ length: columns }, () => random.uniform(0.5, 3)));

async function fitTable(rows: number, columns: number, law: Law, options: readonly string[]) {
  const file = join(folder, "table.csv");
  writeFileSync(file, `${Array.from({ length: columns }, (_, column) => `x${column}`)},y\n`);
  for (let written = 0; written < rows; written += ROWS_PER_WRITE) {
    const lines = drawRows(Math.min(ROWS_PER_WRITE, rows - written), columns).map((row) => `${row},${law(row)}\n`);
    appendFileSync(file, lines.join(""));
  }
  const began = performance.now();
  const child = spawn(process.execPath, [COMMAND, "fit", file, "--seed", "0", "--json", ...options], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  /** In MiB: the most so far, five times a second. */
  const peaks: number[] = [];
  const watch = setInterval(() => {
    const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"));
    if (peak) peaks.push(Math.round(Number(peak[1]) / 1024));
  }, 200);
  const [output] = await Promise.all([text(child.stdout), once(child, "exit").finally(() => clearInterval(watch))]);
  if (child.exitCode !== 0 || peaks.length === 0)
    throw new Error("The command failed, or its memory could not be read.");
  const seconds = (performance.now() - began) / 1000;
  const model = FittedModel.fromJSON(JSON.parse(output));
  const fresh = drawRows(1000, columns);
  const isLaw = model.predict(fresh).every((value, row) => Math.abs(value - law(fresh[row])) < 1e-8);
  return { seconds, peaks, isLaw, formula: model.best.formula };
}

try {
  const long = await fitTable(1e6, 10, (x) => (2.7 * x[1] * Math.exp(-0.6 * x[4])) / (x[7] + 0.8), ["--time", "20"]);
  const peak = Math.max(...long.peaks);
  report(
    "a million rows",
    `${long.formula} in ${long.seconds.toFixed(1)} s`,
    "the law within 20 s",
    long.isLaw && long.seconds <= 20,
  );
  report("their memory", `${peak} MiB`, "1024 at most", peak <= 1024);

  const wide = await fitTable(1000, 100, (x) => 1.4 * Math.sin(2.2 * x[17]) * x[83] ** 2 + 0.5, ["--threads", "1"]);
  report("two inputs among 100", `${wide.formula} in ${wide.seconds.toFixed(1)} s`, "the law", wide.isLaw);

  if (Number(flags.minutes) > 0) {
    const noisy: Law = (x) => x[0] * Math.sin(x[1] * x[2]) + x[3] / x[4] + 0.05 * random.normal();
    const { peaks } = await fitTable(2000, 5, noisy, ["--threads", "1", "--time", `${60 * Number(flags.minutes)}`]);
    const marks = [0.1, 0.5, 1].map((share) => peaks[Math.ceil(share * peaks.length) - 1]);
    const name = `peak memory after a tenth, half and all of ${flags.minutes} minutes`;
    report(name, `${marks.join(", ")} MiB`, `the last within ${FLAT}× of the middle`, marks[2] <= FLAT * marks[1]);
  }
} finally {
  rmSync(folder, { recursive: true });
}
