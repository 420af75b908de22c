import { InputError } from "@symreg/io";

/** A template that repeats its operand doubles the text at each level, and a long name can stand in every leaf. */
const MAX_FILLED_LENGTH = 20_000_000;

/** A template cut at its placeholders: `operands[i]` stands between `parts[i]` and `parts[i + 1]`. */
export interface Template {
  readonly parts: readonly string[];
  readonly operands: readonly number[];
}

/** Reads Python's format strings: `{}` is the next operand, `{1}` the second, and `{{` and `}}` are braces. */
export function splitTemplate(template: string): Template {
  const parts = [""];
  const operands: number[] = [];
  for (const [piece, position] of template.matchAll(/\{\{|\}\}|\{(\d?)\}|[^{}]+|[{}]/g)) {
    if (position === undefined) {
      parts[parts.length - 1] += piece === "{{" || piece === "}}" ? piece[0] : piece;
    } else {
      operands.push(position === "" ? operands.length : Number(position));
      parts.push("");
    }
  }
  return { parts, operands };
}

export function fillTemplate(template: string, values: readonly string[]): string {
  const { parts, operands } = splitTemplate(template);
  return operands.reduce((text, operand, place) => {
    const longer = text + values[operand] + parts[place + 1];
    if (longer.length <= MAX_FILLED_LENGTH) return longer;
    throw new InputError(`The expression is too long to print: the limit is ${MAX_FILLED_LENGTH} characters.`);
  }, parts[0]);
}
