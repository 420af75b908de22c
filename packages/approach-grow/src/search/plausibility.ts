import { PoleCheck } from "@symreg/evaluation";
import type { Random, Sample } from "@symreg/kernel";
import type { Stage } from "../fitting/stage";
import { compile, createSample } from "../model/compile";
import { call, type Factor, type Sum, withExponent } from "../model/form";
import { placesOf } from "../model/places";
import { toTree } from "../model/to-tree";

const POINTS = 1024;
/** How far a model may stray beyond the range of y, in widths of that range. */
const LEEWAY = 3;
const ROWS_FOR_POLES = 2000;

/** Finds the poles and gaps that a model hides between the rows. */
export class Plausibility {
  private readonly between: Sample;
  private readonly values = new Float64Array(POINTS);
  private readonly lowest: number;
  private readonly highest: number;
  private readonly poles: PoleCheck;

  constructor(
    private readonly stage: Stage,
    random: Random,
  ) {
    const { columns, y, rows, problem } = stage;
    const draws = Array.from({ length: POINTS }, () => [random.integer(rows), random.integer(rows), random.next()]);
    const mixed = (column: Float64Array, isBinary: boolean): Float64Array =>
      Float64Array.from(
        draws,
        ([from, to, share]) => column[from] + (isBinary ? 0 : share * (column[to] - column[from])),
      );
    this.between = createSample(
      columns.map((column, index) => mixed(column, problem.inputs[index].isBinary)),
      this.values,
      problem,
    );
    const sorted = y.toSorted();
    const range = sorted[rows - 1] - sorted[0];
    this.lowest = sorted[0] - LEEWAY * range;
    this.highest = sorted[rows - 1] + LEEWAY * range;
    const head = (column: Float64Array): Float64Array => column.subarray(0, ROWS_FOR_POLES);
    this.poles = new PoleCheck({ columns: columns.map(head), target: head(y) }, problem.vocabulary.library);
  }

  allows(model: Sum): boolean {
    if (placesOf(model).some(({ term }) => term.factors.some((factor) => this.hasPoleAmongRows(factor)))) {
      const formula = toTree(model, this.stage.problem.vocabulary);
      return formula !== undefined && !this.poles.hidesPole(formula);
    }
    const { program, parameters } = compile(model, this.stage.problem);
    return this.between
      .evaluate(program, parameters, this.values)
      .every((value) => value >= this.lowest && value <= this.highest);
  }

  private hasPoleAmongRows(factor: Factor): boolean {
    const isTangent = factor.symbol === "tan" && factor.exponent > 0;
    if (!isTangent && factor.exponent >= 0) return false;
    const { least, most } = this.stage.summarise([
      isTangent ? call("cos", factor.args) : withExponent(factor, 1, false),
    ]);
    return least < 0 && most > 0;
  }
}
