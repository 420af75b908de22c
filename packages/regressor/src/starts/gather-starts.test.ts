import { expect, it } from "vitest";
import { fit } from "../index";
import { line, noisy, refusal, table, using } from "../test-support/examples";

const tally = (options) => using("tally", {}, { maxEvaluations: 5, ...options });

it("fits an initial formula's numbers and names, but not a whole exponent", async () => {
  const data = table((a, b) => 3.1 * (a - 3.2) ** 2 + 0.7 * b);
  const model = await fit(data, tally({ initialFormulas: ["2.5*(a - 2.9)^2 + slope*b"] }));
  expect([model.stopReason, model.best.formula]).toEqual(["exact", "3.1*(a - 3.2)^2 + 0.7*b"]);
  expect(model.best.constants).toHaveLength(3);
});

it("hands the starts to the approach, and keeps their inputs through a selection", async () => {
  const lines = [];
  const options = { initialFormulas: ["k*b", "b"], preparation: { selectFeatures: 1 } };
  await fit(line, tally({ ...options, onStatistics: (statistics) => void lines.push(statistics) }));
  expect(lines.at(-1).threads).toEqual([{ steps: 5, starts: 2 }]);
});

it.each([
  ["erf(a)", {}, 'It uses "erf", which is not among the operators'],
  ["a^2", { operators: ["+"] }, 'It uses "^"'],
  ["a*b + 1", { maxSize: 4 }, "Its complexity is 5, and the limit is 4"],
  ["sin(a*b)", { constraints: { maxDepth: 2 } }, "Its depth is 3"],
  ["ln(a*b)", { constraints: { arguments: { log: 2 } } }, 'the arguments of "ln"'],
  ["sin(1 + cos(a))", { constraints: { nesting: { sin: { cos: 0 } } } }, 'the nesting of "sin"'],
  ["a +", {}, "Formula"],
])("refuses the initial formula %j with %j", async (formula, options, message) => {
  const error = await fit(line, tally({ ...options, initialFormulas: ["a", formula] })).catch((error) => error);
  expect(error).toMatchObject(refusal(message));
  expect(error.message).toContain('"initialFormulas.1"');
});

it("refuses initial formulas for an approach that would ignore them", async () => {
  await expect(fit(line, using("mutate", {}, { initialFormulas: ["a"] }))).rejects.toMatchObject(
    refusal("cannot start"),
  );
});

it("warm starts by the inputs' names, refits to new data, and counts what it cannot use", async () => {
  const earlier = await fit(
    noisy,
    using("script", { formulas: ["C*X_0*X_1", "C*X_0*X_1 + sin(C*X_0)", "X_0*X_1 + sin(3*X_0)"] }),
  );
  const { X, y } = table((a, b) => 7 * a * b);
  for (const warmStart of [earlier, JSON.parse(JSON.stringify(earlier))]) {
    const model = await fit(
      { X: { c: X.a.toReversed(), b: X.b, a: X.a }, y },
      tally({ warmStart, operators: ["+", "*"] }),
    );
    expect([model.stopReason, model.best.formula]).toEqual(["exact", "7*a*b"]);
    expect(model.warnings).toEqual([
      expect.stringMatching(/^2 of the 4 formulas of the warm start are left.*uses "sin"/),
    ]);
  }
  await expect(fit(line, tally({ warmStart: { format_version: 9 } }))).rejects.toMatchObject(refusal("version 9"));
});
