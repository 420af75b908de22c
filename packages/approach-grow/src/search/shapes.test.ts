import { Evaluator } from "@symreg/evaluation";
import { toTree } from "@symreg/expr";
import { Random } from "@symreg/kernel";
import { expect, test } from "vitest";
import { assemble } from "../bank/hints";
import { Coordinates } from "../coordinates/coordinates";
import { NAMES, stageFor, tableOf } from "../test-support/examples";
import { Observer } from "./outlook";
import { shapesOf } from "./shapes";

test("the shapes of a mere approximation assemble into the law", async () => {
  const law = "exp(-0.5*a)/(2 + s^2)";
  const { stage, problem } = stageFor(law);
  const evaluator = new Evaluator(tableOf(law), { symbolLibrary: problem.vocabulary.library });
  evaluator.submit(toTree("(1 + a/400)^-200/(2 + 5000*(1 - cos(s/50)))", { variables: NAMES }), []);
  const table = { ...evaluator.data, weights: stage.rowWeights };
  const random = new Random(0);
  const outlook = new Observer(evaluator, table).look();
  expect(outlook.share).toBeGreaterThan(1e-4);
  expect(outlook.smoothness).toBeGreaterThan(0.8);

  const shapes = await shapesOf(outlook, new Coordinates(evaluator, random, problem, table), evaluator, random);
  expect(Math.min(...assemble(shapes).map((model) => stage.fit(model, "thorough")?.error ?? 1))).toBeLessThan(1e-10);
});
