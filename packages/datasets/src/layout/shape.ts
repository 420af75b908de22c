import { type Cell, isNumber, isWord } from "../cells/cell";
import { resemblesNumber, resemblesUnit, unitIn } from "../cells/kinds-of-text";

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
  /** Its cells come without the marker. */
  readonly isComment?: boolean;
}

export function filledWidth(cells: readonly Cell[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === "") width--;
  return width;
}

/** A number, or text that is meant as one. */
export function isFigure(cell: Cell | undefined): boolean {
  return isNumber(cell) || (typeof cell === "string" && resemblesNumber(cell));
}

/** The earliest of the most frequent. */
export function commonest(values: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Enough to outvote a stray word, and few enough to cost nothing on a wide table. */
const ROWS_TO_TYPE = 24;

/** What the rows of data look like, by which a title, the names and the units are told from them. */
export class Shape {
  readonly width: number;
  /** The indices of the columns of numbers. */
  readonly numeric: readonly number[];
  /** Those of them that hold the likes of "12 kg". In the others such a cell is a name, as "2theta" is. */
  private readonly loose = new Set<number>();

  constructor(rows: readonly Row[]) {
    const plain = rows.flatMap(({ cells, isComment }) => (isComment || filledWidth(cells) === 0 ? [] : [cells]));
    const withFigures = plain.filter((cells) => cells.some(isFigure));
    this.width = commonest((withFigures.length > 0 ? withFigures : plain).map((cells) => cells.length)) ?? 0;
    const typical = withFigures.filter((cells) => cells.length === this.width).slice(-ROWS_TO_TYPE);
    this.numeric = [...Array(this.width).keys()].filter((index) => {
      const count = (test: (cell: Cell) => boolean): number => typical.filter((cells) => test(cells[index])).length;
      const [numbers, figures] = [count(isNumber), count(isFigure)];
      if (2 * numbers < figures) this.loose.add(index);
      return figures > 0 && 2 * figures >= count(isWord) + numbers;
    });
  }

  private holdsFigure(cells: readonly Cell[], index: number): boolean {
    return this.loose.has(index) ? isFigure(cells[index]) : isNumber(cells[index]);
  }

  hasFigure({ cells }: Row): boolean {
    return this.numeric.some((index) => this.holdsFigure(cells, index));
  }

  hasWord({ cells }: Row): boolean {
    return this.numeric.some((index) => isWord(cells[index]) && !this.holdsFigure(cells, index));
  }

  fits({ cells }: Row): boolean {
    return cells.length > (this.numeric.at(-1) ?? this.width - 1) && filledWidth(cells) <= this.width;
  }

  isData(row: Row): boolean {
    return !row.isComment && this.fits(row) && this.hasFigure(row) && !this.hasWord(row);
  }

  /** Whether it fits and has a cell for most columns of numbers. An index in front often has none. */
  isFull(row: Row): boolean {
    const gaps = this.numeric.filter((index) => row.cells[index] === "");
    return this.fits(row) && (2 * gaps.length < this.numeric.length || gaps.every((index) => index === 0));
  }

  isNames(row: Row): boolean {
    return this.isFull(row) && !this.hasFigure(row) && (this.hasWord(row) || this.isDistinct(row));
  }

  isDistinct({ cells }: Row): boolean {
    const names = this.numeric.map((index) => cells[index]);
    return new Set(names).size === names.length;
  }

  /** The cells of the columns of numbers, unless one of them is a number. "1" is the unit of a ratio. */
  unitsIn(row: Row): string[] {
    const cells = this.numeric.map((index) => String(row.cells[index] ?? ""));
    const isUsable = filledWidth(row.cells) <= this.width && this.hasWord(row);
    if (!isUsable || cells.some((cell) => cell !== "1" && isNumber(cell))) return [];
    return cells.filter((cell) => cell !== "1" && (unitIn(cell) !== undefined || resemblesUnit(cell)));
  }

  isUnits(row: Row): boolean {
    const units = this.unitsIn(row);
    return units.length > 0 && 2 * units.filter(resemblesUnit).length >= units.length;
  }
}
