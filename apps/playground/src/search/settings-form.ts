import { FIT_DEFAULTS } from "@symreg/evaluation/internal";
import { builtinOperators, textName } from "@symreg/symbols/internal";
import type { Settings } from "../engine/protocol";
import { byId, chip, unfold } from "../page/dom";

/** For screen readers, which pass over punctuation. */
const SPOKEN = new Map(
  Object.entries({ "+": "plus", "-": "minus", "*": "times", "/": "over", "^": "power", ">": "greater" }),
);
const SIGNS = new Map(Object.entries({ "-": "−", "*": "×", "/": "÷" }));

/** The operators and the budget. */
export class SettingsForm {
  constructor(private readonly form: HTMLFormElement) {
    // Negation comes with "-".
    const rows = [...builtinOperators.values()].filter(({ layout }) => layout !== "negation");
    const names = rows.map((row) => textName(row) ?? (row.arity === 2 ? row.token : row.operation));
    const further = names.filter((name) => !FIT_DEFAULTS.operators.includes(name));
    byId("operators").append(...FIT_DEFAULTS.operators.map((name) => operatorChip(name, true)));
    byId("further-operators").append(...further.map((name) => operatorChip(name, false)));
    this.field("maxSize").placeholder = String(FIT_DEFAULTS.maxSize);
    const showDefaultTime = (): void => {
      const isLifted = this.field("maxEvaluations").value !== "";
      this.field("seconds").placeholder = isLifted ? "no limit" : String(FIT_DEFAULTS.seconds);
    };
    this.field("maxEvaluations").oninput = showDefaultTime;
    showDefaultTime();
    // The browser cannot point at a wrong value that is folded away.
    form.addEventListener("invalid", ({ target }) => unfold(target as Element), { capture: true });
  }

  get settings(): Settings {
    const [seconds, seed, maxEvaluations, threads, maxSize] = [
      "seconds",
      "seed",
      "maxEvaluations",
      "threads",
      "maxSize",
    ]
      .map((name) => this.field(name))
      .map(({ value }) => (value === "" ? undefined : Number(value)));
    const ticked = new FormData(this.form).getAll("operator").map(String);
    const definitions = this.field("definitions").value.split("\n");
    const operators = [...ticked, ...definitions.map((line) => line.trim()).filter((line) => line !== "")];
    const formula = this.field("formula").value.trim();
    return { seconds, seed, maxEvaluations, threads, operators, ...(formula === "" ? { maxSize } : { formula }) };
  }

  private field(name: string): HTMLInputElement {
    return this.form.elements.namedItem(name) as HTMLInputElement;
  }
}

function operatorChip(value: string, checked: boolean): HTMLElement {
  return chip(SIGNS.get(value) ?? value, { name: "operator", value, checked, ariaLabel: SPOKEN.get(value) ?? null });
}
