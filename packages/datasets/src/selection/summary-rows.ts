import { quote } from "@symreg/io";
import { isSummaryLabel } from "../cells/kinds-of-text";
import { labelAt, placeOfLine, type Table } from "../table";

export interface Summaries {
  /** The rows before them. */
  readonly dataRows: number;
  /** One for each. */
  readonly warnings: readonly string[];
}

/** The rows at the table's end that are labelled as a total or an average, and so are no measurements. */
export function summaryRows(table: Table): Summaries {
  const warnings: string[] = [];
  const blanks = [...table.blankRows];
  let dataRows = table.lines.length;
  for (let row = dataRows - 1; row > 0; row--) {
    if (blanks.at(-1) === row) {
      blanks.pop();
      continue;
    }
    const label = summaryLabel(table, row);
    if (label === undefined) break;
    warnings.unshift(`${placeOfLine(table, table.lines[row])} is left out, as it is labelled ${quote(label)}.`);
    dataRows = row;
  }
  return { dataRows, warnings };
}

function summaryLabel({ columns }: Table, row: number): string | undefined {
  for (const column of columns) {
    const label = labelAt(column, row);
    if (label === undefined || !isSummaryLabel(label)) continue;
    // "Average" on several rows is a category.
    const codes = column.labels?.codes as Uint16Array;
    if (codes.indexOf(codes[row]) === codes.lastIndexOf(codes[row])) return label;
  }
  return undefined;
}
