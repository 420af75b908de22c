import { Registry } from "@symreg/evaluation";
import { describe, expect, it } from "vitest";
import { fit } from "./index";
import { line, noisy, table, using, withoutTime } from "./test-support/examples";
import plugin from "./test-support/plugin.mjs";

const trying = (...formulas) => using("script", { formulas });

describe("the answer", () => {
  it("is exact early, with the table's names and the caller's warnings", async () => {
    const options = { ...trying("C*X_0", "C*X_0 + C", "X_1"), warnings: ["A row is left out."] };
    const model = await fit({ ...line, target: "height" }, options);
    expect(model).toMatchObject({
      stopReason: "exact",
      evaluations: 2,
      target: "height",
      inputs: ["a", "b"],
      rows: 40,
    });
    expect(model.best).toMatchObject({ formula: "2*a + 1", complexity: 5, r2: 1 });
    expect(model.front[0]).toMatchObject({ tokens: ["C"], r2: 0 });
    expect(model.front).toContain(model.best);
    expect(model.warnings).toEqual(["A row is left out."]);
  });

  it("reports the weighted error of predict, and an R² to match", async () => {
    const weights = noisy.y.map((_, row) => row % 3);
    const model = await fit({ ...noisy, weights }, using("mutate", {}, { maxEvaluations: 300 }));
    const average = (values) => values.reduce((sum, value, row) => sum + weights[row] * value, 0) / 39;
    const variance = average(noisy.y.map((y) => (y - average(noisy.y)) ** 2));
    expect(model).toMatchObject({ stopReason: "max_evaluations", evaluations: 300, rows: 26 });
    expect(model.front.length).toBeGreaterThan(2);
    for (const { complexity, rmse, r2 } of model.front) {
      const meanSquare = average(
        model.predict(noisy.X, { complexity }).map((value, row) => (value - noisy.y[row]) ** 2),
      );
      expect(rmse).toBeCloseTo(Math.sqrt(meanSquare), 9);
      expect(r2).toBeCloseTo(1 - meanSquare / variance, 9);
    }
  });

  it("does not buy a fit to the noise with more nodes", async () => {
    const formulas = ["C*X_0 + C", "C*X_0 + C + C*X_1 + C*sin(X_1)"];
    const sloped = await fit(
      table((a) => 2 * a + 1, { noise: 0.1 }),
      trying(...formulas),
    );
    const flat = await fit(
      table(() => 3, { noise: 0.1 }),
      trying(...formulas),
    );
    expect([sloped.best.complexity, flat.best.complexity, sloped.front.at(-1).complexity]).toEqual([5, 1, 14]);
    expect(sloped.stopReason).toBe("finished");
  });

  it("never takes interpolation for a law", async () => {
    const model = await fit({ X: [[1], [2], [4]], y: [3, 1, 8] }, trying("C*X_0^2 + C*X_0 + C", "C*X_0 + C"));
    expect([model.stopReason, model.best.formula]).toEqual(["finished", "4"]);
  });

  it.each([0, 0.1, -1e200])("is the constant target %d at once", async (value) => {
    const model = await fit(
      table(() => value),
      using("mutate"),
    );
    expect(model).toMatchObject({ stopReason: "exact", evaluations: 0, best: { constants: [value], rmse: 0, r2: 1 } });
    expect(model.warnings).toEqual([expect.stringContaining("same value in every row")]);
  });

  it.each([1e-200, 1e-150, 1e150, 1e200])("tells exact from close at the scale %d", async (scale) => {
    const model = await fit(
      table((a) => scale * a),
      trying(`${1.000001 * scale}*X_0`, `${scale}*X_0`),
    );
    expect(model).toMatchObject({ stopReason: "exact", evaluations: 2, best: { complexity: 3, r2: 1 } });
  });

  it("prints six digits, and more only where they matter", async () => {
    const plain = await fit(
      table((a) => a / 3.1),
      trying("C*X_0"),
    );
    const offset = await fit(
      table((a) => 1e9 + 0.123456789 + a),
      trying("X_0 + C"),
    );
    expect(plain.best.formula).toBe("0.322581*a");
    expect(plain.best.sympy).toMatch(/0\.3225806451/);
    expect(offset).toMatchObject({ stopReason: "exact", best: { formula: "a + 1000000000.12346" } });
  });

  it("repeats from the seed that it reports, within the operators and the size", async () => {
    const operators = ["+", "*", "log", "bump(u) = exp(-u^2)"];
    const options = using("mutate", {}, { maxEvaluations: 300, operators, maxSize: 9, seed: undefined });
    const model = await fit(noisy, options);
    expect(withoutTime(await fit(noisy, { ...options, seed: model.seed }))).toEqual(withoutTime(model));
    expect(model.front.at(-1).complexity).toBeLessThanOrEqual(9);
    let allowed = [];
    const search = async ({ symbolLibrary }) => {
      allowed = [...symbolLibrary.symbols.keys()];
    };
    await fit(noisy, { ...options, approach: { config: { name: "spy" }, prepare() {}, search } });
    expect(allowed.sort()).toEqual(["*", "+", "C", "X_0", "X_1", "bump", "ln", "pi"]);
  });
});

describe("ending", () => {
  it("comes at the deadline, also for an approach that never returns", async () => {
    const model = await fit(noisy, using("script", { formulas: ["X_0*X_1"], fault: "sleep" }, { seconds: 0.3 }));
    expect([model.stopReason, model.best.formula]).toEqual(["deadline", "a*b"]);
  });

  it("says so when there was no time at all", async () => {
    const model = await fit(noisy, using("mutate", {}, { seconds: 0 }));
    expect([model.front.length, ...model.warnings]).toEqual([1, expect.stringContaining("time ran out")]);
  });

  it("comes on an abort, with the front that progress last showed", async () => {
    const controller = new AbortController();
    let last = {};
    const onProgress = (progress) => {
      last = progress;
      controller.abort();
    };
    const model = await fit(noisy, using("mutate", {}, { maxEvaluations: 1e9, signal: controller.signal, onProgress }));
    expect(model).toMatchObject({ stopReason: "aborted", front: last.front, best: last.best });
    expect(last.fraction).toBe(model.evaluations / 1e9);
    expect(await fit(noisy, using("mutate", {}, { signal: controller.signal }))).toMatchObject({ evaluations: 0 });
  });

  it("passes on what a progress listener throws", async () => {
    const onProgress = () => JSON.parse("{");
    await expect(fit(noisy, using("mutate", {}, { onProgress }))).rejects.toThrow(SyntaxError);
  });

  it("keeps what a failed search had found, and throws if that is nothing", async () => {
    const model = await fit(noisy, using("script", { formulas: ["X_0*X_1"], fault: "throw" }));
    expect([model.stopReason, model.best.formula, ...model.warnings]).toEqual([
      "failed",
      "a*b",
      "The search failed: out of ideas",
    ]);
    await expect(fit(noisy, using("script", { fault: "throw" }))).rejects.toThrow("out of ideas");
  });
});

it("runs an approach that workers cannot load on one thread, and says so", async () => {
  const model = await fit(line, { ...trying("C*X_0 + C"), registry: new Registry().with(plugin), threads: 2 });
  expect([model.stopReason, ...model.warnings]).toEqual(["exact", expect.stringContaining("runs on one thread")]);
});

it.each([
  [{ second: 1 }, 'Did you mean "seconds"?'],
  [{ threads: 0 }, '"threads" must be at least 1'],
  [{ seconds: NaN }, '"seconds" must be a number'],
  [{ approach: "mutat" }, 'Did you mean "mutate"?'],
  [{ approach: "gorw" }, '"grow"'],
  [{ approach: {} }, "approach_class"],
  [{ operators: ["sine"] }, 'Unknown operator "sine". Did you mean "sin"?'],
  [{ operators: ["f(x) = x +"] }, "f(x) = x +"],
])("refuses the options %j", async (options, message) => {
  await expect(fit(line, using("mutate", {}, options))).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
