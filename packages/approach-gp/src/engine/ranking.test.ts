import fc from "fast-check";
import { expect, it } from "vitest";
import { individual } from "../test-support/individuals";
import { HallOfFame } from "./hall-of-fame";
import { bestFirst, paretoFronts } from "./ranking";

const beats = (a, b) =>
  a.objectives.every((v, i) => v <= b.objectives[i]) && a.objectives.some((v, i) => v < b.objectives[i]);
const populations = (objectives) =>
  fc.array(
    fc.array(fc.nat(6), { minLength: objectives, maxLength: objectives }).map((list) => individual(list)),
    { size: "medium" },
  );

it.each([1, 2, 3, 4])("sorts %d objectives into the fronts that peeling gives", (objectives) => {
  fc.assert(
    fc.property(populations(objectives), (population) => {
      let left = population;
      for (const front of paretoFronts(population)) {
        const peeled = left.filter((one) => !left.some((other) => beats(other, one)));
        expect(front.length).toBe(peeled.length);
        expect(peeled.every((one) => front.includes(one))).toBe(true);
        left = left.filter((one) => !peeled.includes(one));
      }
      expect(left).toEqual([]);
    }),
  );
});

it("keeps the ends of a front and then those with most room, and puts repeats last", () => {
  const [a, b, c, d, e] = [
    [0, 10],
    [1, 9],
    [2, 8],
    [6, 4],
    [10, 0],
  ].map((list) => individual(list));
  const [repeat, poor] = [individual([1, 10]), individual([20, 20])];
  const population = [poor, c, repeat, e, a, d, b];
  expect(bestFirst(population, 7, true)).toEqual([a, e, d, c, b, poor, repeat]);
  expect(bestFirst(population, 6, false)).toEqual([a, e, d, c, b, repeat]);
});

it("has in its hall of fame what nothing offered beats", () => {
  fc.assert(
    fc.property(populations(2), (population) => {
      const hall = new HallOfFame();
      for (const one of population) hall.offer(one);
      const unbeaten = population.filter((one) => !population.some((other) => beats(other, one)));
      const keys = (list) => list.map(({ complexity, error }) => `${complexity} ${error}`);
      expect(keys(hall.members)).toEqual([...new Set(keys(unbeaten))].sort());
    }),
  );
});
