import type { Random } from "@symreg/kernel";

/** A function or terminal as the engine knows it. What it computes is the problem's business. */
export interface Primitive {
  /** Its place in the set, by which a problem finds its meaning. */
  readonly id: number;
  readonly name: string;
  /** Types are numbered from 0. */
  readonly returns: number;
  readonly args: readonly number[];
  readonly cost: number;
  /** How often it is drawn. At 0 it only comes in by a start or a special variation. */
  readonly weight: number;
  /** For a terminal that carries a number of its own. */
  readonly draw: ((random: Random) => number) | undefined;
  /** Whether mutation may nudge that number. */
  readonly isTunable: boolean;
}

/** Genes never change, so genomes share them. */
export interface Gene {
  readonly primitive: Primitive;
  /** The primitive's, kept here because every walk reads it. */
  readonly arity: number;
  readonly value: number;
}

/** A tree in prefix order, so that every subtree is a run of genes. */
export type Genome = readonly Gene[];

export function geneOf(primitive: Primitive, value: number = Number.NaN): Gene {
  return { primitive, arity: primitive.args.length, value };
}

/** The position after the subtree that starts at `start`. */
export function endOf(genome: Genome, start: number): number {
  let end = start;
  for (let open = 1; open > 0; end++) open += genome[end].arity - 1;
  return end;
}

export function subtreeAt(genome: Genome, start: number): Genome {
  return genome.slice(start, endOf(genome, start));
}

/** The subtrees that are the arguments of the gene at `start`. */
export function argumentsAt(genome: Genome, start: number): Genome[] {
  let next = start + 1;
  return genome[start].primitive.args.map(() => {
    const argument = subtreeAt(genome, next);
    next += argument.length;
    return argument;
  });
}

export function replaceSubtree(genome: Genome, start: number, subtree: Genome): Genome {
  const end = endOf(genome, start);
  const result = new Array<Gene>(genome.length - (end - start) + subtree.length);
  let next = 0;
  for (let at = 0; at < start; at++) result[next++] = genome[at];
  for (let at = 0; at < subtree.length; at++) result[next++] = subtree[at];
  for (let at = end; at < genome.length; at++) result[next++] = genome[at];
  return result;
}

export function withValue(genome: Genome, at: number, value: number): Genome {
  return genome.with(at, geneOf(genome[at].primitive, value));
}

/** Computes a value from the leaves up, left to right. */
export function foldGenome<Value>(genome: Genome, visit: (gene: Gene, args: Value[]) => Value): Value {
  let next = 0;
  function descend(): Value {
    const gene = genome[next++];
    return visit(gene, gene.primitive.args.map(descend));
  }
  return descend();
}

/** A single leaf has depth 1. */
export function depthOf(genome: Genome): number {
  return foldGenome<number>(genome, (_, depths) => 1 + Math.max(0, ...depths));
}

export function costOf(genome: Genome, start = 0, end: number = genome.length): number {
  let cost = 0;
  for (let at = start; at < end; at++) cost += genome[at].primitive.cost;
  return cost;
}

/** One of the positions that pass the test, each as likely as another, or -1. */
export function randomSite(genome: Genome, random: Random, test: (gene: Gene, at: number) => boolean): number {
  // Where most genes pass, guessing is quicker than counting.
  for (let guess = 0; guess < 3; guess++) {
    const at = random.integer(genome.length);
    if (test(genome[at], at)) return at;
  }
  let count = 0;
  for (let at = 0; at < genome.length; at++) if (test(genome[at], at)) count++;
  let left = random.integer(count);
  for (let at = 0; at < genome.length; at++) if (test(genome[at], at) && left-- === 0) return at;
  return -1;
}
