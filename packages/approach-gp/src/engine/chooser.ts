import type { Random } from "@symreg/kernel";

export interface Arm {
  readonly id: number;
  readonly weight: number;
}

/** Picks variations and primitives, and may learn which of them pay. */
export interface Chooser {
  /** The list is not empty, and its weights are above 0. */
  pick<Choice extends Arm>(arms: readonly Choice[], random: Random): Choice;
  /** The ids picked since the last call, for `reward`. */
  takePicks(): readonly number[];
  reward(picks: readonly number[], isSuccess: boolean): void;
}

const NO_PICKS: readonly number[] = [];

export const byWeight: Chooser = {
  pick(arms, random) {
    let total = 0;
    for (let at = 0; at < arms.length; at++) total += arms[at].weight;
    let left = random.next() * total;
    for (let at = arms.length - 1; at > 0; at--) {
      left -= arms[at].weight;
      if (left < 0) return arms[at];
    }
    return arms[0];
  },
  takePicks: () => NO_PICKS,
  reward() {},
};

const PRIOR_COUNT = 2;

/**
 * Thompson sampling from Beta(2, 2). A finite `memory` caps an arm's counts, so that old rewards fade (Gupta, 2011).
 * It settles on the one best arm, but a formula needs many, so `shareByWeight` of the picks follow the weights.
 */
export class ThompsonSampler implements Chooser {
  readonly successes: number[];
  readonly failures: number[];
  private readonly picks: number[] = [];

  constructor(
    armCount: number,
    private readonly memory: number,
    private readonly shareByWeight: number,
  ) {
    this.successes = new Array(armCount).fill(PRIOR_COUNT);
    this.failures = new Array(armCount).fill(PRIOR_COUNT);
  }

  pick<Choice extends Arm>(arms: readonly Choice[], random: Random): Choice {
    const arm = random.next() < this.shareByWeight ? byWeight.pick(arms, random) : this.bestOfDraws(arms, random);
    this.picks.push(arm.id);
    return arm;
  }

  private bestOfDraws<Choice extends Arm>(arms: readonly Choice[], random: Random): Choice {
    let best = arms[0];
    let bestOdds = -1;
    for (const arm of arms) {
      // The odds of a draw from the beta distribution, which rank as the draw does.
      const odds = gamma(this.successes[arm.id], random) / gamma(this.failures[arm.id], random);
      if (odds > bestOdds) [best, bestOdds] = [arm, odds];
    }
    return best;
  }

  takePicks(): readonly number[] {
    return this.picks.splice(0);
  }

  reward(picks: readonly number[], isSuccess: boolean): void {
    const { successes, failures, memory } = this;
    for (const id of picks) {
      (isSuccess ? successes : failures)[id]++;
      const kept = Math.min(1, memory / (successes[id] + failures[id]));
      // Below 1 an arm would hardly be tried again.
      successes[id] = Math.max(1, successes[id] * kept);
      failures[id] = Math.max(1, failures[id] * kept);
    }
  }
}

/** Marsaglia and Tsang (2000), for a shape of at least 1. */
function gamma(shape: number, random: Random): number {
  const d = shape - 1 / 3;
  for (;;) {
    const x = random.normal();
    const root = 1 + x / Math.sqrt(9 * d);
    const v = root * root * root;
    if (v <= 0) continue;
    const u = random.next();
    if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < (x * x) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}
