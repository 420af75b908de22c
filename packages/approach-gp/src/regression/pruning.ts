// The smaller formulas that might do as well as a given one, once their constants are fitted again.
import { argumentsAt, endOf, type Gene, type Genome, geneOf, replaceSubtree, subtreeAt } from "../engine/genome";
import type { Table } from "./table";

export type Pruning = (model: Genome, site: number, table: Table) => Iterable<Genome>;

/** Pairs of nodes are only tried in a subtree up to this size. */
const LARGEST_FOR_PAIRS = 15;

/** Without an operand of the node at `site` that is a constant, or a term with a weight that may be about 0. */
export function* withoutDetail(model: Genome, site: number, { vocabulary }: Table): Generator<Genome> {
  const args = argumentsAt(model, site);
  const isSum = ["+", "-"].includes(model[site].primitive.name);
  const isWeighted = (term: Genome): boolean =>
    term[0].primitive.name === "*" && argumentsAt(term, 0).some(([root]) => vocabulary.isConstant(root));
  const [isFirst, isSecond, isThird] = args.map((arg) => vocabulary.isConstant(arg[0]) || (isSum && isWeighted(arg)));
  if (args.length === 2 && isSecond) yield replaceSubtree(model, site, args[0]);
  if (args.length === 2 && isFirst) yield replaceSubtree(model, site, args[1]);
  if (!isThird) return;
  const [times, gate] = ["*", "(gate)"].map((name) => vocabulary.gene(name) as Gene);
  yield replaceSubtree(model, site, [times, geneOf(gate.primitive, model[site].value), ...args[0], ...args[1]]);
}

/** Without any part of the node at `site`. It takes many fits, so it is for formulas that are about exact. */
export function* withoutPart(model: Genome, site: number, table: Table): Generator<Genome> {
  const { vocabulary } = table;
  const args = argumentsAt(model, site);
  if (args.length === 0) return;
  const [value] = table.valuesOf(subtreeAt(model, site));
  if (vocabulary.constant && Number.isFinite(value)) yield replaceSubtree(model, site, [vocabulary.leafOf(value)]);
  const end = endOf(model, site);
  for (let heir = end - 1; heir > site; heir--) yield replaceSubtree(model, site, subtreeAt(model, heir));
  yield* withoutDetail(model, site, table);
  const [times, minus] = [vocabulary.gene("*"), vocabulary.gene("u-")];
  if (minus && model[site] === times && args[0].length === 1) yield replaceSubtree(model, site, [minus, ...args[1]]);
  if (args.length === 1) yield* otherFunctions(model, site, table);
  else if (end - site <= LARGEST_FOR_PAIRS) yield* withoutPair(model, site, table);
}

/** Another function may need no constant in its argument, as cos(x) for sin(x + 1.5708). */
function* otherFunctions(model: Genome, site: number, table: Table): Generator<Genome> {
  const { alternatives, genes } = table.vocabulary.primitives;
  for (const inner of withoutDetail(model, site + 1, table)) {
    for (const { id } of alternatives[model[site].primitive.id]) yield inner.with(site, genes[id]);
  }
}

/** Two occurrences of an input may cancel, as in x*y/(x*z): each is replaced by 1 for a product, or by 0 for a sum. */
function* withoutPair(model: Genome, site: number, { vocabulary }: Table): Generator<Genome> {
  const middle = endOf(model, site + 1);
  const neutral = vocabulary.leafOf(["+", "-"].includes(model[site].primitive.name) ? 0 : 1);
  for (let left = site + 1; left < middle && vocabulary.constant; left++) {
    for (let right = middle, end = endOf(model, site); right < end; right++) {
      if (model[left] !== model[right] || vocabulary.kindOf(model[left]) !== "variable") continue;
      yield model.with(left, neutral).with(right, neutral);
    }
  }
}
