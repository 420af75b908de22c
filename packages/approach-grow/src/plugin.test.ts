import { Evaluator, Registry } from "@symreg/evaluation";
import { complexity, defineSymbol, exprToExecutableFunction, exprToText, toTree, withConstants } from "@symreg/expr";
import { Random } from "@symreg/kernel";
import { SymbolLibrary } from "@symreg/symbols";
import fc from "fast-check";
import { expect, test } from "vitest";
import plugin from "./index";
import { NAMES, OPERATORS, tableOf } from "./test-support/examples";

const registry = new Registry().with(plugin);

async function search(
  data,
  { operators = OPERATORS, definition = "", maxEvaluations = 8000, maxSize = 40, seed = 0 } = {},
) {
  const symbolLibrary = SymbolLibrary.fromSymbolList(operators, data.X[0].length);
  if (definition) defineSymbol(symbolLibrary, definition);
  const successThreshold = 1e-11 * Math.max(...data.y.map(Math.abs));
  const evaluator = new Evaluator(data, {
    symbolLibrary,
    seed,
    budget: { maxEvaluations, successThreshold },
    constraints: { maxSize },
  });
  await evaluator.run(registry.createApproach("grow"));
  return evaluator;
}

const textOf = ({ tree, parameters }) => exprToText(withConstants(tree, parameters), { variables: NAMES });

test.each([
  "3.7*a^2.3/b",
  "a*s - 2.5*b^2 + 4",
  "a/sqrt(b^2 + 0.3)",
  "1.7*s*exp(-0.8*a*b)",
  "b*sin(2.6*s + 0.4)",
  "ln(a + 2*b)",
  "arcsin(0.15*a*s)",
  "(a - s)^2/b",
  "b*tanh(1.3*s)",
  "(a^2 - 3)/(2 + a*cos(s - b)/4)",
  "s/(exp(0.4*a/b) - 1)",
  "b*a^s",
  "s*ln(1 - 0.3*a)",
])("finds %s, in a form about as small", async (formula) => {
  const { stopReason, front } = await search(tableOf(formula));
  expect(stopReason).toBe("success");
  expect(front.at(-1).complexity).toBeLessThanOrEqual(complexity(toTree(formula, { variables: NAMES })) + 2);
});

test("writes an exact law without stray digits", async () => {
  const { front } = await search(tableOf("0.25*a*b + 3*s"));
  expect(textOf(front.at(-1)).split(" + ").sort()).toEqual(["0.25*a*b", "3*s"]);
});

test.each([1e-30, 1e23])("an input of size %s gives the same law", async (scale) => {
  const { stopReason } = await search(tableOf(`a^2/(b + a/${scale})`, { scale }));
  expect(stopReason).toBe("success");
});

test("a polynomial on a huge offset is not mistaken for an exponential", async () => {
  const data = tableOf("1e9 + s^2");
  const evaluator = new Evaluator(data, { seed: 0, budget: { maxEvaluations: 3000, successThreshold: 1e-5 } });
  await evaluator.run(registry.createApproach("grow"));
  expect(textOf(evaluator.front.at(-1))).toMatch(/^s\^2 \+ (1e9|1000000000)$/);
});

test("on noisy data the front holds the law, at the noise's error", async () => {
  const { front } = await search(tableOf("2.2*a*cos(s)", { noise: 0.05, rows: 300 }), { maxEvaluations: 2000 });
  const law = front.find((model) => model.error < 0.055);
  expect(textOf(law)).toMatch(/^2\.[12]\d*\*a\*cos\(s\)$/);
});

test("the constants of a long table are those of all its rows", async () => {
  const { X, y } = tableOf("2*a", { noise: 1, rows: 20_000 });
  const { front } = await search({ X, y }, { maxSize: 3, maxEvaluations: 4000 });
  const slope = X.reduce((sum, [a], row) => sum + a * y[row], 0) / X.reduce((sum, [a]) => sum + a * a, 0);
  expect(front.at(-1).parameters[0]).toBeCloseTo(slope, 6);
});

test("an exponent that misses a half by a hair is rounded, unless the model is exact", async () => {
  const inexact = await search(tableOf("a^1.4995", { noise: 1e-5 }), { maxEvaluations: 500 });
  const texts = inexact.front.map(textOf).join("\n");
  expect(texts).toMatch(/a\^1\.5$/m);
  expect(texts).not.toMatch(/\^1\.499/);
  expect(textOf((await search(tableOf("a^1.4995"))).front.at(-1))).toBe("a^1.4995");
});

test("a pole stays on the front only if the data shows it", async () => {
  const shown = await search(tableOf("1/(a - 1.7)", { noise: 0.05 }), { maxEvaluations: 2000 });
  expect(textOf(shown.front.find((model) => model.error < 0.06))).toMatch(/\/\((a - 1\.[67]\d*|1\.[67]\d* - a)\)$/);

  const data = tableOf("a^2", { noise: 0.05, rows: 12 });
  const { front } = await search({ X: data.X.map(([a]) => [a]), y: data.y }, { maxEvaluations: 3000 });
  const inputs = data.X.map(([a]) => a).sort();
  const grid = Array.from({ length: 50_000 }, (_, i) => [inputs[0] + ((inputs.at(-1) - inputs[0]) * i) / 50_000]);
  expect(front.length).toBeGreaterThan(3);
  for (const { tree, parameters } of front) {
    expect(exprToExecutableFunction(tree)(grid, parameters).every((value) => Math.abs(value) < 50)).toBe(true);
  }
});

test("finds two inputs among sixty", async () => {
  const random = new Random(2);
  const X = Array.from({ length: 300 }, () => Array.from({ length: 60 }, () => random.uniform(-2, 2)));
  const { stopReason } = await search({ X, y: X.map((row) => row[7] * row[41] + 2 * row[7]) });
  expect(stopReason).toBe("success");
});

test.each([
  ["max(a, b)*s", { operators: ["+", "*", "max", "C"] }],
  ["a^3 + a^2 + 2*b", { operators: ["+", "-", "*"] }],
  ["b*cos(s)^2", { operators: ["+", "*", "C"], definition: "cos2(x) = cos(x)^2" }],
])("finds %s with the operators that it is given", async (formula, options) => {
  expect((await search(tableOf(formula), options)).stopReason).toBe("success");
});

test("every model of the front keeps to the operators and the size, and has the error that it claims", async () => {
  const data = tableOf("a^1.7/(b + 0.4) - sin(2*s)", { noise: 0.01, rows: 80 });
  const extras = fc.subarray([..."+ - / ^ u- ^-1 ^2 ^3 sqrt exp ln log sin cos tan abs erf floor min >".split(" ")]);
  const property = fc.asyncProperty(
    extras,
    fc.integer({ min: 3, max: 25 }),
    fc.nat(),
    async (chosen, maxSize, seed) => {
      const operators = ["*", "C", ...chosen];
      const { front, totalEvaluations } = await search(data, { operators, maxSize, seed, maxEvaluations: 500 });
      expect(totalEvaluations).toBe(500);
      expect(front.length).toBeGreaterThan(0);
      for (const { tree, expr, parameters, error } of front) {
        expect(expr.filter((token) => !operators.includes(token) && !/^([(),]|X_\d|-?[\d.]+)$/.test(token))).toEqual(
          [],
        );
        expect(complexity(withConstants(tree, parameters))).toBeLessThanOrEqual(maxSize);
        const values = exprToExecutableFunction(tree)(data.X, parameters);
        expect(Math.hypot(...values.map((value, row) => value - data.y[row])) / Math.sqrt(80)).toBeCloseTo(error, 9);
      }
    },
  );
  await fc.assert(property, { numRuns: 25 });
});

test("the same seed gives the same front", async () => {
  const data = tableOf("a*s", { noise: 0.3 });
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => search(data, { seed, maxEvaluations: 1000 })),
  );
  expect(again.front).toEqual(first.front);
  expect(other.front).not.toEqual(first.front);
});

test("rows of weight 0 play no part", async () => {
  const { X, y } = tableOf("a/b");
  const weights = X.map((_, row) => (row % 4 === 0 ? 0 : 1));
  const { front } = await search({ X, y: y.map((value, row) => (weights[row] ? value : 9)), weights });
  expect(textOf(front.at(-1))).toBe("a/b");
});

test.each([
  ["constant inputs", [[1], [1], [1], [1]], [1, 2, 3, 6], "3"],
  ["a target of 0", [[1], [2], [3]], [0, 0, 0], "0"],
  ["three rows", [[1], [2], [3]], [2, 8, 18], "2*a^2"],
])("copes with %s", async (_, X, y, expected) => {
  const { front } = await search({ X, y }, { maxEvaluations: 1000 });
  const { tree, parameters } = front.at(-1);
  expect(exprToText(withConstants(tree, parameters), { variables: NAMES, digits: 6 })).toBe(expected);
});

test("says what it can't do", async () => {
  await expect(search(tableOf("a"), { operators: ["+", "C"] })).rejects.toThrow('the operators must include "*"');
  expect(() => registry.createApproach({ name: "g", approach_class: "grow", depth: 3 })).toThrow(
    'unknown option "depth"',
  );
});
