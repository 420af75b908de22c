import { Random } from "@symreg/kernel";
import { expect, it } from "vitest";
import { guessesFor } from "./guesses";
import { knownNear } from "./known-numbers";

const guess = (value, reach) => guessesFor({ value, reach, negligible: 0 }).at(0)?.value;

it.each([1e-2, 3e-3, 1e-3, 1e-4, 1e-5])("mistakes under 1 in 200 arbitrary constants at a reach of %d", (share) => {
  const random = new Random(0);
  const values = Array.from({ length: 4000 }, () => 10 ** random.uniform(-1, 1));
  const mistaken = values.filter((value) => knownNear(guess(value, share * value) ?? 0));
  expect(mistaken.length).toBeLessThan(values.length / 200);
});

it("asks more of a number the less simple it is", () => {
  expect([guess(-0.5002, 5e-4), guess(6.284, 5e-3), guess(1.8572, 1e-3)]).toEqual([-0.5, 2 * Math.PI, undefined]);
  expect(guess(1.857143, 1e-6)).toBe(13 / 7);
});

it.each([4.7, 9.81, 6.674e-11, 0.2, 4.5])("rounds to %d, which is no known number", (decimal) => {
  expect(guess(decimal * (1 + 1e-14), 1e-12 * decimal)).toBe(decimal);
  expect(knownNear(decimal)).toBeUndefined();
});
