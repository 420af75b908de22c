import type { Tree } from "@symreg/expr";
import { InputError, quote } from "@symreg/io";
import { variableIndex } from "@symreg/symbols";

/** Rewrites a token that reads one of the inputs `from`, so that it reads the same one among `to`. */
export function renumbering(from: readonly string[], to: readonly string[]): (token: string) => string {
  return (token) => {
    const name = from[variableIndex(token) ?? -1];
    if (name === undefined) return token;
    if (!to.includes(name)) throw new InputError(`It reads ${quote(name)}, which is not an input of the search.`);
    return `X_${to.indexOf(name)}`;
  };
}

export function mapSymbols({ symbol, left, right }: Tree, map: (token: string) => string): Tree {
  if (!left) return { symbol: map(symbol) };
  return { symbol: map(symbol), left: mapSymbols(left, map), ...(right && { right: mapSymbols(right, map) }) };
}

/** From left to right. A leaf stays where `replace` gives nothing. */
export function mapLeaves(tree: Tree, replace: (token: string) => Tree | undefined): Tree {
  const { symbol, left, right } = tree;
  if (!left) return replace(symbol) ?? tree;
  return { symbol, left: mapLeaves(left, replace), ...(right && { right: mapLeaves(right, replace) }) };
}
