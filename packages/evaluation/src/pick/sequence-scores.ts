const BINS = 8;

/** Sees what changes quickly along a column. */
export function serialScore(ordered: Float64Array): number {
  let [sum, squares] = [0, 0];
  for (let at = 1; at < ordered.length; at++) {
    const product = ordered[at - 1] * ordered[at];
    sum += product;
    squares += product * product;
  }
  return sum / Math.sqrt(squares);
}

/** Sees what is weak and changes slowly: a χ² of the means in bins, as a normal score (Wilson and Hilferty). */
export function binnedScore(ordered: Float64Array): number {
  // Where the noise is least, the errors of the fitted constants must not pass for a pattern.
  const leastSquares = ordered.reduce((sum, value) => sum + value * value, 0) / BINS / 2;
  let chiSquare = 0;
  for (let bin = 0, at = 0; bin < BINS; bin++) {
    let [sum, squares] = [0, 0];
    for (; at < (ordered.length * (bin + 1)) / BINS; at++) {
      sum += ordered[at];
      squares += ordered[at] * ordered[at];
    }
    chiSquare += (sum * sum) / Math.max(squares, leastSquares) || 0;
  }
  const variance = 2 / (9 * BINS);
  return (Math.cbrt(chiSquare / BINS) - 1 + variance) / Math.sqrt(variance);
}
