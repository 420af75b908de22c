import { applyTemplate, leaf, type Printed } from "../brackets";
import { meaningOf } from "../meaning";
import { checkDigits, numberText, type PrintOptions } from "../number-text";
import { checkOptions } from "../options";
import { tidySigns } from "../signs";
import { toTree } from "../to-tree";
import { childrenOf, type Expression, type Tree } from "../tree";
import { hasTwin, spellBeyondAscii } from "./equivalent-names";
import { isPlainName, quoteName } from "./lexer";
import { hasOtherMeaning, scopeOf, variableName } from "./scope";

/** The formula as people write it. With all digits, parsing it back gives the same values. */
export function exprToText(expr: Expression, options: PrintOptions = {}): string {
  checkOptions(options);
  const { symbolLibrary: library, variables, digits } = options;
  checkDigits(digits);
  const { columns } = scopeOf(options);

  /** A bare name would be read as the column, if there is one. */
  function symbolText(symbol: string): string {
    if (!isPlainName(symbol)) return `${quoteName(symbol)}()`;
    return columns?.has(symbol) ? `${symbol}()` : symbol;
  }

  function print(tree: Tree): Printed {
    const meaning = meaningOf(tree.symbol, library);
    const operands = childrenOf(tree).map(print);
    if (meaning.kind === "operator") return applyTemplate(meaning.operator.text, meaning.operator.layout, operands);
    if (meaning.kind === "number") {
      const text = numberText(meaning.value, digits);
      return leaf(text.replace(/Infinity|NaN/, symbolText));
    }
    if (meaning.kind === "variable" && variables) {
      const name = variableName(meaning.column, variables);
      if (hasTwin(name, columns)) return leaf(spellBeyondAscii(quoteName(name)));
      return leaf(isPlainName(name) && !hasOtherMeaning(name, meaning.column, library) ? name : quoteName(name));
    }
    if (operands.length === 0) return leaf(symbolText(tree.symbol));
    const name = isPlainName(tree.symbol) ? tree.symbol : quoteName(tree.symbol);
    return leaf(`${name}(${operands.map((operand) => operand.text).join(", ")})`);
  }

  return print(tidySigns(toTree(expr, options))).text;
}
