import fc from "fast-check";
import { expect, test } from "vitest";
import { numberColumn } from "../index";
import { parse, select } from "../test-support/tables";

const tableOf = (cells, other = "0", delimiter = "\t") =>
  ["x", ...cells].map((cell, row) => `${cell}${delimiter}${row ? other : "y"}`).join("\n");
const read = async (cells, other, options) => [...numberColumn(await parse(tableOf(cells, other), options), "x")];

test.each([
  [
    ["1.0D+03", "-2.5d-1", "1D+2"],
    [1000, -0.25, 100],
  ],
  [
    ["−1.5", "–2", "1e−3", "- 4"],
    [-1.5, -2, 0.001, -4],
  ],
  [
    ["1d0", "1.2345-100"],
    [1, 1.2345e-100],
  ],
  [["１２．５"], [12.5]],
  [
    ["12.5%", "50 %", "0"],
    [12.5, 50, 0],
  ],
  [
    ["$1,234.50", "-$3", "$-4", "5"],
    [1234.5, -3, -4, 5],
  ],
  [
    ["1.234,50 €", "3 €"],
    [1234.5, 3],
  ],
  [
    ["1,234,567", "1,234"],
    [1234567, 1234],
  ],
  [
    ["1.234.567", "1.234"],
    [1234567, 1234],
  ],
  [["12,34,567.5"], [1234567.5]],
  [
    ["1 234,5", "1\u00a0234", "12\u202f345,678"],
    [1234.5, 1234, 12345.678],
  ],
  [
    ["1'234.5", "1’234"],
    [1234.5, 1234],
  ],
  [
    ["1,234", "0,125"],
    [1.234, 0.125],
  ],
  [["1,234E+03"], [1234]],
  [
    ["1.234", "5"],
    [1.234, 5],
  ],
  [
    ["#DIV/0!", "n.a.", "--", "-nan(ind)", "1.#INF", "−∞", "1"],
    [NaN, NaN, NaN, NaN, Infinity, -Infinity, 1],
  ],
])("%j is read as %j", async (cells, values) => {
  expect(await read(cells)).toEqual(values);
});

test("another column or the option settles what 1,234 means", async () => {
  expect(await read(["1,234"], "2,5")).toEqual([1.234]);
  expect(await read(["1,234"], "2.5")).toEqual([1234]);
  expect(await read(["1.234"], "2,5")).toEqual([1234]);
  expect(await read(["1,234"], "0", { decimal: "." })).toEqual([1234]);
  expect(await read(["1,234"], "0", { decimal: "," })).toEqual([1.234]);
});

test.each([
  [["7", "1,234"], 'line 3, column "x": "1,234" could be 1.234 or 1234. Give --decimal'],
  [["987", "1.234"], '"1.234" could be 1.234 or 1234.'],
  [["1.5", "2,5", "3.5"], 'line 3, column "x": "2,5" is not a number with a decimal point.'],
  [["50%", "0.5"], 'line 3, column "x": "0.5" does not go with "50%".'],
  [["1.234", "2.345", "3,45"], '"1.234" could be 1.234 or 1234.'],
  [["$3", "€4"], '"€4" does not go with "$3".'],
  [["1", "1D3"], '"1D3" is not a number.'],
])("%j is refused", async (cells, message) => {
  await expect(read(cells)).rejects.toThrow(message);
});

test("what was inferred or left off is told, for the columns in use", async () => {
  const content = "share;count;spare;y\n5%;1.234;$1;2,5\n7%;2.500;$2;3\n";
  const { notices, warnings } = await select(content, { inputs: ["share", "count"], target: "y" });
  expect(notices).toEqual([expect.stringContaining('column "share": "%" is left off')]);
  expect(warnings).toEqual([expect.stringContaining('column "count": "1.234" is read as 1234')]);
  expect((await select("m;x;y\n1.1;1.250;3\n1.2;980;4\n")).warnings).toEqual([expect.stringContaining("--decimal")]);
  expect((await select("x;y\n1.234;1\n2.500;2\n")).warnings).toEqual([expect.stringContaining("--decimal")]);
});

test("numbers as any locale writes them are read right, or refused as ambiguous", async () => {
  const locales = ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "es-ES"];
  const formats = locales.map((locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 3 }));
  const numbers = fc.array(fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -3, max: 2 })), {
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...formats), numbers, async (format, parts) => {
      const values = parts.map(([digits, power]) => Number(`${digits}e${power}`));
      const [column] = (await parse(tableOf(values.map(format.format), "0", ";"))).columns;
      const isDoubted = /could be|give --decimal/.test(`${column.fault?.reason} ${column.warning}`);
      if (!isDoubted) expect(column).toMatchObject({ values: Float64Array.from(values), fault: undefined });
    }),
    { numRuns: 500 },
  );
});
