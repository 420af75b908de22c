import type { Approach, ApproachConfig, Plugin } from "@symreg/evaluation";
import { validate } from "@symreg/io";
import { Random } from "@symreg/kernel";
import * as v from "valibot";
import { grow } from "./grow";

const configSchema = v.strictObject({ name: v.string(), approach_class: v.string() });

function fromConfig(config: ApproachConfig): Approach {
  return {
    config: validate(configSchema, config, 'The approach "grow"'),
    adaptationScope: "never",
    honours: ["loss", "batchSize", "starts"],
    suitsAnyColumns: true,
    prepare: () => {},
    search: async (evaluator, seed = evaluator.seed) => grow(evaluator, new Random(seed)),
  };
}

export const plugin: Plugin = { approaches: { grow: { fromConfig } } };
