import { exportFormats, exprToExecutableFunction, exprToText, toTree } from "@symreg/expr";
import { Random } from "@symreg/kernel";
import { expect, it } from "vitest";
import { classify, fit, fitTargets, modelFromJSON } from "./index";
import { using } from "./test-support/examples";

const NAMES = [
  ...`N n E e C pi lambda exp __proto__ constructor X_0 X_1 C_0 np Math double 1 温度 colour=red */ ??/ $& 5% =A1 it's
    </script> \u00e9 e\u0301`.split(/\s+/),
  ...[
    "yield %",
    "T (°C)",
    'say "hi"',
    "back\\",
    "a`b",
    "two\n\n\nlines",
    "\u001b[2J",
    "\u202eright",
    "\u2028",
    " model(",
  ],
];
const ROWS = 60;
const random = new Random(0);
const columns = NAMES.map(() => Array.from({ length: ROWS }, () => random.uniform(1, 3)));
const X = Object.fromEntries(NAMES.map((name, index) => [name, columns[index]]));
const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
const reversed = Object.fromEntries(Object.entries(X).reverse());

const reloaded = (model) => modelFromJSON(JSON.parse(JSON.stringify(model)));
const runJavaScript = (model) => import(`data:text/javascript,${encodeURIComponent(model.export("js"))}`);

function expectInertExports(model) {
  for (const format of exportFormats) {
    expect(model.export(format), format).not.toMatch(
      /[^\P{Cc}\n]|\p{Bidi_Control}|\u2028|<\/script|^lines|\\$(?<! \\\\)/mu,
    );
  }
}

it.each([
  [1, false],
  [1e23, true],
  [1e-30, true],
])(
  "reports the error of the saved model and its export, with any names, at the scale %d",
  async (scale, isWeighted) => {
    const y = rows.map((row) => scale * row.reduce((sum, value, at) => sum + at * value, random.normal()));
    const weights = y.map((_, row) => (isWeighted ? row % 4 : 1));
    const formula = exprToText(toTree(NAMES.map((_, column) => `C*X_${column}`).join(" + ")), { variables: NAMES });
    const data = { X, y, inputs: NAMES, target: "__proto__", ...(isWeighted && { weights }) };
    const model = reloaded(await fit(data, { formula, seed: 0, maxEvaluations: 30 }));
    expect([model.target, model.usedInputs()]).toEqual(["__proto__", NAMES]);

    const total = weights.reduce((sum, weight) => sum + weight);
    const errorOf = (values) =>
      Math.sqrt(y.reduce((sum, value, row) => sum + weights[row] * (value - values[row]) ** 2, 0) / total);
    const code = await runJavaScript(model);
    expect(model.best.rmse).toBeLessThan(scale);
    expect(errorOf(model.predict(reversed)) / model.best.rmse).toBeCloseTo(1, 9);
    expect(errorOf(rows.map((row) => code.model(row))) / model.best.rmse).toBeCloseTo(1, 9);
    expect(
      errorOf(exprToExecutableFunction(model.best.formula, { variables: NAMES })(rows)) / model.best.rmse,
    ).toBeCloseTo(1, 2);
    expectInertExports(model);
  },
);

it("takes any names for several targets", async () => {
  const data = { X: { x: columns[0] }, Y: X, targets: NAMES };
  const model = reloaded(await fitTargets(data, { formula: "a*x", seed: 0, maxEvaluations: 3 * NAMES.length }));
  const predicted = model.predict({ x: [2] });
  const code = await runJavaScript(model);
  expect([code.TARGETS, code.model([2])]).toEqual([NAMES, NAMES.map((name) => predicted[name][0])]);
  expectInertExports(model);
});

it("takes any names for classes, also in their weights", async () => {
  const labels = ["</script>\\", "__proto__", "constructor"];
  const data = { X, inputs: NAMES, y: rows.map((_, row) => labels[row % 3]), target: "\u001b[2J" };
  const classWeights = JSON.parse('{ "__proto__": 2, "constructor": 5 }');
  const model = reloaded(await classify(data, using("script", {}, { classWeights })));
  const code = await runJavaScript(model);
  expect([code.CLASSES, code.model(rows[0])]).toEqual([
    labels,
    [1 / 8, 2 / 8, 5 / 8].map((share) => expect.closeTo(share, 1)),
  ]);
  expectInertExports(model);
});

it.each([
  ["a*km/h", "km/h", ['"km/h" is read as arithmetic. To mean the input of that name, put it in backticks.']],
  ["a*450", "450", [expect.stringContaining('"450" is read as arithmetic')]],
  ["a*\u03bc", "\u00b5", ['"\u03bc" is fitted as a constant. Did you mean the input "\u00b5"?']],
  ["a*`2`^2", "2", []],
  ["a*1.2 + 25", "2", []],
])("tells whether %s misses the input %s", async (formula, name, warnings) => {
  const model = await fit({ X: { [name]: columns[0] }, y: columns[1] }, { formula, seed: 0, maxEvaluations: 3 });
  expect(model.warnings).toEqual(warnings);
});
