import type { Individual } from "./individual";
import type { Selection } from "./selection";

/**
 * Semi-dynamic ε-lexicase (La Cava and others, 2019): cases in random order each keep those within ε of the best that
 * are left, where ε is the population's median absolute deviation on that case.
 */
export const lexicase: Selection = (population, random) => {
  const defined = population.filter(({ error }) => error < Infinity);
  if (defined.length === 0) return () => random.pick(population);
  const order = Array.from(casesOf(defined[0]), (_, index) => index);
  const epsilons: number[] = [];
  return () => {
    let pool = defined;
    for (let used = 0; used < order.length && pool.length > 1; used++) {
      const drawn = used + random.integer(order.length - used);
      const index = order[drawn];
      order[drawn] = order[used];
      order[used] = index;
      epsilons[index] ??= medianDeviation(Float64Array.from(defined.map((individual) => casesOf(individual)[index])));
      let least = Infinity;
      for (const individual of pool) least = Math.min(least, casesOf(individual)[index]);
      const limit = least + epsilons[index];
      pool = pool.filter((individual) => !(casesOf(individual)[index] > limit));
    }
    return random.pick(pool);
  };
};

function casesOf({ cases, fitness }: Individual): ArrayLike<number> {
  return cases ?? fitness;
}

function medianDeviation(values: Float64Array): number {
  const middle = values.length >> 1;
  const median = values.sort()[middle];
  if (!Number.isFinite(median)) return 0;
  for (let at = 0; at < values.length; at++) values[at] = Math.abs(values[at] - median);
  return values.sort()[middle];
}
