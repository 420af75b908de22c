import {
  type Data,
  Loss,
  ModelPicker,
  type ModelResult,
  rowSubset,
  summariseTarget,
  type TargetSummary,
} from "@symreg/evaluation";
import { Polisher } from "./answer/polisher";
import type { FittedModel } from "./fitted-model";
import { FrontReporter, needsRescoring } from "./front-reporter";
import type { SavedSearch } from "./long-runs/checkpoint";
import type { FitSettings } from "./options/fit-options";
import { blame } from "./options/option-error";
import { prepareData } from "./preparation/prepare-data";
import { exactErrorUnder } from "./problem/exactness";
import type { SearchJob } from "./search-job";
import { checkFormulaOptions, planFormulaFit, planSearch, type SearchPlan } from "./search-plan";
import { gatherStarts } from "./starts/gather-starts";
import { readInitialFormulas } from "./starts/initial-formulas";
import { createVocabulary } from "./vocabulary";

/** One thing to find a formula for, on the user's own rows. */
export interface Goal {
  readonly name: string;
  readonly data: Data;
}

export interface PlanContext {
  readonly threads: number;
  /** Chooses the rows, so it stays the same when a run is resumed. */
  readonly seed: number;
  /** For all that comes before the search, as `Date.now()` gives it. */
  readonly deadline: number;
  readonly warm?: FittedModel;
  readonly saved?: SavedSearch;
}

/** All that is settled about a goal before its search begins. */
export interface TargetPlan {
  readonly search: SearchPlan;
  /** Its seed and its budget are set for each search. */
  readonly job: SearchJob;
  readonly reporter: FrontReporter;
  /** For progress, which on a large table must not take the time to read all rows again. */
  readonly quickReporter: FrontReporter;
  readonly rescoredRows: number;
  /** The rows of the table that have any weight. */
  readonly rows: number;
  readonly definitions: readonly string[];
  readonly loss: Loss;
  readonly warnings: readonly string[];
}

const ROWS_FOR_PROGRESS = 10_000;

export async function planTarget(
  { data: table }: Goal,
  settings: FitSettings,
  context: PlanContext,
): Promise<TargetPlan> {
  const { formula, operators, initialFormulas = [] } = settings;
  const { seed, deadline, saved } = context;
  if (formula !== undefined) checkFormulaOptions(settings);
  const vocabulary = blame(["operators"], () => createVocabulary(table.inputs, operators));
  const loss = blame(["loss"], () => new Loss(settings.loss));
  blame(["loss"], () => loss.check(table));
  // A search that has begun has taken up its starts already.
  const isFresh = !saved?.evaluations;
  const initial = isFresh ? readInitialFormulas(initialFormulas, vocabulary) : [];

  const keptInputs = initial.flatMap(({ usedInputs }) => usedInputs);
  const preparation = { seed, deadline, isClassification: loss.kind === "log", keptInputs };
  const {
    training: data,
    validation,
    warnings: doubts = [],
  } = await prepareData(table, settings, {
    ...preparation,
    selectedInputs: saved?.inputs,
  });
  const seen = data.inputs === table.inputs ? vocabulary : createVocabulary(data.inputs, operators);
  const picker = new ModelPicker(data, { symbolLibrary: seen.symbolLibrary, loss, rule: settings.pick, validation });
  const subject = { data, target: picker.target, loss, vocabulary: seen };
  const search = await (formula === undefined
    ? planSearch(settings, context.threads, subject)
    : planFormulaFit(formula, settings, subject));

  const { problem } = search;
  const baseline = search.baseline.map((model) => (problem.shieldsPick ? picker.described(model) : model));
  const exactError = exactErrorUnder(loss, data, picker.target);
  const budget = { seed, deadline, maxEvaluations: Infinity, exactError };
  const bare = { data, ...budget, problem, baseline, starts: [], states: [], isRecorded: false };
  const sources = { inputs: table.inputs, initial, warm: isFresh ? context.warm : undefined, resumed: saved };
  const { front, starts, warnings } =
    initial.length > 0 || sources.warm || saved
      ? gatherStarts(sources, search, bare)
      : { front: baseline, starts: [], warnings: [] };

  const rescoredRows = needsRescoring(table, subject) ? table.target.length : 0;
  let polisher: Polisher | undefined;
  function polish(pick: ModelResult): ModelResult {
    // A given formula stays as it was written.
    if (formula !== undefined || !pick.tree.left) return pick;
    polisher ??= new Polisher(subject, search, exactError, problem.shieldsPick && !validation);
    return polisher.polish(pick);
  }
  const reporter = new FrontReporter(table, vocabulary, subject, picker, polish);
  const progressRows = rescoredRows > 0 ? rowSubset(table, ROWS_FOR_PROGRESS) : table;
  const isLarge = table.target.length > ROWS_FOR_PROGRESS;
  return {
    ...{ search, job: { ...bare, baseline: front, starts }, reporter, rescoredRows, loss },
    quickReporter: isLarge ? new FrontReporter(progressRows, vocabulary, subject, picker) : reporter,
    rows: (data.target === table.target ? picker.target : summariseTarget(table)).rows,
    definitions: vocabulary.definitions,
    warnings: [...doubts, ...search.warnings, ...warnings, ...scaleWarnings(picker.target)],
  };
}

/** Least squares needs the squares of the errors, and f64 holds those only between these. */
const FITTABLE_SPREAD = { least: 1e-140, most: 1e150 };

function scaleWarnings({ spread }: TargetSummary): string[] {
  if (spread === 0 || (spread >= FITTABLE_SPREAD.least && spread <= FITTABLE_SPREAD.most)) return [];
  return [
    `The target varies by about ${spread.toExponential(0)}, at which constants cannot be fitted well. Change its unit.`,
  ];
}
