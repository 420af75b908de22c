import { InputError, printable, quote } from "@symreg/io";
import { type ColumnChoice, chooseColumns, type TargetsChoice } from "./choose-columns";
import { summaryRows } from "./summary-rows";
import { findColumn, numberColumn, placeOfCell, type Table } from "./table";

/** The complete rows of the chosen columns, in the shape that `fit` takes. */
export interface SelectedData {
  readonly X: Readonly<Record<string, Float64Array>>;
  readonly y: Float64Array;
  readonly weights?: Float64Array;
  readonly target: string;
  readonly inputs: readonly string[];
}

/** The same for several targets, in the shape that `fitTargets` takes. */
export interface SelectedTargets extends Omit<SelectedData, "y" | "target"> {
  readonly Y: Readonly<Record<string, Float64Array>>;
  readonly targets: readonly string[];
}

export interface Selection<Data = SelectedData> {
  readonly data: Data;
  /** The choices made for the user: the default target, and columns set aside. */
  readonly notices: readonly string[];
  /** What may affect the answer: the table's own warnings, and rows left out. */
  readonly warnings: readonly string[];
}

/** Picks the target, inputs and weights from a table, and leaves out the rows in which one of them is missing. */
export function selectData(table: Table, { target, ...choice }: ColumnChoice = {}): Selection {
  const selection = selectTargets(table, { ...choice, targets: target === undefined ? [] : [target] });
  const { Y, targets, ...data } = selection.data;
  return { ...selection, data: { ...data, y: Y[targets[0]], target: targets[0] } };
}

/** As `selectData`, for several targets. A row that lacks one is left out for all. */
export function selectTargets(table: Table, choice: TargetsChoice): Selection<SelectedTargets> {
  // A misspelt name is the cause of whatever the defaults would then run into.
  for (const name of [...choice.targets, choice.weights, ...(choice.inputs ?? [])]) {
    if (name !== undefined) findColumn(table, name);
  }
  const { targets, inputs, notices } = chooseColumns(table, choice);
  const names = [...inputs, ...targets, ...(choice.weights === undefined ? [] : [choice.weights])];
  const columns = new Map(names.map((name) => [name, numberColumn(table, name)]));
  const summaries = summaryRows(table);
  const { rows, warnings } = completeRows(table, columns, table.lines.length - summaries.length);
  if (choice.weights !== undefined) checkWeights(table, choice.weights, rows);

  const take = (name: string): Float64Array => {
    const values = columns.get(name) as Float64Array;
    return rows.length === values.length ? values : Float64Array.from(rows, (row) => values[row]);
  };
  const [X, Y] = [inputs, targets].map((group) => Object.fromEntries(group.map((name) => [name, take(name)])));
  const weights = choice.weights === undefined ? {} : { weights: take(choice.weights) };
  const data = { X, Y, targets, inputs, ...weights };
  return { data, notices, warnings: [...table.warnings, ...warnings, ...summaries] };
}

/** Looks at the first `total` rows. */
function completeRows(
  table: Table,
  columns: Map<string, Float64Array>,
  total: number,
): { rows: number[]; warnings: string[] } {
  const incomplete = new Uint8Array(total);
  let worst = { name: "", count: 0 };
  for (const [name, values] of columns) {
    let count = 0;
    for (let row = 0; row < total; row++) {
      if (Number.isFinite(values[row])) continue;
      incomplete[row] = 1;
      count++;
    }
    if (count > worst.count) worst = { name, count };
  }
  const rows: number[] = [];
  for (let row = 0; row < total; row++) if (!incomplete[row]) rows.push(row);
  if (rows.length === total) return { rows, warnings: [] };

  const source = printable(table.source);
  const cause = `Column ${quote(worst.name)} lacks ${worst.count}`;
  if (rows.length === 0) {
    throw new InputError(`${source}: every row has a missing or infinite value. ${cause} of ${total}.`);
  }
  const count = total - rows.length;
  const line = table.lines[incomplete.indexOf(1)];
  const warning =
    count === 1
      ? `1 of ${total} rows is left out for a missing or infinite value (line ${line}, column ${quote(worst.name)}).`
      : `${count} of ${total} rows are left out for missing or infinite values, the first on line ${line}. ${cause}.`;
  return { rows, warnings: [`${source}: ${warning}`] };
}

function checkWeights(table: Table, name: string, rows: readonly number[]): void {
  const column = findColumn(table, name);
  const negative = rows.find((row) => column.values[row] < 0);
  if (negative !== undefined) {
    throw new InputError(`${placeOfCell(table, column, negative)}: the weight ${column.values[negative]} is negative.`);
  }
  if (rows.every((row) => column.values[row] === 0)) {
    throw new InputError(`${printable(table.source)}, column ${quote(name)}: every weight is zero.`);
  }
}
