import { chanceOfMatch, knownNear } from "./known-numbers";

/** What the data says of one constant. */
export interface Estimate {
  readonly value: number;
  /** It cannot be told from any value this near. Infinity if other constants can stand in for it. */
  readonly reach: number;
  /** Its term is not worth keeping if the value is no larger. */
  readonly negligible: number;
}

export interface Guess {
  readonly value: number;
  /** Lower ones are tried first, since each that holds narrows down the other constants. */
  readonly rank: number;
}

/** The share of arbitrary constants that may be taken for a known number. */
const MISTAKES = 1 / 300;
/** Rounding to a short decimal changes little, but one that is whole looks like a claim. */
const MISTAKEN_DECIMALS = 1 / 5000;
const MOST_DIGITS = 12;

/** The values at which the constant might be fixed. */
export function guessesFor({ value, reach, negligible }: Estimate): Guess[] {
  const [size, sign] = [Math.abs(value), Math.sign(value)];
  const guesses: Guess[] = size <= negligible ? [{ value: 0, rank: size / negligible - 2 }] : [];
  if (reach === Infinity) return [...guesses, { value: sign, rank: -1 }];
  const known = knownNear(size, reach);
  const chance = known ? chanceOfMatch(known, reach) : Infinity;
  if (known && chance <= MISTAKES) return [...guesses, { value: sign * known.value, rank: chance }];
  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    const decimal = Number(value.toPrecision(digits));
    const spacing = 10 ** (Math.floor(Math.log10(size)) + 1 - digits);
    if (!(2 * reach <= MISTAKEN_DECIMALS * spacing)) break;
    if (Math.abs(decimal - value) <= reach) return [...guesses, { value: decimal, rank: digits }];
  }
  return guesses;
}
