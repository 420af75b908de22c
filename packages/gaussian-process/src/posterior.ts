import { dot } from "./cholesky";
import type { Covariance } from "./covariance";

/** What the data say, in terms of a new point's covariances with `points`. */
export interface Posterior {
  readonly points: readonly Float64Array[];
  /** The mean is their product with the covariances. */
  readonly coefficients: Float64Array;
  /** How much of the prior variance the data remove. Overwrites the covariances. */
  explainedVariance(covariances: Float64Array): number;
}

export function exactPosterior(covariance: Covariance, rows: Uint32Array, deadline: number): Posterior {
  const { points, cholesky, target } = covariance.factor(rows, deadline);
  return {
    points,
    coefficients: cholesky.solve(target),
    explainedVariance: (covariances) => dot(cholesky.forward(covariances), covariances),
  };
}
