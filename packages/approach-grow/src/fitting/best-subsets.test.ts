import { Random } from "@symreg/kernel";
import { expect, test } from "vitest";
import { bestSubsets } from "./best-subsets";

const random = new Random(0);
const draw = () => Float64Array.from({ length: 40 }, () => random.normal());

test("finds a pair that a greedy choice passes over, and takes no copy", () => {
  const [a, b, blur] = [draw(), draw(), draw()];
  const target = a.map((value, row) => 2 * value - 3 * b[row]);
  const decoy = target.map((value, row) => value + 0.5 * blur[row]);
  const subsets = bestSubsets([decoy, a, b, a.slice(), target], 4);
  expect(subsets.map(({ chosen }) => chosen.length)).toEqual([1, 2, 3]);
  expect(subsets[0].chosen).toEqual([0]);
  const { chosen, coefficients } = subsets[1];
  expect(chosen.toSorted()).toEqual([1, 2]);
  expect(coefficients[chosen.indexOf(1)]).toBeCloseTo(2, 10);
  expect(coefficients[chosen.indexOf(2)]).toBeCloseTo(-3, 10);
});
