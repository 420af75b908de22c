import { lexicase } from "./lexicase";
import type { Parsimony } from "./parsimony";
import { crowdedTournament, paretoTournament, type Selection, tournament } from "./selection";
import type { EngineSettings } from "./settings";
import { annealing, generational, nsga2, regularised, type Survival } from "./survival";

export interface Parts {
  readonly selection: Selection;
  readonly survival: Survival;
  /** How many children are bred before survival is decided, and how often that happens in a generation. */
  readonly broodSize: number;
  readonly broods: number;
}

/** Regularised evolution replaces a few at a time. */
const REGULARISED_BROODS = 10;

/** The parts that the settings name. */
export function chooseParts({ selection, survival, population }: EngineSettings, parsimony: Parsimony): Parts {
  const { size } = population;
  const { distinct } = survival;
  const elite = Math.min(size - 1, Math.round(survival.elitism * size));
  const selections: Record<typeof selection.method, Selection> = {
    crowded: crowdedTournament(selection.size, distinct),
    tournament: tournament(selection.size, selection.probability, (individual) => parsimony.adaptedCost(individual)),
    pareto: paretoTournament(selection.size),
    lexicase,
  };
  const survivals: Record<typeof survival.method, [Survival, broodSize: number]> = {
    nsga2: [nsga2(size, distinct), size],
    generational: [generational(size, elite, distinct), size - elite],
    regularised: [
      regularised(size, annealing(parsimony, survival.temperature, survival.cooling_period)),
      Math.ceil(size / REGULARISED_BROODS),
    ],
  };
  const [chosen, usualBrood] = survivals[survival.method];
  const broodSize = population.brood ?? usualBrood;
  const broods = Math.max(1, Math.floor((survival.method === "generational" ? usualBrood : size) / broodSize));
  return { selection: selections[selection.method], survival: chosen, broodSize, broods };
}
