import {
  add,
  byPrecision,
  choose,
  div,
  horner,
  mul,
  plus,
  repairLanes,
  roundingShift,
  shiftLeft,
  splat,
  square,
  sub,
  times,
  withSignOf,
} from "./lanes";

/** The nearest multiple of π/2, counted in the lowest bits of each lane. */
function quarterTurns<T>(x: v128): v128 {
  return add<T>(times<T>(x, 2 / Math.PI), roundingShift<T>());
}

function reduce<T>(x: v128, turns: v128): v128 {
  return subtractQuarters<T>(x, sub<T>(turns, roundingShift<T>()));
}

/** Subtracts k quarter turns, with π/2 in parts so short that the products are exact (Cody and Waite). */
function subtractQuarters<T>(x: v128, k: v128): v128 {
  let r = sub<T>(x, mul<T>(k, byPrecision<T>(1.5703125, 1.5707963267341256)));
  r = sub<T>(r, mul<T>(k, byPrecision<T>(4.837512969970703e-4, 6.077100506303966e-11)));
  r = sub<T>(r, mul<T>(k, byPrecision<T>(7.549533620476723e-8, 2.0222662487959506e-21)));
  return sizeof<T>() === 4 ? sub<T>(r, times<T>(k, 2.563344151594519e-12)) : r;
}

/** Where those products stop being exact. Infinity needs no repair: it gives NaN anyway. */
function beyondReduction<T>(x: v128): v128 {
  return v128.gt<T>(v128.abs<T>(x), byPrecision<T>(12000, 3e6));
}

function reducedSin<T>(r: v128): v128 {
  const r2 = square<T>(r);
  let sum = splat<T>(1.0 / 362880);
  if (sizeof<T>() === 8) {
    sum = horner<T>(splat<T>(1.0 / 355687428096000), r2, -1.0 / 1307674368000, 1.0 / 6227020800);
    sum = horner<T>(sum, r2, -1.0 / 39916800, 1.0 / 362880);
  }
  sum = plus<T>(mul<T>(horner<T>(sum, r2, -1.0 / 5040, 1.0 / 120), r2), -1.0 / 6);
  return add<T>(r, mul<T>(mul<T>(r, r2), sum));
}

function reducedCos<T>(r: v128): v128 {
  const r2 = square<T>(r);
  let sum = splat<T>(1.0 / 40320);
  if (sizeof<T>() === 8) {
    sum = horner<T>(splat<T>(1.0 / 20922789888000), r2, -1.0 / 87178291200, 1.0 / 479001600);
    sum = horner<T>(sum, r2, -1.0 / 3628800, 1.0 / 40320);
  }
  return horner<T>(horner<T>(sum, r2, -1.0 / 720, 1.0 / 24), r2, -0.5, 1);
}

function isOdd<T>(turns: v128): v128 {
  return v128.lt<T>(withSignOf<T>(splat<T>(1), shiftLeft<T>(turns, 31, 63)), splat<T>(0));
}

/** sin(r + turns·π/2) */
function turnedSin<T>(r: v128, turns: v128): v128 {
  return withSignOf<T>(choose(isOdd<T>(turns), reducedCos<T>(r), reducedSin<T>(r)), shiftLeft<T>(turns, 30, 62));
}

/** sin(r + halfTurns·π) for |r| ≤ π/2. In f32 one series reaches that far, which saves computing two and choosing. */
function halfTurnedSin(r: v128, halfTurns: v128): v128 {
  const r2 = square<f32>(r);
  const r4 = square<f32>(r2);
  const high = plus<f32>(mul<f32>(plus<f32>(times<f32>(r2, -1.0 / 39916800), 1.0 / 362880), r2), -1.0 / 5040);
  const sum = add<f32>(plus<f32>(times<f32>(r2, 1.0 / 120), -1.0 / 6), mul<f32>(high, r4));
  return v128.xor(add<f32>(r, mul<f32>(mul<f32>(r, r2), sum)), i32x4.shl(halfTurns, 31));
}

/** sin(x + shift·π/2), for a shift of 0 or 1. */
function shiftedSin<T>(x: v128, shift: f64): v128 {
  if (sizeof<T>() === 8) {
    const turns = quarterTurns<T>(x);
    return turnedSin<T>(reduce<T>(x, turns), shift === 0 ? turns : plus<T>(turns, shift));
  }
  const inHalfTurns = times<T>(x, 1 / Math.PI);
  const halfTurns = add<T>(shift === 0 ? inHalfTurns : plus<T>(inHalfTurns, 0.5), roundingShift<T>());
  const whole = sub<T>(halfTurns, roundingShift<T>());
  const quarters = add<T>(whole, whole);
  return halfTurnedSin(subtractQuarters<T>(x, shift === 0 ? quarters : plus<T>(quarters, -1)), halfTurns);
}

export function sin<T>(x: v128): v128 {
  const result = shiftedSin<T>(x, 0);
  return repairLanes<T>(result, beyondReduction<T>(x), x, x, (angle: f64): f64 => Math.sin(angle));
}

export function cos<T>(x: v128): v128 {
  const result = shiftedSin<T>(x, 1);
  return repairLanes<T>(result, beyondReduction<T>(x), x, x, (angle: f64): f64 => Math.cos(angle));
}

export function tan<T>(x: v128): v128 {
  const turns = quarterTurns<T>(x);
  const r = reduce<T>(x, turns);
  const sine = reducedSin<T>(r);
  const cosine = reducedCos<T>(r);
  const odd = isOdd<T>(turns);
  const result = div<T>(choose(odd, v128.neg<T>(cosine), sine), choose(odd, sine, cosine));
  return repairLanes<T>(result, beyondReduction<T>(x), x, x, (angle: f64): f64 => Math.tan(angle));
}

/** The angle of the point (x, y), for x, y ≥ 0. */
function firstQuadrantAngle<T>(y: v128, x: v128): v128 {
  const steep = v128.gt<T>(y, x);
  const slope = div<T>(choose(steep, x, y), choose(steep, y, x));
  // Turning back by the nearest of 0, atan(2/5) and π/4 leaves a slope below 0.21 for the series.
  const high = v128.gt<T>(slope, splat<T>(0.66));
  const raised = v128.gt<T>(slope, splat<T>(0.2));
  const anchorSlope = v128.and(raised, choose(high, splat<T>(1), splat<T>(0.4)));
  const anchorAngle = v128.and(raised, choose(high, splat<T>(Math.PI / 4), splat<T>(0.3805063771123649)));
  const t = div<T>(sub<T>(slope, anchorSlope), plus<T>(mul<T>(slope, anchorSlope), 1));
  const t2 = square<T>(t);
  let sum = splat<T>(1.0 / 9);
  if (sizeof<T>() === 8) {
    sum = horner<T>(horner<T>(splat<T>(1.0 / 21), t2, -1.0 / 19, 1.0 / 17), t2, -1.0 / 15, 1.0 / 13);
    sum = horner<T>(sum, t2, -1.0 / 11, 1.0 / 9);
  }
  sum = plus<T>(mul<T>(horner<T>(sum, t2, -1.0 / 7, 1.0 / 5), t2), -1.0 / 3);
  const angle = add<T>(anchorAngle, add<T>(t, mul<T>(mul<T>(t, t2), sum)));
  return choose(steep, sub<T>(splat<T>(Math.PI / 2), angle), angle);
}

/** √(1 − x²), without cancellation near ±1. */
export function otherLeg<T>(x: v128): v128 {
  return v128.sqrt<T>(mul<T>(sub<T>(splat<T>(1), x), plus<T>(x, 1)));
}

export function atan<T>(x: v128): v128 {
  return withSignOf<T>(firstQuadrantAngle<T>(v128.abs<T>(x), splat<T>(1)), x);
}

export function asin<T>(x: v128): v128 {
  return withSignOf<T>(firstQuadrantAngle<T>(v128.abs<T>(x), otherLeg<T>(x)), x);
}

export function acos<T>(x: v128): v128 {
  return times<T>(firstQuadrantAngle<T>(v128.sqrt<T>(sub<T>(splat<T>(1), x)), v128.sqrt<T>(plus<T>(x, 1))), 2);
}
