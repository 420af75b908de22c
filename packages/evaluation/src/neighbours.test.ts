import { Random } from "@symreg/kernel";
import { expect, test } from "vitest";
import { Neighbours } from "./index";

const random = new Random(0);
const draw = (value) => Float64Array.from({ length: 800 }, value);
const [x, z] = [draw(() => random.next()), draw(() => 10 ** random.uniform(-9, 9))];

test("neighbours agree on a function of columns of any scale, and not on noise", () => {
  const neighbours = new Neighbours([x, z]);
  expect(neighbours.correlation(x.map((value, row) => Math.sin(4 * value) * Math.log(z[row])))).toBeGreaterThan(0.95);
  expect(Math.abs(neighbours.correlation(draw(() => random.normal())))).toBeLessThan(3 / Math.sqrt(neighbours.pairs));
});

test("equal values and a single row show nothing", () => {
  expect(new Neighbours([x]).correlation(draw(() => 3))).toBe(0);
  expect(new Neighbours([Float64Array.of(1)]).correlation(Float64Array.of(2))).toBe(0);
});
