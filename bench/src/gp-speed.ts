// Evaluations a second beside Operon, StackGP and gplearn: node bench/dist/gp-speed.js --python PYTHON [--time 5]
// One thread, one table of 1,000 rows, the same six operators, and no fitting of constants. Each figure is for whole
// cycles of breeding, evaluating and selecting, and our trees are on average at least as large as the peer's.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import gp from "@symreg/approach-gp";
import { type ApproachConfig, Evaluator, Registry } from "@symreg/evaluation";
import { Random } from "@symreg/kernel";
import { SymbolLibrary } from "@symreg/symbols";
import { report } from "./harness/target";

const ROWS = 1000;
const INPUTS = 5;
/** Every operator is as likely as another, every child is evaluated, and nothing but the limit holds sizes down. */
const COMMON = {
  name: "gp",
  approach_class: "gp",
  population: { islands: 1, size: 1000, novel: false },
  selection: { method: "tournament", size: 5 },
  objectives: ["error"],
  variation: { crossover: 25 },
  size: { initial: 25 },
  extinction: { stall: null },
  constants: { fit_probability: 0 },
  operator_weights: { "+": 1, "-": 1, "*": 1, "/": 1, exp: 1, sin: 1 },
  simplification: { constants: false },
};
/** Each `method` is the peer's own, as far as it bears on the work for one child. */
const PEERS: readonly Peer[] = [
  { name: "pyoperon", driver: "operon_speed.py", target: 0.5, method: { node_weights: { on_leaves: 1 } } },
  {
    name: "StackGP",
    driver: "stackgp_speed.py",
    target: 30,
    method: { population: { ...COMMON.population, size: 300 }, variation: { crossover: 2 } },
  },
  {
    name: "gplearn",
    driver: "gplearn_speed.py",
    target: 30,
    method: {
      linear_scaling: false,
      survival: { method: "generational", elitism: 0 },
      selection: { method: "tournament", size: 20 },
      variation: { crossover: 100 },
    },
  },
];
/** Linear scaling's, which count towards the limit but not towards the mean size. */
const NODES_OF_A_LINE = 4;

interface Peer {
  readonly name: string;
  readonly driver: string;
  readonly target: number;
  readonly method: Partial<ApproachConfig>;
}

interface Speed {
  readonly evaluations: number;
  readonly seconds: number;
  readonly mean_size: number;
}

const { values: flags } = parseArgs({
  options: {
    python: { type: "string", default: "python3" },
    time: { type: "string", default: "5" },
    seeds: { type: "string", default: "3" },
  },
});
const random = new Random(0);
const X = Array.from({ length: ROWS }, () => Array.from({ length: INPUTS }, () => random.uniform(0, 1)));
// Friedman's first problem, with noise, so that no search ends early.
const y = X.map(
  ([a, b, c, d, e]) => 10 * Math.sin(Math.PI * a * b) + 20 * (c - 0.5) ** 2 + 10 * d + 5 * e + random.normal(),
);

function runPeer(driver: string, table: string, seed: number): Speed {
  const script = fileURLToPath(new URL(`../peers/${driver}`, import.meta.url));
  const output = execFileSync(flags.python, [script, table, "--time", flags.time, "--seed", String(seed)], {
    encoding: "utf8",
    timeout: 600_000,
  });
  return JSON.parse(output.trim().split("\n").at(-1) as string);
}

async function runOurs({ method }: Peer, maxSize: number, seed: number): Promise<Speed> {
  const evaluator = new Evaluator(
    { X, y },
    {
      seed,
      symbolLibrary: SymbolLibrary.fromSymbolList(["+", "-", "*", "/", "exp", "sin", "C"], INPUTS),
      constraints: { maxSize },
      budget: { deadline: Date.now() + 1000 * Number(flags.time) },
    },
  );
  const approach = new Registry().with(gp).createApproach({ ...COMMON, ...method } as ApproachConfig);
  const start = performance.now();
  await evaluator.run(approach);
  const { children = 0, mean_child_size = 0 } = approach.statistics?.() ?? {};
  return { evaluations: children, seconds: (performance.now() - start) / 1000, mean_size: mean_child_size };
}

async function runOursAtLeast(peer: Peer, meanSize: number, seed: number): Promise<Speed> {
  const line = peer.method.linear_scaling === false ? 0 : NODES_OF_A_LINE;
  for (let maxSize = Math.ceil(1.03 * meanSize) + line; ; maxSize++) {
    const speed = await runOurs(peer, maxSize, seed);
    if (speed.mean_size >= meanSize) return speed;
    if (maxSize > 2 * meanSize) throw new Error(`Our trees stay below ${meanSize} nodes.`);
  }
}

const rateOf = ({ evaluations, seconds }: Speed): number => evaluations / seconds;
const describe = (speed: Speed): string => `${Math.round(rateOf(speed))}/s at ${speed.mean_size.toFixed(1)} nodes`;

const folder = mkdtempSync(join(tmpdir(), "gp-speed-"));
try {
  const table = join(folder, "table.csv");
  const header = [...X[0].map((_, column) => `x${column}`), "y"];
  writeFileSync(table, [header, ...X.map((row, index) => [...row, y[index]])].join("\n"));
  for (const peer of PEERS) {
    const { name, driver, target } = peer;
    const ratios: number[] = [];
    for (let seed = 0; seed < Number(flags.seeds); seed++) {
      const theirs = runPeer(driver, table, seed);
      const ours = await runOursAtLeast(peer, theirs.mean_size, seed);
      console.log(`      seed ${seed}: ${name} ${describe(theirs)}, gp ${describe(ours)}`);
      ratios.push(rateOf(ours) / rateOf(theirs));
    }
    const median = ratios.sort((a, b) => a - b)[(ratios.length - 1) >> 1];
    report(`Median speed beside ${name}`, `${median.toFixed(2)}×`, `at least ${target}×`, median >= target);
  }
} finally {
  rmSync(folder, { recursive: true });
}
