import type { ApproachConfig } from "@symreg/evaluation";
import { InputError, type Json, quote } from "@symreg/io";
import * as v from "valibot";
import { textSchema } from "../schemas";

export const approachEntrySchema = v.pipe(
  v.unknown(),
  v.transform((entry) => (typeof entry === "string" ? { name: entry } : entry)),
  v.looseObject({
    name: v.optional(textSchema),
    approach_class: v.optional(textSchema),
    sweep: v.optional(
      v.record(v.string(), v.pipe(v.array(v.unknown()), v.nonEmpty("must list at least one value"))),
      {},
    ),
  }),
  v.check((entry) => (entry.name ?? entry.approach_class) !== undefined, 'needs a "name"'),
);

/**
 * One configuration for each combination of the swept values, named like "edhie,epochs=5,latent_size=16". A name
 * depends only on its own values, so a sweep can gain further ones and keep its results.
 */
export function expandSweep(entry: v.InferOutput<typeof approachEntrySchema>): ApproachConfig[] {
  const { sweep, name = String(entry.approach_class), approach_class = name, ...options } = entry;
  const keys = Object.keys(sweep).sort();
  const place = `The approach ${quote(name)}`;
  const fixed = keys.find((key) => Object.hasOwn(options, key) || key === "name" || key === "approach_class");
  if (fixed !== undefined) throw new InputError(`${place} has one ${quote(fixed)}, so it cannot also sweep over it.`);
  return Array.from({ length: countCombinations(entry) }, (_, index) => {
    let stride = countCombinations(entry);
    const chosen = keys.map((key) => {
      stride /= sweep[key].length;
      return [key, sweep[key][Math.floor(index / stride) % sweep[key].length] as Json] as const;
    });
    const labels = chosen.map(([key, value]) => `${key}=${typeof value === "string" ? value : JSON.stringify(value)}`);
    const config = { name: [name, ...labels].join(","), approach_class, ...options, ...Object.fromEntries(chosen) };
    return config as ApproachConfig;
  });
}

export function countCombinations({ sweep }: v.InferOutput<typeof approachEntrySchema>): number {
  return Object.values(sweep).reduce((product, { length }) => product * length, 1);
}
