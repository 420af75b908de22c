import type { FitStopReason } from "./search-job";
import type { StoredFacts } from "./stored-model";

/** What every kind of model tells of the run that made it. */
export abstract class RunFacts {
  readonly inputs: readonly string[];
  readonly rows: number;
  readonly seed: number;
  readonly evaluations: number;
  readonly seconds: number;
  readonly stopReason: FitStopReason;
  readonly warnings: readonly string[];

  protected constructor(stored: StoredFacts) {
    this.inputs = stored.inputs;
    this.rows = stored.rows;
    this.seed = stored.seed;
    this.evaluations = stored.evaluations;
    this.seconds = stored.seconds;
    this.stopReason = stored.stop_reason;
    this.warnings = stored.warnings;
  }
}
