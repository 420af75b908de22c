import { Random } from "@symreg/kernel";
import { expect, test } from "vitest";
import { traitOfFunction } from "../model/traits";
import { stageFor } from "../test-support/examples";
import { Population } from "./population";

test("a poor model survives while all better ones have a trait that it lacks", () => {
  const { read } = stageFor("a");
  const population = new Population(0.01);
  const offer = (formula, error) => population.offer({ model: read(formula), error, cost: 9 });
  for (const error of [0.1, 0.2, 0.3]) offer("sin(a)", error);
  expect([offer("cos(a)", 0.4), offer("exp(a)", 0.5), offer("exp(b)", 0.6)]).toEqual([false, true, false]);
  expect(population.select(new Random(0), 0.1, 20, traitOfFunction("sin")).error).toBe(0.5);
});
