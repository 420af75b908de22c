import type { Labels } from "../table";
import { isStatisticLabel, isSummaryLabel } from "./kinds-of-text";

/** A column with more holds notes or dates and no categories, and would fill the memory with strings. */
const MOST_KEPT = 1000;
const MOST_CODES = 0xffff;
/** Stands for the texts that are not kept. */
export const OTHER_TEXT = "…";

/** Numbers the distinct texts of a column. */
export class LabelCollector {
  private codes = new Uint16Array(0);
  private readonly codeByText = new Map<string, number>();

  add(cell: string, row: number): void {
    if (row >= this.codes.length) {
      const grown = new Uint16Array(2 * row + 16);
      grown.set(this.codes);
      this.codes = grown;
    }
    this.codes[row] = this.codeByText.get(cell) ?? this.codeOfNew(cell);
  }

  private codeOfNew(cell: string): number {
    const { size } = this.codeByText;
    const isKept = size < MOST_KEPT || (size < MOST_CODES - 1 && (isSummaryLabel(cell) || isStatisticLabel(cell)));
    // macOS writes "é" as two characters, and that is no other label.
    const text = isKept ? cell.normalize() : OTHER_TEXT;
    const code = this.codeByText.get(text) ?? size + 1;
    this.codeByText.set(text, code);
    return code;
  }

  finish(rowCount: number): Labels | undefined {
    if (this.codeByText.size === 0) return undefined;
    const codes = new Uint16Array(rowCount);
    codes.set(this.codes.subarray(0, rowCount));
    return { texts: [...this.codeByText.keys()], codes };
  }
}
