import fc from "fast-check";
import { expect, test } from "vitest";
import { splitLine } from "../formats/split-line";
import { numberColumn } from "../index";
import { parse } from "../test-support/tables";
import { readCell } from "./cell";
import { LineScanner } from "./line-scanner";

function scanned(line, delimiter, width) {
  const scanner = new LineScanner(delimiter, width);
  scanner.load(`${line}\n`);
  return scanner.scan(0, line.length) ? scanner : undefined;
}

test("numbers are rounded as Number rounds them", () => {
  const digits = (maxLength) =>
    fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength, size: "max" });
  const written = fc
    .tuple(digits(12), digits(14), fc.integer({ min: -25, max: 15 }))
    .map(([a, b, e]) => `${a}.${b}e${e}`);
  const printed = fc
    .tuple(fc.integer({ min: 1 }), fc.integer({ min: 1 }), fc.integer({ min: 14, max: 20 }))
    .map(([a, b, places]) => (-a / b).toExponential(places));
  // Each is halfway between two doubles, or next to that.
  const halfway = fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.constantFrom(".5", ".50001", ".49999"))
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.oneof(written, printed, halfway), (text) =>
      Object.is(scanned(text, ",", 1).values[0], Number(text)),
    ),
    { numRuns: 20_000 },
  );
});

test("a line that it takes gives the cells and marks of the slow way", () => {
  const pieces = fc.constantFrom(
    ..."0 1 12 234 1.234 5,678 0.5 - + . , , ; ; e E # // x é".split(" "),
    " ",
    " ",
    "\t",
    '"',
  );
  let taken = 0;
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 7 }), fc.constantFrom(",", ";", "\t", " "), (line, delimiter) => {
      for (const width of [1, 2, 3]) {
        const scanner = scanned(line, delimiter, width);
        if (!scanner) continue;
        taken++;
        const row = splitLine(line, 1, { delimiter, width });
        expect(row.isComment).toBeUndefined();
        expect(Array.from(scanner.values, (_, cell) => scanner.textAt(cell))).toEqual(row.cells);
        for (const [cell, value] of scanner.values.entries()) {
          if (!Number.isNaN(value)) expect({ value, mark: scanner.marks[cell] }).toEqual(readCell(row.cells[cell]));
        }
      }
    }),
    { numRuns: 10_000 },
  );
  expect(taken).toBeGreaterThan(500);
});

test.each([
  ["1,500;2\n2,5;3", [1.5, 2.5]],
  ["# 7;7\nNA;2\n\n5;3\nSource: the lab", [NaN, 5]],
  ["1,500;2", 'line 302, column "x": "1,500" could be'],
  ["5%;2", 'line 2, column "x": "1" does not go with "5%"'],
  ["1;2;3", "line 302 has 3 cells"],
  ["break\n1;2", "line 302 has 1 cell"],
])("%j is read alike far down a table", async (end, expected) => {
  const reading = parse(`x;y\n${"1;2\n".repeat(300)}${end}\n`).then((table) => [
    ...numberColumn(table, "x").slice(300),
  ]);
  if (typeof expected === "string") await expect(reading).rejects.toThrow(expected);
  else expect(await reading).toEqual(expected);
});
