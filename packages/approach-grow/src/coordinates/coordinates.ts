import type { Evaluator } from "@symreg/evaluation";
import type { Random } from "@symreg/kernel";
import { Banks } from "../bank/banks";
import { Stage, type Table } from "../fitting/stage";
import { type Factor, group, plainTerm, type Sum, VARIABLE } from "../model/form";
import { mapFactors } from "../model/places";
import { tidy } from "../model/tidy";
import { describeProblem, type Problem } from "../problem";
import type { Reduction } from "./symmetries";

export interface Level {
  readonly stage: Stage;
  readonly banks: Banks;
}

/** The quantities that a search takes for its inputs and target: the table's own, or fewer that are derived from them. */
export class Coordinates {
  private readonly levels = new Map<number, Level>();

  /** The table's rows must be in random order. `lift` turns a model in these coordinates into one in the table's own. */
  constructor(
    private readonly evaluator: Evaluator,
    private readonly random: Random,
    readonly problem: Problem,
    private readonly table: Table,
    readonly lift: (model: Sum) => Sum = (model) => model,
  ) {}

  get rows(): number {
    return this.table.target.length;
  }

  /** A stage on the first rows, with its banks. */
  level(wantedRows: number): Level {
    const rows = Math.min(wantedRows, this.rows, this.evaluator.batchSize);
    let level = this.levels.get(rows);
    if (!level) {
      const stage = this.stage(rows);
      level = { stage, banks: new Banks(stage, this.random) };
      this.levels.set(rows, level);
    }
    return level;
  }

  stage(rows: number): Stage {
    const { columns, target, weights } = this.table;
    const head = (column: Float64Array): Float64Array => column.subarray(0, rows);
    return new Stage(this.evaluator, this.problem, {
      columns: columns.map(head),
      target: head(target),
      weights: head(weights),
    });
  }

  /** Undefined if a derived quantity is undefined on a row of `source`, a stage of these coordinates. */
  reduced({ prefactor, quantities }: Reduction, source: Stage, keepsNoise: boolean): Coordinates | undefined {
    const valuesOf = (product: readonly Factor[]): Float64Array => source.valuesOf([plainTerm(product)]).slice();
    const scale = valuesOf(prefactor);
    const columns = quantities.map(valuesOf);
    const target = source.y.map((value, row) => value / scale[row]);
    const { reach } = source.summarise(prefactor);
    const weights = keepsNoise
      ? source.rowWeights.map((weight, row) => weight * (scale[row] / reach) ** 2)
      : source.rowWeights;
    if (![target, weights, ...columns].every((column) => column.every(Number.isFinite))) return undefined;

    const substitute = (factor: Factor): Factor =>
      factor.symbol === VARIABLE
        ? group([plainTerm(quantities[factor.variable])], factor.exponent, factor.free)
        : factor;
    const lift = (model: Sum): Sum =>
      tidy([plainTerm([...prefactor, group(mapFactors(model, substitute))])], this.problem);
    const problem = describeProblem(columns, this.problem.vocabulary);
    if (problem.variables.length === 0) return undefined;
    return new Coordinates(this.evaluator, this.random, problem, { columns, target, weights }, lift);
  }
}
