import { InputError } from "@symreg/io";
import { expect, it } from "vitest";
import { FittedModel, fitTargets, MultiTargetModel, modelFromJSON } from "../index";
import { line, noisy, refusal, using } from "../test-support/examples";

const data = { X: line.X, Y: { hard: noisy.y, easy: line.y } };
const tally = (options) => using("tally", { formulas: ["X_0*X_1", "C*X_0 + C"] }, { maxEvaluations: 400, ...options });

it.each([
  ["hard", "easy"],
  ["easy", "hard"],
])("gives what an early finish leaves to the other target, in the order %s, %s", async (...targets) => {
  const model = await fitTargets({ ...data, targets }, tally());
  const spent = Object.fromEntries(model.models.map(({ target, evaluations }) => [target, evaluations]));
  expect(spent).toEqual({ hard: 398, easy: 2 });
  expect(model).toMatchObject({ targets, evaluations: 400, stopReason: "max_evaluations", rows: 40 });
});

it.each([new Error("out of ideas"), new InputError("too little time")])(
  "keeps the first target's front when the second's search ends with %s",
  async (error) => {
    let turns = 0;
    const search = async (evaluator) => {
      if (turns++ > 0) throw error;
      evaluator.evaluateExpr("X_0*X_1");
    };
    const model = await fitTargets(data, { approach: { config: { name: "once" }, prepare() {}, search }, threads: 1 });
    expect([model.stopReason, model.models[0].best.formula]).toEqual(["failed", "a*b"]);
    expect(model.warnings).toEqual([`easy: The search failed: ${error.message}`]);
  },
);

it("saves, loads, predicts and exports", async () => {
  const json = JSON.parse(JSON.stringify(await fitTargets(data, tally())));
  const model = modelFromJSON(json);
  const { hard, easy } = model.predict({ a: [2], b: [3] });
  expect([...hard, ...easy]).toEqual([6, expect.closeTo(5, 9)]);
  expect([model.usedInputs(), model.usedInputs({ target: "easy" })]).toEqual([["a", "b"], ["a"]]);
  expect(model.usedInputs({ complexity: 2 })).toEqual([]);
  expect(model.export("sympy").split("\n")).toEqual(model.models.map(({ best }) => best.sympy));
  const code = await import(`data:text/javascript,${encodeURIComponent(model.export("js"))}`);
  expect([code.TARGETS, code.model([2, 3])]).toEqual([
    ["hard", "easy"],
    [...hard, ...easy],
  ]);

  expect(() => FittedModel.fromJSON(json)).toThrow('of the kind "targets"');
  expect(() => MultiTargetModel.fromJSON({ ...json, format_version: 2 })).toThrow("format version 2");
  expect(() => modelFromJSON({ ...json, targets: ["hard"] })).toThrow('one of "models" for each');
  expect(() => modelFromJSON({ ...json, inputs: ["b", "a"] })).toThrow('other "inputs"');
  expect(() => modelFromJSON({ ...json, models: [json.models[0], { ...json.models[1], best: 1 }] })).toThrow(
    "models.1",
  );
});

it("resumes and warm starts each target from its own search", async () => {
  let resume = {};
  const onCheckpoint = (checkpoint) => {
    resume = checkpoint;
  };
  const warmStart = await fitTargets(data, tally({ onCheckpoint }));
  const resumed = await fitTargets(data, tally({ resume, onCheckpoint }));
  expect(resumed.models.map(({ evaluations }) => evaluations)).toEqual([798, 2]);
  expect(resume.searches[0].threads).toEqual([{ steps: 790 }]);
  const warm = await fitTargets(
    { ...data, targets: ["easy", "hard"] },
    using("tally", {}, { maxEvaluations: 1, warmStart }),
  );
  expect(warm.models.map(({ best }) => best.formula)).toEqual(["2*a + 1", "a*b"]);
});

it.each([
  [{ Y: {} }, "Y has no columns"],
  [{ Y: [[1]] }, "named columns"],
  [{ Y: { u: line.y, v: [1, NaN] } }, 'The target "v"'],
])("refuses %#", async (change, message) => {
  await expect(fitTargets({ ...data, ...change }, tally())).rejects.toMatchObject(refusal(message));
});
