/** Trimmed text, or a number from a format that knows its numbers. */
export type Cell = string | number;

/** What a number's spelling says about the decimal mark. */
export const Mark = {
  none: 0,
  /** As 2.5 or 1,234,567. */
  point: 1,
  comma: 2,
  /** As 1.234, which may also be a thousand and more. */
  doubtfulPoint: 3,
  doubtfulComma: 4,
} as const;
export type Mark = (typeof Mark)[keyof typeof Mark];

export interface Figure {
  /** NaN for a missing value. A doubtful mark is taken for the decimal one. */
  readonly value: number;
  readonly mark: Mark;
  /** A percent or currency sign. */
  readonly sign?: string;
}

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const DOUBTFUL = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN_COMMA = /^[-+]?\d*,\d+(?:[eE][-+]?\d+)?$/;
const INFINITE = /^[-+]?(?:inf|infinity|∞|1\.#INF0*)$/i;
const MISSING =
  /^(?:|[-+]?nan(?:\(ind\))?|-?1\.#(?:IND|QNAN)0*|n\.?a\.?|<na>|#?n\/a|null|none|missing|\\N|[-–—]{1,3}|[?.])$/i;
const SPREADSHEET_ERROR = /^#(?:DIV\/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)$/;
const NOTHING: Figure = { value: Number.NaN, mark: Mark.none };

/** The number in a cell, or undefined if it holds text. */
export function readCell(cell: Cell): Figure | undefined {
  if (typeof cell === "number") return { value: cell, mark: Mark.none };
  // Number() alone would also take "0x1F" and "".
  if (PLAIN.test(cell)) {
    const mark = !cell.includes(".") ? Mark.none : isDoubtful(cell) ? Mark.doubtfulPoint : Mark.point;
    return { value: Number(cell), mark };
  }
  if (PLAIN_COMMA.test(cell)) {
    return { value: Number(cell.replace(",", ".")), mark: isDoubtful(cell) ? Mark.doubtfulComma : Mark.comma };
  }
  if (MISSING.test(cell) || SPREADSHEET_ERROR.test(cell)) return NOTHING;
  return cell.length > LONGEST_DECORATED ? undefined : readDecorated(withPlainCharacters(cell));
}

const isDoubtful = (digits: string): boolean => digits.length <= 8 && DOUBTFUL.test(digits);

const LONGEST_DECORATED = 80;
const FULL_WIDTH_OFFSET = 0xfee0;

// Not NFKC, which would turn 10² into 102.
function withPlainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/[\s’]/g, " ");
}

const DECORATED =
  /^([-+]?) ?(\p{Sc}|[A-Z]{1,2}\$)? ?([-+]?)([.,]?\d(?:[\d.,' ]*[\d.])?)(?:([eEdD])([-+]?\d+))? ?([%‰\p{Sc}])?$/u;
/** Fortran drops the letter to make room for it. */
const THREE_DIGIT_EXPONENT = /^[-+]?\d?\.\d{3,}[-+][1-3]\d\d$/;
const SPACED_GROUPS = /^\d{1,3}(?:[' ]\d{3})+(?:[.,]\d+)?$/;
/** Also India's 12,34,567. */
const WITH_POINT = /^(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d*)(?:\.\d*)?$/;
const WITH_COMMA = /^(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d+)?$/;

function readDecorated(text: string): Figure | undefined {
  if (INFINITE.test(text)) return { value: text.startsWith("-") ? -Infinity : Infinity, mark: Mark.none };
  if (THREE_DIGIT_EXPONENT.test(text))
    return { value: Number(`${text.slice(0, -4)}e${text.slice(-4)}`), mark: Mark.point };
  const [, outerSign, before, innerSign, body, letter, exponent, after] = DECORATED.exec(text) ?? [];
  if (body === undefined || (outerSign && innerSign) || (before && after)) return undefined;
  // "1D3" is more often a label than Fortran.
  if (letter === "D" && !/[-+.,]/.test(body + exponent)) return undefined;

  const isSpaced = SPACED_GROUPS.test(body);
  const digits = isSpaced ? body.replace(/[' ]/g, "") : body;
  const mark = markOf(digits, isSpaced || exponent !== undefined);
  if (mark === undefined) return undefined;
  const ungrouped =
    mark === Mark.point ? digits.replaceAll(",", "") : mark === Mark.comma ? digits.replaceAll(".", "") : digits;
  const value = Number(`${outerSign}${innerSign}${ungrouped.replace(",", ".")}e${exponent ?? 0}`);
  return { value, mark, sign: before ?? after };
}

function markOf(digits: string, cannotBeGrouped: boolean): Mark | undefined {
  if (/^\d+$/.test(digits)) return Mark.none;
  if (isDoubtful(digits)) {
    if (digits.includes(".")) return cannotBeGrouped ? Mark.point : Mark.doubtfulPoint;
    return cannotBeGrouped ? Mark.comma : Mark.doubtfulComma;
  }
  if (WITH_POINT.test(digits)) return Mark.point;
  return WITH_COMMA.test(digits) ? Mark.comma : undefined;
}

/** "inf" and "nan" are good names for a column, and so are not numbers here. */
export function isNumber(cell: Cell | undefined): boolean {
  return Number.isFinite(readCell(cell ?? "")?.value);
}

export function isWord(cell: Cell | undefined): boolean {
  return readCell(cell ?? "") === undefined;
}
