import { expect, test } from "vitest";
import { exprToText, parseFormula, toTree } from "../index";

const [composed, decomposed] = ["\u00e9", "e\u0301"];

test.each([
  [composed, decomposed],
  [decomposed, composed],
  [`\`${composed} %\``, `${decomposed} %`],
])("%s finds its column in another normalisation", (text, name) => {
  expect(parseFormula(text, { variables: ["x", name] })).toMatchObject({ tree: { symbol: "X_1" }, parameters: [] });
});

test("columns that differ only by normalisation are printed and read apart", () => {
  const options = { variables: [composed, decomposed] };
  const tree = toTree(`${composed}/${decomposed}`, options);
  expect(tree).toEqual(toTree("X_0/X_1"));
  expect(exprToText(tree, options)).toBe(`${composed}/\`e\\u0301\``);
  expect(toTree(exprToText(tree, options), options)).toEqual(tree);
});
