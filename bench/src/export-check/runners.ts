import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ExportFormat } from "@symreg/expr";

/** Exported code, and what to run it on. */
export interface Job {
  readonly code: string;
  readonly variables: readonly string[];
  readonly X: readonly (readonly number[])[];
  readonly C: readonly number[];
  /** For a model of several formulas: how many values it gives for a row. */
  readonly outputs?: number;
}

/** For each job its values, row by row, or the message with which the other language refused it. */
export type Outcomes = (number[] | string)[];

const OUTPUT = { encoding: "utf8", maxBuffer: 2 ** 28 } as const;

export async function runJobs(
  jobs: readonly Job[],
  format: ExportFormat,
  python: string,
  folder: string,
): Promise<Outcomes> {
  if (format === "js") return runNode(jobs);
  return format === "c" ? runGcc(jobs, folder) : runPython(jobs, format, python, folder);
}

async function runNode(cases: readonly Job[]): Promise<Outcomes> {
  const outcomes: Outcomes = [];
  for (const item of cases) {
    const { model } = await import(`data:text/javascript,${encodeURIComponent(item.code)}`);
    outcomes.push(item.X.flatMap((row) => model(row, item.C)));
  }
  return outcomes;
}

function runGcc(cases: readonly Job[], folder: string): Outcomes {
  const array = (values: readonly number[]) =>
    `(double[]){${[...values, 0].join(", ").replaceAll("NaN", "NAN").replaceAll("Infinity", "INFINITY")}}`;
  const units = cases.map((item, index) => {
    const { code, outputs } = item;
    const constants = code.includes("*C)") ? `, ${array(item.C)}` : "";
    const call = (row: readonly number[]): string =>
      outputs === undefined
        ? `printf("%.17g ", model(${array(row)}${constants}));`
        : `{ double out[${outputs}]; model(${array(row)}, out); for (int i = 0; i < ${outputs}; i++) printf("%.17g ", out[i]); }`;
    const calls = item.X.map(call).join("\n");
    // All cases share one file, so each gets its own copy of the names that it defines.
    const names = [...code.matchAll(/^(?:static )?(?:double|void) (\w+)\(/gm)].map((match) => match[1]);
    const renamed = names.map((name) => `#define ${name} ${name}_${index}\n`).join("");
    const restored = names.map((name) => `#undef ${name}\n`).join("");
    return `${renamed}${code}static void case_${index}(void) {\n${calls}\nputs("");\n}\n${restored}`;
  });
  const main = `int main(void) {\n${cases.map((_, index) => `case_${index}();`).join("\n")}\n}\n`;
  const [source, program] = [join(folder, "cases.c"), join(folder, "cases")];
  writeFileSync(source, `#include <math.h>\n#include <stdio.h>\n${units.join("\n")}${main}`);
  execFileSync("gcc", ["-Wall", "-Wextra", "-Werror", "-ffp-contract=off", source, "-o", program, "-lm"]);
  const lines = execFileSync(program, OUTPUT).trim().split("\n");
  return lines.map((line) => line.trim().split(" ").map(readNumber));
}

function runPython(cases: readonly Job[], format: ExportFormat, python: string, folder: string): Outcomes {
  const file = join(folder, `${format}.json`);
  const jobs = cases.map((item) => {
    // As text, since JSON has no NaN.
    const X = item.X.map((row) => row.map(String));
    return { ...item, X };
  });
  writeFileSync(file, JSON.stringify(jobs));
  const outcomes: (string[] | string)[] = JSON.parse(execFileSync(python, [driver(), format, file], OUTPUT));
  return outcomes.map((outcome) => (typeof outcome === "string" ? outcome : outcome.map(readNumber)));
}

/** The names that the installed SymPy, or Python itself, gives a meaning. */
export function sympyNames(python: string): string[] {
  return JSON.parse(execFileSync(python, [driver(), "names"], OUTPUT));
}

function driver(): string {
  return fileURLToPath(new URL("../peers/check_exports.py", import.meta.url));
}

function readNumber(text: string): number {
  return Number(text.replace("inf", "Infinity"));
}
