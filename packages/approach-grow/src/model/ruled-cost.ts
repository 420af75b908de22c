import { complexity } from "@symreg/expr";
import type { Vocabulary } from "../vocabulary";
import type { Sum } from "./form";
import { costOf } from "./size";
import { toTree } from "./to-tree";

/** Over any limit on cost, and yet finite, so that forms which break a rule can still be compared. */
const BREACH = 1000;

/** A model's cost, corrected for the user's own costs of nodes, and prohibitive if its shape is forbidden. */
export function ruledCost(model: Sum, vocabulary: Vocabulary): number {
  const { rules } = vocabulary;
  const cost = costOf(model);
  if (!rules.limitsShape && !rules.hasOwnCosts) return cost;
  const tree = toTree(model, vocabulary)?.tree;
  return tree ? Math.max(1, cost + rules.complexity(tree) - complexity(tree)) : cost + BREACH;
}
