// A steep power is often an exponential in disguise, and a fit can only creep towards that limit.
import type { Random } from "@symreg/kernel";
import {
  call,
  type Factor,
  GROUP,
  isConstant,
  type Sum,
  scaled,
  term,
  VARIABLE,
  withExponent,
  without,
} from "../model/form";
import { placesOf, replaceTerm } from "../model/places";
import type { Problem } from "../problem";

const STEEP = 5;

/** Undefined if no power is so steep. */
export function withoutSteepPowers(model: Sum, problem: Problem, random: Random): Sum | undefined {
  if (!problem.vocabulary.has("exp")) return undefined;
  for (const place of placesOf(model)) {
    const { coefficient, factors } = place.term;
    for (const factor of factors) {
      const limit = Math.abs(factor.exponent) > STEEP && asExponential(factor, problem, random);
      if (!limit) continue;
      const growth = call("exp", [limit.argument]);
      return replaceTerm(model, place, [term(coefficient * limit.scale, [...without(factors, factor), growth])]);
    }
  }
  return undefined;
}

/** (1 + u)^p is about exp(p·u), and around its typical value x^p is like exp(k·x) or exp(−k/x). */
function asExponential(
  factor: Factor,
  { inputs }: Problem,
  random: Random,
): { scale: number; argument: Sum } | undefined {
  const { symbol, args, exponent } = factor;
  if (symbol === VARIABLE && inputs[factor.variable].nonNegative) {
    const { logScale } = inputs[factor.variable];
    const power = random.pick([1, -1]);
    const argument = [term(power * exponent * Math.exp(-power * logScale), [withExponent(factor, power, false)])];
    return { scale: Math.exp(exponent * (logScale - power)), argument };
  }
  const one = symbol === GROUP ? args[0].find(isConstant) : undefined;
  if (!one || one.coefficient <= 0) return undefined;
  return {
    scale: one.coefficient ** exponent,
    argument: scaled(without(args[0], one), exponent / one.coefficient, true),
  };
}
