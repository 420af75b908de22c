import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import catalogues from "@symreg/datasets/benchmarks";
import { ExperimentGrid, GridSpec } from "@symreg/experiments";
import { change, damaged, mutateJson, pick } from "./mutations";
import { datasets, registry } from "./samples";
import { once, type Target } from "./target";

const FOLDER = "grid";
const SPEC = {
  datasets: [{ benchmark: "nguyen", names: ["NG-1"], rows: 5, noise: 0.1, symbols: ["+", "C"] }],
  approaches: ["gp", { name: "proged", max_depth: 20, sweep: { max_expression_length: [20, 50], unique: [true] } }],
  runs: 2,
  max_evaluations: 50,
  callbacks: [{ callback_class: "early-stopping", patience: 20 }],
  adapted_states: {},
};

/** The text of each file of a grid with a job that is done, one that failed, and one that is pending. */
const files = once(async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  const { callbacks } = SPEC;
  const options = { datasets: datasets()[0], approaches: "proged", numExperiments: 3, callbacks };
  const grid = new ExperimentGrid({ ...options, resultsDir: FOLDER, registry });
  const [first, second] = await grid.createJobs();
  await first.run();
  await grid.recordFailure(second, { kind: "crash", message: "gone" });
  const names = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".json"));
  return names.sort().map((name) => [join(FOLDER, name), readFileSync(join(FOLDER, name), "utf8")] as const);
});

async function readWholeGrid(): Promise<void> {
  const grid = await ExperimentGrid.load(FOLDER, { registry });
  String(await grid.progress());
  await grid.commands();
  for await (const _ of grid.failures());
  for await (const _ of grid.finishedJobs());
  await (await grid.createJobs()).at(0)?.toTask();
}

export const gridTargets: Target[] = [
  {
    name: "grid folder",
    cases: 2000,
    async make(random) {
      const [path, text] = pick(random, await files());
      const content = Buffer.from(damaged(random, JSON.parse(text)));
      writeFileSync(path, content);
      async function run(): Promise<void> {
        const outcome = readWholeGrid();
        await Promise.allSettled([outcome]);
        const isUntouched = readFileSync(path).equals(content);
        writeFileSync(path, text);
        if (!isUntouched) throw new Error(`${path} was changed.`);
        return outcome;
      }
      return { input: `${path}: ${change(text, String(content))}`, run, refusal: /\.json/ };
    },
  },
  {
    name: "grid file",
    cases: 2000,
    make(random) {
      const spec = mutateJson(random, SPEC);
      const run = () =>
        new GridSpec(spec, "my.yaml").toGrid({ resultsDir: "out", registry: registry.with(catalogues) });
      return { input: change(JSON.stringify(SPEC), JSON.stringify(spec)), run, refusal: /^my\.yaml/ };
    },
  },
];
