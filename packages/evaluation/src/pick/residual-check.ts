import { compileExpr } from "@symreg/expr";
import { evaluate } from "@symreg/kernel";
import { type SymbolLibrary, variableIndex } from "@symreg/symbols";
import type { Data } from "../data";
import type { ModelResult } from "../model-result";
import { Neighbours } from "../neighbours";
import type { Loss } from "../problem/loss";
import { rowSubset } from "../row-subset";
import { withoutCopies } from "./without-copies";

const MOST_ROWS = 2000;
const MOST_PAIRS = 800;
/** At most this share of all pure noise is taken for structure, by all the tests together. */
const FALSE_ALARMS = 0.01;
const BINS = 8;
/** Residuals are cut off at this quantile of their sizes, so that a few large ones cannot hide the rest. */
const CLIPPED_AT = 0.8;

type Checked = Pick<ModelResult, "tree" | "expr" | "parameters">;

/** Tests whether a model leaves anything but noise. Noise may differ in size from row to row. */
export class ResidualCheck {
  /** A bounded number of the rows, shuffled. */
  readonly rows: Data;
  /** The share of the rows that are not copies of others. */
  readonly originalShare: number;
  private readonly orders: Int32Array[] = [];
  private readonly outcomes = new WeakMap<Checked, boolean>();

  constructor(
    data: Data,
    private readonly loss: Loss,
    private readonly symbolLibrary?: SymbolLibrary,
  ) {
    const subset = rowSubset(data, MOST_ROWS);
    const distinct = withoutCopies(subset);
    const counted = subset.weights?.filter((weight) => weight > 0).length ?? subset.target.length;
    this.rows = distinct;
    this.originalShare = distinct.target.length / counted;
  }

  /** Among neighbours in the inputs that the model reads, or along any one column. */
  showsStructure(model: Checked): boolean {
    const outcome = this.outcomes.get(model) ?? this.test(model);
    this.outcomes.set(model, outcome);
    return outcome;
  }

  private test(model: Checked): boolean {
    const { columns } = this.rows;
    const residuals = this.residualsOf(model);
    // A normal score passes t with a chance below exp(-t²/2)/2.
    const limit = Math.sqrt(2 * Math.log((2 * columns.length + 1) / (2 * FALSE_ALARMS)));
    const read = new Set(model.expr.map(variableIndex));
    const used = columns.filter((_, index) => read.has(index));
    if (used.length > 1 && new Neighbours(used, MOST_PAIRS).agreement(residuals) > limit) return true;
    return columns.some((column, index) => {
      this.orders[index] ??= Int32Array.from(column.keys()).sort((a, b) => column[a] - column[b]);
      const order = this.orders[index];
      const ordered = residuals.map((_, at) => residuals[order[at]]);
      return serialScore(ordered) > limit || binnedScore(ordered) > limit;
    });
  }

  /** With a mean of 0, and at most 2 in size. */
  private residualsOf({ tree, parameters }: Checked): Float64Array {
    const { columns, target, weights } = this.rows;
    const isLog = this.loss.kind === "log";
    const values = evaluate(compileExpr(tree, { symbolLibrary: this.symbolLibrary }), columns, parameters);
    const raw = values.map(
      (value, row) => (weights?.[row] ?? 1) * ((isLog ? 1 / (1 + Math.exp(-value)) : value) - target[row]),
    );
    const sizes = raw.map(Math.abs).sort();
    // A class misses its probability rarely and by much, or often and by little, so clipping would bias it.
    const cut = (!isLog && sizes[Math.floor(CLIPPED_AT * sizes.length)]) || sizes[sizes.length - 1];
    const clipped = raw.map((residual) => Math.max(-1, Math.min(1, residual / cut)));
    const mean = clipped.reduce((sum, residual) => sum + residual, 0) / clipped.length;
    return clipped.map((residual) => residual - mean);
  }
}

/** Sees what changes quickly along a column. */
function serialScore(ordered: Float64Array): number {
  let [sum, squares] = [0, 0];
  for (let at = 1; at < ordered.length; at++) {
    const product = ordered[at - 1] * ordered[at];
    sum += product;
    squares += product * product;
  }
  return sum / Math.sqrt(squares);
}

/** Sees what is weak and changes slowly: a χ² of the means in bins, as a normal score (Wilson and Hilferty). */
function binnedScore(ordered: Float64Array): number {
  let chiSquare = 0;
  for (let bin = 0, at = 0; bin < BINS; bin++) {
    let [sum, squares] = [0, 0];
    for (; at < (ordered.length * (bin + 1)) / BINS; at++) {
      sum += ordered[at];
      squares += ordered[at] * ordered[at];
    }
    chiSquare += (sum * sum) / squares || 0;
  }
  const variance = 2 / (9 * BINS);
  return (Math.cbrt(chiSquare / BINS) - 1 + variance) / Math.sqrt(variance);
}
