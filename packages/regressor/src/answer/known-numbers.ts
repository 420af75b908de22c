/** (above / below)·π^piPower, or the square root of that. */
export interface KnownNumber {
  readonly value: number;
  readonly above: number;
  readonly below: number;
  readonly piPower: number;
  readonly isRoot: boolean;
  /** Grows with what has to be written: 1 for 1, 2 for 1/2, 3 for 2π and 12 for 4/3. */
  readonly height: number;
}

/** `most` bounds above·below, and `rarity` multiplies the height. */
const FAMILIES = [
  { piPowers: [0], isRoot: false, most: 200, rarity: 1 },
  { piPowers: [1, -1], isRoot: false, most: 100, rarity: 3 },
  { piPowers: [2, -2], isRoot: false, most: 64, rarity: 12 },
  { piPowers: [3, -3, 4, -4], isRoot: false, most: 32, rarity: 60 },
  { piPowers: [0], isRoot: true, most: 32, rarity: 3 },
  { piPowers: [1, -1], isRoot: true, most: 32, rarity: 6 },
];
/** Rivals are counted up to this factor away, which is about as well as one can guess a constant's size. */
const NEIGHBOURHOOD = 3;
const ROUNDING = 1e-14;

const ONE: KnownNumber = { value: 1, above: 1, below: 1, piPower: 0, isRoot: false, height: 1 };

let table: KnownNumber[] | undefined;

/** The simplest within `reach` of a positive value. */
export function knownNear(value: number, reach: number = ROUNDING * value): KnownNumber | undefined {
  // The commonest by far, and it saves making the table.
  if (Math.abs(value - ONE.value) <= reach) return ONE;
  let simplest: KnownNumber | undefined;
  for (const known of allKnown()) {
    if (Math.abs(known.value - value) <= reach && known.height < (simplest?.height ?? Infinity)) simplest = known;
  }
  return simplest;
}

/** The chance that an arbitrary value of about this size lies within `reach` of a number that is as simple. */
export function chanceOfMatch({ value, height }: KnownNumber, reach: number): number {
  const rivals = allKnown().filter(
    (other) => other.height <= height && other.value < NEIGHBOURHOOD * value && value < NEIGHBOURHOOD * other.value,
  );
  return (rivals.length * (reach / value)) / Math.log(NEIGHBOURHOOD);
}

export function isRational(value: number): boolean {
  const known = knownNear(Math.abs(value));
  return known?.piPower === 0 && !known.isRoot;
}

function allKnown(): KnownNumber[] {
  if (table) return table;
  table = [];
  for (const { piPowers, isRoot, most, rarity } of FAMILIES) {
    for (let above = 1; above <= most; above++) {
      for (let below = 1; above * below <= most; below++) {
        if (greatestCommonDivisor(above, below) > 1) continue;
        for (const piPower of piPowers) {
          if (piPower === 0 && (isRoot ? isSquare(above * below) : readsAsDecimal(above, below))) continue;
          const plain = (above * Math.PI ** Math.max(0, piPower)) / (below * Math.PI ** Math.max(0, -piPower));
          // Laws have 2π as often as π.
          const hasFullTurn = piPower !== 0 && (piPower > 0 ? above : below) % 2 === 0;
          const height = (rarity * above * below) / (hasFullTurn ? 2 : 1);
          table.push({ value: isRoot ? Math.sqrt(plain) : plain, above, below, piPower, isRoot, height });
        }
      }
    }
  }
  return table;
}

/** Nobody writes 47/10 or 9/2, though people do write 3/2 and 1/8. */
function readsAsDecimal(above: number, below: number): boolean {
  if (below === 1 || 1e8 % below !== 0) return false;
  return below % 5 === 0 || above > (below === 2 ? 5 : 3);
}

export function isSquare(whole: number): boolean {
  return Number.isInteger(Math.sqrt(whole));
}

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}
