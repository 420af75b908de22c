import { loosen } from "../fitting/loosen";
import { snap } from "../fitting/snap";
import type { Candidate } from "../fitting/stage";
import type { Sum } from "../model/form";
import { fingerprint } from "../model/identity";
import { costOf, countFitted } from "../model/size";
import { tidy } from "../model/tidy";
import { propose } from "../moves/propose";
import type { Workshop } from "../moves/workshop";
import { Population } from "./population";

const CHILDREN_PER_STEP = 2;
/** Snapping may still bring a proposal that is this much too large within the limit. */
const SLACK = 15;
/** Bounds the memory of a long episode. */
const MAX_REMEMBERED = 200_000;
/** The same shape can fit differently from another start. */
const CHANCE_OF_RETRYING = 0.1;
/** A child that gained nothing may yet be one loosening away from the law. */
const CHANCE_OF_LOOSENING_ANYWAY = 0.15;
/** Rounding nearly everything loses accuracy, but uncovers the skeleton of the law. */
const CHANCE_OF_SNAPPING_HARD = 0.15;
const HARD_PRICE = 0.5;
/** A child this far ahead of its rivals may be exact, once its fit has converged. */
const BREAKTHROUGH = 0.3;

export interface Limits {
  maxCost: number;
  readonly maxParameters: number;
  /** What a unit of cost must gain, in the logarithm of the error, to be more than chance. */
  readonly leastPrice: number;
}

/** The models of one view, and the cycle that breeds them: propose, fit, loosen, snap. */
export class Island {
  readonly population: Population;
  private readonly tried = new Set<number>();
  private leaders: Candidate[] = [];

  constructor(
    private readonly bench: Omit<Workshop, "price">,
    private readonly limits: Limits,
  ) {
    this.population = new Population(limits.leastPrice);
  }

  get view(): Workshop["view"] {
    return this.bench.view;
  }

  workshop(price: number): Workshop {
    const { stage, banks, view, random } = this.bench;
    stage.aimAt(view);
    return { stage, banks, view, random, price };
  }

  /** The models that have beaten all of their cost or less since the last call. */
  takeLeaders(): Candidate[] {
    const { leaders } = this;
    this.leaders = [];
    return leaders;
  }

  breed(price: number, costLimit: number): void {
    const workshop = this.workshop(price);
    const parent = this.population.select(workshop.random, price, costLimit);
    if (!parent) return;
    let children = 0;
    for (const proposal of propose(parent.model, workshop)) {
      if (this.develop(proposal, workshop, parent) && ++children === CHILDREN_PER_STEP) break;
    }
  }

  /** Takes in a model as it is. */
  adopt(model: Sum): void {
    const fitted = this.workshop(0).stage.fit(model);
    if (fitted) this.keep(fitted);
  }

  /** False if the proposal was tried before or can't be fitted. */
  develop(proposal: Sum, { stage, random, price }: Workshop, parent?: Candidate): boolean {
    const model = tidy(proposal, stage.problem);
    if (parent && costOf(model) > this.limits.maxCost + SLACK) return false;
    const key = fingerprint(model);
    if (this.tried.has(key) && random.next() > CHANCE_OF_RETRYING) return false;
    if (this.tried.size === MAX_REMEMBERED) this.tried.clear();
    this.tried.add(key);

    const fitted = stage.fit(model);
    if (!fitted) return false;
    const entered = this.keep(fitted);
    const gained =
      !parent || Math.log(parent.error / fitted.error) > (price / 2) * (costOf(fitted.model) - costOf(parent.model));
    if (!entered && !gained && random.next() > CHANCE_OF_LOOSENING_ANYWAY) return true;

    let loose = stage.fit(loosen(fitted.model, stage, random, random.pick([0, 1, 1]))) ?? fitted;
    if (loose.error < BREAKTHROUGH * this.population.errorAt(fitted.cost))
      loose = stage.fit(loose.model, "thorough") ?? loose;
    this.keep(loose);
    for (const simpler of snap(loose, stage, random.next() < CHANCE_OF_SNAPPING_HARD ? HARD_PRICE : price))
      this.keep(simpler);
    return true;
  }

  private keep(candidate: Candidate): boolean {
    const { maxCost, maxParameters, leastPrice } = this.limits;
    const { model, cost, error } = candidate;
    if (cost > maxCost || countFitted(model) > maxParameters) return false;
    const leads = Math.log(this.population.errorAt(cost) / error) > leastPrice;
    if (!this.bench.stage.problem.vocabulary.canWrite(model) || !this.population.offer(candidate)) return false;
    if (leads) this.leaders.push(candidate);
    return true;
  }
}
