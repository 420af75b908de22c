import type { Evaluator } from "@symreg/evaluation";

/** How the search spends its time. A weight floor is as for `relativeWeights`. */
export interface Regime {
  readonly isNoisy: boolean;
  readonly shortRows: number;
  readonly shortWeightFloors: readonly number[];
  readonly shortSteps: number;
  readonly longRows: number;
  readonly longWeightFloor: number;
  readonly longSteps: number;
}

const EVEN = Number.POSITIVE_INFINITY;

/** Without noise a few rows tell the law from any imitation, and a fresh start is worth more than persistence. */
export const CLEAN: Regime = {
  isNoisy: false,
  shortRows: 64,
  shortWeightFloors: [1, 1, 0.1, 5],
  shortSteps: 200,
  longRows: 128,
  longWeightFloor: 3,
  longSteps: 60,
};

const NOISY: Regime = {
  isNoisy: true,
  shortRows: 256,
  shortWeightFloors: [EVEN, EVEN, 3],
  shortSteps: 120,
  longRows: 2048,
  longWeightFloor: EVEN,
  longSteps: 120,
};

const FLAT_FRONT = 0.7;
const NODES_OF_A_LARGE_MODEL = 50;

/** The data looks noisy when half the nodes give nearly the same error. */
export function regimeOf(evaluator: Evaluator, round: number): Regime {
  if (evaluator.loss.kind === "log") return NOISY;
  const best = evaluator.front.at(-1);
  if (!best || round === 1) return CLEAN;
  const large = Math.max(best.complexity, Math.min(evaluator.maxSize, NODES_OF_A_LARGE_MODEL));
  return best.error > FLAT_FRONT * evaluator.errorToBeat(Math.ceil(large / 2)) ? NOISY : CLEAN;
}
