// What a straight line through a column of values and the target needs. Sums are carried to f64 after each block.
import { blockBytes, blockBytesAt, columnBytes, rootWeights, target } from "./data";
import { add, mul, splat, square, sub, sumOfLanes } from "./math/lanes";
import { Numbers } from "./scratch";

/** The weighted distance from a centre. */
function deviation<T>(column: usize, at: usize, centre: v128): v128 {
  return mul<T>(sub<T>(v128.load(column + at), centre), v128.load(rootWeights + at));
}

/** Measured from the first row, so that equal values have exactly their own mean. */
function means<T>(values: usize, out: Numbers): void {
  const firstValue = load<T>(values) as f64;
  const firstTarget = load<T>(target) as f64;
  const valueOrigin = splat<T>(firstValue);
  const targetOrigin = splat<T>(firstTarget);
  out.set(0, firstValue);
  out.set(1, firstTarget);
  for (let offset: usize = 0; offset < columnBytes; offset += blockBytes) {
    let ofValues = splat<T>(0);
    let ofTarget = ofValues;
    for (let at = offset, end = offset + blockBytesAt(offset); at < end; at += 16) {
      const root = v128.load(rootWeights + at);
      ofValues = add<T>(ofValues, mul<T>(deviation<T>(values, at, valueOrigin), root));
      ofTarget = add<T>(ofTarget, mul<T>(deviation<T>(target, at, targetOrigin), root));
    }
    out.add(0, sumOfLanes<T>(ofValues));
    out.add(1, sumOfLanes<T>(ofTarget));
  }
}

/** The means of the values and the target, the values' variance, the covariance, and the best line's squared error. */
export function moments<T>(values: usize): Numbers {
  const out = Numbers.claim(5);
  means<T>(values, out);
  const mean = splat<T>(out.get(0));
  const targetMean = splat<T>(out.get(1));
  for (let offset: usize = 0; offset < columnBytes; offset += blockBytes) {
    let squares = splat<T>(0);
    let products = squares;
    for (let at = offset, end = offset + blockBytesAt(offset); at < end; at += 16) {
      const value = deviation<T>(values, at, mean);
      squares = add<T>(squares, square<T>(value));
      products = add<T>(products, mul<T>(value, deviation<T>(target, at, targetMean)));
    }
    out.add(2, sumOfLanes<T>(squares));
    out.add(3, sumOfLanes<T>(products));
  }
  // From the residuals, since the difference of two variances would cancel half of the digits.
  const slope = splat<T>(out.get(2) > 0 ? out.get(3) / out.get(2) : 0);
  for (let offset: usize = 0; offset < columnBytes; offset += blockBytes) {
    let squares = splat<T>(0);
    for (let at = offset, end = offset + blockBytesAt(offset); at < end; at += 16) {
      const explained = mul<T>(slope, deviation<T>(values, at, mean));
      squares = add<T>(squares, square<T>(sub<T>(deviation<T>(target, at, targetMean), explained)));
    }
    out.add(4, sumOfLanes<T>(squares));
  }
  return out;
}
