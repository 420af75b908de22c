import { InputError } from "@symreg/io";
import type { Info } from "csv-parse/sync";
import { RowReader } from "../layout/row-reader";
import { inMebibytes, MAX_LINE_LENGTH, pastLimit } from "../limits";
import type { Reading } from "../read-options";
import { placeOfLine, type Table } from "../table";
import type { Text } from "./decode";
import { detectDialect } from "./dialect";
import type { CsvParser, Platform } from "./platform";
import { type Dialect, splitLine, toRow } from "./split-line";

/** Excel's way to declare the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;

/**
 * Reads cells between delimiters or spaces. Plain lines are split directly, which is many times faster than csv-parse.
 * That is loaded at the first line whose quotes need it, and reads the rest of each such piece.
 */
export async function readDelimited(
  { first, rest, lineCount }: Text,
  reading: Reading,
  platform: Platform,
): Promise<Table> {
  const declared = SEPARATOR_LINE.exec(first);
  const opening = first.slice(declared?.[0].length ?? 0);
  if (opening.length > MAX_LINE_LENGTH) checkLineLengths(opening, reading, 1);
  const dialect = detectDialect(opening, { ...reading, delimiter: reading.delimiter ?? declared?.[1] });
  const rows = new RowReader(reading, { lineWord: "line", expectedRows: lineCount, delimiter: dialect.delimiter });
  const text = new DelimitedText(rows, dialect, reading, platform);
  await text.read(opening);
  for (const piece of rest) await text.read(piece);
  text.end();
  return rows.finish();
}

function checkLineLengths(text: string, { source }: Reading, firstLine: number): void {
  for (let [start, line] = [0, firstLine]; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start > MAX_LINE_LENGTH) {
      throw pastLimit(`${source} line ${line}`, `${inMebibytes(MAX_LINE_LENGTH)} for a line`, "Is it a table?");
    }
    start = end;
  }
}

class DelimitedText {
  private line = 1;
  /** A row that was still inside quotes when its piece ended. */
  private unfinished = "";

  constructor(
    private readonly rows: RowReader,
    private readonly dialect: Dialect,
    private readonly reading: Reading,
    private readonly platform: Platform,
  ) {}

  async read(piece: string): Promise<void> {
    const text = this.unfinished + piece;
    this.unfinished = "";
    if (text.length > MAX_LINE_LENGTH) checkLineLengths(text, this.reading, this.line);
    const quotedFrom = this.readPlainLines(text);
    if (quotedFrom < text.length) this.readQuoted(text.slice(quotedFrom), await this.platform.loadCsvParser());
    if (this.unfinished.length > MAX_LINE_LENGTH) this.end();
  }

  end(): void {
    if (this.unfinished !== "") throw this.quoteError("is never closed");
  }

  private readPlainLines(text: string): number {
    let start = 0;
    for (; start < text.length; this.line++) {
      const found = text.indexOf("\n", start);
      const end = found < 0 ? text.length : found;
      const row = splitLine(text.slice(start, end), this.line, this.dialect);
      if (!row) break;
      this.rows.add(row);
      start = end + 1;
    }
    return start;
  }

  private readQuoted(text: string, parser: CsvParser): void {
    const { dialect, line: firstLine } = this;
    const addRow = (cells: string[], { lines }: Info): undefined => {
      const trimmed = cells.map((cell) => cell.trim());
      this.rows.add(toRow(trimmed, this.line, dialect));
      this.line = firstLine + lines;
    };
    const layout = { delimiter: dialect.delimiter, record_delimiter: "\n", trim: true, relax_column_count: true };
    try {
      parser.parse(text, { ...layout, on_record: addRow });
    } catch (error) {
      if (!(error instanceof parser.CsvError)) throw error;
      if (error.code !== "CSV_QUOTE_NOT_CLOSED") throw this.quoteError("is out of place", error);
      let start = 0;
      for (let line = firstLine; line < this.line; line++) start = text.indexOf("\n", start) + 1;
      this.unfinished = text.slice(start);
    }
  }

  private quoteError(fault: string, cause?: unknown): InputError {
    const place = placeOfLine({ source: this.reading.source, lineWord: "line" }, this.line);
    const remedy = 'Put quotes around the whole cell, and write a quote inside it as "".';
    return new InputError(`${place}: a quote ${fault}. ${remedy}`, { cause });
  }
}
