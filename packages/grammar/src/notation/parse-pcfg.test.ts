import { isInputError } from "@symreg/io";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generateFromPcfg, parsePcfg } from "../index";

const outline = (text) =>
  parsePcfg(text).rules.map(({ left, right, probability }) => [
    left.name,
    right.map(({ name, isTerminal }) => (isTerminal ? `<${name}>` : name)).join(" "),
    probability,
  ]);

it("reads alternatives, comments, both quotes, continued lines and empty alternatives", () => {
  const text = `# sums
    E -> E "+" Term-1 [0.25] | \\
         Term-1 [.75]  # the end | [0.1]

    Term-1->'#'"x'"[5e-1]|[ 0.5 ]
    Größe/2 -> '|' '->' '[1]' [1]`;
  expect(outline(text)).toEqual([
    ["E", "E <+> Term-1", 0.25],
    ["E", "Term-1", 0.75],
    ["Term-1", "<#> <x'>", 0.5],
    ["Term-1", "", 0.5],
    ["Größe/2", "<|> <->> <[1]>", 1],
  ]);
});

it("reads a file from Windows", () => {
  expect(outline("\uFEFFE -> V [1]\r\nV -> 'x' [1]\r\n")).toHaveLength(2);
  expect(() => parsePcfg("E -> V [1]\r\nV -> W [1]")).toThrow("line 2, column 6");
});

it("allows thirds to be rounded", () => {
  expect(outline("E -> 'a' [0.333] | 'b' [0.333] | 'c' [0.333]")).toHaveLength(3);
});

it.each([
  ["S -> V [1]\nV -> 'x' [1]", "S"],
  ["V -> 'x' [1]\nE -> V [1]", "E"],
  ["E -> V [1]\n%start V\nV -> 'x' [1]", "V"],
  ["# start: V\nE -> V [1]\nV -> 'x' [1]", "V"],
  ["# start: simple\nE -> 'x' [1]", "E"],
])("starts %j at %s", (text, start) => {
  expect(parsePcfg(text).start).toBe(start);
});

it.each([
  ["E 'x' [1]", `line 1, column 3: expected "->", not "'x'"`],
  ["\n  -> 'x' [1]", "line 2, column 3: expected the name of a non-terminal"],
  ["E -> 'x'", "line 1, column 9: expected a symbol or a probability such as [0.5], but the line ends"],
  ["E -> 'x' | 'y' [1]", 'line 1, column 10: expected a symbol or a probability such as [0.5], not "|"'],
  ["E -> 'x' [1] 'y'", 'line 1, column 14: expected "|" or the end of the line'],
  ["E -> E + E [1]", 'column 8: expected a symbol or a probability such as [0.5], not "+". Put a token'],
  ["E -> 'x [1]\nF -> 'y' [1]", "line 1, column 6: this quote is never closed"],
  ["E -> 'x' [1", "line 1, column 10: this bracket is never closed"],
  ["E -> 'x' [0.5] | \\\n 'y' [half]", 'line 2, column 6: a probability must be a number from 0 to 1, not "[half]"'],
  ["E -> 'x' [1.5] | 'y' [-0.5]", "column 10: a probability must be"],
  ["E -> 'x' [NaN]", "column 10: a probability must be"],
  ["E -> '' [1]", "column 6: a token cannot be empty"],
  ["E -> V [1]\n V -> 'x' [0.5]\nV -> 'y' [0.4]", 'line 2, column 2: the probabilities of "V" sum to 0.9, not 1'],
  ["E -> 'x' Trem [1]\nTerm -> 'x' [1]\nTre -> 'x' [1]", 'line 1, column 10: "Trem" has no rule. Did you mean "Tre"?'],
  ["%start S\nE -> 'x' [1]", 'line 1, column 8: "S" has no rule'],
  ["%start E\n%start E\nE -> 'x' [1]", "line 2, column 8: the start was already given in line 1"],
  ["%start E F", "column 10: expected the end of the line"],
  ["E -> E '+' E [1]", 'line 1, column 1: "E" can never finish'],
  ["E -> E [1] | 'x' [0]", '"E" can never finish'],
  ["E -> A [1]\nA -> B [1]\nB -> '(' A ')' [1]", 'line 2, column 1: "A" can never finish'],
  ["E -> 'x' [0.9] | A [0.1]\nA -> A [1]", 'line 2, column 1: "A" can never finish'],
  ["# nothing", "no rules"],
])("refuses %j", (text, message) => {
  expect(() => parsePcfg(text)).toThrow(message);
});

it("reads any text, or refuses it as bad input", () => {
  const pieces = ["E", "F", " ", "->", "|", "'x'", '"', "'", "[1]", "[0.5]", "[", "\n", "\\", "#", "%start", "\u2028"];
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 1 })));
  fc.assert(
    fc.property(fc.constantFrom("", "E -> ", "E -> 'x' [1]\n"), text, (head, rest) => {
      try {
        return parsePcfg(head + rest.join("")).rules.length > 0;
      } catch (error) {
        return isInputError(error);
      }
    }),
    { numRuns: 1000 },
  );
});

describe("large grammars", () => {
  const chain = (length, link, end = "'x'") =>
    [...Array.from({ length }, (_, i) => `N${i} -> ${link(`N${i + 1}`)} [1]`), `N${length} -> ${end} [1]`].join("\n");

  it("may be deeper than the stack", () => {
    const grammar = parsePcfg(chain(15_000, (next) => next));
    expect(generateFromPcfg(grammar, { maxDepth: -1 })).toEqual(["x"]);
    expect(() => generateFromPcfg(grammar)).toThrow("the limit of 40 on the depth of a derivation");
  });

  it("may have a very long line", () => {
    const line = `E -> ${Array.from({ length: 10_000 }, (_, i) => `'X_${i}' [0.0001]`).join(" | ")}`;
    expect(parsePcfg(line).rules).toHaveLength(10_000);
    expect(() => parsePcfg(`${line} ?`)).toThrow(`column ${line.length + 2}:`);
  });

  it("are refused when all they give is too long", () => {
    const doubling = (next) => `${next} ${next}`;
    expect(() => generateFromPcfg(chain(2000, doubling), { maxDepth: -1 })).toThrow("the limit of 100000 on tokens");
    expect(() => generateFromPcfg(chain(38, doubling, ""), { limit: 2 })).toThrow("the steps of one derivation");
  });

  it("are refused past the limits", () => {
    expect(() => parsePcfg(`E -> ${"'x' ".repeat(1001)}[1]`)).toThrow("column 6: this alternative is too long");
    expect(() => parsePcfg(`E -> '${"x".repeat(201)}' [1]`)).toThrow("column 6: this token is too long");
    expect(() => parsePcfg(`E -> ${"[".repeat(300_000)}`)).toThrow("column 6: this bracket is never closed");
    expect(() => parsePcfg(" ".repeat(2_000_001))).toThrow("The grammar is too long");
  });
});
