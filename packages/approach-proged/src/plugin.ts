import type { Approach, ApproachConfig, Plugin } from "@symreg/evaluation";
import { readConfig } from "./config";
import { search } from "./search";

function fromConfig(config: ApproachConfig): Approach {
  const settings = readConfig(config);
  return {
    config: settings.config,
    adaptationScope: "never",
    suitsAnyColumns: !settings.grammar && Object.keys(settings.sampling.constraints ?? {}).length === 0,
    prepare: () => {},
    search: (evaluator, seed = evaluator.seed) => search(evaluator, settings, seed),
  };
}

export const plugin: Plugin = { approaches: { proged: { fromConfig } } };
