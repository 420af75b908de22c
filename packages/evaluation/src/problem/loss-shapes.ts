import { compileExpr, parseFormula } from "@symreg/expr";
import { InputError, quote, suggest } from "@symreg/io";
import { evaluate } from "@symreg/kernel";

/** Writes a number for each row to `out`. */
type RowFunction = (predictions: Float64Array, target: Float64Array, out: Float64Array) => void;

export interface LossShape {
  readonly kind: "squared" | "absolute" | "huber" | "log" | "formula";
  readonly values: RowFunction;
  /** The derivatives by the prediction. */
  readonly slopes: RowFunction;
}

const SQUARED: LossShape = {
  kind: "squared",
  values(predictions, target, out) {
    for (let row = 0; row < out.length; row++) out[row] = (predictions[row] - target[row]) ** 2;
  },
  slopes(predictions, target, out) {
    for (let row = 0; row < out.length; row++) out[row] = 2 * (predictions[row] - target[row]);
  },
};

const ABSOLUTE: LossShape = {
  kind: "absolute",
  values(predictions, target, out) {
    for (let row = 0; row < out.length; row++) out[row] = Math.abs(predictions[row] - target[row]);
  },
  slopes(predictions, target, out) {
    for (let row = 0; row < out.length; row++) out[row] = Math.sign(predictions[row] - target[row]);
  },
};

/** The prediction is the log-odds, so the loss keeps its digits where the probability would round to 0 or 1. */
const LOG: LossShape = {
  kind: "log",
  values(predictions, target, out) {
    // Each search starts from a constant, which then costs one logarithm and not one for each row.
    let lastSize = NaN;
    let softening = NaN;
    for (let row = 0; row < out.length; row++) {
      const logOdds = predictions[row];
      const size = Math.abs(logOdds);
      if (size !== lastSize) softening = Math.log1p(Math.exp(-size));
      lastSize = size;
      out[row] = softening + size * (logOdds > 0 ? 1 - target[row] : target[row]);
    }
  },
  slopes(predictions, target, out) {
    for (let row = 0; row < out.length; row++) out[row] = 1 / (1 + Math.exp(-predictions[row])) - target[row];
  },
};

function huber(delta: number): LossShape {
  return {
    kind: "huber",
    values(predictions, target, out) {
      for (let row = 0; row < out.length; row++) {
        const miss = Math.abs(predictions[row] - target[row]);
        out[row] = miss <= delta ? (miss * miss) / 2 : delta * (miss - delta / 2);
      }
    },
    slopes(predictions, target, out) {
      for (let row = 0; row < out.length; row++) {
        out[row] = Math.max(-delta, Math.min(delta, predictions[row] - target[row]));
      }
    },
  };
}

const NAMED = new Map(Object.entries({ squared: SQUARED, absolute: ABSOLUTE, huber: huber(1), log: LOG }));
const VARIABLES = ["prediction", "target"];
/** As in "loss(x, y) = …", which names the prediction and then the target. */
const DEFINITION = /^\w+\(\s*([\p{L}_][\p{L}\p{N}_]*)\s*,\s*([\p{L}_][\p{L}\p{N}_]*)\s*\)\s*=(?!=)\s*/u;
/** A share of the residual, so that a difference never straddles the kink that many losses have at the target. */
const DIFFERENCE_STEP = 1e-4;

export function readLossShape(text: string): LossShape {
  const name = text.trim();
  const named = NAMED.get(name);
  if (named) return named;
  const width = /^huber\(([^()]*)\)$/.exec(name)?.[1];
  if (width !== undefined) {
    if (Number(width) > 0 && Number(width) < Infinity) return huber(Number(width));
    throw new InputError(`The loss ${quote(name)} needs a number above 0 in its brackets, as in "huber(0.5)".`);
  }
  if (/^\w*$/.test(name)) {
    const advice = `${suggest(name, [...NAMED.keys()])} A loss can also be a formula in "prediction" and "target".`;
    throw new InputError(`Unknown loss ${quote(name)}. ${advice}`);
  }
  return fromFormula(name);
}

function fromFormula(text: string): LossShape {
  const [head = "", ...names] = DEFINITION.exec(text) ?? [];
  const variables = head ? names : VARIABLES;
  if (variables[0] === variables[1]) throw new InputError(`The loss ${quote(text)} needs two different arguments.`);
  const body = text.slice(head.length);
  const { tree, parameters } = parseFormula(body, { variables });
  if (parameters.length > 0) {
    const [name] = parameters;
    throw new InputError(`The loss ${quote(text)} has the unknown name ${quote(name)}. ${suggest(name, variables)}`);
  }
  if (!body.split(/[^\p{L}\p{N}_]+/u).includes(variables[0])) {
    throw new InputError(`The loss ${quote(text)} does not depend on ${quote(variables[0])}.`);
  }
  const program = compileExpr(tree);
  return {
    kind: "formula",
    values: (predictions, target, out) => out.set(evaluate(program, [predictions, target], [])),
    slopes(predictions, target, out) {
      const moved = (sign: number): Float64Array =>
        predictions.map((value, row) => value + sign * DIFFERENCE_STEP * (value - target[row]));
      const [far, near] = [moved(1), moved(-1)];
      const [high, low] = [far, near].map((values) => evaluate(program, [values, target], []));
      for (let row = 0; row < out.length; row++) out[row] = (high[row] - low[row]) / (far[row] - near[row]) || 0;
    },
  };
}
