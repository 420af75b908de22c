import { TERMS_PER_GROUP } from "../assembly/layout";
import type { Address, Machine } from "./machine";

/** What `Sample.screen` found. It holds until the next call on that sample. */
export interface Screening {
  /** The error without any term: the probe at 0 and the other parameters refitted, to first order. */
  readonly meanSquaredError: number;
  /** For each term, the share of that error that it leaves. It is 1 for a term that the model already spans. */
  readonly shares: Float32Array;
  /** The best c for replacing the probe by c·term. */
  coefficient(term: number): number;
}

/** Relative to a term's largest value. Smaller ones become 0, because subnormal squares are slow. */
const FLUSHED = 1e-9;

/** The values of many candidate terms, each scaled and held in f32. Made by `Sample.createBank`. */
export class Bank {
  private readonly values: Address;
  private readonly shares: Address;
  private readonly coefficients: Address;
  private readonly magnitudes: number[] = [];

  /** @internal */
  constructor(
    private readonly machine: Machine,
    private readonly rows: number,
    readonly capacity: number,
  ) {
    const slots = Math.ceil(capacity / TERMS_PER_GROUP) * TERMS_PER_GROUP;
    this.values = machine.allocate(4 * slots * rows);
    this.shares = machine.allocate(4 * slots);
    this.coefficients = machine.allocate(4 * slots);
  }

  get size(): number {
    return this.magnitudes.length;
  }

  clear(): void {
    this.magnitudes.length = 0;
  }

  /** Replaces a term, or appends one at `size`. False, with nothing changed, if it is all zero or not all finite. */
  set(term: number, values: ArrayLike<number>): boolean {
    const { rows } = this;
    if (!(term >= 0 && term <= this.size && term < this.capacity))
      throw new RangeError(`The bank has no place ${term}.`);
    let magnitude = 0;
    for (let row = 0; row < rows; row++) magnitude = Math.max(magnitude, Math.abs(values[row]));
    const factor = 1 / magnitude;
    if (!(factor > 0 && Number.isFinite(factor))) return false;
    const lane = term % TERMS_PER_GROUP;
    const group = this.machine.view(true, this.values + 4 * (term - lane) * rows, TERMS_PER_GROUP * rows);
    for (let row = 0; row < rows; row++) {
      const value = values[row] * factor;
      group[row * TERMS_PER_GROUP + lane] = Math.abs(value) < FLUSHED ? 0 : value;
    }
    this.magnitudes[term] = magnitude;
    return true;
  }

  /** @internal */
  screen(machine: Machine, parameters: Address, probe: number): Screening | undefined {
    if (machine !== this.machine) throw new RangeError("The bank belongs to another sample.");
    const groups = Math.ceil(this.size / TERMS_PER_GROUP);
    const meanSquaredError = machine.exports.screen(
      parameters,
      probe,
      this.rows,
      this.values,
      groups,
      this.shares,
      this.coefficients,
    );
    if (Number.isNaN(meanSquaredError)) return undefined;
    const scale = machine.exports.coefficientScale();
    return {
      meanSquaredError,
      shares: machine.view(true, this.shares, this.size) as Float32Array,
      coefficient: (term) => (machine.view(true, this.coefficients, this.size)[term] * scale) / this.magnitudes[term],
    };
  }
}
