import { complexity, type Tree, withConstants } from "@symreg/expr";
import type { SymbolLibrary } from "@symreg/symbols";
import type { Augmentation } from "./augmenter";

/** By the augmenters' names. Each has its `augmenter_class` as `_type`. */
export type Augmentations = Readonly<Record<string, Augmentation>>;

/** A scored expression. It is plain data, so it can be sent to another thread. */
export interface ModelResult {
  /** Free constants stand as `C`. */
  readonly tree: Tree;
  /** The same expression as infix tokens. */
  readonly expr: readonly string[];
  /** The values of the free constants, from left to right. Empty if they were not fitted, as with BED. */
  readonly parameters: readonly number[];
  /** The weighted RMSE or mean loss on all rows, which is NaN if the expression is undefined on one; or else the BED. */
  readonly error: number;
  /** The node count of the formula as printed, or the sum of the nodes' costs if those were given. */
  readonly complexity: number;
  /** In nats, if the evaluator shields the pick. */
  readonly descriptionLength?: number;
  readonly augmentations?: Augmentations;
}

/** Counted with the constants filled in, since a number can take up a minus sign. */
export function printedSize(
  tree: Tree,
  { error, parameters }: Pick<ModelResult, "error" | "parameters">,
  symbolLibrary?: SymbolLibrary,
): number {
  const isFitted = parameters.length > 0 && !Number.isNaN(error);
  return complexity(isFitted ? withConstants(tree, parameters, { symbolLibrary }) : tree);
}

/** Lowest error first, the simpler of two equals first, and undefined expressions last. */
export function byError(first: ModelResult, second: ModelResult): number {
  const undefinedLast = Number(Number.isNaN(first.error)) - Number(Number.isNaN(second.error));
  return undefinedLast || first.error - second.error || first.complexity - second.complexity;
}
