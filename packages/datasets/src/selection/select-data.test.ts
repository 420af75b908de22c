import { expect, test } from "vitest";
import { floats, select } from "../test-support/tables";

test("the last column is the target, and labels, dates, unnamed and empty columns are set aside", async () => {
  const { data, notices, warnings } = await select(
    ",planet,seen,a,gap,T\n0,Mars,2024-01-02,1,,2\n1,1999,02.03.2024,3,,4\n2,Io,3/4/2024,5,,6\n",
  );
  expect(data).toEqual({ X: { a: floats(1, 3, 5) }, y: floats(2, 4, 6), target: "T", inputs: ["a"] });
  expect(notices).toEqual([
    "Column 1 is set aside: it has no name.",
    'Column "planet" is set aside: it holds text, such as "Mars".',
    'Column "seen" is set aside: it holds text, such as "2024-01-02".',
    'Column "gap" is set aside: it is empty.',
    'The target is "T", the last column.',
  ]);
  expect(warnings).toEqual([]);
});

test("the default target is no label, weight or chosen input", async () => {
  const content = "a,b,c,w,note\n1,2,3,4,fine\n";
  expect((await select(content, { weights: "w" })).data).toMatchObject({ target: "c", weights: floats(4) });
  expect((await select(content, { inputs: ["w", "a"] })).data).toMatchObject({ target: "c", inputs: ["w", "a"] });
});

test("rows with missing or infinite values are left out and counted", async () => {
  const { data, warnings } = await select("x,y,w\n1,2,1\n,3,1\nNA,4,1\n5,-inf,1\n6,1e999,1\n7,8,nan\n9,10,2\n", {
    weights: "w",
  });
  expect(data).toMatchObject({ X: { x: floats(1, 9) }, y: floats(2, 10), weights: floats(1, 2) });
  expect(warnings).toEqual([expect.stringMatching(/5 of 7 rows are left out.*line 3/)]);
});

test("columns that are not used cause no error and cost no row", async () => {
  const { data, notices, warnings } = await select("x,bad,gap,same,y\n1,2 kg,,1,2\n3,4,1,1,4\n", {
    target: "y",
    inputs: ["x"],
  });
  expect(data.y).toEqual(floats(2, 4));
  expect([...notices, ...warnings]).toEqual([]);
});

test("a closing row of totals is left out, but a category named Average is kept", async () => {
  const { data, warnings } = await select("n,x,y\na,1,2\nb,3,4\nTotal,4,6\nMean,2,3\n");
  expect(data.y).toEqual(floats(2, 4));
  expect(warnings).toEqual([expect.stringMatching(/line 4 is left out.*"Total"/), expect.stringContaining("line 5")]);
  expect((await select("n,x,y\nAverage,1,2\nGood,3,4\nAverage,4,6\n")).data.y).toEqual(floats(2, 4, 6));
});

test("a column may be named __proto__", async () => {
  const { data } = await select("__proto__,y\n1,2\n");
  expect(Object.entries(data.X)).toEqual([["__proto__", floats(1)]]);
});

test.each(["12 kg", "3 m/s2", "<0.1", "(5)", "5-", "1.2 ± 0.1", "1.23(4)", "1,2,3", "10²", "10^4", "5 kr"])(
  "a column of %j is an error, not a column of labels",
  async (cell) => {
    await expect(select(`x;z;y\n1;2;${cell}\n3;4;${cell}\n`)).rejects.toThrow(
      `data.csv line 2, column "y": "${cell}" is not a number.`,
    );
  },
);

test.each([
  ["mass,y\n1,2\n\n12 kg,3\n", {}, /^data.csv line 4, column "mass": "12 kg" is not a number.$/],
  ["x,z,y\n1,1,low\n2,2,low\n3,3,0.5\n", {}, 'line 2, column "y": "low" is not a number.'],
  ["x,y\n1,2\n0x1F,3\n", {}, '"0x1F" is not a number.'],
  ["x,y\n1,2\n\u001b[2J,3\n", {}, '"\\u001b[2J" is not a number.'],
  ["name,x,y\nIo,1,2\n", { target: "name" }, 'line 2, column "name": "Io" is not a number.'],
  ["mass,y\n1,2\n", { target: "mas" }, 'data.csv has no column "mas". Did you mean "mass"?'],
  ["x,Ab,aB\n1,2,3\n", { target: "ab" }, 'has no column "ab"'],
  ["x,y\n1,2\n", { target: "y", inputs: ["y"] }, 'Column "y" cannot be both the target and an input.'],
  ["x,y\n1,2\n", { inputs: ["x", "x"] }, 'Column "x" is given twice'],
  ["x,y\n1,2\n", { inputs: ["x", "y"] }, "no column of numbers left to be the target"],
  ["name,y\nIo,2\n", {}, 'no column of numbers left to be an input for "y". Column "name" holds text'],
  ["x~y\n1~2\n", {}, 'has only one column, "x~y".'],
  ["x,y\n1,\n,2\n", {}, "every row has a missing or infinite value"],
  ["x,y,w\n1,2,1\n1,2,-1\n", { weights: "w" }, 'line 3, column "w": the weight -1 is negative.'],
  ["x,y,w\n1,2,0\n", { weights: "w" }, "every weight is zero"],
])("refuses %j with %j", async (content, choice, message) => {
  await expect(select(content, choice)).rejects.toThrow(message);
});

test("a total may be labelled in a column of numbers, after an empty row", async () => {
  const { data, warnings } = await select("x,y\n1,2\n3,4\n,\nTotal,6\n");
  expect(data.X).toEqual({ x: floats(1, 3) });
  expect(warnings).toEqual([expect.stringContaining("line 5 is left out")]);
});

test("an empty row is no loss to warn of", async () => {
  expect(await select("x,y\n1,2\n,\n3,4\n")).toMatchObject({ data: { y: floats(2, 4) }, warnings: [] });
});

test("a name in another letter case is found, unless another column has that very name", async () => {
  const { data, notices } = await select("t,T,Period\n1,5,2\n3,6,4\n", { target: "period", inputs: ["T"] });
  expect(data).toMatchObject({ target: "Period", X: { T: floats(5, 6) } });
  expect(notices).toEqual(['Column "Period" is taken for "period".']);
});

test("a repeated name is numbered", async () => {
  const { data, warnings } = await select("x,x,x_2,y\n1,2,3,4\n5,6,7,8\n");
  expect(data.X).toEqual({ x: floats(1, 5), x_3: floats(2, 6), x_2: floats(3, 7) });
  expect(warnings).toEqual([expect.stringContaining('Column 2 repeats the name "x", so it is called "x_3".')]);
});

test("row numbers, dates and constants are set aside, unless they are asked for", async () => {
  const content = "Row,day,n,index,g,y,subjectId\n1,20240131,1,1.33,9.8,2,7\n2,20240201,2,1.52,9.8,4,3\n";
  const { data, notices } = await select(content);
  expect(data).toMatchObject({ target: "y", inputs: ["n", "index"] });
  expect(notices.slice(0, 4)).toEqual([
    'Column "Row" is set aside: it only counts the rows.',
    'Column "day" is set aside: it holds dates, such as 20240131.',
    'Column "g" is set aside: it is always 9.8.',
    'Column "subjectId" is set aside: it only tells rows apart.',
  ]);
  expect((await select(content, { inputs: ["Row", "g"], target: "y" })).data.inputs).toEqual(["Row", "g"]);
  expect((await select(content, { keep: ["g"] })).data.inputs).toEqual(["n", "index", "g"]);
});

test("a counter that is the only input stays, and so does a constant target", async () => {
  expect((await select("index,g,y\n1,9,5\n2,9,5\n")).data).toMatchObject({ inputs: ["index"], target: "y" });
});

test.each([
  "2024-01-31",
  "31.01.2024",
  "1/31/24",
  "31 Jan 2024",
  "31-Jan",
  "12:30",
  "9 AM",
  "1. Mai",
  "01.02.",
  "1a",
  "1-butanol",
  "1月",
  "2024-01-31T10:00:00Z",
])("a column of %j is set aside", async (cell) => {
  expect((await select(`when;x;y\n${cell};1;2\n${cell};3;4\n`)).data.inputs).toEqual(["x"]);
});

test("a placeholder such as -999 gets a warning, unless it lies among the values", async () => {
  expect((await select("x,y\n1,2\n-999,4\n")).warnings).toEqual([expect.stringContaining('column "x": -999 is')]);
  expect((await select("x,y\n-998,2\n-999,4\n")).warnings).toEqual([]);
});

test("statistics after an average are left out with it, but Max alone is a name", async () => {
  expect((await select("s,x,y\nA,1,2\nB,2,5\nMean,1.5,3.5\nSD,1,2\nSource: the lab,,\n")).data.y).toEqual(floats(2, 5));
  expect((await select("s,x,y\nAda,1,2\nMax,2,5\n")).data.y).toEqual(floats(2, 5));
});

test.each([
  ["s,x,y\nTotal,3,7\nA,1,2\nB,2,5\n", 'line 2 is fitted like any other, although it is labelled "Total"'],
  ["x,y\n1,2\n2,4\n4,7\n,\n7,13\n", "line 6 is fitted like any other, although it is the sum of those above"],
])("a total that cannot be left out gets a warning (%#)", async (content, warning) => {
  expect((await select(content)).warnings).toEqual([expect.stringContaining(warning)]);
});
