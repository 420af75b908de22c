import type { Evaluator } from "@symreg/evaluation";
import type { Genome } from "../engine/genome";
import type { HallOfFame } from "../engine/hall-of-fame";
import type { Individual } from "../engine/individual";
import type { Polisher } from "./polisher";
import { toFormula } from "./trees";
import type { Vocabulary } from "./vocabulary";

/** The search gets this many evaluations for each one that polishing took, which is a fit and costs some ten times as much. */
const SEARCH_PER_POLISH = 100;
/** Polishing can lower an error by about this factor, and a size by about the nodes of a line. */
const HOPE = 1.2;
const NODES_OF_A_LINE = 4;
/** Rows times nodes that can be computed in some tens of milliseconds, and so even when the time is up. */
const WORK_AFTER_DEADLINE = 4e7;

export interface Effort {
  readonly screensAllRows: boolean;
  /** What scoring on all rows costs, in evaluations of a polish. */
  readonly submissionCost: number;
  /** A model with an error up to this may be the answer, and never waits. */
  readonly urgentError: number;
}

/** Hands the hall of fame to the evaluator, polished, and seldom enough to leave the time to the search. */
export class Publisher {
  private readonly published = new WeakSet<Individual>();
  private dueAt = 0;
  private submissions = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly vocabulary: Vocabulary,
    private readonly polisher: Polisher,
    private readonly effort: Effort,
  ) {}

  submit(model: Genome): number {
    const { tree, parameters } = toFormula(model, this.vocabulary);
    this.submissions++;
    return this.evaluator.submit(tree, parameters);
  }

  async publishIfDue(hall: HallOfFame): Promise<void> {
    const { evaluator } = this;
    const [evaluations, submissions] = [evaluator.totalEvaluations, this.submissions];
    const isDue = evaluations >= this.dueAt;
    for (const member of this.news(hall)) {
      if (evaluator.shouldStop) return;
      if (!isDue && member.error > this.effort.urgentError) continue;
      this.publish(member, hall);
      await evaluator.checkpoint();
    }
    const work =
      evaluator.totalEvaluations - evaluations + (this.submissions - submissions) * this.effort.submissionCost;
    if (isDue) this.dueAt = evaluator.totalEvaluations + SEARCH_PER_POLISH * work;
  }

  /** When the search is over. If it is the time that is up, the most accurate go first, while they are cheap. */
  publishRest(hall: HallOfFame): void {
    const { stopReason, data } = this.evaluator;
    let allowance = stopReason === undefined || stopReason === "max_evaluations" ? Infinity : WORK_AFTER_DEADLINE;
    const news = this.news(hall);
    for (const member of allowance === Infinity ? news : news.reverse()) {
      allowance -= data.target.length * member.model.length;
      if (allowance >= 0) this.publish(member, hall);
    }
  }

  private news({ members }: HallOfFame): Individual[] {
    return members.filter((member) => !this.published.has(member));
  }

  private publish(member: Individual, hall: HallOfFame): void {
    const { evaluator, effort } = this;
    this.published.add(member);
    const toBeat = evaluator.errorToBeat(Math.max(1, member.complexity - NODES_OF_A_LINE));
    // An error on some of the rows says too little about that on all.
    const isHopeless = effort.screensAllRows && member.error > Math.max(effort.urgentError, HOPE * toBeat);
    if (isHopeless || toBeat <= evaluator.successThreshold) return;
    let error = Number.NaN;
    for (const { model } of this.polisher.polish(member.model)) {
      error = this.submit(model);
      if (evaluator.stopReason === "success") break;
    }
    // Undefined in f64, or on rows that the search has not seen. It must not keep others out.
    if (Number.isNaN(error)) hall.remove(member);
  }
}
