export interface DistinctRows {
  readonly count: number;
  /** Whether every column takes so few values that honest rows repeat too. */
  readonly repeatByChance: boolean;
}

const PROBED_ROWS = 1000;
/** The share of the distinct rows that must differ in some one column. */
const RICH = 0.75;

/** By a hash table of row numbers, in time that is linear in the table's size. */
export function distinctRowsOf(columns: readonly Float64Array[]): DistinctRows {
  const rows = columns[0].length;
  const hashes = hashRows(columns);
  const bits = Math.ceil(Math.log2(2 * rows));
  const slots = new Int32Array(2 ** bits).fill(-1);
  const firsts: number[] = [];
  const areEqual = (row: number, other: number): boolean => columns.every((column) => column[row] === column[other]);
  let count = 0;
  for (let row = 0; row < rows; row++) {
    let slot = hashes[row] >>> (32 - bits);
    while (slots[slot] >= 0 && !(hashes[slots[slot]] === hashes[row] && areEqual(row, slots[slot]))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] >= 0) continue;
    slots[slot] = row;
    if (count++ < PROBED_ROWS) firsts.push(row);
  }
  const isRich = (column: Float64Array): boolean =>
    new Set(firsts.map((row) => column[row])).size > RICH * firsts.length;
  return { count, repeatByChance: count < rows && !columns.some(isRich) };
}

function hashRows(columns: readonly Float64Array[]): Int32Array {
  const hashes = new Int32Array(columns[0].length);
  for (const { buffer, byteOffset, length } of columns) {
    const words = new Int32Array(buffer, byteOffset, 2 * length);
    for (let row = 0; row < length; row++) {
      const high = Math.imul(hashes[row] ^ words[2 * row + 1] ^ (words[2 * row + 1] >>> 15), 0x85ebca6b);
      const mixed = Math.imul(high ^ (high >>> 15) ^ words[2 * row], 0x9e3779b1);
      hashes[row] = mixed ^ (mixed >>> 16);
    }
  }
  return hashes;
}
