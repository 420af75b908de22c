import { InputError, printable, quote } from "@symreg/io";
import type { Column, Table } from "./table";

export interface ColumnChoice {
  /** By default the last column of numbers that has no other role. */
  readonly target?: string;
  /** By default every other column of numbers. */
  readonly inputs?: readonly string[];
  readonly weights?: string;
}

export interface TargetsChoice extends Omit<ColumnChoice, "target"> {
  /** If there are none, the default `target`. */
  readonly targets: readonly string[];
}

export interface ChosenColumns {
  readonly targets: readonly string[];
  readonly inputs: readonly string[];
  /** What was chosen for the user. */
  readonly notices: readonly string[];
}

const MAX_NOTICES = 5;

/** Fills in the target and the inputs that the user left open. */
export function chooseColumns(table: Table, choice: TargetsChoice): ChosenColumns {
  const named = namedColumns(choice);
  const free = table.columns.filter((column) => !named.has(column.name));
  const usable = free.filter(holdsNamedNumbers).map((column) => column.name);
  const target = choice.targets.at(0) ?? usable.pop();
  const inputs = choice.inputs ?? usable;
  if (target === undefined || inputs.length === 0) throw tooFewColumns(table, target);

  const notices = choice.inputs ? [] : setAsideNotices(table, new Set(free));
  if (choice.targets.length === 0) {
    const which = table.columns.at(-1)?.name === target ? "the last column" : "the last free column of numbers";
    notices.push(`The target is ${quote(target)}, ${which}.`);
  }
  return { targets: [target, ...choice.targets.slice(1)], inputs, notices };
}

function namedColumns({ targets, inputs = [], weights }: TargetsChoice): Map<string, string> {
  const roles = new Map<string, string>();
  const assign = (name: string | undefined, role: string): void => {
    if (name === undefined) return;
    const earlier = roles.get(name);
    if (earlier === role) throw new InputError(`Column ${quote(name)} is given twice as ${role}.`);
    if (earlier) throw new InputError(`Column ${quote(name)} cannot be both ${earlier} and ${role}.`);
    roles.set(name, role);
  };
  for (const target of targets) assign(target, "the target");
  assign(weights, "the weights");
  for (const input of inputs) assign(input, "an input");
  return roles;
}

function holdsNamedNumbers(column: Column): boolean {
  return column.type === "number" && column.name !== "";
}

function setAsideNotices(table: Table, free: ReadonlySet<Column>): string[] {
  const notices = table.columns.flatMap((column, index) => {
    if (!free.has(column) || holdsNamedNumbers(column)) return [];
    if (column.name === "") return column.type === "empty" ? [] : [`Column ${index + 1} is set aside: it has no name.`];
    const [example = ""] = column.texts.values();
    const reason = column.type === "empty" ? "it is empty" : `it holds text, such as ${quote(example)}`;
    return [`Column ${quote(column.name)} is set aside: ${reason}.`];
  });
  if (notices.length <= MAX_NOTICES + 1) return notices;
  return [...notices.slice(0, MAX_NOTICES), `${notices.length - MAX_NOTICES} more columns are set aside.`];
}

function tooFewColumns({ source, columns }: Table, target: string | undefined): InputError {
  const file = printable(source);
  if (columns.length === 1) {
    const remedy = "A fit needs two or more, separated by commas, tabs or semicolons.";
    return new InputError(`${file} has only one column, ${quote(columns[0].name)}. ${remedy}`);
  }
  const lack = target === undefined ? "to be the target" : `to be an input for ${quote(target)}`;
  const labels = columns.find((column) => column.type === "text");
  const [example = ""] = labels?.texts.values() ?? [];
  const cause = labels ? ` Column ${quote(labels.name)} holds text, such as ${quote(example)}.` : "";
  return new InputError(`${file} has no column of numbers left ${lack}.${cause}`);
}
