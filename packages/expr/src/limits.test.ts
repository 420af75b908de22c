import { isInputError } from "@symreg/io";
import { SymbolLibrary } from "@symreg/symbols";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  complexity,
  exportExpr,
  exprToLatex,
  exprToText,
  inferUnits,
  tokensToTree,
  toTree,
  treeHeight,
  treeToTokens,
} from "./index";
import { valuesOf } from "./test-support/arbitraries";

test.each([
  ["calls", `${"sin(".repeat(499)}X_0${")".repeat(499)}`],
  ["a sum", `X_0${" + X_1".repeat(499)}`],
  ["differences", `${"X_1 - (".repeat(499)}X_0${")".repeat(499)}`],
])("the deepest tree of %s passes everywhere", (_, text) => {
  const tree = toTree(text);
  expect(treeHeight(tree)).toBe(500);
  expect(valuesOf(exprToText(tree))).toEqual(valuesOf(treeToTokens(tree)));
  expect(exprToLatex(tree).length).toBeGreaterThan(complexity(tree));
  expect(exportExpr(tree, "numpy")).toContain("part0 = ");
  expect(() => exportExpr(tree, "sympy")).not.toThrow();
});

test("anything deeper or longer is refused without a stack overflow", () => {
  for (const piece of ["(", "-", "sin(", "2^", "1+"]) {
    expect(() => toTree(`${piece.repeat(50_000)}1`)).toThrow("nested too deeply");
  }
  for (const token of ["(", "u-"]) {
    expect(() => tokensToTree([...Array(50_000).fill(token), "1"])).toThrow("nested too deeply");
  }
  expect(() => toTree("1".repeat(2_000_001))).toThrow("too long");
  expect(() => tokensToTree(Array(1_000_001).fill("C"))).toThrow("the limit is 1000000 tokens");
});

test("a cyclic or exponentially shared tree is refused", () => {
  const cyclic = { symbol: "sin" };
  cyclic.left = cyclic;
  let shared = { symbol: "1" };
  for (let level = 0; level < 60; level++) shared = { symbol: "+", left: shared, right: shared };
  for (const use of [toTree, complexity, treeToTokens, valuesOf, exprToLatex]) {
    expect(() => use(cyclic)).toThrow("nested too deeply");
    expect(() => use(shared)).toThrow("too large");
  }
});

test("a text that would double at each level is refused", () => {
  const symbolLibrary = SymbolLibrary.defaultSymbols(1);
  symbolLibrary.addSymbol("twice", "fn", 5, "2*x", { latex: "({0}) + ({0})" });
  const text = `${"twice(".repeat(60)}X_0${")".repeat(60)}`;
  expect(() => exprToLatex(text, { symbolLibrary })).toThrow("too long to print: the limit is 20000000 characters");
});

test("units have a limit on their dimensions, known and unknown", () => {
  const product = toTree(`C${"*C".repeat(399)}`);
  const withBases = (count) => ({ inputs: [Array(count).fill(0)], constants: "any" });
  expect(inferUnits(product, withBases(100)).constants).toHaveLength(400);
  expect(() => inferUnits(product, withBases(101))).toThrow("unknown units: the limit is 500");
  expect(() => inferUnits(toTree("X_0"), withBases(501))).toThrow("the limit is 500");
});

test("any value is a tree, text or tokens, or is refused as bad input", () => {
  const symbol = fc.constantFrom("+", "sin", "^2", "C", "X_0", "(", ")", "1", null, { toString: 1 });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      symbol,
      fc.record({ symbol, left: tie("tree"), right: tie("tree") }, { requiredKeys: [] }),
    ),
  }));
  const units = { inputs: [[1]], constants: "any" };
  fc.assert(
    fc.property(fc.oneof(tree, fc.array(symbol), fc.jsonValue()), (value) =>
      [toTree, treeHeight, complexity, exprToText, (given) => inferUnits(given, units)].every((use) => {
        try {
          use(value);
          return true;
        } catch (error) {
          return isInputError(error);
        }
      }),
    ),
    { numRuns: 500 },
  );
});
