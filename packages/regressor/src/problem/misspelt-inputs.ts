import { levenshtein, quote } from "@symreg/io";

/** A warning for each name of a constant that was probably meant for an input. */
export function misspeltInputs(constants: readonly string[], inputs: readonly string[]): string[] {
  return constants.flatMap((name) => {
    const meant = inputs.find((input) => looksLike(name, input));
    return meant === undefined ? [] : `${quote(name)} is fitted as a constant. Did you mean the input ${quote(meant)}?`;
  });
}

/** Short names, and an input's name with a subscript (`T0`, `mass0`), are usual for constants. */
function looksLike(name: string, input: string): boolean {
  if (name.length < 3 || input.length < 3 || name === `${input}0`) return false;
  return levenshtein(name.toLowerCase(), input.toLowerCase()) <= 1;
}
