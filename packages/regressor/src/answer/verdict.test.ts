import { Random } from "@symreg/kernel";
import { expect, it } from "vitest";
import { FittedModel, fit } from "../index";
import { finding, table, using } from "../test-support/examples";

const LINE = finding("C*X_0 + C", [1, 1]);

async function verdictOn(data, options = LINE) {
  const { verdict, verdictNote } = FittedModel.fromJSON((await fit(data, options)).toJSON());
  return verdictNote ? `${verdict}, ${verdictNote}` : verdict;
}

const points = (xs, law) => ({ X: xs.map((x) => [x]), y: xs.map(law) });

it.each([
  ["exact", (a) => 2.3 * a + 1, 0],
  ["noise", (a) => 2.3 * a + 1, 0.1],
  ["approximate", (a) => a * a, 0.1],
  ["approximate", (a, b) => 2.3 * a + 0.1 * b, 0.1],
  ["none", () => 1, 0.1],
  ["exact", () => 1, 0],
])("says %s of a line through %s with noise %d", async (expected, law, noise) => {
  expect(await verdictOn(table(law, { rows: 300, noise }))).toBe(expected);
});

it("claims nothing that few rows cannot show", async () => {
  const whole = finding("2*X_0 + 1", []);
  for (const xs of [[1, 2], [1, 2, 4], Array(30).fill([1, 2, 4]).flat()]) {
    const data = points(xs, (x) => 2 * x + 1);
    expect(await verdictOn(data, whole)).toBe("approximate, few_rows");
  }
  const five = points([1, 2, 4, 5, 7], (x) => 2 * x + 1);
  expect(await verdictOn(five, whole)).toBe("exact");
  expect(await verdictOn(table((a) => 2 * a + 1, { rows: 12, noise: 0.1 }))).toBe("approximate, few_rows");
  expect(await verdictOn(table(() => 1, { rows: 12, noise: 0.1 }))).toBe("none, few_rows");
});

it.each([
  ["decimals", (value) => Number(value.toFixed(3))],
  ["significant digits", (value) => Number(value.toPrecision(5))],
])("tells rounding to %s from noise a little above it", async (_, round) => {
  const roundedWith = (noise) => {
    const { X, y } = table((a, b) => (Math.PI * a ** 2) / b, { rows: 200, noise });
    return { X: { a: X.a.map(round), b: X.b.map(round) }, y: y.map(round) };
  };
  const law = finding("C*X_0^2/X_1", [3]);
  expect(await verdictOn(roundedWith(0), law)).toBe("exact, rounded");
  expect((await fit(roundedWith(0), law)).best.formula).toBe("pi*a^2/b");
  expect(await verdictOn(roundedWith(0.005), law)).toBe("noise");
});

it("does not take whole inputs for rounded ones", async () => {
  const random = new Random(2);
  const xs = Array.from({ length: 200 }, (_, row) => row);
  expect(await verdictOn(points(xs, (x) => Number((2.3 * x + random.uniform(-0.3, 0.3)).toFixed(3))))).toBe("noise");
});

it("judges on the table's own rows, not on their smoothed target", async () => {
  const data = table((a) => 2.3 * a + 1, { rows: 80, noise: 0.1 });
  expect(await verdictOn(data, { ...LINE, preparation: { denoise: true } })).toBe("noise");
});

it("finds no relation in copies of pure noise", async () => {
  const { X, y } = table(() => 0, { rows: 30, noise: 1 });
  const copies = (column) => Array(20).fill(column).flat();
  const data = { X: { a: copies(X.a), b: copies(X.b) }, y: copies(y) };
  expect(await verdictOn(data, using("mutate", {}, { maxEvaluations: 300 }))).toBe("none");
});
