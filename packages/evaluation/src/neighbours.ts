/** How many rows are compared with their neighbours, and among how many those are sought. */
const MOST_QUERIES = 400;
const MOST_CANDIDATES = 2000;

/** Pairs of rows that lie next to each other. Noise differs between them as much as between any two rows, and a function does not. */
export class Neighbours {
  private readonly nearest: Int32Array;

  /** Only the first rows count, so they must be a fair sample. */
  constructor(columns: readonly Float64Array[], mostQueries: number = MOST_QUERIES) {
    const rows = Math.min(columns[0]?.length ?? 0, MOST_CANDIDATES);
    const places = columns.map((column) => ranks(column.subarray(0, rows)));
    const distances = new Float32Array(rows);
    this.nearest = new Int32Array(rows < 2 ? 0 : Math.min(rows, mostQueries)).map((_, query) => {
      distances.fill(0)[query] = Infinity;
      for (const place of places) {
        const own = place[query];
        for (let row = 0; row < rows; row++) distances[row] += (place[row] - own) * (place[row] - own);
      }
      // Of equals the next one wins, or all rows at one point of a grid would share a single neighbour.
      let nearest = query;
      for (let row = query + 1; row < rows; row++) if (distances[row] < distances[nearest]) nearest = row;
      for (let row = 0; row < query; row++) if (distances[row] < distances[nearest]) nearest = row;
      return nearest;
    });
  }

  get pairs(): number {
    return this.nearest.length;
  }

  /** The rank correlation between the values of neighbours: about 0 for noise, and near 1 for a smooth function. */
  correlation(values: Float64Array): number {
    const ranked = ranks(values.subarray(0, MOST_CANDIDATES));
    let [products, squares] = [0, 0];
    for (const [query, row] of this.nearest.entries()) {
      products += ranked[query] * ranked[row];
      squares += (ranked[query] ** 2 + ranked[row] ** 2) / 2;
    }
    return products / squares || 0;
  }

  /**
   * By how many standard deviations the values of neighbours agree more than independent ones of mean 0 would. The
   * products give their own variance, so noise may be larger in some places than in others.
   */
  agreement(values: Float64Array): number {
    let [sum, squares] = [0, 0];
    for (let query = 0; query < this.nearest.length; query++) {
      const row = this.nearest[query];
      if (row < query && this.nearest[row] === query) continue;
      sum += values[query] * values[row];
      squares += (values[query] * values[row]) ** 2;
    }
    return sum / Math.sqrt(squares) || 0;
  }
}

/** Centred on 0. Equal values share their mean rank. */
function ranks(values: Float64Array): Float32Array {
  const order = Int32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  const ranked = new Float32Array(values.length);
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (let at = first; at < end; at++) ranked[order[at]] = (first + end - order.length) / 2;
  }
  return ranked;
}
