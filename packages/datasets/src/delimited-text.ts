import { InputError } from "@symreg/io";
import type * as CsvParse from "csv-parse/sync";
import { decodeText } from "./decode";
import { detectDelimiter } from "./delimiter";
import { placeOfLine, type Table } from "./table";
import { TableBuilder } from "./table-builder";

type CsvParser = Pick<typeof CsvParse, "parse" | "CsvError">;

/**
 * Reads CSV or TSV. Plain lines are split directly, which is many times faster than csv-parse; that is loaded at the
 * first line whose quotes need it, and reads the rest.
 */
export async function parseDelimited(
  content: Uint8Array | string,
  source: string,
  loadParser: () => Promise<CsvParser>,
): Promise<Table> {
  const warnings: string[] = [];
  const pieces = decodeText(content, source, warnings);
  const table = new TableBuilder(source, warnings);
  let delimiter: string | undefined;
  let line = 1;
  for (const text of pieces) {
    delimiter ??= detectDelimiter(text);
    for (let start = 0; start < text.length; line++) {
      const found = text.indexOf("\n", start);
      const end = found < 0 ? text.length : found;
      const cells = splitPlainLine(text.slice(start, end), delimiter);
      if (!cells) {
        const rest = [text.slice(start), ...pieces].join("");
        addQuotedRows(await loadParser(), { text: rest, delimiter, source, firstLine: line }, table);
        break;
      }
      table.add(cells, line);
      start = end + 1;
    }
  }
  return table.finish();
}

/** Undefined if a quoted cell holds a delimiter, a line break or a quote. */
function splitPlainLine(line: string, delimiter: string): string[] | undefined {
  const cells = line.split(delimiter);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index].trim();
    const quoted = cell.startsWith('"');
    if (quoted && cell.indexOf('"', 1) !== cell.length - 1) return undefined;
    cells[index] = quoted ? cell.slice(1, -1).trim() : cell;
  }
  return cells;
}

interface Remainder {
  readonly text: string;
  readonly delimiter: string;
  readonly source: string;
  readonly firstLine: number;
}

function addQuotedRows(
  parser: CsvParser,
  { text, delimiter, source, firstLine }: Remainder,
  table: TableBuilder,
): void {
  let line = firstLine;
  const addRow = (cells: string[], { lines }: CsvParse.Info): undefined => {
    const trimmed = cells.map((cell) => cell.trim());
    table.add(trimmed, line);
    line = firstLine + lines;
  };
  try {
    parser.parse(text, { delimiter, record_delimiter: "\n", trim: true, relax_column_count: true, on_record: addRow });
  } catch (error) {
    if (!(error instanceof parser.CsvError)) throw error;
    const fault = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : "a quote is out of place";
    const remedy = 'Put quotes around the whole cell, and write a quote inside it as "".';
    throw new InputError(`${placeOfLine(source, line)}: ${fault}. ${remedy}`, { cause: error });
  }
}
