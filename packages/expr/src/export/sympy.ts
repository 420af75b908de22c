import { numberValue } from "@symreg/symbols";
import { numberText } from "../number-text";
import { variableName } from "../text/scope";
import type { ExpressionOptions, Tree } from "../tree";
import { formulaCode, type Spelling } from "./formula-code";
import { stringLiteral } from "./string-literal";
import { TAKEN_IN_SYMPY } from "./sympy-names";

/** SymPy makes exp(0.4*(2000 - year)) into 2.7e347*exp(-0.4*year), which no float holds. This leaves room for a square. */
const LARGEST_OFFSET = 300;

let takenNames: ReadonlySet<string> | undefined;

/** One expression for `sympy.sympify`. */
export function sympyCode(tree: Tree, { symbolLibrary, variables }: ExpressionOptions): string {
  const spelling: Spelling = {
    language: "sympy",
    variable: (column) => (variables ? symbolCode(variableName(column, variables)) : `X_${column}`),
    constant(index) {
      let name = `C_${index}`;
      while (variables?.includes(name)) name += "_";
      return name;
    },
    number: (value) => numberText(value).replace("Infinity", "oo").replace("NaN", "nan"),
    exponent: (text, tree) =>
      tree.left && Math.abs(offsetOf(tree).value) > LARGEST_OFFSET ? `UnevaluatedExpr(${text})` : text,
  };
  return formulaCode(tree, spelling, symbolLibrary);
}

/** The term without a variable, once numbers have been multiplied into sums, and whether that is the only term. */
function offsetOf({ symbol, left, right }: Tree): { value: number; isAll: boolean } {
  const none = { value: 0, isAll: false };
  if (!left) {
    const value = numberValue(symbol);
    return value === undefined ? none : { value, isAll: true };
  }
  if (!["u-", "+", "-", "*", "/"].includes(symbol)) return none;
  const first = offsetOf(left);
  if (!right) return { ...first, value: -first.value };
  const second = offsetOf(right);
  const isAll = first.isAll && second.isAll;
  if (symbol === "*") return first.isAll || second.isAll ? { value: first.value * second.value, isAll } : none;
  if (symbol === "/") return second.isAll ? { value: first.value / second.value, isAll } : none;
  return { value: symbol === "+" ? first.value + second.value : first.value - second.value, isAll };
}

function symbolCode(name: string): string {
  takenNames ??= new Set(TAKEN_IN_SYMPY.split(/\s+/));
  // Python folds some letters beyond ASCII into others, so those names are strings too.
  return /^[A-Za-z]\w*$/.test(name) && !takenNames.has(name) ? name : `Symbol(${stringLiteral(name, "'")})`;
}
