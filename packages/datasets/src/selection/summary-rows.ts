import { quote } from "@symreg/io";
import { isStatisticLabel, isSummaryLabel, isTotalLabel } from "../cells/kinds-of-text";
import { type Column, labelAt, placeOfLine, type Table } from "../table";

export interface Summaries {
  /** The rows before them. */
  readonly dataRows: number;
  /** One for each. */
  readonly warnings: readonly string[];
}

const MOST_CLOSING_ROWS = 100;

/** The rows at the table's end that are labelled as a total, an average or the like, and so are no measurements. */
export function summaryRows(table: Table): Summaries {
  const { columns, lines } = table;
  const closing: { row: number; label: string }[] = [];
  for (let row = lines.length - 1; row > Math.max(0, lines.length - MOST_CLOSING_ROWS); row--) {
    const label = summaryLabel(columns, row);
    if (label !== undefined) closing.unshift({ row, label });
    else if (columns.some(({ values }) => Number.isFinite(values[row]))) break;
  }
  if (!closing.some(({ label }) => isSummaryLabel(label))) return { dataRows: lines.length, warnings: [] };
  const warnings = closing.map(
    ({ row, label }) => `${placeOfLine(table, lines[row])} is left out, as it is labelled ${quote(label)}.`,
  );
  return { dataRows: closing[0].row, warnings };
}

function summaryLabel(columns: readonly Column[], row: number): string | undefined {
  for (const column of columns) {
    const label = labelAt(column, row);
    if (label === undefined || !(isSummaryLabel(label) || isStatisticLabel(label))) continue;
    // "Average" on several rows is a category.
    const codes = column.labels?.codes as Uint16Array;
    if (codes.indexOf(codes[row]) === codes.lastIndexOf(codes[row])) return label;
  }
  return undefined;
}

/** Sums are mostly saved with few digits. */
const SUM_TOLERANCE = 1e-4;
/** With fewer, such as 1, 2 and 3, a last row is the sum by chance. */
const FEWEST_SUMMED = 3;

/** Warns of one of the `rows` that looks like a total, but is not labelled or placed so that it could be left out. */
export function unmarkedTotals(table: Table, used: readonly Column[], rows: Uint32Array): string[] {
  const warning = (row: number, sign: string): string[] => [
    `${placeOfLine(table, table.lines[row])} is fitted like any other, although ${sign}. If it is a total, delete it.`,
  ];
  for (const column of table.columns) {
    const label = column.labels?.texts.find(isTotalLabel);
    const row = label === undefined ? undefined : rows.find((at) => labelAt(column, at) === label);
    if (label !== undefined && row !== undefined) return warning(row, `it is labelled ${quote(label)}`);
  }
  const last = rows[rows.length - 1];
  const isSum = ({ values }: Column): boolean => {
    const sum = values.subarray(0, last).reduce((total, value) => total + (value || 0), 0);
    return Math.abs(sum - values[last]) < SUM_TOLERANCE * Math.abs(sum);
  };
  return rows.length > FEWEST_SUMMED && used.every(isSum) ? warning(last, "it is the sum of those above") : [];
}
