import { InputError, quote } from "@symreg/io";
import { COMPARISONS, type Condition, type Operand } from "./condition";

const WORD = /-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|\w+|[<>=]=|&&|\|\||\S/g;
const JOINS = { and: ["and", "&&"], or: ["or", "||"] };
/** Bounds the depth of the brackets, and so that of the stack. */
const MAX_WORDS = 500;

/** Reads comparisons of `loss`, `complexity` and numbers, joined by `and` and `or`, with brackets. */
export function parseCondition(text: string): Condition {
  const words: RegExpExecArray[] = [];
  for (const word of text.matchAll(WORD)) {
    if (words.push(word) > MAX_WORDS) throw new InputError(`The condition has more than ${MAX_WORDS} words.`);
  }
  const next = (): string => words.at(0)?.[0] ?? "";
  const accept = (...choices: string[]): boolean => choices.includes(next()) && words.shift() !== undefined;
  function expected(what: string): InputError {
    const found = words.length > 0 ? `${quote(next())} at character ${words[0].index + 1}` : "its end";
    return new InputError(`The condition ${quote(text)} needs ${what}, not ${found}.`);
  }

  function joined(join: "and" | "or", readPart: () => Condition): Condition {
    const parts = [readPart()];
    while (accept(...JOINS[join])) parts.push(readPart());
    return parts.length === 1 ? parts[0] : { join, parts };
  }
  const alternatives = (): Condition => joined("or", () => joined("and", clause));

  function clause(): Condition {
    if (accept("(")) {
      const inner = alternatives();
      if (!accept(")")) throw expected('"and", "or" or ")"');
      return inner;
    }
    const left = operand();
    const sign = (Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[]).find((choice) => accept(choice));
    if (!sign) throw expected("<, <=, >, >= or ==");
    return { sign, left, right: operand() };
  }

  function operand(): Operand {
    const word = next();
    const isName = word === "loss" || word === "complexity";
    if (!isName && Number.isNaN(Number(word || NaN))) throw expected('"loss", "complexity" or a number');
    words.shift();
    return isName ? word : Number(word);
  }

  const condition = alternatives();
  if (words.length > 0) throw expected('"and" or "or"');
  return condition;
}
