import { type Evaluator, summariseTarget } from "@symreg/evaluation";
import { type Genome, withValue } from "../engine/genome";
import { mergeConstants } from "./folding";
import type { Limits } from "./limits";
import { withoutConstant, withoutPart } from "./pruning";
import type { Fitted, Table } from "./table";
import { Thresholds } from "./thresholds";

const FULL_FIT = { maxIterations: 40, tolerance: 1e-9 };
const TRIAL_FIT = { maxIterations: 12, tolerance: 1e-6 };
/** A rise in error by less than this share is no loss. */
const NEGLIGIBLE = 1e-5;
/** Below this share of the trivial error, a formula is likely to be the law with some dead wood. */
const ABOUT_EXACT = 1e-4;
/** What a constant and its operator must gain to be more than noise, in nats, beside ½·ln(rows) for its value. */
const NATS_FOR_TWO_NODES = 2.6;
const MOST_ROUNDED_DIGITS = 7;

/** Makes a model fit to be read: fitted to the end in f64, and rid of what does nothing. */
export class Polisher {
  readonly aboutExact: number;
  private readonly exactError: number;
  private readonly noise: number;

  /** Models are pruned on `table`, and last fitted on `largeTable`, which may be the same. */
  constructor(
    private readonly evaluator: Evaluator,
    private readonly limits: Limits,
    private readonly table: Table,
    private readonly largeTable: Table,
    baseline: number,
  ) {
    const { exactError, rows } = summariseTarget(table.rows);
    this.exactError = Math.max(evaluator.successThreshold, table.loss.kind === "squared" ? exactError : 0);
    this.aboutExact = ABOUT_EXACT * baseline;
    this.noise = Math.expm1((NATS_FOR_TWO_NODES + Math.log(rows) / 2) / rows);
  }

  /** The model, and before it one without the constants that only fit noise, if it has any. Empty if it is undefined. */
  polish(model: Genome): Fitted[] {
    const fitted = this.fit(this.merged(model), this.table);
    if (Number.isNaN(fitted.error)) return [];
    if (fitted.error <= this.aboutExact) {
      let best = fitted;
      for (let before: Fitted | undefined; before !== best; )
        [before, best] = [best, this.prune(best, withoutPart, NEGLIGIBLE)];
      if (best.error <= this.exactError) return [this.round(this.finish(best))];
    }
    const tidy = this.prune(fitted, fitted.error <= this.aboutExact ? withoutPart : withoutConstant, NEGLIGIBLE);
    const bare = this.prune(tidy, withoutConstant, this.noise);
    return (bare === tidy ? [tidy] : [bare, tidy]).map((version) => this.finish(version));
  }

  private merged(model: Genome): Genome {
    const merged = mergeConstants(model, this.table.vocabulary);
    return this.limits.allows(merged) ? merged : model;
  }

  /** After the stop nothing is fitted, but what does nothing can still go. */
  private fit(model: Genome, table: Table, options = FULL_FIT): Fitted {
    if (this.evaluator.shouldStop) return { model, error: table.errorOf(model) };
    return table.fit(model, options);
  }

  private prune(start: Fitted, trialsAt: typeof withoutPart, slack: number): Fitted {
    const { limits, table } = this;
    let best = start;
    for (let site = 0; site < best.model.length; site++) {
      for (const trial of trialsAt(best.model, site, table)) {
        const model = this.merged(trial);
        if (model.length >= best.model.length || !limits.allows(model, limits.complexity(best.model))) continue;
        const fitted = this.fit(model, table, TRIAL_FIT);
        if (!(fitted.error <= Math.max(this.exactError, best.error * (1 + slack)))) continue;
        best = fitted;
        site--;
        break;
      }
    }
    return best;
  }

  private finish(pruned: Fitted): Fitted {
    const { largeTable: table } = this;
    let best = this.fit(pruned.model, table);
    for (const [site, gene] of pruned.model.entries()) {
      if (!table.vocabulary.hasThreshold(gene) || this.evaluator.shouldStop) continue;
      const moved = this.fit(new Thresholds(table).refine(best.model, site), table);
      if (moved.error <= Math.max(this.exactError, best.error)) best = moved;
    }
    return best;
  }

  /** 2.5382 for 2.5381999999999998, as long as the model stays exact. */
  private round(exact: Fitted): Fitted {
    const { largeTable: table } = this;
    let best = exact;
    for (const [site, gene] of exact.model.entries()) {
      const value = Number(gene.value.toPrecision(MOST_ROUNDED_DIGITS));
      if (!table.vocabulary.isConstant(gene) || value === gene.value) continue;
      const model = withValue(best.model, site, value);
      const error = table.errorOf(model);
      if (error <= Math.min(this.exactError, Math.max(2 * exact.error, summariseTarget(table.rows).exactError))) {
        best = { model, error };
      }
    }
    return best;
  }
}
