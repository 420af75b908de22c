import type { Table } from "@symreg/datasets";
import { unitOfColumn } from "@symreg/datasets/internal";
import { InputError, quote, suggest } from "@symreg/io";
import { listed, printable } from "@symreg/io/internal";
import type { UnitOptions, UnitSpec } from "@symreg/regressor";
import type { FitConfig } from "@symreg/regressor/internal";
import type { UnitFlags } from "../flags/units";
import { areUnlike } from "../unlike-units";

const MOST_LISTED = 12;

/** The units and constants of one fit. A flag wins over `--config`, and both over the table, name by name. */
export class GivenUnits {
  private readonly fromTable = new Map<string, string>();
  private readonly stated: ReadonlyMap<string, UnitSpec>;
  private readonly names: readonly string[];
  private readonly isOn: boolean;

  constructor(
    table: Table,
    private readonly flags: UnitFlags,
    private readonly config: FitConfig,
  ) {
    this.names = table.columns.map(({ name }) => name);
    this.stated = new Map(Object.entries({ ...config.units, ...columnUnits(flags.units, this.names) }));
    const { tableUnits = config.tableUnits ?? false } = flags;
    this.isOn = tableUnits || (flags.units ?? config.units) !== undefined;
    // In a row of units, a blank cell or a dash says that there is none.
    const hasRow = table.columns.some(({ unit }) => unit !== undefined);
    for (const column of tableUnits ? table.columns : []) {
      const unit = unitOfColumn(column) ?? (hasRow ? "1" : undefined);
      if (unit !== undefined) this.fromTable.set(column.name, unit);
    }
    if (tableUnits && this.fromTable.size === 0) {
      const where = 'It has no row of units, and no column is named like "speed [m/s]" or "speed (m/s)"';
      throw new InputError(`${printable(table.source)} gives no units. ${where}. Use --units.`);
    }
  }

  /** Whether the column has a unit that a formula might need it for. */
  has(name: string): boolean {
    return !["1", "-", ""].includes(this.textOf(name));
  }

  /** Errors and bin widths are used as they are, so they need the unit of the column that they are of. */
  async checkSpread(spread: string | undefined, column: string | undefined): Promise<void> {
    if (spread === undefined || column === undefined || !this.has(spread)) return;
    const [own, wanted] = [this.textOf(spread), this.textOf(column)];
    if (wanted === "" || !(await areUnlike(own, wanted, "differences"))) return;
    throw new InputError(
      `${quote(spread)} is in ${printable(own)}, but ${quote(column)} is in ${printable(wanted)}. Errors and bin widths are not converted: give them in the unit of their column.`,
    );
  }

  forColumns(inputs: readonly string[], targets: readonly string[]): { options: UnitOptions; notices: string[] } {
    const { flags, config, stated, fromTable, names } = this;
    const used = [...inputs, ...targets];
    const read = used.filter((name) => fromTable.has(name) && !stated.has(name));
    const units = Object.fromEntries([
      // The columns that --one-hot makes.
      ...inputs.filter((name) => !names.includes(name)).map((name) => [name, "1"]),
      ...read.map((name) => [name, fromTable.get(name)]),
      // `fit` refuses a name that is no column at all.
      ...[...stated].filter(([name]) => used.includes(name) || !names.includes(name)),
    ]);
    const found = listed(read, (name) => `${quote(name)} in ${fromTable.get(name) || "1"}`, { most: MOST_LISTED });
    return {
      options: {
        units: this.isOn ? units : undefined,
        fixedConstants: { ...config.fixedConstants, ...constants("--fixed-constants", flags.fixedConstants) },
        freeConstants: { ...config.freeConstants, ...constants("--free-constants", flags.freeConstants) },
        constantUnits: flags.constantUnits ?? config.constantUnits,
      },
      notices: read.length > 0 ? [`Units from the table: ${found}.`] : [],
    };
  }

  private textOf(name: string): string {
    return String(this.stated.get(name) ?? this.fromTable.get(name) ?? "");
  }
}

/** A column's name may hold commas and equals signs, so the longest one that fits is taken. */
function columnUnits(text: string | undefined, names: readonly string[]): Record<string, string> {
  const entries: [string, string][] = [];
  for (let rest = text?.trim() ?? ""; rest !== ""; rest = rest.replace(/^[\s,]+/, "")) {
    const fitting = names.filter((name) => rest.startsWith(name) && /^\s*=/.test(rest.slice(name.length)));
    const [name] = fitting.sort((first, second) => second.length - first.length);
    if (name === undefined) {
      const [entry] = items(rest);
      if (!entry.includes("="))
        throw new InputError(`--units: ${quote(entry)} is not of the form column=unit, as in "v=m/s".`);
      const unknown = entry.slice(0, entry.indexOf("=")).trim();
      throw new InputError(`--units: there is no column ${quote(unknown)}. ${suggest(unknown, names)}`);
    }
    rest = rest.slice(rest.indexOf("=", name.length) + 1);
    const [unit] = items(rest);
    entries.push([name, unit.trim()]);
    rest = rest.slice(unit.length);
  }
  return withoutRepeats("--units", entries);
}

function constants(flag: string, text = ""): Record<string, string> {
  const entries = items(text)
    .filter((entry) => entry.trim() !== "")
    .map((entry): [string, string] => {
      const [name, ...value] = entry.split("=");
      return [name.trim(), value.join("=").trim()];
    });
  return withoutRepeats(flag, entries);
}

/** Splits at the commas that are not inside a vector of exponents. */
function items(text: string): string[] {
  return text.split(/,(?![-+\d\s./,]*\])/);
}

function withoutRepeats(flag: string, entries: readonly [string, string][]): Record<string, string> {
  const seen = new Set<string>();
  const [repeated] = entries.find(([name]) => seen.size === seen.add(name).size) ?? [];
  if (repeated !== undefined) throw new InputError(`${flag}: ${quote(repeated)} is given twice.`);
  return Object.fromEntries(entries);
}
