import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { csv, workspace } from "../test-support/command";

const { folder, start, symreg } = workspace({
  "noise.csv": csv("x,=y", 50, (i) => [i, -i - ((i * i * 7919) % 101) / 10]),
  "cut.json": '{ "format_version": 1, "kind": "checkp',
  "newer.json": '{ "format_version": 2 }',
});
const read = (name) => readFileSync(join(folder, name), "utf8");
const fit = (flags) => symreg("fit", "noise.csv", "--threads", "1", ...flags.split(" "));

test.each(["SIGKILL", "SIGINT"])("a run that ends by %s resumes on another number of threads", async (signal) => {
  const file = `${signal}.json`;
  const { child, ended } = start(...`fit noise.csv --time 900 --threads 2 --checkpoint ${file}`.split(" "));
  await vi.waitUntil(() => existsSync(join(folder, file)), { timeout: 30_000 });
  child.kill(signal);
  await ended;
  const { seed, searches } = JSON.parse(read(file));
  const model = JSON.parse((await fit(`--resume ${file} --max-evals 20 --json`)).stdout);
  expect(model).toMatchObject({ seed, evaluations: searches[0].evaluations + 20 });
  expect(JSON.parse(read(file)).searches[0].evaluations).toBe(model.evaluations);
});

test("writes a hall of fame and a log, and warm starts from the saved model", async () => {
  await fit("--max-evals 100 --seed 0 --hall-of-fame hall.csv --log log.jsonl --out m.json");
  const { front, best } = JSON.parse(read("m.json"));
  const [heading, ...rows] = read("hall.csv").trimEnd().split("\n");
  expect(heading).toBe("target,complexity,loss,validation_loss,rmse,r2,pick,formula,sympy");
  expect(rows).toHaveLength(front.length);
  expect(rows[0]).toBe(`'=y,1,${front[0].rmse},,${front[0].rmse},0,0,'${front[0].formula},'${front[0].sympy}`);
  expect(JSON.parse(read("log.jsonl").trimEnd().split("\n").at(-1))).toMatchObject({ target: "=y", evaluations: 100 });
  const warm = JSON.parse((await fit("--max-evals 1 --warm-start m.json --json")).stdout);
  expect(warm.best.rmse).toBeCloseTo(best.rmse, 2);
});

test.concurrent.each([
  ["--resume cut.json", "cut.json is not valid JSON"],
  ["--checkpoint newer.json --resume", "Cannot resume newer.json: The checkpoint has format version 2"],
  ["--checkpoint newer.json", "newer.json exists already. Add --resume"],
  ["--resume cut.json --out ./cut.json", "would overwrite the checkpoint"],
  ["--log a.txt --hall-of-fame a.txt", "would overwrite the file of --hall-of-fame"],
  ["--resume", "--resume needs a checkpoint"],
])("%s is refused, and no file is touched", async (flags, message) => {
  const before = [read("cut.json"), read("newer.json")];
  expect(await fit(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect([read("cut.json"), read("newer.json")]).toEqual(before);
});

test.runIf(existsSync("/dev/full"))("a checkpoint that cannot be written does not lose the search", async () => {
  const { status, stdout, stderr } = await fit("--max-evals 100 --checkpoint /dev/full --out kept.json");
  expect([status, stderr]).toEqual([1, expect.stringContaining("Warning: Cannot write /dev/full: the disk is full")]);
  expect(stdout).toContain(JSON.parse(read("kept.json")).best.formula);
});
