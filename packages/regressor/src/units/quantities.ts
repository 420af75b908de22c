import { InputError, quote, suggest } from "@symreg/io";
import { listed, withPlace } from "@symreg/io/internal";
import type { FitSettings } from "../options/fit-options";
import { blame, OptionError } from "../options/option-error";
import { createVocabulary } from "../vocabulary";
import { type GivenUnit, NO_UNIT, needsNames, type UnitSpec, UnitSystem } from "./unit-system";

export interface Constant {
  readonly name: string;
  /** Of a free one, where its fit starts. */
  readonly value?: number;
  readonly unit: GivenUnit;
}

/** The user's constants and the units of the columns, read and checked. */
export interface Quantities {
  readonly fixed: readonly Constant[];
  readonly free: readonly Constant[];
  /** Those of the fixed constants, as custom symbols. */
  readonly definitions: readonly string[];
  /** Undefined if there are only constants. */
  readonly columns: ReadonlyMap<string, GivenUnit> | undefined;
  readonly system: UnitSystem;
  readonly warnings: readonly string[];
}

type Declared = Omit<Constant, "unit"> & { readonly spec: UnitSpec };

const NAME = /^\p{L}[\p{L}\p{Nd}_]*$/u;
/** The unit may follow without a space, as in "9.8m/s^2" and "0.5/s". But "1/s" and "10^6 m" are units as a whole. */
const LEADING_NUMBER =
  /^\s*(?!\s|1\/)([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?:\s|$|(?!e[-+]?\d)(?=[\p{L}°%‰√({[/]))/iu;
const MOST_CONSTANTS = 50;

/** Undefined if the options have neither units nor constants. Classes are no `targets`, as log-odds have no unit. */
export async function readQuantities(
  settings: FitSettings,
  inputs: readonly string[],
  targets: readonly string[],
): Promise<Quantities | undefined> {
  const { units, constantUnits } = settings;
  if (!units && constantUnits) throw new OptionError(["constantUnits"], "It needs the units of the columns.");
  const [fixed, free] = (["fixedConstants", "freeConstants"] as const).map((option) =>
    Object.entries(settings[option] ?? {}).map(([name, entry]) => about(option, name, () => declare(name, entry))),
  );
  if (!units && fixed.length + free.length === 0) return undefined;
  const names = [...inputs, ...targets];
  const given = Object.entries(units ?? {}).map(([name, spec]) => ({ name, spec: toSpec(spec) }));
  const stranger = given.find(({ name }) => !names.includes(name))?.name;
  if (stranger !== undefined) {
    throw new OptionError(
      ["units"],
      `${quote(stranger)} is neither an input nor a target. ${suggest(stranger, names)}`,
    );
  }
  checkConstants(fixed, free, names, settings.operators);

  const hasText = [...given, ...fixed, ...free].some(({ spec }) => needsNames(spec));
  const system = new UnitSystem(hasText ? (await import("@symreg/expr/units")).parseUnit : undefined);
  function read(option: string, declared: readonly Declared[]): Constant[] {
    return declared.map(({ spec, ...rest }) =>
      about(option, rest.name, () => {
        const unit = system.read(spec);
        if (units || unit.text === NO_UNIT.text) return { ...rest, unit };
        throw new InputError("It has a unit, but the columns have none. Give theirs too.");
      }),
    );
  }
  const columns = new Map(read("units", given).map(({ name, unit }) => [name, unit]));
  return {
    fixed: read("fixedConstants", fixed),
    free: read("freeConstants", free),
    definitions: fixed.map(({ name, value }) => `${name} = ${value}`),
    columns: units && new Map(names.map((name) => [name, columns.get(name) ?? NO_UNIT])),
    system,
    warnings: units ? columnWarnings(names, columns) : [],
  };
}

function about<T>(option: string, name: string, read: () => T): T {
  return blame([option], () => withPlace(quote(name), read));
}

function toSpec(unit: UnitSpec | number = ""): UnitSpec {
  return typeof unit === "number" ? String(unit) : unit;
}

function declare(
  name: string,
  entry: UnitSpec | number | { value?: number; start?: number; unit?: UnitSpec },
): Declared {
  if (typeof entry === "number") return { name, value: entry, spec: "" };
  if (typeof entry !== "string") {
    return "length" in entry
      ? { name, spec: entry }
      : { name, value: entry.value ?? entry.start, spec: toSpec(entry.unit) };
  }
  const number = LEADING_NUMBER.exec(entry);
  if (!number) return { name, spec: entry };
  if (!Number.isFinite(Number(number[1]))) throw new InputError(`${number[1]} is too large.`);
  return { name, value: Number(number[1]), spec: entry.slice(number[0].length) };
}

function checkConstants(
  fixed: readonly Declared[],
  free: readonly Declared[],
  columns: readonly string[],
  operators: readonly string[],
): void {
  const { symbolLibrary } = blame(["operators"], () => createVocabulary([], operators));
  const taken = new Set(columns);
  for (const [option, constants] of Object.entries({ fixedConstants: fixed, freeConstants: free })) {
    if (constants.length > MOST_CONSTANTS) throw new OptionError([option], `There may be at most ${MOST_CONSTANTS}.`);
    for (const { name, value } of constants) {
      about(option, name, () => {
        if (!NAME.test(name)) throw new InputError("A name is a letter, and then letters, digits or underscores.");
        if (taken.has(name)) throw new InputError("A column or another constant has this name.");
        if (symbolLibrary.has(name) || /^([XC]_\d+|π)$/.test(name)) {
          throw new InputError("This name has a meaning in formulas already. Choose another.");
        }
        // It refuses the other names of operators.
        createVocabulary([], [`${name} = 1`]);
        if (value === undefined && constants === fixed) {
          throw new InputError('It needs a value before its unit, as in "9.81 m/s^2".');
        }
        taken.add(name);
      });
    }
  }
}

function columnWarnings(names: readonly string[], columns: ReadonlyMap<string, GivenUnit>): string[] {
  const lacking = names.filter((name) => !columns.has(name));
  const shifted = names.filter((name) => columns.get(name)?.hasOffset);
  const warnings: string[] = [];
  if (lacking.length > 0) {
    const they = lacking.length > 1 ? "they are" : "it is";
    warnings.push(
      `No unit is given for ${listed(lacking, quote)}, so ${they} taken as dimensionless. The unit 1 says so.`,
    );
  }
  if (shifted.length > 0) {
    warnings.push(
      `The values of ${listed(shifted, quote)} are taken as differences of temperature, and so are degrees in a constant's unit. ` +
        "For a law in absolute temperature, convert them to K.",
    );
  }
  return warnings;
}
