import { InputError, quote, suggest } from "@symreg/io";

export type DecimalMark = "." | ",";

/** Each is found from the content if it is left out. The command's flags have the same names. */
export interface ReadOptions {
  /** What messages call the table, such as its file's name. */
  readonly source?: string;
  /** A workbook's sheet, by name or by its number from 1. */
  readonly sheet?: string | number;
  /** One character, or "tab", or "space" for any run of white space. */
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  /** The line that names the columns, from 1. */
  readonly header?: number | "none";
}

/** One reading of a table: its options, and what there is to tell the user so far. */
export interface Reading extends ReadOptions {
  readonly source: string;
  readonly notices: string[];
  readonly warnings: string[];
}

export const WHITE_SPACE = " ";
const NAMED_DELIMITERS = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", WHITE_SPACE],
]);
const OPTION_NAMES = ["source", "sheet", "delimiter", "decimal", "header"];

export function startReading(options: ReadOptions, defaultSource: string): Reading {
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined)
    throw new InputError(`Unknown option ${quote(unknown)}. ${suggest(unknown, OPTION_NAMES)}`);
  const { source = defaultSource, decimal, header } = options;
  const delimiter = NAMED_DELIMITERS.get(options.delimiter ?? "") ?? options.delimiter;
  if (delimiter !== undefined && !/^[^"\r\n\d]$/.test(delimiter)) {
    throw new InputError(`The delimiter ${quote(String(delimiter))} must be one character, "tab" or "space".`);
  }
  if (decimal !== undefined && decimal !== "." && decimal !== ",") {
    throw new InputError(`The decimal mark ${quote(String(decimal))} must be "." or ",".`);
  }
  if (header !== undefined && header !== "none" && !(Number.isInteger(header) && header >= 1)) {
    throw new InputError(`The header ${quote(String(header))} must be a line's number, from 1, or "none".`);
  }
  return { ...options, source, delimiter, notices: [], warnings: [] };
}
