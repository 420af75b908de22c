import { type Data, type ModelPicker, type ModelResult, rootMeanSquare, summariseTarget } from "@symreg/evaluation";
import { compileExpr } from "@symreg/expr";
import { evaluate } from "@symreg/kernel";
import { FrontDescriber, type FrontModel } from "./front-model";
import { mapSymbols, renumbering } from "./problem/renumber";
import type { Subject } from "./search-plan";
import type { Vocabulary } from "./vocabulary";

export interface DescribedFront {
  readonly best: FrontModel;
  readonly front: readonly FrontModel[];
}

/** Whether the errors of a search are other than the RMSE on the user's rows. */
export function needsRescoring(table: Data, { data, loss }: Subject): boolean {
  return loss.kind !== "squared" || data.target !== table.target;
}

/** Tells a search's front in the user's terms: with all of the table's inputs, and with its errors on `rows`. */
export class FrontReporter {
  /** Progress shows most models again. Null stands for one that is undefined on a row that the search did not see. */
  private readonly described = new WeakMap<ModelResult, FrontModel | null>();
  private readonly describer: FrontDescriber;

  constructor(
    private readonly rows: Data,
    private readonly vocabulary: Vocabulary,
    private readonly subject: Subject,
    private readonly picker: ModelPicker,
  ) {
    const target = rows.target === subject.data.target ? subject.target : summariseTarget(rows);
    this.describer = new FrontDescriber(rows, target, vocabulary, subject.loss.kind === "log");
  }

  /** Undefined if no formula is defined on all rows. */
  report(found: readonly ModelResult[]): DescribedFront | undefined {
    for (const model of found) if (!this.described.has(model)) this.described.set(model, this.describe(model));
    const models = found.filter((model) => this.described.get(model));
    if (models.length === 0) return undefined;
    const front = models.map((model) => this.described.get(model) as FrontModel);
    return { best: front[models.indexOf(this.picker.pick(models))], front };
  }

  private describe(found: ModelResult): FrontModel | null {
    const { rows, vocabulary, subject } = this;
    const renumber = renumbering(subject.data.inputs, rows.inputs);
    const model = { ...found, tree: mapSymbols(found.tree, renumber), expr: found.expr.map(renumber) };
    if (!needsRescoring(rows, subject)) return this.describer.describe(model, {});

    const values = evaluate(compileExpr(model.tree, vocabulary), rows.columns, model.parameters, rows.target.length);
    for (let row = 0; row < values.length; row++) values[row] -= rows.target[row];
    const error = rootMeanSquare(values, rows.weights);
    const heldOut = this.picker.validationError(found);
    if (!Number.isFinite(error + (heldOut ?? 0))) return null;
    const losses = { loss: found.error, ...(heldOut !== undefined && { validation_loss: heldOut }) };
    return this.describer.describe({ ...model, error }, losses);
  }
}
