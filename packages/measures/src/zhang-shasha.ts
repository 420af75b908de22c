import type { Tree } from "@symreg/expr";

/** A tree's nodes, children before their parent. */
export interface Postorder {
  readonly labels: number[];
  /** For each node, the position of the first leaf below it. */
  readonly firstLeaves: number[];
  /** The root and each second child, in rising order. */
  readonly keyRoots: number[];
  /** The summed sizes of the key roots' subtrees. A comparison takes the product of two of these in steps. */
  work: number;
}

/** Whole numbers, by label. */
interface Costs {
  readonly deletion: readonly number[];
  readonly insertion: readonly number[];
  readonly relabelling: readonly (readonly number[])[];
}

export function postorder(tree: Tree, isMirrored: boolean, labelOf: (symbol: string) => number): Postorder {
  const order: Postorder = { labels: [], firstLeaves: [], keyRoots: [], work: 0 };
  function visit({ symbol, left, right }: Tree, isKeyRoot: boolean): void {
    const firstLeaf = order.labels.length;
    if (left) visit(isMirrored && right ? right : left, false);
    if (left && right) visit(isMirrored ? left : right, true);
    order.firstLeaves.push(firstLeaf);
    const end = order.labels.push(labelOf(symbol));
    if (!isKeyRoot) return;
    order.keyRoots.push(end - 1);
    order.work += end - firstLeaf;
  }
  visit(tree, true);
  return order;
}

/** The edit distance of two ordered trees (Zhang and Shasha, 1989). */
export function zhangShasha(a: Postorder, b: Postorder, { deletion, insertion, relabelling }: Costs): number {
  const [sizeA, sizeB] = [a.labels.length, b.labels.length];
  const width = sizeB + 1;
  const trees = new Int32Array(sizeA * sizeB);
  const forests = new Int32Array((sizeA + 1) * width);

  // Cell (i, j) of `forests` compares the first i nodes below one root with the first j below the other.
  function compareSubtrees(rootA: number, rootB: number): void {
    const startA = a.firstLeaves[rootA];
    const startB = b.firstLeaves[rootB];
    for (let j = 0; j <= rootB - startB; j++) forests[j + 1] = forests[j] + insertion[b.labels[startB + j]];
    for (let nodeA = startA; nodeA <= rootA; nodeA++) {
      const labelA = a.labels[nodeA];
      const beforeA = a.firstLeaves[nodeA] - startA;
      let cell = (nodeA - startA + 1) * width;
      forests[cell] = forests[cell - width] + deletion[labelA];
      for (let nodeB = startB; nodeB <= rootB; nodeB++) {
        cell++;
        const labelB = b.labels[nodeB];
        const beforeB = b.firstLeaves[nodeB] - startB;
        const areWholeTrees = beforeA === 0 && beforeB === 0;
        const matched = areWholeTrees
          ? forests[cell - width - 1] + relabelling[labelA][labelB]
          : forests[beforeA * width + beforeB] + trees[nodeA * sizeB + nodeB];
        forests[cell] = Math.min(
          matched,
          forests[cell - 1] + insertion[labelB],
          forests[cell - width] + deletion[labelA],
        );
        if (areWholeTrees) trees[nodeA * sizeB + nodeB] = forests[cell];
      }
    }
  }

  for (const rootA of a.keyRoots) for (const rootB of b.keyRoots) compareSubtrees(rootA, rootB);
  return trees[trees.length - 1];
}
