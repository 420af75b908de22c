import { type Selection, selectData, selectLabels, selectTargets } from "@symreg/datasets";
import { InputError } from "@symreg/io";
import { type ClassifyOptions, classify, fit, fitTargets, type Model } from "@symreg/regressor/node";
import type { FitFlags } from "../commands/fit";
import { columnList } from "../flag-values";
import { readTableFile } from "../table-file";
import { columnsTakenForConstants } from "./formula-names";

/** The chosen columns of a table, with the kind of fit that they call for. */
export interface Task extends Omit<Selection, "data"> {
  /** Whether there is a search for each of several targets or classes. */
  readonly hasParts: boolean;
  run(options: ClassifyOptions): Promise<Model>;
}

export async function readTask(file: string, flags: FitFlags): Promise<Task> {
  const table = await readTableFile(file, flags);
  const names = table.columns.map((column) => column.name);
  const [targets = [], inputs, oneHot] = [flags.target, flags.inputs, flags.oneHot].map((list) =>
    list === undefined ? undefined : columnList(list, names),
  );
  const keep = names.filter((name) => flags.formula?.includes(name));
  const choice = { inputs, oneHot, keep, weights: flags.weights };

  function task<Data extends { inputs: readonly string[]; target?: string }>(
    { data, notices, warnings }: Selection<Data>,
    fitter: (data: Data, options: ClassifyOptions) => Promise<Model>,
  ): Task {
    const { formula } = flags;
    const explained = data.target === undefined ? targets : [data.target];
    const doubts = formula === undefined ? [] : columnsTakenForConstants(formula, table, data.inputs, explained);
    const hasParts = flags.classify || targets.length > 1;
    return { notices, warnings: [...warnings, ...doubts], hasParts, run: (options) => fitter(data, options) };
  }

  if (targets.length > 1 && flags.classify) throw new InputError("--classify takes one --target.");
  if (targets.length > 1) return task(selectTargets(table, { ...choice, targets }), fitTargets);
  const single = { ...choice, target: targets.at(0) };
  return flags.classify ? task(selectLabels(table, single), classify) : task(selectData(table, single), fit);
}
