import type { Loss, Targets } from "../problem/loss";

/**
 * The error, under the absolute or Huber's loss, that would be as likely as the residuals are under Cauchy noise. A few
 * gross outliers make up most of those losses, and would hide how much better one formula meets all other rows.
 */
export function wildNoiseError(predictions: Float64Array, { target, weights }: Targets, { kind }: Loss): number {
  const misses = predictions.map((value, row) => Math.abs(value - target[row]));
  const counted = weights ? misses.filter((_, row) => weights[row] > 0) : misses;
  const scale = Math.max(counted.toSorted()[counted.length >> 1], Number.EPSILON * Math.max(...counted));
  let [sum, total] = [0, 0];
  for (let row = 0; row < misses.length; row++) {
    const weight = weights?.[row] ?? 1;
    if (weight > 0) sum += weight * Math.log1p((misses[row] / scale) ** 2);
    total += weight;
  }
  const spread = Math.PI * scale * Math.exp(sum / total);
  return kind === "absolute" ? spread / (2 * Math.E) : spread ** 2 / (4 * Math.PI * Math.E);
}
