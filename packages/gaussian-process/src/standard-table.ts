import { InputError } from "@symreg/io";

export type Columns = readonly ArrayLike<number>[];

export interface Observations {
  /** One for each input. */
  readonly columns: Columns;
  readonly target: ArrayLike<number>;
  /** A row's noise variance is `noiseVariance` divided by its weight. Rows of weight 0 are left out. */
  readonly weights?: ArrayLike<number>;
}

export interface Scale {
  readonly centre: number;
  readonly spread: number;
}

/** Keeps a row's noise variance finite. */
const SMALLEST_WEIGHT = 1e-100;

/** Shows checked observations with mean 0, variance 1 and a mean weight of 1, without copying them. */
export class StandardTable {
  /** Those that have a weight. */
  readonly rows: Uint32Array;
  readonly inputScales: readonly Scale[];
  readonly targetScale: Scale;
  readonly meanWeight: number;

  constructor(readonly observations: Observations) {
    const { columns, target, weights } = observations;
    checkColumn(target, "target", target?.length);
    if (target.length === 0) throw new InputError("The target is empty, so there is nothing to fit.");
    checkColumns(columns, target.length);
    if (weights !== undefined) checkColumn(weights, "weights", target.length);
    const kept = new Uint32Array(target.length);
    let count = 0;
    let meanWeight = 0;
    for (let row = 0; row < target.length; row++) {
      const weight = weights?.[row] ?? 1;
      if (weight < 0) throw new InputError(`weights, index ${row}: ${weight} is negative.`);
      if (weight === 0) continue;
      kept[count++] = row;
      meanWeight += (weight - meanWeight) / count;
    }
    if (count === 0) throw new InputError("All weights are 0, so there is nothing to fit.");
    this.rows = kept.subarray(0, count);
    this.meanWeight = meanWeight;
    this.inputScales = columns.map((column) => this.scaleOf(column));
    this.targetScale = this.scaleOf(target);
  }

  target(row: number): number {
    return (this.observations.target[row] - this.targetScale.centre) / this.targetScale.spread;
  }

  weight(row: number): number {
    return Math.max((this.observations.weights?.[row] ?? 1) / this.meanWeight, SMALLEST_WEIGHT);
  }

  private scaleOf(values: ArrayLike<number>): Scale {
    const { rows } = this;
    // Measuring from the first value, in units of the farthest, is exact for a constant and cannot overflow.
    const origin = values[rows[0]];
    let reach = 0;
    for (let i = 0; i < rows.length; i++) reach = Math.max(reach, Math.abs(values[rows[i]] - origin));
    if (reach === 0) return { centre: origin, spread: 1 };
    let mean = 0;
    for (let i = 0; i < rows.length; i++) mean += this.weight(rows[i]) * ((values[rows[i]] - origin) / reach);
    mean /= rows.length;
    let squares = 0;
    for (let i = 0; i < rows.length; i++) {
      squares += this.weight(rows[i]) * ((values[rows[i]] - origin) / reach - mean) ** 2;
    }
    return { centre: origin + reach * mean, spread: reach * Math.sqrt(squares / rows.length) };
  }
}

export function checkColumns(columns: Columns, rows = columns?.[0]?.length): void {
  if (!Array.isArray(columns) || columns.length === 0) {
    throw new InputError("columns must be a list with one list of numbers for each input.");
  }
  for (const [index, column] of columns.entries()) checkColumn(column, `columns[${index}]`, rows);
}

function checkColumn(values: ArrayLike<number>, name: string, rows: number): void {
  if (typeof values !== "object" || values?.length === undefined) {
    throw new InputError(`${name} must be a list of numbers.`);
  }
  if (values.length !== rows) throw new InputError(`${name} has ${values.length} rows instead of ${rows}.`);
  for (let row = 0; row < rows; row++) {
    if (!Number.isFinite(values[row])) throw new InputError(`${name}, index ${row}: this is not a finite number.`);
  }
}
