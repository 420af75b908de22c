// The edit distances take quadratic time at best, so their limits are on a pair of expressions.
import { InputError } from "@symreg/io";

/** The tree edit distance keeps two tables with a cell for each pair of nodes: 200 MB at this limit. */
const MAX_NODE_PAIRS = 25_000_000;
/** Some seconds' work. */
const MAX_STEPS = 1_000_000_000;

export function checkTreeSizes(a: number, b: number): void {
  if (a * b <= MAX_NODE_PAIRS) return;
  throw new InputError(
    `Trees of ${a} and ${b} nodes are too large for the tree edit distance: the product of their sizes may be at most ${MAX_NODE_PAIRS}.`,
  );
}

export function checkSteps(steps: number, measure: string): void {
  if (steps <= MAX_STEPS) return;
  throw new InputError(`The ${measure} of these expressions would take ${steps} steps, and the limit is ${MAX_STEPS}.`);
}
