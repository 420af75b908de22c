import type { Individual } from "./individual";

/** The share of a size's count that is left after a generation. */
const KEPT_EACH_GENERATION = 0.95;
const LARGEST_COUNTED = 255;

/** One number for error and size together, as in PySR (Cranmer, 2023). */
export class Parsimony {
  private readonly counts = new Float64Array(LARGEST_COUNTED + 1);
  private total = 0;

  constructor(
    private readonly baseline: number,
    private readonly perNode: number,
    private readonly adaptive: number,
  ) {}

  cost({ error, complexity }: Individual): number {
    return error / this.baseline + this.perNode * complexity;
  }

  /** Higher for a size that is common, so that every size keeps being searched. */
  adaptedCost(individual: Individual): number {
    const cost = this.cost(individual);
    if (this.adaptive === 0 || cost === Infinity) return cost;
    return cost + Math.abs(cost) * Math.expm1(this.adaptive * this.frequency(individual));
  }

  /** How much rarer the child's size is than the parent's. */
  rarity(child: Individual, parent: Individual): number {
    return this.adaptive === 0 ? 1 : this.frequency(parent) / this.frequency(child);
  }

  /** Call once a generation. */
  observe(islands: readonly (readonly Individual[])[]): void {
    if (this.adaptive === 0) return;
    for (let size = 0; size < this.counts.length; size++) this.counts[size] *= KEPT_EACH_GENERATION;
    this.total *= KEPT_EACH_GENERATION;
    for (const island of islands) {
      for (const individual of island) this.counts[slotOf(individual)]++;
      this.total += island.length;
    }
  }

  private frequency(individual: Individual): number {
    return (this.counts[slotOf(individual)] + 1) / (this.total + 1);
  }
}

function slotOf({ complexity }: Individual): number {
  return Math.min(LARGEST_COUNTED, Math.round(complexity));
}
