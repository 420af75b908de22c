import { InputError } from "@symreg/io";
import { type Cell, isNumber, readCell } from "../cells/cell";
import { type Reading, WHITE_SPACE } from "../read-options";
import { placeOfLine } from "../table";
import { filledWidth, type Row, Shape } from "./shape";
import type { Outline } from "./table-builder";

export interface Header {
  readonly names?: Row;
  readonly units?: Row;
  /** The line from which on all is data. */
  readonly firstLine: number;
}

const SETTLE = "Give --header with the number of the line of names, or --header none.";

/** Finds the names and the units among a table's first rows, by working upwards from its numbers. */
export class HeaderSearch {
  private readonly shape: Shape;
  /** The index of the first row that is data beyond doubt, or -1. */
  private readonly solid: number;

  /** None of the `rows` is blank. */
  constructor(
    private readonly rows: readonly Row[],
    private readonly reading: Reading,
    private readonly outline: Outline,
  ) {
    this.shape = new Shape(rows);
    this.solid = rows.findIndex((row) => this.shape.isData(row));
  }

  find(): Header {
    const { rows, shape } = this;
    const { header } = this.reading;
    if (typeof header === "number") return this.atGivenLine(header);
    if (header === "none")
      return { firstLine: this.topOfData((row) => shape.hasFigure(row) || !shape.hasWord(row)).line };
    if (this.solid < 0) {
      const first = rows.find((row) => !row.isComment && shape.fits(row)) ?? rows[0];
      return this.below(first);
    }
    const above = rows.slice(0, this.solid);
    const names = this.chooseNames(above.filter((row) => !row.isComment));
    if (names) return this.below(names);
    const mixed = this.namesWithNumbers(above.findLast((row) => !row.isComment));
    const named = mixed ?? this.chooseNames(above.filter((row) => row.isComment));
    return named ? this.below(named) : this.withoutNames();
  }

  private place({ line }: Pick<Row, "line">): string {
    return placeOfLine({ ...this.reading, ...this.outline }, line);
  }

  private atGivenLine(line: number): Header {
    const [names] = this.rows;
    if (names.line !== line) throw new InputError(`${this.place({ line })} holds no names, although --header says so.`);
    return this.below(names, (row) => this.shape.unitsIn(row).length > 0);
  }

  private below(names: Row, isUnits = (row: Row): boolean => this.shape.isUnits(row)): Header {
    const next = this.rows.find((row) => row.line > names.line);
    const units = next && next !== this.rows.at(-1) && isUnits(next) ? next : undefined;
    return { names, units, firstLine: (units ?? names).line + 1 };
  }

  /** Of rows of words that follow each other, the lower one holds the names, unless it looks like units or data. */
  private chooseNames(rows: readonly Row[]): Row | undefined {
    const { shape } = this;
    for (let index = rows.findLastIndex((row) => shape.isNames(row)); index >= 0; index--) {
      const [row, upper] = [rows[index], rows[index - 1]];
      if (!upper || upper.line !== row.line - 1 || !shape.isNames(upper)) return row;
      if (shape.isUnits(row) || !shape.isDistinct(row) || !shape.hasWord(row)) continue;
      if (!row.isComment && shape.numeric.length > 1) {
        const remedy = `If they are in the one above, give --header ${upper.line}.`;
        this.reading.warnings.push(`${this.place(row)} is taken as the column names. ${remedy}`);
      }
      return row;
    }
    return undefined;
  }

  private namesWithNumbers(row: Row | undefined): Row | undefined {
    if (!row || !this.shape.hasWord(row)) return undefined;
    if (this.lacksIndexName(row)) return { ...row, cells: ["", ...row.cells] };
    if (!this.shape.isFull(row)) return undefined;
    this.reading.warnings.push(`${this.place(row)} is taken as the column names, although some of them are numbers.`);
    return row;
  }

  /** R and pandas write no name above the names or numbers of the rows. */
  private lacksIndexName({ cells }: Row): boolean {
    if (cells.length !== this.shape.width - 1 || cells.length < 2 || cells.some(isNumber)) return false;
    const fronts = this.data().map((row) => numberIn(row.cells[0]));
    return fronts.every(Number.isNaN) || (fronts.length > 1 && fronts.every((at, row) => at === fronts[0] + row));
  }

  private withoutNames(): Header {
    const first = this.topOfData((row) => !this.shape.hasWord(row));
    const title = this.rows[this.rows.indexOf(first) - 1];
    if (title?.line === first.line - 1 && this.mayBeNames(title)) {
      const counts = `has ${first.cells.length} cells, but the names above it are ${filledWidth(title.cells)}`;
      const remedy =
        'Numbers with decimal commas need quotes, or --delimiter ";". If those are no names, give --header none.';
      throw new InputError(`${this.place(first)} ${counts}. ${remedy}`);
    }
    if (this.couldBeNames(first)) throw new InputError(`${this.place(first)} could be column names or data. ${SETTLE}`);
    const naming = "so it is read as data and the columns are named x1, x2, …";
    this.reading.warnings.push(`${this.place(first)} holds no column names, ${naming}`);
    return { firstLine: first.line };
  }

  private topOfData(isData: (row: Row) => boolean): Row {
    let index = Math.max(0, this.solid);
    const isMore = (row?: Row): boolean =>
      row !== undefined && !row.isComment && isData(row) && (this.shape.hasFigure(row) || this.shape.isFull(row));
    while (isMore(this.rows[index - 1])) index--;
    return this.rows[index];
  }

  /** Too few names above the cells can mean that commas were taken to split numbers. A title is one phrase. */
  private mayBeNames({ cells, isComment }: Row): boolean {
    const { delimiter } = this.outline;
    if (isComment || delimiter === undefined || delimiter === WHITE_SPACE) return false;
    return filledWidth(cells) > 1 || (delimiter === "," && cells.length === 1 && this.shape.width === 2);
  }

  /** Numbers as names rise from left to right: pandas' 0, 1, 2, or years and wavelengths far from the values below. */
  private couldBeNames(first: Row): boolean {
    const { numeric } = this.shape;
    const valuesOf = ({ cells }: Row): number[] => numeric.map((index) => numberIn(cells[index]));
    const top = valuesOf(first).filter((value, index) => index > 0 || !Number.isNaN(value));
    const rest = this.data().flatMap((row) => (row === first ? [] : [valuesOf(row).slice(-top.length)]));
    if (top.length < 2 || !top.every((value, index) => index === 0 || value > top[index - 1])) return false;
    const continuesAnAxis = rest.length > 1 && rest[0][0] !== 0 && rest[1][0] === 2 * rest[0][0];
    if (top.every((value, index) => value === index)) return !continuesAnAxis;
    const isFarOff = (value: number, index: number): boolean => {
      const below = rest.map((values) => values[index]).filter(Number.isFinite);
      const [least, most] = [Math.min(...below), Math.max(...below)];
      return value > most + (most - least) || value < least - (most - least);
    };
    return rest.length > 2 && top.every(Number.isInteger) && top.every(isFarOff);
  }

  private data(): Row[] {
    return this.rows.filter((row) => this.shape.isData(row));
  }
}

const numberIn = (cell: Cell | undefined): number => readCell(cell ?? "")?.value ?? Number.NaN;
