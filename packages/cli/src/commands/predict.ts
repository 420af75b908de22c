import type { Command } from "commander";
import { wholeNumber } from "../flag-values";

export function addPredictCommand(program: Command): void {
  program
    .command("predict")
    .description("print a saved model's values, or class and probabilities, for each row of a table, as CSV")
    .argument("<model>", "a file saved by fit --out")
    .argument("<file>", "a CSV or TSV file with the model's inputs, found by name")
    .option("--size <n>", "use the formula of this size instead of the pick", wholeNumber(1))
    .action(async (modelPath: string, file: string, { size }: { size?: number }) => {
      const { runPredict } = await import("../predict/run-predict");
      await runPredict(modelPath, file, size);
    });
}
