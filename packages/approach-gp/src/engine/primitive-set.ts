import { type Gene, geneOf, type Primitive } from "./genome";

export type PrimitiveSpec = Pick<Primitive, "name" | "returns" | "args" | "cost" | "weight"> &
  Partial<Pick<Primitive, "draw" | "isTunable">>;

/** Which primitives can stand where. The lists hold only those that may be drawn and can be completed to a tree. */
export class PrimitiveSet {
  readonly all: readonly Primitive[];
  /** One shared gene for each primitive, for those without a number. */
  readonly genes: readonly Gene[];
  /** By type: the fewest nodes of a tree of that type, or Infinity if there is none. */
  readonly leastSizes: number[];
  /** By type: the roots of its smallest trees. */
  readonly smallest: readonly Primitive[][];
  /** By type: the functions that both take and return it. */
  readonly wrappers: readonly Primitive[][];
  /** By id: the primitives of the same signature. */
  readonly alternatives: readonly Primitive[][];
  /** By type and size: the functions whose smallest tree is within that size. The last list has all. */
  private readonly functions: readonly Primitive[][][];

  constructor(specs: readonly PrimitiveSpec[], typeCount: number) {
    this.all = specs.map(({ name, returns, args, cost, weight, draw, isTunable = false }, id) => {
      return { id, name, returns, args, cost, weight, draw, isTunable };
    });
    this.genes = this.all.map((primitive) => geneOf(primitive));
    const drawn = this.all.filter(({ weight }) => weight > 0);
    this.leastSizes = new Array(typeCount).fill(Infinity);
    // Each round settles at least one more type.
    for (let round = 0; round < typeCount; round++) {
      for (const primitive of drawn) {
        this.leastSizes[primitive.returns] = Math.min(this.leastSizes[primitive.returns], this.leastSize(primitive));
      }
    }
    const usable = drawn.filter((primitive) => this.leastSize(primitive) < Infinity);
    const byType = this.leastSizes.map((_, type) => usable.filter(({ returns }) => returns === type));
    this.smallest = byType.map((list, type) => list.filter((one) => this.leastSize(one) === this.leastSizes[type]));
    this.wrappers = byType.map((list, type) => list.filter(({ args }) => args.includes(type)));
    const signature = ({ returns, args }: Primitive): string => `${returns}:${args}`;
    const bySignature = new Map(this.all.map((primitive) => [signature(primitive), [] as Primitive[]]));
    for (const primitive of usable) bySignature.get(signature(primitive))?.push(primitive);
    this.alternatives = this.all.map((primitive) => bySignature.get(signature(primitive)) ?? []);
    this.functions = byType.map((list) => {
      const functions = list.filter(({ args }) => args.length > 0);
      const largest = Math.max(0, ...functions.map((one) => this.leastSize(one)));
      return Array.from({ length: largest + 1 }, (_, size) => functions.filter((one) => this.leastSize(one) <= size));
    });
  }

  /** The fewest nodes of a tree with this root. */
  leastSize({ args }: Primitive): number {
    let size = 1;
    for (const type of args) size += this.leastSizes[type];
    return size;
  }

  functionsWithin(type: number, size: number): readonly Primitive[] {
    const bySize = this.functions[type];
    return bySize[Math.min(size, bySize.length - 1)];
  }
}
