import { WHITE_SPACE } from "../read-options";
import { Mark } from "./cell";
import { EXACT_DIGITS, fromDigits } from "./decimal";

/** An enum, since the bundler writes its members into the loops as numbers. */
enum Ascii {
  tab = 9,
  lineEnd = 10,
  space = 32,
  quote = 34,
  hash = 35,
  plus = 43,
  comma = 44,
  minus = 45,
  point = 46,
  slash = 47,
  zero = 48,
  nine = 57,
  e = 101,
  last = 127,
}
const LOWER_CASE_BIT = 0x20;
const MOST_TAIL_DIGITS = 7;

/**
 * Reads the ordinary lines of a long table, several times faster than splitting them into strings. It gives what
 * `splitLine` and `readCell` would, and declines any line that needs a second look.
 */
export class LineScanner {
  /** For each cell its plain number, or NaN if it has to be read as text. */
  readonly values: Float64Array;
  readonly marks: Uint8Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly delimiter: number;
  private readonly isSpaced: boolean;
  private text = "";
  /** A byte for each character of the text, which is much quicker to walk. */
  private codes = new Uint8Array(0);

  constructor(
    delimiter: string,
    readonly width: number,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
    this.isSpaced = delimiter === WHITE_SPACE;
    [this.values, this.marks] = [new Float64Array(width), new Uint8Array(width)];
    [this.starts, this.ends] = [new Int32Array(width), new Int32Array(width)];
  }

  load(text: string): void {
    this.text = text;
    if (this.codes.length < text.length) this.codes = new Uint8Array(text.length);
    const { codes } = this;
    const { read, written } = new TextEncoder().encodeInto(text, codes);
    if (read === text.length && written === read) return;
    for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), Ascii.last);
  }

  /** Whether the line from `start` to its "\n" at `end` has `width` cells with a number among them. */
  scan(start: number, end: number): boolean {
    const { codes, delimiter, isSpaced, values, width } = this;
    let at = start;
    let hasNumber = false;
    for (let cell = 0; cell < width; cell++) {
      if (at > end) return false;
      at = this.afterSpaces(at);
      this.starts[cell] = at;
      const after = this.scanNumber(at, cell);
      const next = this.afterSpaces(after);
      const isWhole = next === end || (isSpaced ? next > after : codes[next] === delimiter);
      if (after > at && isWhole) {
        hasNumber = true;
        this.ends[cell] = after;
        at = isSpaced && next < end ? next : next + 1;
      } else {
        values[cell] = Number.NaN;
        at = isSpaced ? -1 : this.scanText(at, end, cell);
        if (at < 0) return false;
      }
    }
    return hasNumber && at === end + 1;
  }

  textAt(cell: number): string {
    return this.text.slice(this.starts[cell], this.ends[cell]).trim();
  }

  private afterSpaces(from: number): number {
    const { codes, isSpaced } = this;
    let at = from;
    for (let code = codes[at]; code === Ascii.space || (code === Ascii.tab && isSpaced); ) code = codes[++at];
    return at;
  }

  /** Gives the start of the next cell, or -1 for what may be a comment or a quote inside a cell. */
  private scanText(from: number, end: number, cell: number): number {
    const { codes, delimiter } = this;
    const isQuoted = codes[from] === Ascii.quote;
    let at = isQuoted ? from + 1 : from;
    this.starts[cell] = at;
    const stop = isQuoted ? Ascii.quote : delimiter;
    for (let code = codes[at]; code !== stop && code !== Ascii.lineEnd; code = codes[++at]) {
      if (
        code === Ascii.quote ||
        (cell === 0 && (code === Ascii.hash || (code === Ascii.slash && codes[at + 1] === Ascii.slash)))
      )
        return -1;
    }
    this.ends[cell] = at;
    if (!isQuoted) return at + 1;
    return at + 1 === end || (at < end && codes[at + 1] === delimiter) ? at + 2 : -1;
  }

  /** Gives the end of the number, or `from` if none starts there. */
  private scanNumber(from: number, cell: number): number {
    const { codes, delimiter } = this;
    let at = from;
    let code = codes[at];
    const isNegative = code === Ascii.minus;
    if (isNegative || code === Ascii.plus) code = codes[++at];
    const first = at;
    let head = 0;
    let tail = 0;
    let digits = 0;
    let markAt = -1;
    for (; ; code = codes[++at]) {
      const digit = code - Ascii.zero;
      if (digit >= 0 && digit <= 9) {
        if (digits < EXACT_DIGITS) head = 10 * head + digit;
        else tail = 10 * tail + digit;
        if (head > 0) digits++;
      } else if (markAt < 0 && (code === Ascii.point || code === Ascii.comma) && code !== delimiter) markAt = at;
      else break;
    }
    if (at === first || markAt === at - 1) return from;
    const decimals = markAt < 0 ? 0 : at - markAt - 1;
    const end = (code | LOWER_CASE_BIT) === Ascii.e ? this.endOfExponent(at) : at;

    const isPoint = markAt >= 0 && codes[markAt] === Ascii.point;
    const isDoubtful =
      decimals === 3 && end === at && markAt > first && markAt <= first + 3 && codes[first] !== Ascii.zero;
    if (markAt < 0) this.marks[cell] = Mark.none;
    else if (isDoubtful) this.marks[cell] = isPoint ? Mark.doubtfulPoint : Mark.doubtfulComma;
    else this.marks[cell] = isPoint ? Mark.point : Mark.comma;

    const tailDigits = Math.max(0, digits - EXACT_DIGITS);
    const exponent = (end > at ? this.exponentIn(at + 1, end) : 0) - decimals;
    let size = tailDigits > MOST_TAIL_DIGITS ? Number.NaN : fromDigits(head, tail, tailDigits, exponent);
    if (Number.isNaN(size)) size = Number(this.text.slice(first, end).replace(",", "."));
    this.values[cell] = size === Infinity ? Number.NaN : isNegative ? -size : size;
    return end;
  }

  /** Gives `letter` itself if no digits follow it. */
  private endOfExponent(letter: number): number {
    const { codes } = this;
    const sign = codes[letter + 1];
    const first = letter + (sign === Ascii.plus || sign === Ascii.minus ? 2 : 1);
    let at = first;
    while (codes[at] >= Ascii.zero && codes[at] <= Ascii.nine) at++;
    return at > first ? at : letter;
  }

  private exponentIn(start: number, end: number): number {
    const sign = this.codes[start];
    let exponent = 0;
    for (let at = sign < Ascii.zero ? start + 1 : start; at < end; at++)
      exponent = 10 * exponent + this.codes[at] - Ascii.zero;
    return sign === Ascii.minus ? -exponent : exponent;
  }
}
