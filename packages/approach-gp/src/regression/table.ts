import type { Data, Evaluator, Loss, Objective } from "@symreg/evaluation";
import type { FitOptions } from "@symreg/kernel";
import type { Genome } from "../engine/genome";
import { compile, withParameters } from "./compile";
import type { Vocabulary } from "./vocabulary";

export interface Fitted {
  readonly model: Genome;
  /** NaN if the model is undefined. */
  readonly error: number;
}

/** Some rows in the kernel, on which genomes are computed and fitted. */
export class Table {
  readonly objective: Objective;
  readonly loss: Loss;
  private readonly scratch: Float64Array;

  constructor(
    evaluator: Evaluator,
    readonly vocabulary: Vocabulary,
    public rows: Data,
    readonly precision: "f32" | "f64",
  ) {
    this.objective = evaluator.objective(rows, { precision });
    this.loss = evaluator.loss;
    this.scratch = new Float64Array(rows.target.length);
  }

  setRows(rows: Data): void {
    this.objective.setRows(rows);
    this.rows = rows;
  }

  /** Not counted, so only for looking into a candidate that has been. Without `out`, the next call overwrites them. */
  valuesOf(genome: Genome, out: Float64Array = this.scratch): Float64Array {
    const { program, parameters } = compile(genome, this.vocabulary);
    return this.objective.sample.evaluate(program, parameters, out);
  }

  /** Not counted either. */
  errorOf(model: Genome): number {
    return this.loss.error(this.valuesOf(model), this.rows);
  }

  /** One evaluation. The error is NaN after the stop. */
  fit(model: Genome, options: FitOptions): Fitted {
    const { program, parameters } = compile(model, this.vocabulary);
    const fit = this.objective.fit(program, parameters, options);
    if (!fit.parameters.every(Number.isFinite)) return { model, error: Number.NaN };
    return { model: withParameters(model, fit.parameters, this.vocabulary), error: fit.error };
  }
}
