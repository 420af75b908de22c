import type { ExperimentGrid, RunSummary } from "@symreg/experiments";
import { validate } from "@symreg/io";
import { explainMissing } from "@symreg/io/internal";
import { peerDependencies } from "../package.json";
import { type SubmitOptions, submitSchema, type WorkerOptions, workerSchema } from "./options";

const peers = Object.entries(peerDependencies).map((entry) => entry.join("@"));
const explainMissingPeers = explainMissing(
  Object.keys(peerDependencies),
  `The queue needs two more packages beside symreg: npm install ${peers.join(" ")}`,
);

/** Sends the grid's unfinished jobs, and stores their outcomes in its folder until none is left. */
export async function submitGrid(grid: ExperimentGrid, options: SubmitOptions): Promise<RunSummary> {
  validate(submitSchema, options, "submitGrid options");
  const { submit } = await import("./submit").catch(explainMissingPeers);
  return submit(grid, options);
}

/** Runs the jobs of all grids in that Redis, until the signal aborts. */
export async function runWorker(options: WorkerOptions): Promise<void> {
  validate(workerSchema, options, "runWorker options");
  const { work } = await import("./work").catch(explainMissingPeers);
  return work(options);
}
