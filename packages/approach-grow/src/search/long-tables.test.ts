import { Evaluator } from "@symreg/evaluation";
import { Random } from "@symreg/kernel";
import { SymbolLibrary } from "@symreg/symbols";
import { expect, test, vi } from "vitest";
import { grow } from "../grow";
import { OPERATORS, tableOf } from "../test-support/examples";
import { Reporter } from "./reporter";
import { drawRows, MOST_ROWS } from "./tables";

test("rows are drawn once each, from all parts of a long table, and only if they have weight", () => {
  const y = new Float64Array(4 * MOST_ROWS).map((_, row) => row);
  const evaluator = new Evaluator({ X: { x: y }, y, weights: y.map((row) => row % 2) });
  const { target } = drawRows(evaluator, new Random(0));
  expect(new Set(target.filter((row) => row % 2 === 1)).size).toBe(MOST_ROWS);
  expect(target.filter((row) => row < y.length / 2).length / MOST_ROWS).toBeCloseTo(0.5, 1);
});

test("on a long table, a checkpoint follows each model that is reported", async () => {
  const data = tableOf("a*sin(b) + s", { rows: MOST_ROWS + 1, noise: 0.1 });
  const symbolLibrary = SymbolLibrary.fromSymbolList(OPERATORS, 3);
  const evaluator = new Evaluator(data, { symbolLibrary, budget: { maxEvaluations: 200 } });
  let events = "";
  vi.spyOn(Reporter.prototype, "report").mockImplementation((models) => {
    events += "m".repeat(models.length);
  });
  vi.spyOn(evaluator, "checkpoint").mockImplementation(async () => {
    events += ".";
  });
  await grow(evaluator, new Random(0));
  expect(events).toContain("m.m.");
  expect(events).not.toContain("mm");
});
