import { expect, test } from "vitest";
import { selectInputs } from "../index";
import { floats, parse, select } from "../test-support/tables";

const PAINTS = "x,y,colour\n1,2,red\n2,3,blue\n3,4,red\n4,5,NA\n5,6,blue\n6,7,red\n";

test("a column of a few categories is offered, and encoded on request", async () => {
  expect((await select(PAINTS)).notices[0]).toContain("--one-hot would make inputs of its 2 categories");
  const { data, warnings } = await select(PAINTS, { oneHot: ["colour"] });
  expect(data.target).toBe("y");
  expect(data.X).toEqual({
    x: floats(1, 2, 3, 5, 6),
    "colour=blue": floats(0, 1, 0, 1, 0),
    "colour=red": floats(1, 0, 1, 0, 1),
  });
  expect(warnings).toEqual([expect.stringContaining("1 of 6 rows is left out")]);
});

test("numbers can be categories, and accents are one however they are stored", async () => {
  const { data } = await select("gear,town,y\n1,Ale\u0301s,2\n2,Al\u00e9s,3\n1,Bra,4\n", { oneHot: ["gear", "town"] });
  expect(data.inputs).toEqual(["gear=1", "gear=2", "town=Al\u00e9s", "town=Bra"]);
});

test.each([
  [`c,y\n${Array.from({ length: 33 }, (_, row) => `k${row},${row}\n`).join("")}`, "more than 32 categories"],
  ["c,y\na,1\na,2\n", "fewer than two"],
  ["c,c=a,y\na,1,1\nb,0,2\n", 'there is a column "c=a" already'],
])("refuses to encode %#", async (content, message) => {
  await expect(select(content, { oneHot: ["c"] })).rejects.toThrow(message);
});

test("another table is encoded as the fit's was, and a new category gives no number", async () => {
  const fitted = ["x", "colour=blue", "colour=red", "y"];
  const { data, warnings } = selectInputs(await parse("colour,x\nblue,1\ngreen,2\nred,3\n"), {
    inputs: ["colour=red"],
    fitted,
  });
  expect(data).toEqual({ "colour=red": floats(0, Number.NaN, 1) });
  expect(warnings).toEqual(['data.csv line 3, column "colour": "green" was no category in the fit.']);
});

test("a column stands in for a name in another letter case, unless the fit had both", async () => {
  const table = await parse("t,v\n1,2\n");
  expect(selectInputs(table, { inputs: ["T"] })).toMatchObject({
    data: { T: floats(1) },
    warnings: ['Column "t" is taken for "T".'],
  });
  expect(() => selectInputs(table, { inputs: ["T"], fitted: ["T", "t"] })).toThrow('has no column "T"');
});
