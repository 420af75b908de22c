import { expect, it } from "vitest";
import { ProgramBuilder } from "./program";

it("builds after clear() what a new builder would, and leaves earlier programs alone", () => {
  const first = (b) => b.build(b.binary("add", b.binary("mul", b.variable(2), b.parameter(1)), b.literal(3)));
  const second = (b) => b.build(b.binary("sub", b.binary("div", b.parameter(0), b.variable(1)), b.variable(2)));
  const used = new ProgramBuilder();
  const earlier = first(used);
  used.clear();
  expect(second(used)).toEqual(second(new ProgramBuilder()));
  expect(earlier).toEqual(first(new ProgramBuilder()));
});
