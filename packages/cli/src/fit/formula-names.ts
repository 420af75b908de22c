import type { Table } from "@symreg/datasets";
import { parseFormula } from "@symreg/expr";
import { isInputError, quote } from "@symreg/io";

/** Warns of the columns that a formula names although they are no inputs: `fit` takes such a name for a constant. */
export function columnsTakenForConstants(
  formula: string,
  table: Table,
  inputs: readonly string[],
  targets: readonly string[],
): string[] {
  return constantsOf(formula, inputs)
    .filter((name) => table.columns.some((column) => column.name === name))
    .map((name) => {
      const role = targets.includes(name) ? "is the target" : "is not an input";
      return `${quote(name)} in --formula is fitted as a constant, since the column of that name ${role}.`;
    });
}

function constantsOf(formula: string, variables: readonly string[]): string[] {
  try {
    return parseFormula(formula, { variables }).parameters;
  } catch (error) {
    // `fit` is the judge of the formula, as it alone knows the custom operators.
    if (isInputError(error)) return [];
    throw error;
  }
}
