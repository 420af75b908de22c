import type { Covariance } from "./covariance";

/** The rows that are looked at to choose a cut. */
const PROBES = 16;

/** Reorders the rows, and divides them into groups of at most `size` that lie close together, as a k-d tree does. */
export function neighbourhoods(covariance: Covariance, rows: Uint32Array, size: number): Uint32Array[] {
  const groups: Uint32Array[] = [];
  const open = [rows];
  for (let group = open.pop(); group; group = open.pop()) {
    if (group.length <= size) {
      groups.push(group);
      continue;
    }
    const cut = size === 1 ? 0 : partition(covariance, group);
    // Where no cut parts the rows, any halves will do.
    const middle = cut > 0 && cut < group.length ? cut : group.length >> 1;
    open.push(group.subarray(0, middle), group.subarray(middle));
  }
  return groups;
}

/** Moves the rows below the median of the widest input to the front, and returns how many they are. */
function partition({ table, factors }: Covariance, rows: Uint32Array): number {
  const probes = Array.from({ length: PROBES }, (_, probe) => rows[Math.floor((probe * rows.length) / PROBES)]);
  const cuts = table.observations.columns.map((column, input) => {
    const values = Float64Array.from(probes, (row) => column[row]).sort();
    const median = (values[PROBES / 2 - 1] + values[PROBES / 2]) / 2;
    // A median at the top of the range would have every row at or below it.
    const threshold = median < values[PROBES - 1] ? median : values[0];
    return { column, threshold, width: (values[PROBES - 1] - values[0]) * factors[input] };
  });
  const { column, threshold } = cuts.reduce((widest, cut) => (cut.width > widest.width ? cut : widest));
  let below = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (column[row] > threshold) continue;
    rows[i] = rows[below];
    rows[below++] = row;
  }
  return below;
}
