import { quote } from "@symreg/io";
import type { Column } from "../table";

/** Why a column can be no input, if it has no name or no numbers. */
export function whyUnusable({ name, type, labels }: Column): string | undefined {
  if (type === "empty") return "it is empty";
  if (name === "") return "it has no name";
  if (type === "number" || !labels) return undefined;
  return `it holds text, such as ${quote(labels.texts[0])}`;
}

const IDENTIFIER = /^(id|.+[ _.-]id|unnamed: ?\d+|level_0|rownames?)$/i;
/** Not "n", "i" or "step", which are as often a law's variable. */
const COUNTER =
  /^(#|idx|index|row|row[ _]?(no|num|number|index)|no|nr|num|number|obs|observation|sample|record|serial|s\.? ?no)\.?$/i;

/** Why a column's numbers are no measurements, if they are not. It looks at the first `rowCount` rows. */
export function whyNoMeasure({ name, values, fault }: Column, rowCount: number): string | undefined {
  const all = (test: (value: number, row: number) => boolean): boolean =>
    values.subarray(0, rowCount).every((value, row) => Number.isNaN(value) || test(value, row));
  if (fault && fault.row < rowCount) return undefined;
  if (all(isCompactDate)) return `it holds dates, such as ${values.find(Number.isFinite)}`;
  if ((IDENTIFIER.test(name) || /[a-z]I[Dd]$/.test(name)) && all(Number.isInteger)) return "it only tells rows apart";
  const rises = (value: number, row: number): boolean => Number.isInteger(value) && !(value <= values[row - 1]);
  return COUNTER.test(name) && all(rises) ? "it only counts the rows" : undefined;
}

/** As 20240131. */
function isCompactDate(value: number): boolean {
  const [year, month, day] = [Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100];
  return Number.isInteger(value) && year >= 1900 && year <= 2100 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

export function whyConstant({ values, fault }: Column, rowCount: number): string | undefined {
  if (fault && fault.row < rowCount) return undefined;
  const rows = values.subarray(0, rowCount);
  const first = rows.find(Number.isFinite);
  if (first === undefined) return "it has no finite value";
  return rows.every((value) => value === first || !Number.isFinite(value)) ? `it is always ${first}` : undefined;
}
