import type { Random } from "@symreg/kernel";
import { dominates, type Individual } from "./individual";
import { bestFirst } from "./ranking";

/** Looks at a population once, and gives a source of parents. */
export type Selection = (population: readonly Individual[], random: Random) => () => Individual;

/** The cheapest of `size` wins with the given probability, or else the next with that probability, and so on. */
export function tournament(size: number, probability: number, cost: (individual: Individual) => number): Selection {
  return (population, random) => {
    const costs = population.map(cost);
    const entrants = new Int32Array(size);
    return () => {
      // Half the random bits of `integer`, which are plenty for a population.
      for (let at = 0; at < size; at++) entrants[at] = (random.nextSeed() / 2 ** 32) * costs.length;
      for (let left = size; ; left--) {
        let best = 0;
        let least = costs[entrants[0]];
        for (let at = 1; at < left; at++) {
          if (costs[entrants[at]] >= least) continue;
          best = at;
          least = costs[entrants[at]];
        }
        if (left === 1 || probability === 1 || random.next() < probability) return population[entrants[best]];
        entrants[best] = entrants[left - 1];
      }
    };
  };
}

/** NSGA-II's tournament: the better front wins, and then the one with more room. */
export function crowdedTournament(size: number, distinct: boolean): Selection {
  return (population, random) => {
    const ranked = bestFirst(population, population.length, distinct);
    return () => {
      let place = ranked.length;
      for (let entrant = 0; entrant < size; entrant++) place = Math.min(place, random.integer(ranked.length));
      return ranked[place];
    };
  };
}

/** Every entrant that no other dominates becomes a parent (Kotanchek, Smits and Vladislavleva, 2007). */
export function paretoTournament(size: number): Selection {
  return (population, random) => {
    let winners: Individual[] = [];
    return () => {
      if (winners.length === 0) {
        const entrants: Individual[] = [];
        while (entrants.length < size) entrants.push(random.pick(population));
        winners = entrants.filter((entrant) => !entrants.some((other) => dominates(other, entrant)));
      }
      return winners.pop() as Individual;
    };
  };
}
