import { type Cell, isNumber, isWord } from "../cells/cell";
import { resemblesUnit, unitIn } from "../cells/kinds-of-text";
import { filledWidth, isFigure, type Row, requiredWidth, TYPICAL_ROWS, usualWidth } from "./row";

/** Units that are as often the names of variables, such as L and T. */
const COMMON_NAME = /^[dghlCFHLT]$/;

/** What the rows of data look like, by which a title, the names and the units are told from them. */
export class Shape {
  readonly width: number;
  /** The indices of the columns of numbers. */
  readonly numeric: readonly number[];
  /** Those of them that hold the likes of "12 kg". In the others such a cell is a name, as "1/s" is. */
  private readonly loose = new Set<number>();

  constructor(rows: readonly Row[]) {
    const plain = rows.filter((row) => !row.isComment);
    const withFigures = plain.filter(({ cells }) => cells.some(isFigure));
    this.width = usualWidth(withFigures.length > 0 ? withFigures : plain) ?? 0;
    const typical = withFigures.filter(({ cells }) => cells.length === this.width).slice(-TYPICAL_ROWS);
    this.numeric = [...Array(this.width).keys()].filter((index) => {
      const count = (test: (cell: Cell) => boolean): number => typical.filter(({ cells }) => test(cells[index])).length;
      const [numbers, figures] = [count(isNumber), count(isFigure)];
      if (2 * numbers < figures) this.loose.add(index);
      return figures > 0 && 2 * figures >= count(isWord) + numbers;
    });
  }

  private holdsFigure(cells: readonly Cell[], index: number): boolean {
    return this.loose.has(index) ? isFigure(cells[index]) : isNumber(cells[index]);
  }

  /** These two look only at the columns of numbers. */
  hasFigure({ cells }: Row): boolean {
    return this.numeric.some((index) => this.holdsFigure(cells, index));
  }

  hasWord({ cells }: Row): boolean {
    return this.numeric.some((index) => isWord(cells[index]) && !this.holdsFigure(cells, index));
  }

  fits({ cells }: Row): boolean {
    return cells.length > (this.numeric.at(-1) ?? this.width - 1) && requiredWidth(cells) <= this.width;
  }

  isData(row: Row): boolean {
    return !row.isComment && this.fits(row) && this.hasFigure(row) && !this.hasWord(row);
  }

  /** Whether it fits and has a cell for most columns of numbers. An index in front often has none. */
  isFull(row: Row): boolean {
    const gaps = this.numeric.filter((index) => row.cells[index] === "");
    const lacksOnlyIndex = this.numeric.length > 1 && gaps.every((index) => index === 0);
    return this.fits(row) && (2 * gaps.length < this.numeric.length || lacksOnlyIndex);
  }

  isNames(row: Row): boolean {
    return this.isFull(row) && !this.hasFigure(row) && (this.hasWord(row) || this.isDistinct(row));
  }

  isDistinct({ cells }: Row): boolean {
    const names = this.numeric.map((index) => cells[index]);
    return new Set(names).size === names.length;
  }

  /** How surely a row holds the units. "1" is the unit of a ratio. */
  unitEvidence(row: Row): "none" | "weak" | "strong" {
    const cells = this.numeric.map((index) => row.cells[index] ?? "").filter((cell) => cell !== "1");
    if (filledWidth(row.cells) > this.width || cells.some(isNumber) || !this.hasWord(row)) return "none";
    const written = cells.map(String).filter((cell) => unitIn(cell) !== undefined || resemblesUnit(cell));
    const units = written.filter(resemblesUnit);
    if (2 * units.length <= written.length) return "none";
    return units.every((unit) => COMMON_NAME.test(unit)) ? "weak" : "strong";
  }
}
