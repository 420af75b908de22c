import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isInputError } from "@symreg/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { numberColumn, parseTable } from "./index";
import { readTable } from "./node";

const parse = (content) => parseTable(content, { source: "data.csv" });
const contents = (table) => table.columns.filter(({ name }) => name).map(({ name, values }) => [name, [...values]]);

describe("the same table, however it was saved", () => {
  const clean = "x,y\n1,2.5\n-3,4e2\n";
  test.each([
    ["clean", clean],
    ["no final line ending", clean.trimEnd()],
    ["byte-order mark in text", `\uFEFF${clean}`],
    ["byte-order mark in bytes", Buffer.from(`\uFEFF${clean}`)],
    ["UTF-16 LE", Buffer.from(`\uFEFF${clean}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\uFEFF${clean}`, "utf16le").swap16()],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["mixed line endings", "x,y\r\n1,2.5\r-3,4e2\r\r\n"],
    ["tabs", clean.replaceAll(",", "\t")],
    ["semicolons", clean.replaceAll(",", ";")],
    ["spaces around cells", ' x , y \n1 ,\u00a02.5\n "-3" , 4e2\n'],
    ["tabs after commas", clean.replaceAll(",", ",\t")],
    ["blank lines", "\n \nx,y\n\n1,2.5\n  \n-3,4e2\n\n"],
    ["empty rows around it", ",\nx,y\n1,2.5\n-3,4e2\n,\n,\n"],
    ["trailing delimiters", "x,y,\n1,2.5\n-3,4e2,,\n"],
    ["every cell quoted", '"x","y"\n"1","2.5"\n"-3","4e2"\n'],
  ])("%s", async (_, content) => {
    const table = await parse(content);
    expect(contents(table)).toEqual([
      ["x", [1, -3]],
      ["y", [2.5, 400]],
    ]);
    expect(table.warnings).toEqual([]);
  });
});

test.each([
  ["length, m;time, s\n1;2\n", ["length, m", "time, s"]],
  ["a;b,c\n1,2\n", ["a;b", "c"]],
  ['"a,b,c"\td\n1\t2\n', ["a,b,c", "d"]],
  ["\tx\ty\n0\t1\t2\n", ["", "x", "y"]],
  ["NA,inf\n1,2\n", ["NA", "inf"]],
  ['size 5",y\n1,2\n', ['size 5"', "y"]],
])("the names in %j", async (content, names) => {
  expect((await parse(content)).columns.map(({ name }) => name)).toEqual(names);
});

test("Windows-1252 is read, with a warning", async () => {
  const table = await parse(Buffer.from("T \xb0C,\x80\n1,2\n", "latin1"));
  expect(table.columns.map(({ name }) => name)).toEqual(["T °C", "€"]);
  expect(table.warnings).toEqual([expect.stringContaining("Windows-1252")]);
});

test("rows remember their lines past blank lines and line breaks in quotes, from text or a file", async () => {
  const content = 'note,x\r\n\r\na,1\r\n"two\r\nlines, ""quoted""",2\r\n\r\nb,3\r\n';
  const folder = await mkdtemp(join(tmpdir(), "symreg-"));
  await writeFile(join(folder, "data.csv"), content);
  for (const table of [await parse(content), await readTable(join(folder, "data.csv"))]) {
    expect([...table.lines]).toEqual([3, 4, 7]);
    expect([...table.columns[0].texts.values()]).toEqual(["a", 'two\nlines, "quoted"', "b"]);
  }
  await rm(folder, { recursive: true });
});

test("a first line of numbers is data", async () => {
  const table = await parse("1,2\n3,4\n");
  expect(contents(table)).toEqual([
    ["x1", [1, 3]],
    ["x2", [2, 4]],
  ]);
  expect(table.warnings).toEqual([expect.stringContaining("line 1 holds no column names")]);
});

test("an empty row between others is a row of missing values", async () => {
  expect([...numberColumn(await parse("x,y\n1,2\n,\n3,4\n"), "x")]).toEqual([1, Number.NaN, 3]);
});

test.each([
  ["", "data.csv is empty."],
  ["\n ,\n", "data.csv is empty."],
  ["x,y\n", "data.csv has column names but no rows"],
  ["x,y\n1,2\n3\n", "data.csv line 3 has 1 cell, but line 1 has 2."],
  ["x,y\n1,2\n3,4,5\n", "data.csv line 3 has 3 cells, but line 1 has 2."],
  ["Results\nx,y\n1,2\n", "no title above it"],
  ["Results,\n,\nx,y\n1,2\n", "data.csv line 3 holds words above the columns of numbers."],
  ["x,y\nm,kg\n1,2\n", "data.csv line 2 holds words above the columns of numbers."],
  ["Mercury,0.39,0.24\nVenus,0.72,0.62\n", "data.csv line 1 could be column names or data."],
  ["0,1,2\n0.5,0.1,0.7\n", "data.csv line 1 could be column names or data."],
  ['x,y\n1,2\n"3,4\n5,6\n', "data.csv line 3: a quote is never closed."],
  ['n,y\n"a,1\n"b",2\n', "data.csv line 2: a quote is out of place."],
  [Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), "data.csv is not a text file"],
])("refuses %j", async (content, message) => {
  await expect(parse(content)).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
});

test("numbers and labels survive being written out", async () => {
  const row = fc.tuple(fc.string({ unit: fc.constantFrom(...'ab ,;\t"\n') }), fc.double({ noNaN: true }));
  const delimiters = fc.constantFrom(",", ";", "\t");
  const endings = fc.constantFrom("\n", "\r\n", "\r");
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1 }), delimiters, endings, async (rows, delimiter, ending) => {
      const lines = rows.map(([label, value]) => `"L${label.replaceAll('"', '""')}"${delimiter}${value}`);
      const { columns } = await parse([`label${delimiter}value`, ...lines].join(ending));
      expect([...columns[0].texts.values()]).toEqual(rows.map(([label]) => `L${label}`.trim()));
      expect([...columns[1].values]).toEqual(rows.map(([, value]) => value + 0));
    }),
  );
});

test("any text gives a rectangular table or an input error", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(...'x12. ,,;\t"\n\n\r'), maxLength: 30 }), async (text) => {
      await parse(text).then(
        ({ columns, lines }) => expect(columns.every(({ values }) => values.length === lines.length)).toBe(true),
        (error) => expect(isInputError(error), String(error)).toBe(true),
      );
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ["plain", "7", "utf8"],
  ["quoted from the start", '"a\nb"', "utf8"],
  ["UTF-16", "7", "utf16le"],
])("a file of several megabytes is read whole: %s", async (_, note, encoding) => {
  const rows = Array.from({ length: 9000 }, (_, row) => `${row},${row === 0 ? note : "é".repeat(250)}\r\n`);
  const table = await parseTable(Buffer.from(`\uFEFFx,note\r\n${rows.join("")}`, encoding), "long.csv");
  expect([...numberColumn(table, "x")]).toEqual([...rows.keys()]);
  expect(new Set([...table.columns[1].texts.values()].slice(1))).toEqual(new Set(["é".repeat(250)]));
  expect(table.lines[8999]).toBe(note === "7" ? 9001 : 9002);
});
