import { describe, expect, it } from "vitest";
import { FittedModel, fit } from "../index";
import { finding, table, using } from "../test-support/examples";

const { PI, sqrt, exp, sin, cos } = Math;

describe("on exact data", () => {
  it.each([
    ["a/(4*pi*b)", (a, b) => a / (4 * PI * b), "C*X_0/X_1", [1]],
    ["a*b^2/2", (a, b) => (a * b * b) / 2, "C*X_0*X_1^C", [1, 1.5]],
    ["4*pi*a^3/3", (a) => (4 / 3) * PI * a ** 3, "C*X_0*X_0*X_0", [1]],
    ["2*pi*sqrt(a/b)", (a, b) => 2 * PI * sqrt(a / b), "sqrt(C*X_0/X_1)", [30]],
    ["sqrt(2*a*b)", (a, b) => sqrt(2 * a * b), "C*sqrt(X_0*X_1)", [1]],
    ["exp(-a^2/2)/sqrt(2*pi)", (a) => exp((-a * a) / 2) / sqrt(2 * PI), "C*exp(C*X_0^2 + C)", [1, -0.4, -1]],
    ["pi^2*a", (a) => PI * PI * a, "C*X_0", [1]],
    ["sqrt(3)*a/2", (a) => (sqrt(3) * a) / 2, "C*X_0", [1]],
    ["a^(1/3)*b^(2/3)", (a, b) => Math.cbrt(a * b * b), "C*X_0^C*X_1^C", [1, 0.3, 0.6]],
    ["365.25*a^1.5", (a) => 365.25 * a ** 1.5, "C*X_0*sqrt(X_0)", [1]],
    ["4.7*a + 9.81*b", (a, b) => 4.7 * a + 9.81 * b, "C*(C*X_0 + C*X_1) + C", [2, 1, 1, 1]],
    ["6.674e-11*a/b^2", (a, b) => (6.674e-11 * a) / b ** 2, "C*X_0/X_1^2", [1e-10]],
    ["a*b", (a, b) => a * b, "1.0000001*X_0*X_1 + C*sin(X_0) + 1e-16", [1e-9]],
    ["b - a", (a, b) => b - a, "-1*X_0 + sqrt(X_1^2)", []],
    ["-a*b", (a, b) => -a * b, "C*X_0*abs(X_1)", [1]],
    ["7 - a", (a) => 7 - a, "sqrt((X_0 - C)^2)", [8]],
    ["sqrt((a - b)^2)", (a, b) => Math.abs(a - b), "sqrt((X_0 - X_1)^2)", []],
    ["a/(2*b + 3)", (a, b) => a / (2 * b + 3), "C*X_0/(C*X_1 + C)", [1.1, 2, 3.3]],
    ["(a + sin(b))/(4*pi)", (a, b) => (a + sin(b)) / (4 * PI), "C*X_0 + C*sin(X_1)", [1, 1]],
    ["cos(a)", (a) => cos(a), "sin(X_0 + C)", [1.5]],
  ])("writes %s", async (expected, law, formula, start) => {
    const data = table(law);
    const model = await fit(data, finding(formula, start));
    expect([model.best.formula, model.verdict]).toEqual([expected, "exact"]);
    const loaded = FittedModel.fromJSON(JSON.parse(JSON.stringify(model)));
    for (const [row, value] of loaded.predict(data.X).entries()) expect(value / data.y[row]).toBeCloseTo(1, 11);
  });

  it("gives the same numbers in every format", async () => {
    const model = await fit(
      table((a, b) => a ** (1 / 3) / (4 * PI) + 4.7 * b),
      finding("C*X_0^C + C*X_1", [0.1, 0.3, 4]),
    );
    expect(model.best).toMatchObject({ sympy: "a**(1/3)/(4*pi) + 4.7*b", complexity: 13, constants: [4.7] });
    expect(model.best.latex).toContain("4 \\cdot \\pi");
    expect(model.export("c")).toContain("1.0 / 3.0");
  });

  it.each([
    [{ operators: ["+", "*"] }, "0.5*a*b"],
    [{ constraints: { arguments: { "/": 1 } } }, "0.5*a*b"],
    [{}, "a*b/2"],
  ])("keeps to the options %j", async (options, expected) => {
    const model = await fit(
      table((a, b) => (a * b) / 2),
      using("script", { formulas: ["C*X_0*X_1"] }, options),
    );
    expect(model.best.formula).toBe(expected);
  });

  it("keeps to the size limit, and leaves a given formula as it is", async () => {
    const data = table((a) => 2 * PI * a);
    expect((await fit(data, finding("C*X_0", [1], { maxSize: 3 }))).best.formula).toBe("6.28319*a");
    expect((await fit(data, { formula: "k*a" })).best.formula).toBe("6.28319*a");
  });
});

describe("under noise", () => {
  it.each([1000, 30_000])("recognises what %d rows support, and refits the rest", async (rows) => {
    const data = table((a, b) => 2 * PI * a + 1.2345 * b, { rows, noise: 0.02 });
    const { best } = await fit(data, finding("C*X_0 + C*X_1", [1, 1]));
    const given = await fit(data, { formula: "2*pi*a + k*b", maxEvaluations: 3 });
    expect(best.tokens.join("")).toBe("(2*pi)*X_0+C*X_1");
    expect(best.constants[0]).toBeCloseTo(given.best.constants[0], 5);
  });

  it("does not take a search's whole number on trust", async () => {
    const { best } = await fit(
      table((a) => 3.02 * a, { noise: 0.3 }),
      finding("3*X_0", []),
    );
    expect(best.tokens).toEqual(["C", "*", "X_0"]);
  });

  it("leaves the front in order around the answer", async () => {
    const data = table((a, b) => a / (4 * PI * b), { rows: 400, noise: 1e-4 });
    const formulas = ["C*X_0", "C*X_0/X_1", "C*X_0/X_1 + C", "C*X_0/X_1 + C*X_0 + C"];
    const { best, front } = await fit(data, using("script", { formulas }));
    expect(best.formula).toBe("a/(4*pi*b)");
    expect(front).toContain(best);
    for (const [at, next] of front.slice(1).entries()) {
      expect(next.complexity).toBeGreaterThan(front[at].complexity);
      expect(next.rmse).toBeLessThan(front[at].rmse);
    }
  });
});
