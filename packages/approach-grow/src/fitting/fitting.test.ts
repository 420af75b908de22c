import { exprToText, withConstants } from "@symreg/expr";
import { Random } from "@symreg/kernel";
import { expect, test } from "vitest";
import { call, LOG_MAGNITUDE, term } from "../model/form";
import { toTree } from "../model/to-tree";
import { NAMES, stageFor } from "../test-support/examples";
import { firstLinearRelation } from "./linear-relation";
import { loosen } from "./loosen";
import { snap } from "./snap";
import { Surgeon } from "./surgeon";

function textOf({ model }, problem) {
  const { tree, parameters } = toTree(model, problem.vocabulary);
  return exprToText(withConstants(tree, parameters), { variables: NAMES, digits: 2 });
}

test("the surgeon solves the constrained least-squares problem", () => {
  // The error is 2u² + 2uv + 3v² around (1, 1). With u held at 0, the best v is 4/3 and the error 5/3.
  const surgeon = new Surgeon([2, 1, 1, 3], [1, 1]);
  expect(surgeon.harm(0, 0)).toBeCloseTo(5 / 3, 9);
  surgeon.hold(0, 0);
  expect(surgeon.values).toEqual([0, expect.closeTo(4 / 3, 9)]);
  expect(surgeon.harm(1, 1)).toBeCloseTo(1 / 3, 9);
});

test.each([0, 0.001])("with noise %s, loosening brings in a variable and snapping keeps only what is real", (noise) => {
  const { stage, problem, read } = stageFor("2.5*a^2/sqrt(b) + s", { noise });
  const loose = stage.fit(loosen(read("3*a + 2*s + 0.1"), stage, new Random(1), "variables"), "thorough");
  expect(textOf(snap(loose, stage, 0.02).at(-1), problem)).toBe("2.5*a^2/sqrt(b) + s");
});

test("an exponent that the data supports is left alone", () => {
  const { stage, problem, read } = stageFor("3*a^0.73", { noise: 0.001 });
  const loose = stage.fit(loosen(read("a"), stage, new Random(1), "variables"), "thorough");
  expect(textOf(snap(loose, stage, 0.02).at(-1), problem)).toBe("3*a^0.73");
});

test("every view measures a small error as y itself does", () => {
  const { stage, views, read } = stageFor("a/2.2", { rows: 400 });
  const forms = ["a", "ln(a)", "1/a", "a^2", "1/a^2", "sin(a)"].map((text) => read(text.replace("a", "(1.001*a/2.2)")));
  const errors = forms.map((model, index) => {
    stage.aimAt(views[index]);
    const misses = stage
      .valuesOf(model)
      .map((value, row) => views[index].weights[row] * (value - views[index].target[row]) ** 2);
    const total = (values) => values.reduce((sum, value) => sum + value);
    return stage.errorOf(total(misses) / total(views[index].weights));
  });
  expect(errors).toEqual(forms.map(() => expect.closeTo(0.001, 4)));
});

test("a model of ln|y| turns into powers, with whole ones on bases that change sign", () => {
  const { problem, views, read } = stageFor("-3*s^3*a^0.4");
  const logarithm = (text) => [call(LOG_MAGNITUDE, [read(text)])];
  const model = [term(Math.log(3), []), term(2.9, logarithm("s")), term(0.4, logarithm("a"))];
  expect(textOf({ model: views[1].toDirect(model) }, problem)).toBe("-3*a^0.4*s^3");
});

test("the first linear relation among columns is found, and a gradual loss of rank is not taken for one", () => {
  const x = Float64Array.from({ length: 50 }, (_, row) => 1 + row / 49);
  const columnsFor = (f) => Array.from({ length: 30 }, (_, at) => x.map((u) => u ** (at >> 1) * (at % 2 ? f(u) : 1)));
  const relation = firstLinearRelation(columnsFor((u) => 3 / (2 + u * u)));
  expect(relation).toEqual([-3, 2, 0, 0, 0, 1].map((value) => (value === 0 ? 0 : expect.closeTo(value, 8))));
  expect(firstLinearRelation(columnsFor(Math.log))).toBeUndefined();
});
