import type { Start } from "@symreg/evaluation";
import type { Tree } from "@symreg/expr";
import { type Amount, asTerm, BRACKETS, type Factor, fixed, type Sum, scale, single, type Term } from "./form";
import { isSquare, type KnownNumber, knownNear } from "./known-numbers";

/** How numbers that are not fitted are written: as they are, as a person would, or as constants unless they are whole. */
export type Spelling = "literal" | "exact" | "decimal";

/** A tree whose constants still carry their values, since the order of the leaves is settled last. */
interface Draft extends Tree {
  readonly left?: Draft;
  readonly right?: Draft;
  readonly value?: number;
}

interface Fraction {
  readonly above: Draft[];
  readonly below: Draft[];
}

/** Without powers, x·x·x stands for one up to this. */
const MOST_REPEATS = 8;

/** Prefers the symbols that `has` allows, but uses others where there is no way round them. */
export function writeForm(form: Sum, has: (symbol: string) => boolean, spelling: Spelling): Start {
  const parameters: number[] = [];
  function finish({ symbol, left, right, value }: Draft): Tree {
    if (value !== undefined) parameters.push(value);
    if (!left) return { symbol };
    return right ? { symbol, left: finish(left), right: finish(right) } : { symbol, left: finish(left) };
  }
  return { tree: finish(new Writer(has, spelling).sum(form)), parameters };
}

class Writer {
  constructor(
    private readonly has: (symbol: string) => boolean,
    private readonly spelling: Spelling,
  ) {}

  sum(terms: Sum): Draft {
    if (terms.length === 0) return { symbol: "0" };
    const lead = terms.find(({ coefficient }) => coefficient.value > 0) ?? terms[0];
    let draft = this.term(lead);
    for (const term of terms.filter((other) => other !== lead)) {
      const subtracts = this.has("-") && (term.coefficient.value < 0 || !this.has("+"));
      const right = this.term(subtracts ? scale([term], fixed(-1))[0] : term);
      draft = { symbol: subtracts ? "-" : "+", left: draft, right };
    }
    return draft;
  }

  private term(given: Term): Draft {
    const { coefficient, factors } = this.withOneRoot(given);
    const { above, below } = this.number({ ...coefficient, value: Math.abs(coefficient.value) });
    for (const factor of factors) {
      const { value, isFitted } = factor.exponent;
      const divides = value < 0 && !isFitted && this.has("/");
      (divides ? below : above).push(...this.power(factor, { value: divides ? -value : value, isFitted }));
    }
    if (above.length === 0) above.push({ symbol: "1" });
    if (coefficient.value < 0) above[0] = this.negative(above[0]);
    return quotient({ above, below });
  }

  private negative(draft: Draft): Draft {
    if (draft.value !== undefined) return { ...draft, value: -draft.value };
    if (Number(draft.symbol) > 0) return { symbol: `-${draft.symbol}` };
    return this.has("u-") ? { symbol: "u-", left: draft } : product([{ symbol: "-1" }, draft]);
  }

  /** sqrt(2·x), not sqrt(2)·sqrt(x). */
  private withOneRoot(term: Term): Term {
    const { coefficient, factors } = term;
    const root = factors.find(({ exponent }) => !exponent.isFitted && Math.abs(exponent.value) === 0.5);
    if (!root || this.spelling !== "exact" || coefficient.isFitted) return term;
    const known = knownNear(Math.abs(coefficient.value));
    if (!known?.isRoot) return term;
    const radicand = root.symbol === BRACKETS ? [asTerm(root.args[0])] : single(root.symbol, root.args);
    const args = [scale(radicand, fixed(known.value ** (1 / root.exponent.value)))];
    const merged = factors.map((factor) => (factor === root ? { ...root, symbol: BRACKETS, args } : factor));
    return { coefficient: fixed(Math.sign(coefficient.value)), factors: merged };
  }

  /** Of a positive amount. 1 has no parts. */
  private number({ value, isFitted }: Amount): Fraction {
    const alone = (draft: Draft): Fraction => ({ above: [draft], below: [] });
    if (isFitted) return alone({ symbol: "C", value });
    const known = knownNear(value);
    if (known?.value === 1) return { above: [], below: [] };
    if (known && this.spelling === "exact") return this.exact(known);
    // Products of short decimals are short too, but for rounding.
    const rounded = known?.value ?? Number(value.toPrecision(15));
    const isLiteral = this.spelling === "literal" || (known !== undefined && Number.isInteger(rounded));
    return alone(isLiteral ? { symbol: String(rounded) } : { symbol: "C", value: rounded });
  }

  private exact(known: KnownNumber): Fraction {
    const outside: Fraction = { above: [], below: [] };
    const inside: Fraction = known.isRoot ? { above: [], below: [] } : outside;
    for (const side of ["above", "below"] as const) {
      const whole = known[side];
      if (whole === 1) continue;
      if (known.isRoot && isSquare(whole)) outside[side].push({ symbol: String(Math.sqrt(whole)) });
      else inside[side].push({ symbol: String(whole) });
    }
    if (known.piPower !== 0) {
      const pi = this.power(single("pi")[0].factors[0], fixed(Math.abs(known.piPower)));
      inside[known.piPower > 0 ? "above" : "below"].push(...pi);
    }
    if (!known.isRoot) return outside;
    if (inside.above.length > 0) outside.above.push({ symbol: "sqrt", left: quotient(inside) });
    else outside.below.push({ symbol: "sqrt", left: product(inside.below) });
    return outside;
  }

  /** One part, or several to be multiplied. */
  private power(factor: Factor, exponent: Amount): Draft[] {
    const [left, right] = factor.args.map((arg) => this.sum(arg));
    const base = factor.symbol === BRACKETS ? left : { symbol: factor.symbol, left, right };
    const { value, isFitted } = exponent;
    if (!isFitted) {
      if (value === 1) return [base];
      const token = value === 0.5 ? "sqrt" : `^${value}`;
      if (this.has(token)) return [{ symbol: token, left: base }];
      if (!this.has("^") && Number.isInteger(value) && value > 1 && value <= MOST_REPEATS)
        return Array(value).fill(base);
    }
    // x^1.5 is as exact as x^(3/2), and shorter.
    const isShort = !isFitted && Number.isInteger(4 * value);
    const written = isShort ? { symbol: String(value) } : this.term({ coefficient: exponent, factors: [] });
    return [{ symbol: "^", left: base, right: written }];
  }
}

function product(parts: readonly Draft[]): Draft {
  return parts.reduce((left, right) => ({ symbol: "*", left, right }));
}

function quotient({ above, below }: Fraction): Draft {
  return below.length > 0 ? { symbol: "/", left: product(above), right: product(below) } : product(above);
}
