import { expect, it } from "vitest";
import { fitOn } from "../fit";
import { fit } from "../index";
import { firstThreadSeed, line, noisy, table, using, withoutTime } from "../test-support/examples";
import { inProcessPlatform } from "../test-support/in-process-platform";

const fitWithDelays = (seed, data, options) => fitOn(inProcessPlatform(seed), data, { ...options, threads: 3 });

it.each([
  ["max_evaluations", noisy, 3301],
  ["exact", table((a, b) => a * b * b + 3 * a + b), 30_000],
])("gives the same output whatever the timing, when it ends by %s", async (stopReason, data, maxEvaluations) => {
  const options = using("mutate", {}, { maxEvaluations, operators: ["+", "*"], maxSize: 15 });
  const first = await fitWithDelays(1, data, options);
  expect(withoutTime(await fitWithDelays(2, data, options))).toEqual(withoutTime(first));
  expect(first).toMatchObject({ stopReason, warnings: [] });
  expect(first.evaluations === maxEvaluations).toBe(stopReason !== "exact");
});

it.each([{ maxEvaluations: 30_000 }, { seconds: 30 }])("passes models between threads with %j", async (budget) => {
  const model = await fitWithDelays(0, line, using("relay", { leadingSeed: firstThreadSeed, hint: "C*X_0" }, budget));
  expect([model.stopReason, model.best.formula]).toEqual(["exact", "2*a + 1"]);
});

it.each([
  ["throw", "out of ideas"],
  ["refuse", "needs more rows"],
])("goes on in lock step without a thread that fails by %s, and keeps its models", async (fault, cause) => {
  const config = { formulas: ["X_0*X_1"], fault, faultySeed: firstThreadSeed, last: "X_0" };
  const model = await fitWithDelays(0, noisy, using("script", config, { maxEvaluations: 6000 }));
  expect(model).toMatchObject({ stopReason: "max_evaluations", evaluations: 4001, best: { formula: "a*b" } });
  expect(model.warnings).toEqual([expect.stringMatching(`^Thread 1 of 3 died.*${cause}`)]);
});

it("passes on a refusal, and the failure of all threads", async () => {
  await expect(fitWithDelays(0, line, using("script", { fault: "refuse" }))).rejects.toMatchObject({
    name: "InputError",
  });
  await expect(fitWithDelays(0, line, using("script", { fault: "throw" }))).rejects.toThrow("out of ideas");
});

it("keeps the front of a warm start when every thread dies at once", async () => {
  const warmStart = await fit(noisy, using("script", { formulas: ["X_0*X_1"] }));
  const model = await fitWithDelays(0, noisy, using("script", { fault: "throw" }, { warmStart }));
  expect([model.stopReason, model.best.formula]).toEqual(["failed", "a*b"]);
  expect(model.warnings.filter((warning) => warning.includes("died"))).toHaveLength(3);
});

it("falls back to the calling thread where there are no Web Workers", async () => {
  const options = using("script", { formulas: ["C*X_0 + C"] });
  const [asked, unasked] = await Promise.all([2, undefined].map((threads) => fit(line, { ...options, threads })));
  expect([asked.stopReason, ...asked.warnings]).toEqual(["exact", expect.stringContaining("No worker could start")]);
  expect([unasked.stopReason, ...unasked.warnings]).toEqual(["exact"]);
});
