import { exprToText, type Tree, toTree } from "@symreg/expr";
import { Matrix, solve } from "ml-matrix";
import { type Cloud, extentOf } from "../cloud";
import { valuesOf, weightedSum } from "../formulas";
import { dot } from "../geometry/vectors";

const read = (text: string): Tree => toTree(text, { variables: ["x", "y"] });

/** Quantities whose level curves are the usual borders, simplest first. */
export const PLAIN_QUANTITIES: readonly Tree[] = [
  ...["x", "y", "abs(x)", "abs(y)", "x - y", "x + y", "x*y", "x^2 + y^2"],
  ...["abs(x) + abs(y)", "abs(x) - abs(y)", "abs(x - y)", "abs(x + y)", "abs(x*y)"],
  ...["max(abs(x), abs(y))", "min(abs(x), abs(y))", "max(x, y)", "min(x, y)"],
  ...["x", "y", "x + y", "x - y", "x*y"].flatMap((inner) => [`sin(${inner})`, `cos(${inner})`]),
  ...["sin", "cos"].flatMap((wave) => [`${wave}(x)*sin(y)`, `${wave}(x)*cos(y)`, `y - ${wave}(x)`, `x - ${wave}(y)`]),
].map(read);

/** Any line, parabola along an axis, circle or conic. */
const FAMILIES = ["x, y", "x^2, x, y", "y^2, y, x", "x^2 + y^2, x, y", "x^2, x*y, y^2, x, y"].map((terms) =>
  terms.split(", ").map(read),
);
const NEWTON_STEPS = 40;
/** Keeps the steps finite once the two sides are apart. */
const RIDGE = 1e-9;
const MOST_DECIMALS = 6;

/** Quantities with a level curve near the border of `isInside`: the simpler curves and the shorter numbers first. */
export function* fittedQuantities(inputs: Cloud, isInside: readonly boolean[]): Generator<Tree> {
  for (const terms of FAMILIES) {
    const weights = separate(
      terms.map((term) => valuesOf(term, inputs)),
      isInside,
    );
    if (!weights) continue;
    const writings = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) =>
      weights
        .filter((weight) => weight !== 0)
        .map((pivot) =>
          weightedSum(terms.map((term, index) => [Number((weights[index] / pivot).toFixed(decimals)), term])),
        ),
    );
    const measured = writings.flat().map((tree) => ({ tree, length: exprToText(tree).length }));
    yield* measured.sort((a, b) => a.length - b.length).map(({ tree }) => tree);
  }
}

/** Logistic regression, which tends to the widest margin. Undefined unless it puts nearly all points right. */
function separate(features: Cloud, isInside: readonly boolean[]): number[] | undefined {
  const extents = features.map((values) => extentOf([values]));
  const rows = isInside.map((_, row) => [
    ...extents.map(({ centroid, size }, index) => (features[index][row] - centroid[0]) / (size || 1)),
    1,
  ]);
  let weights = rows[0].map(() => 0);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const hessian = weights.map((_, i) => weights.map((_, j) => (i === j ? RIDGE : 0)));
    const slope = weights.map((weight) => RIDGE * weight);
    for (const [index, row] of rows.entries()) {
      const chance = 1 / (1 + Math.exp(-dot(weights, row)));
      for (let i = 0; i < row.length; i++) {
        slope[i] += (chance - Number(isInside[index])) * row[i];
        for (let j = 0; j < row.length; j++) hessian[i][j] += chance * (1 - chance) * row[i] * row[j];
      }
    }
    const change = solve(hessian, Matrix.columnVector(slope), true).to1DArray();
    const next = weights.map((weight, index) => weight - change[index]);
    if (!next.every(Number.isFinite)) break;
    weights = next;
  }
  const wrong = rows.filter((row, index) => dot(weights, row) > 0 !== isInside[index]).length;
  return wrong > rows.length / 50 ? undefined : extents.map(({ size }, index) => weights[index] / (size || 1));
}
