import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Suite, TABLES } from "./suites";

export const OURS = "symreg";
export const TOOLS = [OURS, "operon", "gplearn", "stackgp", "pysr"];

export interface Heat {
  readonly tool: string;
  readonly suite: string;
  readonly seed: number;
  /** In seconds. */
  readonly limit: number;
}

/** The judge's line for one problem. A run that failed has only `error`. */
export interface Verdict extends Heat {
  readonly name: string;
  readonly recovered?: boolean;
  readonly r2?: number;
  readonly size?: number;
  readonly seconds?: number;
  readonly formula?: string;
  readonly error?: string;
}

export interface Venue {
  readonly shared: string;
  readonly python: string;
  /** The socket of `pysr_server.py`. */
  readonly pysr?: string;
  /** Problems at once, each on one thread. */
  readonly jobs: string;
}

const quoted = (word: string): string => `'${word.replaceAll("'", `'"'"'`)}'`;
const beside = (path: string): string => quoted(fileURLToPath(new URL(path, import.meta.url)));

/** A peer's time starts once it has imported its libraries, and ours when the process does. */
function commandOf({ tool, suite }: Heat, { python, pysr = "" }: Venue): string {
  const job = "{csv} --time {seconds} --seed {seed}";
  // PySR's usual pick gives up much R² for a short formula, which suits only the laws.
  const server = tool === "pysr" ? ` --socket ${quoted(pysr)} --pick ${suite === TABLES ? "accuracy" : "best"}` : "";
  if (tool !== OURS) return `${quoted(python)} ${beside(`../peers/${tool}_fit.py`)} ${job} --free-start${server}`;
  return `${quoted(process.execPath)} ${beside("../../packages/cli/dist/bin.js")} fit ${job} --threads 1 --json`;
}

export function judge(heat: Heat, suite: Suite, problems: readonly string[], venue: Venue): Verdict[] {
  const { shared, python, jobs } = venue;
  const chosen =
    suite.name === TABLES
      ? problems.map((name) => join(suite.path, `${name}.csv`))
      : [suite.path, "--only", problems.join()];
  const settings = ["--seconds", `${heat.limit}`, "--seed", `${heat.seed}`, "--jobs", jobs, ...suite.flags];
  const { stdout, stderr, error } = spawnSync(
    python,
    [join(shared, "judge", "judge.py"), ...chosen, ...settings, "--run", commandOf(heat, venue)],
    { encoding: "utf8", maxBuffer: 1 << 28 },
  );
  if (error) throw error;
  // The judge's threads can print two verdicts on one line.
  const lines = stdout.match(/\{"name":.*?\}(?=\{"name":|median|recovered|$)/gm) ?? [];
  if (lines.length !== problems.length) throw new Error(`The judge did not finish:\n${stderr}`);
  // Python writes an infinite R², of a formula that is undefined on a test row, as no JSON does.
  return lines.map((line) => ({
    ...heat,
    ...JSON.parse(line.replace(/"r2": -Infinity/, `"r2": ${-Number.MAX_VALUE}`)),
  }));
}
