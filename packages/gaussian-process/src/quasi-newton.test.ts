import { expect, test } from "vitest";
import { descend } from "./quasi-newton";

const valley = (position) => {
  const [x, y] = position;
  const gradient = () => Float64Array.of(2 * (x - 1) - 40 * x * (y - x * x), 20 * (y - x * x));
  return { position, value: (1 - x) ** 2 + 10 * (y - x * x) ** 2, gradient };
};

test.each([
  [5, [1, 1]],
  [0.5, [0.5, 0.25]],
])("finds the bottom of a curved valley with x at most %d", (most, expected) => {
  const bounds = { lower: Float64Array.of(-5, -5), upper: Float64Array.of(most, 5) };
  const limits = { ...bounds, maxSteps: 100, tolerance: 1e-14, deadline: Infinity };
  const { position } = descend(valley, valley(Float64Array.of(-1.2, 1)), limits);
  expect([...position]).toEqual(expected.map((value) => expect.closeTo(value, 5)));
});
