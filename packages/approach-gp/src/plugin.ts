import type { Plugin } from "@symreg/evaluation";
import { GeneticProgramming } from "./approach";

export const plugin: Plugin = { approaches: { gp: { fromConfig: (config) => new GeneticProgramming(config) } } };
