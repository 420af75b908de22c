import { readCell } from "../cells/cell";
import type { Row } from "./row";

/**
 * Whether a first row of numbers may be names. Those rise from left to right: pandas' 0, 1, 2, or years and wavelengths
 * far from the values below. `numeric` has the indices of the columns of numbers.
 */
export function couldBeNames(first: Row, others: readonly Row[], numeric: readonly number[]): boolean {
  const valuesOf = ({ cells }: Row): number[] => numeric.map((at) => readCell(cells[at] ?? "")?.value ?? Number.NaN);
  const top = valuesOf(first).filter((value, index) => index > 0 || !Number.isNaN(value));
  if (top.length < 2 || !top.every((value, index) => index === 0 || value > top[index - 1])) return false;
  const rest = others.map((row) => valuesOf(row).slice(-top.length));
  const continuesAnAxis = rest.length > 1 && rest[0][0] !== 0 && rest[1][0] === 2 * rest[0][0];
  if (top.every((value, index) => value === index)) return !continuesAnAxis;
  const isFarOff = (value: number, index: number): boolean => {
    const below = rest.map((values) => values[index]).filter(Number.isFinite);
    const [least, most] = [Math.min(...below), Math.max(...below)];
    return value > most + (most - least) || value < least - (most - least);
  };
  return rest.length > 2 && top.every(Number.isInteger) && top.every(isFarOff);
}
