import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isInputError } from "@symreg/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { numberColumn } from "../index";
import { readTable } from "../node";
import { contents, labelsOf, parse } from "../test-support/tables";

describe("the same table, however it was saved", () => {
  const clean = "x,y\n1,2.5\n-3,4e2\n";
  test.each([
    ["clean", clean],
    ["no final line ending", clean.trimEnd()],
    ["byte-order mark in text", `\uFEFF${clean}`],
    ["byte-order mark in bytes", Buffer.from(`\uFEFF${clean}`)],
    ["UTF-16 LE", Buffer.from(`\uFEFF${clean}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\uFEFF${clean}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(clean, "utf16le")],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["mixed line endings", "x,y\r\n1,2.5\r-3,4e2\r\r\n"],
    ["tabs", clean.replaceAll(",", "\t")],
    ["semicolons", clean.replaceAll(",", ";")],
    ["bars", "| x | y |\n|---|--:|\n| 1 | 2.5 |\n| -3 | 4e2 |\n"],
    ["spaces", "   x      y\n   1    2.5\n  -3    4e2\n"],
    ["spaces above tabs", "x y\n1\t2.5\n-3\t4e2\n"],
    ["runs of tabs", "x\t\ty\n1\t\t2.5\n-3\t4e2\n"],
    ["decimal commas after semicolons", "x;y\n1;2,5\n-3;4,0e2\n"],
    ["decimal commas after tabs", "x\ty\n1,0\t2,5\n-3,0\t400\n"],
    ["decimal commas after spaces", "x y\n1,0 2,5\n-3,0 400,0\n"],
    ["decimal commas in quotes", 'x,y\n1,"2,5"\n-3,"400,0"\n'],
    ["decimal commas and a trailing semicolon", "x;y\n1,0;2,5;\n-3,0;400,0\n"],
    ["tabs that line up unevenly", "x\t\ty\n1\t2.5\t\n-3\t400\t\n"],
    ["comments after spaces", "x y\n1 2.5 # first try\n-3 400\n"],
    ["a column of notes that rows leave out", "x\ty\tComment\n1\t2.5\n-3\t400\n"],
    ["a sep= line", "sep=:\nx:y\n1:2.5\n-3:4e2\n"],
    ["an empty column", "x,,y\n1,,2.5\n-3,,4e2\n"],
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
  ["#,x,y\n1,2,3\n", ["#", "x", "y"]],
  ["# of cores,y\n1,2\n", ["# of cores", "y"]],
  ["length (m) period [s]\n1 2\n", ["length (m)", "period [s]"]],
  ["body mass   period\n1 2\n", ["body mass", "period"]],
  ['"body mass" "y"\n"1" 5 2\n"2" 3 9\n', ["", "body mass", "y"]],
  ["run name,y\nRun 1,5\nRun 2,6\n", ["run name", "y"]],
  ["tags,y\n1;2,5\n3;4,6\n", ["tags", "y"]],
  ["2theta,1/T\n1,2\n", ["2theta", "1/T"]],
  ['"mass\nin kg",y\n1,2\n', ["mass in kg", "y"]],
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
    expect(labelsOf(table.columns[0])).toEqual(["a", 'two\nlines, "quoted"', "b"]);
  }
  await rm(folder, { recursive: true });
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
  ["x y\n1 2\n3\n4 5\n", "write a missing value as NA"],
  ["x,y\n1,5,2,5\n3,5,4,5\n", "data.csv line 2 has 4 cells, but the names above it are 2."],
  ["x\n1,5\n3,5\n", "Numbers with commas need quotes"],
  ['x,y\n1,2\n"3,4\n5,6\n', "data.csv line 3: a quote is never closed."],
  ['n,y\n"a,1\nb"c,2\n', "data.csv line 2: a quote is out of place."],
  ["year,price\n2001,1,200\n2002,1,350\n", "line 2 has 3 cells, but the names above it are 2."],
  ["name,x,y\nA,1,2,5\nB,3,4,5\n", "line 2 has 4 cells, but the names above it are 3."],
  [Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0]), "data.csv is not a text file"],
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
      expect(labelsOf(columns[0])).toEqual(rows.map(([label]) => `L${label}`.trim()));
      expect([...columns[1].values]).toEqual(rows.map(([, value]) => value + 0));
    }),
  );
});

test("any text gives a rectangular table or an input error", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'xm012. ,,;#-\t"\n\n\n\r'), maxLength: 30 }),
      async (text) => {
        await parse(text).then(
          ({ columns, lines }) => expect(columns.every(({ values }) => values.length === lines.length)).toBe(true),
          (error) => expect(isInputError(error), String(error)).toBe(true),
        );
      },
    ),
    { numRuns: 1000 },
  );
});

test.each([
  ["plain", "7", "utf8"],
  ["quoted from the start", '"a\nb"', "utf8"],
  ["UTF-16", "7", "utf16le"],
])("a file of several megabytes is read whole: %s", async (_, note, encoding) => {
  const rows = Array.from({ length: 9000 }, (_, row) => `${row},${row === 0 ? note : "é".repeat(250)}\r\n`);
  const table = await parse(Buffer.from(`\uFEFFx,note\r\n${rows.join("")}`, encoding));
  expect([...numberColumn(table, "x")]).toEqual([...rows.keys()]);
  expect(new Set(labelsOf(table.columns[1]).slice(1))).toEqual(new Set(["é".repeat(250)]));
  expect(table.lines[8999]).toBe(note === "7" ? 9001 : 9002);
});

test("a quoted cell may span the pieces in which a large file is decoded", async () => {
  const rows = Array.from({ length: 5000 }, (_, row) => `${row},"${"line\n".repeat(200)}"\n`);
  const table = await parse(`x,note\n${rows.join("")}`);
  expect([...numberColumn(table, "x")]).toEqual([...rows.keys()]);
  expect(table.lines[4999]).toBe(2 + 201 * 4999);
});

test("a given delimiter or decimal mark decides how lines are split", async () => {
  expect(contents(await parse("x\n1,5\n", { decimal: "," }))).toEqual([["x", [1.5]]]);
  expect(contents(await parse("x~y\n1~2\n", { delimiter: "~" })).flat(2)).toEqual(["x", 1, "y", 2]);
  await expect(parse("x\n1\n", { delimiter: "comma" })).rejects.toThrow("must be one character");
  await expect(parse("x\n1\n", { delimeter: "," })).rejects.toThrow('Did you mean "delimiter"?');
});

test.each([
  ["x\n1 500\n2 500\n", "x", [1500, 2500]],
  ["x\n1,234,567\n", "x", [1234567]],
  ["share\n5 %\n7 %\n", "share", [5, 7]],
  ["sensor 1\n5\n7\n", "sensor 1", [5, 7]],
  ["x\n1\n---\n3\n", "x", [1, NaN, 3]],
  ["x\n\nNA\n1\n", "x", [NaN, NaN, 1]],
])("%j is one column", async (content, name, values) => {
  expect(contents(await parse(content))).toEqual([[name, values]]);
});

test("rows that two ditto marks swallow get a warning", async () => {
  const { warnings } = await parse('s,x,y\nA,1,2\n",2,4\n",3,6\nB,4,8\n');
  expect(warnings).toEqual([expect.stringContaining("line 3: a quote makes one row of all up to line 4")]);
});
