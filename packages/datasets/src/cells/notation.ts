import { quote } from "@symreg/io";
import type { DecimalMark } from "../read-options";
import type { Fault } from "../table";
import { type Figure, Mark } from "./cell";

interface Sighting {
  readonly row: number;
  readonly text: string;
  count: number;
}

/** What is known of the decimal mark from outside a column. */
export interface Surroundings {
  readonly given?: DecimalMark;
  /** The mark of the other columns, if they have one and agree. */
  readonly elsewhere?: DecimalMark;
  readonly delimiter?: string;
}

export interface Settlement {
  readonly faults: readonly Fault[];
  /** These two follow the column's name. */
  readonly notice?: string;
  readonly warning?: string;
}

const MARK_NAMES = { ".": "point", ",": "comma" };
const CHOICE = 'Give --decimal "." or --decimal ",".';

/** Watches how one column spells its numbers, since what 1,234 means shows only in the other cells. */
export class Notation {
  private readonly marks: (Sighting | undefined)[] = [undefined, undefined, undefined, undefined, undefined];
  /** For each row with a doubtful mark, that mark. */
  private doubts = new Uint8Array(0);
  private readonly signs = new Map<string, Sighting>();
  private unsigned?: Sighting;

  note({ value, mark, sign }: Figure, row: number, cell: string): void {
    const seen = this.marks[mark];
    if (seen) seen.count++;
    else this.marks[mark] = { row, text: cell, count: 1 };
    if (mark >= Mark.doubtfulPoint) this.noteDoubt(mark, row);
    if (sign !== undefined) {
      if (!this.signs.has(sign)) this.signs.set(sign, { row, text: cell, count: 1 });
    } else if (!this.unsigned && value !== 0) this.unsigned = { row, text: cell, count: 1 };
  }

  /** Counts a number without a sign, unless it is the first of its kind, whose text `note` has to keep. */
  noteAnother(mark: Mark, row: number): boolean {
    const seen = this.marks[mark];
    if (!seen || !this.unsigned) return false;
    seen.count++;
    if (mark >= Mark.doubtfulPoint) this.noteDoubt(mark, row);
    return true;
  }

  private noteDoubt(mark: Mark, row: number): void {
    if (row >= this.doubts.length) {
      const grown = new Uint8Array(2 * row + 16);
      grown.set(this.doubts);
      this.doubts = grown;
    }
    this.doubts[row] = mark;
  }

  /** The mark that most of the column's numbers prove. */
  get decimal(): DecimalMark | undefined {
    const [points, commas] = [Mark.point, Mark.comma].map((mark) => this.marks[mark]?.count ?? 0);
    if (points + commas === 0) return undefined;
    return points >= commas ? "." : ",";
  }

  /** Decides what the doubtful marks mean, and corrects `values` where they separate thousands. */
  settle(values: Float64Array, surroundings: Surroundings): Settlement {
    const decimal = surroundings.given ?? this.decimal ?? surroundings.elsewhere;
    const marks = decimal ? this.impose(decimal, values, surroundings) : this.doubt(values, surroundings);
    const signs = this.checkSigns();
    return { faults: [...marks.faults, ...signs.faults], warning: marks.warning, notice: signs.notice };
  }

  private impose(
    decimal: DecimalMark,
    values: Float64Array,
    { given, elsewhere, delimiter }: Surroundings,
  ): Settlement {
    const [foreign, thousands] = decimal === "." ? [Mark.comma, Mark.doubtfulComma] : [Mark.point, Mark.doubtfulPoint];
    const name = `decimal ${MARK_NAMES[decimal]}`;
    const stray = this.marks[foreign];
    const faults = stray ? [faultAt(stray, `is not a number with a ${name}. Write the whole column in one way.`)] : [];
    const grouped = this.marks[thousands];
    if (!grouped) {
      const isBorrowed = !given && !this.decimal && decimal === ".";
      return isBorrowed && this.mayGroupByPoints(values, delimiter) ? this.warnOfPoint() : { faults };
    }
    const proof = this.marks[decimal === "." ? Mark.point : Mark.comma];
    const mayBeTypo = proof?.count === 1 && grouped.count > 1 && !proof.text.includes(decimal === "." ? "," : ".");
    if (mayBeTypo && !given && elsewhere !== decimal) return { faults: [...faults, ambiguity(grouped, values)] };
    for (let row = 0; row < values.length; row++) {
      if (this.doubts[row] === thousands) values[row] = Math.round(1000 * values[row]);
    }
    const reading = `${quote(grouped.text)} is read as ${values[grouped.row]}, since other numbers have a ${name}.`;
    return { faults, warning: given ? undefined : `${reading} --decimal sets the mark.` };
  }

  private doubt(values: Float64Array, { delimiter }: Surroundings): Settlement {
    const [point, comma] = [this.marks[Mark.doubtfulPoint], this.marks[Mark.doubtfulComma]];
    const unclear = comma ?? (this.mayGroupByPoints(values, delimiter) ? point : undefined);
    if (unclear) return { faults: [ambiguity(unclear, values)] };
    return point && delimiter === ";" ? this.warnOfPoint() : { faults: [] };
  }

  /** 987 beside 1.234 is how whole numbers look in much of Europe, where commas separate no cells. */
  private mayGroupByPoints(values: Float64Array, delimiter: string | undefined): boolean {
    if (!this.marks[Mark.doubtfulPoint] || delimiter === ",") return false;
    return values.some((value, row) => !this.doubts[row] && Math.abs(value) >= 100);
  }

  private warnOfPoint(): Settlement {
    const reading = `${quote(this.marks[Mark.doubtfulPoint]?.text ?? "")} is read with a decimal point.`;
    return { faults: [], warning: `${reading} If the point separates thousands, give --decimal ",".` };
  }

  private checkSigns(): Settlement {
    const [first, second] = this.signs;
    if (!first) return { faults: [] };
    const [sign, example] = first;
    // 0.5 beside 50% may be the same value, while a bare price is hardly in another currency.
    const odd = second?.[1] ?? (/[%‰]/.test(sign) ? this.unsigned : undefined);
    const faults = odd
      ? [faultAt(odd, `does not go with ${quote(example.text)}. Write the whole column in one way.`)]
      : [];
    return {
      faults,
      notice: `${quote(sign)} is left off its numbers, such as ${quote(example.text)}, and they are not scaled.`,
    };
  }
}

function faultAt({ row, text }: Sighting, complaint: string): Fault {
  return { row, reason: `${quote(text)} ${complaint}` };
}

function ambiguity(sighting: Sighting, values: Float64Array): Fault {
  const value = values[sighting.row];
  return faultAt(sighting, `could be ${value} or ${Math.round(1000 * value)}. ${CHOICE}`);
}
