// Whether `symreg fit --time` holds on a million rows, in every approach and kind of fit:
// node bench/dist/time-limit.js [--times 5,10] [--threads 1,2] [--cases grow,gp] [--folder KEEPS_THE_TABLE]
// Reading is never cut short. A time with a plus sign counts from its end, as measured by a first run.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Random } from "@symreg/kernel";
import { COMMAND } from "./harness/command";
import { check, report } from "./harness/target";

const ROWS = 1e6;
const ROWS_PER_WRITE = 10_000;
const INPUTS = Array.from({ length: 10 }, (_, column) => `x${column}`);
const MOST_OVERRUN = 1;

/** Flags, and the contents of a config file. */
const CASES: Record<string, { flags?: string[]; config?: object }> = {
  grow: {},
  gp: { flags: ["--approach", "gp"] },
  ...Object.fromEntries(
    ["pysr", "brush", "stackgp"].map((preset) => [preset, { config: { approach: { name: "gp", preset } } }]),
  ),
  proged: { flags: ["--approach", "proged"] },
  edhie: { flags: ["--approach", "edhie"] },
  formula: { flags: ["--formula", "a*x0*sin(b*x1*x2) + c*x3^d/x4 + f*tanh(g*x5 - h*x6)*ln(x7 + k*x8)"] },
  classes: { flags: ["--classify", "--target", "class"] },
  "gp-classes": { flags: ["--classify", "--target", "class", "--approach", "gp"] },
  targets: { flags: ["--target", "y,u,v"] },
  absolute: { flags: ["--loss", "absolute"] },
  subsample: { config: { preparation: { subsample: 2000 }, validation: 0.2 } },
  years: { flags: ["--inputs", `${INPUTS.slice(0, -1)},year`] },
  files: { flags: ["--checkpoint", "run.json", "--hall-of-fame", "front.csv", "--log", "run.jsonl"] },
};

const { values: flags } = parseArgs({
  options: {
    times: { type: "string", default: "5,10" },
    threads: { type: "string", default: "1,2" },
    cases: { type: "string", default: Object.keys(CASES).join() },
    folder: { type: "string" },
  },
});
const folder = flags.folder ?? mkdtempSync(join(tmpdir(), "symreg-time-"));

/** With noise, so that no search ends early, and with so many terms that the front grows long. */
function writeTable(file: string): void {
  const random = new Random(0);
  function drawLine(): string {
    const x = INPUTS.map(() => random.uniform(0.5, 3));
    const law = x[0] * Math.sin(x[1] * x[2]) + x[3] ** 1.7 / x[4] + Math.tanh(x[5] - x[6]) * Math.log(x[7] + x[8]);
    const y = law + 0.05 * random.normal();
    const numbers = [...x, y, y * x[9], Math.atan(y)].map((value) => value.toFixed(5));
    return `${numbers},${Number(y > 1) + Number(y > 3)},${Math.round(2000 + 5 * x[9])}\n`;
  }
  const unfinished = `${file}.part`;
  writeFileSync(unfinished, `${INPUTS},y,u,v,class,year\n`);
  for (let written = 0; written < ROWS; written += ROWS_PER_WRITE) {
    appendFileSync(unfinished, Array.from({ length: ROWS_PER_WRITE }, drawLine).join(""));
  }
  renameSync(unfinished, file);
}

function fitTable(name: string, time: string, threads: string) {
  const { flags: own = [], config = {} } = CASES[name];
  writeFileSync(join(folder, "config.json"), JSON.stringify(config));
  rmSync(join(folder, "run.json"), { force: true });
  const roles = [
    ["--inputs", `${INPUTS}`],
    ["--target", "y"],
  ];
  const columns = roles.filter(([flag]) => !own.includes(flag)).flat();
  const limits = ["--time", time, "--threads", threads, "--seed", "0"];
  const words = [COMMAND, "fit", "table.csv", ...columns, ...limits, ...own, "--config", "config.json", "--json"];
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
  return { status, stdout, stderr, seconds: (performance.now() - began) / 1000 };
}

function measureReading(): number {
  const { status, stdout, stderr, seconds } = fitTable("grow", "0.001", "1");
  if (status !== 0) throw new Error(stderr);
  const reading = seconds - JSON.parse(stdout).seconds;
  console.log(`Starting and reading take ${reading.toFixed(2)} s.`);
  return reading;
}

function run(name: string, time: string, threads: string): void {
  const { status, stdout, stderr, seconds } = fitTable(name, time, threads);
  const label = `${name}, --time ${time}, --threads ${threads}`;
  if (status !== 0) {
    check(`${label}: failed after ${seconds.toFixed(2)} s. ${stderr.trim()}`, false);
    return;
  }
  const model: { evaluations: number; seconds: number } = JSON.parse(stdout);
  const figure = `${seconds.toFixed(2)} s, of which ${model.seconds.toFixed(2)} s for the fit, with ${model.evaluations} evaluations`;
  const most = Number(time) + MOST_OVERRUN;
  report(label, figure, `${most.toFixed(1)} s at most`, seconds <= most);
}

try {
  const unknown = flags.cases.split(",").find((name) => !Object.hasOwn(CASES, name));
  if (unknown !== undefined) throw new Error(`There is no case "${unknown}". The cases are ${Object.keys(CASES)}.`);
  if (!existsSync(join(folder, "table.csv"))) writeTable(join(folder, "table.csv"));
  const reading = flags.times.includes("+") ? measureReading() : 0;
  for (const given of flags.times.split(",")) {
    const time = given.startsWith("+") ? (reading + Number(given)).toFixed(1) : given;
    for (const name of flags.cases.split(",")) for (const threads of flags.threads.split(",")) run(name, time, threads);
  }
} finally {
  if (flags.folder === undefined) rmSync(folder, { recursive: true });
}
