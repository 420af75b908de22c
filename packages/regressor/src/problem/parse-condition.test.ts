import { isInputError } from "@symreg/io";
import fc from "fast-check";
import { expect, it } from "vitest";
import { holds } from "./condition";
import { parseCondition } from "./parse-condition";

it.each([
  ["loss < 1e-6 and complexity < 10", (loss, size) => loss < 1e-6 && size < 10],
  ["loss<=.5&&complexity>=10||complexity==3", (loss, size) => (loss <= 0.5 && size >= 10) || size === 3],
  ["complexity == 3 or 10 <= complexity and loss > 0.5", (loss, size) => size === 3 || (size >= 10 && loss > 0.5)],
  ["(complexity == 3 or complexity > 9) and loss > -1E-3", (_, size) => size === 3 || size > 9],
])("reads %j", (text, expected) => {
  for (const error of [0, 1e-6, 0.5, 2]) {
    for (const complexity of [3, 9, 10]) {
      expect(holds(parseCondition(text), { error, complexity })).toBe(expected(error, complexity));
    }
  }
});

it.each([
  ["", "or a number, not its end"],
  ["rmse < 1", 'not "rmse" at character 1'],
  ["loss = 1", 'not "=" at character 6'],
  ["loss < 1 complexity < 3", 'needs "and" or "or"'],
  ["(loss < 1", 'or ")"'],
  ["process.exit(1)", 'not "process"'],
  ["(".repeat(100_000), "more than 500 words"],
])("refuses %#", (text, message) => {
  expect(() => parseCondition(text)).toThrow(message);
});

it("reads any text, or refuses it as bad input", () => {
  const word = fc.constantFrom("loss", "complexity", "loss < 1", "(", ")", " and ", "||", "<", "==", "-", "1e", ".5");
  fc.assert(
    fc.property(fc.array(fc.oneof(word, fc.string({ maxLength: 1 }))), (words) => {
      try {
        return typeof holds(parseCondition(words.join("")), { error: 0, complexity: 1 }) === "boolean";
      } catch (error) {
        return isInputError(error);
      }
    }),
    { numRuns: 1000 },
  );
});
