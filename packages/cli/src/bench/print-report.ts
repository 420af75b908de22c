import { ExperimentGrid } from "@symreg/experiments";
import { type RunScore, scoreGrid } from "@symreg/experiments/protocol";
import { quote } from "@symreg/io";
import { counted, listed } from "@symreg/io/internal";
import { createGridReport, formatScores } from "@symreg/report/grid";
import { checkOutputs } from "../check-outputs";
import type { ScoreFlags } from "../flags/results";
import { print, tell, warn } from "../terminal/output";

export async function reportFolder(folder: string, flags: ScoreFlags): Promise<void> {
  await checkOutputs([["--report", flags.report]]);
  await printReport(await ExperimentGrid.load(folder), flags);
}

export async function printReport(grid: ExperimentGrid, { by, format, report }: ScoreFlags): Promise<void> {
  const scores = await scoreGrid(grid);
  const warnings = caveats(scores.filter(({ isBaseline }) => !isBaseline));
  warn(warnings);
  await print(formatScores(scores, { by, format }));
  if (report === undefined) return;
  const { saveReport } = await import("@symreg/report/node");
  await saveReport(report, createGridReport(scores, { warnings }));
  tell(`The report is in ${report}.`);
}

function caveats(runs: readonly RunScore[]): string[] {
  const warnings: string[] = [];
  const unfinished = runs.filter(({ status }) => status !== "finished").length;
  if (unfinished > 0)
    warnings.push(`Failed or missing: ${unfinished} of ${counted(runs.length, "run")}. They count as the worst.`);
  const untested = new Set(runs.filter((run) => run.isTestedOnTrainingRows).map(({ dataset }) => dataset));
  if (untested.size > 0) {
    const names = listed([...untested], quote, { most: 1 });
    warnings.push(`R² is on the training rows for ${names}, since no rows were held out.`);
  }
  return warnings;
}
