// When two models, or two parts of them, count as the same.
import { type Factor, GROUP, type Sum, type Term } from "./form";

/** Separate fits of the same constant agree about this well when the model is exact. */
const SAME_NUMBER = 1e-9;
/** Starts whose frequencies or rates differ by less than a twentieth lead to the same fit. */
const STEPS_PER_E_FOLD = 20;

function sameNumber(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_NUMBER * Math.abs(a);
}

export function sameBase(a: Factor, b: Factor): boolean {
  return a.variable === b.variable && a.symbol === b.symbol && a.args.every((arg, i) => sameSum(arg, b.args[i]));
}

export function sameFactors(a: Term, b: Term): boolean {
  return (
    a.factors.length === b.factors.length &&
    a.factors.every((one) =>
      b.factors.some((other) => sameNumber(one.exponent, other.exponent) && sameBase(one, other)),
    )
  );
}

function sameSum(a: Sum, b: Sum): boolean {
  return (
    a.length === b.length &&
    a.every((one) => b.some((other) => sameNumber(one.coefficient, other.coefficient) && sameFactors(one, other)))
  );
}

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15) ^ Math.imul(value + 1, 0x9e3779b1), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/**
 * A hash that ignores the order of terms and factors. Of a fitted number it takes the sign inside a group and the
 * rough size inside a function, since there the start decides where a fit ends. With 0 `steps` it takes no size, and so
 * names a family.
 */
export function fingerprint(sum: Sum, owner?: string, steps: number = STEPS_PER_E_FOLD): number {
  let total = 0;
  for (const { coefficient, free, factors } of sum) {
    let hash = free || steps === 0 ? 2 : 3;
    if (owner !== undefined || !free) hash = mix(hash, Math.sign(coefficient));
    if (owner !== undefined && owner !== GROUP) {
      hash = mix(hash, Math.round(Math.log(Math.abs(coefficient)) * steps) | 0);
    }
    let product = 0;
    for (const factor of factors) product = (product + fingerprintOfFactor(factor, steps)) | 0;
    total = (total + mix(mix(hash, product), 1)) | 0;
  }
  // Small enough to be an unboxed integer.
  return total >> 1;
}

function fingerprintOfFactor({ symbol, variable, args, exponent, free }: Factor, steps: number): number {
  let hash = mix(mix(7, variable), free ? 1000 * Math.sign(exponent) : Math.round(exponent * 12));
  if (args.length === 0) return hash;
  for (let i = 0; i < symbol.length; i++) hash = mix(hash, symbol.charCodeAt(i));
  for (const arg of args) hash = mix(hash, fingerprint(arg, symbol, steps));
  return hash;
}
