import { expect, test } from "vitest";
import { numberColumn } from "../index";
import { contents, parse } from "../test-support/tables";

const DATA = "1,2.5\n-3,400\n";
const VALUES = [
  [1, -3],
  [2.5, 400],
];

test.each([
  ["a title", `Results of run 5\nx,y\n${DATA}`, "line 1 is skipped"],
  ["a padded title", `Results,\n,\nx,y\n${DATA}`, "line 1 is skipped"],
  ["a title with a comma", `Pendulum, second try\n\nx,y\n${DATA}`, "line 1 is skipped"],
  ["settings", `Device,K2\nSamples,2\nGain,1.5,dB\n\nx,y\n${DATA}`, "and so are 2 others"],
  ["comments", `# one, "two\n# 3,4\nx,y\n1,2.5\n# 7,7\n-3,400\n`, "and so are 2 others"],
  ["a title above spaces", "Run 5 of 2024\n\nx y\n--- ---\n1 2.5\n-3 400\n", "line 1 is skipped"],
  ["a title above decimal commas", "Run 5, day 2, lab 3\nx;y\n1,0;2,5\n-3,0;400,0\n", "line 1 is skipped"],
  ["names in a comment", `# made today\n# x,y\n${DATA}`, "line 2, a comment, gives the column names"],
  ["names in a comment above spaces", "#x y\n1 2.5\n-3 400\n", "a comment, gives the column names"],
  ["names of groups", `Values,\nx,y\n${DATA}`, "line 1 is skipped"],
  ["units", `x,y\nm,kg\n${DATA}`, "line 2 is taken as the columns' units"],
  ["a title and some units", `Results\nx,y\n-,m/s^2\n${DATA}`, "line 3 is taken as the columns' units"],
  ["units after an empty row", `x,y\n\nm,s\n${DATA}`, "line 3 is taken as the columns' units"],
  ["units below a comment", "# x y\nm s\n1 2.5\n-3 400\n", "line 2 is taken as the columns' units"],
  ["a title with quotes", `"Pendulum" data\nx,y\n${DATA}`, "line 1 is skipped"],
  [
    "a caption before the names",
    "Model: y = b1\n  b1 = 500 250 2.3\nData:  x  y\n 1 2.5\n -3 400\n",
    "line 1 is skipped",
  ],
  ["a row commented out", "x,y\n1,2.5\n#7,7\n-3,400\n", "line 3 is skipped"],
  ["a footnote", `x,y\n${DATA}\nSource: the lab,\n`, "line 5 is skipped"],
  ["a code fence", `\`\`\`csv\nx,y\n${DATA}\`\`\`\n`, undefined],
  ["names that return", "x,y\n1,2.5\nx,y\n-3,400\n", "line 3 is skipped"],
])("a table with %s is read as a clean one", async (_, content, notice) => {
  const table = await parse(content);
  expect(contents(table)).toEqual([
    ["x", VALUES[0]],
    ["y", VALUES[1]],
  ]);
  expect(table.warnings).toEqual([]);
  if (notice) expect(table.notices).toContainEqual(expect.stringContaining(notice));
});

test("names with their units in brackets are no row of units", async () => {
  expect((await parse(`Lab,today\nT (K),V (L)\n${DATA}`)).columns[0].name).toBe("T (K)");
});

test("units are kept, without their brackets", async () => {
  const { columns } = await parse("name,a,b,c,d\n,[m/s],(K),1,-\nIo,1,2,3,4\n");
  expect(columns.map(({ unit }) => unit)).toEqual([undefined, "m/s", "K", "1", undefined]);
});

test.each([
  DATA,
  `Results of today\n\n${DATA}`,
  `# made 5 days ago\n${DATA}`,
  ",1,2.5\n,-3,400\n",
  "# type: matrix\n1 2.5\n-3 400\n",
  "1 2,5\n-3 400,0\n",
])("%j has no names", async (content) => {
  const table = await parse(content);
  expect(contents(table)).toEqual([
    ["x1", VALUES[0]],
    ["x2", VALUES[1]],
  ]);
  expect(table.warnings).toEqual([expect.stringContaining("holds no column names")]);
});

test.each([
  ["Mercury,0.39,0.24\nVenus,0.72,0.62\n", 2],
  ["0,1\n0.5,1.6\n1,2.7\n", 3],
  ["s,x,y\nA,1,2\nB,2,4\nC,,\n", 3],
  ["x,y\n1,2\n---,---\n3,4\n", 3],
  ["x y\n1 2\n#DIV/0! 4\n", 2],
  ["rank,y\n#1,2\n#2,4\n", 2],
  ["1,NA\n2,3\n4,5\n", 3],
])("no row of %j is lost", async (content, rows) => {
  expect((await parse(content)).lines).toHaveLength(rows);
});

test.each(["0,1,2\n0.5,0.1,0.7\n", "land,2020,2021\nA,1,2\nB,2,5\nC,4,3\n"])("--header settles %j", async (content) => {
  await expect(parse(content)).rejects.toThrow(/line 1 could be column names or data.*--header/);
  const [named, bare] = await Promise.all([1, "none"].map((header) => parse(content, { header })));
  expect(named.columns.map(({ name }) => name).join()).toBe(content.split("\n")[0]);
  expect(bare.lines.length).toBe(named.lines.length + 1);
});

test("of two rows of words the lower is the names, with a warning, unless --header says otherwise", async () => {
  const content = `length,mass\nfurlong,stone\n${DATA}`;
  expect((await parse(content)).warnings).toEqual([
    expect.stringMatching(/line 2 is taken as the column names.*--header 1/),
  ]);
  expect((await parse(content, { header: 1 })).columns[0]).toMatchObject({ name: "length", unit: "furlong" });
  await expect(parse(`\n${content}`, { header: 1 })).rejects.toThrow("line 1 holds no names");
});

test.each([
  ["x,y\n1,low\n2,3\n4,5\n", 'line 2, column "y": "low"'],
  ["x,y\n1,(5)\n2,3\n4,5\n", 'line 2, column "y": "(5)"'],
  ["x,y,z\n1,2,3\n,low,\n", 'line 3, column "y": "low"'],
  ["x,y\nlow,low\n2,3\n4,5\n", 'line 2, column "y": "low"'],
  ["x,y\n2,3\nlow,high\n4,5\n", 'line 3, column "y": "high"'],
])("stray words in %j are neither names nor a title", async (content, message) => {
  const table = await parse(content);
  expect(() => numberColumn(table, "y")).toThrow(message);
});

test("a lone word between rows is no footnote", async () => {
  await expect(parse("x,y\n1,2\nbreak\n3,4\n")).rejects.toThrow("line 3 has 1 cell");
});

test.each([
  ['"x" "y" "kind"\n"1" 1 2.5 "a"\n"7" -3 400 "b"\n', ["", "x", "y", "kind"], "one name too few"],
  ["    x    y\n0   1  2.5\n1  -3  400\n", ["", "x", "y"], "one name too few"],
  ["Pendulum data\n1 0.5 1.4\n2 0.7 1.7\n", ["x1", "x2", "x3"], "holds no column names"],
  ["Rate,1000\nTime,Temp\n12:00,20.1\n12:01,20.2\n", ["Time", "Temp"], "the numbers above it as settings"],
  [`Operator,Smith\nt,V\n${DATA}`, ["t", "V"], "--header 1"],
  [`Pendulum,data\nL,T\n${DATA}`, ["Pendulum", "data"], "--header 2"],
  ["x\nabc\n1\n2\n", ["abc"], "--header 1"],
])("a doubtful header, as in %j, gets a warning", async (content, names, warning) => {
  const { columns, warnings } = await parse(content);
  expect(columns.map(({ name }) => name)).toEqual(names);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test("many settings do not outvote the table", async () => {
  const settings = Array.from({ length: 120 }, (_, at) => `setting,${at}\n`).join("");
  const table = await parse(`${settings}x,y,z\n${"1,2,3\n".repeat(200)}`);
  expect(numberColumn(table, "z")).toHaveLength(200);
});
