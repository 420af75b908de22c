// Simplifications that keep a formula's values, up to rounding.
import { evaluate } from "@symreg/kernel";
import { argumentsAt, foldGenome, type Gene, type Genome, geneOf } from "../engine/genome";
import { compile } from "./compile";
import type { Vocabulary } from "./vocabulary";

const ONE_ROW = [new Float64Array(1)];

/** Turns each subtree without an input into one constant. Numbers from a pool stay as they are if nothing is fitted. */
export function foldConstants(genome: Genome, vocabulary: Vocabulary): Genome {
  const { constant } = vocabulary;
  if (!constant || !hasConstantOperator(genome, vocabulary)) return genome;
  return foldGenome<Genome>(genome, (gene, args) => {
    const subtree = [gene].concat(...args);
    if (args.length === 0 || subtree.some((one) => vocabulary.kindOf(one) === "variable")) return subtree;
    if (constant.weight === 0 && !subtree.some((one) => vocabulary.isConstant(one))) return subtree;
    const { program, parameters } = compile(subtree, vocabulary);
    const [value] = evaluate(program, ONE_ROW, parameters);
    return Number.isFinite(value) ? [geneOf(constant, value)] : subtree;
  });
}

/** Every constant subtree has an operator whose arguments are all leaves. */
function hasConstantOperator(genome: Genome, vocabulary: Vocabulary): boolean {
  for (let at = genome.length - 1, leaves = 0; at >= 0; at--) {
    const arity = genome[at].primitive.args.length;
    if (arity > 0 && arity <= leaves) return true;
    leaves = arity === 0 && vocabulary.kindOf(genome[at]) !== "variable" ? leaves + 1 : 0;
  }
  return false;
}

/** Moves a constant factor or term into constants that are there already: 2*(3*x + 1) is 6*x + 2. */
export function mergeConstants(genome: Genome, vocabulary: Vocabulary): Genome {
  /** The subtree with its constants changed so that it is `amount` times as large, or larger by `amount`. */
  function absorb(subtree: Genome, how: "*" | "+", amount: number): Genome | undefined {
    const [root] = subtree;
    if (vocabulary.isConstant(root)) {
      const value = how === "*" ? root.value * amount : root.value + amount;
      return Number.isFinite(value) ? [geneOf(root.primitive, value)] : undefined;
    }
    const { name } = root.primitive;
    const args = argumentsAt(subtree, 0);
    const inverse = how === "*" ? "/" : "-";
    if (name === how || name === inverse) {
      const left = absorb(args[0], how, amount);
      if (left) return [root, ...left, ...args[1]];
      const right = absorb(args[1], how, name === how ? amount : how === "*" ? 1 / amount : -amount);
      return right && [root, ...args[0], ...right];
    }
    if (name !== "(split)" && !(how === "*" && (name === "+" || name === "-" || name === "u-"))) return undefined;
    const parts = args.map((arg, place) => (name === "(split)" && place === 0 ? arg : absorb(arg, how, amount)));
    return parts.includes(undefined) ? undefined : [root].concat(...(parts as Genome[]));
  }

  function merge(gene: Gene, args: readonly Genome[]): Genome | undefined {
    const { name } = gene.primitive;
    const [first, second, third] = args.map(([root]) => (vocabulary.isConstant(root) ? root.value : undefined));
    if (name === "u-") return absorb(args[0], "*", -1);
    if ((name === "*" || name === "+") && first !== undefined) return absorb(args[1], name, first);
    if (second === undefined) return undefined;
    if (name === "*" || name === "+") return absorb(args[0], name, second);
    if (name === "/") return absorb(args[0], "*", 1 / second);
    if (name === "-") return absorb(args[0], "+", -second);
    if (name !== "(split)" || third === undefined) return undefined;
    const [plus, times, gate] = ["+", "*", "(gate)"].map((token) => vocabulary.gene(token) as Gene);
    return [plus, times, vocabulary.leafOf(second - third), geneOf(gate.primitive, gene.value), ...args[0], ...args[2]];
  }

  return foldGenome<Genome>(
    foldConstants(genome, vocabulary),
    (gene, args) => merge(gene, args) ?? [gene].concat(...args),
  );
}
