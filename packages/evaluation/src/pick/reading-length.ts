import type { Tree } from "@symreg/expr";

const isSum = ({ symbol }: Tree): boolean => symbol === "+" || symbol === "-";
const isProduct = ({ symbol }: Tree): boolean => symbol === "*" || symbol === "/";
const isPower = ({ symbol }: Tree): boolean => symbol === "sqrt" || symbol.startsWith("^");

/**
 * How much there is to take in: the nodes when a whole sum or product is one, and a divisor or a root is a power.
 * A row of terms reads more easily than fractions within fractions, which plain node counts do not tell apart.
 */
export function readingLength(tree: Tree): number {
  const { left, right } = tree;
  if (!left) return 1;
  if (isSum(tree)) return 1 + terms(tree);
  if (isProduct(tree)) return 1 + factors(tree, false);
  return 1 + readingLength(left) + (right ? readingLength(right) : Number(isPower(tree)));
}

function terms(tree: Tree): number {
  const { left, right } = tree;
  return left && right && isSum(tree) ? terms(left) + terms(right) : readingLength(tree);
}

function factors(tree: Tree, divides: boolean): number {
  const { symbol, left, right } = tree;
  if (left && right && isProduct(tree)) return factors(left, divides) + factors(right, divides !== (symbol === "/"));
  return readingLength(tree) + (divides && !isPower(tree) ? 2 : 0);
}
