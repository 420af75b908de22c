import {
  add,
  BRACKETS,
  type Factor,
  fixed,
  mapSums,
  ONE,
  over,
  raised,
  type Sum,
  scale,
  single,
  type Term,
  times,
} from "./form";
import { isRational, knownNear } from "./known-numbers";

/** A coefficient this small beside another may be a zero in disguise. */
const NEGLIGIBLE = 1e-9;

/** Leaves one fitted factor in each term, where C·x/(C·y + C) or C·exp(x + C) have two that do the same. */
export function withoutSpareConstants(form: Sum): Sum {
  return mapSums(form, (sum) => add(sum.map(withOneScale)));
}

function withOneScale(term: Term): Term {
  let { coefficient } = term;
  if (term.factors.filter(hasOwnScale).length + Number(coefficient.isFitted) < 2) return term;
  const factors = term.factors.map((factor): Factor => {
    if (!hasOwnScale(factor)) return factor;
    const [inner] = factor.args;
    if (factor.symbol === "exp") {
      const shift = inner.find(isFittedNumber) as Term;
      coefficient = times(coefficient, raised(fixed(Math.E), times(shift.coefficient, factor.exponent)));
      return { ...factor, args: [inner.filter((part) => part !== shift)] };
    }
    const priority = (part: Term): number => sizeOf(part) * (part.factors.length > 0 ? 1 : NEGLIGIBLE);
    const pivot = inner.reduce((best, part) => (priority(part) > priority(best) ? part : best));
    const size = { value: sizeOf(pivot), isFitted: true };
    coefficient = times(coefficient, raised(size, factor.exponent));
    const divided = (part: Term): Term => ({
      ...part,
      coefficient: part === pivot ? fixed(Math.sign(part.coefficient.value)) : over(part.coefficient, size),
    });
    return { ...factor, args: [inner.map(divided)] };
  });
  return { coefficient, factors };
}

function hasOwnScale({ symbol, args: [inner] }: Factor): boolean {
  if (symbol === "exp") return inner.length > 1 && inner.some(isFittedNumber);
  return symbol === BRACKETS && inner.length > 1 && inner.every(({ coefficient }) => coefficient.isFitted);
}

/** From a/(4π) + b/(2π) to (a + 2·b)/(4π). */
export function withNumbersOutside(form: Sum): Sum {
  return mapSums(form, (sum) => {
    if (sum.length < 2 || sum.some(({ coefficient }) => coefficient.isFitted)) return sum;
    const least = Math.min(...sum.map(sizeOf));
    const inner = sum.map((term) => ({ ...term, coefficient: over(term.coefficient, fixed(least)) }));
    const isWhole = ({ coefficient: { value } }: Term): boolean =>
      knownNear(Math.abs(value))?.below === 1 && isRational(value);
    return least !== 1 && inner.every(isWhole) ? scale(single(BRACKETS, [inner]), fixed(least)) : sum;
  });
}

/** From x/(2·(y + 3/2)) to x/(2·y + 3). */
export function withNumbersInside(form: Sum): Sum {
  return mapSums(form, (sum) =>
    sum.map((term) => {
      for (const factor of term.coefficient.isFitted ? [] : term.factors) {
        if (factor.symbol !== BRACKETS || factor.exponent.isFitted) continue;
        const inner = scale(factor.args[0], raised(fixed(sizeOf(term)), over(ONE, factor.exponent)));
        if (inner.some((part) => part.coefficient.isFitted || !knownNear(sizeOf(part)))) continue;
        const factors = term.factors.map((other) => (other === factor ? { ...factor, args: [inner] } : other));
        return { coefficient: fixed(Math.sign(term.coefficient.value)), factors };
      }
      return term;
    }),
  );
}

function isFittedNumber({ coefficient, factors }: Term): boolean {
  return coefficient.isFitted && factors.length === 0;
}

function sizeOf({ coefficient }: Term): number {
  return Math.abs(coefficient.value);
}
