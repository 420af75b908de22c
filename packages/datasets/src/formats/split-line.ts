import type { Row } from "../layout/shape";
import { MAX_COLUMNS } from "../limits";
import { WHITE_SPACE } from "../read-options";

export interface Dialect {
  readonly delimiter: string;
  /** The usual number of cells. */
  readonly width?: number;
}

/** A line's row, or undefined if a quoted cell holds a delimiter, a line break or a quote. */
export function splitLine(text: string, line: number, dialect: Dialect): Row | undefined {
  if (dialect.delimiter === WHITE_SPACE) return splitAtSpaces(text.trim(), line, dialect.width);
  const cells = text.split(dialect.delimiter, MAX_COLUMNS + 1);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index].trim();
    const quoted = cell.startsWith('"');
    if (quoted && cell.indexOf('"', 1) !== cell.length - 1) {
      // A stray quote in a comment opens no cell.
      return COMMENT.test(text) && !text.includes('",') ? { cells: [text], line, isComment: true } : undefined;
    }
    cells[index] = quoted ? cell.slice(1, -1).trim() : cell;
  }
  return toRow(cells, line, dialect);
}

/** Not "#" alone, "#N/A" or "# of cores", which are cells. */
const COMMENT = /^(#{2,}(?=\s*\w)|#(?= +(?!of )[^\s,;])|\/\/|```)\s*/;

/** Tells a comment by its first cell. */
export function toRow(cells: string[], line: number, { width }: Dialect): Row {
  const [first] = cells;
  if (!/^[#/`]/.test(first)) return { cells, line };
  const marker = COMMENT.exec(first) ?? (cells.length === width ? null : /^#+/.exec(first));
  if (!marker) return { cells, line };
  return { cells: first.startsWith("`") ? [""] : cells.with(0, first.slice(marker[0].length)), line, isComment: true };
}

const SPACED_COMMENT = /^(#(?!N\/A)|[%!]|\/\/|```.*)[#%!]*\s*/;
const SPACES = /[ \t]+/;

function splitAtSpaces(whole: string, line: number, width: number | undefined): Row {
  const marker = SPACED_COMMENT.exec(whole);
  const text = marker ? whole.slice(marker[0].length) : whole;
  let cells = text.includes('"') ? splitAroundQuotes(text) : text.split(SPACES, MAX_COLUMNS + 1);
  if (width !== undefined && cells.length > width && cells.length <= MAX_COLUMNS && /\p{L}{2}|[[(]/u.test(text)) {
    // Names and labels may have single spaces in them, or a unit after them.
    const ways = [text.split(/[ \t]{2,}|\t/), text.split(/(?<![ \t])[ \t]+(?![ \t[(])/)];
    cells = ways.find((way) => way.length === width) ?? cells;
  }
  return marker ? { cells, line, isComment: true } : { cells, line };
}

function splitAroundQuotes(text: string): string[] {
  const cells: string[] = [];
  for (const [whole, quoted] of text.matchAll(/"([^"]*)"(?![^ \t])|[^ \t]+/g)) {
    if (cells.push(quoted?.trim() ?? whole) > MAX_COLUMNS) break;
  }
  return cells;
}
