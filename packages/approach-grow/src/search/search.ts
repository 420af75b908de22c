import type { Evaluator, Start } from "@symreg/evaluation";
import type { Random } from "@symreg/kernel";
import { Coordinates } from "../coordinates/coordinates";
import { findReduction } from "../coordinates/symmetries";
import type { Table } from "../fitting/stage";
import { plainTerm } from "../model/form";
import { fromTree } from "../model/from-tree";
import { fingerprint } from "../model/identity";
import type { Problem } from "../problem";
import { Episode } from "./episode";
import { ExactFinish } from "./exact";
import type { LossGate } from "./loss-gate";
import { CLEAN, type Regime, regimeOf } from "./regime";
import { Reporter } from "./reporter";
import { Simplifier } from "./simplify";
import { MOST_ROWS } from "./tables";

/** Limits on cost for the short episodes, in turn. A tight one keeps imitations out, and a wide one lets large laws in. */
const SHORT_COSTS = [55, 30, 42];
const MOST_NODES = 100;
/** Cost is nodes plus charges for fitted numbers. */
const COST_PER_NODE = 1.4;
const STEPS_BETWEEN_REPORTS = 100;
/** Each keeps its banks, which take some megabytes. */
const REMEMBERED_REDUCTIONS = 4;

/**
 * Takes turns between short episodes that start afresh on few rows, the same in fewer derived quantities when the
 * best model shows a symmetry, and one long episode that builds on the front.
 */
export class Search {
  private readonly own: Coordinates;
  private readonly reductions = new Map<string, Coordinates>();
  private readonly reporter: Reporter;
  private readonly exactFinish: ExactFinish;
  private readonly maxCost: number;
  private readonly adopted = new WeakSet<Start>();
  private long: Episode | undefined;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly random: Random,
    problem: Problem,
    table: Table,
    gate?: LossGate,
  ) {
    this.own = new Coordinates(evaluator, random, problem, table);
    const simplifier = new Simplifier(this.own.level(CLEAN.shortRows).stage);
    this.reporter = new Reporter(evaluator, this.own.stage(MOST_ROWS), simplifier, random, gate);
    this.exactFinish = new ExactFinish(evaluator, this.reporter, simplifier);
    this.maxCost = Math.ceil(COST_PER_NODE * Math.min(evaluator.maxSize, MOST_NODES)) + 3;
  }

  async runRound(round: number, length: number): Promise<void> {
    const { evaluator, own } = this;
    if (own.problem.variables.length === 0) return this.runShort(own, CLEAN, 1, 0);
    const regime = regimeOf(evaluator, round);
    if (round === 1 && evaluator.starts.length > 0) await this.advance(this.resumeLong(regime), regime.longSteps);
    if (!evaluator.shouldStop) await this.runShort(own, regime, round, regime.shortSteps * length);
    const reduced = evaluator.shouldStop ? undefined : this.reduce(regime);
    if (reduced) await this.runShort(reduced, regime, round + 1, 2 * regime.shortSteps * length);
    if (!evaluator.shouldStop) await this.advance(this.resumeLong(regime), regime.longSteps * length);
  }

  private runShort(coordinates: Coordinates, regime: Regime, turn: number, steps: number): Promise<void> {
    const { random } = this;
    const maxCost = Math.min(this.maxCost, SHORT_COSTS[(turn - 1) % SHORT_COSTS.length]);
    const weightFloor = random.pick(regime.shortWeightFloors);
    return this.advance(new Episode(coordinates, { rows: regime.shortRows, weightFloor, maxCost }, random), steps);
  }

  /** The front holds what other episodes and other threads have found. */
  private resumeLong({ longRows: rows, longWeightFloor: weightFloor }: Regime): Episode {
    const { own, maxCost } = this;
    const kept = this.long?.stage === own.level(rows).stage ? this.long : undefined;
    this.long = kept ?? new Episode(own, { rows, weightFloor, maxCost }, this.random);
    for (const model of [...this.evaluator.starts, ...this.evaluator.front]) {
      if (!kept || !this.adopted.has(model)) this.long.adopt(fromTree(model.tree, model.parameters, own.problem));
      this.adopted.add(model);
    }
    return this.long;
  }

  /** Tries the most accurate models of the front for symmetries, and takes the one that leaves the fewest quantities. */
  private reduce({ isNoisy }: Regime): Coordinates | undefined {
    const { own, random, reductions } = this;
    const { stage } = own.level(CLEAN.longRows);
    const [reduction] = this.evaluator.front
      .slice(-4)
      .flatMap(
        ({ tree, parameters }) =>
          findReduction(fromTree(tree, parameters, own.problem), stage, 0.003 * 50 ** random.next(), random) ?? [],
      )
      .sort((a, b) => a.quantities.length - b.quantities.length);
    if (!reduction) return undefined;
    const key = `${isNoisy} ${[reduction.prefactor, ...reduction.quantities].map((product) => fingerprint([plainTerm(product)]))}`;
    const reduced = reductions.get(key) ?? own.reduced(reduction, this.reporter.stage, isNoisy);
    reductions.delete(key);
    if (reduced) reductions.set(key, reduced);
    if (reductions.size > REMEMBERED_REDUCTIONS) reductions.delete([...reductions.keys()][0]);
    return reduced;
  }

  private async advance(episode: Episode, steps: number): Promise<void> {
    const { evaluator, reporter } = this;
    for (let step = 0; step <= steps && !evaluator.shouldStop; step++) {
      this.exactFinish.tryOn(episode);
      if (step % STEPS_BETWEEN_REPORTS === 0 || step === steps) reporter.report(episode.front, episode.coordinates);
      if (step < steps) episode.step();
      await evaluator.checkpoint();
    }
  }
}
