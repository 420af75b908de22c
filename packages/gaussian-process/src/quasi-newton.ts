import { dot } from "./cholesky";

export interface Trial {
  readonly position: Float64Array;
  readonly value: number;
  /** It costs more than the value, so it is worked out only for the steps that are taken. */
  gradient(): Float64Array;
}

export interface Limits {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly maxSteps: number;
  /** Two steps in a row that gain less than this end the descent. */
  readonly tolerance: number;
  readonly deadline: number;
}

interface Secant {
  readonly step: Float64Array;
  readonly change: Float64Array;
}

/** The variables are logarithms, and a longer step can land on a plateau from which no gradient leads back. */
const LONGEST_STEP = 2;
const MOST_HALVINGS = 10;
const SUFFICIENT_DECREASE = 1e-4;

/** Projected BFGS with backtracking. The result is never worse than the start, which must be within the bounds. */
export function descend(objective: (position: Float64Array) => Trial, start: Trial, limits: Limits): Trial {
  const { lower, upper, maxSteps, tolerance, deadline } = limits;
  const isLate = () => Date.now() >= deadline;

  function stepFrom(from: Trial, gradient: Float64Array, secants: readonly Secant[]): Trial | undefined {
    const isHeld = (i: number) => from.position[i] === (gradient[i] > 0 ? lower[i] : upper[i]);
    const free = (vector: Float64Array) => vector.map((value, i) => (isHeld(i) ? 0 : value));
    const freeSecants = secants.map(({ step, change }) => ({ step: free(step), change: free(change) }));
    const uphill = newtonStep(free(gradient), freeSecants);
    let length = Math.min(1, LONGEST_STEP / Math.max(...uphill.map(Math.abs)));
    for (let halvings = 0; halvings < MOST_HALVINGS && !isLate(); halvings++, length /= 2) {
      const position = from.position.map((at, i) => Math.min(Math.max(at - length * uphill[i], lower[i]), upper[i]));
      const expected = dot(gradient, minus(position, from.position));
      if (!(expected < 0)) continue;
      const trial = objective(position);
      if (trial.value <= from.value + SUFFICIENT_DECREASE * expected) return trial;
    }
    return undefined;
  }

  const secants: Secant[] = [];
  let best = start;
  let previous: { position: Float64Array; gradient: Float64Array } | undefined;
  for (let steps = 0, slowSteps = 0; steps < maxSteps && slowSteps < 2 && !isLate(); steps++) {
    const { position } = best;
    const gradient = best.gradient();
    if (previous)
      secants.push({ step: minus(position, previous.position), change: minus(gradient, previous.gradient) });
    const next = stepFrom(best, gradient, secants);
    if (!next) break;
    slowSteps = best.value - next.value < tolerance ? slowSteps + 1 : 0;
    previous = { position, gradient };
    best = next;
  }
  return best;
}

const minus = (a: Float64Array, b: Float64Array) => a.map((value, i) => value - b[i]);

/** The inverse Hessian times the gradient, by the two-loop recursion (Nocedal, 1980). */
function newtonStep(gradient: Float64Array, secants: readonly Secant[]): Float64Array {
  const convex = secants.filter(({ step, change }) => dot(step, change) > Number.EPSILON * dot(change, change));
  const shares: number[] = [];
  let result = gradient;
  for (let k = convex.length - 1; k >= 0; k--) {
    const { step, change } = convex[k];
    shares[k] = dot(step, result) / dot(step, change);
    result = result.map((value, i) => value - shares[k] * change[i]);
  }
  const last = convex.at(-1);
  if (last) result = result.map((value) => (value * dot(last.step, last.change)) / dot(last.change, last.change));
  for (const [k, { step, change }] of convex.entries()) {
    const share = shares[k] - dot(change, result) / dot(step, change);
    result = result.map((value, i) => value + share * step[i]);
  }
  return result;
}
