import type { Data } from "@symreg/evaluation";
import { Random } from "@symreg/kernel";

/** A wide table is read in fewer rows, so that it takes no longer than a narrow one. */
const SAMPLE = { fewestRows: 500, mostRows: 4000, cells: 200_000 };
const TREES_PER_ROUND = 50;
const SMALLEST_NODE = 20;
/** A tree takes this share of what it explains out of the target, which uncovers weak inputs beside strong ones. */
const LEARNING_RATE = 0.1;
/** Gains that noise would give too count little, or the many cuts of idle columns outweigh the one of a flag. */
const CHANCE_DISCOUNT = 0.97;
const SURVIVING_SHARE = 0.6;

/**
 * The indices of the `count` columns that tell most about the target, in table order. Columns are scored by the
 * squared error that their cuts remove in extremely randomised trees (Geurts, Ernst and Wehenkel, 2006). The
 * weakest leave in rounds, since inputs that act only together meet in a tree more often among fewer rivals.
 */
export function selectFeatures(
  data: Data,
  count: number,
  { seed, deadline }: { seed: number; deadline: number },
): number[] {
  let kept = data.columns.map((_, index) => index);
  if (count >= kept.length) return kept;
  const random = new Random(seed);
  const { columns, target, weights } = drawSample(data, random);
  while (kept.length > count) {
    const candidates = kept.map((index) => columns[index]);
    const forest = new Forest(candidates, target.slice(), weights, random);
    // Each round is cheaper than the last by the surviving share, so this leaves as much for each tree to come.
    const roundEnd = Date.now() + (1 - SURVIVING_SHARE) * (deadline - Date.now());
    let trees = 0;
    do forest.addTree();
    while (++trees < TREES_PER_ROUND && Date.now() < roundEnd);
    const survivors = Date.now() < deadline ? Math.max(count, Math.floor(SURVIVING_SHARE * kept.length)) : count;
    kept = kept
      .map((index, place) => ({ index, gain: forest.gains[place] }))
      .sort((a, b) => b.gain - a.gain)
      .slice(0, survivors)
      .map(({ index }) => index);
  }
  return kept.sort((a, b) => a - b);
}

/** The target comes as ranks, so that a few huge values cannot decide the choice. */
function drawSample({ columns, target, weights }: Data, random: Random) {
  const size = Math.min(Math.max(Math.floor(SAMPLE.cells / columns.length), SAMPLE.fewestRows), SAMPLE.mostRows);
  const rows: number[] = [];
  // Reservoir sampling.
  for (let row = 0, seen = 0; row < target.length; row++) {
    if (weights?.[row] === 0) continue;
    const place = seen++ < size ? rows.length : random.integer(seen);
    if (place < size) rows[place] = row;
  }
  const take = (column: Float64Array) => Float64Array.from(rows, (row) => column[row]);
  const sorted = take(target).sort();
  const ranks = new Map(Array.from(sorted, (value, rank) => [value, rank]));
  const lowestRanks = new Map(Array.from(sorted, (value, rank) => [value, rank] as const).reverse());
  const heaviest = Math.max(...rows.map((row) => weights?.[row] ?? 1));
  return {
    columns: columns.map(take),
    target: take(target).map((value) => ((ranks.get(value) ?? 0) + (lowestRanks.get(value) ?? 0)) / 2),
    weights: Float64Array.from(rows, (row) => (weights?.[row] ?? 1) / heaviest),
  };
}

/** Boosted trees, of which only each column's gain is kept. */
class Forest {
  readonly gains: Float64Array;

  constructor(
    private readonly columns: readonly Float64Array[],
    private readonly residuals: Float64Array,
    private readonly weights: Float64Array,
    private readonly random: Random,
  ) {
    this.gains = new Float64Array(columns.length);
  }

  addTree(): void {
    const { columns, residuals, weights } = this;
    const open = [Uint32Array.from(residuals.keys())];
    const smallest = Math.min(SMALLEST_NODE, Math.max(2, residuals.length / 4));
    // About the largest of as many χ² values as there are columns: what the best cut gains in pure noise.
    const chanceFactor = 2 + 2 * Math.log(columns.length);
    for (let rows = open.pop(); rows; rows = open.pop()) {
      let weight = 0;
      let sum = 0;
      let squares = 0;
      for (const row of rows) {
        weight += weights[row];
        sum += weights[row] * residuals[row];
        squares += weights[row] * residuals[row] ** 2;
      }
      const cut = rows.length >= smallest ? this.bestCut(rows, weight, sum / weight) : undefined;
      if (cut) {
        const { index, threshold, gain } = cut;
        const byChance = (chanceFactor * (squares - (sum * sum) / weight)) / rows.length;
        this.gains[index] += gain - CHANCE_DISCOUNT * Math.min(gain, byChance);
        const column = columns[index];
        open.push(
          rows.filter((row) => column[row] <= threshold),
          rows.filter((row) => column[row] > threshold),
        );
      } else if (weight > 0) {
        for (const row of rows) residuals[row] -= (LEARNING_RATE * sum) / weight;
      }
    }
  }

  /** The best of one random cut for each column. */
  private bestCut(rows: Uint32Array, weight: number, mean: number) {
    const { columns, residuals, weights } = this;
    let best: { index: number; threshold: number; gain: number } | undefined;
    for (const [index, column] of columns.entries()) {
      const threshold = this.randomThreshold(column, rows);
      let weightBelow = 0;
      let excess = 0;
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        // A product, since a branch here is mispredicted every other time.
        const share = +(column[row] <= threshold) * weights[row];
        weightBelow += share;
        excess += share * (residuals[row] - mean);
      }
      if (weightBelow === 0 || weightBelow >= weight) continue;
      const gain = (excess * excess * weight) / (weightBelow * (weight - weightBelow));
      if (gain > (best?.gain ?? 0)) best = { index, threshold, gain };
    }
    return best;
  }

  /** Between the values of two rows rather than within the range, so that skewed columns are cut where they are dense. */
  private randomThreshold(column: Float64Array, rows: Uint32Array): number {
    const one = column[rows[this.random.integer(rows.length)]];
    const start = this.random.integer(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const other = column[rows[(start + i) % rows.length]];
      if (other !== one) return one / 2 + other / 2;
    }
    return one;
  }
}
