// Runs each export in its real language, and compares its values with the kernel's.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type ExportFormat, exportExpr, exprToText, withConstants } from "@symreg/expr";
import { agrees, type Case, createCases, symbolLibrary } from "./export-check/cases";
import { type Job, type Outcomes, runJobs, sympyNames } from "./export-check/runners";

const { values: flags } = parseArgs({
  options: {
    python: { type: "string", default: "python3" },
    trees: { type: "string", default: "500" },
    formats: { type: "string", default: "js,c,numpy,sympy,torch,jax,excel" },
  },
});

/** SymPy and Excel have no IEEE arithmetic, and no statements into which a deep formula could be split. */
function isFormulaOnly(format: ExportFormat): boolean {
  return format === "sympy" || format === "excel";
}

function jobOf({ tree, variables, X, C }: Case, format: ExportFormat): Job {
  const exported = isFormulaOnly(format) ? withConstants(tree, C, { symbolLibrary }) : tree;
  return { code: exportExpr(exported, format, { symbolLibrary, variables }), variables, X, C };
}

function report(format: ExportFormat, cases: readonly Case[], outcomes: Outcomes): void {
  const count = { compared: 0, wrong: 0, unstable: 0, undefined: 0 };
  cases.forEach((item, index) => {
    const outcome = outcomes[index];
    const faults: string[] = [];
    item.expected.forEach((expected, row) => {
      if (!item.isStable[row]) count.unstable++;
      else if (isFormulaOnly(format) && !item.isOrdinary[row]) count.undefined++;
      else {
        count.compared++;
        if (typeof outcome === "string") faults.push(outcome);
        else if (!agrees(outcome[row], expected)) faults.push(`at ${item.X[row]}: ${outcome[row]}, not ${expected}`);
      }
    });
    count.wrong += faults.length;
    const text = exprToText(item.tree, { symbolLibrary }).slice(0, 200);
    if (faults.length > 0) console.error(`${format}, ${text}: ${faults[0]}`);
  });
  console.log(
    `${format}: ${count.compared - count.wrong} of ${count.compared} values agree, in ${cases.length} formulas ` +
      `(left out: ${count.unstable} ill-conditioned, ${count.undefined} undefined on the way)`,
  );
  if (count.wrong > 0 || count.compared === 0) process.exitCode = 1;
}

function reportSympyNames(): void {
  const names = sympyNames(flags.python);
  const bare = names.filter((name) => exportExpr({ symbol: "X_0" }, "sympy", { variables: [name] }) === name);
  console.log(`sympy: ${names.length - bare.length} of ${names.length} taken names are quoted ${bare.join(" ")}`);
  if (bare.length > 0) process.exitCode = 1;
}

const allCases = createCases(Number(flags.trees));
const folder = mkdtempSync(join(tmpdir(), "symreg-exports-"));
try {
  for (const format of flags.formats.split(",") as ExportFormat[]) {
    const cases = allCases.filter(({ group }) => group !== "deep" || !isFormulaOnly(format));
    const jobs = cases.map((item) => jobOf(item, format));
    report(format, cases, await runJobs(jobs, format, flags.python, folder));
    if (format === "sympy") reportSympyNames();
  }
} finally {
  rmSync(folder, { recursive: true });
}
