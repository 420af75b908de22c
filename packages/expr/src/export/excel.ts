import { InputError, quote } from "@symreg/io";
import { numberText } from "../number-text";
import type { ExpressionOptions, Tree } from "../tree";
import { formulaCode, type Spelling } from "./formula-code";

export interface ExcelOptions extends ExpressionOptions {
  /** For Excel, the cells that hold X_0, X_1, …: A2, B2, … by default. */
  readonly cells?: readonly string[];
}

// Excel's own limits.
const MAX_LENGTH = 8192;
const MAX_NESTED_CALLS = 64;
const MAX_COLUMNS = 16_384;
const SMALLEST_NUMBER = 2.2251e-308;

/** One cell's formula. It names cells and never columns, so no text of the user's gets into it. */
export function excelCode(tree: Tree, { symbolLibrary, cells }: ExcelOptions): string {
  const spelling: Spelling = {
    language: "excel",
    variable: (column) => (cells ? checkedCell(cells[column] ?? "", column) : defaultCell(column)),
    constant() {
      throw new InputError("An Excel formula cannot have free constants. Give them values with withConstants first.");
    },
    number(value) {
      if (!Number.isFinite(value)) return "NA()";
      if (Math.abs(value) < SMALLEST_NUMBER) return "0";
      // As Excel writes it, since not every reader of its formulas takes an exponent without a sign.
      return numberText(value)
        .toUpperCase()
        .replace(/E(?=\d)/, "E+");
    },
  };
  const formula = `=${formulaCode(tree, spelling, symbolLibrary)}`;
  if (formula.length > MAX_LENGTH || nestedCalls(formula) > MAX_NESTED_CALLS) {
    const limits = `${MAX_LENGTH} characters and ${MAX_NESTED_CALLS} nested functions`;
    throw new InputError(`The formula is too large for Excel, which takes ${limits}.`);
  }
  return formula;
}

function checkedCell(cell: string, column: number): string {
  if (/^\$?[A-Z]{1,3}\$?[1-9]\d{0,6}$/.test(cell)) return cell;
  throw new InputError(`"cells" needs a reference such as "B2" for X_${column}, not ${quote(cell)}.`);
}

function defaultCell(column: number): string {
  if (column >= MAX_COLUMNS) throw new InputError(`X_${column} is beyond the ${MAX_COLUMNS} columns of Excel.`);
  let letters = "";
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return `${letters}2`;
}

function nestedCalls(formula: string): number {
  const levels = [0];
  let deepest = 0;
  for (const [bracket] of formula.matchAll(/\w?\(|\)/g)) {
    if (bracket === ")") levels.pop();
    else levels.push(levels[levels.length - 1] + (bracket === "(" ? 0 : 1));
    deepest = Math.max(deepest, levels[levels.length - 1]);
  }
  return deepest;
}
