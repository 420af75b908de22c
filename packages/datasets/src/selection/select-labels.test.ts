import { expect, it } from "vitest";
import { parseTable, selectLabels, selectTargets } from "../index";

const table = await parseTable("x,grade,u,kind\n1,1,5,cat\n2,2,,dog\n3,3+,7,NA\n4,1.0,8,cat\n");

it("takes the last column for the classes, though it is text, and leaves out rows without one", () => {
  const { data, notices, warnings } = selectLabels(table, { inputs: ["x"] });
  expect(data).toMatchObject({ target: "kind", y: ["cat", "dog", "cat"], X: { x: Float64Array.of(1, 2, 4) } });
  expect([...notices, ...warnings]).toEqual([expect.stringContaining('"kind"'), expect.stringContaining("line 4")]);
});

it("keeps numbers as numbers, unless text stands among them", () => {
  expect(selectLabels(table, { target: "u", inputs: ["x"] }).data.y).toEqual(Float64Array.of(5, 7, 8));
  expect(selectLabels(table, { target: "grade" }).data.y).toEqual(["1", "3+", "1"]);
});

it("selects several targets on the rows that have them all", async () => {
  const numbers = await parseTable("x,u,v\n1,2,3\n4,,6\n7,8,9\n");
  expect(selectTargets(numbers, { targets: ["v", "u"] }).data).toEqual({
    X: { x: Float64Array.of(1, 7) },
    Y: { v: Float64Array.of(3, 9), u: Float64Array.of(2, 8) },
    targets: ["v", "u"],
    inputs: ["x"],
  });
  expect(() => selectTargets(numbers, { targets: ["u", "u"] })).toThrow("given twice");
});

it("takes None for a class among labels, and for a missing value among numbers", async () => {
  const pain = await parseTable("x,pain\n1,None\n2,Mild\nNone,Severe\n");
  expect(selectLabels(pain).data.y).toEqual(["None", "Mild"]);
});
