import { writeFileSync } from "node:fs";
import { join } from "node:path";
import catalogues from "@symreg/datasets/benchmarks";
import { expect, it } from "vitest";
import { dataset, registry, temporaryFolder } from "../test-support/grids";
import { GridSpec } from "./grid-spec";

async function gridOf(changes, folder = temporaryFolder()) {
  const spec = { datasets: [{ benchmark: "nguyen", names: ["NG-1"] }], approaches: ["probe"], ...changes };
  const options = { folder, resultsDir: join(folder, "out"), registry: registry.with(catalogues) };
  return new GridSpec(spec, "my.yaml").toGrid(options);
}

it("sweeps over each combination, and names it by its values", async () => {
  const grid = await gridOf({ approaches: [{ name: "probe", fixed: 1, sweep: { b: ["x", [1]], a: [1, 2] } }] });
  expect(grid.approachNames).toEqual(["probe,a=1,b=x", "probe,a=1,b=[1]", "probe,a=2,b=x", "probe,a=2,b=[1]"]);
  const { approach } = await (await grid.createJobs())[3].toTask();
  expect(approach).toEqual({ name: "probe,a=2,b=[1]", approach_class: "probe", fixed: 1, a: 2, b: [1] });
});

it("takes benchmarks, tables and stored datasets, from the spec's folder", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "spring.csv"), "force,x\n2,1\n4,2\n6,3\n");
  writeFileSync(join(folder, "d.json"), JSON.stringify(dataset("stored")));
  const datasets = [
    { benchmark: "nguyen", names: ["NG-2"], rows: 7 },
    { file: "spring.csv", target: "force" },
    { file: "d.json" },
  ];
  const grid = await gridOf({ datasets, runs: 3, initial_seed: 2, max_evaluations: 9 }, folder);
  expect(grid).toMatchObject({ datasetNames: ["NG-2", "spring", "stored"], numExperiments: 3, initialSeed: 2 });
  expect([grid.search.maxEvaluations, (await grid.loadDataset("NG-2")).rows]).toEqual([9, 7]);
  expect([...(await grid.loadDataset("spring")).y]).toEqual([2, 4, 6]);
});

it("reads a table in JSON or with reading options, and names a saved dataset that is cut short", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "columns.json"), '{"x":[2,3,5,7],"y":[4,9,25,NaN]}');
  writeFileSync(join(folder, "comma.dat"), "x;y\n2;1,234\n3;2,345\n5;4,567\n");
  writeFileSync(join(folder, "cut.json"), JSON.stringify(dataset("stored")).slice(0, -9));
  const grid = await gridOf({ datasets: [{ file: "columns.json" }, { file: "comma.dat", decimal: "," }] }, folder);
  expect([...(await grid.loadDataset("columns")).y]).toEqual([4, 9, 25]);
  expect([...(await grid.loadDataset("comma")).y]).toEqual([1.234, 2.345, 4.567]);
  await expect(gridOf({ datasets: [{ file: "cut.json" }] }, folder)).rejects.toThrow("cut.json is not valid JSON");
});

it.each([
  [{ run: 2 }, 'my.yaml: unknown option "run". Did you mean "runs"?'],
  [
    { runs: 500_001 },
    "my.yaml: The grid has 1 × 1 × 500001 jobs (datasets, approaches, seeds), and the limit is 500000",
  ],
  [
    {
      approaches: [
        { name: "probe", sweep: Object.fromEntries([..."abcdefghijklmnopqrstuvwxyz"].map((key) => [key, [1, 2]])) },
      ],
    },
    "1 × 67108864 × 1 jobs",
  ],
  [{ runs: 2, initial_seed: Number.MAX_SAFE_INTEGER }, "The last seed would be above"],
  [{ plugins: ["./evil.mjs"] }, 'unknown option "plugins"'],
  [{ datasets: [{ rows: 3 }] }, '"datasets.0" needs either "benchmark" or "file"'],
  [{ datasets: [{ benchmark: "nguyen", names: ["NG1"] }] }, 'Did you mean "NG-1"?'],
  [{ datasets: [{ benchmark: "nguyen", target: "y" }] }, '"target" is for a table'],
  [{ approaches: [{ name: "probe", sweep: { a: [] } }] }, '"approaches.0.sweep.a" must list at least one value'],
  [{ approaches: [{ name: "probe", a: 1, sweep: { a: [2] } }] }, "cannot also sweep"],
  [{ approaches: [{ name: "probe", sweep: { a: [2, 2] } }] }, 'my.yaml: The grid has the approach "probe,a=2" twice'],
])("refuses %j", async (changes, message) => {
  await expect(gridOf(changes)).rejects.toThrow(message);
});
