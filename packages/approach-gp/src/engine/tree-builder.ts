import type { Random } from "@symreg/kernel";
import type { Chooser } from "./chooser";
import { type Gene, type Genome, geneOf, type Primitive } from "./genome";
import type { PrimitiveSet } from "./primitive-set";
import type { Problem } from "./problem";

/** Makes random, well-typed trees. */
export class TreeBuilder {
  readonly primitives: PrimitiveSet;

  constructor(
    private readonly problem: Pick<Problem, "primitives" | "beforeLeaf">,
    private readonly chooser: Chooser,
    private readonly random: Random,
  ) {
    this.primitives = problem.primitives;
  }

  /** A tree of about this size, or the smallest of its type. Undefined if nothing that may be drawn gives the type. */
  build(type: number, size: number): Genome | undefined {
    if (this.primitives.leastSizes[type] === Infinity) return undefined;
    const genes: Gene[] = [];
    this.grow(genes, type, size);
    return genes;
  }

  choose(options: readonly Primitive[]): Gene {
    const primitive = this.chooser.pick(options, this.random);
    return primitive.draw ? geneOf(primitive, primitive.draw(this.random)) : this.primitives.genes[primitive.id];
  }

  grow(genes: Gene[], type: number, size: number): void {
    const { primitives, random } = this;
    // One node of slack, or every gap of two would have to be filled by a function of one argument.
    const functions = size > primitives.leastSizes[type] ? primitives.functionsWithin(type, size + 1) : undefined;
    const gene = this.choose(functions?.length ? functions : primitives.smallest[type]);
    const { args } = gene.primitive;
    const before = args.length === 0 ? this.problem.beforeLeaf?.(gene.primitive, random) : undefined;
    if (before) genes.push(...before);
    genes.push(gene);
    let spare = Math.max(0, size - primitives.leastSize(gene.primitive));
    for (let at = 0; at < args.length; at++) {
      const share = at === args.length - 1 ? spare : random.integer(spare + 1);
      spare -= share;
      this.grow(genes, args[at], primitives.leastSizes[args[at]] + share);
    }
  }
}
