import type { Data, Loss } from "@symreg/evaluation";

type Targets = Pick<Data, "target" | "weights">;

/** slope·f + offset, and its error. */
export interface Line {
  readonly slope: number;
  readonly offset: number;
  readonly error: number;
}

/** Which of the two a formula has room for. */
export interface Freedom {
  readonly slope: boolean;
  readonly offset: boolean;
}

const MOST_ROUNDS = 8;
/** Reweighting ends when the slope moves by less than this share. */
const SETTLED = 0.03;

/** A weighted least-squares problem with the sums that do not depend on the formula. */
class Regression {
  private readonly shares: Float64Array;
  /** Each row's share times its distance from the mean. */
  private readonly pulls: Float64Array;
  private mean = 0;
  private variance = 0;

  constructor(rows: number) {
    this.shares = new Float64Array(rows);
    this.pulls = new Float64Array(rows);
  }

  aimAt({ target, weights }: Targets): this {
    const { shares, pulls } = this;
    let total = 0;
    let mean = 0;
    let variance = 0;
    for (let row = 0; row < shares.length; row++) total += weights ? weights[row] : 1;
    for (let row = 0; row < shares.length; row++) {
      shares[row] = (weights ? weights[row] : 1) / total;
      mean += shares[row] * target[row];
    }
    for (let row = 0; row < shares.length; row++) {
      pulls[row] = shares[row] * (target[row] - mean);
      variance += pulls[row] * (target[row] - mean);
    }
    this.mean = mean;
    this.variance = variance;
    return this;
  }

  solve(values: Float64Array, freedom: Freedom, epsilon: number): Line {
    const { shares, pulls, mean, variance } = this;
    // Measured from one of the values, so that a large offset does not cancel the digits of the spread.
    const origin = values[0];
    let sum = 0;
    let squares = 0;
    let covariance = 0;
    for (let row = 0; row < values.length; row++) {
      const value = values[row] - origin;
      const weighted = shares[row] * value;
      sum += weighted;
      squares += weighted * value;
      covariance += pulls[row] * value;
    }
    const centre = origin + sum;
    const spread = squares - sum * sum;
    let slope = 1;
    if (freedom.slope && !freedom.offset) slope = (covariance + centre * mean) / (spread + centre * centre);
    // A variation that is mere rounding must not be blown up to a fit.
    else if (freedom.slope) slope = spread > (epsilon * centre) ** 2 ? covariance / spread : 0;
    const gap = mean - slope * centre;
    const meanSquare = variance - slope * (2 * covariance - slope * spread) + (freedom.offset ? 0 : gap * gap);
    return { slope, offset: freedom.offset ? gap : 0, error: Math.sqrt(Math.max(0, meanSquare)) };
  }
}

/** Linear scaling (Keijzer, 2003): in closed form for the squared loss, and by reweighting that for the others. */
export class LineFitter {
  private readonly first: Regression;
  private readonly reweighted: Regression;
  private readonly working: Required<Targets>;
  private readonly scaled: Float64Array;

  /** `epsilon` is the least relative variation of a formula's values that is more than rounding. */
  constructor(
    private readonly loss: Loss,
    private rows: Targets,
    private readonly epsilon: number,
  ) {
    const { length } = rows.target;
    this.first = new Regression(length);
    this.reweighted = new Regression(length);
    this.working = { target: new Float64Array(length), weights: new Float64Array(length) };
    this.scaled = new Float64Array(length);
    this.setRows(rows);
  }

  setRows(rows: Targets): void {
    const { loss, working } = this;
    this.rows = rows;
    // Log-odds are not on the scale of y, so the first guess is a Newton step from even odds.
    if (loss.kind === "log") loss.linearise(this.scaled.fill(0), rows, working);
    this.first.aimAt(loss.kind === "log" ? working : rows);
  }

  /** The error is not finite if a value is not. */
  fit(values: Float64Array, freedom: Freedom): Line {
    const { loss, rows, working, epsilon } = this;
    let line = this.first.solve(values, freedom, epsilon);
    if (loss.kind === "squared" || !(line.error < Infinity)) return line;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      loss.linearise(this.apply(line, values), rows, working);
      const next = this.reweighted.aimAt(working).solve(values, freedom, epsilon);
      if (!(next.error < Infinity)) break;
      const hasSettled = Math.abs(next.slope - line.slope) <= SETTLED * Math.abs(next.slope);
      line = next;
      if (hasSettled) break;
    }
    return { ...line, error: loss.error(this.apply(line, values), rows, working.target) };
  }

  private apply({ slope, offset }: Line, values: Float64Array): Float64Array {
    for (let row = 0; row < values.length; row++) this.scaled[row] = slope * values[row] + offset;
    return this.scaled;
  }
}
