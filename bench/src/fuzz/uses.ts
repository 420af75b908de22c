import * as expr from "@symreg/expr";
import { isInputError } from "@symreg/io";

/** For what comes after a parser: whatever it has accepted must be of use. */
export async function mustWork(use: () => unknown): Promise<void> {
  try {
    await use();
  } catch (cause) {
    throw isInputError(cause) ? new Error(`Accepted, and then refused: ${cause.message}`, { cause }) : cause;
  }
}

/** Excel has limits of its own. */
export const CODE_FORMATS = expr.exportFormats.filter((format) => format !== "excel");

/** Prints the tree in each way, reads it back, and compiles it. */
export function useTree(tree: expr.Tree, options: expr.ExpressionOptions = {}): void {
  const { symbolLibrary } = options;
  expr.toTree(expr.exprToText(tree, { symbolLibrary }), { symbolLibrary });
  for (const notation of ["infix", "prefix", "postfix"] as const) {
    expr.tokensToTree(expr.treeToTokens(tree, { symbolLibrary, notation }), { symbolLibrary, notation });
  }
  expr.complexity(tree);
  expr.compileExpr(tree, options);
  expr.exprToLatex(tree, options);
}
