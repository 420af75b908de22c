import { type Cell, isNumber } from "../cells/cell";
import { resemblesNumber } from "../cells/kinds-of-text";

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
  /** Its cells come without the marker. */
  readonly isComment?: boolean;
  /** The line's first character, by which the tables of R and pandas are known. */
  readonly lead?: string;
}

export function filledWidth(cells: readonly Cell[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === "") width--;
  return width;
}

/** The cells that rows below these names must have. LabVIEW and people leave out a last column of notes. */
export function requiredWidth(names: readonly Cell[]): number {
  const width = filledWidth(names);
  return width > 1 && /^(comment|note|remark)s?$/i.test(String(names[width - 1])) ? width - 1 : width;
}

/** A number, or text that is meant as one. */
export function isFigure(cell: Cell | undefined): boolean {
  return isNumber(cell) || (typeof cell === "string" && resemblesNumber(cell));
}

const RULE = /^[-=_:+ ]{3,}$/;

/** As under the names in Markdown or a printed table. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => cell === "" || (typeof cell === "string" && RULE.test(cell))) && filledWidth(cells) > 0;
}

/** Enough to outvote a stray row or a footnote. The last ones, since settings above the names have numbers too. */
export const TYPICAL_ROWS = 24;

/** The commonest width of the last rows. */
export function usualWidth(rows: readonly Row[]): number | undefined {
  const counts = new Map<number, number>();
  for (const { cells } of rows.slice(-TYPICAL_ROWS)) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
