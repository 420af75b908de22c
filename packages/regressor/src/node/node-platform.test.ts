import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import { afterEach, expect, it, vi } from "vitest";
import { fitOn } from "../fit";
import { firstThreadSeed, noisy, using, withoutTime } from "../test-support/examples";
import { inProcessPlatform } from "../test-support/in-process-platform";
import { nodePlatform } from "./node-platform";

// Real workers need the built package, which `npm test` makes first.
const { fit } = await import(new URL("../../dist/node.js", import.meta.url).href);
const faulty = (fault) => ({ formulas: ["X_0*X_1"], fault, faultySeed: firstThreadSeed, last: "X_0" });

afterEach(() => vi.unstubAllEnvs());

it.each([
  ["3", 3],
  ["5,2", 5],
  ["0", availableParallelism()],
  ["many", availableParallelism()],
  [undefined, availableParallelism()],
])("takes OMP_NUM_THREADS=%s as %d threads", (value, threads) => {
  vi.stubEnv("OMP_NUM_THREADS", value);
  expect(nodePlatform.defaultThreads()).toBe(threads);
});

it("gives on real workers exactly what the protocol gives in one process", async () => {
  const options = using("mutate", {}, { threads: 2, maxEvaluations: 1500, maxSize: 12 });
  expect(withoutTime(await fit(noisy, options))).toEqual(
    withoutTime(await fitOn(inProcessPlatform(0), noisy, options)),
  );
});

it.concurrent.each([
  ["exit", "exited with code 7"],
  ["crash", "out of ideas"],
])("keeps the models of a worker that ends by %s", async (fault, cause) => {
  const model = await fit(noisy, using("script", faulty(fault), { threads: 2, maxEvaluations: 2000 }));
  expect([model.best.formula, ...model.warnings]).toEqual(["a*b", expect.stringContaining(cause)]);
});

it("keeps the models when every worker runs out of memory", async () => {
  const stdout = await fitInAProcess({ formulas: ["X_0^2 + 1"], fault: "hoard" }, 50, "--max-old-space-size=48");
  const death = expect.stringMatching(/^Thread . of 2 died.*memory/);
  expect(JSON.parse(stdout)).toEqual(["failed", "x0^2 + 1", death, death]);
});

it("is aborted without the help of a worker that is stuck", async () => {
  const controller = new AbortController();
  const onProgress = ({ best }) => best.formula === "a*b" && controller.abort();
  const options = { threads: 2, maxEvaluations: 1e9, signal: controller.signal, onProgress };
  const model = await fit(noisy, using("script", faulty("spin"), options));
  expect([model.stopReason, model.best.formula]).toEqual(["aborted", "a*b"]);
});

it("uses workers on a plain import, and lets the process end though they are stuck at the deadline", async () => {
  expect(JSON.parse(await fitInAProcess({ fault: "spin" }, 0.7))[0]).toBe("deadline");
});

async function fitInAProcess(config, seconds, ...nodeFlags) {
  const script = `
    import { Registry } from "@symreg/evaluation";
    import { fit } from "@symreg/regressor";
    const registry = await new Registry().withModule(process.argv[1]);
    const approach = { name: "faulty", approach_class: "script", ...${JSON.stringify(config)} };
    const x = Array.from({ length: 30 }, (_, row) => row);
    const data = { X: { x0: x }, y: x.map((value) => value ** 2 + 1 + Math.sin(value ** 2) / 10) };
    const model = await fit(data, { registry, approach, threads: 2, seconds: ${seconds} });
    console.log(JSON.stringify([model.stopReason, model.best.formula, ...model.warnings]));`;
  const plugin = new URL("../test-support/plugin.mjs", import.meta.url).href;
  const options = { cwd: new URL("../..", import.meta.url), timeout: 55_000 };
  const words = [...nodeFlags, "--input-type=module", "-e", script, plugin];
  return (await promisify(execFile)(process.execPath, words, options)).stdout;
}
