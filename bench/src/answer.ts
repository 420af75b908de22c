// How often `fit` recognises a simple constant, mistakes an arbitrary one for it, and takes noise for a pattern.
// The formula's shape is given, so no search takes part. Usage: answer [TRIALS]
import type { Approach } from "@symreg/evaluation";
import { compileExpr } from "@symreg/expr";
import { Random } from "@symreg/kernel";
import { type FittedModel, fit } from "@symreg/regressor";
import { report } from "./harness/target";

const ROWS = 1000;
/** As shares of the root mean square of y. */
const NOISES = [0, 1e-4, 1e-3, 1e-2, 1e-1];
const { PI, sqrt } = Math;
const SIMPLE = [1, 2, 3, 4, 1 / 2, 1 / 3, 3 / 2, 4 / 3, PI, 2 * PI, 1 / (4 * PI), 1 / sqrt(2 * PI), sqrt(2), PI ** 2];
const SHAPE = "C*X_0/X_1";
const TRIALS_OF_EACH_SIMPLE = 10;

const trials = Number(process.argv[2] ?? 2000);
const random = new Random(0);
const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

const approach: Approach = {
  config: { name: "given", approach_class: "given" },
  adaptationScope: "never",
  prepare() {},
  async search(evaluator) {
    evaluator.submit(SHAPE, evaluator.objective().fit(compileExpr(SHAPE), [1]).parameters);
  },
};

function fitWith(factor: number, noise: number): Promise<FittedModel> {
  const [a, b] = [0, 1].map(() => Array.from({ length: ROWS }, () => random.uniform(1, 5)));
  const clean = a.map((value, row) => (factor * value) / b[row]);
  const size = Math.hypot(...clean) / sqrt(ROWS);
  const y = clean.map((value) => value + noise * size * random.normal());
  return fit({ X: { a, b }, y }, { approach, seed: 0, threads: 1 });
}

for (const noise of NOISES) {
  let [recognised, mistaken, patterned] = [0, 0, 0];
  for (const factor of Array(TRIALS_OF_EACH_SIMPLE).fill(SIMPLE).flat()) {
    const [value] = (await fitWith(factor, noise)).predict([[1, 1]]);
    if (Math.abs(value / factor - 1) < 1e-15) recognised++;
  }
  for (let trial = 0; trial < trials; trial++) {
    const { best, verdict } = await fitWith(10 ** random.uniform(-1, 1), noise);
    if (best.constants.length === 0) mistaken++;
    if (verdict === "approximate") patterned++;
  }
  const share = recognised / (TRIALS_OF_EACH_SIMPLE * SIMPLE.length);
  if (noise === 0) report("noise 0, simple constants recognised", percent(share), "all", share === 1);
  else console.log(`      noise ${noise}, simple constants recognised: ${percent(share)}`);
  report(
    `noise ${noise}, arbitrary ones mistaken`,
    percent(mistaken / trials),
    "at most 0.5%",
    mistaken <= trials / 200,
  );
  report(`noise ${noise}, called approximate`, percent(patterned / trials), "at most 1%", patterned <= trials / 100);
}
