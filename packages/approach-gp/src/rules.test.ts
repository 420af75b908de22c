import { defineSymbol } from "@symreg/expr";
import { SymbolLibrary } from "@symreg/symbols";
import fc from "fast-check";
import { expect, it } from "vitest";
import { search, tableOf } from "./test-support/search";

const BINARY = ["+", "-", "*", "/", "^", ">", "max"];
const OPERATORS = [...BINARY, "sin", "exp", "sqrt", "u-", "bell"];
const data = tableOf(([x, z], random) => (x > 2 ? 3 * Math.sin(x * z) : z * z) + 5 + 0.1 * random.normal(), {
  rows: 25,
});

const nodesOf = (tree) => (tree ? [tree, ...nodesOf(tree.left), ...nodesOf(tree.right)] : []);
const pathsOf = (tree) => {
  const below = [tree.left, tree.right].filter(Boolean).flatMap(pathsOf);
  return (below.length > 0 ? below : [[]]).map((path) => [tree.symbol, ...path]);
};

const problems = fc.subarray(OPERATORS, { minLength: 2 }).chain((chosen) =>
  fc.boolean().chain((isRich) => {
    const operators = isRich ? [...new Set([...chosen, "+", "-", "*", ">"])] : chosen;
    const some = (value) => fc.dictionary(fc.constantFrom(...operators), value, { maxKeys: 2, noNullPrototype: true });
    const constraints = fc.record(
      {
        maxSize: fc.integer({ min: 3, max: 30 }),
        maxDepth: fc.integer({ min: 2, max: 7 }),
        maxParameters: fc.nat(5),
        arguments: some(fc.integer({ min: 1, max: 6 })),
        nesting: some(some(fc.nat(1))),
      },
      { requiredKeys: ["maxSize"], noNullPrototype: true },
    );
    const cost = fc.integer({ min: 1, max: 3 });
    const complexity = fc.record({ operators: some(cost), constants: cost }, { noNullPrototype: true });
    return fc.record({
      operators: fc.constant(operators),
      constraints,
      complexity,
      hasConstants: fc.nat(4),
      seed: fc.nat(),
    });
  }),
);

/** The rules, read off the tree in the slowest way. */
function breaches({ tree, parameters }, { operators, constraints, complexity, hasConstants }) {
  const isInput = ({ symbol }) => /^X_[01]$/.test(symbol);
  const costOf = (node) =>
    node.left ? (complexity.operators[node.symbol] ?? 1) : isInput(node) ? 1 : complexity.constants;
  const total = (subtree) => nodesOf(subtree).reduce((sum, node) => sum + costOf(node), 0);
  const found = [];
  if (total(tree) > constraints.maxSize) found.push("size");
  if (parameters.length > constraints.maxParameters) found.push("parameters");
  if (pathsOf(tree).some((path) => path.length > constraints.maxDepth)) found.push("depth");
  for (const node of nodesOf(tree)) {
    const { symbol, left, right } = node;
    const isLeaf = isInput(node) || (symbol === "C" && hasConstants) || Number.isFinite(Number(symbol));
    if (left ? !operators.includes(symbol) : !isLeaf) found.push(symbol);
    if ([left, right].some((child) => total(child) > constraints.arguments?.[symbol])) found.push("argument");
    for (const [inner, most] of Object.entries(constraints.nesting?.[symbol] ?? {})) {
      if (pathsOf(node).some((path) => path.slice(1).filter((one) => one === inner).length > most))
        found.push("nesting");
    }
  }
  return found;
}

// The evaluator would keep a breach off the front, so every submission is looked at as well.
it.each([null, "pysr", "brush", "stackgp"])("with the preset %s, no model breaks a rule", async (preset) => {
  const property = fc.asyncProperty(problems, async (problem) => {
    const { operators, constraints, complexity, hasConstants, seed } = problem;
    const builtIn = operators.filter((name) => name !== "bell");
    const symbolLibrary = SymbolLibrary.fromSymbolList(hasConstants ? [...builtIn, "C"] : builtIn, 2);
    if (operators.includes("bell")) defineSymbol(symbolLibrary, "bell(x) = exp(-x^2)");
    const submitted = [];
    const callbacks = [{ onExprEvaluated: ({ model }) => void submitted.push(model) }];
    const method = { preset, population: { islands: 2, size: 12 } };
    const options = { method, symbolLibrary, constraints, complexity, seed, callbacks, evaluations: 700 };
    const { front } = (await search(data, options)).evaluator;
    expect(front.length).toBeGreaterThan(0);
    expect([...front, ...submitted].flatMap((model) => breaches(model, problem))).toEqual([]);
  });
  await fc.assert(property, { numRuns: 20 });
});
