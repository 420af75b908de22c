import { type Cell, isNumber, isWord } from "../cells/cell";
import { isFigure, type Row, requiredWidth, usualWidth } from "../layout/row";
import { type ReadOptions, WHITE_SPACE } from "../read-options";
import { type Dialect, splitLine } from "./split-line";

/** In order of preference: the later ones are common inside the cells of the earlier, as in "1,5;2,5". */
const DELIMITERS = ["\t", ";", "|", ",", WHITE_SPACE];
const SAMPLE = { lines: 10_000, linesWithDigits: 200, characters: 1 << 20 };
/** A few ragged rows are a fault to report, and no reason for another delimiter. */
const ENOUGH_AGREEMENT = { withNames: 0.5, without: 0.75 };

interface Trial extends Dialect {
  /** The rows of the usual width, from the first with a number. */
  readonly agreeing: number;
  readonly hasNames: boolean;
  readonly hasOnlyNumbers: boolean;
}

/** Finds the delimiter that splits the opening lines into even rows with numbers, and names above them if it can. */
export function detectDialect(text: string, options: ReadOptions): Dialect {
  const lines = sampleOf(text, typeof options.header === "number" ? options.header : 1);
  const { delimiter, decimal } = options;
  if (delimiter !== undefined)
    return { delimiter, width: tryDelimiter(lines, delimiter)?.width ?? widthOf(lines, delimiter) };
  if (isOneColumn(lines, options)) return { delimiter: "\t", width: 1 };
  const splitsNumbers = decimal === "," && !text.includes('"');
  const possible = DELIMITERS.filter(
    (mark) => (mark === WHITE_SPACE || lines.some((line) => line.includes(mark))) && !(mark === "," && splitsNumbers),
  );
  const trials = possible.flatMap((mark) => tryDelimiter(lines, mark) ?? []);
  const chosen = choose(trials);
  if (chosen) return chosen;
  const fallback =
    possible.find((mark) => mark !== WHITE_SPACE && lines[0]?.includes(mark)) ?? (decimal === "," ? ";" : ",");
  return { delimiter: fallback, width: widthOf(lines, fallback) };
}

/** Whole lines of numbers such as "1 500" or "5 %", under one name. */
function isOneColumn(lines: readonly string[], { decimal }: ReadOptions): boolean {
  const first = lines.findIndex((line) => isNumber(line.trim()));
  const [name, body] = [lines[first - 1]?.trim(), lines.slice(first).map((line) => line.trim())];
  if (name === undefined || /[\t;|,]/.test(name) || body.some((line) => isWord(line) || line.includes("\t")))
    return false;
  if (lines.slice(0, first).some((line) => isNumber(line.trim().split(" ", 1)[0]))) return false;
  // "1,5" under a title may be two columns, and so may "1 500" under two words.
  if (decimal === undefined && body.some((line) => /^[^,]*,[^,]*$/.test(line))) return false;
  const words = (line: string): number => line.split(/ +/).length;
  return words(name) === 1 || body.some((line) => words(line) !== words(name));
}

function choose(trials: readonly Trial[]): Trial | undefined {
  const most = Math.max(...trials.map((trial) => trial.agreeing));
  const spaces = trials.find((trial) => trial.delimiter === WHITE_SPACE);
  const viable = trials.filter(({ delimiter, width, agreeing, hasNames, hasOnlyNumbers }) => {
    if (spaces?.hasOnlyNumbers && spaces.agreeing >= agreeing) {
      // Runs of tabs that line cells up, and "1,5 2,5".
      if (delimiter === "\t" && (spaces.agreeing > agreeing || (spaces.hasNames && spaces.width !== width)))
        return false;
      if (delimiter === "," && !hasOnlyNumbers && !hasNames) return false;
    }
    return agreeing >= most * (hasNames ? ENOUGH_AGREEMENT.withNames : ENOUGH_AGREEMENT.without);
  });
  return viable.find((trial) => trial.hasNames) ?? viable[0];
}

const QUOTED_CELL = /(?<![^\s,;|])(?:"[^"]*"){1,1000}/g;

function sampleOf(text: string, firstLine: number): string[] {
  const sample: string[] = [];
  let [withDigits, characters] = [0, 0];
  const opening = text
    .split("\n", firstLine - 1 + SAMPLE.lines)
    .slice(firstLine - 1)
    .join("\n");
  // What is in quotes splits nothing, and a tab beside another delimiter only lines the cells up.
  const unquoted = opening.replace(QUOTED_CELL, (cell) => (isFigure(cell.slice(1, -1)) ? "0" : "quoted"));
  for (const line of unquoted.split("\n")) {
    if (line.trim() === "") continue;
    sample.push(line.replaceAll('"', "").replace(/([,;])\t+/g, "$1"));
    characters += line.length;
    if (/\d/.test(line) && !/^\s*[#%!]/.test(line)) withDigits++;
    if (withDigits >= SAMPLE.linesWithDigits || (withDigits > 2 && characters > SAMPLE.characters)) break;
  }
  return sample;
}

const split = (lines: readonly string[], dialect: Dialect): Row[] =>
  lines.flatMap((line) => splitLine(line, 0, dialect) ?? []);

const widthOf = (lines: readonly string[], delimiter: string): number | undefined =>
  usualWidth(split(lines, { delimiter }));

function tryDelimiter(lines: readonly string[], delimiter: string): Trial | undefined {
  const isSplitRight = ({ cells }: Row): boolean => delimiter !== WHITE_SPACE || !cells.some(holdsDelimiter);
  const hasFigures = (row: Row): boolean =>
    !row.isComment && row.cells.length > 1 && isSplitRight(row) && row.cells.some(isFigure);
  const width = usualWidth(split(lines, { delimiter }).filter(hasFigures));
  if (width === undefined) return undefined;

  const rows = split(lines, { delimiter, width });
  const isData = (row?: Row): boolean => row?.cells.length === width && hasFigures(row);
  const below = rows.slice(rows.findIndex(isData)).filter((row) => !row.isComment && row.cells.length === width);
  const isNames = ({ cells }: Row): boolean =>
    cells.length >= width - (cells.length > 1 ? 1 : 0) && requiredWidth(cells) <= width && !cells.some(isNumber);
  return {
    delimiter,
    width,
    agreeing: below.filter(isSplitRight).length,
    hasNames: rows.some((row, index) => isNames(row) && isData(rows[index + 1])),
    hasOnlyNumbers: below
      .slice(-3)
      .every(({ cells }) => cells.every((cell) => isNumber(cell) && !/ /.test(String(cell)))),
  };
}

const holdsDelimiter = (cell: Cell): boolean => typeof cell === "string" && /[,;|]/.test(cell) && !isNumber(cell);
