const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Splits a double into halves whose products are exact (Dekker, 1971). */
const SPLITTER = 2 ** 27 + 1;
/** Far above the error of the quotient in two parts, and far below a double's last bit. */
const MARGIN = 2 ** -90;

/** So many digits make a whole number that a double holds exactly. */
export const EXACT_DIGITS = 15;

/**
 * The double nearest to (head · 10^tailDigits + tail) · 10^exponent, or NaN if that takes more than a few operations.
 * `head` has at most `EXACT_DIGITS` digits, and `tail` at most 7. It spares a large file a string for each number.
 */
export function fromDigits(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (!(Math.abs(exponent) < POWERS_OF_TEN.length)) return Number.NaN;
  const power = POWERS_OF_TEN[Math.abs(exponent)];
  // Both operands are exact, so the one operation rounds correctly (Clinger, 1990).
  if (tailDigits === 0) return exponent < 0 ? head / power : head * power;
  if (exponent > 0) return Number.NaN;

  const high = head * POWERS_OF_TEN[tailDigits];
  const low = productError(head, POWERS_OF_TEN[tailDigits]) + tail;
  const quotient = (high + low) / power;
  const correction = (high - quotient * power - productError(quotient, power) + low) / power;
  const above = quotient + (correction + quotient * MARGIN);
  return above === quotient + (correction - quotient * MARGIN) ? above : Number.NaN;
}

/** What rounding takes from a · b. */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
