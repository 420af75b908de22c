import { quote } from "@symreg/io";
import type { ColumnChoice } from "./choose-columns";
import { type SelectedData, type Selection, selectData } from "./select-data";
import { type Column, findColumn, type Table } from "./table";

/** The complete rows of the chosen columns, in the shape that `classify` takes. */
export interface SelectedLabels extends Omit<SelectedData, "y"> {
  /** Text if the column holds any, and otherwise numbers. */
  readonly y: readonly string[] | Float64Array;
}

/** As `selectData`, for a target of classes. By default that is the last column with no other role, even one of text. */
export function selectLabels(table: Table, choice: ColumnChoice = {}): Selection<SelectedLabels> {
  const taken = ["", choice.weights, ...(choice.inputs ?? [])];
  const target =
    choice.target ?? table.columns.findLast(({ name, type }) => type !== "empty" && !taken.includes(name))?.name;
  if (target === undefined) return selectData(table, choice);
  const column = findColumn(table, target);
  const { numbered, labels } = numberLabels(column);
  const columns = table.columns.map((other) => (other === column ? numbered : other));
  const { data, notices, warnings } = selectData({ ...table, columns }, { ...choice, target });
  const which = table.columns.at(-1) === column ? "the last column" : "the last free column";
  return {
    data: labels ? { ...data, y: Array.from(data.y, (index) => labels[index]) } : data,
    notices: choice.target === undefined ? [...notices, `The target is ${quote(target)}, ${which}.`] : notices,
    warnings,
  };
}

/** A column with text becomes one of indices into its labels, so that its rows are chosen like any others. */
function numberLabels(column: Column): { numbered: Column; labels?: string[] } {
  if (column.texts.size === 0) return { numbered: column };
  const indices = new Map<string, number>();
  const values = column.values.map((value, row) => {
    const label = column.texts.get(row) ?? (Number.isNaN(value) ? undefined : String(value));
    if (label === undefined) return NaN;
    const index = indices.get(label) ?? indices.size;
    indices.set(label, index);
    return index;
  });
  return { numbered: { name: column.name, type: "number", values, texts: new Map() }, labels: [...indices.keys()] };
}
