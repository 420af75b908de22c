import { quote } from "@symreg/io";
import { type Column, ColumnIndex, placeOfCell, type Table } from "../table";
import { categoryAt, indicator, indicatorName } from "./categories";
import { numbersOf, remarksOn } from "./number-columns";
import type { Selection } from "./select-data";

export interface InputsChoice {
  /** The inputs to find. */
  readonly inputs: readonly string[];
  /** All the inputs and targets of the fit. They tell its categories, and keep "t" from standing in for "T". */
  readonly fitted?: readonly string[];
}

/** A model's inputs on every row of a table, in the shape that `predict` takes. Missing values are NaN. */
export function selectInputs(
  table: Table,
  { inputs, fitted = inputs }: InputsChoice,
): Selection<Record<string, Float64Array>> {
  const index = new ColumnIndex(table, fitted);
  const standIns = new Set<string>();
  const strangers = new Set<string>();
  const numeric: Column[] = [];
  const noteStandIn = (column: Column, name: string): void => {
    if (column.name !== name) standIns.add(`Column ${quote(column.name)} is taken for ${quote(name)}.`);
  };

  function valuesOf(name: string): Float64Array {
    const encoding = index.find(name) ? undefined : encodingOf(name, index);
    if (!encoding) {
      const column = index.get(name);
      noteStandIn(column, name);
      numeric.push(column);
      return numbersOf(table, column);
    }
    const { column, prefix } = encoding;
    noteStandIn(column, prefix.slice(0, -1));
    const known = new Set(fitted.flatMap((other) => (other.startsWith(prefix) ? other.slice(prefix.length) : [])));
    const values = indicator(column, name.slice(prefix.length), known);
    const row = values.findIndex((value, at) => Number.isNaN(value) && categoryAt(column, at) !== undefined);
    if (row >= 0) {
      strangers.add(
        `${placeOfCell(table, column, row)}: ${quote(categoryAt(column, row) ?? "")} was no category in the fit.`,
      );
    }
    return values;
  }

  const data = Object.fromEntries(inputs.map((name) => [name, valuesOf(name)]));
  const { notices, warnings } = remarksOn(table, numeric);
  return { data, notices, warnings: [...warnings, ...standIns, ...strangers] };
}

/** The column of categories from which an input such as "colour=red" is made. */
function encodingOf(name: string, index: ColumnIndex): { column: Column; prefix: string } | undefined {
  for (let end = name.lastIndexOf("="); end > 0; end = name.lastIndexOf("=", end - 1)) {
    const column = index.find(name.slice(0, end));
    if (column) return { column, prefix: indicatorName(name.slice(0, end), "") };
  }
  return undefined;
}
