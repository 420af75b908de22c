import { InputError, printable } from "@symreg/io";
import { type Cell, isNumber } from "../cells/cell";
import { unitIn } from "../cells/kinds-of-text";
import { checkExtent } from "../limits";
import { type Reading, WHITE_SPACE } from "../read-options";
import { placeOfLine, type Table } from "../table";
import { type Header, HeaderSearch } from "./header";
import { filledWidth, isFigure, type Row } from "./shape";
import { type Outline, TableBuilder } from "./table-builder";

/** The opening rows wait until so many with numbers show where the header is, or until they take too much room. */
const OPENING = { rowsWithNumbers: 100, cells: 200_000 };
/** As under the names in Markdown or a printed table. */
const RULE = /^[-=_:+ ]{3,}$/;
const MOST_FOOTNOTES = 100;

/** Makes a table of the rows of a text or a sheet, which may have a title, names, units, comments and footnotes. */
export class RowReader {
  private readonly table: TableBuilder;
  private opening: Row[] | undefined = [];
  private readonly waiting = { rowsWithNumbers: 0, cells: 0 };
  /** The row that gives the columns: the names, or the first row of data. */
  private model: Row = { cells: [], line: 0 };
  private hasNames = false;
  /** The width without the unnamed columns that trailing delimiters make. */
  private leastWidth = 0;
  /** Lone words after the data, with the blank rows among them. They are rows only if more data follows. */
  private footnotes: Row[] = [];
  private readonly skipped = { count: 0, firstLine: 0 };

  constructor(
    private readonly reading: Reading,
    private readonly outline: Outline,
  ) {
    this.table = new TableBuilder(reading, outline);
  }

  add(row: Row): void {
    const { opening, waiting } = this;
    if (!opening) {
      this.addBelowHeader(row);
      return;
    }
    const { header, source } = this.reading;
    if (typeof header === "number" && row.line < header) return;
    if (opening.length === 0 && filledWidth(row.cells) === 0) return;
    checkExtent(source, 1, row.cells.length);
    opening.push(row);
    waiting.cells += row.cells.length;
    if (!row.isComment && row.cells.some(isNumber)) waiting.rowsWithNumbers++;
    if (waiting.rowsWithNumbers >= OPENING.rowsWithNumbers || waiting.cells >= OPENING.cells) this.start(opening);
  }

  finish(): Table {
    if (this.opening) this.start(this.opening);
    for (const row of this.footnotes) if (filledWidth(row.cells) > 0) this.skip(row);
    const { count, firstLine } = this.skipped;
    const others = count > 1 ? `, and so ${count === 2 ? "is 1 other" : `are ${count - 1} others`}` : "";
    if (count > 0) this.reading.notices.push(`${this.place(firstLine)} is skipped as a title or a comment${others}.`);
    return this.table.finish();
  }

  private place(line: number): string {
    return placeOfLine({ ...this.reading, ...this.outline }, line);
  }

  private skip({ line }: Row): void {
    if (this.skipped.count++ === 0) this.skipped.firstLine = line;
  }

  private start(opening: readonly Row[]): void {
    this.opening = undefined;
    const rows = opening.filter((row) => !isRule(row));
    const filled = rows.filter((row) => filledWidth(row.cells) > 0);
    if (filled.length === 0) {
      const below =
        typeof this.reading.header === "number" ? ` from ${this.outline.lineWord} ${this.reading.header} on` : "";
      throw new InputError(`${printable(this.reading.source)} is empty${below}.`);
    }
    const header = new HeaderSearch(filled, this.reading, this.outline).find();
    const { names, units, firstLine } = header;
    this.addColumns(header, filled);
    for (const row of filled) if (row.line < firstLine && row.line !== names?.line && row !== units) this.skip(row);
    if (names?.isComment) this.reading.notices.push(`${this.place(names.line)}, a comment, gives the column names.`);
    if (units) this.reading.notices.push(`${this.place(units.line)} is taken as the columns' units.`);
    for (const row of rows) if (row.line >= firstLine) this.addBelowHeader(row);
  }

  private addColumns({ names, units, firstLine }: Header, rows: readonly Row[]): void {
    this.model = names ?? (rows.find((row) => row.line === firstLine) as Row);
    this.hasNames = names !== undefined;
    this.leastWidth = filledWidth(this.model.cells);
    // Between spaces there are no empty cells to keep a short row of units in line.
    const isInLine = this.outline.delimiter !== WHITE_SPACE || units?.cells.length === this.leastWidth;
    const unitOf = (cell: Cell | undefined): string | undefined => (isInLine ? unitIn(String(cell ?? "")) : undefined);
    this.table.addColumns(
      this.model.cells.map((cell, index) => ({ name: names && String(cell), unit: unitOf(units?.cells[index]) })),
    );
  }

  private addBelowHeader(row: Row): void {
    const filled = filledWidth(row.cells);
    if (row.isComment || this.repeatsNames(row)) {
      if (filled > 0) this.skip(row);
      return;
    }
    const mayBeFootnote = filled === 0 ? this.footnotes.length > 0 : this.isLoneText(row, filled);
    if (mayBeFootnote && this.footnotes.length < MOST_FOOTNOTES) {
      this.footnotes.push(row);
      return;
    }
    if (this.footnotes.length > 0) for (const held of this.footnotes.splice(0)) this.addData(held);
    this.addData(row);
  }

  private isLoneText(row: Row, filled: number): boolean {
    if (this.leastWidth < 2) return false;
    const { cells } = row;
    if (this.outline.delimiter === WHITE_SPACE)
      return isRule(row) || (filled !== this.leastWidth && !cells.some(isNumber));
    const lone = cells[filled - 1];
    return cells.findIndex((cell) => cell !== "") === filled - 1 && filled < this.leastWidth && !isFigure(lone);
  }

  /** As in files that were joined. */
  private repeatsNames({ cells }: Row): boolean {
    const names = this.model.cells;
    if (!this.hasNames || cells[0] !== names[0] || this.leastWidth < 2) return false;
    return names.every((name, index) => name === (cells[index] ?? "")) && !names.some(isNumber);
  }

  private addData({ cells, line }: Row): void {
    const filled = filledWidth(cells);
    // A blank line is no row, while ",," is one whose values are all missing.
    if (filled === 0 && cells.length < this.leastWidth) return;
    if (filled > this.model.cells.length || cells.length < this.leastWidth) throw this.raggedRow(cells, line);
    this.table.addRow(cells, line);
  }

  private raggedRow({ length }: readonly Cell[], line: number): InputError {
    const { lineWord, delimiter } = this.outline;
    const expected = `${lineWord} ${this.model.line} has ${this.model.cells.length}`;
    let remedy = "Every row needs one cell for each column, even an empty one.";
    if (delimiter === WHITE_SPACE) remedy = "Between spaces, write a missing value as NA, and put quotes around text.";
    if (delimiter === "," && length > this.model.cells.length) remedy = "Put quotes around a cell that has a comma.";
    return new InputError(
      `${this.place(line)} has ${length} ${length === 1 ? "cell" : "cells"}, but ${expected}. ${remedy}`,
    );
  }
}

function isRule({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== "");
  return filled.length > 0 && filled.every((cell) => typeof cell === "string" && RULE.test(cell));
}
