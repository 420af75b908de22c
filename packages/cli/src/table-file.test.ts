import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { csv, workspace } from "./test-support/command";

const { start, symreg } = workspace({
  "doubtful.csv": "x;y\n1,000;2\n2,000;4\n3,000;6\n",
  "years.csv": "2020:2021\n1:2\n2:4\n3:6\n",
  "paints.csv": csv("colour,x,g,y", 12, (i) => [i % 3 ? "red" : "blue", i, 2, i % 3 ? 2 * i + 5 : 2 * i]),
  "new.csv": "X,colour,g\n1,red,2\n1,blue,2\n1,green,2\n",
});
const run = (commandLine) => symreg(...commandLine.split(" "));
const constantsOf = ({ stdout }) => JSON.parse(stdout).best.constants;

test("- reads standard input, in any format", async () => {
  const { child, ended } = start(..."fit - --formula a*x --json".split(" "));
  child.stdin.end(gzipSync('{"x":1,"y":3}\n{"x":2,"y":6}\n{"x":4,"y":12}\n'));
  expect(constantsOf(await ended)).toEqual([expect.closeTo(3, 9)]);
});

test("an ambiguous number names the flag that settles it", async () => {
  const command = "fit doubtful.csv --formula a*x --json";
  expect(await run(command)).toMatchObject({ status: 2, stderr: expect.stringMatching(/line 2.*"x".*--decimal/) });
  expect(constantsOf(await run(`${command} --decimal ,`))).toEqual([expect.closeTo(2, 9)]);
  expect(constantsOf(await run(`${command} --decimal .`))).toEqual([expect.closeTo(0.002, 9)]);
});

test("--delimiter and --header reach the reader", async () => {
  const { stdout } = await run("fit years.csv --delimiter : --header 1 --formula a --json");
  expect(JSON.parse(stdout)).toMatchObject({ target: "2021", inputs: ["2020"], rows: 3 });
});

test("predict encodes categories as fit did, and a formula keeps the constant column that it names", async () => {
  const formula = "g*x + b*`colour=red`";
  expect(
    (await symreg("fit", "paints.csv", "--one-hot", "colour", "--formula", formula, "--out", "m.json")).status,
  ).toBe(0);
  const { stdout, stderr } = await run("predict m.json new.csv");
  expect(stdout.trim().split("\n").slice(1).map(Number)).toEqual([expect.closeTo(7, 8), expect.closeTo(2, 8), NaN]);
  expect(stderr).toContain('"green" was no category in the fit');
});
