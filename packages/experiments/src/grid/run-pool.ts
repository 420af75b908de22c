import { setMaxListeners } from "node:events";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { validate } from "@symreg/io";
import * as v from "valibot";
import { type Claims, pauseBeforeRetry } from "../claims";
import { claimSubject, type ExperimentJob } from "../experiment-job";
import { type JobFailure, loadFailure } from "../job-failure";
import type { JobKey } from "../job-result";
import { type JobLimits, JobRunner, type JobRunnerOptions, limitEntries } from "../process/job-runner";
import { positiveCountSchema } from "../schemas";
import { MAX_PROCESSES } from "./limits";

export interface FailedJob extends JobKey {
  readonly failure: JobFailure;
}

export interface RunProgress {
  readonly total: number;
  /** Also those that were done before this run, or by another runner. */
  readonly done: number;
  readonly failed: number;
}

export interface RunSummary extends RunProgress {
  readonly failures: readonly FailedJob[];
}

export interface RunOptions extends JobLimits, Pick<JobRunnerOptions, "onOutput"> {
  /** Default: one for each core. */
  readonly processes?: number;
  /** Kills the jobs under way, which stay pending. The run then resolves. */
  readonly signal?: AbortSignal;
  /** At the start, and after each job. */
  readonly onProgress?: (progress: RunProgress) => void;
  readonly onFailure?: (job: FailedJob) => void;
}

const handler = v.optional(v.function());
const optionsSchema = v.strictObject({
  ...limitEntries,
  processes: v.optional(v.pipe(positiveCountSchema, v.maxValue(MAX_PROCESSES))),
  signal: v.optional(v.any()),
  onProgress: handler,
  onFailure: handler,
  onOutput: handler,
});

/** Runners that work through jobs together. An error that is no job's own, such as a full disk, stops them all. */
export class RunPool {
  readonly #halt = new AbortController();
  readonly #runners: JobRunner[];
  readonly #options: RunOptions;

  constructor(registry: JobRunnerOptions["registry"], options: RunOptions) {
    validate(optionsSchema, options, "run options");
    const { processes = availableParallelism(), timeLimit, memoryLimit, onOutput } = options;
    const { signal } = this.#halt;
    this.#options = options;
    const start = (): JobRunner => new JobRunner({ registry, timeLimit, memoryLimit, onOutput, signal });
    this.#runners = Array.from({ length: processes }, start);
    setMaxListeners(processes + 1, signal);
  }

  /** Makes the missing states of these jobs, each once, and gives the failures by the state's path. */
  async adapt(jobs: readonly ExperimentJob[]): Promise<Map<string | undefined, JobFailure>> {
    const failures = new Map<string | undefined, JobFailure>();
    const oneForEachState = new Map(jobs.map((job) => [job.info.adaptedStatePath, job]));
    await this.#share([...oneForEachState.values()], async (job, runner) => {
      const failure = await job.adaptIfMissing(runner, this.#halt.signal);
      if (failure) failures.set(job.info.adaptedStatePath, failure);
    });
    return failures;
  }

  /** Ends when each job is done or has failed, here or in another runner. */
  async run(pending: readonly ExperimentJob[], total: number, claims: Claims): Promise<RunSummary> {
    const { onProgress, onFailure, signal } = this.#options;
    const failures: FailedJob[] = [];
    let done = total - pending.length;
    onProgress?.({ total, done, failed: 0 });
    const earlierFailures = new Map(pending.map((job) => [job, failureStamp(job)]));
    const unadapted = await this.adapt(pending);

    const attempt = async (job: ExperimentJob, runner: JobRunner): Promise<JobFailure | undefined> => {
      if (job.isComplete) return undefined;
      const stamp = failureStamp(job);
      // Another runner has tried it since this run began.
      if (stamp !== undefined && stamp !== earlierFailures.get(job)) return loadFailure(job.failurePath);
      const failure = unadapted.get(job.info.adaptedStatePath);
      if (!failure) return job.runIn(runner, this.#halt.signal);
      await job.record({ failure });
      return failure;
    };

    for (let waiting = pending; waiting.length > 0 && !signal?.aborted; ) {
      const heldByOthers: ExperimentJob[] = [];
      await this.#share(waiting, async (job, runner) => {
        const { datasetName, approachName, seed } = job;
        const release = await claims.tryClaim(claimSubject(job));
        if (!release) return void heldByOthers.push(job);
        const failure = await attempt(job, runner).finally(release);
        if (failure) {
          failures.push({ datasetName, approachName, seed, failure });
          onFailure?.({ datasetName, approachName, seed, failure });
        } else done++;
        onProgress?.({ total, done, failed: failures.length });
      });
      waiting = heldByOthers;
      if (waiting.length > 0) await pauseBeforeRetry();
    }
    return { total, done, failed: failures.length, failures };
  }

  async close(): Promise<void> {
    await Promise.all(this.#runners.map((runner) => runner.close()));
  }

  async #share(
    jobs: readonly ExperimentJob[],
    work: (job: ExperimentJob, runner: JobRunner) => Promise<void>,
  ): Promise<void> {
    const [halt, { signal }] = [this.#halt, this.#options];
    const interrupt = (): void => halt.abort(INTERRUPTED);
    if (signal?.aborted) interrupt();
    signal?.addEventListener("abort", interrupt);
    let next = 0;
    const drain = async (runner: JobRunner): Promise<void> => {
      while (next < jobs.length && !halt.signal.aborted) await work(jobs[next++], runner);
    };
    await Promise.all(this.#runners.map((runner) => drain(runner).catch((error: unknown) => halt.abort(error))));
    signal?.removeEventListener("abort", interrupt);
    if (halt.signal.reason !== INTERRUPTED) halt.signal.throwIfAborted();
  }
}

const INTERRUPTED = Symbol("interrupted");

/** Changes whenever the failure is recorded again. */
function failureStamp(job: ExperimentJob): number | undefined {
  return statSync(job.failurePath, { throwIfNoEntry: false })?.mtimeMs;
}
