import type { Rules } from "@symreg/evaluation";
import { endOf, type Genome } from "../engine/genome";
import { draftTree } from "./trees";
import type { Vocabulary } from "./vocabulary";

/** The problem's rules, applied to genomes as they will be written. */
export class Limits {
  /** By id. */
  private readonly costs: readonly number[];
  private readonly parameterCounts: readonly number[];
  private readonly splitId: number;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly rules: Rules,
    readonly maxComplexity: number,
  ) {
    const counts: Record<string, number> = { constant: 1, gate: 1, split: 2 };
    this.costs = vocabulary.primitives.all.map(({ cost }) => cost);
    this.parameterCounts = vocabulary.meanings.map(({ kind }) => counts[kind] ?? 0);
    this.splitId = vocabulary.gene("(split)")?.primitive.id ?? -1;
  }

  complexity(genome: Genome): number {
    return Math.max(1, Math.round(this.total(this.costs, genome, 0, genome.length)));
  }

  allows(genome: Genome, maxComplexity: number = this.maxComplexity): boolean {
    const { maxParameters, limitsShape } = this.rules;
    if (this.complexity(genome) > maxComplexity) return false;
    // No gene counts for more than two, unless it is in a split's condition.
    const mayHaveTooMany = maxParameters < 2 * genome.length || (this.splitId >= 0 && maxParameters < Infinity);
    if (mayHaveTooMany && this.total(this.parameterCounts, genome, 0, genome.length) > maxParameters) return false;
    return !limitsShape || this.rules.allowsShape(draftTree(genome, this.vocabulary));
  }

  private total(amounts: readonly number[], genome: Genome, start: number, end: number): number {
    let total = 0;
    for (let at = start; at < end; at++) {
      const { id } = genome[at].primitive;
      total += amounts[id];
      // A split's condition is written twice.
      if (id === this.splitId) total += this.total(amounts, genome, at + 1, endOf(genome, at + 1));
    }
    return total;
  }
}
