import {
  add,
  BRACKETS,
  fixed,
  isFixedAt,
  mapSums,
  over,
  raised,
  type Sum,
  scale,
  type Term,
  times,
} from "../answer/form";
import { knownNear } from "../answer/known-numbers";

/** What is left of two numbers that cancel to this share is their rounding. */
const CANCELLED = 1e-14;

/** Units that cancel leave a factor of 1, but for rounding. */
export function withKnownCoefficients(form: Sum): Sum {
  function rounded(term: Term): Term {
    const { value } = term.coefficient;
    const known = Number.isFinite(value) ? knownNear(Math.abs(value)) : undefined;
    return known ? { ...term, coefficient: fixed(Math.sign(value) * known.value) } : term;
  }
  return mapSums(form, (sum) => add(sum.map(rounded)));
}

/** From 5000·(0.01·t − 4)² to 0.5·(t − 400)². */
export function withUnitsOutside(form: Sum): Sum {
  function normalised(term: Term): Term {
    let { coefficient } = term;
    const factors = term.factors.map((factor) => {
      const pivot = factor.symbol === BRACKETS && factor.args[0].find((part) => part.factors.length > 0);
      if (!pivot) return factor;
      const size = { ...pivot.coefficient, value: Math.abs(pivot.coefficient.value) };
      coefficient = times(coefficient, raised(size, factor.exponent));
      const divided = (part: Term): Term => ({
        ...part,
        coefficient: part === pivot ? fixed(Math.sign(part.coefficient.value)) : over(part.coefficient, size),
      });
      return { ...factor, args: [add(factor.args[0].map(divided))] };
    });
    return { coefficient, factors };
  }
  return mapSums(form, (sum) => sum.map(normalised));
}

/** From 2·(t − 1.7e9) + 3.4e9 to 2·t. Unless terms `mayCancel`, only where a sum gets simpler or its number much smaller. */
export function multipliedOut(form: Sum, mayCancel: boolean): Sum {
  return mapSums(form, (sum) => {
    const opened = add(sum.flatMap(withoutOrigin));
    const [before, after] = [sum, opened].map((terms) => Math.abs(numberIn(terms)));
    if (after <= CANCELLED * before) return opened.filter(({ factors }) => factors.length > 0);
    return mayCancel || after < before / 2 || countVarying(opened) < countVarying(sum) ? opened : sum;
  });
}

function withoutOrigin(term: Term): Sum {
  const [first, second] = term.factors;
  const isBracket = !second && first?.symbol === BRACKETS && isFixedAt(first.exponent, 1);
  const isLine = isBracket && first.args[0].length === 2 && numberIn(first.args[0]) !== 0;
  return isLine ? scale(first.args[0], term.coefficient) : [term];
}

function numberIn(sum: Sum): number {
  return sum.find(({ factors }) => factors.length === 0)?.coefficient.value ?? 0;
}

function countVarying(sum: Sum): number {
  return sum.filter(({ factors }) => factors.length > 0).length;
}
