import { type Genome, subtreeAt, withValue } from "../engine/genome";
import type { Table } from "./table";

export interface Cut {
  readonly threshold: number;
  /** The fall in impurity. */
  readonly gain: number;
}

/** A threshold keeps this share of its size from the rows on both sides, so that f32 puts it between them too. */
const MARGIN = 1e-6;

function risingOrder(values: Float64Array): number[] {
  return Array.from(values.keys()).sort((first, second) => values[first] - values[second]);
}

/** The number with the fewest digits in a gap, since the data cannot tell those in it apart. */
export function roundestBetween(below: number, above: number): number {
  const margin = MARGIN * Math.max(Math.abs(above), Math.abs(below));
  const middle = below / 2 + above / 2;
  if (below + margin < 0 && above - margin > 0) return 0;
  for (let digits = 1; digits < 16; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded > below + margin && rounded < above - margin) return rounded;
  }
  return middle;
}

/** Chooses the thresholds of splits, which have no derivative to be fitted by. */
export class Thresholds {
  /** Of the inputs, which are the usual conditions. */
  private readonly orders = new WeakMap<Float64Array, number[]>();

  constructor(private readonly table: Table) {}

  /** As in a regression tree: the cut that leaves the least weighted variance of `responses` on its two sides. */
  byImpurity(condition: Genome, responses: Float64Array): Cut | undefined {
    const { weights } = this.table.rows;
    const weightOf = (row: number): number => (weights ? weights[row] : 1);
    const total = responses.reduce((sum, _, row) => sum + weightOf(row), 0);
    const mean = responses.reduce((sum, response, row) => sum + (weightOf(row) / total) * response, 0);
    let share = 0;
    let excess = 0;
    return this.scan(condition, (row) => {
      share += weightOf(row) / total;
      excess += (weightOf(row) / total) * (responses[row] - mean);
      return share > 1e-12 && share < 1 - 1e-12 ? (excess * excess) / (share * (1 - share)) : 0;
    });
  }

  /** Moves the threshold at `site` to where the model, with all else as it is, has the least loss. */
  refine(model: Genome, site: number): Genome {
    const { table } = this;
    const { target, weights } = table.rows;
    const [ifAbove, ifBelow] = [-Infinity, Infinity].map((threshold) =>
      table.loss.ofRows(table.valuesOf(withValue(model, site, threshold)), target),
    );
    let saved = 0;
    const cut = this.scan(subtreeAt(model, site + 1), (row) => {
      saved += (weights ? weights[row] : 1) * (ifAbove[row] - ifBelow[row]);
      return saved;
    });
    return cut && cut.threshold !== model[site].value ? withValue(model, site, cut.threshold) : model;
  }

  /** Takes the rows by rising condition. `passOver` says what a cut just above that row gains. */
  private scan(condition: Genome, passOver: (row: number) => number): Cut | undefined {
    const { vocabulary, rows } = this.table;
    const { kind, index } = vocabulary.meanings[condition[0].primitive.id];
    const values = kind === "variable" ? rows.columns[index] : this.table.valuesOf(condition);
    if (!values.every(Number.isFinite)) return undefined;
    const order = this.orders.get(values) ?? risingOrder(values);
    if (kind === "variable") this.orders.set(values, order);
    let best = -1;
    let gain = -Infinity;
    for (let place = 0; place < order.length - 1; place++) {
      const here = passOver(order[place]);
      if (here > gain && values[order[place]] < values[order[place + 1]]) [best, gain] = [place, here];
    }
    return best < 0 ? undefined : { threshold: roundestBetween(values[order[best]], values[order[best + 1]]), gain };
  }
}
