import { InputError, quote } from "@symreg/io";
import { numberValue } from "@symreg/symbols";
import { faultAt, type GrammarSymbol, type Pcfg, type Rule } from "../pcfg";
import { checkRules } from "./check-rules";
import { type Token, tokenLines } from "./lexer";
import { parseStatement, placeOf } from "./statement";

const MAX_TEXT_LENGTH = 2_000_000;
const MAX_RULE_LENGTH = 1000;
/** An expression can repeat a token a hundred thousand times. */
const MAX_TOKEN_LENGTH = 200;

/** Reads and checks a grammar in NLTK's notation. It starts at its `%start`, else at E, else at its first rule. */
export function parsePcfg(text: string): Pcfg {
  if (typeof text !== "string") throw new InputError("A grammar must be text, such as \"E -> 'X_0' [1.0]\".");
  if (text.length > MAX_TEXT_LENGTH) {
    throw new InputError(`The grammar is too long: the limit is ${MAX_TEXT_LENGTH} characters.`);
  }
  const rules: Rule[] = [];
  let start: GrammarSymbol | undefined;
  for (const line of tokenLines(text)) {
    checkLengths(line);
    const { name, alternatives } = parseStatement(line);
    const left = toSymbol(name);
    if (!alternatives && start) throw faultAt(left, `the start was already given in line ${start.line}.`);
    if (!alternatives) start = left;
    for (const { symbols, probability } of alternatives ?? []) {
      rules.push({ left, right: symbols.map(toSymbol), probability: toProbability(probability) });
    }
  }
  if (rules.length === 0) throw new InputError("The grammar has no rules. Write them as in \"E -> 'X_0' [1.0]\".");
  checkRules(rules, start);
  return { start: start?.name ?? impliedStart(text, rules), rules };
}

/** Before the parser, which takes far longer over a token. */
function checkLengths(line: readonly Token[]): void {
  let first = 0;
  for (const [index, { type }] of line.entries()) {
    if (type !== "name" && type !== "terminal") first = index + 1;
    if (index - first < MAX_RULE_LENGTH) continue;
    throw faultAt(placeOf(line[first]), `this alternative is too long: the limit is ${MAX_RULE_LENGTH} symbols.`);
  }
}

function impliedStart(text: string, rules: readonly Rule[]): string {
  // SRToolkit writes the start in a comment.
  const candidates = [/^# start: (\S+)$/m.exec(text)?.[1], "E"];
  return candidates.find((name) => rules.some(({ left }) => left.name === name)) ?? rules[0].left.name;
}

function toSymbol(token: Token): GrammarSymbol {
  const isTerminal = token.type === "terminal";
  const name = isTerminal ? token.text.slice(1, -1) : token.text;
  if (name === "") throw faultAt(placeOf(token), "a token cannot be empty. For nothing, write the probability alone.");
  if (isTerminal && name.length > MAX_TOKEN_LENGTH) {
    throw faultAt(placeOf(token), `this token is too long: the limit is ${MAX_TOKEN_LENGTH} characters.`);
  }
  return { name, isTerminal, ...placeOf(token) };
}

function toProbability(token: Token): number {
  const probability = numberValue(token.text.slice(1, -1).trim()) ?? NaN;
  if (probability >= 0 && probability <= 1) return probability;
  throw faultAt(placeOf(token), `a probability must be a number from 0 to 1, not ${quote(token.text)}.`);
}
