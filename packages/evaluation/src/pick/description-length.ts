import { compileExpr, type Tree } from "@symreg/expr";
import { evaluate } from "@symreg/kernel";
import type { SymbolLibrary } from "@symreg/symbols";
import type { Data } from "../data";
import type { ModelResult } from "../model-result";
import type { Loss } from "../problem/loss";
import { rootMeanSquare } from "../root-mean-square";
import { rowSubset } from "../row-subset";
import type { TargetSummary } from "../target-summary";
import { formulaNats, natsPerConstant } from "./formula-nats";

/** Noise that is even up to this share of the target's size, and in proportion to y above it. */
const NOISE_FLOORS = [1, 0.1, 0.01, 0.001];
/** What it costs to say that the noise is not even, and which floor it has. */
const NATS_FOR_UNEVEN_NOISE = 3;
const ROWS_FOR_NOISE = 2000;
/** Held-out rows show overfitting by themselves, so size only has to settle what chance would otherwise. */
const HELD_OUT_SHARE = 0.1;

/** A model with more constants than this can pass through all the rows, or all but one, whatever they are. */
export function maxMeaningfulConstants(rows: number): number {
  return Math.max(0, rows - 2);
}

type Described = Pick<ModelResult, "tree" | "parameters" | "error">;

/** The nats that it takes to send a model's formula, its constants and its residuals. */
export class DescriptionLength {
  private readonly subset: Data;

  constructor(
    data: Data,
    private readonly target: TargetSummary,
    private readonly loss: Loss,
    private readonly symbolLibrary?: SymbolLibrary,
  ) {
    this.subset = rowSubset(data, ROWS_FOR_NOISE);
  }

  of(model: Described): number {
    const even = this.withEvenNoise(model);
    if (this.loss.kind !== "squared") return even;
    const error = model.error * this.gainFromUnevenNoise(model);
    return Math.min(even, this.withEvenNoise({ ...model, error }) + NATS_FOR_UNEVEN_NOISE);
  }

  /** This one reads no rows. */
  withEvenNoise({ tree, parameters, error }: Described): number {
    const { rows } = this.target;
    const constants = parameters.length;
    if (constants > maxMeaningfulConstants(rows)) return Infinity;
    return this.residualNats(error, rows - constants) + this.natsOf(tree) + constants * natsPerConstant(rows);
  }

  /** The error at which a formula would have this length. */
  errorFor(length: number, tree: Tree, constants: number): number {
    const { rows, spread } = this.target;
    const perRow = (length - this.natsOf(tree) - constants * natsPerConstant(rows)) / Math.max(1, rows - constants);
    if (this.loss.kind === "log") return perRow;
    return (spread * Math.exp(perRow)) ** (this.isLength ? 1 : 2);
  }

  /** With `error` on as many `rows` that the search never saw. */
  heldOut({ tree }: ModelResult, error: number, rows: number): number {
    return this.residualNats(error, rows) + HELD_OUT_SHARE * this.natsOf(tree);
  }

  /** Up to a constant. Errors are floored, so that more nodes cannot be bought with rounding. */
  private residualNats(error: number, rows: number): number {
    const { spread, exactError } = this.target;
    if (this.loss.kind === "log") return rows * error;
    if (spread <= exactError) return 0;
    return rows * Math.log(Math.max(this.isLength ? error : Math.sqrt(error), exactError) / spread);
  }

  /** Whether an error has the unit of y. Huber's loss and most formulas are squares near the target. */
  private get isLength(): boolean {
    return this.loss.kind === "squared" || this.loss.kind === "absolute";
  }

  private natsOf(tree: Tree): number {
    return formulaNats(tree, this.subset.columns.length);
  }

  /**
   * The factor by which the error shrinks if noise may grow with y, as rounding to significant digits and many
   * instruments make it do. Without it, bending a formula through the few largest rows would look like a discovery.
   */
  private gainFromUnevenNoise({ tree, parameters }: Described): number {
    const { columns, target, weights } = this.subset;
    const values = evaluate(compileExpr(tree, { symbolLibrary: this.symbolLibrary }), columns, parameters);
    const residuals = values.map((value, row) => value - target[row]);
    const size = rootMeanSquare(values, weights);
    let least = Infinity;
    for (const floor of NOISE_FLOORS) {
      const noise = values.map((value) => Math.sqrt(floor * floor + (value / size) ** 2));
      let logSum = 0;
      let count = 0;
      for (let row = 0; row < noise.length; row++) {
        if (weights?.[row] === 0) continue;
        logSum += Math.log(noise[row]);
        count++;
      }
      const error =
        rootMeanSquare(
          residuals.map((residual, row) => residual / noise[row]),
          weights,
        ) * Math.exp(logSum / count);
      if (error < least) least = error;
    }
    const even = rootMeanSquare(residuals, weights);
    return least < even ? least / even : 1;
  }
}
