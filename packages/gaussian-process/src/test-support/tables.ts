import { Random } from "@symreg/kernel";

/** Inputs from −3 to 3, with the law's `clean` values and a noisy target. */
export function noisyTable(rows: number, inputs: number, law: (x: number[]) => number, noise: number) {
  const random = new Random(rows);
  const columns = Array.from({ length: inputs }, () => new Float64Array(rows).map(() => random.uniform(-3, 3)));
  const clean = columns[0].map((_, row) => law(columns.map((column) => column[row])));
  return { columns, clean, target: clean.map((value) => value + noise * random.normal()) };
}

export const largestGap = (a: Float64Array, b: Float64Array) =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));
