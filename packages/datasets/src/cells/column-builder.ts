import { quote } from "@symreg/io";
import type { DecimalMark } from "../read-options";
import type { Column, Fault } from "../table";
import { type Cell, type Mark, readCell } from "./cell";
import { resemblesNumber } from "./kinds-of-text";
import { LabelCollector, OTHER_TEXT } from "./labels";
import { Notation, type Surroundings } from "./notation";

const NONE = /^none$/i;

/** Types a column's cells as they are read, so that a large file is never held as strings. */
export class ColumnBuilder {
  private values: Float64Array;
  private readonly notation = new Notation();
  private readonly labels = new LabelCollector();
  private firstText?: Fault;
  /** Of the numbers and what is meant as one. */
  private figureCount = 0;
  private wordCount = 0;

  constructor(expectedRows: number) {
    this.values = new Float64Array(expectedRows).fill(Number.NaN);
  }

  /** A row that gets no cell is missing. */
  set(row: number, cell: Cell): void {
    this.makeRoom(row + 1);
    const figure = readCell(cell);
    if (figure && !Number.isNaN(figure.value)) {
      this.values[row] = figure.value;
      this.figureCount++;
      if (typeof cell === "string" && Number.isFinite(figure.value)) this.notation.note(figure, row, cell);
    } else if (typeof cell === "string") {
      if (!figure) this.addText(row, cell);
      // Missing among numbers, but a category beside "Mild" and "Severe".
      else if (NONE.test(cell)) this.labels.add(cell, row);
    }
  }

  /** Declines a number that has to come as text. */
  setScanned(row: number, value: number, mark: Mark): boolean {
    if (Number.isNaN(value) || !this.notation.noteAnother(mark, row)) return false;
    this.makeRoom(row + 1);
    this.values[row] = value;
    this.figureCount++;
    return true;
  }

  private addText(row: number, text: string): void {
    this.labels.add(text, row);
    this.firstText ??= { row, reason: `${quote(text)} is not a number.` };
    if (resemblesNumber(text)) this.figureCount++;
    else this.wordCount++;
  }

  private makeRoom(rowCount: number): void {
    if (rowCount <= this.values.length) return;
    const grown = new Float64Array(Math.ceil(1.5 * rowCount)).fill(Number.NaN);
    grown.set(this.values);
    this.values = grown;
  }

  /** The decimal mark that the column proves, unless its numbers are strays among labels. */
  get decimal(): DecimalMark | undefined {
    return this.figureCount >= this.wordCount ? this.notation.decimal : undefined;
  }

  finish(rowCount: number, surroundings: Surroundings): Omit<Column, "name"> {
    this.makeRoom(rowCount);
    const values = this.values.subarray(0, rowCount);
    const { faults, notice, warning } = this.notation.settle(values, surroundings);
    const hasNumbers = values.some(Number.isFinite);
    const advice = hasNumbers ? "" : " If the column holds labels, leave it out with --inputs.";
    const strays = this.firstText ? [{ ...this.firstText, reason: this.firstText.reason + advice }] : [];
    const [fault] = [...faults, ...strays].sort((a, b) => a.row - b.row);
    const labels = this.firstText && this.labels.finish(rowCount);
    return { type: this.type(labels?.texts ?? [], hasNumbers), values, labels, fault, notice, warning };
  }

  // Words count once each: a measurement stays one however often it says "not detected".
  private type(texts: readonly string[], hasNumbers: boolean): Column["type"] {
    if (this.figureCount + this.wordCount === 0) return "empty";
    // Of the labels 1A, 1B and 1C, two could be amperes and coulombs.
    if (!hasNumbers) return this.figureCount > 4 * this.wordCount ? "number" : "text";
    const words = texts.includes(OTHER_TEXT) ? this.wordCount : texts.filter((text) => !resemblesNumber(text)).length;
    return this.figureCount >= words ? "number" : "text";
  }
}
