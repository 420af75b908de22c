import { Random } from "@symreg/kernel";
import { expect, test } from "vitest";
import { stageFor } from "../test-support/examples";
import { withoutSteepPowers } from "./steep-powers";

test("a steep power of a sum becomes the exponential that it nears, and a gentle one stays", () => {
  const { stage, problem, read } = stageFor("a");
  const limit = withoutSteepPowers(read("3*b*(1 + 1e-6*s)^500000"), problem, new Random(0));
  const expected = stage.valuesOf(read("3*b*exp(s/2)")).slice();
  for (const [row, value] of stage.valuesOf(limit).entries()) expect(value / expected[row]).toBeCloseTo(1, 5);
  expect(withoutSteepPowers(read("(1 + s)^3*a^4"), problem, new Random(0))).toBeUndefined();
});
