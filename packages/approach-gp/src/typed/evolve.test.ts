import { expect, it } from "vitest";
import { evolve } from "./evolve";

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
const primitives = [
  { name: "u", returns: "vector" },
  { name: "f", returns: "vector" },
  { name: "half", returns: "scalar", value: 0.5 },
  { name: "dot", args: ["vector", "vector"], returns: "scalar", apply: dot },
  { name: "diff", args: ["vector"], returns: "vector", apply: (a) => a.map((value, at) => a.at(at - 1) - value) },
  { name: "scale", args: ["scalar", "vector"], returns: "vector", apply: (s, a) => a.map((value) => s * value) },
  { name: "sub", args: ["scalar", "scalar"], returns: "scalar", apply: (a, b) => a - b, print: "({} - {})" },
];
const withNumbers = [...primitives, { name: "c", returns: "scalar", draw: (random) => random.uniform(-1, 1) }];
const fields = [1, 2, 3, 4, 5].map((k) => ({ u: [k, -2, k * k, 1], f: [3, k, -1, 7 - k] }));
const energy = ({ u, f }) => 0.5 * dot(u, u) - dot(u, f);
const errorsOf = (candidate) => fields.map((field) => Math.abs(candidate.run(field) - energy(field)));
const misfit = (candidate) => Math.hypot(...errorsOf(candidate));
const base = { primitives, returns: "scalar", seed: 1, fitness: (batch) => batch.map(misfit) };
const [u, f] = [{ name: "u" }, { name: "f" }];

function typeOf({ name, args = [] }) {
  const primitive = withNumbers.find((one) => one.name === name);
  return `${args.map(typeOf)}` === `${primitive.args ?? []}` ? primitive.returns : "ill typed";
}
const depthOf = ({ args = [] }) => 1 + Math.max(0, ...args.map(depthOf));

it("finds an energy through an asynchronous fitness, and stops when told to", async () => {
  const { best, generations } = await evolve({
    ...base,
    fitness: async (batch) => batch.map(misfit),
    onGeneration: ({ best }) => best.fitness[0] > 0,
  });
  expect(best.candidate.run({ u: [2, 0, 0, 4], f: [1, 1, 1, 1] })).toBe(4);
  expect(generations).toBeLessThan(100);
});

it.each([null, "pysr", "brush", "stackgp"])(
  "the preset %s breeds only well-typed trees within the limits",
  async (preset) => {
    const run = async () => {
      const batches = [];
      const fitness = (batch) => {
        batches.push(batch);
        return batch.map((candidate) => ({ objectives: misfit(candidate), cases: errorsOf(candidate) }));
      };
      await evolve({
        ...base,
        primitives: withNumbers,
        method: { preset },
        fitness,
        maxSize: 12,
        maxDepth: 4,
        batchSize: 7,
        maxEvaluations: 1500,
      });
      expect(Math.max(...batches.map(({ length }) => length))).toBe(7);
      return batches.flat();
    };
    const seen = await run();
    expect(seen.length).toBe(1500);
    expect(seen.filter(({ tree, size }) => typeOf(tree) !== "scalar" || size > 12 || depthOf(tree) > 4)).toEqual([]);
    expect((await run()).join()).toBe(seen.join());
  },
);

it("gives the trade-off between several objectives, and nothing that is undefined", async () => {
  const fitness = (batch) =>
    batch.map((one) => (one.size > 1 ? [Math.abs(one.size - 3), Math.abs(one.size - 6)] : Number.NaN));
  const { front } = await evolve({ ...base, fitness, method: { objectives: ["error"], generations: 2 } });
  expect(front.map((winner) => winner.fitness)).toEqual([
    [0, 3],
    [1, 2],
    [2, 1],
    [3, 0],
  ]);
});

it("runs and prints a start, and keeps the constants that the fitness fitted", async () => {
  const start = {
    name: "sub",
    args: [
      { name: "c", value: 1 },
      { name: "dot", args: [u, f] },
    ],
  };
  const fitness = ([candidate]) => [{ objectives: candidate.run({ u: [2], f: [3] }, [10]), constants: [10] }];
  const { best } = await evolve({ ...base, primitives: withNumbers, starts: [start], fitness, maxEvaluations: 1 });
  expect([`${best.candidate}`, best.fitness]).toEqual(["(10 - dot(u, f))", [4]]);
});

it.each([
  [{ returns: "scaler" }, 'Did you mean "scalar"'],
  [{ primitives: [...primitives, primitives[0]] }, '"u" is defined twice'],
  [{ primitives: primitives.slice(3) }, 'no finite tree returns "scalar"'],
  [{ primitives: [{ name: "g", args: ["scalar"], returns: "scalar" }] }, '"g" needs both'],
  [{ starts: [{ name: "sub", args: [u, f] }] }, 'start 1: "u" stands where "scalar" is needed'],
  [{ maxSize: 0.5 }, "no tree of these primitives"],
  [{ method: { populaton: {} } }, 'Did you mean "population"'],
  [{ fitness: () => [1] }, "one entry for each"],
  [{ fitness: (batch) => batch.map(() => "1") }, "must be a number"],
  [{ fitness: (batch) => batch.map((_, at) => (at ? [1] : [1, 2])) }, "one fitness has 2 objectives"],
  [{ fitness: (batch) => batch.map((candidate) => candidate.run()) }, "was not given to run"],
])("refuses %j", async (options, message) => {
  await expect(evolve({ ...base, ...options })).rejects.toThrow(message);
});
