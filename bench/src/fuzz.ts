// Feeds our parsers damaged and extreme input. Each case runs in a child process, which is killed if it hangs.
//   node fuzz.js [--seed N] [--scale SHARE] [--seconds FOR_EACH_CASE] [--only PATTERN] [--case N,N] [--verbose]
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Listing, Order, Outcome } from "./fuzz/serve";
import { reportNone } from "./harness/target";

const MAX_MEGABYTES = 2048;

const { values: flags } = parseArgs({
  options: {
    seed: { type: "string", default: "0" },
    scale: { type: "string", default: "1" },
    seconds: { type: "string", default: "10" },
    only: { type: "string", default: "" },
    case: { type: "string" },
    verbose: { type: "boolean" },
  },
});

class Subject {
  private child: ChildProcess | undefined;
  private readonly folder = mkdtempSync(join(tmpdir(), "symreg-fuzz-"));

  async start(): Promise<Listing> {
    const execArgv = [`--max-old-space-size=${MAX_MEGABYTES}`];
    this.child = fork(process.argv[1], { execArgv, cwd: this.folder, stdio: ["ignore", "ignore", "inherit", "ipc"] });
    return (await once(this.child, "message"))[0];
  }

  async ask(order: Order): Promise<Outcome> {
    if (!this.child) await this.start();
    const child = this.child as ChildProcess;
    const outcome = await new Promise<Outcome>((resolve) => {
      const lose = (fault: string): void => settle({ fault, isLost: true, megabytes: 0 });
      const timer = setTimeout(lose, 1000 * Number(flags.seconds), `no answer in ${flags.seconds} s`);
      function settle(answer: Outcome): void {
        clearTimeout(timer);
        child.removeAllListeners("exit").removeAllListeners("message");
        resolve(answer);
      }
      child.on("message", settle).on("exit", (code, signal) => lose(`the process ended with ${signal ?? code}`));
      child.send(order);
    });
    // A peak would otherwise be laid at the door of every later case.
    if (outcome.isLost || outcome.megabytes > MAX_MEGABYTES / 2) this.stop();
    return outcome.megabytes > MAX_MEGABYTES ? { ...outcome, fault: `${outcome.megabytes} MB of memory` } : outcome;
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  close(): void {
    this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

async function runTarget(subject: Subject, { name, cases, isScaled }: Listing[number]): Promise<void> {
  const count = isScaled ? Math.ceil(cases * Number(flags.scale)) : cases;
  const indices = flags.case?.split(",").map(Number) ?? Array.from({ length: count }, (_, index) => index);
  const faults = new Map<string, string>();
  let [refused, slowest, slowestCase, megabytes] = [0, 0, 0, 0];
  for (const index of indices) {
    const outcome = await subject.ask({ target: name, seed: Number(flags.seed), index });
    const { fault, input = "", milliseconds = 0 } = outcome;
    if (flags.verbose)
      console.log(index, `${milliseconds.toFixed(0)} ms`, `${outcome.megabytes} MB`, input, fault ?? "");
    if (outcome.isRefused) refused++;
    if (milliseconds > slowest) [slowest, slowestCase] = [milliseconds, index];
    megabytes = Math.max(megabytes, outcome.megabytes);
    const kind = outcome.isLost || !isScaled ? String(index) : fault?.slice(0, 40);
    if (fault && kind && !faults.has(kind)) faults.set(kind, `case ${index}: ${fault}\n          ${input}`);
  }
  const figures = `${refused} refused, the slowest (${slowestCase}) ${slowest.toFixed(0)} ms, peak ${megabytes} MB`;
  reportNone(`${name}: ${indices.length} cases, ${figures}; kinds of fault`, [...faults.values()]);
}

if (process.send) {
  (await import("./fuzz/serve")).serve();
} else {
  const subject = new Subject();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
  process.on("exit", () => subject.close());
  const targets = (await subject.start()).filter(({ name }) => new RegExp(flags.only).test(name));
  for (const target of targets) await runTarget(subject, target);
  subject.stop();
}
