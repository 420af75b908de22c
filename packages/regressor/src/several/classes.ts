import { InputError, quote, suggest } from "@symreg/io";
import { OptionError } from "../options/option-error";
import type { ClassWeights } from "../options/problem-options";
import type { Label } from "./classifier";

/** Each class is a search of its own, and a column with more is almost surely no column of classes. */
const MAX_CLASSES = 100;
/** Above this many, labels that seldom repeat are taken for measurements or names. */
const FEW_CLASSES = 10;

/** The classes in rising order, and for each row the index of its own. */
export function readLabels(labels: ArrayLike<Label>, target: string): { classes: Label[]; indices: Float64Array } {
  if (!Array.isArray(labels) && !ArrayBuffer.isView(labels)) throw new InputError("y must be a list of labels.");
  const all = Array.from(labels as ArrayLike<Label>);
  const isText = typeof all[0] === "string";
  const odd = all.findIndex((label) => (isText ? typeof label !== "string" : !Number.isFinite(label)));
  if (odd >= 0) {
    throw new InputError(
      `y, index ${odd}: ${quote(String(all[odd]))} is no label. Labels are all text, or all finite numbers.`,
    );
  }
  const classes = [...new Set(all)].sort((first, second) => (first < second ? -1 : 1));
  const name = quote(target);
  if (classes.length === 1)
    throw new InputError(`${name} has only the class ${quote(String(classes[0]))}, so there is nothing to tell apart.`);
  if (classes.length > Math.min(MAX_CLASSES, Math.max(FEW_CLASSES, all.length / 2))) {
    throw new InputError(
      `${name} has ${classes.length} different values in ${all.length} rows, which are too many to be classes.`,
    );
  }
  const indexOf = new Map(classes.map((label, index) => [label, index]));
  const indices = new Float64Array(all.length);
  for (let row = 0; row < all.length; row++) indices[row] = indexOf.get(all[row]) ?? NaN;
  return { classes, indices };
}

/** The rows' own weights times those of their classes. */
export function weighClasses(
  classes: readonly Label[],
  indices: Float64Array,
  weights: Float64Array | undefined,
  classWeights: ClassWeights | undefined,
): Float64Array | undefined {
  const names = classes.map(String);
  const totals = names.map(() => 0);
  for (let row = 0; row < indices.length; row++) totals[indices[row]] += weights?.[row] ?? 1;
  if (totals.includes(0)) {
    throw new InputError(
      `Every row of the class ${quote(names[totals.indexOf(0)])} has the weight 0. Leave those rows out.`,
    );
  }
  if (classWeights === undefined) return weights;
  const given = new Map(classWeights === "balanced" ? [] : Object.entries(classWeights));
  for (const name of given.keys()) {
    if (!names.includes(name))
      throw new OptionError(["classWeights"], `There is no class ${quote(name)}. ${suggest(name, names)}`);
  }
  const meanTotal = totals.reduce((sum, total) => sum + total) / totals.length;
  const factors = names.map((name, index) =>
    classWeights === "balanced" ? meanTotal / totals[index] : (given.get(name) ?? 1),
  );
  return indices.map((index, row) => factors[index] * (weights?.[row] ?? 1));
}

/**
 * The target for one class against the rest. If a formula separates them, 0 and 1 would drive its log-odds to infinity
 * and make it exact, however narrow its margin. So a search gets the chances that n rows can vouch for, 1/(n + 2) from
 * certain (Platt, 1999).
 */
export function membership(
  indices: Float64Array,
  index: number,
  weights: Float64Array | undefined,
  isSoft: boolean,
): Float64Array {
  const counts = [0, 0];
  for (let row = 0; row < indices.length; row++) if (weights?.[row] !== 0) counts[Number(indices[row] === index)]++;
  const [outside, inside] = counts.map((count) => (isSoft ? 1 / (count + 2) : 0));
  const sides = Float64Array.of(outside, 1 - inside);
  const chances = new Float64Array(indices.length);
  for (let row = 0; row < indices.length; row++) chances[row] = sides[Number(indices[row] === index)];
  return chances;
}
