import type { ModelResult } from "@symreg/evaluation";

export const COMPARISONS = {
  "<": (left: number, right: number) => left < right,
  "<=": (left: number, right: number) => left <= right,
  ">": (left: number, right: number) => left > right,
  ">=": (left: number, right: number) => left >= right,
  "==": (left: number, right: number) => left === right,
};

export type Operand = number | "loss" | "complexity";

/** When to stop. It is plain data, so it can be sent to a worker. */
export type Condition =
  | { readonly join: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly sign: keyof typeof COMPARISONS; readonly left: Operand; readonly right: Operand };

export function holds(condition: Condition, model: Pick<ModelResult, "error" | "complexity">): boolean {
  if ("join" in condition) {
    const partHolds = (part: Condition): boolean => holds(part, model);
    return condition.join === "and" ? condition.parts.every(partHolds) : condition.parts.some(partHolds);
  }
  const read = (operand: Operand): number =>
    typeof operand === "number" ? operand : model[operand === "loss" ? "error" : operand];
  return COMPARISONS[condition.sign](read(condition.left), read(condition.right));
}

/** The same condition on losses that are measured in `unit`. */
export function withLossUnit(condition: Condition, unit: number): Condition {
  if ("join" in condition) return { ...condition, parts: condition.parts.map((part) => withLossUnit(part, unit)) };
  const convert = (own: Operand, other: Operand): Operand =>
    typeof own === "number" && other === "loss" ? own / unit : own;
  const { left, right } = condition;
  return { ...condition, left: convert(left, right), right: convert(right, left) };
}
