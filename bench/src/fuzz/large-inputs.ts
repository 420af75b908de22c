// Valid input of any size.
import type { Tree } from "@symreg/expr";
import { models, results } from "./samples";

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Sums and products of `leaves` columns and numbers with all their digits, in 2 `leaves` − 1 nodes. */
export function balancedTree(leaves: number, first = 0): Tree {
  if (leaves === 1) return { symbol: first % 2 === 0 ? `X_${(first / 2) % 2}` : String(Math.sin(first)) };
  const half = leaves >> 1;
  const [left, right] = [balancedTree(half, first), balancedTree(leaves - half, first + half)];
  return { symbol: leaves > 3 ? "+" : "*", left, right };
}

export function chainGrammar(rules: number): string {
  return `${repeat(rules, (at) => `N${at} -> 'C' '+' N${at + 1} [0.5] | 'X_0' [0.5]\n`).join("")}N${rules} -> 'C' [1]`;
}

export function lineGrammar(alternatives: number): string {
  return `E -> ${repeat(alternatives, (at) => `'X_${at}' [${1 / alternatives}]`).join(" | ")}`;
}

/** A stored model, with other keys for itself and for its one formula. */
export async function modelWith(changes: object, formulaChanges: object = {}): Promise<Record<string, unknown>> {
  const stored = (await models())[0].toJSON() as { best: object };
  const best = { ...stored.best, ...formulaChanges };
  return { ...stored, best, front: [best], ...changes };
}

export async function resultsWith(changes: object): Promise<object> {
  const stored = (await results()).toJSON();
  return { ...stored, results: [{ ...(stored.results[0] as object), ...changes }] };
}

export function storedResultModel(index: number): object {
  const expr = "C * sin ( X_0 * X_1 + C ) + ( X_0 + X_1 ) * X_0".split(" ");
  const parameters = { __ndarray__: true, data: [Math.sin(index), Math.cos(index)] };
  return { expr, error: 1 / (index + 3), parameters, complexity: 14, augmentations: {} };
}
