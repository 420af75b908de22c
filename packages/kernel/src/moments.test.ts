import { expect, it } from "vitest";
import { ProgramBuilder } from "./program";
import { Random } from "./random";
import { Sample } from "./sample";

const builder = new ProgramBuilder();
const square = builder.build(builder.unary("square", builder.variable(0)));

it.each([
  ["f64", 1, 1e-12],
  ["f64", 777, 1e-12],
  ["f32", 777, 1e-5],
])("moments in %s of %d weighted rows are those of plain sums", (precision, rows, tolerance) => {
  const random = new Random(rows);
  const [x, target, weights] = [0, 1, 2].map(() => Array.from({ length: rows }, () => random.uniform(1, 3)));
  const total = weights.reduce((sum, weight) => sum + weight);
  const average = (of) => x.reduce((sum, value, row) => sum + (weights[row] / total) * of(value ** 2, target[row]), 0);
  const [mean, targetMean] = [average((f) => f), average((_, y) => y)];
  const variance = average((f) => (f - mean) ** 2);
  const covariance = average((f, y) => (f - mean) * (y - targetMean));
  const unexplained = average((f, y) => (y - targetMean - (covariance / variance || 0) * (f - mean)) ** 2);

  const sample = new Sample({ columns: [x], target, weights }, { precision });
  sample.evaluate(square, [], new Float64Array(0));
  const moments = sample.moments();
  for (const [name, value] of Object.entries({ mean, targetMean, variance, covariance, unexplained })) {
    expect(Math.abs(moments[name] - value), name).toBeLessThan(tolerance);
  }
});

it("keeps the digits of an exact line, and refuses values that are gone", () => {
  const x = Array.from({ length: 100 }, (_, row) => row / 7);
  const sample = new Sample({ columns: [x], target: x.map((value) => 3 * value ** 2 + 5) });
  sample.evaluate(square, []);
  expect(Math.sqrt(sample.moments().unexplained)).toBeLessThan(1e-12);
  sample.meanSquaredError(square, []);
  expect(() => sample.moments()).toThrow("right after evaluate");
});
