import {
  type Amount,
  add,
  asTerm,
  BRACKETS,
  constant,
  type Factor,
  fixed,
  isFixedAt,
  multiply,
  ONE,
  raised,
  type Sum,
  scale,
  single,
  type Term,
  times,
} from "./form";

/** What an identity may rely on. */
export interface Setting {
  /** 1 if the sum is nowhere negative on the rows, -1 if it is nowhere positive, and otherwise 0. */
  signOf(sum: Sum): number;
  has(symbol: string): boolean;
}

const INVERSES: Readonly<Record<string, string>> = {
  exp: "ln",
  ln: "exp",
  sin: "arcsin",
  cos: "arccos",
  tan: "arctan",
};

export function power(base: Sum, exponent: Amount, setting: Setting): Sum {
  if (exponent.value === 0) return constant(ONE);
  if (base.length !== 1) return add(single(BRACKETS, [base], exponent));
  const [{ coefficient, factors }] = base;
  const powers = factors.map((factor) => ({ ...factor, exponent: times(factor.exponent, exponent) }));
  const isWholePower = isWhole(exponent);
  // Spreading it over several factors would repeat the exponent.
  const spreads =
    factors.length <= 1 || (isWholePower ? Math.abs(exponent.value) === 1 : powers.every(hasWholeExponent));
  if (spreads && isWholePower) return product(raised(coefficient, exponent), powers);
  const size = raised({ ...coefficient, value: Math.abs(coefficient.value) }, exponent);
  // A power of 1 is 1, whatever exponent is fitted.
  const outside = !coefficient.isFitted && Math.abs(coefficient.value) === 1 ? ONE : size;
  if (spreads) {
    const signs = factors.map(({ symbol, args }) => setting.signOf(single(symbol, args)));
    if (signs.every((sign, at) => sign > 0 || (sign < 0 && hasWholeExponent(powers[at])))) {
      const sign = signs.reduce((all, own, at) => all * own ** powers[at].exponent.value, 1);
      return product(times(outside, fixed(sign)), powers);
    }
  }
  return scale(single(BRACKETS, [[{ coefficient: fixed(Math.sign(coefficient.value)), factors }]], exponent), outside);
}

/** A function or an operator that is not arithmetic. */
export function call(symbol: string, args: readonly Sum[], setting: Setting): Sum {
  const [first] = args;
  const sign = symbol === "abs" ? setting.signOf(first) : 0;
  if (sign !== 0) return scale(first, fixed(sign));
  const { coefficient, factors } = asTerm(first);
  const isBare = isFixedAt(coefficient, 1) && factors.length === 1 && isFixedAt(factors[0].exponent, 1);
  if (isBare && factors[0].symbol === INVERSES[symbol]) return factors[0].args[0];
  return (
    (symbol === "sin" || symbol === "cos" ? withoutPhase(symbol, first, setting) : undefined) ?? single(symbol, args)
  );
}

function withoutPhase(symbol: "sin" | "cos", angle: Sum, setting: Setting): Sum | undefined {
  const phase = angle.find(({ coefficient, factors }: Term) => factors.length === 0 && !coefficient.isFitted);
  const quarters = (phase?.coefficient.value ?? NaN) / (Math.PI / 2) + Number(symbol === "cos");
  if (!(Math.abs(quarters - Math.round(quarters)) < 1e-14)) return undefined;
  const turn = ((Math.round(quarters) % 4) + 4) % 4;
  const shifted = turn % 2 === 0 ? "sin" : "cos";
  const rest = angle.filter((term) => term !== phase);
  return setting.has(shifted) ? scale(single(shifted, [rest]), fixed(turn < 2 ? 1 : -1)) : undefined;
}

function product(coefficient: Amount, factors: readonly Factor[]): Sum {
  const unpack = (factor: Factor): Sum =>
    factor.symbol === BRACKETS && isFixedAt(factor.exponent, 1)
      ? factor.args[0]
      : [{ coefficient: ONE, factors: [factor] }];
  return factors.map(unpack).reduce(multiply, constant(coefficient));
}

function isWhole({ value, isFitted }: Amount): boolean {
  return !isFitted && Number.isInteger(value);
}

function hasWholeExponent({ exponent }: Factor): boolean {
  return isWhole(exponent);
}
