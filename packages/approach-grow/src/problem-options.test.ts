import { Evaluator, Registry } from "@symreg/evaluation";
import { exprToExecutableFunction, toTree } from "@symreg/expr";
import { Random } from "@symreg/kernel";
import { SymbolLibrary } from "@symreg/symbols";
import fc from "fast-check";
import { expect, test } from "vitest";
import plugin from "./index";
import { NAMES, OPERATORS, tableOf } from "./test-support/examples";

async function search(data, { operators = OPERATORS, maxEvaluations = 3000, ...options } = {}) {
  const symbolLibrary = SymbolLibrary.fromSymbolList(operators, NAMES.length);
  const budget = { maxEvaluations, successThreshold: 1e-11 };
  const evaluator = new Evaluator(data, { symbolLibrary, seed: 0, budget, ...options });
  await evaluator.run(new Registry().with(plugin).createApproach("grow"));
  return evaluator;
}

const pathsOf = ({ symbol, left, right }) =>
  left ? [left, right].flatMap((child) => (child ? pathsOf(child).map((path) => [symbol, ...path]) : [])) : [[symbol]];
const subtreesOf = (tree) => (tree ? [tree, ...subtreesOf(tree.left), ...subtreesOf(tree.right)] : []);
const missOf = ({ tree, parameters }, X, truth) =>
  Math.max(...exprToExecutableFunction(tree)(X, parameters).map((value, row) => Math.abs(value - truth[row])));

test("no model on the front breaks a constraint or uses an operator that is not allowed", async () => {
  const optional = ["-", "/", "^", "sqrt", "exp", "ln", "cos", "tanh"];
  const problems = fc.record({
    extra: fc.subarray(optional),
    maxSize: fc.integer({ min: 5, max: 30 }),
    maxDepth: fc.integer({ min: 3, max: 7 }),
    inSine: fc.integer({ min: 1, max: 6 }),
    inProduct: fc.tuple(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 12 })),
    productsInSine: fc.integer({ min: 0, max: 1 }),
    costs: fc.record({ sin: fc.integer({ min: 1, max: 4 }), constants: fc.integer({ min: 1, max: 3 }) }),
    loss: fc.constantFrom("squared", "absolute"),
  });
  const data = tableOf("a*sin(2*s*b + 1) + exp(-a*b)/(1 + s^2)", { rows: 80 });
  await fc.assert(
    fc.asyncProperty(problems, async ({ extra, maxSize, maxDepth, inSine, inProduct, productsInSine, costs, loss }) => {
      const operators = ["+", "*", "sin", "C", ...extra];
      const nesting = { sin: { sin: 0, "*": productsInSine } };
      const { front } = await search(data, {
        ...{ operators, loss, maxEvaluations: 500 },
        constraints: { maxSize, maxDepth, nesting, arguments: { sin: inSine, "*": inProduct } },
        complexity: { operators: { sin: costs.sin }, constants: costs.constants },
      });
      const costOf = ({ symbol, left }) =>
        symbol === "sin" ? costs.sin : left || /^X/.test(symbol) ? 1 : costs.constants;
      const sizeOf = (tree) => subtreesOf(tree).reduce((sum, node) => sum + costOf(node), 0);
      expect(front.length).toBeGreaterThan(0);
      for (const { tree, complexity } of front) {
        expect(complexity).toBe(sizeOf(tree));
        expect(complexity).toBeLessThanOrEqual(maxSize);
        for (const { symbol, left, right } of subtreesOf(tree)) {
          if (left) expect(operators).toContain(symbol);
          if (symbol === "sin") expect(sizeOf(left)).toBeLessThanOrEqual(inSine);
          if (symbol === "*")
            expect([sizeOf(left) <= inProduct[0], sizeOf(right) <= inProduct[1]]).toEqual([true, true]);
        }
        for (const path of pathsOf(tree)) {
          expect(path.length).toBeLessThanOrEqual(maxDepth);
          const inside = path.includes("sin") ? path.slice(path.indexOf("sin") + 1) : [];
          expect(inside).not.toContain("sin");
          expect(inside.filter((symbol) => symbol === "*").length).toBeLessThanOrEqual(productsInSine);
        }
      }
    }),
    { numRuns: 12 },
  );
});

test("a law that is too deep as a chain is written as a balanced tree", async () => {
  const { stopReason } = await search(tableOf("2*a + 3*b - 4*s + 5"), { constraints: { maxDepth: 4 } });
  expect(stopReason).toBe("success");
});

test.each(["absolute", "huber(0.01)", "sqrt(1e-4 + (prediction - target)^2) - 0.01"])(
  "the loss %s sees a law through gross outliers",
  async (loss) => {
    const { X, y } = tableOf("2.5*a*exp(-0.7*b) + s");
    const spoilt = y.map((value, row) => (row % 10 === 3 ? value + 30 : value));
    const { front } = await search({ X, y: spoilt }, { loss, constraints: { maxSize: 12 }, maxEvaluations: 6000 });
    expect(missOf(front.at(-1), X, y)).toBeLessThan(0.02);
  },
);

test("the log loss finds the log-odds", async () => {
  const random = new Random(2);
  const { X, y: logOdds } = tableOf("2*a*s", { rows: 1500 });
  const y = logOdds.map((value) => Number(random.next() < 1 / (1 + Math.exp(-value))));
  const { front } = await search({ X, y }, { loss: "log", constraints: { maxSize: 5 }, maxEvaluations: 1500 });
  expect(front.at(-1).expr.join("")).toBe("(C*X_0)*X_2");
  expect(front.at(-1).parameters[0]).toBeCloseTo(2, 0);
});

test("a start that is nearly right is taken up", async () => {
  const law = "sin(3.1*a*cos(1.2*b*s) + 0.7*exp(-0.5*a*s^2))";
  const tree = toTree("sin(C*a*cos(C*b*s) + C*exp(C*a*s^2))", { variables: NAMES });
  const outcomes = [[], [{ tree, parameters: [3, 1.25, 0.6, -0.45] }]].map(async (starts) => {
    const { stopReason } = await search(tableOf(law), { starts, maxEvaluations: 1500 });
    return stopReason;
  });
  expect(await Promise.all(outcomes)).toEqual(["max_evaluations", "success"]);
});

test("with a batch size, candidates are screened on no more rows", async () => {
  const evaluator = new Evaluator(tableOf("a*s", { noise: 0.1 }), { batchSize: 40, budget: { maxEvaluations: 3000 } });
  const scorerOf = evaluator.scorer.bind(evaluator);
  const rows = new Set();
  evaluator.scorer = (sample) => {
    const scorer = scorerOf(sample);
    const screen = scorer.screen.bind(scorer);
    return Object.assign(scorer, { screen: (...given) => rows.add(sample.rows) && screen(...given) });
  };
  await evaluator.run(new Registry().with(plugin).createApproach("grow"));
  expect([...rows]).toEqual([40]);
});
