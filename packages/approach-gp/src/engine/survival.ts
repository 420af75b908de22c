import type { Random } from "@symreg/kernel";
import type { Individual } from "./individual";
import type { Parsimony } from "./parsimony";
import { bestFirst } from "./ranking";

export interface Brood {
  readonly children: readonly Individual[];
  /** The first parent of each child. */
  readonly parents: readonly Individual[];
  readonly generation: number;
}

/** Who lives on. It gives at most as many as the population should have. */
export type Survival = (population: readonly Individual[], brood: Brood, random: Random) => Individual[];

/** Whether a child may enter the population at all. */
export type Acceptance = (child: Individual, parent: Individual, generation: number, random: Random) => boolean;

export function nsga2(size: number, distinct: boolean): Survival {
  return (population, { children }) => bestFirst(population.concat(children), size, distinct);
}

/** The children replace all but the elite. If they are too few, the next best stay too. */
export function generational(size: number, elite: number, distinct: boolean): Survival {
  return (population, { children }) => {
    const kept = bestFirst(population, Math.max(elite, size - children.length), distinct);
    const room = size - kept.length;
    return kept.concat(children.length > room ? bestFirst(children, room, distinct) : children);
  };
}

/** Regularised evolution (Real and others, 2019): the oldest die, however good. The population is oldest first. */
export function regularised(size: number, accepts: Acceptance): Survival {
  return (population, { children, parents, generation }, random) => {
    const accepted = children.filter((child, at) => accepts(child, parents[at], generation, random));
    return population.concat(accepted).slice(-size);
  };
}

/** Metropolis' rule, at a temperature that falls towards 0 in each period. At 0 there is no annealing. */
export function annealing(parsimony: Parsimony, temperature: number, period: number): Acceptance {
  return (child, parent, generation, random) => {
    if (child.error === Infinity) return false;
    if (parent.error === Infinity) return true;
    const current = temperature * (1 - (generation % period) / period);
    const chance = current > 0 ? Math.exp((parsimony.cost(parent) - parsimony.cost(child)) / current) : 1;
    return random.next() < chance * parsimony.rarity(child, parent);
  };
}
