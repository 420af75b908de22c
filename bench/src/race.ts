// The default `symreg fit` beside Operon, gplearn, StackGP and PySR, all scored by the judge:
// node bench/dist/race.js SHARED --python PYTHON --out FOLDER [--tools A,B] [--suites A,B] [--seeds 0,1] [--jobs 2]
//   [--peers-every N]  gives gplearn and StackGP only every Nth law of a suite of over 30, and peers only seed 1 of laws
//   [--pysr SOCKET]    enters PySR, for which bench/peers/pysr_server.py must be ready on that socket
//   [--no-curve]       skips the shorter time limits, and so the plot
// Tools take turns every few problems, so that a drift in the machine's speed meets all alike. A stopped run goes on
// from FOLDER/verdicts.json.
import { existsSync, readFileSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeFileAtomically } from "@symreg/io/internal/node";
import { type Heat, judge, OURS, TOOLS, type Verdict } from "./race/judge";
import { plotRecovery } from "./race/plot";
import { printStandings } from "./race/standings";
import { problemsOf, type Suite, suitesIn, TABLES } from "./race/suites";

const LIMIT = 10;
/** Small enough that every tool gets all its laws. */
const CURVE = { suite: "textbook", limits: [1, 3, LIMIT] };
const PROBLEMS_PER_TURN = 30;
const THINNED = ["gplearn", "stackgp"];
/** For what is run only once. */
const SINGLE_SEED = 1;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    python: { type: "string", default: "python3" },
    out: { type: "string" },
    pysr: { type: "string" },
    tools: { type: "string" },
    suites: { type: "string" },
    seeds: { type: "string" },
    jobs: { type: "string", default: "2" },
    "peers-every": { type: "string" },
    "no-curve": { type: "boolean", default: false },
  },
});
const [shared] = positionals;
if (!shared || !flags.out) throw new Error("Give the folder with the judge and the data, and --out FOLDER.");
const tools = flags.tools?.split(",") ?? TOOLS.filter((tool) => tool !== "pysr" || flags.pysr);
if (tools.includes("pysr") && !flags.pysr) throw new Error("PySR needs --pysr SOCKET.");
const venue = { shared, python: flags.python, pysr: flags.pysr, jobs: flags.jobs };
const suites = suitesIn(shared).filter(({ name }) => flags.suites?.split(",").includes(name) ?? true);
const file = join(flags.out, "verdicts.json");
const verdicts: Verdict[] = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
await mkdir(flags.out, { recursive: true });

function isEntered({ tool, suite, seed }: Heat, index: number, count: number): boolean {
  const every = flags["peers-every"];
  if (every === undefined || tool === OURS || suite === TABLES) return true;
  return seed === SINGLE_SEED && (!THINNED.includes(tool) || count <= PROBLEMS_PER_TURN || index % Number(every) === 0);
}

async function run(suite: Suite, seed: number, limit: number): Promise<void> {
  const problems = problemsOf(suite);
  for (let first = 0; first < problems.length; first += PROBLEMS_PER_TURN) {
    for (const tool of tools) {
      const heat = { tool, suite: suite.name, seed, limit };
      const done = verdicts.filter((run) =>
        Object.entries(heat).every(([key, value]) => run[key as keyof Heat] === value),
      );
      const open = problems
        .slice(first, first + PROBLEMS_PER_TURN)
        .filter((name, at) => isEntered(heat, first + at, problems.length) && !done.some((run) => run.name === name));
      if (open.length === 0) continue;
      verdicts.push(...judge(heat, suite, open, venue));
      await writeFileAtomically(file, JSON.stringify(verdicts, undefined, 1));
    }
  }
}

for (const suite of suites) {
  const seeds = suite.seeds.filter((seed) => flags.seeds?.split(",").includes(`${seed}`) ?? true);
  for (const seed of seeds) await run(suite, seed, LIMIT);
  printStandings(
    suite,
    verdicts.filter(({ limit }) => limit === LIMIT),
  );
  if (suite.name !== CURVE.suite || flags["no-curve"]) continue;
  for (const limit of CURVE.limits) await run(suite, SINGLE_SEED, limit);
  const onCurve = verdicts.filter(
    (run) => run.suite === CURVE.suite && run.seed === SINGLE_SEED && tools.includes(run.tool),
  );
  await writeFileAtomically(join(flags.out, "recovery.svg"), plotRecovery(onCurve, CURVE.limits));
}
