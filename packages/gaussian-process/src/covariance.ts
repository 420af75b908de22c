import { Cholesky } from "./cholesky";
import type { Hyperparameters } from "./hyperparameters";
import type { Columns, StandardTable } from "./standard-table";

/** This share of the prior variance counts as noise, so that repeated points leave the matrix positive definite. */
export const JITTER = 1e-12;
/** Even when time is up, this many rows are taken in. */
export const FEWEST_ROWS = 128;

/** The kernel on one table, in standard units. A point is a row divided by the length scales. */
export class Covariance {
  readonly priorVariance: number;
  readonly factors: Float64Array;
  private readonly centres: Float64Array;

  constructor(
    readonly table: StandardTable,
    readonly hyperparameters: Hyperparameters,
  ) {
    const { lengthScales, signalVariance, constantVariance } = hyperparameters;
    this.priorVariance = signalVariance + constantVariance;
    this.centres = Float64Array.from(table.inputScales, ({ centre }) => centre);
    this.factors = Float64Array.from(table.inputScales, ({ spread }, input) => 1 / (spread * lengthScales[input]));
  }

  point(row: number, columns: Columns = this.table.observations.columns): Float64Array {
    return this.locate(row, columns, new Float64Array(columns.length));
  }

  locate(row: number, columns: Columns, point: Float64Array): Float64Array {
    for (let i = 0; i < point.length; i++) point[i] = (columns[i][row] - this.centres[i]) * this.factors[i];
    return point;
  }

  /** Fills `out` with the covariances between a point and the first of the others. */
  between(point: Float64Array, others: readonly Float64Array[], out: Float64Array): Float64Array {
    const { signalVariance, constantVariance } = this.hyperparameters;
    for (let index = 0; index < out.length; index++) {
      const other = others[index];
      let squares = 0;
      for (let i = 0; i < point.length; i++) squares += (point[i] - other[i]) * (point[i] - other[i]);
      out[index] = signalVariance * Math.exp(-0.5 * squares) + constantVariance;
    }
    return out;
  }

  /** The noise variance of an observation of that weight. */
  noise(weight: number): number {
    return this.hyperparameters.noiseVariance / weight + JITTER * this.priorVariance;
  }

  /** Factors the covariance of the rows' targets, or of as many as the deadline allows. */
  factor(rows: Uint32Array, deadline: number): { points: Float64Array[]; cholesky: Cholesky; target: Float64Array } {
    const points: Float64Array[] = [];
    const cholesky = new Cholesky();
    for (const [index, row] of rows.entries()) {
      if (index >= FEWEST_ROWS && Date.now() >= deadline) break;
      points.push(this.point(row));
      const covariances = this.between(points[index], points, new Float64Array(index + 1));
      const noise = this.noise(this.table.weight(row));
      covariances[index] += noise;
      cholesky.append(covariances, noise);
    }
    return { points, cholesky, target: Float64Array.from(points, (_, index) => this.table.target(rows[index])) };
  }
}
