import { Evaluator } from "@symreg/evaluation";
import { conformanceChecks } from "@symreg/evaluation/testing";
import { Random } from "@symreg/kernel";
import { SymbolLibrary } from "@symreg/symbols";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import plugin, { Edhie, TreeAutoencoder } from "./index";
import { Population } from "./population";
import { crossOver, mutate } from "./variation";

const TINY = { latent_size: 8, num_expressions: 200, max_expression_length: 12, epochs: 4, population_size: 20 };
const symbolLibrary = SymbolLibrary.fromSymbolList(["+", "*", "sin"], 2);
const random = new Random(0);
const X = Array.from({ length: 30 }, () => [random.uniform(-2, 2), random.uniform(-2, 2)]);
const data = { X, y: X.map(([a, b]) => a * b + Math.sin(a)) };
const evaluatorWith = (options) => new Evaluator(data, { symbolLibrary, seed: 0, ...options });

afterEach(() => vi.restoreAllMocks());

describe("conformance", () => {
  const config = { name: "edhie", approach_class: "edhie", ...TINY };
  for (const { name, run } of conformanceChecks(plugin, config, { evaluations: 40 })) test(name, run);
});

describe("a trained approach", () => {
  const approach = new Edhie({ ...TINY, latent_size: 16, num_expressions: 600, epochs: 15 });
  beforeAll(() => approach.adapt([], symbolLibrary, { seed: 0 }));

  test("finds a formula, and scores no tree twice", async () => {
    const results = await evaluatorWith({ budget: { maxEvaluations: 3000 } }).run(approach, { adapt: false });
    expect(results.at(0)).toMatchObject({ success: true, numEvaluated: results.at(0).evaluationCalls });
  });

  test("refuses to search with another library once loaded", async () => {
    const loaded = new Edhie();
    loaded.loadAdaptedState(approach.saveAdaptedState());
    const other = evaluatorWith({ symbolLibrary: SymbolLibrary.fromSymbolList(["+", "*", "cos"], 2) });
    await expect(loaded.search(other)).rejects.toThrow('lacks "sin" and adds "cos"');
  });

  test("breeds from other threads' models, and passes over those that it cannot encode", async () => {
    const searchWith = async (formulas) => {
      const sender = evaluatorWith({});
      for (const formula of formulas) sender.submit(formula, []);
      const evaluator = evaluatorWith({ budget: { maxEvaluations: 100, successThreshold: -1 } });
      vi.spyOn(evaluator, "takeMigrants").mockReturnValueOnce(sender.front);
      return (await evaluator.run(approach, { adapt: false })).at(0).allModels.map(({ expr }) => expr);
    };
    const alone = await searchWith([]);
    expect(await searchWith(["2*X_0"])).toEqual(alone);
    expect(await searchWith(["X_0*X_1 + sin(X_0)"])).not.toEqual(alone);
  });
});

test("ends by itself when the library has no more trees", async () => {
  const evaluator = evaluatorWith({ symbolLibrary: SymbolLibrary.fromSymbolList([], 2) });
  const result = (await evaluator.run(new Edhie(TINY))).at(0);
  expect([result.stopReason, result.evaluationCalls]).toEqual([undefined, 2]);
});

test("keeps to the symbols of the user's grammar", async () => {
  const grammar = "E -> E '+' V [0.7] | V [0.3]\nV -> 'X_0' [0.5] | 'X_1' [0.5]";
  const points = Array.from({ length: 200 }, () => Array.from({ length: TINY.latent_size }, () => random.normal()));
  async function shareOfOtherOperators(options) {
    const approach = new Edhie({ ...TINY, epochs: 30, ...options });
    await approach.adapt([], symbolLibrary, { seed: 0 });
    const trees = TreeAutoencoder.fromJSON(approach.saveAdaptedState()).decode(points);
    return trees.filter((tree) => /sin|\*/.test(JSON.stringify(tree))).length / trees.length;
  }
  expect(await shareOfOtherOperators({ grammar })).toBe(0);
  expect(await shareOfOtherOperators({})).toBeGreaterThan(0.5);
  expect(() => new Edhie({ grammar: "E -> 'X_0' [0.5]" })).toThrow(/line 1/i);
});

test("says so when training was stopped, and keeps no half-trained model", async () => {
  const approach = new Edhie({ ...TINY, epochs: 1e6 });
  const evaluator = evaluatorWith({ budget: { deadline: Date.now() + 30 } });
  await approach.adapt([], symbolLibrary, { shouldStop: () => evaluator.shouldStop });
  await expect(approach.search(evaluatorWith({}))).rejects.toThrow(/stopped at 0%.*Give it more time/);
  expect(() => approach.saveAdaptedState()).toThrow("was stopped");
  await expect(new Edhie().search(evaluatorWith({}))).rejects.toThrow("has not been trained");
});

test("ends like any other approach if the time is over before it can train", async () => {
  const result = (await evaluatorWith({ budget: { deadline: Date.now() - 1 } }).run(new Edhie(TINY))).at(0);
  expect([result.stopReason, result.evaluationCalls]).toEqual(["deadline", 0]);
});

test("leaves half the time before a deadline to the search", async () => {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now++);
  const approach = new Edhie({ ...TINY, num_expressions: 1e6, epochs: 1e6 });
  await approach.adapt([], symbolLibrary, { seed: 0, deadline: 1000 });
  expect(now / 1000).toBeCloseTo(0.5, 1);
  expect(approach.saveAdaptedState().format_version).toBe(1);
});

test("a population keeps the smallest tree of each error, and none that is undefined", () => {
  const population = new Population(2);
  const members = [
    [1, 9],
    [1 + 1e-12, 3],
    [3, 1],
    [2, 5],
    [Infinity, 1],
  ];
  population.admit(members.map(([error, nodes]) => ({ point: nodes, error, nodes })));
  const picks = Array.from({ length: 2000 }, () => population.select(random));
  expect(new Set(picks)).toEqual(new Set([3, 5]));
  expect(picks.filter((point) => point === 3).length / 2000).toBeCloseTo(0.75, 1);
});

test("crossover stays between the parents, and mutation has the moments of its mixture", () => {
  const child = new Float32Array(50);
  crossOver(child, new Float32Array(50).fill(2), new Float32Array(50).fill(3), random);
  expect([Math.min(...child) >= 2, Math.max(...child) <= 3, new Set(child).size]).toEqual([true, true, 50]);
  const draws = Array.from({ length: 50_000 }, () => {
    const point = Float32Array.of(2);
    mutate(point, Float32Array.of(0.5), random);
    return point[0];
  });
  const moment = (power) => draws.reduce((sum, value) => sum + value ** power, 0) / draws.length;
  // ∫ 2a da, and ∫ (2a)² + (1 − a/2)² da, over 0…1.
  expect([moment(1), moment(2)]).toEqual([expect.closeTo(1, 1), expect.closeTo(4 / 3 + 7 / 12, 1)]);
});
