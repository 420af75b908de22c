import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { csv, workspace } from "../test-support/command";

const { folder, symreg } = workspace({
  "names.csv": csv("=y\u001b[2J,spare,T\u202e (°C)\u009b", 30, (i) => [3 * i, (i * i) % 7, i]),
});

test("no name reaches a terminal, the log or the hall of fame as anything but text", async () => {
  const flags = "--max-evals 300 --seed 0 --threads 1 --out m.json --log log.jsonl --hall-of-fame hall.csv".split(" ");
  const { status, stdout, stderr } = await symreg("fit", "names.csv", "--target", "=y\u001b[2J", ...flags);
  expect([status, stdout.trimEnd().split("\n").at(-1)]).toEqual([0, "=y\\u001b[2J = 3*`T\\u202e (°C)\\u009b`"]);
  const [log, hall] = ["log.jsonl", "hall.csv"].map((name) => readFileSync(join(folder, name), "utf8"));
  for (const text of [stdout, stderr, log, hall]) expect(text).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
  expect(JSON.parse(log.split("\n")[0]).target).toBe("=y\u001b[2J");
  expect(hall).toContain("\n'=y\\u001b[2J,");

  const excel = { status: 0, stdout: "=3*B2\n", stderr: 'It reads "T\\u202e (°C)\\u009b" from B2.\n' };
  expect(await symreg("export", "m.json", "--to", "excel")).toEqual(excel);
});
