import type { Start } from "@symreg/evaluation";
import { parseFormula, type Tree } from "@symreg/expr";
import { builtinOperators, constantIndex, numberValue, variableIndex } from "@symreg/symbols";
import { blame } from "../options/option-error";
import { misspeltInputs } from "../problem/misspelt-inputs";
import type { Vocabulary } from "../vocabulary";

/** A user's formula, in the table's own inputs. */
export interface InitialFormula extends Start {
  readonly usedInputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Each number and each unknown name becomes a constant of its own, which starts at that number or at 1. */
export function readInitialFormulas(texts: readonly string[], vocabulary: Vocabulary): InitialFormula[] {
  return texts.map((text, index) => {
    const formula = blame(["initialFormulas", String(index)], () => parseFormula(text, vocabulary));
    const parameters: number[] = [];
    const usedInputs: string[] = [];
    function free({ symbol, left, right }: Tree): Tree {
      // With any other exponent a negative base would be undefined.
      if (left && symbol === "^" && Number.isInteger(numberValue(right?.symbol ?? ""))) {
        return { symbol, left: free(left), right };
      }
      if (left) return { symbol, left: free(left), ...(right && { right: free(right) }) };
      const column = variableIndex(symbol);
      if (column !== undefined) usedInputs.push(vocabulary.variables[column]);
      const value = symbol === "C" || constantIndex(symbol) !== undefined ? 1 : numberValue(symbol);
      if (value === undefined) return { symbol };
      parameters.push(value);
      return { symbol: "C" };
    }
    const tree = free(formula.tree);
    const warnings = misspeltInputs(text, formula.parameters, vocabulary.variables);
    return { tree, parameters, usedInputs, warnings };
  });
}

/** Writes a fixed power such as `^2`, which text does not tell from `^` and a number, in the way that is allowed. */
export function withAllowedPowers(tree: Tree, isAllowed: (token: string) => boolean): Tree {
  if (!tree.left) return tree;
  const { symbol } = tree;
  const left = withAllowedPowers(tree.left, isAllowed);
  if (tree.right) return { symbol, left, right: withAllowedPowers(tree.right, isAllowed) };
  const isFixedPower = symbol.startsWith("^") && builtinOperators.has(symbol);
  return isFixedPower && !isAllowed(symbol)
    ? { symbol: "^", left, right: { symbol: symbol.slice(1) } }
    : { symbol, left };
}
