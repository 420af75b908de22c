// The smaller formulas that might do as well as a given one, once their constants are fitted again.
import { argumentsAt, type Gene, type Genome, geneOf, replaceSubtree, subtreeAt } from "../engine/genome";
import type { Table } from "./table";

/** Without a constant operand of the node at `site`: a factor of 1, a term of 0, or one that another can stand for. */
export function* withoutConstant(model: Genome, site: number, { vocabulary }: Table): Generator<Genome> {
  const args = argumentsAt(model, site);
  const [isFirst, isSecond, isThird] = args.map(([root]) => vocabulary.isConstant(root));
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
  if (vocabulary.constant) yield replaceSubtree(model, site, [vocabulary.leafOf(value)]);
  for (const arg of args) yield replaceSubtree(model, site, arg);
  yield* withoutConstant(model, site, table);
  const [times, minus] = [vocabulary.gene("*"), vocabulary.gene("u-")];
  if (minus && model[site] === times && args[0].length === 1) yield replaceSubtree(model, site, [minus, ...args[1]]);
  if (args.length > 1) return;
  // Another function may need no constant in its argument, as cos(x) for sin(x + 1.5708).
  for (const inner of withoutConstant(model, site + 1, table)) {
    for (const { id } of vocabulary.primitives.alternatives[model[site].primitive.id]) {
      yield inner.with(site, vocabulary.primitives.genes[id]);
    }
  }
}
