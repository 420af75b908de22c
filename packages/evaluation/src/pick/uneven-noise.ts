import type { Targets } from "../problem/loss";
import { rootMeanSquare } from "../root-mean-square";

/** Noise that is even up to this share of the target's size, and in proportion to y above it. */
const NOISE_FLOORS = [1, 0.1, 0.01, 0.001];

/**
 * The error of predictions if noise may grow with y, as rounding to significant digits and many instruments make it
 * do. Without it, bending a formula through the few largest rows would look like a discovery.
 */
export function errorUnderUnevenNoise(predictions: Float64Array, { target, weights }: Targets): number {
  const size = rootMeanSquare(predictions, weights);
  const scaled = new Float64Array(target.length);
  let least = Infinity;
  for (const floor of NOISE_FLOORS) {
    let logSum = 0;
    let count = 0;
    for (let row = 0; row < scaled.length; row++) {
      if (weights?.[row] === 0) continue;
      const noise = Math.sqrt(floor * floor + (predictions[row] / size) ** 2);
      scaled[row] = (predictions[row] - target[row]) / noise;
      logSum += Math.log(noise);
      count++;
    }
    const error = rootMeanSquare(scaled, weights) * Math.exp(logSum / count);
    if (error < least) least = error;
  }
  return least;
}
